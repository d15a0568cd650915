package org.convergecast.editor.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.convergecast.editor.actions.CanvasCommand;
import org.convergecast.editor.document.FloorPlanFiles;
import org.convergecast.editor.edit.Edits;
import org.convergecast.editor.edit.PlaceEdits;
import org.convergecast.editor.figures.LinkFigure;
import org.convergecast.model.Field;
import org.convergecast.model.ReliabilityKind;
import org.convergecast.model.wsn.FloorPlan;
import org.convergecast.model.wsn.Reliability;
import org.convergecast.presentation.layout.Arrangement;
import org.convergecast.presentation.picture.ColourBy;
import org.convergecast.support.Sketch;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OverviewTest extends WorkbenchCase {
    /** The chain, with B 200 m away, so that it opens fitted. */
    private static EditorRobot openFarApart() throws CoreException {
        Sketch sketch = Sketch.chain();
        sketch.node("B").setX(200.0);
        EditorRobot robot = open(sketch.bytes());
        robot.awaitPlan();
        return robot;
    }

    private static Rectangle onScreen(EditorRobot robot, String name) {
        robot.viewer().flush();
        IFigure figure = robot.part(robot.node(name)).getFigure();
        Rectangle bounds = figure.getBounds().getCopy();
        figure.translateToAbsolute(bounds);
        return bounds;
    }

    private static Text boxAfterDoubleClick(EditorRobot robot, Point at) {
        Control canvas = robot.viewer().getControl();
        robot.click(at);
        send(canvas, SWT.MouseDown, 1, 0, at);
        send(canvas, SWT.MouseDoubleClick, 1, 0, at);
        send(canvas, SWT.MouseUp, 1, SWT.BUTTON1, at);
        return Ui.all(canvas, Text.class).get(0);
    }

    private static void send(Control to, int type, int button, int held, Point at) {
        Event event = new Event();
        event.x = at.x;
        event.y = at.y;
        event.button = button;
        event.stateMask = held;
        to.notifyListeners(type, event);
    }

    @Test
    void aFittedDrawingIsCentredAndItsMarksKeepTheirSizeAndCanBePanned() throws CoreException {
        EditorRobot robot = openFarApart();
        Control canvas = robot.viewer().getControl();
        Rectangle all = onScreen(robot, "S").union(onScreen(robot, "A")).union(onScreen(robot, "B"));
        assertEquals(canvas.getSize().x / 2.0, all.getCenter().x, 5);
        assertEquals(canvas.getSize().y / 2.0, all.getCenter().y, 5);
        int width = onScreen(robot, "B").width;
        robot.run(CanvasCommand.ZOOM_OUT);
        robot.run(CanvasCommand.ZOOM_OUT);
        assertEquals(width, onScreen(robot, "B").width, 2);

        Point before = robot.centre("B");
        send(canvas, SWT.MouseDown, 2, 0, new Point(100, 100));
        send(canvas, SWT.MouseMove, 0, SWT.BUTTON2, new Point(160, 70));
        send(canvas, SWT.MouseUp, 2, SWT.BUTTON2, new Point(160, 70));
        assertEquals(before.getTranslated(60, -30), robot.centre("B"));
        assertFalse(robot.editor().isDirty());
    }

    @Test
    void aSmallTreeWithoutPositionsOpensInTheMiddle() throws CoreException {
        Sketch sketch = Sketch.chain();
        sketch.network().getNodes().forEach(node -> node.setPositionAssumed(true));
        Arrangement.tidy(sketch.network());
        EditorRobot robot = open(sketch.bytes());
        robot.awaitPlan();
        assertEquals(robot.viewer().getControl().getSize().x / 2.0, robot.centre("A").x, 15);
    }

    @Test
    void aFittedDrawingFollowsAnEditThatTakesItOutOfView() throws CoreException {
        EditorRobot robot = openFarApart();
        robot.editor().document().commands().execute(PlaceEdits.move(List.of(robot.node("B")), 9000, 0));
        assertTrue(robot.centre("B").x < robot.viewer().getControl().getSize().x);
    }

    @Test
    void coloursFollowTheChoiceAndAStudyIsWorkedOutInTheBackground() throws CoreException {
        EditorRobot robot = openFarApart();
        try {
            // A sends twice over a link that loses half.
            assertEquals("75%", Objects.requireNonNull(robot.face("A").tone()).figure());
            assertTrue(robot.legend().contains("Readings that reach the gateway: <50%"), robot.legend());
            assertTrue(((LinkFigure) robot.part(robot.node("A").getUplink()).getFigure())
                    .face()
                    .isPoor());
            robot.editor().canvas().colourBy(ColourBy.LOSS);
            Ui.await("the losses are known", () -> robot.face("A").tone() != null);
            assertEquals(1.3125, Objects.requireNonNull(robot.face("A").tone()).amount(), 1e-9);
            robot.editor().canvas().colourBy(ColourBy.LIFETIME);
            assertTrue(robot.legend().contains("No battery runs out"));
        } finally {
            robot.editor().canvas().colourBy(ColourBy.DELIVERY);
        }
    }

    @Test
    void aNodeIsDraggedFromThePaletteAndALossIsTypedOnItsLink() throws CoreException {
        EditorRobot robot = open(Sketch.chain().bytes());
        robot.awaitPlan();
        Control canvas = robot.viewer().getControl();
        Button relay = robot.tool("Relay");
        Point drop = new Point(canvas.getSize().x - 150, canvas.getSize().y - 100);
        org.eclipse.swt.graphics.Point at = canvas.getDisplay().map(canvas, relay, drop.x, drop.y);
        send(relay, SWT.MouseUp, 1, SWT.BUTTON1, new Point(5, 5));
        assertFalse(robot.editor().isDirty());
        send(relay, SWT.MouseUp, 1, SWT.BUTTON1, new Point(at.x, at.y));
        assertEquals(0, robot.centre("Relay 1").getDistance(drop), 2);

        Point label = robot.centre("A").getTranslated(robot.centre("B")).scale(0.5);
        Text typed = boxAfterDoubleClick(robot, label);
        assertEquals("0.5", typed.getText());
        typed.setText("30%");
        typed.notifyListeners(SWT.DefaultSelection, new Event());
        assertEquals(0.3, ReliabilityKind.lossOf(robot.node("B").getUplink().getReliability()));

        Reliability measured = robot.node("B").getUplink().getReliability();
        robot.editor().document().commands().execute(Edits.type(measured, Field.LOSS, "0.36612345678"));
        Text untouched = boxAfterDoubleClick(robot, label);
        assertEquals("0.3661", untouched.getText());
        untouched.notifyListeners(SWT.DefaultSelection, new Event());
        assertEquals(0.36612345678, ReliabilityKind.lossOf(measured));
    }

    @Test
    void theFloorPlanIsDraggedAndScaledUnderTheNodes(@TempDir Path folder) throws CoreException {
        ImageLoader picture = new ImageLoader();
        picture.data = new ImageData[] {new ImageData(200, 100, 24, new PaletteData(0xFF0000, 0xFF00, 0xFF))};
        picture.save(folder.resolve("hall.png").toString(), SWT.IMAGE_PNG);
        EditorRobot robot = open(Sketch.chain().bytes());
        FloorPlanFiles.choose(robot.shell(), robot.editor().document(), folder.resolve("hall.png"));
        Ui.await(
                "the picture is read",
                () -> Stream.of(Job.getJobManager().find(null))
                        .noneMatch(job -> job.getName().contains("floor plan")));
        Point node = robot.centre("S");
        robot.run(CanvasCommand.PLACE_FLOOR_PLAN);
        FloorPlan plan = robot.network().getFloorPlan();
        // At 40 pixels to the metre.
        robot.drag(new Point(100, 50), new Point(180, 90));
        assertEquals(List.of(2.0, 1.0), List.of(plan.getLeft(), plan.getTop()));
        robot.drag(new Point(280, 140), new Point(480, 240));
        assertEquals(List.of(2.0, 1.0, 0.05), List.of(plan.getLeft(), plan.getTop(), plan.getResolution()));
        assertEquals(node, robot.centre("S"));
        robot.undo();
        assertEquals(0.025, plan.getResolution());
    }
}
