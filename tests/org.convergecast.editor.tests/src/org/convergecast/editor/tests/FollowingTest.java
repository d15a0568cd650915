package org.convergecast.editor.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.convergecast.editor.canvas.CanvasCoverage;
import org.convergecast.editor.edit.Clipping;
import org.convergecast.editor.edit.LinkEdits;
import org.convergecast.editor.edit.PlaceEdits;
import org.convergecast.editor.figures.CanvasTheme;
import org.convergecast.editor.figures.SpareLinkFigure;
import org.convergecast.model.Networks;
import org.convergecast.model.ReliabilityKind;
import org.convergecast.model.validation.Validator;
import org.convergecast.model.value.Polyline;
import org.convergecast.model.wsn.Basis;
import org.convergecast.model.wsn.Link;
import org.convergecast.model.wsn.Wall;
import org.convergecast.presentation.picture.CoverageBy;
import org.convergecast.presentation.picture.CoverageMap;
import org.convergecast.presentation.picture.Palette;
import org.convergecast.presentation.text.Provenance;
import org.convergecast.support.Floor;
import org.convergecast.support.Sketch;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.junit.jupiter.api.Test;

/** Links, the plan and the map follow the drawing. */
class FollowingTest extends WorkbenchCase {
    private static Floor office() {
        return new Floor(4, 6).sensor("A", "S", 14, 6).sensor("B", "S", 17, 16).wall("concrete", 20, 0, 20, 10);
    }

    private static EditorRobot open(Floor floor) throws CoreException {
        floor.sketch().network().setScale(20);
        EditorRobot robot = open(floor.sketch().bytes());
        robot.awaitPlan();
        return robot;
    }

    private static double total(EditorRobot robot) {
        robot.awaitPlan();
        return Objects.requireNonNull(robot.editor().document().annotations().plan())
                .information();
    }

    private static CoverageMap map(EditorRobot robot) {
        CanvasCoverage coverage = robot.editor().canvas().coverage();
        robot.awaitPlan();
        Ui.await("the map is drawn", () -> coverage.map() != null && !coverage.isWorking());
        return Objects.requireNonNull(coverage.map());
    }

    /** Returns where the mouse is, with its button still down. */
    private static Point hold(EditorRobot robot, Point start, int right, int down) {
        robot.mouse(SWT.MouseMove, start, 0);
        robot.mouse(SWT.MouseDown, start, 0);
        for (int step = 1; step <= 4; step++) {
            robot.mouse(SWT.MouseMove, start.getTranslated(right * step / 4, down * step / 4), SWT.BUTTON1);
        }
        return start.getTranslated(right, down);
    }

    private static Point holdBehindTheWall(EditorRobot robot) {
        return hold(robot, robot.centre("A"), 200, 0);
    }

    private static List<SpareLinkFigure> spares(EditorRobot robot) {
        robot.viewer().flush();
        List<?> lines =
                robot.part(robot.node("A").getUplink()).getFigure().getParent().getChildren();
        return lines.stream()
                .filter(SpareLinkFigure.class::isInstance)
                .map(SpareLinkFigure.class::cast)
                .toList();
    }

    private static void click(EditorRobot robot, SpareLinkFigure spare) {
        Point middle = spare.getPoints().getMidpoint();
        spare.translateToAbsolute(middle);
        robot.click(middle);
    }

    @Test
    void thePlanAndTheMapFollowADragThatIsOneStep() throws CoreException {
        EditorRobot robot = open(office());
        double before = total(robot);
        byte[] covered = map(robot).opacities();
        Point held = holdBehindTheWall(robot);
        double during = total(robot);
        assertTrue(during < before - 0.2, during + " of " + before);
        assertFalse(Arrays.equals(covered, map(robot).opacities()));
        assertFalse(robot.editor().isDirty());
        robot.mouse(SWT.MouseUp, held, SWT.BUTTON1);
        assertEquals(24, robot.node("A").getX(), 0.5);
        assertEquals(during, total(robot));
        assertEquals(during - before, robot.editor().document().livePlan().change(), 1e-12);
        robot.undo();
        assertEquals(before, total(robot));
        assertFalse(robot.editor().isDirty());
    }

    /** SWT's timer reports where the pointer is now, ahead of the moves that waited while the press was handled. */
    @Test
    void aHoverThatOvertakesTheMovesDoesNotLoseTheDrag() throws CoreException {
        EditorRobot robot = open(office());
        Point start = robot.centre("A");
        Point end = start.getTranslated(200, 0);
        robot.mouse(SWT.MouseMove, start, 0);
        robot.mouse(SWT.MouseDown, start, 0);
        robot.mouse(SWT.MouseHover, end, SWT.BUTTON1);
        robot.mouse(SWT.MouseMove, end, SWT.BUTTON1);
        robot.mouse(SWT.MouseUp, end, SWT.BUTTON1);
        assertEquals(24, robot.node("A").getX(), 0.5);
    }

    /** GTK gives a move the buttons that are held when it is read, which may be after the release. */
    @Test
    void aMoveThatOvertakesTheReleaseDoesNotLoseTheDrag() throws CoreException {
        EditorRobot robot = open(office());
        Point start = robot.centre("A");
        robot.mouse(SWT.MouseMove, start, 0);
        robot.mouse(SWT.MouseDown, start, 0);
        robot.mouse(SWT.MouseMove, start.getTranslated(260, 0), 0);
        robot.mouse(SWT.MouseUp, start.getTranslated(200, 0), SWT.BUTTON1);
        assertEquals(24, robot.node("A").getX(), 0.5);
    }

    @Test
    void aNodeDoesNotStickToThePointerIfTheReleaseWentElsewhere() throws CoreException {
        EditorRobot robot = open(office());
        Point held = holdBehindTheWall(robot);
        for (int step = 0; step < 4; step++) {
            robot.mouse(SWT.MouseMove, held.getTranslated(0, 30 * step), 0);
        }
        assertEquals(6, robot.node("A").getY(), 0.5);
        assertTrue(robot.editor().isDirty());
    }

    @Test
    void aPoorUplinkKeepsItsColourOnThePathOfTheSelection() throws CoreException {
        EditorRobot robot = open(office());
        robot.select("A");
        IFigure uplink = robot.part(robot.node("A").getUplink()).getFigure();
        assertEquals(CanvasTheme.colour(Palette.SELECTED), uplink.getForegroundColor());
        robot.mouse(SWT.MouseUp, holdBehindTheWall(robot), SWT.BUTTON1);
        robot.awaitPlan();
        assertEquals(CanvasTheme.colour(Palette.POOR_LINK), uplink.getForegroundColor());
    }

    @Test
    void aMeasuredSpareIsLabelledAsThePredictedOnesBesideIt() throws CoreException {
        Floor floor = office();
        Sketch sketch = floor.sketch();
        LinkEdits.add(sketch.node("A"), sketch.node("B")).execute();
        Link spare = Networks.linkBetween(sketch.node("A"), sketch.node("B")).orElseThrow();
        spare.setReliability(ReliabilityKind.RETRANSMISSION.withLoss(0.8));
        spare.setBasis(Basis.MEASURED);
        EditorRobot robot = open(floor);
        robot.select("A");
        // 1 - 0.8^8
        assertEquals("83%", spares(robot).get(0).text());
    }

    @Test
    void aSiteWithoutSensorsSaysWhatToDoNext() throws CoreException {
        EditorRobot robot = open(new Floor(4, 6));
        assertTrue(says(robot, "Trace the walls"));
        robot.pickTool("Room");
        robot.drag(robot.centre("S").getTranslated(60, 40), robot.centre("S").getTranslated(160, 140));
        robot.awaitPlan();
        assertTrue(says(robot, "Choose Sensor"));
        robot.add("Sensor", robot.centre("S").x + 110, robot.centre("S").y);
        robot.awaitPlan();
        assertFalse(says(robot, "Choose Sensor"));
    }

    private static boolean says(EditorRobot robot, String start) {
        return Ui.all(robot.shell(), Label.class).stream()
                .anyMatch(label -> label.isVisible() && label.getText().startsWith(start));
    }

    @Test
    void thePlanFollowsAWallAndThenItsCorner() throws CoreException {
        EditorRobot robot = open(office());
        double open = total(robot);
        Wall wall = robot.network().getWalls().get(0);
        Point side = robot.centre("A").getTranslated(120, 50);
        hold(robot, side, -160, 0);
        double behind = total(robot);
        assertTrue(behind < open - 0.01, behind + " of " + open);
        robot.mouse(SWT.MouseUp, side.getTranslated(-160, 0), SWT.BUTTON1);
        assertEquals(Polyline.of(12, 0, 12, 10), wall.getPoints());
        Point corner = robot.centre("A").getTranslated(-40, 80);
        hold(robot, corner, 0, -120);
        assertEquals(open, total(robot));
        robot.mouse(SWT.MouseUp, corner.getTranslated(0, -120), SWT.BUTTON1);
        robot.undo();
        assertEquals(behind, total(robot));
        robot.undo();
        assertFalse(robot.editor().isDirty());
    }

    @Test
    void escapeCancelsADrag() throws CoreException {
        EditorRobot robot = open(office());
        double before = total(robot);
        Point held = holdBehindTheWall(robot);
        Event escape = new Event();
        escape.character = SWT.ESC;
        escape.keyCode = SWT.ESC;
        robot.viewer().getControl().notifyListeners(SWT.KeyDown, escape);
        robot.mouse(SWT.MouseUp, held, SWT.BUTTON1);
        assertEquals(14, robot.node("A").getX());
        assertEquals(before, total(robot));
        assertFalse(robot.editor().document().commands().canUndo());
    }

    @Test
    void aPoorUplinkOffersTheBetterOneWithNothingSelected() throws CoreException {
        EditorRobot robot = open(office());
        assertEquals(List.of(), spares(robot));
        robot.mouse(SWT.MouseUp, holdBehindTheWall(robot), SWT.BUTTON1);
        robot.awaitPlan();
        robot.select();
        assertTrue(spares(robot).get(0).description().startsWith("A better link to B"));
        click(robot, spares(robot).get(0));
        assertEquals("B", robot.parentOf("A"));
        assertEquals(2, robot.network().getLinks().size());
    }

    @Test
    void aSelectedNodeShowsLinksThatAreNotStored() throws CoreException {
        EditorRobot robot = open(office());
        robot.select("A");
        assertTrue(spares(robot).get(0).description().contains("Predicted: 10 m, no walls, 24 dB to spare."));
        assertEquals(2, robot.network().getLinks().size());
        click(robot, spares(robot).get(0));
        assertEquals("B", robot.parentOf("A"));
    }

    @Test
    void aDroppedNodeAttachesItselfInTheSameStep() throws CoreException {
        EditorRobot robot = open(office());
        Point place = robot.centre("B").getTranslated(260, -160);
        robot.add("Sensor", place.x, place.y);
        assertEquals("B", robot.parentOf("S 1"));
        robot.undo();
        assertEquals(2, robot.network().getLinks().size());
        assertFalse(robot.editor().isDirty());
    }

    @Test
    void theMarginIsThatOfTheSelectedNode() throws CoreException {
        EditorRobot robot = open(office());
        robot.editor().canvas().coverage().choose(CoverageBy.MARGIN);
        assertEquals("Signal to spare (dB) from S", map(robot).title());
        robot.select("B");
        map(robot);
        assertTrue(robot.legend().contains("Signal to spare (dB) from B: <0"), robot.legend());
    }

    @Test
    void newChildrenArePredictedAndAddedSparesStay() {
        Sketch sketch = office().sketch();
        PlaceEdits.addChild(sketch.node("A")).execute();
        assertEquals(Provenance.PREDICTED, Provenance.of(sketch.node("S 1").getUplink()));
        LinkEdits.add(sketch.node("A"), sketch.node("B")).execute();
        assertEquals(
                Provenance.ASSUMED,
                Provenance.of(
                        Networks.linkBetween(sketch.node("A"), sketch.node("B")).orElseThrow()));
    }

    @Test
    void aMeasurementStaysWithItsEnds() {
        Sketch sketch = office().sketch();
        Link measured = sketch.node("A").getUplink();
        measured.setReliability(ReliabilityKind.RETRANSMISSION.withLoss(0.3));
        measured.setBasis(Basis.MEASURED);
        Clipping.paste("Paste", sketch.network(), Clipping.of(List.of(sketch.node("A"))))
                .execute();
        LinkEdits.reconnect(measured, sketch.node("A"), sketch.node("B")).execute();
        assertEquals(
                List.of(measured),
                sketch.network().getLinks().stream()
                        .filter(link -> !Networks.isPredicted(link))
                        .toList());
        assertEquals(0.3, ReliabilityKind.lossOf(measured.getReliability()));
        assertEquals(4, sketch.snapshot().tree().attached().size());
    }

    @Test
    void predictedLinksPastedWhereThereIsNoSiteAreAssumed() {
        Sketch from = office().sensor("C", "B", 22, 16).sketch();
        Sketch into = new Sketch("3");
        Clipping.paste("Paste", into.network(), Clipping.of(List.of(from.node("B"), from.node("C"))))
                .execute();
        assertEquals(List.of(), Validator.validate(into.network()));
        assertEquals(Provenance.ASSUMED, Provenance.of(into.node("C").getUplink()));
    }
}
