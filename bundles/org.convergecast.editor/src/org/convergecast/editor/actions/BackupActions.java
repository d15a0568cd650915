package org.convergecast.editor.actions;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.convergecast.editor.document.LivePlan;
import org.convergecast.editor.document.NetworkDocument;
import org.convergecast.editor.document.ProposedTree;
import org.convergecast.editor.document.ReplayedPeriod;
import org.convergecast.editor.document.Shading;
import org.convergecast.editor.document.ShownPlan;
import org.convergecast.editor.edit.LinkEdits;
import org.convergecast.editor.ui.Background;
import org.convergecast.editor.ui.Chooser;
import org.convergecast.model.Backups;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.Objective;
import org.convergecast.planning.NodeResult;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.presentation.text.BackupWording;

/** Choosing a node's backup, and trying a node's failure. */
final class BackupActions {
    private BackupActions() {}

    static void choose(CanvasSelection on) {
        Node node = on.node();
        List<Node> nodes = on.network().getNodes();
        NetworkSnapshot stored = on.canvas().document().capture().get();
        Receivers receivers = Receivers.of(on, stored);
        List<Node> others = stored.installed().stream()
                .filter(other -> other.maxChildren() > 0)
                .map(other -> nodes.get(other.index()))
                .filter(other -> Backups.canTake(node, other))
                .toList();
        Chooser.choose(
                        on.shell(),
                        "Choose Backup",
                        "The node that " + node.getName() + " tries when its parent does not answer:",
                        "Every other node is its parent, is an end device, or may send through it.",
                        receivers.bestFirst(others),
                        receivers::label,
                        false)
                .forEach(backup -> on.execute(LinkEdits.setBackup(node, backup)));
    }

    static boolean canFail(CanvasSelection on) {
        ShownPlan shown = on.canvas().document().annotations();
        NodeResult row =
                on.nodes().size() == 1 && !shown.isStale() && shown.frame() == null ? shown.of(on.node()) : null;
        return row != null
                && row.node().network().objective() == Objective.PRODUCT
                && row.node().network().tree().isAttached(row.node());
    }

    /** The network is not edited, and the next edit ends the failure. */
    static void fail(CanvasSelection on) {
        NetworkDocument document = on.canvas().document();
        LivePlan.Result result = document.livePlan().result();
        SolvedNetwork plan = Objects.requireNonNull(result.plan());
        NodeSnapshot node = plan.network().nodeWithKey(on.node().getKey()).orElseThrow();
        List<ReplayedPeriod> found = new ArrayList<>();
        Background.run(on.shell(), "Fail a Node", monitor -> {
            SolvedNetwork after = plan.without(node);
            found.add(new ReplayedPeriod(result.digest(), after, BackupWording.failure(plan, node, after), node.key()));
        });
        for (ReplayedPeriod failure : found) {
            document.propose(ProposedTree.NONE);
            document.replay(failure);
            document.shade(Shading.ofLosses(failure.digest(), failure.plan()));
        }
    }

    static void endFailure(CanvasSelection on) {
        on.canvas().document().replay(null);
        on.canvas().document().shade(Shading.NONE);
    }
}
