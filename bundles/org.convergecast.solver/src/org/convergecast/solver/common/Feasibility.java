package org.convergecast.solver.common;

import org.convergecast.solver.Budgeting;
import org.convergecast.solver.Energy;
import org.convergecast.solver.NoPlanException;
import org.convergecast.solver.Objective;
import org.convergecast.solver.Problem;
import org.convergecast.solver.Role;
import org.convergecast.solver.Sensor;
import org.convergecast.solver.Uplink;

/** Finds out, before any search, whether a problem has a plan, and says why if it has none. */
public final class Feasibility {
    private Feasibility() {}

    /** What can be told from one node's own settings. */
    public static void check(Problem problem, int node) throws NoPlanException {
        Energy energy = problem.energy(node);
        if (energy.idle().signum() > 0
                && problem.budgeting() == Budgeting.WORST_CASE
                && energy.idle().compareTo(energy.receive()) > 0) {
            throw new NoPlanException(
                    node,
                    "Node \"%s\" pays more for idle listening than for a reception, which only average budgets allow."
                            .formatted(problem.name(node)));
        }
        if (problem.isSink(node)) {
            return;
        }
        Sensor sensor = problem.sensor(node);
        if (sensor.mustSense() && !energy.affords(true, 0, 0)) {
            throw new NoPlanException(node, "Sensor \"%s\" cannot pay for its reading.".formatted(sensor.name()));
        }
        if (sensor.role() == Role.CANDIDATE && problem.objective() != Objective.PRODUCT) {
            throw new NoPlanException(
                    node,
                    "Node \"%s\" is an optional sensor, which only the product objective allows."
                            .formatted(sensor.name()));
        }
    }

    public static void check(Problem problem) throws NoPlanException {
        for (int node = Problem.SINK; node < problem.size(); node++) {
            check(problem, node);
        }
        if (problem.objective() == Objective.LOG_SUM) {
            checkEverySourceCanBeHeard(problem);
        }
    }

    /** For an algorithm that divides whole receptions. */
    public static void checkForWorstCaseAlone(Problem problem, String algorithm) throws NoPlanException {
        if (problem.budgeting() != Budgeting.WORST_CASE) {
            throw new NoPlanException(
                    Problem.SINK,
                    "The " + algorithm + " algorithm belongs to worst-case budgets alone."
                            + " Under average budgets, use the optimal one.");
        }
        check(problem);
    }

    private static void checkEverySourceCanBeHeard(Problem problem) throws NoPlanException {
        // For each node, a source that depends on it; the first sink's number stands for none.
        int[] dependent = new int[problem.size()];
        long[] receptions = new long[problem.size()];
        for (int node = problem.size() - 1; !problem.isSink(node); node--) {
            Sensor sensor = problem.sensor(node);
            if (dependent[node] == Problem.SINK && sensor.mustSense() && sensor.weight() > 0) {
                dependent[node] = node;
            }
            if (dependent[node] == Problem.SINK) {
                continue;
            }
            if (problem.availability(node) == 0) {
                throw unheard(problem, dependent[node], node, "is never available");
            }
            Uplink uplink = sensor.uplink();
            long least = Math.min(
                    NodeOptions.fewestToBeHeard(uplink), problem.budgeting().cap(uplink));
            if (uplink.reliability().at(least) == 0) {
                throw unheard(
                        problem,
                        dependent[node],
                        node,
                        "has a link to its parent that delivers nothing within its limit on tries");
            }
            checkEnergy(problem, dependent[node], node, least, receptions[node]);
            receptions[problem.parent(node)] += least;
            dependent[problem.parent(node)] = dependent[node];
        }
        for (int sink = 0; sink < problem.sinkCount(); sink++) {
            checkEnergy(problem, dependent[sink], sink, 0, receptions[sink]);
        }
    }

    /** Until a packet can be through every allowed transmission is made, so these counts are their own means. */
    private static void checkEnergy(Problem problem, int source, int node, long transmissions, long receptions)
            throws NoPlanException {
        Energy energy = problem.energy(node);
        boolean senses = problem.mustSense(node);
        boolean affords = problem.budgeting() == Budgeting.AVERAGE
                ? MeanEnergy.of(energy).left(senses, transmissions)
                        >= energy.receive().doubleValue() * receptions
                : energy.affords(senses, transmissions, receptions);
        if (!affords) {
            String needed = energy.cost(senses, transmissions, receptions)
                    .stripTrailingZeros()
                    .toPlainString();
            throw unheard(problem, source, node, "lacks the energy: it needs " + needed);
        }
    }

    private static NoPlanException unheard(Problem problem, int source, int node, String cause) {
        return new NoPlanException(
                node,
                "Under log-sum every sensor must be heard, and \"%s\" cannot be. Node \"%s\" %s."
                        .formatted(problem.name(source), problem.name(node), cause));
    }
}
