package org.convergecast.planning.tracking;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.convergecast.model.Networks;
import org.convergecast.model.Readings;
import org.convergecast.model.io.FileException;
import org.convergecast.model.validation.Validator;
import org.convergecast.model.wsn.Algorithm;
import org.convergecast.model.wsn.Motion;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Scenario;
import org.convergecast.planning.study.Sweep;
import org.convergecast.solver.NoPlanException;
import org.convergecast.solver.Progress;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A run of a network's scenario under one algorithm.
 *
 * @param network as it was run
 * @param start where the target was before the first step
 * @param deaths in order
 */
public record Tracking(Network network, Algorithm algorithm, Position start, List<Step> steps, List<Death> deaths) {
    /** Steps times nodes: every step is kept, to be looked at. */
    private static final long MOST_NODE_STEPS = 5_000_000;

    private static final double MOST_GROWTH = 1e40;

    /**
     * A node whose battery can no longer get a packet on its way.
     *
     * @param node its place among the nodes of the network
     * @param step 0 if it never could
     */
    public record Death(int node, int step) {}

    /** Leaves the network as it is. The seed fixes the target's path and every draw, whatever the algorithm. */
    public static Tracking run(String file, Network network, Algorithm algorithm, Progress progress)
            throws FileException {
        Validator.requireValid(file, network);
        String fault = fault(network);
        if (fault != null) {
            throw new FileException(file, fault);
        }
        try {
            return new Tracker(network, algorithm).run(progress);
        } catch (NoPlanException e) {
            throw new FileException(file, e.getMessage());
        }
    }

    /** The optimum and the two heuristics, on the same draws. */
    public static List<Tracking> compare(String file, Network network, Progress progress) throws FileException {
        List<Tracking> runs = new ArrayList<>();
        for (Algorithm algorithm : Sweep.ALGORITHMS) {
            runs.add(run(
                    file,
                    network,
                    algorithm,
                    fraction -> progress.reached((runs.size() + fraction) / Sweep.ALGORITHMS.size())));
        }
        return runs;
    }

    private static @Nullable String fault(Network network) {
        Scenario scenario = network.getScenario();
        if (scenario == null) {
            return "has no target to track. Draw waypoints in the editor, or add a \"scenario\" to the JSON.";
        }
        if (scenario.getMotion() == Motion.WAYPOINTS && scenario.getWaypoints().isEmpty()) {
            return "the target follows waypoints, but there are none. Add some, or choose random motion.";
        }
        if ((long) scenario.getSteps() * network.getNodes().size() > MOST_NODE_STEPS) {
            return "steps times nodes is more than 5 million, the limit for tracking. Take fewer steps.";
        }
        if (Math.pow(Math.abs(new Target(scenario).gamma()), scenario.getSteps()) > MOST_GROWTH) {
            return "with this gamma the target's distance grows more than 1e40-fold, the limit. Take fewer steps.";
        }
        return network.getNodes().stream()
                .filter(node -> Readings.canSense(node) && !Networks.hasPosition(node))
                .findFirst()
                .map(node -> "sensor \"" + node.getName() + "\" needs a position, x and y, to track anything.")
                .orElse(null);
    }

    public String name(int node) {
        return network.getNodes().get(node).getName();
    }

    /** In metres, over both axes. A filter that is right about itself has twice its mean variance as the square. */
    public double rmsError() {
        return Math.sqrt(
                steps.stream().mapToDouble(step -> step.error() * step.error()).sum() / steps.size());
    }

    public double meanVariance() {
        return steps.stream().mapToDouble(step -> step.estimate().variance()).sum() / steps.size();
    }

    public BigDecimal energySpent() {
        return steps.stream().map(Step::energySpent).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    public long lostSteps() {
        return steps.stream().filter(Step::isLost).count();
    }
}
