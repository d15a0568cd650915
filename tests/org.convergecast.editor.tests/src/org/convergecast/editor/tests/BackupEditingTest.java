package org.convergecast.editor.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.convergecast.editor.actions.CanvasCommand;
import org.convergecast.editor.document.NetworkDocument;
import org.convergecast.editor.studies.StudiesView;
import org.convergecast.editor.studies.StudyKind;
import org.convergecast.model.Networks;
import org.convergecast.model.Tree;
import org.convergecast.model.wsn.Node;
import org.convergecast.support.Sketch;
import org.eclipse.gef.ui.actions.ActionRegistry;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;

/** Backups in the workbench. C reaches the sink by A or by B, and nothing is lost on any link. */
class BackupEditingTest extends WorkbenchCase {
    private EditorRobot diamond(boolean hasBackup) throws Exception {
        Sketch sketch = new Sketch("9")
                .source("A", "S", "9", 0)
                .source("B", "S", "9", 0)
                .source("C", "A", "9", 0);
        sketch.link("C", "B", 0);
        sketch.node("C").setBackup(hasBackup ? sketch.node("B") : null);
        EditorRobot robot = open(sketch.bytes());
        robot.awaitTotal(3);
        return robot;
    }

    private static void run(EditorRobot robot, CanvasCommand command) {
        ((ActionRegistry) robot.editor().getAdapter(ActionRegistry.class))
                .getAction(command.id())
                .run();
    }

    private static NetworkDocument document(EditorRobot robot) {
        return (NetworkDocument) robot.editor().getAdapter(NetworkDocument.class);
    }

    private static Node node(EditorRobot robot, String name) {
        return Networks.nodeNamed(Objects.requireNonNull(document(robot).network()), name)
                .orElseThrow();
    }

    @Test
    void theHeadlineJudgesFailuresAndNamesTheWeakPoints() throws Exception {
        EditorRobot robot = diamond(true);
        robot.awaitHeader("survives a failure");
        robot.select("C");
        run(robot, CanvasCommand.REMOVE_BACKUP);
        robot.awaitHeader("one failure can lose 2 readings");
        String tip = Ui.tip(Ui.label(robot.shell(), "one failure").orElseThrow());
        assertTrue(tip.contains("No second way: \"C\"."), tip);
    }

    @Test
    void theBestLinkIsOfferedFirstAndGetsTriesEnough() throws Exception {
        Sketch sketch = new Sketch("99")
                .source("A", "S", "99", 0)
                .source("B", "S", "99", 0)
                .source("D", "S", "99", 0)
                .source("C", "A", "99", 0);
        sketch.link("C", "B", 0.9);
        sketch.link("C", "D", 0.25);
        EditorRobot robot = open(sketch.bytes());
        robot.awaitTotal(4);
        robot.select("C");
        Ui.answering(
                "Choose Backup",
                dialog -> {
                    Table list = Ui.all(dialog, Table.class).get(0);
                    Ui.await("one is chosen", () -> list.getItemCount() == 3 && list.getSelectionCount() == 1);
                    Ui.press(dialog, "OK");
                },
                () -> run(robot, CanvasCommand.BACKUP));
        assertEquals(node(robot, "D"), node(robot, "C").getBackup());
        // Three tries lose 1 in 64, and four 1 in 256.
        assertEquals(4, node(robot, "C").getBackupTransmissions());
        robot.awaitHeader("survives a failure");
    }

    @Test
    void aFailureIsTriedWithoutAnEdit() throws Exception {
        EditorRobot robot = diamond(true);
        robot.select("A");
        run(robot, CanvasCommand.FAIL);
        robot.awaitHeader("Without \"A\": 1 reading");
        robot.awaitHeader("2 of 3 readings");
        assertFalse(robot.editor().isDirty());
        assertEquals(1, robot.backupLines());
        run(robot, CanvasCommand.END_FAILURE);
        robot.awaitHeader("Best plan for this tree of 2 hops, with 1 backup.");
    }

    @Test
    void deletingABackupTakesItFromItsNodeUntilThatIsUndone() throws Exception {
        EditorRobot robot = diamond(true);
        robot.select("B");
        run(robot, CanvasCommand.DELETE);
        robot.awaitTotal(2);
        assertNull(node(robot, "C").getBackup());
        assertEquals(0, robot.backupLines());
        document(robot).commands().undo();
        assertEquals(node(robot, "B"), node(robot, "C").getBackup());
    }

    @Test
    void optimiseTreeProposesBackups() throws Exception {
        EditorRobot robot = diamond(false);
        StudiesView view = StudiesView.open(Ui.page(), StudyKind.TREE);
        view.run();
        Button use = Ui.all(robot.shell(), Button.class).stream()
                .filter(button -> button.getText().equals("Use This Tree"))
                .findFirst()
                .orElseThrow();
        Ui.await("backups are offered", use::getEnabled);
        use.notifyListeners(SWT.Selection, new Event());
        Node below = node(robot, "C");
        assertEquals(
                Set.of(node(robot, "A"), node(robot, "B")),
                new HashSet<>(Arrays.asList(Tree.parentOf(below), below.getBackup())));
        Ui.page().hideView(view);
    }
}
