package org.convergecast.editor.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.convergecast.editor.actions.CanvasCommand;
import org.convergecast.editor.document.NetworkDocument;
import org.convergecast.editor.edit.Clipping;
import org.convergecast.editor.edit.Edits;
import org.convergecast.editor.edit.LinkEdits;
import org.convergecast.model.Field;
import org.convergecast.model.io.Xmi;
import org.convergecast.model.wsn.Node;
import org.convergecast.presentation.layout.Box;
import org.convergecast.support.Sketch;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.jface.viewers.ISelection;
import org.junit.jupiter.api.Test;

/** A drawing that is too large to be kept current out of view, or to give each selected node its handles. */
class LargeDrawingTest extends WorkbenchCase {
    private static final int SENSORS = 320;
    private static final String FAR = "n " + SENSORS;

    private EditorRobot openRow() throws CoreException {
        Sketch sketch = new Sketch("unlimited");
        for (int number = 1; number <= SENSORS; number++) {
            sketch.source("n " + number, number == 1 ? "S" : "n " + (number - 1), "unlimited", 0.5);
        }
        Sketch.capAll(sketch.network(), 3);
        EditorRobot robot = open(sketch.bytes());
        robot.awaitPlan();
        return robot;
    }

    private static void execute(EditorRobot robot, Command command) {
        robot.editor().document().commands().execute(command);
        robot.awaitPlan();
    }

    @Test
    void aNodeShowsItsNewPlanOnceItIsInView() throws CoreException {
        EditorRobot robot = openRow();
        execute(robot, Edits.type(robot.node("n 1").getUplink(), Field.MAX_TRANSMISSIONS, "7"));
        execute(robot, Edits.type(robot.node(FAR).getUplink(), Field.MAX_TRANSMISSIONS, "9"));
        assertTrue(robot.face("n 1").transmissions().endsWith(" 7 tries"), robot.annotations("n 1"));
        robot.editor().canvas().centreOn(Box.of(robot.node(FAR)));
        assertTrue(robot.face(FAR).transmissions().endsWith(" 9 tries"), robot.annotations(FAR));

        execute(robot, Edits.type(robot.node("n 1"), Field.NAME, "first"));
        assertEquals("first", robot.face("first").name());
    }

    @Test
    void anEditedFigureLeavesItsOneSnapshotToTheLivePlan() throws CoreException {
        EditorRobot robot = openRow();
        NetworkDocument document = robot.editor().document();
        Node node = robot.node("n 2");
        execute(robot, LinkEdits.connect(node, robot.node("S")));
        robot.editor().canvas().select(List.of(node));
        Job.getJobManager().suspend();
        try {
            document.commands().execute(Edits.type(node, Field.ENERGY, "7"));
            assertFalse(document.snapshot().isBuilt());
        } finally {
            Job.getJobManager().resume();
        }
        robot.awaitPlan();
        assertSame(
                document.snapshot().get(), document.livePlan().result().plan().network());
    }

    @Test
    void onlyAnEditThatBearsOnBackupsLooksForBrokenOnes() throws CoreException {
        EditorRobot robot = openRow();
        Node node = robot.node("n 9");
        // It has no link there, so any look at the backups would remove it.
        node.setBackup(robot.node("S"));
        CommandStack commands = robot.editor().document().commands();
        commands.execute(Edits.type(node, Field.ENERGY, "7"));
        commands.execute(Edits.type(node, Field.NAME, "ninth"));
        assertSame(robot.node("S"), node.getBackup());
        commands.execute(Edits.delete(List.of(robot.node(FAR))));
        assertNull(node.getBackup());
    }

    @Test
    void deletingManySelectedNodesChangesTheSelectionOnce() throws CoreException {
        EditorRobot robot = openRow();
        robot.editor().canvas().select(robot.network().getNodes().subList(1, 301));
        List<ISelection> told = new ArrayList<>();
        robot.viewer().addSelectionChangedListener(event -> told.add(event.getSelection()));
        robot.run(CanvasCommand.DELETE);
        assertEquals(1, told.size());
        assertEquals(List.of(), robot.editor().canvas().selected(Node.class));
        assertEquals(SENSORS - 299, robot.viewer().getContents().getChildren().size());
    }

    @Test
    void aPastedNodeWasInNoSurvey() throws CoreException {
        Sketch sketch = Sketch.chain();
        sketch.node("B").setSurveySent(true);
        sketch.node("B").setSurveyListened(true);
        EditorRobot robot = open(sketch.bytes());
        execute(robot, Clipping.paste("Paste", robot.network(), Clipping.of(List.of(robot.node("B")))));
        assertEquals(
                List.of(false, false, true, false),
                robot.network().getNodes().stream()
                        .map(node -> node.isSurveySent() || node.isSurveyListened())
                        .toList());
    }

    @Test
    void aClippingPastesTheSameFromMemoryAsFromItsText() throws CoreException {
        EditorRobot robot = openRow();
        String text = Clipping.of(robot.network().getNodes().subList(5, 125));
        execute(robot, Clipping.paste("Paste", robot.network(), text));
        assertEquals(
                IntStream.rangeClosed(1, SENSORS + 120)
                        .mapToObj(number -> "n " + number)
                        .toList(),
                robot.names().subList(1, robot.names().size()));
        assertEquals(List.of("n 4", "n 439"), List.of(robot.parentOf("n 321"), robot.parentOf("n 440")));
        byte[] fromMemory = Xmi.write(robot.network());
        robot.undo();
        execute(robot, Clipping.paste("Paste", robot.network(), text + "\n"));
        assertArrayEquals(fromMemory, Xmi.write(robot.network()));
    }
}
