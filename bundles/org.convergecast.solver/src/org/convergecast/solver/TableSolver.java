package org.convergecast.solver;

/**
 * The paper's recursion, as a knapsack at each node. Going up, a node merges its children's offers into a table of the
 * best value for each reception budget. Going down, it shares out the budget that its own choice leaves.
 */
final class TableSolver {
    private final Problem problem;
    private final Demand demand;
    private final TableSpans spans;
    private final WorkMeter meter;
    private final Table[] received;
    /** For each child and each entry of its merged span, its share, counted from the least that it can get. */
    private final int[][] shareAt;

    private TableSolver(Problem problem, Progress progress) throws NoPlanException {
        this.problem = problem;
        demand = new Demand(problem);
        spans = new TableSpans(problem, demand);
        meter = new WorkMeter(progress, spans.totalSteps() + 4.0 * problem.size());
        received = new Table[problem.size()];
        shareAt = new int[problem.size()][];
    }

    static Allocation solve(Problem problem, Progress progress) throws NoPlanException {
        progress.reached(0);
        Feasibility.check(problem);
        TableSolver solver = new TableSolver(problem, progress);
        solver.gatherTables();
        return solver.shareOut();
    }

    private void gatherTables() {
        for (int node = problem.size() - 1; node >= Problem.SINK; node--) {
            Table table = Table.NO_CHILDREN;
            for (int child : problem.children(node)) {
                table = merge(table, child);
            }
            received[node] = table;
        }
    }

    private Table merge(Table siblings, int child) {
        Span before = siblings.span();
        Span shares = spans.shares(child);
        Span after = spans.merged(child);
        double[] earlier = siblings.values();
        double[] offer = subtree(child).offer(shares, meter).values();
        double[] values = new double[(int) after.size()];
        int[] chosen = new int[values.length];
        for (int entry = 0; entry < values.length; entry++) {
            // Index s of the offer goes with index split - s of the siblings' table.
            int split = before.index(after.first() + entry - shares.first());
            int least = Math.max(0, split - (earlier.length - 1));
            int most = Math.min(offer.length - 1, split);
            int bestShare = least;
            double best = Double.NEGATIVE_INFINITY;
            for (int share = least; share <= most; share++) {
                double value = earlier[split - share] + offer[share];
                if (value > best) {
                    best = value;
                    bestShare = share;
                }
            }
            values[entry] = best;
            chosen[entry] = bestShare;
            meter.worked(most - least + 1);
        }
        shareAt[child] = chosen;
        return new Table(after, values);
    }

    private Allocation shareOut() {
        long[] transmissions = new long[problem.size()];
        boolean[] selected = new boolean[problem.size()];
        for (int node = 0; node < problem.size(); node++) {
            long left = received[node].usable(problem.energy(node).receptionsLeft(selected[node], transmissions[node]));
            int[] children = problem.children(node);
            for (int i = children.length - 1; i >= 0; i--) {
                int child = children[i];
                long share = spans.shares(child).first()
                        + shareAt[child][spans.merged(child).index(left)];
                Subtree.Choice choice = subtree(child).bestWithin(share, meter);
                transmissions[child] = choice.transmissions();
                selected[child] = choice.senses();
                left -= share;
            }
        }
        return Waste.trimmed(problem, transmissions, selected);
    }

    private Subtree subtree(int node) {
        return new Subtree(problem.objective(), problem.sensor(node), demand.subtreeWeight(node), received[node]);
    }
}
