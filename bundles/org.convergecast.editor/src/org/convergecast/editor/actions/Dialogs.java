package org.convergecast.editor.actions;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.convergecast.editor.document.FloorPlanFiles;
import org.convergecast.editor.edit.LinkEdits;
import org.convergecast.editor.ui.Chooser;
import org.convergecast.model.Tree;
import org.convergecast.model.wsn.Node;
import org.convergecast.planning.repair.Remedy;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;

/** The commands that ask the user something first. */
final class Dialogs {
    private Dialogs() {}

    static void find(CanvasSelection on) {
        List<Node> found = Chooser.choose(
                on.shell(),
                "Find Node",
                "Its name, or a part with * around it:",
                "The network has no nodes.",
                on.network().getNodes(),
                Node::getName,
                false);
        found.forEach(node -> on.canvas().reveal(node.getKey()));
    }

    static void chooseParent(CanvasSelection on) {
        Tree tree = new Tree(on.network());
        Node child = on.node();
        // A node on a cycle, which a file can hold, has no end below it.
        boolean onCycle = child.getUplink() != null
                && !Tree.canAttach(child, child.getUplink().getTo());
        Set<Node> below = new HashSet<>(onCycle ? List.of(child) : tree.downFrom(List.of(child)));
        List<Node> others = on.network().getNodes().stream()
                .filter(node -> !below.contains(node))
                .toList();
        Receivers receivers = Receivers.of(on, on.canvas().document().capture().get());
        Chooser.choose(
                        on.shell(),
                        "Choose Parent",
                        "The node that receives from " + child.getName() + ":",
                        "Every other node is below it.",
                        receivers.bestFirst(others),
                        receivers::label,
                        false)
                .forEach(parent -> on.execute(LinkEdits.connect(child, parent)));
    }

    static void quickFix(CanvasSelection on) {
        List<Remedy> remedies = on.remedies();
        List<Remedy> chosen = remedies.size() == 1
                ? remedies
                : Chooser.choose(
                        on.shell(),
                        "Quick Fix",
                        "For " + on.node().getName() + ":",
                        "",
                        remedies,
                        Remedy::label,
                        false);
        chosen.forEach(remedy ->
                QuickFixes.apply(on.shell(), on.canvas().document(), on.node().getKey(), remedy));
    }

    static void chooseFloorPlan(CanvasSelection on) {
        FileDialog dialog = new FileDialog(on.shell(), SWT.OPEN);
        dialog.setText("Choose Floor Plan");
        dialog.setFilterExtensions(new String[] {"*.png;*.jpg;*.jpeg;*.gif;*.bmp;*.pdf;*.PNG;*.JPG;*.PDF"});
        dialog.setFilterNames(new String[] {"Pictures and PDFs"});
        String chosen = dialog.open();
        if (chosen != null) {
            FloorPlanFiles.choose(on.shell(), on.canvas().document(), Path.of(chosen));
        }
    }
}
