package org.convergecast.planning;

import java.util.function.BiConsumer;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.NodePlan;
import org.convergecast.model.wsn.Plan;

/** A network with its current plan, whose rows are in the order of the network's nodes. */
public record SolvedNetwork(Network network, Plan plan) {
    public void forEachNode(BiConsumer<Node, NodePlan> action) {
        for (int i = 0; i < network.getNodes().size(); i++) {
            action.accept(network.getNodes().get(i), plan.getNodes().get(i));
        }
    }
}
