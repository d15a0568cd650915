package org.convergecast.editor.document;

import java.util.Objects;
import java.util.function.Supplier;
import org.convergecast.editor.edit.Journal;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.SnapshotTaker;
import org.convergecast.model.wsn.Network;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.tracking.Frame;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/** An open network. It is read in the background and changed only on the UI thread, through its command stack. */
public final class NetworkDocument {
    private final Display display;
    private final History commands;
    private final Storage storage;
    private final ListenerList<Runnable> listeners = new ListenerList<>();
    private final LivePlan livePlan = new LivePlan(this);
    private final SnapshotTaker snapshots = new SnapshotTaker();
    private @Nullable Network network;
    private @Nullable SharedSnapshot snapshot;
    private long changesInSnapshot;
    private @Nullable String failure;
    private ShownPlan annotations = ShownPlan.NONE;
    private Shading shading = Shading.NONE;
    private @Nullable Frame frame;
    private @Nullable ReplayedPeriod replayed;
    private ProposedTree proposal = ProposedTree.NONE;
    private @Nullable ShownPlan proposed;
    private int revision;
    private int shapeRevision;
    private long reshapingsSeen = -1;
    private boolean closed;

    public NetworkDocument(IFile file, History commands, Shell shell) {
        this.commands = commands;
        display = shell.getDisplay();
        storage = new Storage(this, file, shell);
    }

    public void open() {
        commands.onChange(this::edited);
        storage.open();
    }

    public void close() {
        closed = true;
        livePlan.cancel();
        storage.close();
    }

    public IFile file() {
        return storage.file();
    }

    public Storage storage() {
        return storage;
    }

    public History commands() {
        return commands;
    }

    /** Null while the file is being read, and if it cannot be. */
    public @Nullable Network network() {
        return network;
    }

    /** The network, once it has been read, as it stands now. The snapshot may be asked for on any thread. */
    public Supplier<NetworkSnapshot> capture() {
        return snapshots.capture(Objects.requireNonNull(network));
    }

    /** As {@link #capture}, but the same one until the network changes. */
    public SharedSnapshot snapshot() {
        long changes = Journal.of(Objects.requireNonNull(network)).changes();
        SharedSnapshot known = snapshot;
        if (known == null || changes != changesInSnapshot) {
            known = new SharedSnapshot(capture());
            snapshot = known;
            changesInSnapshot = changes;
        }
        return known;
    }

    /** Why the file cannot be read, if it cannot. */
    public @Nullable String failure() {
        return failure;
    }

    /** Goes up whenever the network may have changed, and not when only its annotations have. */
    public int revision() {
        return revision;
    }

    /** As {@link #revision}, but stays through edits that change only figures such as budgets, costs and losses. */
    public int shapeRevision() {
        return shapeRevision;
    }

    public LivePlan livePlan() {
        return livePlan;
    }

    public void shade(Shading shown) {
        shading = shown;
        onUiThread(this::changed);
    }

    /** Shows a step of a tracking run until the next edit, or with null the network's own plan. */
    public void play(@Nullable Frame step) {
        if (step != frame && !closed) {
            frame = step;
            changed();
        }
    }

    /** Shows a period of a replay, or with null the network's own plan. */
    public void replay(@Nullable ReplayedPeriod period) {
        replayed = period;
        onUiThread(this::changed);
    }

    public void propose(ProposedTree tree) {
        proposal = tree;
        SolvedNetwork plan = tree.plan();
        proposed = plan == null ? null : new ShownPlan(plan);
        onUiThread(this::changed);
    }

    /** For the drawing and its header, which preview a proposed tree while all else keeps to the network as it is. */
    public ShownPlan drawnAnnotations() {
        ShownPlan preview = proposed;
        return preview == null ? annotations : preview;
    }

    public ProposedTree proposal() {
        return proposal;
    }

    public ShownPlan annotations() {
        return annotations;
    }

    /** The listener runs after every change to anything above. */
    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    public void removeListener(Runnable listener) {
        listeners.remove(listener);
    }

    /** Runs an action later, once the network has been read. */
    public void whenRead(Runnable action) {
        onUiThread(() -> {
            if (network != null) {
                action.run();
            } else if (failure == null) {
                display.timerExec(50, () -> whenRead(action));
            }
        });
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

    void replace(@Nullable Network read, @Nullable String cause) {
        network = read;
        snapshot = null;
        reshapingsSeen = -1;
        failure = cause;
        commands.flush();
    }

    void edited() {
        revision++;
        proposal = ProposedTree.NONE;
        proposed = null;
        frame = null;
        replayed = null;
        Network shown = network;
        if (shown != null) {
            long reshapings = Journal.of(shown).reshapings();
            shapeRevision += reshapings == reshapingsSeen ? 0 : 1;
            reshapingsSeen = reshapings;
            livePlan.follow(shown);
        }
        storage.recovery().edited();
        changed();
    }

    /** The plan and a step that is being played stay as they are. */
    void saved() {
        commands.markSaved();
        if (livePlan.result().plan() == null) {
            // Solving may have been cancelled, and a save asks for a plan.
            edited();
        } else {
            livePlan.saved();
            storage.recovery().discard();
            changed();
        }
    }

    /** The file has changed or gone, and the edits here are kept. */
    void partFromFile() {
        commands.forgetSavedState();
        livePlan.forgetSaved();
        storage.recovery().edited();
        changed();
    }

    /** Works out the annotations again, and has everything that shows them refresh. */
    public void changed() {
        annotations = network == null
                ? ShownPlan.NONE
                : new ShownPlan(livePlan.result(), livePlan.isStale(), shading, frame, replayed);
        listeners.forEach(Runnable::run);
    }
}
