package org.convergecast.planning.repair;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.convergecast.model.Field;
import org.convergecast.model.Networks;
import org.convergecast.model.Tree;
import org.convergecast.model.snapshot.LinkSnapshot;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.snapshot.UplinkTree;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.planning.ParentChoice;
import org.convergecast.planning.PlanningException;

/** Gives nodes their best parents, as {@link ParentChoice} ranks them. */
public final class Attachment {
    private Attachment() {}

    /** Attaches nodes that have just been put on a site, and loose ones to which they open a way. */
    public static void follow(Network model, Collection<Node> arrivals) {
        if (model.getPropagation() != null) {
            NetworkSnapshot network = NetworkSnapshot.of(model);
            Set<Node> arrived = Set.copyOf(arrivals);
            Set<NodeSnapshot> found = network.nodes().stream()
                    .filter(node -> arrived.contains(model.getNodes().get(node.index())))
                    .collect(Collectors.toSet());
            ParentChoice.onArrival(network, found)
                    .forEach(link -> link.in(model).getFrom().setUplink(link.in(model)));
        }
    }

    /** For the top of a branch that has no path to a sink: its best link, or else the nearest node. */
    static Consumer<Network> prepare(NodeSnapshot loose) throws PlanningException {
        UplinkTree tree = loose.network().tree();
        if (tree.isAttached(loose)) {
            throw new PlanningException("\"" + loose.name() + "\" is attached already.");
        }
        NodeSnapshot top = topOfBranch(loose);
        return connect(
                top,
                ParentChoice.bestFirst(top).stream()
                        .map(LinkSnapshot::to)
                        .findFirst()
                        .or(() -> tree.attached().stream()
                                .filter(NodeSnapshot::hasRoom)
                                .min(Comparator.comparingDouble(other -> distance(top, other))))
                        .orElseThrow(() -> new PlanningException(
                                tree.sinks().isEmpty()
                                        ? "there is no gateway to attach to."
                                        : "no attached node takes another child.")));
    }

    static Consumer<Network> prepareBetter(NodeSnapshot node) throws PlanningException {
        return ParentChoice.betterUplinks(node.network(), List.of(node)).stream()
                .map(better -> connect(node, better.to()))
                .findFirst()
                .orElseThrow(() -> new PlanningException("\"" + node.name() + "\" has no better link."));
    }

    private static Consumer<Network> connect(NodeSnapshot node, NodeSnapshot parent) {
        return network -> Networks.nodeWithKey(network, node.key())
                .ifPresent(child -> Networks.nodeWithKey(network, parent.key())
                        .filter(to -> Tree.canAttach(child, to))
                        .ifPresent(to -> Networks.connect(child, to)));
    }

    private static NodeSnapshot topOfBranch(NodeSnapshot node) {
        Set<NodeSnapshot> seen = new HashSet<>();
        NodeSnapshot top = node;
        while (top.uplink() != null && seen.add(top)) {
            top = top.requireUplink().to();
        }
        return top;
    }

    private static double distance(NodeSnapshot one, NodeSnapshot other) {
        return one.hasPosition() && other.hasPosition()
                ? Math.hypot(one.number(Field.X) - other.number(Field.X), one.number(Field.Y) - other.number(Field.Y))
                : Double.POSITIVE_INFINITY;
    }
}
