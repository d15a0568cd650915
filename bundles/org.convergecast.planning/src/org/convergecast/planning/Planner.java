package org.convergecast.planning;

import java.util.ArrayList;
import java.util.List;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.validation.Finding;
import org.convergecast.model.validation.Validator;
import org.convergecast.model.wsn.Algorithm;
import org.convergecast.solver.NoPlanException;
import org.convergecast.solver.PlanFigures;
import org.convergecast.solver.Problem;
import org.convergecast.solver.Progress;
import org.convergecast.solver.Solver;
import org.convergecast.solver.backups.BackupSolver;

/** Validates and solves a network. The editor, the builder and the command line all get their plans here. */
public final class Planner {
    private Planner() {}

    public static Outcome plan(NetworkSnapshot network, Progress progress) {
        return plan(network, Algorithm.OPTIMAL, progress);
    }

    public static Outcome plan(NetworkSnapshot network, Algorithm algorithm, Progress progress) {
        List<Finding> findings = new ArrayList<>(Validator.validate(network));
        if (findings.stream().anyMatch(Finding::isError)) {
            return new Outcome(null, findings);
        }
        try {
            return new Outcome(SolvedNetwork.of(network, algorithm, allocate(network, algorithm, progress)), findings);
        } catch (NoPlanException e) {
            Finding.Cause cause = e.isBeyondLimit() ? Finding.Cause.OTHER : Finding.Cause.ENERGY;
            findings.add(
                    0,
                    Finding.error(network.tree().attached().get(e.node()), e.getMessage())
                            .because(cause));
            return new Outcome(null, findings);
        }
    }

    /** The bare plan of a valid network. */
    public static PlanFigures allocate(NetworkSnapshot network, Algorithm algorithm, Progress progress)
            throws NoPlanException {
        Problem problem = SolverInput.of(network);
        return network.backups().isEmpty()
                ? solver(algorithm).solve(problem, progress)
                : BackupSolver.solve(problem, SolverInput.backups(network), solver(algorithm), progress);
    }

    /** For work that cannot go on without a plan; the first error becomes the exception's message. */
    public static SolvedNetwork solve(NetworkSnapshot network, Algorithm algorithm, Progress progress)
            throws PlanningException {
        Outcome outcome = plan(network, algorithm, progress);
        SolvedNetwork plan = outcome.plan();
        if (plan == null) {
            throw new PlanningException(outcome.fault());
        }
        return plan;
    }

    /** Throws the first error, for work that cannot go on with one. */
    public static void requireValid(NetworkSnapshot network) throws PlanningException {
        List<Finding> findings = Validator.validate(network);
        if (!findings.isEmpty() && findings.get(0).isError()) {
            throw new PlanningException(findings.get(0).message());
        }
    }

    public static Solver solver(Algorithm algorithm) {
        return switch (algorithm) {
            case OPTIMAL -> Solver.optimal();
            case MWIIS -> Solver.mwiis();
            case DISTRIBUTED -> Solver.distributed();
            case H1 -> Solver.noRetransmissions();
            case H2 -> Solver.equalSplit();
        };
    }
}
