package org.convergecast.solver.tests;

import java.math.BigDecimal;
import org.convergecast.solver.Allocation;
import org.convergecast.solver.Energy;
import org.convergecast.solver.NoPlanException;
import org.convergecast.solver.Objective;
import org.convergecast.solver.Problem;
import org.convergecast.solver.Progress;
import org.convergecast.solver.Reliability;
import org.convergecast.solver.Role;
import org.convergecast.solver.Sensor;
import org.convergecast.solver.Solver;
import org.convergecast.solver.Uplink;

/** Short ways to write problems in which everything costs 1. */
final class Problems {
    private Problems() {}

    static Energy budget(String amount) {
        return new Energy(
                amount.equals("unlimited") ? null : new BigDecimal(amount),
                BigDecimal.ONE,
                BigDecimal.ONE,
                BigDecimal.ZERO);
    }

    static Problem.Builder sink(String budget) {
        return new Problem.Builder(Objective.PRODUCT, "S", budget(budget));
    }

    static Sensor source(String name, String budget, double loss) {
        return new Sensor(name, Role.SOURCE, 1, budget(budget), new Uplink(Reliability.retransmission(loss)));
    }

    static Allocation solve(Problem.Builder problem) throws NoPlanException {
        return Solver.optimal().solve(problem.build(), Progress.NONE);
    }
}
