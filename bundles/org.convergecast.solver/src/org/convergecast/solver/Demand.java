package org.convergecast.solver;

/**
 * The most transmissions that can matter on each link. Beyond them a link gains nothing in double precision, or one of
 * its ends cannot pay. Every search is bounded by these and not by the budgets, which may be huge or unlimited.
 */
final class Demand {
    /** Keeps the sum over a node's children far from overflow. */
    static final long MAX_TRANSMISSIONS = 1_000_000_000_000L;

    private final long[] transmissions;

    private final double[] subtreeWeight;

    Demand(Problem problem) throws NoPlanException {
        transmissions = new long[problem.size()];

        subtreeWeight = new double[problem.size()];
        boolean silenceCutsOff = problem.objective() == Objective.PRODUCT;

        for (int node = problem.size() - 1; node > Problem.SINK; node--) {
            Sensor sensor = problem.sensor(node);
            subtreeWeight[node] += sensor.maySense() ? sensor.weight() : 0;
            if (subtreeWeight[node] > 0) {
                transmissions[node] = problem.fewestAsGoodAs(node, allowed(problem, node));
            }
            if (transmissions[node] > 0 || !silenceCutsOff) {
                subtreeWeight[problem.parent(node)] += subtreeWeight[node];
            }
        }
        for (int node = 1; node < problem.size(); node++) {
            int parent = problem.parent(node);
            if (silenceCutsOff && parent != Problem.SINK && transmissions[parent] == 0) {
                transmissions[node] = 0;
            }
            requireCountable(problem, node, transmissions[node]);
        }
    }

    static void requireCountable(Problem problem, int node, long transmissions) throws NoPlanException {
        if (transmissions > MAX_TRANSMISSIONS) {
            throw Work.beyondLimit(node, problem.name(node), "10^12 transmissions on a link");
        }
    }

    private static long allowed(Problem problem, int node) {
        int parent = problem.parent(node);

        long receivable = problem.energy(parent).receptionsLeft(problem.mustSense(parent), 0);
        return Math.min(problem.sensor(node).mostTransmissions(), receivable);
    }

    long transmissions(int node) {
        return transmissions[node];
    }

    /** The information in the readings that may be taken at or below a node. */
    double subtreeWeight(int node) {
        return subtreeWeight[node];
    }
}
