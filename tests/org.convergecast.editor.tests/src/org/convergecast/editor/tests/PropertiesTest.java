package org.convergecast.editor.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.convergecast.editor.ui.ClipboardText;
import org.convergecast.model.BatteryKind;
import org.convergecast.model.Board;
import org.convergecast.model.Field;
import org.convergecast.model.Networks;
import org.convergecast.model.ReliabilityKind;
import org.convergecast.model.Scenarios;
import org.convergecast.model.SiteKind;
import org.convergecast.model.io.Xmi;
import org.convergecast.model.value.Budget;
import org.convergecast.model.wsn.Profile;
import org.convergecast.model.wsn.Varying;
import org.convergecast.model.wsn.WsnFactory;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.presentation.text.Terms;
import org.convergecast.support.Sketch;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

class PropertiesTest extends WorkbenchCase {
    @Test
    void aBadValueGetsAMessageBesideItAndChangesNothing() throws CoreException {
        EditorRobot robot = open(Sketch.chain().bytes());
        Control tab = robot.properties(robot.node("A").getUplink(), "link");
        Ui.type(tab, "Loss", "1");
        Ui.after(tab, "Loss", 1, Text.class).append(".5");
        assertFalse(robot.editor().document().commands().canRedo());
        assertEquals(
                "Loss of one try must be from 0 to 1, not 1.5.",
                Ui.after(tab, "Loss", 2, Label.class).getText());
        assertEquals(0.5, ReliabilityKind.lossOf(robot.node("A").getUplink().getReliability()));
        assertFalse(robot.editor().isDirty());

        Ui.type(tab, "Loss", "15%");
        assertEquals("", Ui.after(tab, "Loss", 2, Label.class).getText());
        Ui.type(tab, "Loss", "7");
        assertEquals(0.15, ReliabilityKind.lossOf(robot.node("A").getUplink().getReliability()));
    }

    @Test
    void aBudgetIsRoundedAndHasItsUnitOnceThereIsABattery() throws CoreException {
        Sketch sketch = Sketch.chain();
        Profile mote = Networks.addProfile(sketch.network(), "mote");
        Field.ENERGY.set(mote, Field.ENERGY.read("1021.156741"));
        EditorRobot robot = open(sketch.bytes());
        Control tab = robot.properties(robot.node("A"), "energy");
        Ui.choose(tab, "Product", "mote");
        assertEquals(
                "Energy budget", Ui.label(tab, "Energy budget").orElseThrow().getText());
        assertEquals(
                "1,021 (product)", Ui.after(tab, "Energy budget", 1, Text.class).getMessage());

        Ui.type(robot.properties(null, "power"), "Battery", "2500");
        tab = robot.properties(robot.node("A"), "energy");
        assertTrue(Ui.label(tab, "Energy budget (\u00b5J)").isPresent());
        assertEquals(
                "Availability",
                Ui.label(unfold(tab), "Availability").orElseThrow().getText());
    }

    @Test
    void aProbabilityIsRoundedUntilItIsEdited() throws CoreException {
        EditorRobot robot =
                open(new Sketch("2").source("A", "S", "2", 0.755131578947).bytes());
        Text loss = Ui.after(robot.properties(robot.node("A").getUplink(), "link"), "Loss", 1, Text.class);
        assertEquals("75.51%", loss.getText());
        loss.notifyListeners(SWT.FocusIn, new Event());
        assertEquals("75.5131578947%", loss.getText());
        assertFalse(robot.editor().isDirty());
    }

    @Test
    void everyFieldIsOnSomeTab() throws CoreException {
        Sketch sketch = Sketch.chain();
        Networks.addProfile(sketch.network(), "p");
        sketch.event("fire", 1, "A");
        Scenarios.of(sketch.network());
        sketch.network().setFloorPlan(WsnFactory.eINSTANCE.createFloorPlan());
        SiteKind.INDOORS.applyTo(sketch.network());
        EditorRobot robot = open(sketch.bytes());
        Set<String> labels = new HashSet<>();
        Consumer<Control> collect =
                tab -> Ui.all(unfold(tab), Label.class).forEach(label -> labels.add(label.getText()));
        List.of("network", "profiles", "power", "advanced", "site")
                .forEach(tab -> collect.accept(robot.properties(null, tab)));
        Ui.press(robot.properties("site"), "Add for Areas");
        collect.accept(robot.properties("site"));
        List.of("node", "energy", "advancedNode")
                .forEach(tab -> collect.accept(robot.properties(robot.node("A"), tab)));
        Control link = robot.properties(robot.node("A").getUplink(), "link");
        for (ReliabilityKind kind : ReliabilityKind.values()) {
            Ui.choose(link, "Kind", Terms.of(kind));
            collect.accept(link);
        }
        // A layout is only ever dragged.
        assertEquals(
                List.of(Field.LAYOUT_X, Field.LAYOUT_Y),
                Stream.of(Field.values())
                        .filter(field -> !labels.contains(field.label()))
                        .toList());
        Ui.choose(link, "Kind", "table by tries");
        assertTrue(Ui.label(link, "Loss").isEmpty(), "a table has no loss");
    }

    @Test
    void aFoldOpensByItselfOnlyWhereItsFieldsAreUsed() throws CoreException {
        Sketch sketch = Sketch.chain();
        sketch.node("B").getUplink().setWeight(2);
        EditorRobot robot = open(sketch.bytes());
        for (String name : List.of("A", "B", "A")) {
            Control tab = robot.properties(robot.node(name).getUplink(), "link");
            assertEquals(name.equals("B"), Ui.label(tab, "Importance of link").isPresent(), name);
        }
    }

    @Test
    void rowsThatAppearLaterCanBeScrolledTo() throws CoreException {
        Control tab = unfold(open(Sketch.chain().bytes()).properties(null, "advanced"));
        Ui.press(tab, "Add a Wandering Target");
        Control last = Ui.after(tab, "Start variance", 1, Text.class);
        Control page = Ui.all(tab, ScrolledComposite.class).get(0).getContent();
        Ui.await(
                "the page holds the last row",
                () -> last.getSize().y > 0
                        && page.toControl(last.toDisplay(0, last.getSize().y)).y <= page.getSize().y);
    }

    @Test
    void anotherTabStartsAtItsTop() throws CoreException {
        EditorRobot robot = open(Sketch.chain().bytes());
        Control tab = unfold(robot.properties(null, "advanced"));
        Ui.press(tab, "Add a Wandering Target");
        ScrolledComposite pane = Ui.all(tab, ScrolledComposite.class).get(0);
        Ui.await("it is scrolled down", () -> {
            pane.setOrigin(0, 30);
            return pane.getOrigin().y == 30;
        });
        robot.properties(robot.node("A"), "node");
        assertEquals(0, pane.getOrigin().y);
    }

    @Test
    void aShareWithoutItsSignIsRefusedWithAdvice() throws CoreException {
        EditorRobot robot = open(Sketch.chain().bytes());
        Control tab = robot.properties(null, "network");
        Ui.type(tab, "Wanted share", "95");
        assertTrue(Ui.after(tab, "Wanted share", 2, Label.class).getText().endsWith("For a percentage, type 95%."));
        Ui.type(tab, "Wanted share", "95%");
        assertEquals(0.95, robot.network().getWantedShare());
    }

    @Test
    void onlyAVaryingLinkShowsAHistory() throws CoreException {
        Sketch sketch = Sketch.chain();
        Varying varying = WsnFactory.eINSTANCE.createVarying();
        varying.getLosses().addAll(List.of(0.0, 0.2, 1.0));
        sketch.node("B").getUplink().setReliability(varying);
        EditorRobot robot = open(sketch.bytes());
        for (String name : List.of("B", "A")) {
            Control tab = robot.properties(robot.node(name).getUplink(), "link");
            assertEquals(
                    name.equals("B"),
                    Ui.all(tab, Canvas.class).stream()
                            .anyMatch(chart ->
                                    chart.isVisible() && "Delivery against period".equals(chart.getToolTipText())));
        }
    }

    @Test
    void aSpareLinkBecomesTheUplink() throws CoreException {
        Sketch sketch = Sketch.chain();
        sketch.link("B", "S", 0.9);
        EditorRobot robot = open(sketch.bytes());
        Control tab = robot.properties(robot.node("B"), "links");
        org.eclipse.swt.widgets.Table list =
                Ui.all(tab, org.eclipse.swt.widgets.Table.class).get(0);
        list.select(1);
        list.notifyListeners(SWT.Selection, new Event());
        Ui.type(tab, "Loss", "0.3");
        Ui.press(tab, "Make Parent");
        assertEquals(
                List.of("Parent S, loses 30% of tries", "Spare to A, loses 50% of tries"),
                Stream.of(list.getItems()).map(TableItem::getText).toList());
    }

    @Test
    void eventsAreMadeAndWeighedOnTheTabs() throws CoreException {
        EditorRobot robot = open(Sketch.chain().bytes());
        Control events = unfold(robot.properties(null, "advanced"));
        Ui.press(events, "Add");
        Ui.type(events, "Importance", "2");
        Control sensed = robot.properties(robot.node("B"), "advancedNode");
        // The first two boxes are the node's own worth and variance.
        Ui.all(sensed, Text.class).get(2).setText("3");
        robot.saveAndAwaitPlan();
        // 2 * 0.75 * (1 + 3 * 0.75)
        robot.awaitTotal(4.875);
        robot.awaitHeader("\"event 1\": 100.0% of the total, information 2.438");
    }

    @Test
    void severalNodesShareTheirPropertiesAndOneStepOfUndo() throws CoreException {
        EditorRobot robot = open(Sketch.chain().bytes());
        robot.select("A", "B");
        Control tab = robot.properties("energy");
        assertEquals(
                "(they differ)", Ui.after(tab, "Energy budget", 1, Text.class).getMessage());
        Ui.type(tab, "Energy budget", "7");
        assertEquals(
                List.of("3", "7", "7"),
                robot.network().getNodes().stream()
                        .map(node -> node.getEnergy().toString())
                        .toList());
        robot.undo();
        assertFalse(robot.editor().isDirty());
    }

    @Test
    void aLinkShowsItsCurveAndTakesAPastedTable() throws CoreException {
        EditorRobot robot = open(Sketch.chain().bytes());
        Control tab = robot.properties(robot.node("A").getUplink(), "link");
        assertTrue(Ui.all(tab, Canvas.class).stream()
                .anyMatch(canvas -> "Delivery against tries".equals(canvas.getToolTipText())));
        ClipboardText.set("tries\tdelivered\r\n1\t0,5\r\n2\t40%\r\n");
        Ui.press(tab, "Paste Measured Table");
        robot.awaitHeader("The pasted values must never fall, but 0.4 follows 0.5.");
        ClipboardText.set("tries\tdelivered\r\n1\t0,5\r\n2\t90 %\r\n");
        Ui.press(tab, "Paste Measured Table");
        assertEquals(
                List.of(0.5, 0.9), Field.VALUES.get(robot.node("A").getUplink().getReliability()));
    }

    private static Control unfold(Control tab) {
        Ui.all(tab, Link.class).stream()
                .filter(heading -> heading.getText().contains("\u25B8"))
                .forEach(heading -> heading.notifyListeners(SWT.Selection, new Event()));
        return tab;
    }

    private static EditorRobot chooseBoard(Consumer<Shell> answer) throws CoreException {
        Sketch sketch = new Sketch("unlimited").source("A", "S", "4", 0.5).source("B", "A", "5", 0.5);
        Profile profile = Networks.addProfile(sketch.network(), "sensor");
        profile.setEnergy(Budget.parse("10"));
        Stream.of("A", "B").forEach(name -> sketch.node(name).setProfile(profile));
        sketch.node("A").setEnergy(null);
        EditorRobot robot = open(sketch.bytes());
        Control tab = robot.properties(null, "power");
        Ui.answering(
                "Board",
                dialog -> Ui.pick(dialog, Board.Z1.label()),
                () -> Ui.answering("Typed Budget", answer, () -> Ui.press(tab, "Board")));
        return robot;
    }

    @Test
    void aBoardOffersToLetTheBatteryGiveTheBudgetInOneEdit() throws CoreException {
        Ui.answering(
                "Battery",
                dialog -> Ui.press(dialog, "OK"),
                () -> Ui.answering(
                        "Cells",
                        dialog -> Ui.pick(dialog, BatteryKind.LITHIUM_AA.label()),
                        () -> assertDoesNotThrow(() -> chooseBoard(dialog -> Ui.press(dialog, "Use the Battery")))));
        EditorRobot robot = new EditorRobot();
        // The battery pays for all eight tries that a link has under average budgets.
        double hop = 255 / 256.0;
        robot.awaitPlan();
        SolvedNetwork plan = robot.editor().document().annotations().plan();
        assertEquals(hop + hop * hop, plan.information(), 1e-9);
        assertTrue(plan.network().hasAverageBudgets());
        assertEquals(0.007, robot.node("A").getProfile().getSelfDischarge());
        assertEquals(Budget.UNLIMITED, robot.node("S").getEnergy());
        robot.undo();
        assertFalse(robot.editor().isDirty());
        assertArrayEquals(file("/site/a.wsn").readAllBytes(), Xmi.write(robot.network()));
    }

    @Test
    void aTypedBudgetMayBeKeptBesideABoard() throws CoreException {
        Profile profile = chooseBoard(dialog -> Ui.press(dialog, "Keep"))
                .network()
                .getProfiles()
                .get(0);
        assertEquals("10", profile.getEnergy().toString());
        assertNotNull(profile.getTransmitCurrent());
    }
}
