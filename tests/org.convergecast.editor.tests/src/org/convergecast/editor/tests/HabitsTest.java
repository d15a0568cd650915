package org.convergecast.editor.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.convergecast.builder.WorkspaceFiles;
import org.convergecast.editor.RetiredViews;
import org.convergecast.editor.views.NestedPlans;
import org.convergecast.editor.views.NodesView;
import org.convergecast.editor.views.ProblemsView;
import org.convergecast.model.Networks;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.wsn.Role;
import org.convergecast.support.Sketch;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.advanced.MPlaceholder;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;

class HabitsTest extends WorkbenchCase {
    @Test
    void aPlanIsListedUnderItsNetworkAndOpensIt() throws CoreException {
        open(Sketch.chain().bytes()).saveAndAwaitPlan();
        IFile network = file("/site/a.wsn");
        IFile plan = WorkspaceFiles.planOf(network);
        Ui.await("the plan is written", plan::exists);
        IFile kept = file("/site/baseline.wsnplan");
        WorkspaceFiles.create(kept, plan.readAllBytes());
        NestedPlans.Filter filter = new NestedPlans.Filter();
        assertFalse(filter.select(null, network.getParent(), plan));
        assertTrue(filter.select(null, network, plan));
        assertTrue(filter.select(null, network.getParent(), kept));
        assertArrayEquals(new Object[] {plan}, new NestedPlans().getChildren(network));

        Ui.page().closeAllEditors(false);
        IDE.openEditor(Ui.page(), plan);
        assertEquals(network, new EditorRobot().editor().document().file());
    }

    @Test
    void problemsOfTheNetworkInFrontComeFirst() throws CoreException {
        Sketch sketch = Sketch.chain();
        sketch.add("Stray", Role.SOURCE, "4");
        open(sketch.bytes());
        WorkspaceFiles.create(file("/Examples/c.wsn"), sketch.bytes());
        WorkspaceFiles.create(file("/site/b.wsn"), sketch.bytes());
        Views.show(ProblemsView.ID);
        Table problems = Views.problems();
        for (String name : List.of("b.wsn", "a.wsn")) {
            IDE.openEditor(Ui.page(), file("/site/" + name));
            Ui.await(
                    name + " comes first, and the example is left out",
                    () -> problems.getItemCount() == 2
                            && problems.getItem(0).getText(1).equals(name));
        }
        IDE.openEditor(Ui.page(), file("/Examples/c.wsn"));
        Ui.await(
                "the example in front is listed",
                () -> problems.getItemCount() == 3
                        && problems.getItem(0).getText(1).equals("c.wsn"));
    }

    @Test
    void problemsAreThoseOfTheNetworkAsItIsDrawn() throws CoreException {
        EditorRobot robot = open(Sketch.chain().bytes());
        Views.show(ProblemsView.ID);
        Table problems = Views.problems();
        robot.add("Sensor", 500, 60);
        Ui.await("the new node is listed", () -> problems.getItemCount() == 1);
        assertTrue(problems.getItem(0).getText().contains("unattached"));
        robot.undo();
        Ui.await("it is no longer listed", () -> problems.getItemCount() == 0);
    }

    @Test
    void theFirstBatteryBringsAverageBudgetsAndALaterOneLeavesTheChoice() throws CoreException {
        Sketch sketch = Sketch.chain();
        Networks.addProfile(sketch.network(), "mote");
        EditorRobot robot = open(sketch.bytes());
        Ui.type(robot.properties(null, "power"), "Battery", "2500");
        assertTrue(NetworkSnapshot.of(robot.network()).hasAverageBudgets());
        Ui.choose(robot.properties(null, "advanced"), "Plan energy for", "the worst case");
        Ui.type(robot.properties(null, "power"), "Battery", "2000");
        assertFalse(NetworkSnapshot.of(robot.network()).hasAverageBudgets());
    }

    @Test
    void aSavedWorkbenchLosesTheViewsThatAreGoneAndKeepsTheOthers() {
        EModelService models = PlatformUI.getWorkbench().getService(EModelService.class);
        MApplication saved = models.createModelElement(MApplication.class);
        MWindow window = models.createModelElement(MWindow.class);
        MPartStack stack = models.createModelElement(MPartStack.class);
        saved.getChildren().add(window);
        window.getChildren().add(stack);
        for (String id : List.of(NodesView.ID, "org.convergecast.editor.tracking")) {
            MPart view = models.createModelElement(MPart.class);
            view.setElementId(id);
            window.getSharedElements().add(view);
            MPlaceholder place = models.createModelElement(MPlaceholder.class);
            place.setElementId(id);
            place.setRef(view);
            stack.getChildren().add(place);
            stack.setSelectedElement(place);
        }
        new RetiredViews().remove(saved, models);
        assertEquals(
                List.of(NodesView.ID),
                stack.getChildren().stream().map(MUIElement::getElementId).toList());
        assertEquals(
                List.of(NodesView.ID),
                window.getSharedElements().stream()
                        .map(MUIElement::getElementId)
                        .toList());
        assertNull(stack.getSelectedElement());
    }
}
