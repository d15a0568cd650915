package org.convergecast.editor.document;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.convergecast.model.Tree;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.planning.NodeResult;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.placing.Purchase;
import org.convergecast.planning.routing.Routing;
import org.convergecast.presentation.layout.Arrangement;
import org.convergecast.presentation.layout.Box;
import org.convergecast.presentation.layout.ZoomedLayout;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A tree that a study offers, and that the drawing shows in place of its own until the next edit.
 *
 * @param plan on that tree; null only for {@link #NONE}
 * @param changes for each node that would get another uplink, by key, the key of its new parent; empty for none
 * @param places of the nodes, by key, if the drawing would be laid out again
 * @param added the nodes that the drawing does not have yet
 * @param use applies the tree; null if that would change nothing
 */
public record ProposedTree(
        @Nullable SolvedNetwork plan,
        Map<String, Optional<String>> changes,
        Map<String, Box> places,
        List<NodeResult> added,
        @Nullable Runnable use) {
    public static final ProposedTree NONE = new ProposedTree(null, Map.of(), Map.of(), List.of(), null);

    public static ProposedTree of(Network network, Routing routing, Runnable use) {
        Map<String, Optional<String>> changes = new HashMap<>();
        for (NodeSnapshot node : routing.changed()) {
            NodeSnapshot parent = node.parent();
            changes.put(node.key(), parent == null ? Optional.empty() : Optional.of(parent.key()));
        }
        boolean isQuickToLayOut = network.getNodes().size() <= ZoomedLayout.FEW_NODES;
        return new ProposedTree(
                routing.found().plan(),
                changes,
                isQuickToLayOut ? Arrangement.placesAfter(network, routing) : Map.of(),
                List.of(),
                routing.wouldChange(network) ? use : null);
    }

    /** New nodes have real positions, so a drawing that shows a layout goes back to those. */
    public static ProposedTree of(Network network, Purchase purchase, Runnable use) {
        SolvedNetwork plan = purchase.plan();
        int drawn = network.getNodes().size();
        List<NodeResult> added = plan.nodes().subList(drawn, plan.nodes().size());
        Map<String, Optional<String>> changes = new HashMap<>();
        Map<String, Box> places = new HashMap<>();
        for (NodeSnapshot node : plan.network().installed()) {
            NodeSnapshot parent = node.parent();
            Optional<String> after = parent == null ? Optional.empty() : Optional.of(parent.key());
            Node before =
                    node.index() < drawn ? Tree.parentOf(network.getNodes().get(node.index())) : null;
            if (!after.equals(before == null ? Optional.empty() : Optional.of(before.getKey()))) {
                changes.put(node.key(), after);
            }
        }
        if (!added.isEmpty() && Arrangement.isLaidOut(network)) {
            plan.network().nodes().forEach(node -> places.put(node.key(), Box.real(node)));
        }
        return new ProposedTree(
                plan,
                changes,
                places,
                added,
                changes.isEmpty() && purchase.added().isEmpty() && !purchase.hasBackups() ? null : use);
    }

    /** Where a node's card would lie. */
    public Box card(Node node) {
        Box place = places.get(node.getKey());
        return place == null ? Box.of(node) : place;
    }

    /** The parent of each node that would have one. */
    public Map<Node, Node> parents(Network network) {
        Map<String, Node> byKey = new HashMap<>();
        network.getNodes().forEach(node -> byKey.put(node.getKey(), node));
        Map<Node, Node> parents = new HashMap<>();
        for (Node node : network.getNodes()) {
            Optional<String> proposed = changes.get(node.getKey());
            (proposed == null ? Optional.ofNullable(Tree.parentOf(node)) : proposed.map(byKey::get))
                    .ifPresent(parent -> parents.put(node, parent));
        }
        return parents;
    }
}
