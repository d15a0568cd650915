package org.convergecast.planning.tracking;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.ScenarioSnapshot;
import org.convergecast.model.wsn.Algorithm;
import org.convergecast.model.wsn.Motion;
import org.convergecast.planning.Planner;
import org.convergecast.planning.PlanningException;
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
public record Tracking(
        NetworkSnapshot network,
        ScenarioSnapshot scenario,
        Algorithm algorithm,
        Position start,
        List<Step> steps,
        List<Death> deaths) {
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

    /**  The seed fixes the target's path and every draw, whatever the algorithm. */
    public static Tracking run(NetworkSnapshot network, Algorithm algorithm, Progress progress)
            throws PlanningException {
        return run(network, runnableScenario(network), algorithm, progress);
    }

    private static Tracking run(
            NetworkSnapshot network, ScenarioSnapshot scenario, Algorithm algorithm, Progress progress)
            throws PlanningException {
        try {
            return new Tracker(network, scenario, algorithm).run(progress);
        } catch (NoPlanException e) {
            throw new PlanningException(e.getMessage());
        }
    }

    /** The optimum and the two heuristics, on the same draws. */
    public static List<Tracking> compare(NetworkSnapshot network, Progress progress) throws PlanningException {
        ScenarioSnapshot scenario = runnableScenario(network);
        List<Tracking> runs = new ArrayList<>();
        for (Algorithm algorithm : Sweep.ALGORITHMS) {
            runs.add(run(
                    network,
                    scenario,
                    algorithm,
                    fraction -> progress.reached((runs.size() + fraction) / Sweep.ALGORITHMS.size())));
        }
        return runs;
    }

    static ScenarioSnapshot runnableScenario(NetworkSnapshot network) throws PlanningException {
        Planner.requireValid(network);
        ScenarioSnapshot scenario = network.scenario();
        if (scenario == null) {
            throw new PlanningException(
                    "has no target to track. Draw its path with the Waypoint tool, last in the workbench's palette.");
        }
        String fault = fault(network, scenario);
        if (fault != null) {
            throw new PlanningException(fault);
        }
        return scenario;
    }

    private static @Nullable String fault(NetworkSnapshot network, ScenarioSnapshot scenario) {
        if (scenario.motion() == Motion.WAYPOINTS && scenario.waypoints().isEmpty()) {
            return "the target follows waypoints, but there are none. Add some, or choose random motion.";
        }
        if ((long) scenario.steps() * network.nodes().size() > MOST_NODE_STEPS) {
            return "steps times nodes is more than 5 million, the limit for tracking. Take fewer steps.";
        }
        if (Math.pow(Math.abs(new Target(network, scenario).gamma()), scenario.steps()) > MOST_GROWTH) {
            return "with this gamma the target's distance grows more than 1e40-fold, the limit. Take fewer steps.";
        }
        return network.nodes().stream()
                .filter(node -> node.canSense() && !node.hasPosition())
                .findFirst()
                .map(node -> "sensor \"" + node.name() + "\" needs a position, x and y, to track anything.")
                .orElse(null);
    }

    public String name(int node) {
        return network.nodes().get(node).name();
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
