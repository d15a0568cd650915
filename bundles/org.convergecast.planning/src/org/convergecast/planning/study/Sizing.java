package org.convergecast.planning.study;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.validation.Finding;
import org.convergecast.model.validation.Validator;
import org.convergecast.model.value.Budget;
import org.convergecast.model.wsn.Algorithm;
import org.convergecast.planning.BudgetSearch;
import org.convergecast.planning.Planner;
import org.convergecast.planning.PlanningException;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.WorstFailure;
import org.convergecast.solver.NoPlanException;
import org.convergecast.solver.Progress;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The least budget, the smallest battery or the longest lifetime at which the optimum reaches a given information.
 *
 * @param value the budget of every node, the mAh or the years
 * @param information what the optimum is at that value
 * @param byProfile null unless batteries are sized, and the nodes have several profiles with one
 * @param costlyFailure in a network with backups, the worst failure that only a more generous size survives, if any
 */
public record Sizing(
        StudyVariable variable,
        BigDecimal value,
        double information,
        @Nullable BatterySizes byProfile,
        @Nullable WorstFailure costlyFailure) {
    private static final double TOLERANCE = 1e-12;
    private static final int YEAR_DECIMALS = 6;
    private static final BigInteger LONGEST_LIFETIME = BigInteger.TEN.pow(3 + YEAR_DECIMALS);

    /**
     * Finds the value.
     *
     * @throws PlanningException if the information is out of reach, with the most that there is and what limits it
     */
    public static Sizing find(
            NetworkSnapshot original,
            StudyVariable variable,
            double target,
            @Nullable Budget sinkEnergy,
            Progress progress)
            throws PlanningException {
        NetworkSnapshot network = variable.atMostGenerous(original, sinkEnergy);
        Optional<Shortfall> shortfall = Shortfall.of(network, target, progress);
        if (shortfall.isPresent()) {
            throw new PlanningException(shortfall.get().message());
        }
        double least = leastReaching(target);
        int decimals =
                switch (variable) {
                    case LIFETIME -> YEAR_DECIMALS;
                    case BATTERY -> 1;
                    case ENERGY ->
                        network.installed().stream()
                                .mapToInt(BudgetSearch::decimals)
                                .max()
                                .orElse(0);
                };
        BudgetSearch.Trial trial =
                steps -> optimum(variable.at(network, new BigDecimal(steps, decimals), sinkEnergy), progress) >= least;
        BigInteger steps = variable == StudyVariable.LIFETIME
                ? longest(trial)
                : BudgetSearch.leastAbove(BigInteger.ONE.negate(), trial);
        BigDecimal value = new BigDecimal(steps, decimals);
        NetworkSnapshot sized = variable.at(network, value, sinkEnergy);
        BatterySizes sizes = variable == StudyVariable.BATTERY ? BatterySizes.below(sized, least, progress) : null;
        return new Sizing(
                variable,
                value,
                optimum(sized, progress),
                sizes,
                costlyFailure(sizes == null ? sized : sizes.network(), network));
    }

    /** Backups add little while nothing fails, so they are the first to lose their tries. */
    private static @Nullable WorstFailure costlyFailure(NetworkSnapshot sized, NetworkSnapshot generous) {
        List<Integer> atAnySize = costlyFailures(generous).stream()
                .map(failure -> failure.node().index())
                .toList();
        return costlyFailures(sized).stream()
                .filter(failure -> !atAnySize.contains(failure.node().index()))
                .findFirst()
                .orElse(null);
    }

    private static List<WorstFailure> costlyFailures(NetworkSnapshot network) {
        SolvedNetwork plan = network.backups().isEmpty()
                ? null
                : Planner.plan(network, Progress.NONE).plan();
        return plan == null ? List.of() : plan.failures().costlyOfOthers();
    }

    /** NaN where there is no plan. */
    static double optimum(NetworkSnapshot network, Progress progress) throws PlanningException {
        if (Validator.validate(network).stream().anyMatch(Finding::isError)) {
            return Double.NaN;
        }
        try {
            return Planner.allocate(network, Algorithm.OPTIMAL, fraction -> progress.reached(0))
                    .information();
        } catch (NoPlanException e) {
            if (e.isBeyondLimit()) {
                throw new PlanningException(e.getMessage());
            }
            return Double.NaN;
        }
    }

    /** Halving from above keeps to small budgets, which are the quickest to solve. */
    private static BigInteger longest(BudgetSearch.Trial trial) throws PlanningException {
        BigInteger fallsShort = LONGEST_LIFETIME.add(BigInteger.ONE);
        BigInteger reaches = LONGEST_LIFETIME;
        while (reaches.compareTo(BigInteger.ONE) > 0 && !trial.passes(reaches)) {
            fallsShort = reaches;
            reaches = reaches.shiftRight(1);
        }
        return BudgetSearch.boundary(reaches, fallsShort, trial);
    }

    /** Allows for rounding. */
    static double leastReaching(double target) {
        return target - TOLERANCE * Math.abs(target);
    }

    /** The value in four digits, rounded to the side on which it still reaches the information. */
    public BigDecimal roundedValue() {
        return inFourDigits(value, variable == StudyVariable.LIFETIME ? RoundingMode.FLOOR : RoundingMode.CEILING);
    }

    static BigDecimal inFourDigits(BigDecimal value, RoundingMode side) {
        return value.round(new MathContext(Math.max(4, value.precision() - value.scale()), side));
    }

    /** The mAh to give each profile that is in use, by its key; empty unless batteries are sized. */
    public Map<String, BigDecimal> batteries(NetworkSnapshot network) {
        BatterySizes sizes = byProfile;
        Map<String, BigDecimal> batteries = new LinkedHashMap<>();
        if (sizes != null) {
            sizes.sizes().forEach(size -> batteries.put(size.profile().key(), size.battery()));
        } else if (variable == StudyVariable.BATTERY) {
            BatterySizes.nodesByProfile(network)
                    .keySet()
                    .forEach(profile ->
                            batteries.put(network.profiles().get(profile).key(), roundedValue()));
        }
        return batteries;
    }

    /** Whether the search for a lifetime ended at its limit, with the information still reached. */
    public boolean isAtTheEndOfTheSearch() {
        return variable == StudyVariable.LIFETIME && value.unscaledValue().equals(LONGEST_LIFETIME);
    }
}
