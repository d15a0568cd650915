package org.convergecast.editor.document;

import org.convergecast.builder.WorkspaceFiles;
import org.convergecast.editor.ui.Background;
import org.convergecast.model.io.FileException;
import org.convergecast.model.io.Xmi;
import org.convergecast.model.wsn.Network;
import org.convergecast.planning.layout.Placement;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/**
 * An open network. It is read in the background and changed only on the UI thread, through its command stack. A build
 * brings it new annotations and touches neither the network nor the stack.
 */
public final class NetworkDocument {
    private final Display display;
    private final History commands;
    private final ListenerList<Runnable> listeners = new ListenerList<>();
    private final Comparison comparison = new Comparison(this);
    private final FileWatcher watcher = new FileWatcher(this);
    private final Job networkReader = Job.create("Opening network", (ICoreRunnable) monitor -> readNetwork());
    private final Job resultReader =
            Job.createSystem("Reading plan", (ICoreRunnable) monitor -> showResults(BuildResults.read(file())));

    private volatile IFile file;
    private volatile long knownStamp = IResource.NULL_STAMP;
    private @Nullable Network network;
    private @Nullable String failure;
    private BuildResults results = BuildResults.NONE;
    private Annotations annotations = Annotations.NONE;
    private Shading shading = Shading.NONE;
    private boolean saving;
    private boolean closed;

    public NetworkDocument(IFile file, History commands, Display display) {
        this.file = file;
        this.commands = commands;
        this.display = display;
    }

    public void open() {
        commands.addCommandStackListener(event -> changed());
        file.getWorkspace().addResourceChangeListener(watcher, IResourceChangeEvent.POST_CHANGE);
        networkReader.schedule();
        readResults();
    }

    public void close() {
        closed = true;
        comparison.cancel();
        file.getWorkspace().removeResourceChangeListener(watcher);
    }

    public IFile file() {
        return file;
    }

    public History commands() {
        return commands;
    }

    /** Null while the file is being read, and if it cannot be. */
    public @Nullable Network network() {
        return network;
    }

    /** Why the file cannot be read, if it cannot. */
    public @Nullable String failure() {
        return failure;
    }

    public BuildResults results() {
        return results;
    }

    public Comparison comparison() {
        return comparison;
    }

    public void shade(Shading shown) {
        shading = shown;
        onUiThread(this::changed);
    }

    public Annotations annotations() {
        return annotations;
    }

    /** The listener runs after every change to anything above. */
    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    public void removeListener(Runnable listener) {
        listeners.remove(listener);
    }

    /** Returns whether the network was saved. Asks before it overwrites what another program has written. */
    public boolean save(Shell shell) {
        Network saved = network;
        boolean changedOutside = file.exists()
                && (file.getModificationStamp() != knownStamp || !file.isSynchronized(IResource.DEPTH_ZERO));
        if (saved == null
                || changedOutside
                        && !MessageDialog.openQuestion(
                                shell,
                                "File changed",
                                file.getName() + " has been changed outside this editor. Overwrite those changes?")) {
            return false;
        }
        saving = true;
        boolean done = Background.run(shell, "Cannot save " + file.getName(), monitor -> write(saved, monitor));
        saving = false;
        if (done) {
            commands.markSaveLocation();
        }
        return done;
    }

    private void write(Network saved, IProgressMonitor monitor) throws CoreException {
        file.refreshLocal(IResource.DEPTH_ZERO, null);
        if (file.exists()) {
            file.setContents(Xmi.write(saved), true, true, monitor);
        } else {
            WorkspaceFiles.create(file, Xmi.write(saved));
        }
        knownStamp = file.getModificationStamp();
    }

    private void readNetwork() throws CoreException {
        if (!file.isSynchronized(IResource.DEPTH_ZERO)) {
            file.refreshLocal(IResource.DEPTH_ZERO, null);
        }
        long stamp = file.getModificationStamp();
        try {
            Network read = WorkspaceFiles.readNetwork(file);
            Placement.placeMissing(read);
            onUiThread(() -> replaceNetwork(read, null, stamp));
        } catch (FileException e) {
            onUiThread(() -> replaceNetwork(null, e.getMessage(), stamp));
        }
    }

    private void replaceNetwork(@Nullable Network read, @Nullable String cause, long stamp) {
        boolean alreadyShown = stamp == knownStamp && network != null;
        if (!commands.isDirty() && !alreadyShown) {
            network = read;
            failure = cause;
            knownStamp = stamp;
            commands.flush();
        }
    }

    void readResults() {
        resultReader.schedule();
    }

    private void showResults(BuildResults read) {
        onUiThread(() -> {
            results = read;
            changed();
        });
    }

    /** Called at once, so that the next change in the workspace is looked for in the right place. */
    void fileMoved(IFile destination) {
        file = destination;
        onUiThread(this::changed);
    }

    void fileChanged() {
        if (!file.exists()) {
            changed();
        } else if (!saving && file.getModificationStamp() != knownStamp) {
            networkReader.schedule();
        }
    }

    /** Runs an action later, unless the document has been closed by then. */
    public void onUiThread(Runnable action) {
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                if (!closed) {
                    action.run();
                }
            });
        }
    }

    void changed() {
        Network shown = network;
        if (shown != null) {
            comparison.follow(shown);
        }
        annotations =
                new Annotations(shown, comparison.isOn() ? comparison.result().plan() : results.plan(), shading);
        listeners.forEach(Runnable::run);
    }
}
