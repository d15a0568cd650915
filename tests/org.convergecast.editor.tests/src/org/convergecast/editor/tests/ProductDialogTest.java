package org.convergecast.editor.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.convergecast.editor.studies.StudiesView;
import org.convergecast.editor.studies.StudyKind;
import org.convergecast.model.io.Xmi;
import org.convergecast.model.value.Budget;
import org.convergecast.model.wsn.Profile;
import org.convergecast.support.Sketch;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.junit.jupiter.api.Test;

class ProductDialogTest extends WorkbenchCase {
    private static void tickMains(Control tab) {
        Ui.after(tab, "Mains power", 1, Button.class).notifyListeners(SWT.Selection, new Event());
    }

    @Test
    void theMainsAreLeftOnlyForABudget() throws CoreException {
        EditorRobot robot = open(Sketch.chain().bytes());
        Control tab = robot.properties(robot.node("A"), "energy");
        tickMains(tab);
        assertEquals(Budget.UNLIMITED, robot.node("A").getEnergy());
        tickMains(tab);
        assertEquals(
                "Give it a product with a battery, or type an energy budget.",
                Ui.after(tab, "Mains power", 2, Label.class).getText());
        assertTrue(Ui.after(tab, "Mains power", 1, Button.class).getSelection());
    }

    @Test
    void aSecondProductIsOneEditAndIsSizedByItself() throws CoreException {
        Sketch sketch = Sketch.chain().onBatteries("5").onAverage();
        EditorRobot robot = open(sketch.bytes());
        Control tab = robot.properties(robot.node("A"), "energy");
        Ui.answering(
                "New Product",
                dialog -> {
                    Ui.type(dialog, "Name", "router");
                    Ui.choose(dialog, "Power", "Battery");
                    Ui.press(dialog, "Finish");
                },
                () -> Ui.press(tab, "New Product\u2026"));
        Profile router = robot.node("A").getProfile();
        assertEquals("router 2850", router.getName() + " " + router.getBattery());
        assertNull(router.getPrice());

        StudiesView.open(Ui.page(), StudyKind.SIZING).run();
        robot.awaitHeader("The smallest batteries are");
        Ui.press(robot.shell(), "Apply");
        assertTrue(robot.node("B").getProfile().getBattery().compareTo(router.getBattery()) < 0);
        robot.undo();
        robot.undo();
        assertArrayEquals(sketch.bytes(), Xmi.write(robot.network()));
    }
}
