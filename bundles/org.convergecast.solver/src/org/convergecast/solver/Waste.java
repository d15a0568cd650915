package org.convergecast.solver;

/** Drops the transmissions and readings that add nothing to the objective. */
final class Waste {
    private Waste() {}

    /** Changes the arrays, and hands them to the allocation. */
    static Allocation trimmed(Problem problem, long[] transmissions, boolean[] selected) {
        boolean silenceCutsOff = problem.objective() == Objective.PRODUCT;
        for (int node = 1; node < problem.size(); node++) {
            int parent = problem.parent(node);
            boolean cutOff = silenceCutsOff && parent != Problem.SINK && transmissions[parent] == 0;
            transmissions[node] = cutOff ? 0 : problem.fewestAsGoodAs(node, transmissions[node]);
            selected[node] = problem.mustSense(node) || selected[node] && transmissions[node] > 0;
        }
        boolean[] hasNews = new boolean[problem.size()];
        for (int node = problem.size() - 1; node > Problem.SINK; node--) {
            hasNews[node] |= selected[node] && problem.sensor(node).weight() > 0;
            if (!hasNews[node]) {
                transmissions[node] = 0;
            } else if (transmissions[node] > 0 || !silenceCutsOff) {
                hasNews[problem.parent(node)] = true;
            }
        }
        return new Allocation(problem, transmissions, selected, null);
    }
}
