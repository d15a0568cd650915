package org.convergecast.model.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.convergecast.model.Field;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.snapshot.UplinkTree;

/** Checks that the uplinks form a tree under each sink, within the limits. */
final class ShapeCheck {
    private static final int NAMES_SHOWN = 6;
    private static final String NEVER_HEARD = " No node heard it in the survey: check the device, and measure again.";

    private ShapeCheck() {}

    static List<Finding> findings(NetworkSnapshot network) {
        UplinkTree tree = network.tree();
        List<Finding> findings = new ArrayList<>();
        checkSinks(network, findings);

        Map<NodeSnapshot, NodeSnapshot> reachedFrom = new HashMap<>();
        for (NodeSnapshot start : network.nodes()) {
            if (tree.isAttached(start) || start.isOptional()) {
                continue;
            }
            NodeSnapshot node = start;
            while (node != null && reachedFrom.putIfAbsent(node, start) == null) {
                node = node.isOptional() ? null : node.parent();
            }
            if (node != null && reachedFrom.get(node).equals(start)) {
                findings.add(Finding.error(node, "The parents form a loop: " + describeCycle(node) + "."));
            } else if (!tree.sinks().isEmpty()) {
                findings.add(Finding.warning(
                                start,
                                "Node \"%s\" is unattached: it has no path to %s, so the plan leaves it out.%s"
                                        .formatted(
                                                start.name(),
                                                tree.sinks().size() == 1 ? "the gateway" : "a gateway",
                                                start.wasNeverHeard() ? NEVER_HEARD : ""))
                        .because(Finding.Cause.UNATTACHED));
            }
        }
        checkLimits(network, findings);
        tree.overfull().forEach(node -> findings.add(Finding.warning(node, tooManyChildren(node))));
        return findings;
    }

    /** A path that is too long is reported at its first node beyond the limit, and a branch at its top. */
    private static void checkLimits(NetworkSnapshot network, List<Finding> findings) {
        UplinkTree tree = network.tree();
        if (network.settings().get(Field.MAX_HOPS) instanceof Integer most) {
            tree.attached().stream()
                    .filter(node -> tree.hops(node) - 1 == most)
                    .forEach(node -> findings.add(Finding.warning(
                            node,
                            "Node \"%s\" is %s hops from %s gateway, and the limit is %s."
                                    .formatted(
                                            node.name(),
                                            tree.hops(node),
                                            tree.sinks().size() == 1 ? "the" : "its",
                                            most))));
        }
        if (network.settings().get(Field.MAX_BRANCH) instanceof Integer most) {
            tree.branches().stream()
                    .filter(node -> tree.subtreeSize(node) > most)
                    .forEach(node -> findings.add(Finding.warning(
                            node,
                            "The branch of \"%s\" has %s nodes, and the limit is %s."
                                    .formatted(node.name(), tree.subtreeSize(node), most))));
        }
    }

    private static String tooManyChildren(NodeSnapshot node) {
        int children = node.network().tree().childCount(node);
        String senders = children == 1 ? "1 node sends" : children + " nodes send";
        return node.maxChildren() == 0
                ? "Node \"%s\" is an end device, which does not forward, but %s to it.".formatted(node.name(), senders)
                : "Node \"%s\" takes at most %s, but %s to it."
                        .formatted(
                                node.name(),
                                node.maxChildren() == 1 ? "1 child" : node.maxChildren() + " children",
                                senders);
    }

    private static void checkSinks(NetworkSnapshot network, List<Finding> findings) {
        List<NodeSnapshot> sinks = network.tree().sinks();
        if (sinks.isEmpty()) {
            findings.add(
                    network.site().propagation() == null
                            ? Finding.error(
                                    null,
                                    "The network has no gateway. Add one, or give a node that role (in files: sink).")
                            : Finding.error(
                                            null,
                                            "The network has no gateway. Add one, "
                                                    + "or let Place Relays and Gateways (place) find where.")
                                    .because(Finding.Cause.SINK_TO_PLACE));
        }
        for (NodeSnapshot sink : sinks) {
            if (sink.uplink() != null) {
                findings.add(Finding.error(
                        sink,
                        "The gateway \"%s\" has the parent \"%s\", but a gateway only receives."
                                .formatted(
                                        sink.name(), sink.requireUplink().to().name())));
            }
        }
    }

    private static String describeCycle(NodeSnapshot first) {
        StringJoiner path = new StringJoiner("\" -> \"", "\"", "\"").add(first.name());
        NodeSnapshot node = first;
        for (int shown = 1; shown <= NAMES_SHOWN; shown++) {
            node = node.requireUplink().to();
            path.add(node.name());
            if (node.equals(first)) {
                return path.toString();
            }
        }
        return path + " and on";
    }
}
