package org.convergecast.planning;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.solver.PlanFigures;
import org.convergecast.solver.Problem;
import org.convergecast.solver.backups.BackedPlan;
import org.eclipse.jdt.annotation.Nullable;

/** What a plan loses if one node fails and the others keep to it. The only sink is taken not to fail. */
public final class FailureLosses {
    static final FailureLosses NONE = new FailureLosses(List.of(), new double[0], new double[0], 0, 0);

    /** In the solver's order, as the arrays are. */
    private final List<NodeSnapshot> nodes;

    private final double[] losses;
    private final double[] own;
    private final int firstThatMayFail;

    private final double meanReading;

    private FailureLosses(
            List<NodeSnapshot> nodes, double[] losses, double[] own, int firstThatMayFail, double meanReading) {
        this.nodes = nodes;
        this.losses = losses;
        this.own = own;
        this.firstThatMayFail = firstThatMayFail;
        this.meanReading = meanReading;
    }

    static FailureLosses of(NetworkSnapshot network, PlanFigures plan) {
        Problem problem = plan.problem();
        if (problem.size() == problem.sinkCount()) {
            return NONE;
        }
        double[] own = new double[problem.size()];
        double worth = 0;
        int readings = 0;
        for (int node = problem.sinkCount(); node < own.length; node++) {
            if (plan.isSelected(node)) {
                own[node] = problem.sensor(node).weight() * plan.delivery(node);
                worth += problem.sensor(node).weight();
                readings++;
            }
        }
        return new FailureLosses(
                network.tree().attached(),
                plan instanceof BackedPlan backed ? backed.failureLosses() : carried(problem, own),
                own,
                problem.sinkCount() == 1 ? 1 : 0,
                worth / Math.max(1, readings));
    }

    private static double[] carried(Problem problem, double[] own) {
        double[] carried = new double[own.length];
        for (int node = own.length - 1; !problem.isSink(node); node--) {
            carried[node] += own[node];
            carried[problem.parent(node)] += carried[node];
        }
        return carried;
    }

    /** The worth of a reading, as the mean over those that are taken. */
    public double meanReading() {
        return meanReading;
    }

    /** Null if no sink has a child. Of equal failures, the one nearer a sink. */
    public @Nullable WorstFailure worst() {
        return dearest(mayFail());
    }

    /** Null unless there are several sinks. */
    public @Nullable WorstFailure worstOfSinks() {
        return dearest(mayFail().takeWhile(this::isSink));
    }

    /** Null if there is no node but sinks. */
    public @Nullable WorstFailure worstOfOthers() {
        return dearest(mayFail().dropWhile(this::isSink));
    }

    /** Those that lose over half a mean reading besides the node's own, the dearest first. */
    public List<WorstFailure> costly() {
        return mayFail()
                .filter(this::isCostly)
                .mapToObj(this::failure)
                .sorted(Comparator.comparingDouble(WorstFailure::loss).reversed())
                .toList();
    }

    /** The {@link #costly} ones that are no sink's. A design survives a failure if there are none. */
    public List<WorstFailure> costlyOfOthers() {
        return costly().stream().filter(failure -> !failure.node().isSink()).toList();
    }

    private IntStream mayFail() {
        return IntStream.range(firstThatMayFail, losses.length);
    }

    private boolean isSink(int node) {
        return nodes.get(node).isSink();
    }

    private boolean isCostly(int node) {
        return losses[node] - own[node] > meanReading / 2;
    }

    private @Nullable WorstFailure dearest(IntStream candidates) {
        int worst = candidates
                .reduce((one, other) -> losses[other] > losses[one] ? other : one)
                .orElse(-1);
        return worst < 0 ? null : failure(worst);
    }

    private WorstFailure failure(int node) {
        return new WorstFailure(nodes.get(node), losses[node], own[node]);
    }
}
