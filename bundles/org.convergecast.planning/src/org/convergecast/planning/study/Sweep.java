package org.convergecast.planning.study;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.value.Budget;
import org.convergecast.model.value.Numbers;
import org.convergecast.model.wsn.Algorithm;
import org.convergecast.model.wsn.Objective;
import org.convergecast.planning.Outcome;
import org.convergecast.planning.Planner;
import org.convergecast.planning.PlanningException;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.solver.Progress;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The information that each algorithm gets as one number is varied.
 *
 * @param hasVariance whether the inverse of the information is a fused variance
 * @param gaps for each algorithm that has no plan at some budget, why
 */
public record Sweep(
        StudyVariable variable,
        Objective objective,
        boolean hasVariance,
        boolean countsReadings,
        List<Point> points,
        List<String> gaps) {
    public static final List<Algorithm> ALGORITHMS = List.of(Algorithm.OPTIMAL, Algorithm.H1, Algorithm.H2);

    /** An algorithm that has no plan at this budget is not in the map. */
    public record Point(BigDecimal setting, Map<Algorithm, Double> information) {
        /** Null where there is no plan, and for a variance also where nothing is heard. */
        public @Nullable Double value(Algorithm algorithm, boolean asVariance) {
            Double value = information.get(algorithm);
            if (value == null || !asVariance) {
                return value;
            }
            return value > 0 ? Double.valueOf(1 / value) : null;
        }
    }

    /**
     * Solves at each value of the range.
     *
     * @param sinkEnergy null to sweep the sink's budget with the others
     * @throws PlanningException if the network has an error that no budget would mend
     */
    public static Sweep run(
            NetworkSnapshot original,
            StudyVariable variable,
            SweepRange range,
            @Nullable Budget sinkEnergy,
            Progress progress)
            throws PlanningException {
        NetworkSnapshot network = variable.atMostGenerous(original, sinkEnergy);

        List<BigDecimal> budgets = range.values();
        List<Point> points = new ArrayList<>();
        Map<Algorithm, String> causes = new EnumMap<>(Algorithm.class);
        for (BigDecimal budget : budgets) {
            NetworkSnapshot varied = variable.at(network, budget, sinkEnergy);
            Map<Algorithm, Double> information = new EnumMap<>(Algorithm.class);
            for (Algorithm algorithm : ALGORITHMS) {
                Outcome outcome = Planner.plan(
                        varied, algorithm, fraction -> progress.reached((double) points.size() / budgets.size()));
                SolvedNetwork plan = outcome.plan();
                if (plan == null) {
                    causes.putIfAbsent(algorithm, outcome.fault());
                } else {
                    information.put(algorithm, plan.information());
                }
            }
            points.add(new Point(budget, information));
        }
        List<String> gaps = causes.entrySet().stream()
                .map(cause -> describeGap(variable, cause.getKey(), points) + cause.getValue())
                .toList();
        return new Sweep(
                variable, network.objective(), network.fusesToVariance(), network.countsReadings(), points, gaps);
    }

    private static String noun(StudyVariable variable) {
        return switch (variable) {
            case ENERGY -> "budget";
            case LIFETIME -> "lifetime";
            case BATTERY -> "battery size";
        };
    }

    private static String describeGap(StudyVariable variable, Algorithm algorithm, List<Point> points) {
        List<String> missing = points.stream()
                .filter(point -> !point.information().containsKey(algorithm))
                .map(point -> Numbers.format(point.setting()))
                .toList();
        return "%s has no plan at a %s of %s%s%s. "
                .formatted(
                        algorithm,
                        noun(variable),
                        missing.get(0),
                        missing.size() == 1 ? "" : " to " + missing.get(missing.size() - 1),
                        variable == StudyVariable.LIFETIME ? " years" : "");
    }
}
