package org.convergecast.planning;

import java.util.List;
import org.convergecast.model.snapshot.NodeSnapshot;

/**
 * Where a plan with backups can still be hurt.
 *
 * @param noSecondWay the nodes that send, have no backup that gets through, and whose parent may fail
 * @param costlyFailures as {@link FailureLosses#costly} lists them
 */
public record WeakPoints(List<NodeSnapshot> noSecondWay, List<WorstFailure> costlyFailures) {
    public static WeakPoints of(SolvedNetwork plan) {
        return new WeakPoints(
                plan.network().installed().stream()
                        .filter(node -> lacksSecondWay(plan, node))
                        .toList(),
                plan.failures().costly());
    }

    private static boolean lacksSecondWay(SolvedNetwork plan, NodeSnapshot node) {
        NodeResult row = plan.of(node);
        NodeSnapshot backup = node.backup();
        if (row.transmissions() == 0
                || node.requireUplink().to().isSink()
                        && node.network().tree().sinks().size() == 1) {
            return false;
        }
        return backup == null
                || row.backupTransmissions() == 0
                || plan.of(backup).delivery() == 0;
    }
}
