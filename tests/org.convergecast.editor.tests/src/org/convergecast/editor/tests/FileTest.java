package org.convergecast.editor.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.convergecast.builder.ProblemMarkers;
import org.convergecast.builder.WorkspaceFiles;
import org.convergecast.editor.NetworkEditor;
import org.convergecast.editor.document.Recovery;
import org.convergecast.model.io.Xmi;
import org.convergecast.support.Sketch;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.resources.mapping.IResourceChangeDescriptionFactory;
import org.eclipse.core.resources.mapping.ResourceChangeValidator;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileTest extends WorkbenchCase {
    @Test
    void aMarkerOpensTheEditorOnItsNode() throws CoreException {
        Sketch sketch = Sketch.chain();
        sketch.node("B").setSense(BigDecimal.TEN);
        open(sketch.bytes()).awaitHeader("Sensor \"B\" cannot pay");
        Ui.await("the build ends", () -> Job.getJobManager().find(ResourcesPlugin.FAMILY_AUTO_BUILD).length == 0);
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
        file("/site/a.wsn").getProject().build(IncrementalProjectBuilder.FULL_BUILD, null);
        robot.awaitPlan();
        assertEquals("unattached", robot.face("Relay 1").statusText());
        robot.undo();
        robot.awaitPlan();
        assertFalse(robot.editor().isDirty());
        assertEquals("up to 2 tries, hears 2, max 2, sensing", robot.annotations("A"));
    }

    @Test
    void aProjectWithoutTheBuilderIsOfferedIt() throws CoreException {
        IFile file = file("/plain/a.wsn");
        file.getProject().create(null);
        file.getProject().open(null);
        file.create(Sketch.chain().bytes(), IResource.NONE, null);
        IDE.openEditor(Ui.page(), file);
        EditorRobot robot = new EditorRobot();
        robot.awaitPlan();
        Ui.all(robot.shell(), org.eclipse.swt.widgets.Link.class).stream()
                .filter(link -> link.getText().contains("Write plans on save"))
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, new Event());
        Ui.await("the plan is written", WorkspaceFiles.planOf(file)::exists);
    }

    @Test
    void aCleanEditorFollowsItsFile() throws CoreException {
        EditorRobot robot = open(Sketch.chain().bytes());
        IFile renamed = file("/site/b.wsn");
        file("/site/a.wsn").move(renamed.getFullPath(), true, null);
        Ui.await("the editor has the new name", () -> robot.editor().getTitle().equals("b.wsn"));
        renamed.setContents(new Sketch("1").source("C", "S", "1", 0.5).bytes(), true, false, null);
        robot.awaitTotal(0.5);
        robot.awaitPlan();
        assertEquals("1 try, hears 0, max 0, sensing", robot.annotations("C"));
        renamed.delete(true, null);
        Ui.await("the editor closes", () -> Ui.page().getEditorReferences().length == 0);
    }

    @Test
    void aFileThatCannotBeReadSaysWhy() throws CoreException {
        EditorRobot robot = open("\n<oops".getBytes(StandardCharsets.UTF_8));
        robot.awaitHeader("a.wsn, line 2: is not well-formed XML");
        robot.editor().doSave(new NullProgressMonitor());
        assertEquals("\n<oops", file("/site/a.wsn").readString());
    }

    @Test
    void aFileOutsideTheWorkspaceIsSolvedAndSavedInPlace(@TempDir Path folder) throws CoreException, IOException {
        Path outside = Files.write(folder.resolve("far.wsn"), Sketch.chain().bytes());
        IDE.openEditor(Ui.page(), outside.toUri(), NetworkEditor.ID, true);
        EditorRobot robot = new EditorRobot();
        robot.add("Relay", 500, 60);
        robot.saveAndAwaitPlan();
        assertTrue(Files.readString(outside).contains("Relay 1"));
        Ui.await("the plan is beside it", () -> Files.exists(folder.resolve("far.wsnplan")));
    }

    @Test
    void anOutsideChangeToAnEditedFileAsks() throws CoreException {
        EditorRobot robot = open(Sketch.chain().bytes());
        robot.add("Relay", 500, 60);
        Runnable change = () ->
                assertDoesNotThrow(() -> file("/site/a.wsn").setContents(new Sketch("1").bytes(), true, false, null));
        Ui.answering("File Changed", dialog -> Ui.press(dialog, "Keep My Edits"), change);
        assertEquals(List.of("S", "A", "B", "Relay 1"), robot.names());
        robot.undo();
        assertTrue(robot.editor().isDirty(), "no undoing leads to what the file now holds");
        Ui.answering("File Changed", dialog -> Ui.press(dialog, "Reload"), change);
        assertEquals(List.of("S"), robot.names());
        assertFalse(robot.editor().isDirty());
    }

    @Test
    void anOutsideFileThatIsDeletedClosesACleanEditorOnly(@TempDir Path folder) throws CoreException, IOException {
        Path outside = Files.write(folder.resolve("far.wsn"), Sketch.chain().bytes());
        IDE.openEditor(Ui.page(), outside.toUri(), NetworkEditor.ID, true);
        EditorRobot robot = new EditorRobot();
        robot.add("Relay", 500, 60);
        Files.delete(outside);
        robot.shell().notifyListeners(SWT.Activate, new Event());
        Ui.await(
                "the loss is noticed",
                () -> Double.isNaN(robot.editor().document().livePlan().change()));
        robot.undo();
        assertTrue(robot.editor().isDirty());
        robot.saveAndAwaitPlan();
        assertArrayEquals(Sketch.chain().bytes(), Files.readAllBytes(outside));

        Files.delete(outside);
        robot.shell().notifyListeners(SWT.Activate, new Event());
        Ui.await("the editor closes", () -> Ui.page().getEditorReferences().length == 0);
    }

    @Test
    void deletingUnsavedEditsIsWarnedOf() throws CoreException {
        EditorRobot robot = open(Sketch.chain().bytes());
        IFile file = file("/site/a.wsn");
        assertTrue(validate(change -> change.delete(file)).isOK());
        robot.add("Relay", 500, 60);
        assertTrue(validate(change -> change.move(file, file("/site/b.wsn").getFullPath()))
                .isOK());
        for (IResource deleted : List.of(file, file.getProject())) {
            assertTrue(validate(change -> change.delete(deleted)).toString().contains("a.wsn has unsaved edits"));
        }
    }

    /** As the explorer does before it changes anything. */
    private static IStatus validate(Consumer<IResourceChangeDescriptionFactory> proposal) {
        IResourceChangeDescriptionFactory change =
                ResourceChangeValidator.getValidator().createDeltaFactory();
        proposal.accept(change);
        return ResourceChangeValidator.getValidator().validateChange(change.getDelta(), null);
    }

    @Test
    void saveAsGoesOnWithTheNewFile(@TempDir Path folder) throws CoreException, IOException {
        EditorRobot robot = open(Sketch.chain().bytes());
        robot.add("Relay", 500, 60);
        assertTrue(robot.editor().document().storage().saveAs(folder.resolve("copy.wsn")));
        assertEquals("copy.wsn", robot.editor().getTitle());
        assertFalse(robot.editor().isDirty());
        assertTrue(Files.readString(folder.resolve("copy.wsn")).contains("Relay 1"));
        assertArrayEquals(Sketch.chain().bytes(), file("/site/a.wsn").readAllBytes());
    }

    @Test
    void aSaveKeepsTheLocalHistory() throws CoreException, IOException {
        EditorRobot robot = open(Sketch.chain().bytes());
        robot.add("Relay", 500, 60);
        robot.saveAndAwaitPlan();
        try (InputStream earlier = file("/site/a.wsn").getHistory(null)[0].getContents()) {
            assertArrayEquals(Sketch.chain().bytes(), earlier.readAllBytes());
        }
    }

    @Test
    void unsavedEditsAreCopiedAndOfferedAgain() throws CoreException, IOException {
        open(Sketch.chain().bytes()).add("Relay", 500, 60);
        Path copy = Recovery.copyOf(file("/site/a.wsn"));
        Ui.await("there is a recovery copy", () -> Files.exists(copy));
        byte[] left = Files.readAllBytes(copy);
        Ui.page().closeAllEditors(false);
        Ui.await("closing discards it", () -> !Files.exists(copy));

        Files.write(copy, left);
        assertEquals(List.of(file("/site/a.wsn")), Recovery.interrupted());
        Ui.answering(
                "Unsaved Edits",
                dialog -> Ui.press(dialog, "Restore"),
                () -> assertDoesNotThrow(() -> IDE.openEditor(Ui.page(), file("/site/a.wsn"))));
        EditorRobot robot = new EditorRobot();
        assertArrayEquals(left, Xmi.write(robot.network()));
        robot.undo();
        assertArrayEquals(Sketch.chain().bytes(), Xmi.write(robot.network()));
    }
}
