package org.convergecast.model;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.convergecast.model.wsn.Link;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.Role;

/** Sets the second parents of a model's nodes, and keeps them sound through other edits. */
public final class Backups {
    private Backups() {}

    public static boolean isBackup(Link link) {
        return link.getFrom().getBackup() == link.getTo() && !Tree.isUplink(link);
    }

    /** Whether a node has a parent, and may take another node beside it without closing a cycle. */
    public static boolean canTake(Node node, Node backup) {
        Node parent = Tree.parentOf(node);
        return parent != null && parent != backup && !leadsTo(backup, node);
    }

    private static boolean leadsTo(Node start, Node goal) {
        Set<Node> seen = new HashSet<>(List.of(start));
        Deque<Node> waiting = new ArrayDeque<>(seen);
        while (!waiting.isEmpty() && !seen.contains(goal)) {
            Node node = waiting.remove();
            Stream.of(Tree.parentOf(node), node.getBackup())
                    .filter(next -> next != null && seen.add(next))
                    .forEach(waiting::add);
        }
        return seen.contains(goal);
    }

    /** Returns the link to the backup, which is added if there is none. */
    public static Link set(Node node, Node backup) {
        Link link = Networks.linkBetween(node, backup).orElseGet(() -> Networks.addUnmeasuredLink(node, backup));
        node.setBackup(backup);
        return link;
    }

    public static void remove(Node node) {
        node.setBackup(null);
        node.eUnset(Field.BACKUP_TRANSMISSIONS.attribute());
    }

    /** Removes the backups that an edit has left without a link, made a parent, or put on a cycle. */
    public static void dropBroken(Network network) {
        List<Node> backed = network.getNodes().stream()
                .filter(node -> node.getBackup() != null)
                .toList();
        if (backed.isEmpty()) {
            return;
        }
        Set<Node> linked = network.getLinks().stream()
                .filter(Backups::isBackup)
                .map(Link::getFrom)
                .collect(Collectors.toSet());
        for (Node node : backed) {
            if (!linked.contains(node)
                    || Tree.parentOf(node) != null && !canTake(node, node.getBackup())
                    || node.getRole() == Role.SINK) {
                remove(node);
            }
        }
    }
}
