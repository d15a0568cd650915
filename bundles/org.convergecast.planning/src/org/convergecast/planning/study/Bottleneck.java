package org.convergecast.planning.study;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.convergecast.model.Settings;
import org.convergecast.model.Tree;
import org.convergecast.model.value.Budget;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.NodePlan;
import org.convergecast.model.wsn.Plan;
import org.convergecast.model.wsn.Role;
import org.convergecast.planning.Planner;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.solver.Energy;
import org.convergecast.solver.Progress;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * A node whose budget holds the plan back.
 *
 * @param extraEnergy enough for one more transmission or reception, whichever costs more
 * @param gain the information that the optimum gains if the node gets that much more
 */
public record Bottleneck(Node node, BigDecimal extraEnergy, double gain) {
    /** Each try is a whole solve, so a larger network gets fewer. Up to 1,000 nodes, every node is tried. */
    public static int mostTried(Network network) {
        return Math.max(10, 1_000_000 / network.getNodes().size());
    }

    /** Solves again for each node with a budget, those with the least to spare first. The greatest gain is first. */
    public static List<Bottleneck> find(SolvedNetwork optimal, Progress progress) {
        Map<Node, NodePlan> rows = new HashMap<>();
        optimal.forEachNode(rows::put);
        Tree tree = new Tree(optimal.network());
        List<Node> tight = tree.downFrom(tree.sinks()).stream()
                .filter(node -> rows.get(node).getEnergyBudget() != null)
                .sorted(Comparator.comparing(node ->
                        rows.get(node).getEnergyBudget().subtract(rows.get(node).getEnergyUsed())))
                .limit(mostTried(optimal.network()))
                .toList();
        EcoreUtil.Copier copies = new EcoreUtil.Copier();
        Network trial = (Network) copies.copy(optimal.network());
        copies.copyReferences();

        List<Bottleneck> found = new ArrayList<>();
        for (Node node : tight) {
            Node twin = (Node) copies.get(node);
            twin.setEnergy(new Budget(rows.get(node).getEnergyBudget().add(extra(node))));
            double done = (double) tight.indexOf(node) / tight.size();
            Plan plan = Planner.plan(trial, fraction -> progress.reached(done)).plan();
            twin.setEnergy(node.getEnergy());
            double gain =
                    plan == null ? 0 : plan.getInformation() - optimal.plan().getInformation();
            if (gain > 1e-12 * Math.abs(optimal.plan().getInformation())) {
                found.add(new Bottleneck(node, extra(node), gain));
            }
        }
        found.sort(Comparator.comparingDouble(Bottleneck::gain).reversed());
        return found;
    }

    private static BigDecimal extra(Node node) {
        Energy energy = Settings.energy(node);
        return node.getRole() == Role.SINK
                ? energy.receive()
                : energy.transmit().max(energy.receive());
    }
}
