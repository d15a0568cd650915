package org.convergecast.editor.document;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.convergecast.builder.MonitorProgress;
import org.convergecast.editor.ui.AnsweringJob;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.validation.Finding;
import org.convergecast.model.wsn.Algorithm;
import org.convergecast.model.wsn.Network;
import org.convergecast.planning.InputDigest;
import org.convergecast.planning.NodeResult;
import org.convergecast.planning.Outcome;
import org.convergecast.planning.Planner;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.solver.Progress;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Solves the drawing after each edit, on a snapshot and off the UI thread. It saves nothing: that is the builder's job.
 */
public final class LivePlan {
    /** A plan that comes this soon, as a small network's does, is shown with the edit and spares a second refresh. */
    private static final int PATIENCE_MILLISECONDS = 5;

    private static final int MOST_NODES_WAITED_FOR = 500;

    /** The old plan is marked as out of date only after this long, so that it does not flash at every edit. */
    private static final int GRACE_MILLISECONDS = 200;

    /**
     * @param plan null if there is none, and then a finding says why
     * @param optimum the total of the optimal plan, whichever algorithm is shown; NaN if there is none
     * @param rows of the plan, by the keys of their nodes
     * @param digest of what was solved
     */
    public record Result(
            @Nullable SolvedNetwork plan,
            double optimum,
            List<Finding> findings,
            Map<String, NodeResult> rows,
            String digest) {
        static final Result NONE = new Result(null, Double.NaN, List.of(), Map.of(), "");
    }

    /** Of what a plan depends on, and of what a tracking run does. */
    public record Digests(String plan, String tracking) {
        public static Digests of(NetworkSnapshot network) {
            return new Digests(
                    InputDigest.of(network), network.scenario() == null ? "" : InputDigest.forTracking(network));
        }
    }

    private final NetworkDocument document;
    private @Nullable Digests digests;
    private Algorithm algorithm = Algorithm.OPTIMAL;
    private Result result = Result.NONE;
    private double savedOptimum = Double.NaN;
    private @Nullable Job job;
    /** The latest job for a drawing that is the saved one. */
    private @Nullable Job savedJob;

    /** Whether a drag has gone on since the running job began. */
    private boolean isBehind;

    LivePlan(NetworkDocument document) {
        this.document = document;
    }

    public Algorithm algorithm() {
        return algorithm;
    }

    public void show(Algorithm chosen) {
        algorithm = chosen;
        result = Result.NONE;
        document.edited();
    }

    /** The latest, which while {@link #isSolving} is for an earlier drawing. */
    public Result result() {
        return result;
    }

    public boolean isSolving() {
        return job != null;
    }

    /** What the unsaved edits have done to the optimum; NaN if there is nothing to compare. */
    public double change() {
        return result.optimum() - savedOptimum;
    }

    /** Of the drawing as it stands; null for the moment after an edit in which they are being worked out. */
    public @Nullable Digests digests() {
        return digests;
    }

    /** Whether the {@link #result} is known to be of other inputs than the drawing's. */
    boolean isStale() {
        Digests current = digests;
        return isSolving()
                && result.plan() != null
                && current != null
                && !current.plan().equals(result.digest());
    }

    void follow(Network network) {
        digests = null;
        // If each step of a drag cancelled the last, no plan would show until the mouse rested.
        boolean isDragging = document.commands().isPreviewing();
        isBehind = isDragging && job != null;
        if (isBehind) {
            return;
        }
        cancel();
        Supplier<NetworkSnapshot> captured = document.snapshot();
        Algorithm chosen = algorithm;
        CompletableFuture<Digests> inputs = new CompletableFuture<>();
        CompletableFuture<Result> found = new CompletableFuture<>();
        Job started = new AnsweringJob(
                "Solving " + document.file().getName(),
                monitor -> found.complete(solve(captured, inputs, chosen, new MonitorProgress(monitor))),
                how -> found.complete(
                        new Result(null, Double.NaN, List.of(Finding.error(null, "Solving " + how)), Map.of(), "")));
        started.setPriority(Job.SHORT);
        job = started;
        savedJob = isDragging || document.commands().isDirty() ? savedJob : started;
        started.schedule();
        try {
            take(
                    found.get(
                            network.getNodes().size() > MOST_NODES_WAITED_FOR ? 0 : PATIENCE_MILLISECONDS,
                            TimeUnit.MILLISECONDS),
                    inputs);
        } catch (TimeoutException | InterruptedException | ExecutionException e) {
            takeLater(started, inputs, found);
        }
    }

    private void takeLater(Job started, CompletableFuture<Digests> inputs, CompletableFuture<Result> found) {
        inputs.thenAcceptAsync(
                known -> document.onUiThread(() -> {
                    if (job == started && !isBehind) {
                        digests = known;
                        document.changed();
                    }
                }),
                CompletableFuture.delayedExecutor(GRACE_MILLISECONDS, TimeUnit.MILLISECONDS));
        found.thenAccept(late -> document.onUiThread(() -> {
            if (job == started) {
                take(late, inputs);
                if (isBehind) {
                    follow(Objects.requireNonNull(document.network()));
                }
                document.changed();
            } else if (savedJob == started && !Double.isNaN(late.optimum())) {
                savedOptimum = late.optimum();
            }
        }));
    }

    /** The drawing as it stands, solved yet or not, is now the one that {@link #change} counts from. */
    void saved() {
        savedJob = job;
        savedOptimum = job == null ? result.optimum() : savedOptimum;
    }

    void forgetSaved() {
        savedJob = null;
        savedOptimum = Double.NaN;
    }

    private void take(Result found, CompletableFuture<Digests> inputs) {
        digests = inputs.getNow(new Digests("", ""));
        savedOptimum = job == savedJob ? found.optimum() : savedOptimum;
        job = null;
        result = found;
    }

    private static Result solve(
            Supplier<NetworkSnapshot> captured,
            CompletableFuture<Digests> inputs,
            Algorithm algorithm,
            Progress progress) {
        NetworkSnapshot network = captured.get();
        inputs.complete(Digests.of(network));
        // The snapshot remembers the answer, which the header will want on the UI thread.
        network.countsReadings();
        Outcome outcome = Planner.plan(network, algorithm, progress).withRowsKept();
        Outcome optimal = algorithm == Algorithm.OPTIMAL ? outcome : Planner.plan(network, progress);
        SolvedNetwork best = optimal.plan();
        SolvedNetwork shown = outcome.plan();
        return new Result(
                shown,
                best == null ? Double.NaN : best.information(),
                shown == null ? outcome.findings() : optimal.findings(),
                shown == null ? Map.of() : shown.rowsByKey(),
                inputs.join().plan());
    }

    void cancel() {
        isBehind = false;
        if (job != null) {
            job.cancel();
        }
    }
}
