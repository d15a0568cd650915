package org.convergecast.editor.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.convergecast.editor.studies.StudiesView;
import org.convergecast.editor.studies.StudyKind;
import org.convergecast.support.Sketch;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class AlternativesStudyTest extends WorkbenchCase {
    @AfterEach
    void closeView() {
        Ui.page().hideView(Ui.page().findView(StudiesView.ID));
    }

    /** One sensor, which delivers 1 - 0.5^tries. */
    private static byte[] trying(int tries) {
        return new Sketch("unlimited").source("A", "S", "" + tries, 0.5).bytes();
    }

    private static void awaitReadings(EditorRobot robot, String... namesAndShares) {
        Ui.await(
                "the table has " + List.of(namesAndShares),
                () -> Ui.all(robot.shell(), Table.class).stream()
                        .filter(table -> table.getItemCount() > 2
                                && table.getItem(2).getText().equals("readings"))
                        .anyMatch(table -> Stream.of(table.getColumns())
                                .filter(column -> !column.getText().isEmpty())
                                .map(column -> heading(table, column))
                                .toList()
                                .equals(List.of(namesAndShares))));
    }

    private static String heading(Table table, TableColumn column) {
        return column.getText() + ": " + table.getItem(2).getText(table.indexOf(column));
    }

    @Test
    void anEditStandsBesideItsSavedFileUntilItIsSaved() throws CoreException {
        open("/Examples/museum.wsn", trying(1)).awaitPlan();
        EditorRobot robot = open(trying(2));
        robot.awaitPlan();
        StudiesView.open(Ui.page(), StudyKind.ALTERNATIVES).run();
        robot.awaitHeader("Choose two or more");

        Ui.type(robot.properties(robot.node("A"), "energy"), "Energy budget", "7");
        awaitReadings(robot, "a as saved: 75.00% \u2717", "a: 99.21% \u2713");
        robot.awaitHeader("Only \"a\" meets all that was asked.");

        robot.saveAndAwaitPlan();
        robot.awaitHeader("Choose two or more");
    }

    @Test
    void theTableFollowsEditorsAsTheyOpenChangeAndClose() throws CoreException {
        EditorRobot first = open(trying(2));
        first.awaitPlan();
        StudiesView.open(Ui.page(), StudyKind.ALTERNATIVES).run();
        first.awaitHeader("There is nothing to compare yet.");

        EditorRobot second = open("/site/b.wsn", trying(3));
        awaitReadings(second, "a: 75.00% \u2717", "b: 87.50% \u2717");
        Ui.type(second.properties(second.node("A"), "energy"), "Energy budget", "4");
        awaitReadings(second, "a: 75.00% \u2717", "b: 93.75% \u2717");

        Ui.page().closeEditor(first.editor(), false);
        awaitReadings(second, "b as saved: 87.50% \u2717", "b: 93.75% \u2717");
    }

    @Test
    void anAlternativeFollowsItsOriginalWhateverItsName() throws CoreException {
        EditorRobot copy = open(trying(2));
        // What New Alternative notes, after a file dialog that no test can answer.
        file("/site/a.wsn").setPersistentProperty(new QualifiedName("org.convergecast.editor", "generation"), "1");
        open("/site/b.wsn", trying(3)).awaitPlan();
        StudiesView.open(Ui.page(), StudyKind.ALTERNATIVES).run();
        awaitReadings(copy, "b: 87.50% \u2717", "a: 75.00% \u2717");
    }

    @Test
    void twoDrawingsStandSideBySideAndJoinAgain() throws CoreException {
        EditorRobot first = open(trying(2));
        EditorRobot second = open("/site/b.wsn", trying(3));
        second.awaitPlan();
        StudiesView.open(Ui.page(), StudyKind.ALTERNATIVES).run();
        int whole = second.viewer().getControl().getSize().x;

        Ui.press(second.shell(), "Side by Side");
        Ui.await(
                "both are drawn",
                () -> first.viewer().getControl().isVisible()
                        && second.viewer().getControl().isVisible());
        assertTrue(first.viewer().getControl().toDisplay(0, 0).x
                < second.viewer().getControl().toDisplay(0, 0).x);
        assertEquals(second.editor(), Ui.page().getActiveEditor());

        Ui.press(second.shell(), "Side by Side");
        Ui.await("one has all the room", () -> second.viewer().getControl().getSize().x == whole);
        assertFalse(first.viewer().getControl().isVisible());
    }
}
