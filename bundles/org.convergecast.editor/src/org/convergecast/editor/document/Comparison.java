package org.convergecast.editor.document;

import java.util.concurrent.CancellationException;
import org.convergecast.builder.MonitorProgress;
import org.convergecast.model.wsn.Algorithm;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Plan;
import org.convergecast.planning.InputDigest;
import org.convergecast.planning.Outcome;
import org.convergecast.planning.Planner;
import org.convergecast.solver.Progress;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;

/** Another algorithm's plan for the drawing as it stands, worked out in the background and never saved. */
public final class Comparison {
    /**
     * @param plan null if the algorithm finds none, and then {@code failure} says why
     * @param optimum the total of the optimal plan for the same drawing
     */
    public record Result(@Nullable Plan plan, double optimum, String failure) {}

    private static final Result PENDING = new Result(null, 0, "Solving\u2026");

    private final NetworkDocument document;
    private Algorithm algorithm = Algorithm.OPTIMAL;
    private Result result = PENDING;
    private String requested = "";
    private @Nullable Job job;

    Comparison(NetworkDocument document) {
        this.document = document;
    }

    /** {@link Algorithm#OPTIMAL} while the drawing shows the builder's plan. */
    public Algorithm algorithm() {
        return algorithm;
    }

    public boolean isOn() {
        return algorithm != Algorithm.OPTIMAL;
    }

    public Result result() {
        return result;
    }

    public void show(Algorithm chosen) {
        algorithm = chosen;
        result = PENDING;
        requested = "";
        cancel();
        document.changed();
    }

    /** Starts over if the drawing has changed in a way that matters. */
    void follow(Network network) {
        String wanted = isOn() ? InputDigest.of(network) : "";
        if (wanted.equals(requested)) {
            return;
        }
        requested = wanted;
        cancel();
        Network copy = EcoreUtil.copy(network);
        Algorithm chosen = algorithm;
        Job started = Job.create("Solving by " + chosen, (ICoreRunnable) monitor -> {
            Result found = solve(copy, chosen, new MonitorProgress(monitor));
            document.onUiThread(() -> {
                if (chosen == algorithm && wanted.equals(requested)) {
                    result = found;
                    document.changed();
                }
            });
        });
        job = started;
        started.schedule();
    }

    private static Result solve(Network network, Algorithm algorithm, Progress progress) {
        try {
            Outcome outcome = Planner.plan(network, algorithm, progress);
            if (outcome.plan() == null) {
                return new Result(null, 0, outcome.findings().get(0).message());
            }
            Plan best = Planner.plan(network, progress).plan();
            return new Result(outcome.plan(), best == null ? Double.NaN : best.getInformation(), "");
        } catch (CancellationException e) {
            return new Result(null, 0, "Cancelled.");
        }
    }

    void cancel() {
        if (job != null) {
            job.cancel();
        }
    }
}
