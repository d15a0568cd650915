package org.convergecast.editor.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.convergecast.builder.WorkspaceFiles;
import org.convergecast.editor.actions.CanvasCommand;
import org.convergecast.editor.edit.Edits;
import org.convergecast.editor.studies.StudiesView;
import org.convergecast.editor.views.NodesView;
import org.convergecast.editor.views.ProblemsView;
import org.convergecast.model.io.FileException;
import org.convergecast.model.wsn.Node;
import org.convergecast.support.Sketch;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.actions.ActionFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An edit goes to what it began with, whichever view or editor has come to the front since. */
class StrayEditTest extends WorkbenchCase {
    private static void pressSave(Text text) {
        Event key = new Event();
        key.keyCode = 's';
        key.character = 's' - 0x60;
        key.stateMask = SWT.MOD1;
        text.notifyListeners(SWT.KeyDown, key);
        Ui.runEvents();
    }

    private static List<String> savedNames(String path) throws FileException {
        return WorkspaceFiles.readNetwork(file(path)).getNodes().stream()
                .map(Node::getName)
                .toList();
    }

    @Test
    void theFormFollowsARowThatWasClickedWhileItWasHidden() throws CoreException {
        EditorRobot robot = open(Sketch.chain().bytes());
        robot.properties(robot.node("A"), "energy");
        Views.clickRow(2);
        Views.show(IPageLayout.ID_PROP_SHEET);
        Ui.type(Views.properties(), "Energy budget", "9");
        assertEquals(
                "[3, 4, 9]",
                robot.network().getNodes().stream()
                        .map(Node::getEnergy)
                        .toList()
                        .toString());
    }

    @Test
    void theTabsNameWhatTheyEdit() throws CoreException {
        EditorRobot robot = open(Sketch.chain().bytes());
        robot.properties(null, "power");
        assertEquals("Network a.wsn", Views.propertiesTitle());
        robot.properties(robot.node("A").getUplink(), "link");
        assertEquals("Link from A to S in a.wsn", Views.propertiesTitle());
        Ui.type(robot.properties(robot.node("B"), "node"), "Name", "R&D");
        assertEquals("Node R&&D in a.wsn", Views.propertiesTitle());
        robot.select("S", "A");
        assertEquals("2 nodes in a.wsn: S, A", Views.propertiesTitle());
    }

    @Test
    void aFirstClickInTheOutlineShowsItsNode() throws CoreException {
        EditorRobot robot = open(Sketch.chain().bytes());
        Views.clickInOutline(robot.node("B"));
        assertEquals(
                "B", Ui.after(robot.properties("node"), "Name", 1, Text.class).getText());
    }

    @Test
    void anOpenCellGoesToItsOwnNetwork() throws CoreException {
        EditorRobot other = open("/site/b.wsn", new Sketch("1").bytes());
        EditorRobot robot = open(Sketch.chain().bytes());
        Views.clickRow(2);
        Views.openCell().setText("Barn");
        Ui.page().activate(other.editor());
        Ui.runEvents();
        assertEquals(List.of(List.of("S", "A", "Barn"), List.of("S")), List.of(robot.names(), other.names()));
    }

    @Test
    void aCellGoesToItsOwnNodeAmongNamesakes() throws CoreException {
        Sketch sketch = Sketch.chain();
        sketch.node("B").setName("A");
        EditorRobot robot = open(sketch.bytes());
        Views.clickRow(1);
        Text cell = Views.openCell();
        cell.setText("Barn");
        cell.notifyListeners(SWT.FocusOut, new Event());
        assertEquals(List.of("S", "Barn", "A"), robot.names());
    }

    @Test
    void savingTakesWhatIsBeingTypedInACellOrOnTheCanvas() throws CoreException, FileException {
        EditorRobot robot = open(Sketch.chain().bytes());
        Views.clickRow(2);
        Text cell = Views.openCell();
        cell.setText("Barn");
        pressSave(cell);
        assertEquals(List.of("S", "A", "Barn"), savedNames("/site/a.wsn"));

        robot.select("A");
        robot.run(CanvasCommand.RENAME);
        Text name = Ui.all(robot.viewer().getControl(), Text.class).get(0);
        name.setText("Attic");
        pressSave(name);
        assertEquals(List.of("S", "Attic", "Barn"), savedNames("/site/a.wsn"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {NodesView.ID, ProblemsView.ID, StudiesView.ID, IPageLayout.ID_OUTLINE, IPageLayout.ID_PROP_SHEET
            })
    void undoAndRedoAreThoseOfTheNetworkInFront(String view) throws CoreException {
        EditorRobot other = open("/site/b.wsn", Sketch.chain().bytes());
        other.select("A");
        other.run(CanvasCommand.DELETE);
        EditorRobot robot = open(Sketch.chain().bytes());
        robot.select("B");
        robot.run(CanvasCommand.DELETE);
        Views.show(view);
        assertEquals(
                List.of(true, false),
                List.of(Views.isEnabled(ActionFactory.UNDO), Views.isEnabled(ActionFactory.REDO)));
        Views.run(ActionFactory.UNDO);
        assertEquals(
                List.of(false, true),
                List.of(Views.isEnabled(ActionFactory.UNDO), Views.isEnabled(ActionFactory.REDO)));
        assertEquals(List.of(List.of("S", "A", "B"), List.of("S", "B")), List.of(robot.names(), other.names()));
        Ui.page().resetPerspective();
    }

    @Test
    void aTooltipGoesWithItsNode() throws CoreException {
        EditorRobot robot = open(Sketch.chain().bytes());
        robot.awaitPlan();
        // The real pointer, if it lay over the canvas, would send events of its own.
        robot.shell().getDisplay().setCursorLocation(0, 0);
        Ui.await(
                "the pointer has left", () -> !(robot.shell().getDisplay().getCursorControl() instanceof FigureCanvas));
        BooleanSupplier isShown = () -> Stream.of(robot.shell().getShells()).anyMatch(Shell::isVisible);
        Point centre = robot.centre("B");
        Point dropped = centre.getTranslated(10, 0);
        robot.drag(centre, dropped);
        robot.awaitPlan();
        robot.mouse(SWT.MouseHover, dropped, 0);
        assertFalse(isShown.getAsBoolean());
        robot.mouse(SWT.MouseMove, centre, 0);
        robot.mouse(SWT.MouseHover, centre, 0);
        assertTrue(isShown.getAsBoolean());
        robot.editor().document().commands().execute(Edits.delete(List.of(robot.node("B"))));
        Ui.runEvents();
        assertFalse(isShown.getAsBoolean());
    }
}
