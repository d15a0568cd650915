package org.convergecast.solver;

/** A way to choose transmissions and readings. */
public interface Solver {
    /** The exact optimum, the same on every run, with no transmission or reading that could be dropped for free. */
    static Solver optimal() {
        return TableSolver::solve;
    }

    /** The same optimum by the paper's Algorithms 1 and 2, which are far slower. */
    static Solver mwiis() {
        return MwiisSolver::solve;
    }

    /** The same optimum by messages between neighbours, played out in one process. See {@link Allocation#traffic}. */
    static Solver distributed() {
        return DistributedSolver::solve;
    }

    /** The paper's H1: candidates that can pay take a reading, and then the best plan without retransmissions. */
    static Solver noRetransmissions() {
        return Heuristics::noRetransmissions;
    }

    /** The paper's H2: candidates that can pay take a reading, and each node splits its receptions equally. */
    static Solver equalSplit() {
        return Heuristics::equalSplit;
    }

    Allocation solve(Problem problem, Progress progress) throws NoPlanException;
}
