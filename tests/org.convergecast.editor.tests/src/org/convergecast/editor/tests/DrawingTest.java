package org.convergecast.editor.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.convergecast.model.Networks;
import org.convergecast.model.ReliabilityKind;
import org.convergecast.model.io.Xmi;
import org.convergecast.model.wsn.Link;
import org.convergecast.model.wsn.WsnFactory;
import org.convergecast.support.Sketch;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.gef.ConnectionEditPart;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.actions.ActionFactory;
import org.junit.jupiter.api.Test;

class DrawingTest extends WorkbenchCase {
    @Test
    void drawSaveAndReadThePlanOffTheFigures() throws CoreException {
        EditorRobot robot = open(Xmi.write(WsnFactory.eINSTANCE.createNetwork()));
        robot.add("Gateway", 300, 60);
        robot.add("Relay", 300, 180);
        robot.add("Sensor", 200, 300);
        robot.add("Optional sensor", 400, 300);
        robot.connect("Relay 1", "Gateway");
        robot.connect("Sensor 1", "Relay 1");
        robot.connect("Sensor 2", "Relay 1");
        Ui.type(robot.properties(robot.node("Sensor 1"), "advancedNode"), "Worth of a reading", "3");
        Ui.type(robot.properties(robot.node("Relay 1"), "energy"), "Energy budget", "2");
        robot.saveAndAwaitPlan();

        // New links lose 0.2. The relay can hear one packet and send one: 0.8 * 3 * 0.8.
        assertEquals("1 try, hears 1, max 1, relaying", robot.annotations("Relay 1"));
        assertEquals("1 try, hears 0, max \u221E, sensing", robot.annotations("Sensor 1"));
        assertEquals("0 tries, hears 0, max \u221E, asleep", robot.annotations("Sensor 2"));
        assertEquals(1, robot.face("Relay 1").energyShare());
        robot.awaitTotal(1.92);

        Ui.type(robot.properties(robot.node("Relay 1"), "energy"), "Energy budget", "4");
        robot.awaitChange("+1.15");
        assertTrue(robot.editor().isDirty());
        robot.saveAndAwaitPlan();

        // 0.96 * (3 * 0.8 + 0.8)
        assertEquals("up to 2 tries, hears 2, max 2, relaying", robot.annotations("Relay 1"));
        assertEquals("1 try, hears 0, max \u221E, sensing", robot.annotations("Sensor 2"));
        robot.awaitTotal(3.072);

        assertFalse(robot.editor().isDirty());
        robot.run(ActionFactory.UNDO.getId());
        assertEquals("2", robot.node("Relay 1").getEnergy().toString());
        robot.awaitChange("\u22121.15");
    }

    @Test
    void aLinkThatWouldCloseACycleIsRefused() throws CoreException {
        EditorRobot robot = open(Sketch.chain().bytes());
        robot.connect("A", "B");
        robot.connect("S", "B");
        robot.click(robot.centre("A").getTranslated(robot.centre("S")).scale(0.5));
        assertEquals(
                List.of(robot.part(robot.node("A").getUplink())), robot.viewer().getSelectedEditParts());
        robot.drag(robot.arrowhead("A"), robot.centre("B"));
        assertFalse(robot.editor().isDirty());
    }

    @Test
    void aReconnectedLinkKeepsItsLossAndLeavesASpare() throws CoreException {
        EditorRobot robot = open(Sketch.chain().bytes());
        Link link = robot.node("B").getUplink();
        robot.viewer().select(robot.part(link));
        robot.drag(robot.arrowhead("B"), robot.centre("S"));
        Link uplink = robot.node("B").getUplink();
        assertEquals(List.of(link, uplink), Networks.linksFrom(robot.node("B")));
        assertEquals(0.5, ReliabilityKind.lossOf(uplink.getReliability()));
        assertSame(robot.part(robot.node("S")), ((ConnectionEditPart) robot.part(uplink)).getTarget());
    }

    @Test
    void aMoveHeedsTheZoomAndLeavesThePlanCurrent() throws CoreException {
        EditorRobot robot = open(Sketch.chain().bytes());
        robot.awaitPlan();
        robot.editor().canvas().zoom().setZoom(0.5);
        robot.drag(robot.centre("B"), robot.centre("B").getTranslated(60, 20));
        // 40 pixels to the metre, at half size.
        assertEquals(
                List.of(10.5 + 3, 6.0 + 1),
                List.of(robot.node("B").getX(), robot.node("B").getY()));
        assertFalse(robot.face("B").stale());
    }

    @Test
    void renameInPlaceAndDelete() throws CoreException {
        EditorRobot robot = open(Sketch.chain().bytes());
        robot.click(robot.centre("A"));
        robot.run(ActionFactory.RENAME.getId());
        Text text = Ui.all(robot.viewer().getControl(), Text.class).get(0);
        text.setText("Barn");
        text.notifyListeners(SWT.DefaultSelection, new Event());
        assertEquals("Barn", robot.face("Barn").name());

        robot.run(ActionFactory.DELETE.getId());
        assertEquals(List.of(), robot.editor().document().network().getLinks());
        assertEquals(2, robot.viewer().getContents().getChildren().size());
        robot.run(ActionFactory.UNDO.getId());
        assertSame(
                robot.part(robot.node("Barn")),
                ((ConnectionEditPart) robot.part(robot.node("B").getUplink())).getTarget());
    }

    @Test
    void backspaceDeletes() throws CoreException {
        EditorRobot robot = open(Sketch.chain().bytes());
        robot.select("B");
        robot.key(SWT.BS, 0);
        assertEquals(List.of("S", "A"), robot.names());
    }

    @Test
    void aZoomThatScrollsNothingIsHeardOf() throws CoreException {
        EditorRobot robot = open(new Sketch("1").bytes());
        robot.viewer().flush();
        List<Double> heard = new ArrayList<>();
        robot.editor()
                .canvas()
                .addViewListener(() -> heard.add(robot.editor().canvas().zoom().getZoom()));
        robot.editor().canvas().zoom().setZoom(0.5);
        assertTrue(heard.contains(0.5));
    }
}
