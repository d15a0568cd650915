package org.convergecast.planning.study;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.convergecast.model.Field;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.snapshot.ProfileSnapshot;
import org.convergecast.planning.BudgetSearch;
import org.convergecast.planning.PlanningException;
import org.convergecast.solver.Progress;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A battery for each profile, none of which could be smaller while the others stay as they are.
 *
 * @param information what the optimum is with them all
 * @param network with them all
 */
public record BatterySizes(List<Size> sizes, double information, NetworkSnapshot network) {
    private static final int DECIMALS = 1;

    /** @param battery in mAh */
    public record Size(ProfileSnapshot profile, long nodes, BigDecimal battery) {}

    /** By the places of the profiles whose batteries give budgets. */
    static Map<Integer, Long> nodesByProfile(NetworkSnapshot network) {
        return network.installed().stream()
                .filter(NodeSnapshot::hasBatteryBudget)
                .collect(Collectors.groupingBy(
                        node -> Objects.requireNonNull(node.profile()).index(), TreeMap::new, Collectors.counting()));
    }

    /**
     * Lowers each battery in turn, starting with the profile of the most nodes, where a smaller one saves the most.
     *
     * @param ample with batteries that reach the least information
     * @return null if only one profile has a battery to size
     */
    static @Nullable BatterySizes below(NetworkSnapshot ample, double least, Progress progress)
            throws PlanningException {
        Map<Integer, Long> nodes = nodesByProfile(ample);
        if (nodes.size() < 2) {
            return null;
        }
        NetworkSnapshot network = ample;
        List<Size> sizes = new ArrayList<>();
        for (int place : nodes.keySet().stream()
                .sorted(Comparator.comparingLong(each -> -nodes.get(each)))
                .toList()) {
            ProfileSnapshot profile = ample.profiles().get(place);
            NetworkSnapshot before = network;
            BigInteger steps = BudgetSearch.boundary(
                    profile.attributes()
                            .decimal(Field.BATTERY)
                            .movePointRight(DECIMALS)
                            .toBigInteger(),
                    BigInteger.ZERO,
                    tried -> Sizing.optimum(with(before, profile, new BigDecimal(tried, DECIMALS)), progress) >= least);
            BigDecimal battery = Sizing.inFourDigits(new BigDecimal(steps, DECIMALS), RoundingMode.CEILING);
            sizes.add(new Size(profile, nodes.get(place), battery));
            network = with(network, profile, battery);
        }
        return new BatterySizes(List.copyOf(sizes), Sizing.optimum(network, progress), network);
    }

    private static NetworkSnapshot with(NetworkSnapshot network, ProfileSnapshot profile, BigDecimal battery) {
        return network.toBuilder()
                .changeProfiles(each -> Objects.equals(profile.name(), each.get(Field.PROFILE_NAME))
                        ? each.with(Field.BATTERY, battery)
                        : each)
                .build();
    }
}
