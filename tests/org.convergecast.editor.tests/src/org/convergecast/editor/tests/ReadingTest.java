package org.convergecast.editor.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.convergecast.editor.actions.CanvasCommand;
import org.convergecast.editor.actions.Printing;
import org.convergecast.editor.figures.CanvasTheme;
import org.convergecast.editor.figures.Described;
import org.convergecast.editor.figures.LinkFigure;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.wsn.Node;
import org.convergecast.presentation.layout.Box;
import org.convergecast.presentation.layout.Detail;
import org.convergecast.presentation.picture.NetworkPicture;
import org.convergecast.support.Sketch;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.draw2d.SWTGraphics;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.AccessibleEditPart;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleEvent;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.part.PageBookView;
import org.junit.jupiter.api.Test;

class ReadingTest extends WorkbenchCase {
    private static boolean isLit(EditorRobot robot, String sender) {
        return ((LinkFigure) robot.part(robot.node(sender).getUplink()).getFigure()).isLit();
    }

    /** The colour of the canvas, as painted, at a point. */
    private static RGB painted(EditorRobot robot, Point at) {
        robot.viewer().flush();
        Image image = new Image(robot.shell().getDisplay(), at.x + 1, at.y + 1);
        GC graphics = new GC(image);
        ((FigureCanvas) robot.viewer().getControl()).getViewport().paint(new SWTGraphics(graphics));
        graphics.dispose();
        ImageData pixels = image.getImageData();
        image.dispose();
        return pixels.palette.getRGB(pixels.getPixel(at.x, at.y));
    }

    @Test
    void theSelectionLightsItsPathAndShowsSpareLinksThatAClickTakes() throws CoreException {
        Sketch sketch = Sketch.chain().source("C", "S", "2", 0.5);
        sketch.node("C").setY(2.0);
        sketch.link("B", "C", 0.1);
        EditorRobot robot = open(sketch.bytes());
        Point onSpare = robot.centre("B").getTranslated(robot.centre("C")).scale(0.5);
        robot.click(onSpare);
        assertFalse(robot.editor().isDirty());

        robot.select("B");
        assertEquals(List.of(true, true, false), List.of(isLit(robot, "B"), isLit(robot, "A"), isLit(robot, "C")));
        robot.viewer().flush();
        robot.click(onSpare);
        assertEquals("C", robot.parentOf("B"));
        assertEquals(List.of(false, true), List.of(isLit(robot, "A"), isLit(robot, "C")));
    }

    @Test
    void findGoesToANodeAndAFarViewDropsDetail() throws CoreException {
        Sketch sketch = Sketch.chain();
        sketch.node("B").setX(200.0);
        EditorRobot robot = open(sketch.bytes());
        robot.run(CanvasCommand.ZOOM_ACTUAL);
        Ui.answering("Find Node", dialog -> Ui.pick(dialog, "B"), () -> robot.run(CanvasCommand.FIND));
        assertTrue(robot.editor().canvas().view().overlaps(Box.of(robot.node("B"))));
        assertEquals(Detail.CARD, robot.editor().canvas().detail());
        robot.run(CanvasCommand.ZOOM_FIT);
        assertTrue(robot.editor().canvas().view().overlaps(Box.of(robot.node("S"))));
        assertEquals(Detail.COUNTS, robot.editor().canvas().detail());
    }

    @Test
    void theOutlineIsInStepWithTheSelection() throws CoreException {
        EditorRobot robot = open(Sketch.chain().bytes());
        Control page = ((PageBookView) Ui.page().showView(IPageLayout.ID_OUTLINE))
                .getCurrentPage()
                .getControl();
        org.eclipse.swt.widgets.Tree tree =
                Ui.all(page, org.eclipse.swt.widgets.Tree.class).get(0);
        robot.select("B");
        assertEquals("A", tree.getSelection()[0].getParentItem().getText());
        tree.setSelection(tree.getItem(0));
        Event click = new Event();
        click.item = tree.getItem(0);
        tree.notifyListeners(SWT.Selection, click);
        assertEquals(List.of(robot.node("S")), robot.editor().canvas().selected(Node.class));
        assertEquals(1, Ui.all(page, Canvas.class).size(), "the thumbnail");
    }

    @Test
    void anUnattachedNodeKeepsItsBattery() throws CoreException {
        Sketch sketch = Sketch.chain().onBatteries("5");
        sketch.node("B").setUplink(null);
        EditorRobot robot = open(sketch.bytes());
        robot.awaitPlan();
        String tip = ((Described) robot.part(robot.node("B")).getFigure()).description();
        assertTrue(tip.contains("Battery lasts: not known until it is attached"), tip);
    }

    @Test
    void aNodeTellsItsResultsToTheMouseAndToAScreenReader() throws CoreException {
        EditorRobot robot = open(Sketch.chain().bytes());
        robot.awaitPlan();
        GraphicalEditPart part = robot.part(robot.node("A"));
        assertTrue(((Described) part.getFigure()).description().contains("Tries for a packet: 2"));
        AccessibleEvent asked = new AccessibleEvent(part);
        ((AccessibleEditPart) part.getAdapter(AccessibleEditPart.class)).getName(asked);
        assertTrue(asked.result.startsWith("A (sensor). Status: sensing"), asked.result);
        assertTrue(robot.legend().contains("tries: to send a packet"));
    }

    @Test
    void theCanvasFollowsTheDarkTheme() throws CoreException {
        EditorRobot robot = open(Sketch.chain().bytes());
        IEclipsePreferences theme = InstanceScope.INSTANCE.getNode(CanvasTheme.THEME_PREFERENCES);
        assertEquals(new RGB(255, 255, 255), painted(robot, new Point(5, 5)));
        try {
            theme.put("themeid", "org.eclipse.e4.ui.css.theme.e4_dark");
            Ui.runEvents();
            assertTrue(painted(robot, new Point(5, 5)).getHSB()[2] < 0.2);
            assertTrue(painted(robot, robot.centre("S").getTranslated(40, -5)).getHSB()[2] < 0.4);
        } finally {
            theme.remove("themeid");
        }
    }

    @Test
    void printingFitsTheDrawingToThePage() throws CoreException {
        EditorRobot robot = open(Sketch.chain().bytes());
        Image page = new Image(robot.shell().getDisplay(), 400, 400);
        GC graphics = new GC(page);
        graphics.setBackground(new Color(0, 0, 0));
        graphics.fillRectangle(page.getBounds());
        Printing.paint(
                robot.shell(),
                NetworkPicture.of(NetworkSnapshot.of(robot.network()), null),
                graphics,
                page.getBounds(),
                90);
        graphics.dispose();
        ImageData pixels = page.getImageData();
        page.dispose();
        assertEquals(
                List.of(0, 255, 255, 0),
                IntStream.of(28, 32, 367, 372)
                        .mapToObj(x -> pixels.palette.getRGB(pixels.getPixel(x, 32)).red)
                        .toList());
    }
}
