package org.convergecast.solver.backups;

import java.math.BigDecimal;
import org.convergecast.solver.Energy;
import org.convergecast.solver.NoPlanException;
import org.convergecast.solver.Problem;
import org.convergecast.solver.Progress;
import org.convergecast.solver.Sensitivity;
import org.convergecast.solver.Sensor;
import org.convergecast.solver.Solver;

/**
 * A {@link Sensitivity} that counts backups. Each gain is of the network solved again. Each loss is with the others
 * keeping to the plan, since that is what backups are for.
 */
public final class BackedSensitivity {
    private static final double NOISE = 1e-12;

    private BackedSensitivity() {}

    public static Sensitivity of(Problem problem, BackupRoutes backups, Progress progress) throws NoPlanException {
        BackedPlan plan = BackupSolver.solve(problem, backups, Solver.optimal(), fraction -> progress.reached(0));
        double total = plan.information();
        double[] gains = new double[problem.size()];
        for (int node = 0; node < gains.length; node++) {
            double done = (double) node / gains.length;
            progress.reached(done);
            BigDecimal budget = problem.energy(node).budget();
            if (budget != null) {
                Energy more = problem.energy(node).withBudget(budget.add(Sensitivity.extraEnergy(problem, node)));
                double richer = BackupSolver.solve(
                                with(problem, node, more),
                                backups,
                                Solver.optimal(),
                                fraction -> progress.reached(done))
                        .information();
                // The plan is optimal for the tree only, so more energy may seem to do harm.
                gains[node] = richer > total * (1 + NOISE) ? richer - total : 0;
            }
        }
        return new Sensitivity(gains, plan.failureLosses());
    }

    private static Problem with(Problem problem, int changed, Energy energy) {
        Problem.Builder builder = problem.withSinksAlone(sink -> sink == changed ? energy : problem.energy(sink));
        for (int node = problem.sinkCount(); node < problem.size(); node++) {
            Sensor own = problem.sensor(node);
            builder.add(
                    problem.parent(node),
                    node == changed ? new Sensor(own.name(), own.role(), own.weight(), energy, own.uplink()) : own,
                    problem.availability(node));
        }
        return builder.build();
    }
}
