package org.convergecast.editor.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.convergecast.editor.ui.ClipboardText;
import org.convergecast.editor.views.NodesView;
import org.convergecast.model.Field;
import org.convergecast.model.ReliabilityKind;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.WsnPackage;
import org.convergecast.support.Sketch;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.ActionFactory;
import org.junit.jupiter.api.Test;

class NodeTableTest extends WorkbenchCase {
    private static Table table(EditorRobot robot) throws PartInitException {
        robot.awaitPlan();
        Ui.page().showView(NodesView.ID);
        return Ui.all(robot.shell(), Table.class).stream()
                .filter(table -> table.getColumnCount() > 10)
                .findFirst()
                .orElseThrow();
    }

    private static List<String> column(Table table, int index) {
        return Stream.of(table.getItems()).map(item -> item.getText(index)).toList();
    }

    private static void run(ActionFactory action) {
        Ui.page()
                .findView(NodesView.ID)
                .getViewSite()
                .getActionBars()
                .getGlobalActionHandler(action.getId())
                .run();
    }

    @Test
    void itSortsFiltersAndSharesTheSelection() throws CoreException {
        EditorRobot robot = open(Sketch.chain().bytes());
        Table table = table(robot);
        assertEquals(List.of("0", "2", "2"), column(table, 6));
        table.getColumn(0).notifyListeners(SWT.Selection, new Event());
        assertEquals(List.of("A", "B", "S"), column(table, 0));
        robot.select("B");
        assertEquals(1, table.getSelectionIndex());
        table.setSelection(2);
        table.notifyListeners(SWT.Selection, new Event());
        assertEquals(List.of(robot.node("S")), robot.editor().canvas().selected(Node.class));
        Text filter = Ui.all(table.getParent(), Text.class).get(0);
        filter.setText("Sens");
        assertEquals(List.of("A", "B"), column(table, 0));
        filter.setText("");
        open("/site/b.wsn", new Sketch("1").bytes());
        assertEquals(List.of("S"), column(table, 0));
        Ui.page().hideView(Ui.page().findView(NodesView.ID));
    }

    @Test
    void aCellIsEditedAndRowsGoToASpreadsheetAndBack() throws CoreException {
        EditorRobot robot = open(Sketch.chain().bytes());
        Table table = table(robot);
        robot.editor().canvas().select(List.of(robot.node("B")));
        table.notifyListeners(SWT.DefaultSelection, new Event());
        Text cell = Ui.all(table, Text.class).get(0);
        cell.setText("=1+1");
        cell.notifyListeners(SWT.FocusOut, new Event());
        assertEquals(List.of("S", "A", "=1+1"), robot.names());

        table.setFocus();
        run(ActionFactory.COPY);
        String copied = ClipboardText.get();
        assertTrue(
                copied.lines().toList().get(1).startsWith("'=1+1\tsensor\tA\tsensing\t0.5625\t\t2\t3\t0\t5\t"), copied);
        ClipboardText.set(copied.replace("\t3\t0\t5\t", "\t3\t0\t1\t") + "New\trelay\tS\n");
        run(ActionFactory.PASTE);
        assertEquals(List.of("1", "S"), List.of(robot.node("=1+1").getEnergy().toString(), robot.parentOf("New")));

        ClipboardText.set("Name\tWeight\nA\t2\nNew\tmuch\n");
        run(ActionFactory.PASTE);
        robot.awaitHeader("\"New\": Worth of a reading must be a number");
        assertNull(robot.node("A").getWeight());
        Ui.page().hideView(Ui.page().findView(NodesView.ID));
    }

    @Test
    void everyFieldOfANodeOrItsUplinkIsAColumn() throws CoreException {
        List<String> headings = Stream.of(table(open(Sketch.chain().bytes())).getColumns())
                .map(TableColumn::getText)
                .toList();
        assertEquals(
                List.of(Field.LAYOUT_X, Field.LAYOUT_Y),
                Stream.of(
                                Field.of(WsnPackage.Literals.NODE),
                                Field.of(WsnPackage.Literals.LINK),
                                ReliabilityKind.allFields())
                        .flatMap(List::stream)
                        .filter(field -> !headings.contains(field.label()))
                        .toList());
    }

    @Test
    void linksOfEveryKindTravelWithTheirRows() throws CoreException {
        Sketch sketch = new Sketch("9");
        for (ReliabilityKind kind : ReliabilityKind.WITH_VALUES) {
            sketch.source(kind.toString(), "S", "4", 0.5)
                    .node(kind.toString())
                    .getUplink()
                    .setReliability(kind.withLoss(0.25));
        }
        table(open(sketch.bytes())).setFocus();
        run(ActionFactory.COPY);
        EditorRobot other = open("/site/b.wsn", new Sketch("9").bytes());
        table(other).setFocus();
        run(ActionFactory.PASTE);
        for (ReliabilityKind kind : ReliabilityKind.WITH_VALUES) {
            assertTrue(EcoreUtil.equals(
                    kind.withLoss(0.25), other.node(kind.toString()).getUplink().getReliability()));
        }
    }
}
