package org.convergecast.editor.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.convergecast.builder.ProblemMarkers;
import org.convergecast.editor.NetworkEditor;
import org.convergecast.model.wsn.Plan;
import org.convergecast.support.Sketch;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileTest extends WorkbenchCase {
    @Test
    void aMarkerOpensTheEditorOnItsNode() throws CoreException {
        Sketch sketch = Sketch.chain();
        sketch.node("B").setSense(BigDecimal.TEN);
        open(sketch.bytes()).awaitHeader("Source \"B\" cannot pay");
        Ui.page().closeAllEditors(false);
        IDE.openEditor(Ui.page(), file("/site/a.wsn").findMarkers(ProblemMarkers.TYPE, false, IResource.DEPTH_ZERO)[0]);
        EditorRobot robot = new EditorRobot();
        assertEquals(List.of(robot.part(robot.node("B"))), robot.viewer().getSelectedEditParts());
    }

    @Test
    void aBuildCostsNeitherEditsNorUndo() throws CoreException {
        EditorRobot robot = open(Sketch.chain().bytes());
        robot.awaitPlan();
        robot.add("Relay", 500, 60);
        Plan before = robot.editor().document().annotations().plan();
        file("/site/a.wsn").getProject().build(IncrementalProjectBuilder.FULL_BUILD, null);
        Ui.await(
                "the new plan is read",
                () -> robot.editor().document().annotations().plan() != before);
        assertEquals("not solved", robot.face("Relay 1").statusText());
        robot.run(ActionFactory.UNDO.getId());
        assertFalse(robot.editor().isDirty());
        assertEquals("tx 2, rx 2/2, sensing", robot.annotations("A"));
    }

    @Test
    void aProjectWithoutTheBuilderIsOfferedIt() throws CoreException {
        IFile file = file("/plain/a.wsn");
        file.getProject().create(null);
        file.getProject().open(null);
        file.create(Sketch.chain().bytes(), IResource.NONE, null);
        IDE.openEditor(Ui.page(), file);
        EditorRobot robot = new EditorRobot();
        Ui.after(robot.shell(), "This project's networks are not solved", 1, Control.class)
                .notifyListeners(SWT.Selection, new Event());
        robot.awaitHeader("Total information 1.312500");
    }

    @Test
    void aCleanEditorFollowsItsFile() throws CoreException {
        EditorRobot robot = open(Sketch.chain().bytes());
        IFile renamed = file("/site/b.wsn");
        file("/site/a.wsn").move(renamed.getFullPath(), true, null);
        Ui.await("the editor has the new name", () -> robot.editor().getTitle().equals("b.wsn"));
        renamed.setContents(new Sketch("1").source("C", "S", "1", 0.5).bytes(), true, false, null);
        robot.awaitHeader("Total information 0.500000");
        robot.awaitPlan();
        assertEquals("tx 1, rx 0/0, sensing", robot.annotations("C"));
        renamed.delete(true, null);
        Ui.await("the editor closes", () -> Ui.page().getEditorReferences().length == 0);
    }

    @Test
    void aFileThatCannotBeReadSaysWhy() throws CoreException {
        EditorRobot robot = open("\n<oops".getBytes(StandardCharsets.UTF_8));
        robot.awaitHeader("a.wsn, line 2: is not well-formed XML");
        assertFalse(robot.editor().isDirty());
    }

    @Test
    void aFileOutsideTheWorkspaceIsSolvedAndSavedInPlace(@TempDir Path folder) throws CoreException, IOException {
        Path outside = Files.write(folder.resolve("far.wsn"), Sketch.chain().bytes());
        IDE.openEditor(Ui.page(), outside.toUri(), NetworkEditor.ID, true);
        EditorRobot robot = new EditorRobot();
        robot.add("Relay", 500, 60);
        robot.saveAndAwaitPlan();
        assertTrue(Files.readString(outside).contains("Relay 1"));
    }
}
