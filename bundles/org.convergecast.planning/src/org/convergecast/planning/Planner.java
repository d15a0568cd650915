package org.convergecast.planning;

import java.util.ArrayList;
import java.util.List;
import org.convergecast.model.io.FileException;
import org.convergecast.model.validation.Finding;
import org.convergecast.model.validation.Validator;
import org.convergecast.model.wsn.Algorithm;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.NodePlan;
import org.convergecast.model.wsn.Plan;
import org.convergecast.solver.Energy;
import org.convergecast.solver.NoPlanException;
import org.convergecast.solver.Progress;
import org.convergecast.solver.Solver;

/** Validates and solves a network. The editor, the builder and the command line all get their plans here. */
public final class Planner {
    private Planner() {}

    public static Outcome plan(Network network, Progress progress) {
        return plan(network, Algorithm.OPTIMAL, progress);
    }

    public static Outcome plan(Network network, Algorithm algorithm, Progress progress) {
        List<Finding> findings = new ArrayList<>(Validator.validate(network));
        if (findings.stream().anyMatch(Finding::isError)) {
            return new Outcome(null, findings);
        }
        NetworkProblem problem = new NetworkProblem(network);
        try {
            Plan plan = PlanWriter.describe(network, problem, solver(algorithm).solve(problem.problem(), progress));
            plan.setAlgorithm(algorithm);
            return new Outcome(plan, findings);
        } catch (NoPlanException e) {
            Finding.Cause cause = e.isBeyondLimit() ? Finding.Cause.OTHER : Finding.Cause.ENERGY;
            findings.add(
                    0, Finding.error(problem.node(e.node()), e.getMessage()).because(cause));
            return new Outcome(null, findings);
        }
    }

    /** For work that cannot go on without a plan; the first error becomes the exception's message. */
    public static SolvedNetwork solve(String file, Network network, Algorithm algorithm, Progress progress)
            throws FileException {
        Outcome outcome = plan(network, algorithm, progress);
        Plan plan = outcome.plan();
        if (plan == null) {
            throw new FileException(file, outcome.findings().get(0).message());
        }
        return new SolvedNetwork(network, plan);
    }

    /** The row of a node that has no part in a plan. */
    public static NodePlan idleRow(Node node, Energy energy) {
        return PlanWriter.idleRow(node, energy);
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
