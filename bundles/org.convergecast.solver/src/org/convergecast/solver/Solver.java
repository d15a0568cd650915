package org.convergecast.solver;

/** A way to choose transmissions and readings. */
public interface Solver {
    /** The exact optimum, the same on every run, with no transmission or reading that could be dropped for free. */
    static Solver optimal() {
        return TableSolver::solve;
    }

    Allocation solve(Problem problem, Progress progress) throws NoPlanException;
}
