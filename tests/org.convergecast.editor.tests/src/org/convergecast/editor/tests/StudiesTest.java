package org.convergecast.editor.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.convergecast.editor.studies.StudiesView;
import org.convergecast.editor.studies.StudyKind;
import org.convergecast.model.io.Xmi;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.value.Budget;
import org.convergecast.model.wsn.Algorithm;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.Waypoint;
import org.convergecast.planning.Planner;
import org.convergecast.planning.tracking.Frame;
import org.convergecast.planning.tracking.Position;
import org.convergecast.presentation.text.Figures;
import org.convergecast.solver.Progress;
import org.convergecast.support.Sketch;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class StudiesTest extends WorkbenchCase {
    @AfterEach
    void closeViews() {
        Ui.page().hideView(Ui.page().findView(StudiesView.ID));
    }

    @Test
    void theDrawingShowsAHeuristicBesideTheOptimumAndFollowsEdits() throws CoreException {
        EditorRobot robot = open(Sketch.chain().bytes());
        Ui.menu(robot.shell(), "View", "The Paper's Algorithms", "H2");
        robot.awaitHeader("The best plan gives 1.31");
        // A takes all three of the sink's receptions, which leaves it one for B: 0.875 * 1.5.
        assertEquals("up to 3 tries, hears 1, max 1, sensing", robot.annotations("A"));
        assertFalse(robot.editor().isDirty());

        Ui.type(robot.properties(robot.node("A"), "energy"), "Energy budget", "3");
        robot.awaitTotal(0.875);
        assertEquals("0 tries, hears 0, max 5, unheard", robot.annotations("B"));
    }

    @Test
    void theSweepViewChartsTheOpenNetworkAndSaysWhenItIsOutOfDate() throws CoreException {
        EditorRobot robot = open(new Sketch("2").source("A", "S", "2", 0.5).bytes());
        StudiesView view = StudiesView.open(Ui.page(), StudyKind.SWEEP);
        Ui.follow(robot.shell(), "More");
        Ui.type(robot.shell(), "From", "2");
        Ui.type(robot.shell(), "Up to", "3");
        view.run();
        Ui.await(
                "the chart is drawn",
                () -> Ui.all(robot.shell(), Button.class).stream()
                        .anyMatch(button -> button.getText().startsWith("Save As") && button.isEnabled()));
        robot.add("Relay", 60, 300);
        robot.awaitHeader("Results for a.wsn, which has changed");
    }

    @Test
    void choosingAStudyRunsItWhenItsResultIsOfAnotherNetwork() throws CoreException {
        EditorRobot robot = open(new Sketch("2").source("A", "S", "2", 0).bytes());
        Views.show(StudiesView.ID);
        Ui.follow(robot.shell(), "Simulate");
        robot.awaitHeader("Played out 10,000 times, a round brought 1 of 1 reading");
        Ui.follow(robot.shell(), "All studies");

        robot = open(
                "/site/b.wsn",
                new Sketch("2")
                        .source("A", "S", "2", 0)
                        .source("B", "S", "2", 0)
                        .bytes());
        Views.show(StudiesView.ID);
        Ui.follow(robot.shell(), "Simulate");
        robot.awaitHeader("Played out 10,000 times, a round brought 2 of 2 readings");
        assertEquals("Network b.wsn", Views.propertiesTitle());
    }

    @Test
    void theSimulationViewPlaysThePlan() throws CoreException {
        EditorRobot robot = open(new Sketch("2").source("A", "S", "2", 0).bytes());
        StudiesView.open(Ui.page(), StudyKind.SIMULATION).run();
        robot.awaitHeader("Played out 10,000 times, a round brought 1 of 1 reading");
    }

    @Test
    void whereToSpendShadesTheDrawingUntilItsViewCloses() throws CoreException {
        EditorRobot robot = open(Sketch.chain().bytes());
        StudiesView view = StudiesView.open(Ui.page(), StudyKind.SPENDING);
        view.run();
        Ui.await(
                "the node with the greatest gain is shaded",
                () -> robot.face("A").marks().shade() == 1);
        assertEquals(0, robot.face("B").marks().shade());
        Ui.page().hideView(view);
        Ui.await("the shading goes", () -> robot.face("A").marks().shade() < 0);
    }

    /** Properties has a wanted share too. */
    private static Control sizingPage(EditorRobot robot) {
        return Ui.label(robot.shell(), StudyKind.SIZING.title())
                .orElseThrow()
                .getParent()
                .getParent();
    }

    @Test
    void sizingAndWhyAnswerInWords() throws CoreException {
        EditorRobot robot = open(new Sketch("2").source("A", "S", "9", 0.5).bytes());
        StudiesView view = StudiesView.open(Ui.page(), StudyKind.SIZING);
        Ui.type(sizingPage(robot), "Wanted share", "0.9");
        view.run();
        robot.awaitHeader("The least budget for every node is 4, which gives 0.938 of 1 reading (94%).");
        robot.awaitPlan();
        robot.properties(robot.node("A"), "node");
        robot.awaitHeader("It tries up to 2 times because \"S\" can afford to hear only 2, and all are taken.");
    }

    @Test
    void sizingLeavesASinkOnMainsAndIsAppliedAsOneEdit() throws CoreException {
        Sketch sketch = new Sketch("unlimited").source("A", "S", "9", 0.5).source("B", "S", "9", 0.5);
        EditorRobot robot = open(sketch.bytes());
        StudiesView view = StudiesView.open(Ui.page(), StudyKind.SIZING);
        Ui.type(sizingPage(robot), "Wanted share", "1.75");
        view.run();
        // Three tries each give 2 * 0.875. A sink that shared the budget would need 6 to hear them.
        robot.awaitHeader("The least budget for every node is 3,");
        Ui.press(robot.shell(), "Apply");
        robot.awaitTotal(1.75);
        assertEquals(Budget.UNLIMITED, robot.node("S").getEnergy());
        robot.undo();
        assertArrayEquals(sketch.bytes(), Xmi.write(robot.network()));
    }

    @Test
    void sizingAnswersInMilliampHoursWhereThereAreBatteries() throws CoreException {
        EditorRobot robot = open(Sketch.chain().onBatteries("5").onAverage().bytes());
        StudiesView view = StudiesView.open(Ui.page(), StudyKind.SIZING);
        view.run();
        robot.awaitHeader("The smallest battery is");
        Ui.press(robot.shell(), "Apply");
        robot.awaitHeader("The smallest battery is "
                + Figures.cell(robot.network().getProfiles().get(0).getBattery()) + " mAh");
        // Eight tries, the most, deliver 255/256 over each hop.
        double hop = 255 / 256.0;
        double total = assertDoesNotThrow(
                        () -> Planner.solve(NetworkSnapshot.of(robot.network()), Algorithm.OPTIMAL, Progress.NONE))
                .information();
        assertTrue(total >= 0.99 * 2 && total < hop + hop * hop, "99% of both sensors' readings, not " + total);
    }

    @Test
    void theSweepLeavesASinkOnMains() throws CoreException {
        EditorRobot robot = open(new Sketch("unlimited")
                .source("A", "S", "9", 0.5)
                .source("B", "S", "9", 0.5)
                .bytes());
        StudiesView view = StudiesView.open(Ui.page(), StudyKind.SWEEP);
        Ui.follow(robot.shell(), "More");
        Ui.type(robot.shell(), "From", "2");
        Ui.type(robot.shell(), "Up to", "3");
        view.run();
        // A sink that shared the budget would hear 1 and 1.25.
        robot.awaitHeader("The best plan brings 1.5 of 2 readings at a budget of 2, and 1.75 at 3.");
    }

    @Test
    void aRowSelectsItsNode() throws CoreException {
        EditorRobot robot = open(Sketch.chain().bytes());
        StudiesView.open(Ui.page(), StudyKind.SIMULATION).run();
        robot.awaitHeader("Played out");
        org.eclipse.swt.widgets.Table table = Views.table("node");
        table.setSelection(2);
        table.notifyListeners(SWT.Selection, new Event());
        assertEquals(List.of(robot.node("B")), robot.editor().canvas().selected(Node.class));
    }

    @Test
    void aDrawnPathIsTrackedAndPlayedWithoutDirtyingTheFile() throws CoreException {
        EditorRobot robot = open(Sketch.chain().bytes());
        robot.add("Waypoint", 100, 100);
        robot.add("Waypoint", 500, 100);
        robot.pickTool("Select");
        Control tab = robot.properties(null, "advanced");
        Ui.type(tab, "Steps", "4");
        Ui.type(tab, "Battery for the run", "40");
        robot.saveAndAwaitPlan();

        StudiesView.open(Ui.page(), StudyKind.TRACKING).run();
        robot.awaitHeader("Step 1 of 4: 2 sensors on");
        robot.awaitHeader("Best plan: the target is missed by ");
        Ui.press(robot.shell(), ">");
        robot.awaitHeader("Step 2 of 4");
        Ui.press(robot.shell(), "Play");
        robot.awaitHeader("Step 4 of 4");
        Frame last = robot.editor().document().annotations().frame();
        Waypoint end = robot.network().getScenario().getWaypoints().get(1);
        assertEquals(0, last.step().truth().distanceTo(new Position(end.getX(), end.getY())), 1e-9);
        assertTrue(robot.face("A").marks().battery() < 1);
        assertFalse(robot.editor().isDirty());

        robot.editor().doSave(new NullProgressMonitor());
        assertSame(last, robot.editor().document().annotations().frame(), "a save is no edit");

        robot.drag(robot.centre("B"), robot.centre("B").getTranslated(60, 20));
        robot.awaitHeader("Results for a.wsn, which has changed");
        assertNull(robot.editor().document().annotations().frame());
        robot.undo();
        robot.awaitHeader("Step 4 of 4");
    }
}
