package org.convergecast.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.convergecast.model.value.Budget;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.Profile;
import org.convergecast.model.wsn.Role;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What powers sensors, and what giving it to a network or a profile does. Any part may be left out, and then stays as
 * it is.
 *
 * @param figures values for fields of a profile, such as the battery, or of its network, such as the period
 */
public record PowerSupply(@Nullable Radio radio, boolean countsTschSlots, Map<Field, Object> figures) {
    /** The fields of the network that a battery's budget needs, each with a figure to start from. */
    public static final List<Map.Entry<Field, String>> USUAL =
            List.of(Map.entry(Field.PERIOD, "300"), Map.entry(Field.LIFETIME, "5"));

    private static final int MOST_NAMED = 4;

    /** A board in its TSCH slots. The figures take the place of its own. */
    public static PowerSupply of(Board board, Map<Field, Object> figures) {
        Map<Field, Object> all = board.figures();
        all.putAll(figures);
        return new PowerSupply(board.radio(), true, all);
    }

    /** Whether a network has budgets or costs already, which a supply that is only a default must leave alone. */
    public static boolean hasItsOwn(Network network) {
        return Power.countsMicrojoules(network) || !TypedAmount.in(network).isEmpty();
    }

    /** The profile or its network, whichever has a field. */
    private static EObject ownerOf(Field field, Profile profile) {
        return Field.of(profile.eClass()).contains(field) ? profile : Networks.of(profile);
    }

    public boolean hasBattery() {
        return figures.containsKey(Field.BATTERY);
    }

    /** A battery takes the place of the budgets typed for the profile and its nodes. */
    public void applyTo(Profile profile) {
        setFigures(profile);
        replaceBudgets(TypedAmount.budgetsUnder(profile).stream()
                .filter(typed -> typed.profile() == profile)
                .toList());
    }

    /**
     * Powers every sensor. A battery takes the place of budgets that were typed in plain units.
     *
     * @param givenWithIt budgets that the planner gave along with this supply, and so meant in microjoules
     * @return warnings of what became of the amounts in plain units
     */
    public List<String> applyTo(Network network, Collection<Budget> givenWithIt) {
        List<TypedAmount> plain = TypedAmount.in(network).stream()
                .filter(typed -> isAffected(typed, givenWithIt))
                .toList();
        List<TypedAmount> budgets = plain.stream().filter(TypedAmount::isBudget).toList();
        List<String> warnings = new ArrayList<>();
        if (hasBattery() && !budgets.isEmpty()) {
            warnings.add("Batteries now give the budgets, in place of " + named(budgets) + "."
                    + (budgets.stream().anyMatch(TypedAmount::isOfSink) ? " The gateway is on mains." : ""));
        }
        if (radio != null || network.getProfiles().isEmpty()) {
            giveEverySensorAProfile(network);
        }
        network.getProfiles().forEach(this::setFigures);
        replaceBudgets(budgets);
        List<TypedAmount> reread = TypedAmount.in(network).stream()
                .filter(Set.copyOf(plain)::contains)
                .filter(typed -> typed.owner() instanceof Node || !Radio.COSTS.contains(typed.field()))
                .toList();
        if (radio != null && !reread.isEmpty()) {
            warnings.add("With a radio, energy is in microjoules, and a packet costs tens or hundreds. These were "
                    + "typed before, and now count as microjoules too: " + named(reread) + "."
                    + (hasBattery() || budgets.isEmpty() ? "" : " Add a battery to have it give the budgets."));
        }
        return warnings;
    }

    /** A battery replaces a profile's budget in any unit, or it would give no budget at all. */
    private boolean isAffected(TypedAmount typed, Collection<Budget> givenWithIt) {
        if (typed.isBudget() && typed.owner() instanceof Profile && hasBattery()) {
            return true;
        }
        return !typed.isInMicrojoules()
                && !(typed.isBudget() && givenWithIt.contains(typed.owner().getEnergy()));
    }

    private void setFigures(Profile profile) {
        Radio chosen = radio;
        if (chosen != null) {
            chosen.applyTo(profile);
        }
        if (chosen == Radio.TSCH && profile.getSlotLength() == null) {
            profile.setSlotLength(RadioTime.STANDARD_SLOT);
        }
        if (countsTschSlots) {
            RadioTime.countTschSlots(profile);
        }
        figures.forEach((field, value) -> field.set(ownerOf(field, profile), value));
        if (hasBattery()) {
            profile.setEnergy(null);
        }
    }

    private void replaceBudgets(List<TypedAmount> budgets) {
        if (hasBattery()) {
            budgets.forEach(typed -> typed.owner().setEnergy(typed.isOfSink() ? Budget.UNLIMITED : null));
        }
    }

    /** A new one, since one that exists would bring them its values. Without any they would count in plain units. */
    private static void giveEverySensorAProfile(Network network) {
        List<Node> without = network.getNodes().stream()
                .filter(node -> node.getProfile() == null && node.getRole() != Role.SINK)
                .toList();
        if (!without.isEmpty() || network.getProfiles().isEmpty()) {
            FreeNames names = new FreeNames(network.getProfiles().stream().map(Profile::getName));
            Profile added = Networks.addProfile(network, names.like("sensor"));
            without.forEach(node -> node.setProfile(added));
            Networks.assignKeys(network);
        }
    }

    private static String named(List<TypedAmount> amounts) {
        return amounts.stream().limit(MOST_NAMED).map(TypedAmount::toString).collect(Collectors.joining(", "))
                + (amounts.size() > MOST_NAMED ? " and " + (amounts.size() - MOST_NAMED) + " more" : "");
    }
}
