package org.convergecast.editor.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.convergecast.editor.canvas.NetworkCanvas;
import org.convergecast.editor.studies.StudiesView;
import org.convergecast.editor.studies.StudyKind;
import org.convergecast.model.wsn.Node;
import org.convergecast.support.Sketch;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.Test;

class ScheduleStudyTest extends WorkbenchCase {
    @Test
    void theScheduleFollowsTheSelectionAndMovesIt() throws CoreException {
        EditorRobot robot = open(Sketch.chain().bytes());
        StudiesView.open(Ui.page(), StudyKind.SCHEDULE).run();
        robot.awaitHeader("A round's readings are in after 0.04 s: 4 slots of 10 ms, on 1 of 16 channels. "
                + "No schedule is shorter.");
        Composite page =
                Ui.label(robot.shell(), "A round's readings").orElseThrow().getParent();
        NetworkCanvas canvas = (NetworkCanvas) robot.editor().getAdapter(NetworkCanvas.class);
        canvas.select(List.of(robot.node("A")));
        Event down = new Event();
        down.keyCode = SWT.ARROW_DOWN;
        Ui.all(page, Canvas.class).get(0).notifyListeners(SWT.KeyDown, down);
        assertEquals(List.of(robot.node("B")), canvas.selected(Node.class));
    }
}
