package org.convergecast.editor.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.convergecast.editor.figures.SpareLinkFigure;
import org.convergecast.model.wsn.Basis;
import org.convergecast.support.Checkout;
import org.convergecast.support.Sketch;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.junit.jupiter.api.Test;

/** A click belongs to what lies on top, and to the tool in hand. */
class SpareLinkClickTest extends WorkbenchCase {
    /** A is selected, and its spare link to C runs down under its plus and under B. */
    private static EditorRobot column() throws CoreException {
        Sketch sketch = Sketch.chain().source("C", "S", "2", 0.5);
        List<String> downwards = List.of("A", "B", "C");
        for (String name : downwards) {
            sketch.node(name).setX(12.0);
            sketch.node(name).setY(2 + 6.0 * downwards.indexOf(name));
        }
        sketch.link("A", "C", 0.1);
        EditorRobot robot = open(sketch.bytes());
        robot.select("A");
        return robot;
    }

    private static Point onSpareLink(EditorRobot robot, Point place) {
        List<?> lines =
                robot.part(robot.node("A").getUplink()).getFigure().getParent().getChildren();
        IFigure spare = (IFigure) lines.stream()
                .filter(SpareLinkFigure.class::isInstance)
                .findAny()
                .orElseThrow();
        Point inDrawing = place.getCopy();
        spare.translateToRelative(inDrawing);
        assertTrue(spare.containsPoint(inDrawing));
        return place;
    }

    @Test
    void aNodeOverASpareLinkIsSelected() throws CoreException {
        EditorRobot robot = column();
        robot.click(onSpareLink(robot, robot.centre("B")));
        assertFalse(robot.editor().isDirty());
        assertEquals(List.of(robot.part(robot.node("B"))), robot.viewer().getSelectedEditParts());
    }

    @Test
    void thePlusOverASpareLinkDrawsAChild() throws CoreException {
        EditorRobot robot = column();
        robot.viewer().flush();
        IFigure node = robot.part(robot.node("A")).getFigure();
        Rectangle card = node.getBounds().getCopy();
        node.translateToAbsolute(card);
        Point plus = onSpareLink(robot, card.getBottom().translate(0, 6));
        robot.drag(plus, plus.getTranslated(200, 60));
        assertEquals("S", robot.parentOf("A"));
        assertEquals("A", robot.parentOf(robot.names().get(4)));
    }

    @Test
    void labelsLieAboveAllSpareLinksAndTakeTheirOwn() throws CoreException {
        Sketch sketch = Sketch.chain().source("C", "S", "4", 0.5);
        List<String> names = List.of("S", "A", "B", "C");
        for (String name : names) {
            sketch.node(name).setX(name.equals("B") ? 18.0 : 3.0);
            sketch.node(name).setY(2 + 3.0 * names.indexOf(name));
        }
        sketch.link("B", "S", 0.1);
        sketch.link("B", "C", 0.2);
        EditorRobot robot = open(sketch.bytes());
        robot.select("B");
        robot.viewer().flush();
        List<?> figures =
                robot.part(robot.node("A").getUplink()).getFigure().getParent().getChildren();
        List<?> top = figures.subList(figures.size() - 2, figures.size());
        assertTrue(top.stream().allMatch(SpareLinkFigure.Label.class::isInstance), figures.toString());
        SpareLinkFigure.Label label = (SpareLinkFigure.Label) top.get(1);
        assertEquals("loss 20%", label.line().text());
        Point middle = label.getBounds().getCenter();
        label.translateToAbsolute(middle);
        robot.click(middle);
        assertEquals("C", robot.parentOf("B"));
    }

    @Test
    void draggingTheEndOfAMeasuredLinkSaysThatItsFiguresStay() throws CoreException {
        EditorRobot robot = column();
        robot.node("B").getUplink().setBasis(Basis.MEASURED);
        for (String name : List.of("C", "B")) {
            robot.select(name);
            robot.drag(robot.centre(name), robot.centre(name).getTranslated(150, 0));
            assertEquals(name.equals("B"), robot.editor().canvas().notice().startsWith("Measured links keep"), name);
        }
    }

    @Test
    void aToolInHandWorksOverASpareLink() throws CoreException {
        EditorRobot robot = column();
        Point bare = onSpareLink(
                robot, robot.centre("B").getTranslated(robot.centre("C")).scale(0.5));
        robot.add("Relay", bare.x, bare.y);
        assertEquals("S", robot.parentOf("A"));
        assertEquals(5, robot.names().size());
    }

    /** Current Draw2d hands such a listener the clicks on all that lies over its figure, which GEF 3.2 cannot show. */
    @Test
    void noFigureListensToTheMouse() throws IOException {
        assertEquals(
                List.of(),
                Files.readAllLines(Checkout.file("bundles/org.convergecast.editor/gef-api.txt")).stream()
                        .filter(use -> use.matches(".*draw2d/(Mouse|MouseMotion|MouseWheel)Listener.*"))
                        .toList(),
                "Let a tool find the figure under the mouse, as SelectingTool does");
    }
}
