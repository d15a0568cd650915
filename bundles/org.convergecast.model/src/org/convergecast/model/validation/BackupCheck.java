package org.convergecast.model.validation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.snapshot.UplinkTree;
import org.convergecast.model.wsn.Objective;

/** Checks that each backup is a second node with a link to it, and that uplinks and backups form no cycle. */
final class BackupCheck {
    private BackupCheck() {}

    static List<Finding> findings(NetworkSnapshot network) {
        List<Finding> findings = new ArrayList<>();
        for (NodeSnapshot node : network.nodes()) {
            NodeSnapshot backup = node.backup();
            if (backup != null && !node.isOptional()) {
                check(node, backup, findings);
            }
        }
        if (!network.backups().isEmpty()) {
            checkForCycle(network, findings);
            if (network.objective() != Objective.PRODUCT) {
                findings.add(Finding.error(
                        network.backups().backed().get(0),
                        "Backups need the objective of most readings (product), and this network has "
                                + network.objective() + "."));
            }
        }
        return findings;
    }

    private static void check(NodeSnapshot node, NodeSnapshot backup, List<Finding> findings) {
        String subject = "Node \"%s\" has \"%s\" as its backup, ".formatted(node.name(), backup.name());
        UplinkTree tree = node.network().tree();
        if (node.isSink()) {
            findings.add(Finding.error(node, subject + "but a gateway only receives."));
        } else if (backup.equals(node.parent()) || backup.equals(node)) {
            findings.add(Finding.error(node, subject + "but a backup must be neither the node itself nor its parent."));
        } else if (node.backupLink() == null) {
            findings.add(Finding.error(node, subject + "but no link leads there. Add a spare link between them."));
        } else if (tree.isAttached(node) && !tree.isAttached(backup)) {
            findings.add(
                    Finding.warning(node, subject + "which has no path to a gateway, so the plan does without it."));
        }
    }

    private static void checkForCycle(NetworkSnapshot network, List<Finding> findings) {
        Set<NodeSnapshot> sound = new HashSet<>(network.backups().receiversFirst());
        Predicate<NodeSnapshot> isStuck = node -> !sound.contains(node);
        Optional<NodeSnapshot> start =
                network.tree().senders().stream().filter(isStuck).findFirst();
        if (start.isEmpty()) {
            return;
        }
        Set<NodeSnapshot> seen = new HashSet<>();
        List<NodeSnapshot> path = new ArrayList<>();
        NodeSnapshot node = start.get();
        while (seen.add(node)) {
            path.add(node);
            node = network.backups().receivers(node).stream()
                    .filter(isStuck)
                    .findFirst()
                    .orElseThrow();
        }
        path.add(node);
        findings.add(Finding.error(
                node,
                path.subList(path.indexOf(node), path.size()).stream()
                        .map(NodeSnapshot::name)
                        .collect(Collectors.joining("\" -> \"", "The parents and backups form a loop: \"", "\"."))));
    }
}
