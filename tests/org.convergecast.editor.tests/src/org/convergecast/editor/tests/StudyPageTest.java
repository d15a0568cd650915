package org.convergecast.editor.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.convergecast.editor.edit.ModelCommand;
import org.convergecast.editor.studies.StudiesView;
import org.convergecast.editor.studies.StudyKind;
import org.convergecast.support.Sketch;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What the pages of all studies have in common. */
class StudyPageTest extends WorkbenchCase {
    @AfterEach
    void closeView() {
        Ui.page().hideView(Ui.page().findView(StudiesView.ID));
    }

    private static Button button(EditorRobot robot, String text) {
        return Ui.all(robot.shell(), Button.class).stream()
                .filter(button -> button.getText().equals(text))
                .findFirst()
                .orElseThrow();
    }

    private static Sketch withTwoWays() {
        Sketch sketch = new Sketch("2").source("A", "S", "2", 0).source("B", "S", "1", 0.9);
        sketch.link("B", "S", 0.005);
        sketch.link("B", "A", 0);
        return sketch;
    }

    @Test
    void aRunShowsNothingOfAnotherNetwork() throws CoreException {
        EditorRobot robot = open(withTwoWays().bytes());
        StudiesView view = StudiesView.open(Ui.page(), StudyKind.TREE);
        view.run();
        Button use = button(robot, "Use This Tree");
        Ui.await("a tree is offered", use::getEnabled);
        Composite page = use.getParent().getParent();
        Table trees = Ui.all(page, Table.class).get(0);
        assertTrue(
                trees.getClientArea().height >= trees.getItemCount() * trees.getItemHeight(), "every row is in sight");
        assertEquals(0, trees.getTopIndex());

        open("/site/b.wsn", Sketch.chain().bytes());
        view.run();
        assertEquals(List.of(), Ui.all(page, Table.class));
        assertTrue(Ui.label(page, "It changes").isEmpty());
        Ui.await(
                "the new network has its table",
                () -> !Ui.all(page, Table.class).isEmpty());
    }

    @Test
    void theWantedShareFollowsTheNetworkUntilAnotherIsTyped() throws CoreException {
        Sketch sketch = new Sketch("unlimited").source("A", "S", "9", 0.5);
        sketch.network().setWantedShare(0.7);
        EditorRobot robot = open(sketch.bytes());
        StudiesView view = StudiesView.open(Ui.page(), StudyKind.SIZING);
        Composite page = button(robot, "Apply").getParent().getParent();
        view.run();
        // Each try halves what is lost.
        robot.awaitHeader("The least budget for every node is 2,");
        want(robot, 0.9);
        view.run();
        robot.awaitHeader("The least budget for every node is 4,");
        Ui.type(page, "Wanted share", "80%");
        want(robot, 0.4);
        view.run();
        robot.awaitHeader("The least budget for every node is 3,");
    }

    private static void want(EditorRobot robot, double share) {
        robot.editor()
                .document()
                .commands()
                .execute(new ModelCommand(
                        "Want", robot.network(), () -> robot.network().setWantedShare(share)));
    }

    @Test
    void aShareOutOfReachNamesTheNodeToBlameAndOffersNothing() throws CoreException {
        EditorRobot robot = open(new Sketch("2")
                .source("A", "S", "2", 0)
                .source("B", "S", "2", 1)
                .bytes());
        StudiesView.open(Ui.page(), StudyKind.SIZING).run();
        robot.awaitHeader("No budget is enough: at most 50.00% of the readings can arrive.");
        Button apply = button(robot, "Apply");
        assertFalse(apply.getEnabled());
        assertEquals(
                "B",
                Ui.all(apply.getParent().getParent(), Table.class)
                        .get(0)
                        .getItem(0)
                        .getText(0));
    }
}
