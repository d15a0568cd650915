package org.convergecast.editor.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.stream.Stream;
import org.convergecast.editor.studies.SimulationView;
import org.convergecast.editor.studies.SweepView;
import org.convergecast.model.wsn.Algorithm;
import org.convergecast.support.Sketch;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class StudiesTest extends WorkbenchCase {
    @AfterEach
    void closeViews() {
        Stream.of(SweepView.ID, SimulationView.ID).map(Ui.page()::findView).forEach(Ui.page()::hideView);
    }

    @Test
    void theDrawingShowsAHeuristicBesideTheOptimumAndFollowsEdits() throws CoreException {
        EditorRobot robot = open(Sketch.chain().bytes());
        Combo choice = Ui.all(robot.shell(), Combo.class).stream()
                .filter(combo -> combo.getText().equals("Optimal"))
                .findFirst()
                .orElseThrow();
        choice.select(choice.indexOf("H2: equal split"));
        choice.notifyListeners(SWT.Selection, new Event());
        robot.awaitHeader("The optimum is 1.312500");
        // A takes all three of the sink's receptions, which leaves it one for B: 0.875 * 1.5.
        assertEquals("tx 3, rx 1/1, sensing", robot.annotations("A"));
        assertFalse(robot.editor().isDirty());

        Ui.type(robot.properties(robot.node("A"), "energy"), "Energy budget", "3");
        robot.awaitHeader("Total information 0.875000");
        assertEquals("tx 0, rx 0/5, unheard", robot.annotations("B"));
    }

    @Test
    void theSweepViewChartsTheOpenNetworkAndSaysWhenItIsOutOfDate() throws CoreException {
        EditorRobot robot = open(new Sketch("2").source("A", "S", "2", 0.5).bytes());
        SweepView view = (SweepView) Ui.page().showView(SweepView.ID);
        Ui.type(robot.shell(), "From", "2");
        Ui.type(robot.shell(), "Up to", "3");
        view.run();
        robot.awaitHeader("Of a.wsn.");
        assertEquals(
                List.of(0.75, 0.875),
                view.result().orElseThrow().points().stream()
                        .map(point -> point.value(Algorithm.OPTIMAL, false))
                        .toList());
        robot.add("Relay", 60, 300);
        robot.awaitHeader("Of a.wsn, which has changed");
    }

    @Test
    void theSimulationViewPlaysThePlan() throws CoreException {
        EditorRobot robot = open(new Sketch("2").source("A", "S", "2", 0).bytes());
        ((SimulationView) Ui.page().showView(SimulationView.ID)).run();
        robot.awaitHeader("Plan: Optimal.\nDelivered information over 10000 rounds: mean 1.000000");
    }
}
