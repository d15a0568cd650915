package org.convergecast.editor.canvas;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.convergecast.editor.edit.Journal;
import org.convergecast.model.Tree;
import org.convergecast.model.wsn.Link;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.presentation.layout.Box;

/** What decides where the nodes and the labels of a drawing go. */
final class Geometry {
    private final Map<Node, List<Link>> uplinksInto = new HashMap<>();
    private List<Object> known = List.of();

    /** Returns whether any of it has changed. */
    boolean follow(Network network) {
        List<Object> now = new ArrayList<>(
                List.of(network, network.getBudgeting(), Journal.of(network).relinkings()));
        for (Node node : network.getNodes()) {
            now.add(Box.of(node));
            now.add(node.getName());
            now.add(Objects.requireNonNullElse(node.getUplink(), node));
        }
        if (now.equals(known)) {
            return false;
        }
        known = now;
        uplinksInto.clear();
        network.getLinks().stream()
                .filter(Tree::isUplink)
                .forEach(link -> uplinksInto
                        .computeIfAbsent(link.getTo(), key -> new ArrayList<>())
                        .add(link));
        return true;
    }

    List<Link> uplinksInto(Node node) {
        return uplinksInto.getOrDefault(node, List.of());
    }
}
