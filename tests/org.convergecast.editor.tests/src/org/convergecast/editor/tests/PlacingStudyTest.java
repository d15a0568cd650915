package org.convergecast.editor.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.convergecast.editor.document.NetworkDocument;
import org.convergecast.editor.edit.ModelCommand;
import org.convergecast.editor.studies.StudiesView;
import org.convergecast.editor.studies.StudyKind;
import org.convergecast.model.Field;
import org.convergecast.model.Networks;
import org.convergecast.model.Product;
import org.convergecast.model.SiteKind;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.Role;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.Verdict;
import org.convergecast.support.Sketch;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class PlacingStudyTest extends WorkbenchCase {
    private static final String TAKE = "Add These";

    @AfterEach
    void closeViews() {
        Ui.page().hideView(Ui.page().findView(StudiesView.ID));
    }

    /** Two end devices 56 m apart. A link of 28 m delivers about 97%, and one of 19 m more than 99.5%. */
    private EditorRobot withoutSink() throws Exception {
        Sketch sketch = new Sketch("unlimited").onAverage();
        SiteKind.INDOORS.applyTo(sketch.network());
        sketch.network().setScale(6);
        sketch.network().getNodes().clear();
        for (int i = 0; i < 2; i++) {
            Node sensor = Networks.addNode(sketch.network(), "AB".substring(i, i + 1), Role.SOURCE);
            sensor.setX(15.0 + 56 * i);
            sensor.setY(10.0);
            sensor.setMaxChildren(0);
        }
        return open(sketch.bytes());
    }

    private static NetworkDocument document(EditorRobot robot) {
        return (NetworkDocument) robot.editor().getAdapter(NetworkDocument.class);
    }

    private static void search(EditorRobot robot) throws Exception {
        StudiesView.open(Ui.page(), StudyKind.PLACING).run();
        Ui.await(
                "a purchase is offered",
                () -> Ui.all(robot.shell(), Button.class).stream()
                        .anyMatch(button -> button.getText().equals(TAKE) && button.getEnabled()));
    }

    @Test
    void sensorsWithoutAGatewayGetAPlanThatIsPreviewedAndIsOneStepOfUndo() throws Exception {
        EditorRobot robot = withoutSink();
        search(robot);
        SolvedNetwork previewed =
                Objects.requireNonNull(document(robot).proposal().plan());
        assertTrue(previewed.information() >= 1.98);
        assertEquals(2, document(robot).proposal().added().size());
        assertFalse(robot.editor().isDirty());

        Ui.press(robot.shell(), TAKE);
        robot.awaitTotal(previewed.information());
        assertEquals(List.of("A", "B", "relay 1", "gateway 1"), robot.names());
        robot.undo();
        assertEquals(List.of("A", "B"), robot.names());
        assertFalse(robot.editor().isDirty());

        Ui.await("the first row is described", () -> saysAsDrawn(robot));
        document(robot).commands().redo();
        Ui.await("the row that was taken is chosen again", () -> !saysAsDrawn(robot));
    }

    /** A share is of both readings, and with a gateway alone each arrives 97% of the time. */
    @Test
    void aRowThatSurvivesNoFailureIsCrossed() throws Exception {
        EditorRobot robot = withoutSink();
        search(robot);
        List<String> failures = Ui.all(robot.shell(), Table.class).stream()
                .filter(table -> table.isVisible()
                        && table.getColumnCount() > 2
                        && table.getColumn(2).getText().equals("Failure"))
                .flatMap(table -> Stream.of(table.getItems()))
                .map(row -> row.getText(2))
                .toList();
        // Each failure loses one of the two readings, but only with a lone relay is that another node's.
        assertEquals(List.of("\u2013", "\u221249%", "\u221250% \u2717", "\u221250%"), failures);
    }

    @Test
    void relaysAreOfTheNetworksProductForThemAndNoPriceIsMadeUp() throws Exception {
        EditorRobot robot = withoutSink();
        search(robot);
        assertEquals("\u2013", chosenPrice(robot));

        Network network = robot.network();
        document(robot).commands().execute(new ModelCommand("Add Products", network, () -> {
            Networks.addProfile(network, "sensor").setMaxChildren(0);
            new Product("router", null, Map.of(Field.PRICE, new BigDecimal(90))).addTo(network);
            Networks.assignKeys(network);
        }));
        search(robot);
        Ui.await(
                "a relay and a gateway at ten times its price",
                () -> chosenPrice(robot).equals("990"));
        Ui.press(robot.shell(), TAKE);
        assertEquals("router", robot.node("relay 1").getProfile().getName());
    }

    private static String chosenPrice(EditorRobot robot) {
        return Ui.all(robot.shell(), Table.class).stream()
                .filter(table -> table.getColumnCount() > 0
                        && table.getColumn(0).getText().equals("Adds"))
                .flatMap(table -> Stream.of(table.getSelection())
                        .flatMap(row -> IntStream.range(0, table.getColumnCount())
                                .filter(column ->
                                        table.getColumn(column).getText().equals("Price"))
                                .mapToObj(row::getText)))
                .findFirst()
                .orElse("");
    }

    @Test
    void theDefaultOfferSurvivesAFailure() throws Exception {
        Sketch sketch = new Sketch("unlimited").onAverage();
        SiteKind.INDOORS.applyTo(sketch.network());
        sketch.node("S").setX(0.0);
        sketch.node("S").setY(0.0);
        Node sensor = Networks.addNode(sketch.network(), "A", Role.SOURCE);
        sensor.setX(80.0);
        sensor.setY(10.0);
        EditorRobot robot = open(sketch.bytes());
        search(robot);
        SolvedNetwork previewed =
                Objects.requireNonNull(document(robot).proposal().plan());
        assertTrue(Verdict.of(previewed).isMet());
        long previewedBackups = robot.backupLines();
        Ui.press(robot.shell(), TAKE);
        assertEquals(
                robot.network().getNodes().stream()
                        .filter(node -> node.getBackup() != null)
                        .count(),
                previewedBackups);
        assertNotNull(robot.node("A").getBackup());
        robot.undo();
        assertNull(robot.node("A").getBackup());
    }

    private static boolean saysAsDrawn(EditorRobot robot) {
        return Ui.all(robot.shell(), Table.class).stream()
                .flatMap(table -> Stream.of(table.getSelection()))
                .anyMatch(row -> row.getText(0).matches("as drawn|before"));
    }

    @Test
    void aSiteFromThePaletteIsOptionalUntilItIsChosen() throws Exception {
        EditorRobot robot = withoutSink();
        robot.add("Gateway site", robot.centre("A").x, robot.centre("A").y + 70);
        robot.add("Gateway site", robot.centre("B").x, robot.centre("B").y + 70);
        assertEquals("possible site", robot.face("site 1").statusText());
        search(robot);
        Ui.press(robot.shell(), TAKE);
        assertEquals("site 1", robot.parentOf("A"));
        assertEquals("site 2", robot.parentOf("B"));
        assertFalse(robot.node("site 1").isOptional());
    }
}
