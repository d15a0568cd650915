package org.convergecast.editor.document;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.convergecast.builder.MonitorProgress;
import org.convergecast.model.validation.Finding;
import org.convergecast.model.wsn.Algorithm;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Plan;
import org.convergecast.planning.Outcome;
import org.convergecast.planning.Planner;
import org.convergecast.solver.Progress;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;

/** Solves the drawing after each edit, on a copy and off the UI thread. It saves nothing: that is the builder's job. */
public final class LivePlan {
    /** A plan that comes this soon is shown with the edit, so that the old one does not flash up as out of date. */
    private static final int PATIENCE_MILLISECONDS = 40;

    /**
     * @param plan null if there is none, and then a finding says why
     * @param optimum the total of the optimal plan, whichever algorithm is shown; NaN if there is none
     * @param findings about the nodes of a copy, which have the drawing's keys
     */
    public record Result(@Nullable Plan plan, double optimum, List<Finding> findings) {
        static final Result NONE = new Result(null, Double.NaN, List.of());
    }

    private final NetworkDocument document;
    private Algorithm algorithm = Algorithm.OPTIMAL;
    private Result result = Result.NONE;
    private double savedOptimum = Double.NaN;
    private @Nullable Job job;
    /** The latest job for a drawing that is the saved one. */
    private @Nullable Job savedJob;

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

    void follow(Network network) {
        cancel();
        Network copy = EcoreUtil.copy(network);
        Algorithm chosen = algorithm;
        CompletableFuture<Result> found = new CompletableFuture<>();
        Job started = Job.create("Solving " + document.file().getName(), (ICoreRunnable)
                monitor -> found.complete(solve(copy, chosen, new MonitorProgress(monitor))));
        started.setPriority(Job.SHORT);
        job = started;
        savedJob = document.commands().isDirty() ? savedJob : started;
        started.schedule();
        try {
            take(found.get(PATIENCE_MILLISECONDS, TimeUnit.MILLISECONDS));
        } catch (TimeoutException | InterruptedException | ExecutionException e) {
            found.thenAccept(late -> document.onUiThread(() -> {
                if (job == started) {
                    take(late);
                    document.changed();
                } else if (savedJob == started && !Double.isNaN(late.optimum())) {
                    savedOptimum = late.optimum();
                }
            }));
        }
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

    private void take(Result found) {
        savedOptimum = job == savedJob ? found.optimum() : savedOptimum;
        job = null;
        result = found;
    }

    private static Result solve(Network network, Algorithm algorithm, Progress progress) {
        try {
            Outcome outcome = Planner.plan(network, algorithm, progress);
            Outcome optimal = algorithm == Algorithm.OPTIMAL ? outcome : Planner.plan(network, progress);
            Plan best = optimal.plan();
            return new Result(
                    outcome.plan(),
                    best == null ? Double.NaN : best.getInformation(),
                    outcome.plan() == null ? outcome.findings() : optimal.findingsWithUnheard(network));
        } catch (CancellationException | OutOfMemoryError e) {
            String why = e instanceof CancellationException
                    ? "Solving was cancelled."
                    : "There is not enough memory to solve this.";
            return new Result(null, Double.NaN, List.of(Finding.error(null, why)));
        }
    }

    void cancel() {
        if (job != null) {
            job.cancel();
        }
    }
}
