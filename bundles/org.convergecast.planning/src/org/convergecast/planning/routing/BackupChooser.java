package org.convergecast.planning.routing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.DoubleStream;
import org.convergecast.model.Field;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.wsn.Objective;
import org.convergecast.planning.Frailty;
import org.convergecast.planning.Planner;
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

    /** The longest life leaves no energy over, so backups are chosen at this share of it, and it is then found anew. */
    private static final double SHARE_OF_THE_LIFE = 0.9;

    /** The lifetimes that are tried between that share and the longest. */
    private static final int STEPS = 10;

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
        requirePossible(routing.found().network());

        SolvedNetwork best = withEnergyToSpare(routing);
        NetworkSnapshot routed = best.network();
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
        JudgedTree found = best.network().backups().isEmpty() ? null : judged(best, routing.goal());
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

    private static SolvedNetwork withEnergyToSpare(Routing routing) {
        SolvedNetwork plan = Objects.requireNonNull(routing.found().plan());
        SolvedNetwork sooner =
                routing.goal().isLongestLife() ? lasting(plan, routing.after() * SHARE_OF_THE_LIFE) : null;
        return sooner == null ? plan : sooner;
    }

    /** A longer life takes its energy from the backups first, so it ends before another failure turns costly. */
    private static JudgedTree judged(SolvedNetwork backed, TreeGoal goal) {
        JudgedTree longest = JudgedTree.of(backed.network(), goal, Progress.NONE);
        Double wanted = goal.information();
        if (wanted == null || !longest.meetsGoal()) {
            return longest;
        }
        int costly = backed.failures().costlyOfOthers().size();
        double chosenAt = years(backed);
        if (longest.merit() <= chosenAt
                || Objects.requireNonNull(longest.plan())
                                .failures()
                                .costlyOfOthers()
                                .size()
                        <= costly) {
            return longest;
        }
        for (int step = STEPS - 1; step >= 0; step--) {
            SolvedNetwork plan = lasting(backed, chosenAt + (longest.merit() - chosenAt) * step / STEPS);
            if (plan != null
                    && plan.information() >= wanted
                    && plan.failures().costlyOfOthers().size() <= costly) {
                return new JudgedTree(plan.network(), plan, years(plan));
            }
        }
        return longest;
    }

    private static @Nullable SolvedNetwork lasting(SolvedNetwork plan, double years) {
        BigDecimal rounded = new BigDecimal(years, MathContext.DECIMAL32);
        return Planner.plan(plan.network().with(Field.LIFETIME, rounded), Progress.NONE)
                .plan();
    }

    private static double years(SolvedNetwork plan) {
        return plan.network().settings().number(Field.LIFETIME);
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
                + (Frailty.excess(plan) == 0
                        ? WORTH_OF_SURVIVING * plan.failures().meanReading()
                        : 0);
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
