package org.convergecast.planning.study;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.value.Numbers;
import org.convergecast.model.wsn.Algorithm;
import org.convergecast.planning.Explanation;
import org.convergecast.planning.NodeResult;
import org.convergecast.planning.Planner;
import org.convergecast.planning.PlanningException;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.solver.Progress;

/**
 * Why no {@link Sizing} reaches a target.
 *
 * @param best the plan at the most generous value
 */
public record Shortfall(SolvedNetwork best, double target) {
    private static final int MOST_NAMED = 3;

    /**
     * Empty if the target is within reach.
     *
     * @param generous as {@link StudyVariable#atMostGenerous} gives it
     */
    public static Optional<Shortfall> of(NetworkSnapshot generous, double target, Progress progress)
            throws PlanningException {
        SolvedNetwork best = Planner.solve(generous, Algorithm.OPTIMAL, fraction -> progress.reached(0));
        return best.information() < Sizing.leastReaching(target)
                ? Optional.of(new Shortfall(best, target))
                : Optional.empty();
    }

    /** The few nodes that lose the most, the worst first. */
    public List<NodeResult> limits() {
        Map<NodeResult, Double> missed = new LinkedHashMap<>();
        best.nodes().forEach(row -> {
            NodeSnapshot node = row.node();
            // A node that has only its path to blame is left to the node on that path.
            double lost = (node.canSense() ? node.worth() : 0) * (1 - row.delivery());
            if (lost > 1e-9 || row.transmissions() > 0 && row.linkReliability() < 1 - 1e-9) {
                missed.put(row, row.linkReliability() < 1 - 1e-9 ? lost + 1 - row.linkReliability() : 0);
            }
        });
        return missed.keySet().stream()
                .sorted(Comparator.comparingDouble(row -> -missed.get(row)))
                .limit(MOST_NAMED)
                .toList();
    }

    /** The most that there is, and what limits it. */
    public String message() {
        return Numbers.format(target) + " is out of reach. The most is "
                + Numbers.rounded(best.information(), digitsToTellApart(best.information(), target)) + ". "
                + mostAsShare() + explainLimits();
    }

    /** Rounded down, so that it is within reach if it is asked for. */
    private String mostAsShare() {
        Double share = best.network().sensors().shareOf(best.information());
        return share == null ? "" : "That is " + Numbers.format(Math.floor(1e4 * share) / 100) + "% of all readings. ";
    }

    private String explainLimits() {
        List<NodeResult> limits = limits();
        if (limits.isEmpty()) {
            return "Every reading then arrives, so only more sensors or better ones would bring more.";
        }
        Explanation explanation = new Explanation(best);
        return limits.stream()
                .map(row -> "\"" + row.name() + "\": " + explanation.of(row.node()))
                .collect(Collectors.joining(" ", "What limits it most: ", ""));
    }

    private static int digitsToTellApart(double one, double other) {
        return IntStream.range(4, 15)
                .filter(digits -> !Numbers.rounded(one, digits).equals(Numbers.rounded(other, digits)))
                .findFirst()
                .orElse(15);
    }
}
