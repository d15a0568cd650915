package org.convergecast.solver;

import java.util.stream.IntStream;

/**
 * The paper's recursion, as a knapsack at each node. Going up, a node merges its children's offers into a table of the
 * best value for each reception budget. Going down, it shares out the budget that its own choice leaves.
 */
final class TableSolver {
    private final Problem problem;
    private final Demand demand;
    private final Knapsack[] knapsacks;
    private final Table[] received;
    private final WorkMeter meter;

    private TableSolver(Problem problem, Progress progress) throws NoPlanException {
        this.problem = problem;
        demand = new Demand(problem);
        knapsacks = new Knapsack[problem.size()];
        received = new Table[problem.size()];
        Work total = Work.NONE;
        int costliest = Problem.SINK;
        double mostSteps = 0;
        for (int node = 0; node < problem.size(); node++) {
            knapsacks[node] = knapsack(node);
            Work work = knapsacks[node].work();
            total = total.plus(work);
            if (work.steps() > mostSteps) {
                costliest = node;
                mostSteps = work.steps();
            }
        }
        total.requireWithinLimits(costliest, problem.name(costliest));
        meter = new WorkMeter(progress, total.steps() + 4.0 * problem.size());
    }

    static Allocation solve(Problem problem, Progress progress) throws NoPlanException {
        progress.reached(0);
        Feasibility.check(problem);
        TableSolver solver = new TableSolver(problem, progress);
        solver.gatherTables();
        return solver.shareOut();
    }

    private Knapsack knapsack(int node) {
        Energy energy = problem.energy(node);
        boolean maySense = node != Problem.SINK && problem.sensor(node).maySense();
        return new Knapsack(
                energy.receptionsLeft(maySense, demand.transmissions(node)),
                energy.receptionsLeft(problem.mustSense(node), 0),
                IntStream.of(problem.children(node))
                        .mapToLong(demand::transmissions)
                        .toArray());
    }

    private void gatherTables() {
        for (int node = problem.size() - 1; node >= Problem.SINK; node--) {
            int[] children = problem.children(node);
            received[node] = knapsacks[node].fill(
                    (child, shares) -> subtree(children[child]).offer(shares, meter), meter);
        }
    }

    private Allocation shareOut() {
        long[] transmissions = new long[problem.size()];
        boolean[] selected = new boolean[problem.size()];
        for (int node = 0; node < problem.size(); node++) {
            int[] children = problem.children(node);
            long[] shares =
                    knapsacks[node].shareOut(problem.energy(node).receptionsLeft(selected[node], transmissions[node]));
            for (int i = 0; i < children.length; i++) {
                Subtree.Choice choice = subtree(children[i]).bestWithin(shares[i], meter);
                transmissions[children[i]] = choice.transmissions();
                selected[children[i]] = choice.senses();
            }
        }
        return Waste.trimmed(problem, transmissions, selected);
    }

    private Subtree subtree(int node) {
        return new Subtree(problem.objective(), problem.sensor(node), demand.subtreeWeight(node), received[node]);
    }
}
