package org.convergecast.solver;

/** A problem has no plan, or finding one is beyond the solver's limits. The message is for the planner. */
public final class NoPlanException extends Exception {
    private static final long serialVersionUID = 1L;

    private final int node;

    NoPlanException(int node, String message) {
        super(message);
        this.node = node;
    }

    /** The node at which to look first. */
    public int node() {
        return node;
    }
}
