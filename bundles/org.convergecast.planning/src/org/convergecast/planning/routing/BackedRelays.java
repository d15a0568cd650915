package org.convergecast.planning.routing;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.snapshot.UplinkTree;
import org.convergecast.planning.PlanningException;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.SolverInput;
import org.convergecast.solver.Progress;
import org.convergecast.solver.SearchEffort;
import org.convergecast.solver.backups.BackupSearch;
import org.convergecast.solver.backups.Choice;
import org.convergecast.solver.placing.Layout;

/** Backups for a network that was given more relays than it may need, and the search for those that it can spare. */
public final class BackedRelays {
    /** Of a whole walk, for doing without one relay. */
    private static final double SHARE_OF_A_TRIAL = 0.05;

    private static final int LONGER = 8;
    /** In mean readings: what a failure may lose besides the node's own, with a margin to what counts as costly. */
    private static final double BEARABLE_LOSS = 0.3;
    /** In mean readings: a relay stays if the failures together would lose this much more beyond that. */
    private static final double WORTH_A_RELAY = 0.05;

    private final BackupOptions options;
    private final BackupSearch search;
    private final BitSet closed = new BitSet();
    private List<Choice> choices;
    private SolvedNetwork plan;

    /** @param tree the plan without backups, which stays if the choices have none */
    public BackedRelays(SolvedNetwork tree, SearchEffort effort, Progress progress) throws PlanningException {
        options = new BackupOptions(tree.network(), tree.network().links().size(), progress);
        search = options.search(null, progress);
        choices = search.fromTheTree(effort, progress);
        SolvedNetwork backed = options.plan(choices);
        plan = backed == null ? tree : backed;
    }

    /** The relays that were spared are still in its network, but no reading comes to them. */
    public SolvedNetwork plan() {
        return plan;
    }

    /** Whether no failure comes near to being costly. */
    public boolean hasMargin() {
        double reading = plan.failures().meanReading();
        return unbearable(plan, reading) <= WORTH_A_RELAY * reading;
    }

    /** Does without one relay after another, the dearest and the least used first. A cancel keeps what is done. */
    public void spare(List<NodeSnapshot> relays, double wanted, SearchEffort effort, Progress progress) {
        double reading = plan.failures().meanReading();
        double most = unbearable(plan, reading) + WORTH_A_RELAY * reading;
        int costly = plan.failures().costly().size();
        List<NodeSnapshot> order = relays.stream()
                .sorted(Comparator.comparing(NodeSnapshot::price)
                        .reversed()
                        .thenComparingLong(
                                relay -> plan.nodes().get(relay.index()).receptions()))
                .toList();
        SearchEffort trial = effort.times(effort.time() == null ? SHARE_OF_A_TRIAL : 0.5 / Math.max(1, order.size()));
        for (int place = 0; place < order.size(); place++) {
            double done = (double) place / order.size();
            try {
                progress.reached(done);
            } catch (CancellationException e) {
                return;
            }
            int relay = options.number(order.get(place));
            closed.set(relay);
            List<Choice> fewer = choices;
            boolean isSpared = false;
            // A near miss gets another, longer walk.
            for (int walk = 0; walk < 2 && !isSpared; walk++) {
                fewer = search.from(
                        fewer,
                        closed,
                        trial.times(walk == 0 || effort.time() != null ? 1 : LONGER),
                        fraction -> progress.reached(done));
                SolvedNetwork found = options.needsAny(fewer, closed) ? null : options.plan(fewer);
                if (found == null
                        || !Layout.reaches(found.information(), wanted)
                        || found.failures().costly().size() > costly) {
                    break;
                }
                if (unbearable(found, reading) <= most) {
                    isSpared = true;
                    choices = fewer;
                    plan = found;
                }
            }
            closed.set(relay, isSpared);
        }
    }

    private static double unbearable(SolvedNetwork plan, double reading) {
        double[] losses = SolverInput.backed(plan, plan.network()).failureLosses();
        UplinkTree tree = plan.network().tree();
        return tree.senders().stream()
                .mapToDouble(node -> losses[tree.number(node)] - (plan.of(node).selected() ? node.worth() : 0))
                .map(loss -> Math.max(0, loss - BEARABLE_LOSS * reading))
                .sum();
    }
}
