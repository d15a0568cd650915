package org.convergecast.planning.routing;

import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.DoubleStream;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.wsn.Objective;
import org.convergecast.planning.Frailty;
import org.convergecast.planning.PlanningException;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.SolverInput;
import org.convergecast.solver.Progress;
import org.convergecast.solver.SearchEffort;
import org.convergecast.solver.backups.BackupSearch;
import org.eclipse.jdt.annotation.Nullable;

/** Gives backups to a tree that a search has found, and changes its uplinks where that makes better ones possible. */
public final class BackupChooser {
    /** Each walk's result is planned in earnest, which may come out otherwise than the walk reckoned. */
    private static final int WALKS = 3;

    /** The share of a mean reading that is given up for a plan without a costly failure. */
    private static final double WORTH_OF_SURVIVING = 0.1;

    private BackupChooser() {}

    public static boolean isPossible(NetworkSnapshot network) {
        return network.objective() == Objective.PRODUCT && network.installed().size() <= BackupSearch.MOST_NODES;
    }

    /** Throws why not, if backups cannot be chosen for a network. */
    public static void requirePossible(NetworkSnapshot network) throws PlanningException {
        if (!isPossible(network)) {
            throw new PlanningException("backups are chosen only under the product objective, and for at most "
                    + BackupSearch.MOST_NODES + " nodes.");
        }
    }

    /**
     * Returns the same routing if no backups were found that raise the mean over single failures.
     *
     * @param keepsDepth whether the tree may grow no deeper, even where the network's limit allows that
     */
    public static Routing addTo(Routing routing, boolean keepsDepth, SearchEffort effort, Progress progress)
            throws PlanningException {
        NetworkSnapshot routed = routing.found().network();
        requirePossible(routed);

        SolvedNetwork best = Objects.requireNonNull(routing.found().plan());
        SolvedNetwork before = routing.start().plan();
        if (before != null
                && !before.network().backups().isEmpty()
                && !routing.goal().isLongestLife()
                && routing.start().keepsToLimits()) {
            best = sturdier(best, before);
        }
        AtomicBoolean wasCancelled = new AtomicBoolean();
        Progress noted = noting(progress, wasCancelled);
        try {
            BackupOptions options =
                    new BackupOptions(routed, routing.start().network().links().size(), noted);
            BackupSearch search = options.search(
                    keepsDepth ? Integer.valueOf(Math.max(1, routing.found().hops())) : null, noted);
            for (int walk = 0; walk < WALKS && !wasCancelled.get(); walk++) {
                SearchEffort part = new SearchEffort(
                        effort.seed() + walk, effort.time(), effort.share() / (effort.time() == null ? 1 : WALKS));
                Progress step = Router.part(noted, (double) walk / WALKS, 1.0 / WALKS);
                best = sturdier(best, options.plan(search.fromTheTree(part, step)));
            }
        } catch (CancellationException e) {
            // No walk has begun, so the best so far stands.
        }
        JudgedTree found = best.network().backups().isEmpty()
                ? null
                : JudgedTree.of(best.network(), routing.goal(), Progress.NONE);
        if (found == null || !found.meetsGoal()) {
            return routing;
        }
        return new Routing(
                routing.goal(),
                routing.start(),
                found,
                found.merit(),
                bound(routing),
                routing.wasCutShort() || wasCancelled.get());
    }

    /** The bound on trees does not hold for backups. */
    private static double bound(Routing routing) {
        return routing.goal().isLongestLife()
                ? Double.POSITIVE_INFINITY
                : routing.found().network().nodes().stream()
                        .filter(NodeSnapshot::canSense)
                        .mapToDouble(NodeSnapshot::worth)
                        .sum();
    }

    private static Progress noting(Progress progress, AtomicBoolean wasCancelled) {
        return fraction -> {
            try {
                progress.reached(fraction);
            } catch (CancellationException e) {
                wasCancelled.set(true);
                throw e;
            }
        };
    }

    private static SolvedNetwork sturdier(SolvedNetwork plan, @Nullable SolvedNetwork rival) {
        return rival != null && merit(rival) > merit(plan) ? rival : plan;
    }

    private static double merit(SolvedNetwork plan) {
        return meanOverFailures(plan)
                + (Frailty.excess(plan) == 0 ? WORTH_OF_SURVIVING * Frailty.meanReading(plan) : 0);
    }

    /** The only sink does not fail, and stands for the case that nothing does. */
    public static double meanOverFailures(SolvedNetwork plan) {
        double[] losses = SolverInput.backed(plan, plan.network()).failureLosses();
        return plan.information()
                - DoubleStream.of(losses)
                                .skip(plan.network().tree().sinks().size() == 1 ? 1 : 0)
                                .sum()
                        / losses.length;
    }
}
