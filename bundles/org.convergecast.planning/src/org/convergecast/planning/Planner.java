package org.convergecast.planning;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.convergecast.model.Settings;
import org.convergecast.model.Tree;
import org.convergecast.model.validation.Finding;
import org.convergecast.model.validation.Validator;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.NodePlan;
import org.convergecast.model.wsn.Plan;
import org.convergecast.model.wsn.Status;
import org.convergecast.model.wsn.WsnFactory;
import org.convergecast.solver.Allocation;
import org.convergecast.solver.Energy;
import org.convergecast.solver.NoPlanException;
import org.convergecast.solver.Problem;
import org.convergecast.solver.Progress;
import org.convergecast.solver.Solver;

/** Validates and solves a network. The editor, the builder and the command line all get their plans here. */
public final class Planner {
    private Planner() {}

    public static Outcome plan(Network network, Progress progress) {
        List<Finding> findings = new ArrayList<>(Validator.validate(network));
        if (findings.stream().anyMatch(Finding::isError)) {
            return new Outcome(null, findings);
        }
        NetworkProblem problem = new NetworkProblem(network);
        try {
            Allocation allocation = Solver.optimal().solve(problem.problem(), progress);
            return new Outcome(describe(network, problem, allocation), findings);
        } catch (NoPlanException e) {
            findings.add(0, Finding.error(problem.node(e.node()), e.getMessage()));
            return new Outcome(null, findings);
        }
    }

    private static Plan describe(Network network, NetworkProblem problem, Allocation allocation) {
        Plan plan = WsnFactory.eINSTANCE.createPlan();
        plan.setSolvedFrom(InputDigest.of(network));
        plan.setObjective(network.getObjective());
        plan.setInformation(allocation.information());
        for (Node node : network.getNodes()) {
            NodePlan row = idleRow(node);
            int number = problem.number(node);
            if (number >= 0) {
                fill(row, allocation, number);
            }
            plan.getNodes().add(row);
        }
        return plan;
    }

    private static NodePlan idleRow(Node node) {
        Energy energy = Settings.energy(node);
        Node parent = Tree.parentOf(node);
        NodePlan row = WsnFactory.eINSTANCE.createNodePlan();
        row.setNodeKey(node.getKey());
        row.setName(node.getName());
        row.setParent(parent == null ? null : parent.getName());
        row.setStatus(Status.UNATTACHED);
        row.setEnergyBudget(energy.budget());
        row.setEnergyUsed(BigDecimal.ZERO);
        row.setReceptionBudget(energy.receptionBudget(false, 0));
        return row;
    }

    private static void fill(NodePlan row, Allocation allocation, int node) {
        row.setTransmissions(allocation.transmissions(node));
        row.setReceptionBudget(allocation.receptionBudget(node));
        row.setReceptions(allocation.receptions(node));
        row.setSelected(allocation.isSelected(node));
        row.setStatus(status(allocation, node));
        row.setEnergyUsed(allocation.energyUsed(node));
        row.setLinkReliability(allocation.linkReliability(node));
        row.setDelivery(allocation.delivery(node));
    }

    private static Status status(Allocation allocation, int node) {
        if (node == Problem.SINK) {
            return Status.SINK;
        }
        if (allocation.isSelected(node)) {
            return allocation.isHeard(node) ? Status.SENSING : Status.UNHEARD;
        }
        return allocation.transmissions(node) > 0 ? Status.RELAYING : Status.ASLEEP;
    }
}
