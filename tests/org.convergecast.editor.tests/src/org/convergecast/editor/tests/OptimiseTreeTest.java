package org.convergecast.editor.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.convergecast.builder.WorkspaceFiles;
import org.convergecast.editor.canvas.NetworkCanvas;
import org.convergecast.editor.document.NetworkDocument;
import org.convergecast.editor.document.ProposedTree;
import org.convergecast.editor.edit.ModelCommand;
import org.convergecast.editor.figures.ProposedLinkFigure;
import org.convergecast.editor.figures.SpareLinkFigure;
import org.convergecast.editor.studies.StudiesView;
import org.convergecast.editor.studies.StudyKind;
import org.convergecast.editor.wizards.ExportWizard;
import org.convergecast.model.Field;
import org.convergecast.model.Networks;
import org.convergecast.model.PowerSupply;
import org.convergecast.model.Radio;
import org.convergecast.model.Tree;
import org.convergecast.model.wsn.Budgeting;
import org.convergecast.model.wsn.Network;
import org.convergecast.presentation.layout.Arrangement;
import org.convergecast.presentation.picture.ColourBy;
import org.convergecast.presentation.picture.Tone;
import org.convergecast.support.Sketch;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptimiseTreeTest extends WorkbenchCase {
    @AfterEach
    void closeViews() {
        Ui.page().hideView(Ui.page().findView(StudiesView.ID));
    }

    /** B delivers 0.995 straight to the sink, and everything by way of A. Now it has a poor link to the sink. */
    private EditorRobot searched() throws Exception {
        return searched(false);
    }

    /** With the shallow tree chosen. */
    private EditorRobot searched(boolean withoutPositions) throws Exception {
        EditorRobot robot = offered(withoutPositions);
        trees(robot).setSelection(1);
        trees(robot).notifyListeners(SWT.Selection, new Event());
        robot.awaitHeader("1.99");
        robot.awaitHeader("Preview. As drawn: 1.1 readings");
        return robot;
    }

    private EditorRobot offered(boolean withoutPositions) throws Exception {
        Sketch sketch = new Sketch("2").source("A", "S", "2", 0).source("B", "S", "1", 0.9);
        sketch.link("B", "S", 0.005);
        sketch.link("B", "A", 0);
        if (withoutPositions) {
            sketch.network().getNodes().forEach(node -> node.setPositionAssumed(true));
            Arrangement.tidy(sketch.network());
        }
        EditorRobot robot = open(sketch.bytes());
        PlatformUI.getWorkbench()
                .getService(IHandlerService.class)
                .executeCommand("org.convergecast.editor.optimiseTree", null);
        Ui.await("a tree is offered", () -> use(robot).getEnabled());
        return robot;
    }

    private static Button use(EditorRobot robot) {
        return Ui.all(robot.shell(), Button.class).stream()
                .filter(button -> button.getText().equals("Use This Tree"))
                .findFirst()
                .orElseThrow();
    }

    private static Table trees(EditorRobot robot) {
        return Ui.all(use(robot).getParent().getParent(), Table.class).get(0);
    }

    private static List<String> names(EditorRobot robot) {
        return Stream.of(trees(robot).getItems()).map(item -> item.getText(0)).toList();
    }

    private static NetworkDocument document(EditorRobot robot) {
        return (NetworkDocument) robot.editor().getAdapter(NetworkDocument.class);
    }

    @Test
    void theTreeThatIsChosenGivesUpNoMoreThanTheTolerance() throws Exception {
        EditorRobot robot = offered(false);
        assertEquals(List.of("As drawn", "Only 1 hop", "Best found"), names(robot));
        use(robot).notifyListeners(SWT.Selection, new Event());
        robot.awaitTotal(2);
    }

    @Test
    void thePresentTreeIsNotListedAgainAsTheCloseOne() throws Exception {
        Sketch sketch = new Sketch("2").source("A", "S", "2", 0).source("B", "S", "1", 0.005);
        sketch.link("B", "A", 0);
        EditorRobot robot = open(sketch.bytes());
        StudiesView.open(Ui.page(), StudyKind.TREE).run();
        Ui.await("a tree is offered", () -> use(robot).getEnabled());
        assertEquals(List.of("As drawn", "Best found"), names(robot));
        use(robot).notifyListeners(SWT.Selection, new Event());
        Ui.await("the best is taken", () -> names(robot).equals(List.of("Before", "As drawn")));
        assertSame(robot.node("A"), Tree.parentOf(robot.node("B")));
    }

    @Test
    void aLongExplanationCannotPushTheButtonOutOfSight() throws Exception {
        EditorRobot robot = offered(false);
        int explanation =
                Ui.label(robot.shell(), "It changes 1 parent").orElseThrow().toDisplay(0, 0).y;
        assertTrue(use(robot).toDisplay(0, 0).y < explanation);
    }

    @Test
    void oneClickTakesATreeAsOneStepOfUndo() throws Exception {
        EditorRobot robot = searched();
        assertFalse(robot.editor().isDirty());
        use(robot).notifyListeners(SWT.Selection, new Event());
        robot.awaitTotal(1.995);
        assertEquals(ProposedTree.NONE, document(robot).proposal());
        assertEquals(List.of("Before", "As drawn", "Best found"), names(robot));
        robot.run(ActionFactory.UNDO.getId());
        assertFalse(robot.editor().isDirty());
        Ui.await("the first tree is the present one again", () -> names(robot).indexOf("As drawn") == 0);
    }

    private static void previewTheDeepTree(EditorRobot robot) {
        trees(robot).setSelection(2);
        trees(robot).notifyListeners(SWT.Selection, new Event());
        robot.awaitHeader("2 of 2 readings");
    }

    @Test
    void anUndoneTreeIsNoLongerShown() throws Exception {
        EditorRobot robot = searched();
        use(robot).notifyListeners(SWT.Selection, new Event());
        robot.awaitTotal(1.995);
        robot.undo();
        Ui.await("the first tree is the present one again", () -> names(robot).indexOf("As drawn") == 0);
        assertEquals(ProposedTree.NONE, document(robot).proposal());
        assertEquals(0, trees(robot).getSelectionIndex());
        robot.awaitTotal(1.1);
        previewTheDeepTree(robot);
    }

    @Test
    void theColoursAreThoseOfThePreviewedTree() throws Exception {
        EditorRobot robot = searched();
        robot.editor().canvas().colourBy(ColourBy.LOSS);
        awaitLoss(robot, "B", 0.995);
        previewTheDeepTree(robot);
        awaitLoss(robot, "A", 2);
        closeViews();
        awaitLoss(robot, "B", 0.1);
    }

    private static void awaitLoss(EditorRobot robot, String name, double readings) {
        Ui.await(name + " would cost " + readings, () -> {
            Tone tone = robot.face(name).tone();
            return tone != null && Math.abs(tone.amount() - readings) < 1e-9;
        });
    }

    @Test
    void theThumbnailShowsThePreviewedTree() throws Exception {
        EditorRobot robot = searched(true);
        Views.show(IPageLayout.ID_OUTLINE);
        previewTheDeepTree(robot);
        byte[] previewed = thumbnail();
        use(robot).notifyListeners(SWT.Selection, new Event());
        robot.awaitHeader("Best plan for this tree");
        robot.awaitPlan();
        assertArrayEquals(thumbnail(), previewed);
    }

    private static byte[] thumbnail() {
        Canvas canvas = Ui.all(Views.outline().getParent(), Canvas.class).get(0);
        Image image = new Image(canvas.getDisplay(), canvas.getSize().x, canvas.getSize().y);
        Event paint = new Event();
        paint.gc = new GC(image);
        canvas.notifyListeners(SWT.Paint, paint);
        paint.gc.dispose();
        byte[] pixels = image.getImageData().data;
        image.dispose();
        return pixels;
    }

    @ParameterizedTest
    @CsvSource({"Use the Previewed, A", "Keep the Tree as Drawn, S"})
    void anExportAsksWhichTreeIsMeant(String answer, String parent, @TempDir Path folder) throws Exception {
        EditorRobot robot = searched();
        previewTheDeepTree(robot);
        Shell wizard = Ui.show(new ExportWizard());
        Ui.type(wizard, "To file", folder.resolve("plan.html").toString());
        Ui.answering(
                "Exported",
                Shell::close,
                () -> Ui.answering(
                        "Previewed Tree", dialog -> Ui.press(dialog, answer), () -> Ui.press(wizard, "Finish")));
        Network saved = WorkspaceFiles.readNetwork(document(robot).file());
        assertEquals(
                parent,
                Networks.nodeNamed(saved, "B").orElseThrow().getUplink().getTo().getName());
        assertEquals(
                parent.equals("A"),
                Files.readString(folder.resolve("plan.html")).contains("2 of 2 readings"));
    }

    @Test
    void withoutPositionsATreeIsPreviewedWhereItWillBeDrawn() throws Exception {
        EditorRobot robot = searched(true);
        assertEquals(robot.centre("A").y, robot.centre("B").y);
        trees(robot).setSelection(2);
        trees(robot).notifyListeners(SWT.Selection, new Event());
        Ui.await("B is under A", () -> robot.centre("B").y > robot.centre("A").y);
        assertFalse(robot.editor().isDirty());
        Point previewed = robot.centre("B");
        use(robot).notifyListeners(SWT.Selection, new Event());
        robot.awaitHeader("Best plan for this tree");
        assertEquals(previewed, robot.centre("B"));
    }

    @Test
    void anotherTreeIsPreviewedUntilTheViewCloses() throws Exception {
        EditorRobot robot = searched();
        trees(robot).setSelection(2);
        trees(robot).notifyListeners(SWT.Selection, new Event());
        assertEquals(
                Map.of(robot.node("B").getKey(), Optional.of(robot.node("A").getKey())),
                document(robot).proposal().changes());
        assertSame(robot.node("S"), Tree.parentOf(robot.node("B")));
        NetworkCanvas canvas = (NetworkCanvas) robot.editor().getAdapter(NetworkCanvas.class);
        IFigure uplink = ((GraphicalEditPart) canvas.viewer()
                        .getEditPartRegistry()
                        .get(robot.node("B").getUplink()))
                .getFigure();
        Ui.await("the new uplink takes the old one's place", () -> !uplink.isVisible() && proposedBeside(uplink) == 1);
        assertTrue(canvas.notice().startsWith("Preview, not yet applied."), canvas.notice());
        robot.select("B");
        assertTrue(uplink.getParent().getChildren().stream().noneMatch(SpareLinkFigure.class::isInstance));
        robot.awaitHeader("2 of 2 readings");
        robot.awaitHeader("Preview. As drawn: 1.1 readings");
        closeViews();
        Ui.await("the old uplink is back", () -> uplink.isVisible() && proposedBeside(uplink) == 0);
        assertEquals(ProposedTree.NONE, document(robot).proposal());
    }

    @Test
    void theLongestLifeStartsFromTheWantedShare() throws Exception {
        Sketch sketch = new Sketch("2").source("A", "S", "2", 0.5);
        sketch.node("A").setEnergy(null);
        new PowerSupply(
                        Radio.CC2420,
                        false,
                        Map.of(
                                Field.BATTERY,
                                BigDecimal.valueOf(2500),
                                Field.PERIOD,
                                BigDecimal.TEN,
                                Field.LIFETIME,
                                BigDecimal.ONE,
                                Field.BUDGETING,
                                Budgeting.AVERAGE))
                .applyTo(sketch.network(), List.of());
        sketch.network().setWantedShare(0.7);
        EditorRobot robot = open(sketch.bytes());
        StudiesView view = StudiesView.open(Ui.page(), StudyKind.TREE);
        Combo goal = Ui.all(robot.shell(), Combo.class).stream()
                .filter(combo -> combo.indexOf("Longest life") >= 0)
                .findFirst()
                .orElseThrow();
        goal.select(goal.indexOf("Longest life"));
        view.run();
        // Two tries at a loss of a half are the fewest that bring 70%.
        Ui.await(
                "the tree is planned for 70%",
                () -> use(robot).getEnabled()
                        && trees(robot).getItem(0).getText(1).equals("75.00%"));
        assertEquals("As drawn", names(robot).get(0));
    }

    @Test
    void aTreeIsNotAppliedOnceItsSpareLinksHaveChanged() throws Exception {
        EditorRobot robot = searched();
        Network network = Objects.requireNonNull(document(robot).network());
        document(robot)
                .commands()
                .execute(new ModelCommand(
                        "Delete", network, () -> network.getLinks().remove(2)));
        use(robot).notifyListeners(SWT.Selection, new Event());
        Ui.await(
                "the study says why",
                () -> Ui.label(robot.shell(), "Links, pins or limits have changed")
                        .isPresent());
        robot.awaitTotal(1.1);
    }

    private static long proposedBeside(IFigure link) {
        List<?> links = link.getParent().getChildren();
        return links.stream().filter(ProposedLinkFigure.class::isInstance).count();
    }

    @Test
    void aWiderToleranceGivesUpTheTreeThatHangsOnOneNode() throws Exception {
        EditorRobot robot = searched();
        Ui.follow(robot.shell(), "More");
        Text tolerance = Ui.all(robot.shell(), Text.class).stream()
                .filter(box -> box.getText().equals("0.1%"))
                .findFirst()
                .orElseThrow();
        tolerance.setText("1%");
        tolerance.notifyListeners(SWT.DefaultSelection, new Event());
        Ui.await("the chain is given up", () -> names(robot).equals(List.of("As drawn", "Best found")));
    }
}
