package org.convergecast.solver;

/** The size of a piece of solving, which is known before it starts. */
record Work(double entries, double steps) {
    static final Work NONE = new Work(0, 0);

    private static final double MAX_ENTRIES = 2.5e8;
    private static final double MAX_STEPS = 1e11;

    Work plus(Work other) {
        return new Work(entries + other.entries, steps + other.steps);
    }

    void requireWithinLimits(int node, String name) throws NoPlanException {
        if (entries > MAX_ENTRIES || steps > MAX_STEPS) {
            throw beyondLimit(node, name, entries > MAX_ENTRIES ? "250 million table entries" : "10^11 steps");
        }
    }

    static NoPlanException beyondLimit(int node, String name, String limit) {
        return new NoPlanException(
                node,
                "Node \"" + name + "\" takes the solver beyond its limit of " + limit
                        + ". Give the links at that node a cap or a target reliability.",
                true);
    }
}
