package org.convergecast.editor.studies;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.convergecast.builder.WorkspaceFiles;
import org.convergecast.editor.document.NetworkDocument;
import org.convergecast.editor.ui.NetworkOpener;
import org.convergecast.model.io.FileException;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.wsn.Network;
import org.convergecast.planning.alternatives.Design;
import org.convergecast.presentation.layout.Placement;
import org.convergecast.presentation.text.NameOrder;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;

/** The networks that there are to compare, and which of them the planner wants. */
final class OpenNetworks {
    /** What is compared, once it has been read. Any thread may ask. */
    @FunctionalInterface
    interface Source {
        Design read() throws FileException;
    }

    /**
     * An open network as it stands, or the file of one that has unsaved edits.
     *
     * @param document null where the file is read, as for an editor that has not been shown since the start
     */
    record Entry(
            String name,
            IFile file,
            boolean isSavedState,
            IEditorReference editor,
            @Nullable NetworkDocument document) {
        Source capture() {
            Path location = file.getLocation().toPath();
            NetworkDocument open = document;
            if (open != null) {
                Supplier<NetworkSnapshot> captured = open.capture();
                return () -> new Design(name, location, captured.get());
            }
            return () -> {
                Network read = WorkspaceFiles.readNetwork(file);
                Placement.placeMissing(read);
                return new Design(name, location, NetworkSnapshot.of(read));
            };
        }

        /** Stays equal until what it stands for may have changed. */
        List<Object> state() {
            NetworkDocument open = document;
            return List.of(name, file, open == null ? file.getModificationStamp() : List.of(open, open.revision()));
        }
    }

    private static final QualifiedName GENERATION = new QualifiedName("org.convergecast.editor", "generation");

    private final IWorkbenchPage page;
    private final Map<List<Object>, Boolean> choices = new HashMap<>();

    OpenNetworks(IWorkbenchPage page) {
        this.page = page;
    }

    static @Nullable NetworkDocument document(@Nullable IEditorPart editor) {
        return editor == null ? null : editor.getAdapter(NetworkDocument.class);
    }

    /** Originals before their alternatives, else by name, and each saved file before its edit. */
    List<Entry> all() {
        Map<IFile, IEditorReference> editors = new LinkedHashMap<>();
        for (IEditorReference editor : page.getEditorReferences()) {
            IFile file = file(editor);
            if (file != null && WorkspaceFiles.isNetwork(file) && file.getLocation() != null) {
                editors.putIfAbsent(file, editor);
            }
        }
        List<Path> paths = editors.keySet().stream()
                .map(file -> file.getLocation().toPath())
                .toList();
        Map<String, IFile> named = new TreeMap<>(NameOrder::compare);
        editors.keySet()
                .forEach(file -> named.put(Design.nameAmong(file.getLocation().toPath(), paths), file));
        List<Entry> entries = new ArrayList<>();
        named.forEach((name, file) -> {
            IEditorReference editor = editors.get(file);
            NetworkDocument open = document(editor.getEditor(false));
            if (open != null && editor.isDirty() && !open.storage().isGone()) {
                entries.add(new Entry(name + " as saved", file, true, editor, null));
            }
            entries.add(new Entry(name, file, false, editor, open == null || open.network() == null ? null : open));
        });
        entries.sort(Comparator.comparingInt(entry -> generation(entry.file())));
        return entries;
    }

    /** How many times New Alternative stands between a file and an original. */
    private static int generation(IFile file) {
        try {
            String kept = file.exists() ? file.getPersistentProperty(GENERATION) : null;
            return kept == null ? 0 : Integer.parseInt(kept);
        } catch (CoreException e) {
            ILog.of(OpenNetworks.class).warn("Cannot tell whether a network is an alternative.", e);
            return 0;
        }
    }

    private static @Nullable IFile file(IEditorReference editor) {
        NetworkDocument open = document(editor.getEditor(false));
        try {
            return open != null
                    ? open.file()
                    : editor.getEditorInput() instanceof IFileEditorInput input ? input.getFile() : null;
        } catch (PartInitException e) {
            ILog.of(OpenNetworks.class).warn("An editor cannot say what it shows.", e);
            return null;
        }
    }

    /**
     * Unless the planner has chosen, an example is left out while another network is edited, and a saved file is only
     * set beside an edit that has nothing else to be compared with.
     */
    List<Entry> chosen() {
        NetworkDocument front = document(page.getActiveEditor());
        boolean editsExample = front == null || isExample(front.file());
        List<Entry> all = all();
        List<Entry> open = all.stream()
                .filter(entry -> !entry.isSavedState() && isChosen(entry, editsExample || !isExample(entry.file())))
                .toList();
        return all.stream()
                .filter(entry -> entry.isSavedState()
                        ? isChosen(entry, open.size() == 1 && open.get(0).file().equals(entry.file()))
                        : open.contains(entry))
                .toList();
    }

    private static boolean isExample(IFile file) {
        return file.getProject().getName().equals(NetworkOpener.EXAMPLES);
    }

    /** Sets a copy after its original, even where that is an example. */
    void chooseWithCopy(IFile original, IFile copy) {
        try {
            copy.setPersistentProperty(GENERATION, Integer.toString(generation(original) + 1));
        } catch (CoreException e) {
            ILog.of(OpenNetworks.class).warn("Cannot note that a network is an alternative.", e);
        }
        for (IFile file : List.of(original, copy)) {
            choices.remove(List.of(file, false));
            if (isExample(original) != isExample(copy)) {
                choose(file, false, true);
            }
        }
    }

    private boolean isChosen(Entry entry, boolean byDefault) {
        return choices.getOrDefault(List.of(entry.file(), entry.isSavedState()), byDefault);
    }

    void choose(IFile file, boolean savedState, boolean isWanted) {
        choices.put(List.of(file, savedState), isWanted);
    }
}
