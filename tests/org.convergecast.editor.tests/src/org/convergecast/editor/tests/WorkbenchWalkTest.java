package org.convergecast.editor.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.convergecast.editor.actions.CanvasCommand;
import org.convergecast.editor.studies.StudiesView;
import org.convergecast.editor.studies.StudyKind;
import org.convergecast.editor.tests.ExpectedNetwork.Row;
import org.convergecast.editor.views.ListedProblem;
import org.convergecast.editor.views.NodesView;
import org.convergecast.editor.views.ProblemsView;
import org.convergecast.model.wsn.Role;
import org.convergecast.support.Sketch;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.ActionFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A seeded walk through two editors and their views, beside a plain record of what each network should hold. */
class WorkbenchWalkTest extends WorkbenchCase {
    private static final int SEEDS = 4;
    private static final int STEPS = 60;
    private static final List<String> VIEWS =
            List.of(IPageLayout.ID_PROP_SHEET, NodesView.ID, ProblemsView.ID, IPageLayout.ID_OUTLINE, StudiesView.ID);
    private static final int MOST_NODES = 8;
    private static final int MARGIN = 40;

    private final Random random = new Random();
    /** The one in front comes first. */
    private final List<ExpectedNetwork> networks = new ArrayList<>();

    private final List<Map.Entry<String, Runnable>> moves = List.of(
            Map.entry("canvas", () -> clickOnCanvas(any(front().rows()))),
            Map.entry("outline", this::clickInOutline),
            Map.entry("row", this::clickRow),
            Map.entry("problem", this::openProblem),
            Map.entry("editor", this::switchEditor),
            Map.entry("view", () -> Views.show(any(VIEWS))),
            Map.entry("tab", this::switchTab),
            Map.entry("form", this::typeBudget),
            Map.entry("cell", this::typeInCell),
            Map.entry("add", this::add),
            Map.entry("delete", this::delete),
            Map.entry("connect", this::connect),
            Map.entry("drag", this::drag),
            Map.entry("study", this::study),
            Map.entry("undo", () -> travel(ActionFactory.UNDO, -1)),
            Map.entry("redo", () -> travel(ActionFactory.REDO, 1)),
            Map.entry("save", this::save),
            Map.entry("restart", this::restart));

    private int typed = 10;

    static LongStream seeds() {
        return LongStream.rangeClosed(1, SEEDS);
    }

    @AfterEach
    void restoreViews() {
        Ui.page().hideView(Ui.page().findView(StudiesView.ID));
        Ui.page().resetPerspective();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void viewsAndPlanAgreeAndAnEditChangesOnlyWhatWasShown(long seed) throws CoreException {
        random.setSeed(seed);
        Ui.page().resetPerspective();
        for (String name : List.of("a", "b")) {
            // The names are the same in both, so that an edit that strays finds a node. The last is a problem.
            Sketch sketch = Sketch.chain().source("C", "S", "6", 0.2);
            sketch.link("B", "S", 0.1);
            sketch.add("D", Role.SOURCE, "7");
            EditorRobot robot = open("/site/" + name + ".wsn", sketch.bytes());
            networks.add(0, new ExpectedNetwork(robot, ExpectedNetwork.rowsOf(sketch.network())));
        }
        List<String> walked = new ArrayList<>();
        while (walked.size() < STEPS) {
            Map.Entry<String, Runnable> move = any(moves);
            walked.add(move.getKey());

            try {
                move.getValue().run();
                Ui.runEvents();
                assertSame(robot().editor(), Ui.page().getActiveEditor());
                for (ExpectedNetwork each : networks) {
                    WalkChecks.checkNetwork(each);
                }
                WalkChecks.checkViews(front());
                assertNothingLogged();
            } catch (AssertionError | Exception e) {
                throw new AssertionError("After " + walked + ": " + e, e);
            }
        }
    }

    private ExpectedNetwork front() {
        return networks.get(0);
    }

    private EditorRobot robot() {
        return front().robot();
    }

    private <T> T any(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    private Row anyButTheSink() {
        return any(front().rows().subList(1, front().rows().size()));
    }

    private void clickOnCanvas(Row row) {
        front().select(row.key());
        robot().select(row.name());
    }

    private void clickInOutline() {
        Row row = any(front().rows());
        front().select(row.key());
        Views.clickInOutline(front().node(row));
    }

    private void clickRow() {
        Row row = any(front().rows());
        front().select(row.key());
        Views.clickRow(front().rows().indexOf(row));
    }

    private void openProblem() {
        Views.show(ProblemsView.ID);
        networks.forEach(WalkChecks::awaitProblems);
        ExpectedNetwork chosen = any(networks);
        Table table = Views.problems();
        List<String> orphans = chosen.rows().stream()
                .skip(1)
                .filter(row -> row.parent().isEmpty())
                .map(Row::key)
                .toList();
        for (int i = 0; i < table.getItemCount(); i++) {
            ListedProblem problem = (ListedProblem) table.getItem(i).getData();
            if (problem.file().equals(chosen.robot().editor().document().file())
                    && orphans.contains(problem.nodeKey())) {
                table.setSelection(i);
                table.notifyListeners(SWT.DefaultSelection, new Event());
                Collections.rotate(networks, networks.indexOf(chosen));
                chosen.select(problem.nodeKey());
                return;
            }
        }
    }

    private void switchEditor() {
        Collections.reverse(networks);
        Ui.page().activate(robot().editor());
    }

    private void switchTab() {
        Views.show(IPageLayout.ID_PROP_SHEET);
        robot().properties(any(
                front().selection().isEmpty()
                        ? List.of("network", "profiles", "advanced")
                        : List.of("node", "energy", "links", "plan")));
    }

    private void typeBudget() {
        Views.show(IPageLayout.ID_PROP_SHEET);
        for (Row row : front().selection()) {
            Ui.type(robot().properties("energy"), "Energy budget", "" + ++typed);
            front().edit(row, old -> old.given("" + typed));
        }
    }

    /** Leaves the cell in one of the ways that keep its text. */
    private void typeInCell() {
        clickRow();
        Text cell = Views.openCell();
        cell.setText("N" + ++typed);
        front().edit(front().selection().get(0), old -> old.named("N" + typed));
        if (random.nextBoolean()) {
            switchEditor();
        } else {
            cell.notifyListeners(SWT.FocusOut, new Event());
        }
    }

    /** Brings every node within the mouse's reach. The handles and spare links of a selection would take a click. */
    private void takeTheMouse() {
        Ui.page().activate(robot().editor());
        robot().viewer().deselectAll();
        front().select("");
        Ui.runEvents();
        robot().editor().canvas().fit();
    }

    private Point freePlace() {
        Rectangle area = robot().viewer().getControl().getBounds();
        List<Point> taken =
                front().rows().stream().map(row -> robot().centre(row.name())).toList();
        return Stream.generate(() -> new Point(
                        MARGIN + (int) (random.nextDouble() * (area.width - 2 * MARGIN)),
                        MARGIN + (int) (random.nextDouble() * (area.height - 2 * MARGIN))))
                .limit(30)
                .max(Comparator.comparingDouble(place ->
                        taken.stream().mapToDouble(place::getDistance).min().orElseThrow()))
                .orElseThrow();
    }

    private void add() {
        int count = front().rows().size();
        if (count < MOST_NODES) {
            takeTheMouse();
            Point place = freePlace();
            robot().add(any(List.of("Sensor", "Relay")), place.x, place.y);
            robot().pickTool("Select");
            // Its name and its budget are the editor's to choose.
            Row added = Row.of(robot().network().getNodes().get(count)).under("");
            front().edit(Stream.concat(front().rows().stream(), Stream.of(added))
                    .toList());
            clickOnCanvas(added);
        }
    }

    private void delete() {
        if (front().rows().size() > 3) {
            Row doomed = anyButTheSink();
            clickOnCanvas(doomed);
            robot().run(CanvasCommand.DELETE);
            front().select("");
            front().edit(front().rows().stream()
                    .filter(row -> !row.equals(doomed))
                    .map(row -> row.parent().equals(doomed.key()) ? row.under("") : row)
                    .toList());
        }
    }

    /** A link that would close a cycle, or that is there already, changes nothing. */
    private void connect() {
        Row child = anyButTheSink();
        Row parent =
                any(front().rows().stream().filter(row -> !row.equals(child)).toList());
        takeTheMouse();
        robot().connect(child.name(), parent.name());
        if (!front().reaches(parent, child) && !child.parent().equals(parent.key())) {
            front().edit(child, old -> old.under(parent.key()));
        }
        clickOnCanvas(child);
    }

    private void drag() {
        Row row = any(front().rows());
        takeTheMouse();
        robot().drag(robot().centre(row.name()), freePlace());
        String now = Row.of(front().node(row)).place();
        assertNotEquals(row.place(), now);
        front().edit(row, old -> old.at(now));
        front().select(row.key());
    }

    /** The next move comes while the study runs, or after it. */
    private void study() {
        try {
            StudiesView.open(Ui.page(), any(List.of(StudyKind.values()))).run();
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
        if (random.nextBoolean()) {
            Ui.await(
                    "the study ends", () -> Ui.label(robot().shell(), "Running").isEmpty());
        }
    }

    private void travel(ActionFactory action, int way) {
        assertEquals(front().travel(way), Views.isEnabled(action), action.getId());
        if (Views.isEnabled(action)) {
            Views.run(action);
        }
    }

    private void save() {
        if (robot().editor().isDirty()) {
            Views.run(ActionFactory.SAVE);
        }
        front().save();
    }

    private void restart() {
        List<EditorRobot> again =
                Restart.of(networks.stream().map(ExpectedNetwork::robot).toList());
        for (int i = 0; i < again.size(); i++) {
            networks.set(i, new ExpectedNetwork(again.get(i), networks.get(i).rows()));
        }
    }
}
