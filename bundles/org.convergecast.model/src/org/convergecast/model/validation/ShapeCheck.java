package org.convergecast.model.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.convergecast.model.Tree;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;

/** Checks that the uplinks form one tree under one sink. */
final class ShapeCheck {
    private static final int NAMES_SHOWN = 6;

    private ShapeCheck() {}

    static List<Finding> findings(Network network) {
        Tree tree = new Tree(network);
        List<Finding> findings = new ArrayList<>();
        checkSinks(tree.sinks(), findings);

        Set<Node> attached = new HashSet<>(tree.downFrom(tree.sinks()));
        Map<Node, Node> reachedFrom = new HashMap<>();
        for (Node start : network.getNodes()) {
            if (attached.contains(start)) {
                continue;
            }
            Node node = start;
            while (node != null && reachedFrom.putIfAbsent(node, start) == null) {
                node = Tree.parentOf(node);
            }
            if (node != null && reachedFrom.get(node) == start) {
                findings.add(Finding.error(node, "The uplinks form a cycle: " + describeCycle(node) + "."));
            } else if (!tree.sinks().isEmpty()) {
                findings.add(Finding.warning(
                                start,
                                "Node \"%s\" is unattached: it has no path to the sink, so the plan leaves it out."
                                        .formatted(start.getName()))
                        .because(Finding.Cause.UNATTACHED));
            }
        }
        return findings;
    }

    private static void checkSinks(List<Node> sinks, List<Finding> findings) {
        if (sinks.isEmpty()) {
            findings.add(Finding.error(null, "The network has no sink. Give one node the role sink."));
        }
        for (Node sink : sinks) {
            if (sink != sinks.get(0)) {
                findings.add(Finding.error(
                                sink,
                                "\"%s\" and \"%s\" are both sinks. A network has one."
                                        .formatted(sinks.get(0).getName(), sink.getName()))
                        .because(Finding.Cause.SECOND_SINK));
            }
            if (sink.getUplink() != null) {
                findings.add(Finding.error(
                        sink,
                        "The sink \"%s\" has an uplink to \"%s\", but a sink only receives."
                                .formatted(
                                        sink.getName(), sink.getUplink().getTo().getName())));
            }
        }
    }

    private static String describeCycle(Node first) {
        StringJoiner path = new StringJoiner("\" -> \"", "\"", "\"").add(first.getName());
        Node node = first;
        for (int shown = 1; shown <= NAMES_SHOWN; shown++) {
            node = node.getUplink().getTo();
            path.add(node.getName());
            if (node == first) {
                return path.toString();
            }
        }
        return path + " and on";
    }
}
