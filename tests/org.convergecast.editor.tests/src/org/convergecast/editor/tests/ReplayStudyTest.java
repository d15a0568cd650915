package org.convergecast.editor.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.convergecast.editor.studies.StudiesView;
import org.convergecast.editor.studies.StudyKind;
import org.convergecast.support.Sketch;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplayStudyTest extends WorkbenchCase {
    @Test
    void aPeriodOfAReplayShowsOnTheDrawingUntilItsViewCloses(@TempDir Path folder) throws CoreException, IOException {
        EditorRobot robot = open(new Sketch("1")
                .source("A", "S", "1", 0.5)
                .source("mute", "S", "0", 0.5)
                .bytes());
        StudiesView view = StudiesView.open(Ui.page(), StudyKind.REPLAY);
        Ui.type(
                robot.shell(),
                "Trace",
                Files.writeString(folder.resolve("t.csv"), "time,from,to,prr\n1,A,S,0.9\n2,A,S,0.25\n")
                        .toString());
        view.run();
        robot.awaitHeader("Over the trace's 2 periods, a round would have brought 0.575 of 2 readings on average; "
                + "the plan expects 0.5. The worst period, at 2, brings 0.25 readings.");
        Combo periods = Ui.all(robot.shell(), Combo.class).stream()
                .filter(combo -> combo.indexOf("As planned") == 0)
                .findFirst()
                .orElseThrow();
        periods.select(2);
        periods.notifyListeners(SWT.Selection, new Event());
        robot.awaitHeader("Replayed, at 2.");
        robot.awaitTotal(0.25);
        Ui.await("the node is shaded by its loss", () -> robot.face("A").marks().shade() == 1);
        assertTrue(robot.legend().contains("up to 75% of its packets lost"), robot.legend());
        assertEquals(0, robot.face("mute").marks().shade());
        assertFalse(robot.legend().contains("Readings that reach the gateway"), robot.legend());

        Composite study = periods.getParent().getParent();
        Canvas chart = Ui.all(study, Canvas.class).get(0);
        for (int period : List.of(1, 2)) {
            Event click = new Event();
            click.button = 1;
            click.x = chart.getSize().x * (period == 1 ? 35 : 80) / 100;
            chart.notifyListeners(SWT.MouseDown, click);
            robot.awaitHeader("Replayed, at " + period + ".");
        }
        Combo panes = Ui.all(periods.getParent(), Combo.class).get(1);
        panes.select(panes.indexOf("Links"));
        panes.notifyListeners(SWT.Selection, new Event());
        Table links = Ui.all(study, Table.class).get(0);
        assertEquals("A \u2192 S", links.getItem(0).getText(0));
        assertEquals("0.425 readings", links.getItem(0).getText(1));
        Ui.page().hideView(view);
        robot.awaitTotal(0.5);
        assertFalse(robot.editor().isDirty());
    }
}
