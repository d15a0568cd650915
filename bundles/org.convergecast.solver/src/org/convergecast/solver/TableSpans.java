package org.convergecast.solver;

/**
 * The entries of each table that a plan can reach. A node never has fewer receptions than are left when it senses and
 * transmits all it can, so only the shortfall between that and its children's demand is searched. A node with energy
 * to spare has tables of one entry.
 */
final class TableSpans {
    private static final double MAX_ENTRIES = 2.5e8;
    private static final double MAX_STEPS = 1e11;

    private final Span[] shares;
    private final Span[] merged;
    private final double totalSteps;

    TableSpans(Problem problem, Demand demand) throws NoPlanException {
        shares = new Span[problem.size()];
        merged = new Span[problem.size()];
        double entries = 0;
        double steps = 0;
        int costliest = Problem.SINK;
        double costliestSteps = 0;
        for (int node = 0; node < problem.size(); node++) {
            Span budgets = receptionBudgets(problem, demand, node);
            double stepsBefore = steps;
            long demandSoFar = 0;
            long previousSize = 1;
            for (int child : problem.children(node)) {
                long most = demand.transmissions(child);
                demandSoFar += most;
                long demandToCome = demand.receptions(node) - demandSoFar;
                shares[child] = new Span(Math.max(0, budgets.first() - (demand.receptions(node) - most)), most);
                merged[child] =
                        new Span(Math.max(0, budgets.first() - demandToCome), Math.min(budgets.last(), demandSoFar));
                entries += Math.max(merged[child].size(), shares[child].size());
                steps += (double) merged[child].size() * Math.min(shares[child].size(), previousSize);
                previousSize = merged[child].size();
            }
            if (steps - stepsBefore > costliestSteps) {
                costliest = node;
                costliestSteps = steps - stepsBefore;
            }
        }
        if (entries > MAX_ENTRIES || steps > MAX_STEPS) {
            throw new NoPlanException(
                    costliest,
                    ("Sharing out the receptions of node \"%s\" is beyond the solver's limit of %s. "
                                    + "Give its children's uplinks a cap or a target reliability.")
                            .formatted(
                                    problem.name(costliest),
                                    entries > MAX_ENTRIES ? "250 million table entries" : "10^11 steps"));
        }
        totalSteps = steps;
    }

    private static Span receptionBudgets(Problem problem, Demand demand, int node) {
        Energy energy = problem.energy(node);
        boolean maySense = node != Problem.SINK && problem.sensor(node).maySense();
        long fewest = Math.max(0, energy.receptionsLeft(maySense, demand.transmissions(node)));
        long most = energy.receptionsLeft(problem.mustSense(node), 0);
        return new Span(Math.min(fewest, demand.receptions(node)), Math.min(most, demand.receptions(node)));
    }

    /** The numbers of receptions that a child's parent may grant it. */
    Span shares(int child) {
        return shares[child];
    }

    /** The numbers of receptions that a child and the siblings before it may have between them. */
    Span merged(int child) {
        return merged[child];
    }

    double totalSteps() {
        return totalSteps;
    }
}
