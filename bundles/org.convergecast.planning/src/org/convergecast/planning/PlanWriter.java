package org.convergecast.planning;

import java.math.BigDecimal;
import java.util.function.ToDoubleFunction;
import org.convergecast.model.Readings;
import org.convergecast.model.Settings;
import org.convergecast.model.Tree;
import org.convergecast.model.wsn.EventPlan;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.NodePlan;
import org.convergecast.model.wsn.Plan;
import org.convergecast.model.wsn.SensedEvent;
import org.convergecast.model.wsn.Status;
import org.convergecast.model.wsn.Traffic;
import org.convergecast.model.wsn.WsnFactory;
import org.convergecast.solver.Allocation;
import org.convergecast.solver.Energy;
import org.convergecast.solver.Problem;

/** Puts the solver's answer in the planner's terms. */
final class PlanWriter {
    private PlanWriter() {}

    static Plan describe(Network network, NetworkProblem problem, Allocation allocation) {
        Plan plan = WsnFactory.eINSTANCE.createPlan();
        plan.setSolvedFrom(InputDigest.of(network));
        plan.setObjective(network.getObjective());
        plan.setInformation(allocation.information());
        for (Node node : network.getNodes()) {
            NodePlan row = idleRow(node, Settings.energy(node));
            int number = problem.number(node);
            if (number >= 0) {
                fill(row, allocation, number);
            }
            plan.getNodes().add(row);
        }
        if (Readings.fuseToVariance(network)) {
            plan.setFusedVariance(1 / plan.getInformation());
        }
        for (SensedEvent event : network.getEvents()) {
            ToDoubleFunction<Node> information = Readings.about(event);
            plan.getEvents()
                    .add(eventRow(
                            event,
                            allocation.information(node -> information.applyAsDouble(problem.node(node))),
                            plan.getInformation()));
        }
        addTraffic(plan, allocation);
        Lifetimes.addTo(new SolvedNetwork(network, plan), problem, allocation);
        return plan;
    }

    private static EventPlan eventRow(SensedEvent event, double information, double total) {
        EventPlan row = WsnFactory.eINSTANCE.createEventPlan();
        row.setName(event.getName());
        row.setInformation(information);
        row.setShare(total == 0 || event.getWeight() * information == 0 ? 0 : event.getWeight() * information / total);
        if (Readings.fuseToVariance(event)) {
            row.setFusedVariance(1 / information);
        }
        return row;
    }

    private static void addTraffic(Plan plan, Allocation allocation) {
        var counted = allocation.traffic();
        if (counted != null) {
            Traffic traffic = WsnFactory.eINSTANCE.createTraffic();
            traffic.setMessages(counted.messages());
            traffic.setTableEntries(counted.tableEntries());
            traffic.setLargestTable(counted.largestTable());
            traffic.setRounds(counted.rounds());
            plan.setTraffic(traffic);
        }
    }

    static NodePlan idleRow(Node node, Energy energy) {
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
