package org.convergecast.editor.studies;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.convergecast.builder.MonitorProgress;
import org.convergecast.editor.canvas.NetworkCanvas;
import org.convergecast.editor.document.LivePlan;
import org.convergecast.editor.document.NetworkDocument;
import org.convergecast.editor.ui.AnsweringJob;
import org.convergecast.model.io.FileException;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.value.BadValueException;
import org.convergecast.model.wsn.Node;
import org.convergecast.planning.PlanningException;
import org.convergecast.solver.Progress;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;

/**
 * Runs one study in the background, on a snapshot of the network being edited, unsaved edits included, and says when
 * the result no longer matches that network.
 */
final class StudyRunner {
    /** What a result is of. */
    private record Studied(NetworkDocument document, NetworkSnapshot network, String digest) {}

    private static final int NEVER = -1;
    private static final int PROGRESS_MILLISECONDS = 1000;

    private final StudyKind kind;
    private final Composite body;
    private final Supplier<@Nullable NetworkCanvas> edited;
    private final Runnable onStartOrEnd;
    private final Paragraph status;
    private final StudyPage page;
    private final Study study;
    private @Nullable Studied studied;
    private @Nullable Job job;
    private @Nullable NetworkDocument startedOn;
    private int startedAt = NEVER;
    private int appliedAt = NEVER;
    private boolean inSight;
    private boolean live;

    StudyRunner(Composite parent, StudyKind kind, Supplier<@Nullable NetworkCanvas> edited, Runnable onStartOrEnd) {
        this.onStartOrEnd = onStartOrEnd;
        this.kind = kind;
        this.edited = edited;
        body = ScrollingColumn.create(parent);
        Composite settings = StudyPage.row(body);
        status = new Paragraph(body);
        page = new StudyPage(settings, body, this);
        study = kind.create(page);
        body.addDisposeListener(event -> {
            cancel();
            setInSight(false);
        });
    }

    Composite control() {
        return body.getParent();
    }

    /** Whether its result, or the one on its way, is of the network being edited as that now stands. */
    boolean answersForEdited() {
        Studied last = studied;
        NetworkDocument document = editedDocument();
        return job != null
                ? document != null && document == startedOn && document.revision() == startedAt
                : last != null && isCurrent(last);
    }

    private @Nullable NetworkDocument editedDocument() {
        NetworkCanvas canvas = edited.get();
        return canvas == null ? null : canvas.document();
    }

    private boolean isCurrent(Studied last) {
        LivePlan.Digests digests = last.document().livePlan().digests();
        return study.followsEdits()
                || last.document() == editedDocument()
                        && digests != null
                        && study.digest(digests).equals(last.digest());
    }

    void setInSight(boolean shown) {
        inSight = shown;
        updateLive();
    }

    private void updateLive() {
        Studied last = studied;
        if (live != (inSight && last != null && isCurrent(last))) {
            live = !live;
            study.setLive(live);
        }
    }

    /** The network being edited has changed, or is another one. */
    void networkChanged() {
        updateLive();
        Studied last = studied;
        if (job != null || last == null || study.followsEdits()) {
            return;
        }
        NetworkDocument document = last.document();
        String results = "Results for " + document.file().getName();
        if (document != editedDocument()) {
            status.show(results + ", which is not the network being edited.");
        } else if (document.revision() == appliedAt) {
            status.show("Applied. Undo takes it back.");
        } else if (document.network() == null || document.livePlan().digests() != null) {
            status.show(isCurrent(last) ? "" : results + ", which has changed since. Run again.");
        }
    }

    void selectionChanged() {
        Studied last = studied;
        NetworkCanvas canvas = edited.get();
        if (last != null && canvas != null && canvas.document() == last.document()) {
            page.result()
                    .markNodes(canvas.selected(Node.class).stream()
                            .map(Node::getName)
                            .collect(Collectors.toSet()));
        }
    }

    /** The result is now in the network, which is no reason to ask for another run. */
    void applied() {
        NetworkDocument document = editedDocument();
        appliedAt = document == null ? NEVER : document.revision();
        networkChanged();
    }

    boolean isRunning() {
        return job != null;
    }

    /** A search ends with the best so far, and any other study with nothing. */
    void stop() {
        if (job != null) {
            job.cancel();
        }
    }

    void select(String name) {

        Studied last = studied;
        NetworkCanvas canvas = edited.get();
        if (last != null && canvas != null && canvas.document() == last.document()) {
            last.network().nodes().stream()
                    .filter(node -> node.name().equals(name))
                    .findFirst()
                    .ifPresent(node -> canvas.reveal(node.key()));
        }
    }

    void run() {
        NetworkDocument document = editedDocument();
        cancel();
        if (document == null || document.network() == null) {
            status.show("Open a network first.");
            return;
        }
        Studied last = studied;
        if (last != null && !isCurrent(last)) {
            // It would pass for the answer on its way.
            studied = null;
            updateLive();
            page.clear();
        }
        try {
            start(study.prepare(document), document, document.capture());
        } catch (BadValueException e) {
            fail(e.getMessage());
            onStartOrEnd.run();
        }
    }

    private void fail(String cause) {
        Studied last = studied;
        status.show(
                last == null
                        ? cause
                        : cause + " Below is the last run, of "
                                + last.document().file().getName() + ".");
    }

    private void start(Study.Work work, NetworkDocument document, Supplier<NetworkSnapshot> captured) {
        Display display = body.getDisplay();
        CompletableFuture<Runnable> ending = new CompletableFuture<>();
        AtomicInteger reached = new AtomicInteger();
        Job started = new AnsweringJob(
                kind.title() + ": " + document.file().getName(),
                monitor -> ending.complete(
                        workOut(work, document, captured.get(), noting(new MonitorProgress(monitor), reached))),
                how -> ending.complete(() -> fail("The study " + how)));
        ending.thenAccept(show -> finish(display, started, show));
        job = started;
        startedOn = document;
        startedAt = document.revision();
        showProgress(started, reached);
        started.schedule();
        onStartOrEnd.run();
    }

    private static Progress noting(Progress progress, AtomicInteger percent) {
        return fraction -> {
            progress.reached(fraction);
            percent.accumulateAndGet((int) (100 * fraction), Math::max);
        };
    }

    /** Goes on until the job ends or another takes its place. */
    private void showProgress(Job running, AtomicInteger percent) {
        if (job == running) {
            status.show("Running\u2026" + (percent.get() > 0 ? " " + percent + "%" : "")
                    + (studied == null ? "" : " (below is the last run)"));
            body.getDisplay().timerExec(PROGRESS_MILLISECONDS, () -> showProgress(running, percent));
        }
    }

    /** Returns what shows the result, or why there is none. */
    private Runnable workOut(Study.Work work, NetworkDocument document, NetworkSnapshot network, Progress progress) {
        try {
            Studied subject = new Studied(document, network, study.digest(LivePlan.Digests.of(network)));
            Runnable show = work.run(network, progress);
            return () -> succeed(subject, show);
        } catch (PlanningException e) {
            return () -> fail(document.file().getName() + ": " + e.getMessage());
        } catch (BadValueException | FileException e) {
            return () -> fail(e.getMessage());
        }
    }

    private void succeed(Studied subject, Runnable show) {
        studied = null;
        appliedAt = NEVER;
        updateLive();
        // Stays only if showing the result throws.
        status.show("The result cannot be shown.");
        show.run();
        status.show("");
        studied = subject;
        selectionChanged();
        networkChanged();
    }

    private void finish(Display display, Job finished, Runnable ending) {
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                if (job == finished) {
                    job = null;
                    onStartOrEnd.run();
                    ending.run();
                }
            });
        }
    }

    private void cancel() {
        stop();
        job = null;
    }
}
