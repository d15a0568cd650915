package org.convergecast.editor.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.convergecast.builder.WorkspaceFiles;
import org.convergecast.editor.wizards.ExportWizard;
import org.convergecast.editor.wizards.ImportWizard;
import org.convergecast.editor.wizards.NewNetworkWizard;
import org.convergecast.export.ExportFormat;
import org.convergecast.model.Field;
import org.convergecast.model.ReliabilityKind;
import org.convergecast.model.Settings;
import org.convergecast.model.io.Xmi;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.wsn.Profile;
import org.convergecast.support.Sketch;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WizardTest extends WorkbenchCase {
    private static final String NO_BOARD = "None: a packet costs 1, as in the paper";

    @TempDir
    private Path folder;

    private static Shell show(IWorkbenchWizard wizard) {
        wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
        WizardDialog dialog = new WizardDialog(Ui.page().getWorkbenchWindow().getShell(), wizard);
        dialog.setBlockOnOpen(false);
        dialog.open();
        return dialog.getShell();
    }

    private static void finish(Shell wizard) {
        Ui.press(wizard, "Finish");
        Ui.await(
                "the wizard closes",
                () -> wizard.isDisposed() && PlatformUI.getWorkbench().getActiveWorkbenchWindow() != null);
    }

    @Test
    void aNewNetworkGetsAProjectThatSolvesIt() {
        Shell wizard = show(new NewNetworkWizard());
        Ui.type(wizard, "Name", "field");
        Ui.choose(wizard, "Board", NO_BOARD);
        Ui.type(wizard, "Energy budget", "2");
        finish(wizard);
        EditorRobot robot = new EditorRobot();
        assertEquals(file("/Networks/field.wsn"), robot.editor().document().file());
        robot.add("Sensor", 400, 250);
        robot.connect("Sensor 1", "Gateway");
        robot.saveAndAwaitPlan();
        assertEquals("up to 2 tries, hears 0, max 0, sensing", robot.annotations("Sensor 1"));
    }

    @Test
    void importReportsWhatItSkippedAndOpensTheNetwork() throws IOException {
        Shell wizard = show(new ImportWizard());
        Ui.type(
                wizard,
                "File",
                Files.writeString(folder.resolve("links.txt"), "1 0 0.5\n1 1 1\n")
                        .toString());
        Ui.type(
                wizard,
                "Nodes or positions",
                Files.writeString(folder.resolve("places.txt"), "0 2 2\n1 9 4\n")
                        .toString());
        Ui.press(wizard, "Next");
        Ui.choose(wizard, "Board", NO_BOARD);
        Ui.type(wizard, "Energy budget", "3");
        Ui.press(wizard, "Next");
        assertTrue(Ui.all(wizard, Text.class).stream()
                .anyMatch(text -> text.getText().contains("links.txt, line 2: skipped")));
        assertTrue(Ui.label(wizard, "links.txt, line 1: \"1, 0, 0.5\" is read as a delivery: \"1\" reaches \"0\" 50%")
                .isPresent());
        finish(wizard);
        EditorRobot robot = new EditorRobot();
        robot.awaitTotal(0.875);
        assertEquals(9, robot.node("1").getX());
    }

    @Test
    void aStopNamesTheWizardsControls() throws IOException {
        Shell wizard = show(new ImportWizard());
        Ui.type(
                wizard,
                "File",
                Files.writeString(folder.resolve("signals.csv"), "from,to,rssi\na,s,-91\n")
                        .toString());
        Ui.press(wizard, "Next");
        Ui.press(wizard, "Next");
        String stop = Ui.label(wizard, "signals.csv").orElseThrow().getText();
        assertTrue(stop.contains("\"Link value\" set to \"the signal strength in dBm\"") && !stop.contains("--"), stop);
        Ui.press(wizard, "Cancel");
    }

    @Test
    void theNameFollowsTheFileUntilItIsTyped() throws IOException {
        Shell wizard = show(new ImportWizard());
        assertEquals("barn", nameAfterChoosing(wizard, "barn.csv"));
        assertEquals("shed", nameAfterChoosing(wizard, "shed.csv"));
        Ui.type(wizard, "Name", "farm");
        assertEquals("farm", nameAfterChoosing(wizard, "loft.csv"));
        Ui.press(wizard, "Cancel");
    }

    private String nameAfterChoosing(Shell wizard, String file) throws IOException {
        if (Ui.label(wizard, "Name").isPresent()) {
            Ui.press(wizard, "< Back");
            Ui.press(wizard, "< Back");
        }
        Ui.type(
                wizard,
                "File",
                Files.writeString(folder.resolve(file), "from,to,loss\na,s,0.1\n")
                        .toString());
        Ui.press(wizard, "Next");
        Ui.press(wizard, "Next");
        return Ui.after(wizard, "Name", 1, Text.class).getText();
    }

    @Test
    void severalFilesGoInOneBoxInAnyOrder() throws IOException {
        Shell wizard = show(new ImportWizard());
        Ui.type(
                wizard,
                "File",
                "\"%s\" \"%s\""
                        .formatted(
                                Files.writeString(folder.resolve("all places.csv"), "id,x,y\ngate,2,2\na,9,4\n"),
                                Files.writeString(
                                        folder.resolve("links.csv"), "from,to,loss\na,gate,0.25\ngate,a,0.25\n")));
        Ui.press(wizard, "Next");
        Ui.press(wizard, "Next");
        assertTrue(notes(wizard).contains("Name another with \"Gateway\"."), notes(wizard));
        assertFalse(notes(wizard).contains("--"), notes(wizard));
        finish(wizard);
        assertEquals(9, new EditorRobot().node("a").getX());
        Ui.await("the properties show", () -> Views.propertiesTitle().contains("all places.wsn"));
    }

    private static String notes(Shell wizard) {
        return Ui.all(wizard, Text.class).stream()
                .filter(text -> !text.getEditable() && (text.getStyle() & SWT.V_SCROLL) != 0)
                .map(Text::getText)
                .collect(Collectors.joining());
    }

    @Test
    void aTableInDoubtIsSettledByTheChoosersAboveItsColumns() throws IOException {
        Shell wizard = show(new ImportWizard());
        Ui.type(
                wizard,
                "File",
                Files.writeString(folder.resolve("links.csv"), "from,to,drop_rate\na,gate,0.25\n")
                        .toString());
        Ui.press(wizard, "Next");
        Ui.choose(wizard, "Board", NO_BOARD);
        Ui.type(wizard, "Energy budget", "1");
        Ui.press(wizard, "Next");
        List<Combo> choosers = Ui.all(wizard, Combo.class).stream()
                .filter(combo -> combo.indexOf("(ignore)") == 0)
                .toList();
        assertEquals(
                List.of("from", "to", "(ignore)"),
                choosers.stream().map(Combo::getText).toList());
        assertTrue(Ui.label(wizard, "drop_rate").isPresent());
        String stop = Ui.label(wizard, "links.csv").orElseThrow().getText();
        assertTrue(stop.endsWith("with the row of choosers.") && !stop.contains("--"), stop);
        choosers.get(2).select(choosers.get(2).indexOf("loss"));
        choosers.get(2).notifyListeners(SWT.Selection, new Event());
        finish(wizard);
        new EditorRobot().awaitTotal(0.75);
    }

    @Test
    void exportSavesFirstAndSaysWhatItWrote() throws CoreException, IOException {
        EditorRobot robot = open(Sketch.chain().bytes());
        Ui.type(robot.properties(robot.node("A"), "node"), "Name", "Barn");
        Shell wizard = show(new ExportWizard());
        Ui.type(wizard, "To file", folder.resolve("out.json").toString());
        Ui.choose(wizard, "Format", ExportFormat.CSV.description());
        Ui.answering(
                "Exported",
                dialog -> {
                    assertTrue(Ui.label(dialog, "Wrote " + folder.resolve("out.csv"))
                            .isPresent());
                    Ui.press(dialog, "Close");
                },
                () -> finish(wizard));
        assertFalse(robot.editor().isDirty());
        assertTrue(Files.readAllLines(folder.resolve("out.csv")).get(2).startsWith("Barn,S,2,2,2,true,sensing"));
    }

    @Test
    void firmwareTakesItsOwnOptionsFillsAFolderAndWarns() throws CoreException, IOException {
        open(Sketch.chain().bytes());
        Shell wizard = show(new ExportWizard());
        Ui.choose(wizard, "Format", ExportFormat.FIRMWARE.description());
        Ui.type(wizard, "To file", folder.resolve("app").toString());
        Ui.type(wizard, "Most tries", "1");
        Ui.press(wizard, "Next");
        Ui.type(wizard, "Channels", "3");
        Ui.answering("Exported with Warnings", dialog -> Ui.press(dialog, "Close"), () -> finish(wizard));
        assertTrue(Files.readAllLines(folder.resolve("app/convergecast-sizes.h"))
                .contains("#define CONVERGECAST_CHANNELS 3"));

        Shell second = show(new ExportWizard());
        Ui.choose(second, "Format", ExportFormat.FIRMWARE.description());
        Ui.type(second, "To file", folder.resolve("again").toString());
        Ui.answering(
                "Exported with Warnings",
                dialog -> {
                    String receipt = Ui.label(dialog, "Wrote").orElseThrow().getText();
                    // One try on each of two links that lose half brings 0.5 + 0.25.
                    assertTrue(receipt.contains("at most 1 try on a link: 0.75 of 2 readings"), receipt);
                    assertTrue(receipt.contains("for 3 channels"), receipt);
                    Ui.press(dialog, "Close");
                },
                () -> finish(second));
        assertTrue(Files.readAllLines(folder.resolve("again/convergecast-sizes.h"))
                .contains("#define CONVERGECAST_CHANNELS 3"));
    }

    @Test
    void aNewNetworkStartsWithABoardAndRealCells() {
        Shell wizard = show(new NewNetworkWizard());
        Ui.type(wizard, "Name", "field");
        Ui.type(wizard, "Wanted share", "95%");
        List<Text> prices = Ui.all(Ui.after(wizard, "Prices", 1, Composite.class), Text.class);
        prices.get(0).setText("45");
        prices.get(1).setText("90");
        prices.get(2).setText("400");
        prices.get(3).setText("EUR");
        finish(wizard);
        EditorRobot robot = new EditorRobot();
        Profile profile = robot.network().getProfiles().get(0);
        assertEquals(
                "[0.95, 45, 400, EUR]",
                List.of(
                                robot.network().getWantedShare(),
                                profile.getPrice().intValue(),
                                robot.node("Gateway").getPrice().intValue(),
                                robot.network().getCurrency())
                        .toString());
        assertEquals(15, profile.getSlotLength().intValue());
        assertEquals(0.03, profile.getSelfDischarge());
        // A CC2420 listens for 2.2 ms at 18.8 mA and 3 V.
        assertEquals(124.08, ((Number) Settings.inForce(profile, Field.IDLE)).doubleValue(), 1e-9);

        robot.add("Relay", 400, 250);
        NodeSnapshot relay = NetworkSnapshot.of(robot.network()).node(1);
        assertEquals(90, relay.price().intValue());
        assertNull(relay.budget());
    }

    private EditorRobot importWithTheUsualPower(String name, String content) throws IOException {
        Shell wizard = show(new ImportWizard());
        Ui.type(wizard, "File", Files.writeString(folder.resolve(name), content).toString());
        Ui.press(wizard, "Next");
        Ui.all(wizard, Combo.class).stream()
                .filter(combo -> combo.getText().contains("alkaline"))
                .forEach(combo -> combo.setText("2000"));
        Ui.type(wizard, "Wanted share", "90%");
        Ui.press(wizard, "Next");
        finish(wizard);
        return new EditorRobot();
    }

    @Test
    void anImportGetsARadioABatteryAndAverageBudgetsWithItsSinkOnMains() throws IOException {
        EditorRobot robot = importWithTheUsualPower("links.txt", "1 0 0.5\n2 1 0.5\n");
        NetworkSnapshot network = NetworkSnapshot.of(robot.network());
        assertTrue(network.hasAverageBudgets());
        assertEquals(0.9, robot.network().getWantedShare());
        assertNull(network.tree().sinks().get(0).budget());
        // 2,000 mAh at 3 V over the 525,960 rounds of five years, less 300 s asleep at 0.023 mA, and less
        // 27.52 ms of sending beacons and 12.104 ms of listening for them.
        double budget = 2000 * 3.6e6 * 3 / 525_960 - 300 * 0.023 * 3 * 1000 - 3 * (17.4 * 27.52 + 18.8 * 12.104);
        assertEquals(budget, network.node(1).budget().doubleValue(), 0.01);
    }

    @Test
    void aFileWithBudgetsOfItsOwnKeepsItsUnits() throws IOException {
        EditorRobot robot = importWithTheUsualPower("nodes.csv", "id,parent,loss,energy\nS,,,2\nA,S,0.5,2\n");
        robot.awaitTotal(0.75);
        assertFalse(NetworkSnapshot.of(robot.network()).hasAverageBudgets());
    }

    @Test
    void newWorkStaysOutOfTheExamples() throws CoreException {
        WorkspaceFiles.create(file("/Examples/a.wsn"), Sketch.chain().bytes());
        IDE.openEditor(Ui.page(), file("/Examples/a.wsn"));
        Shell wizard = show(new NewNetworkWizard());
        Ui.type(wizard, "Name", "mine");
        finish(wizard);
        EditorRobot robot = new EditorRobot();
        assertEquals(file("/Networks/mine.wsn"), robot.editor().document().file());
        assertTrue(NetworkSnapshot.of(robot.network()).hasAverageBudgets());
    }

    @Test
    void importingAgainIsOneStepOfUndo() throws CoreException, IOException {
        byte[] before = Sketch.chain().bytes();
        EditorRobot robot = open(before);
        Shell wizard = show(new ImportWizard());
        Ui.type(
                wizard,
                "File",
                Files.writeString(folder.resolve("links.txt"), "A S 0.9\nC A 0.7\n")
                        .toString());
        Ui.choose(wizard, "Import into", "a.wsn, keeping links that are not measured again");
        Ui.press(wizard, "Next");
        assertFalse(robot.editor().isDirty());
        finish(wizard);
        assertEquals(0.1, ReliabilityKind.lossOf(robot.node("A").getUplink().getReliability()));
        robot.awaitPlan();
        assertEquals("sensing", robot.face("C").statusText());
        robot.run(ActionFactory.UNDO.getId());
        assertArrayEquals(before, Xmi.write(robot.editor().document().network()));
    }
}
