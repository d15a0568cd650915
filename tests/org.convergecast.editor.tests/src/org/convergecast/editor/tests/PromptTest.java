package org.convergecast.editor.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.convergecast.editor.wizards.ExportWizard;
import org.convergecast.model.BatteryKind;
import org.convergecast.model.Field;
import org.convergecast.model.Networks;
import org.convergecast.support.Sketch;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What dialogs start with, and that they say what they will change. */
class PromptTest extends WorkbenchCase {
    /** Types 1000 into the Battery dialog, and returns its labels. */
    private static List<String> typeBattery(EditorRobot robot) {
        Control tab = robot.properties(null, "power");
        List<String> labels = new ArrayList<>();
        Ui.answering(
                "Battery",
                dialog -> {
                    Ui.all(dialog, Label.class).forEach(label -> labels.add(label.getText()));
                    Ui.all(dialog, Text.class).get(0).insert("1000");
                    Ui.press(dialog, "OK");
                },
                () -> Ui.answering(
                        "Cells",
                        dialog -> Ui.pick(dialog, BatteryKind.ALKALINE_AA.label()),
                        () -> Ui.press(tab, "Battery")));
        assertEquals(1000, robot.network().getProfiles().get(0).getBattery().intValue());
        return labels;
    }

    @Test
    void aBatteryAsksOnlyForWhatTheNetworkLacksAndSaysWhatElseItChanges() throws CoreException {
        Sketch sketch = Sketch.chain();
        Networks.addProfile(sketch.network(), "mote");
        Field.PERIOD.set(sketch.network(), BigDecimal.valueOf(300));
        EditorRobot robot = open(sketch.bytes());
        List<String> labels = typeBattery(robot);
        assertTrue(labels.stream().noneMatch(label -> label.startsWith("Period")), labels.toString());
        assertTrue(labels.contains("Lifetime (years) of the whole network"), labels.toString());
        assertTrue(labels.toString().contains("changes to planning energy for the average"), labels.toString());
        assertEquals(BigDecimal.valueOf(300), Field.PERIOD.get(robot.network()));
        assertTrue(typeBattery(robot).stream().noneMatch(label -> label.contains("whole network")));
    }

    @Test
    void typingReplacesWhatAWizardSuggests() throws CoreException {
        open(Sketch.chain().bytes());
        Shell wizard = Ui.show(new ExportWizard());
        Ui.runEvents();
        Text name = Ui.all(wizard, Text.class).stream()
                .filter(Text::getEditable)
                .findFirst()
                .orElseThrow();
        name.insert("barn");
        String typed = name.getText();
        wizard.close();
        assertEquals("barn", typed);
    }

    @Test
    void anExportStartsInTheFolderOfTheLast(@TempDir Path folder) throws CoreException {
        open(Sketch.chain().bytes());
        Shell first = Ui.show(new ExportWizard());
        Ui.type(first, "To file", folder.resolve("for the client.html").toString());
        Ui.answering("Exported", Shell::close, () -> Ui.press(first, "Finish"));
        Shell second = Ui.show(new ExportWizard());
        String suggested = Ui.after(second, "To file", 1, Text.class).getText();
        second.close();
        assertEquals(folder.resolve("a-plan.html").toString(), suggested);
    }
}
