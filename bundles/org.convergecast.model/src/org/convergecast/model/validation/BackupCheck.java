package org.convergecast.model.validation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.convergecast.model.Field;
import org.convergecast.model.snapshot.CarriedLoads;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.snapshot.UplinkTree;
import org.convergecast.model.wsn.Objective;

/**
 * Checks that each backup is a second node with a link to it, that uplinks and backups form no cycle, and that they
 * keep to the limit on a branch.
 */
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
            checkLoads(network, findings);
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

    /** Each node that gets too much is reported once, with its worst failure. */
    private static void checkLoads(NetworkSnapshot network, List<Finding> findings) {
        Set<NodeSnapshot> reported = new HashSet<>();
        for (CarriedLoads.Overload overload : CarriedLoads.beyondTheBranchLimit(network)) {
            if (reported.add(overload.carrier())) {
                findings.add(Finding.warning(
                        overload.carrier(),
                        "If %s fails, backups give \"%s\" a branch of %s nodes, and the limit is %s."
                                .formatted(
                                        overload.cause(),
                                        overload.carrier().name(),
                                        overload.load(),
                                        network.settings().get(Field.MAX_BRANCH))));
            }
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
        List<NodeSnapshot> loop = path.subList(path.indexOf(node), path.size());
        NodeSnapshot turning = IntStream.range(1, loop.size())
                .filter(step -> loop.get(step).equals(loop.get(step - 1).backup()))
                .mapToObj(step -> loop.get(step - 1))
                .findFirst()
                .orElseThrow();
        findings.add(Finding.error(
                turning,
                "The parents and backups form a loop: \"%s\". Change or remove the backup of \"%s\"."
                        .formatted(
                                loop.stream().map(NodeSnapshot::name).collect(Collectors.joining("\" -> \"")),
                                turning.name())));
    }
}
