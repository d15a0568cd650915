package org.convergecast.editor.document;

import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import org.convergecast.builder.OutsideFiles;
import org.convergecast.builder.PlanBuilder;
import org.convergecast.builder.WorkspaceFiles;
import org.convergecast.editor.edit.Journal;
import org.convergecast.editor.ui.AnsweringJob;
import org.convergecast.editor.ui.Background;
import org.convergecast.exchange.FloorPlanCopy;
import org.convergecast.model.io.AtomicFile;
import org.convergecast.model.io.FileException;
import org.convergecast.model.io.Xmi;
import org.convergecast.model.wsn.Network;
import org.convergecast.presentation.layout.Placement;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;

/** Reads and writes a document's file, and sees to it that neither side overwrites the other unasked. */
public final class Storage {
    private final NetworkDocument document;
    private final Shell shell;
    private final FileWatcher watcher;
    private final Recovery recovery;
    private final Job reader = new AnsweringJob("Opening network", monitor -> read(), this::failToRead);
    private final Job refresher = Job.createSystem("Looking at the file", (ICoreRunnable) monitor -> refresh());
    /** The workspace's own polling can take many seconds to notice what another program has done. */
    private final Listener onReturn = event -> refresher.schedule();

    private volatile IFile file;
    private volatile long knownStamp = IResource.NULL_STAMP;
    private boolean busy;

    Storage(NetworkDocument document, IFile file, Shell shell) {
        this.document = document;
        this.file = file;
        this.shell = shell;
        watcher = new FileWatcher(document, this);
        recovery = new Recovery(document, shell);
    }

    IFile file() {
        return file;
    }

    /** A link in the workspace outlives the file that it stands for, but loses its stamp. */
    public boolean isGone() {
        return file.getModificationStamp() == IResource.NULL_STAMP;
    }

    Recovery recovery() {
        return recovery;
    }

    void open() {
        file.getWorkspace().addResourceChangeListener(watcher, IResourceChangeEvent.POST_CHANGE);
        shell.addListener(SWT.Activate, onReturn);
        reader.setPriority(Job.INTERACTIVE);
        reader.schedule();
    }

    void close() {
        file.getWorkspace().removeResourceChangeListener(watcher);
        if (!shell.isDisposed()) {
            shell.removeListener(SWT.Activate, onReturn);
        }
        recovery.discard();
    }

    /** Returns whether the network was saved. Asks before it overwrites what another program has written. */
    public boolean save() {
        Network saved = document.network();
        boolean changedOutside =
                !isGone() && (file.getModificationStamp() != knownStamp || !file.isSynchronized(IResource.DEPTH_ZERO));
        return saved != null
                && (!changedOutside
                        || whileBusy(() -> MessageDialog.openQuestion(
                                shell,
                                "File Changed",
                                file.getName() + " has been changed outside this editor. Overwrite those changes?")))
                && write(monitor -> replace(Xmi.write(saved)));
    }

    private void replace(byte[] content) throws CoreException {
        try {
            WorkspaceFiles.replace(file, content, true);
        } finally {
            // Even a save that fails has touched the file, and must not pass for another program's.
            knownStamp = file.getModificationStamp();
        }
    }

    /** Goes on with the new file. A floor plan's picture is copied along. */
    public boolean saveAs(Path location) {
        Network saved = document.network();
        return saved != null
                && write(monitor -> {
                    if (file.getLocation() != null) {
                        FloorPlanCopy.takeAlong(saved, file.getLocation().toPath(), location);
                    }
                    AtomicFile.write(location, Xmi.write(saved));
                    file = OutsideFiles.adopt(location);
                });
    }

    private boolean write(Background.Work work) {
        boolean done = whileBusy(() -> Background.run(shell, "Cannot Save " + file.getName(), monitor -> {
            work.run(monitor);
            PlanBuilder.stopWaiting();
        }));
        if (done) {
            knownStamp = file.getModificationStamp();
            document.saved();
        }
        return done;
    }

    /** The event loop runs on meanwhile, and must not take our own writing for another program's. */
    private boolean whileBusy(BooleanSupplier action) {
        busy = true;
        try {
            return action.getAsBoolean();
        } finally {
            busy = false;
        }
    }

    private void refresh() throws CoreException {
        if (!file.isSynchronized(IResource.DEPTH_ZERO)) {
            file.refreshLocal(IResource.DEPTH_ZERO, null);
        }
    }

    private void read() throws CoreException {
        refresh();
        long stamp = file.getModificationStamp();
        try {
            Network read = WorkspaceFiles.readNetwork(file);
            Placement.placeMissing(read);
            Journal.of(read);
            document.onUiThread(() -> take(read, null, stamp));
        } catch (FileException e) {
            document.onUiThread(() -> take(null, e.getMessage(), stamp));
        }
    }

    private void failToRead(String how) {
        document.onUiThread(() -> take(null, "Opening " + file.getName() + " " + how, IResource.NULL_STAMP));
    }

    private void take(@Nullable Network read, @Nullable String failure, long stamp) {
        boolean alreadyShown = stamp == knownStamp && document.network() != null;
        if (busy || alreadyShown) {
            return;
        }
        if (document.commands().isDirty() && (read == null || !whileBusy(this::agreesToReload))) {
            document.partFromFile();
            return;
        }
        knownStamp = stamp;
        document.replace(read, failure);
        recovery.offer();
    }

    private boolean agreesToReload() {
        String question = file.getName() + " has been changed outside this editor, and you have unsaved edits.";
        return MessageDialog.open(
                        MessageDialog.QUESTION, shell, "File Changed", question, SWT.NONE, "Keep My Edits", "Reload")
                == 1;
    }

    /** Called at once, so that the next change in the workspace is looked for in the right place. */
    void fileMoved(IFile destination) {
        file = destination;
        document.onUiThread(document::edited);
    }

    void fileChanged() {
        if (isGone() && document.commands().isDirty()) {
            document.partFromFile();
        } else if (isGone()) {
            document.changed();
        } else if (!busy && file.getModificationStamp() != knownStamp) {
            reader.schedule();
        }
    }
}
