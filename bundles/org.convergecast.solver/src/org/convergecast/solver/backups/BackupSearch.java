package org.convergecast.solver.backups;

import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.convergecast.solver.Allocation;
import org.convergecast.solver.Budgeting;
import org.convergecast.solver.Problem;
import org.convergecast.solver.Progress;
import org.convergecast.solver.SearchEffort;
import org.convergecast.solver.TreeChoices;

/** Searches for parents, backups and tries together, so that single failures cost little. */
public final class BackupSearch {
    /** Its tables grow with the square of this. */
    public static final int MOST_NODES = 2000;

    private static final int MOST_TRIES = 256;
    /** In readings, for a node that reads nothing. It keeps an idle relay on a good way, ready to be a backup. */
    private static final double STANDBY = 0.02;

    final TreeChoices among;
    final RouteFigures links;
    final BitSet pinned;
    final Allocation start;
    /** By node, in mean readings. */
    final double[] weights;

    /**
     * @param among with the start's uplink as each node's first route, and the others from the best to the worst
     * @param pinned the nodes that keep their parents
     */
    public BackupSearch(TreeChoices among, BitSet pinned, Allocation start) {
        this.among = among;
        this.pinned = pinned;
        this.start = start;
        Problem problem = among.nodes();
        long longest = IntStream.range(0, problem.size())
                .mapToLong(start::transmissions)
                .max()
                .orElse(0);
        links = new RouteFigures(among, (int) Math.min(MOST_TRIES, Math.max(Budgeting.DEFAULT_CAP, longest)));
        double[] read = IntStream.range(0, problem.size())
                .mapToDouble(node -> !problem.isSink(node) && start.isSelected(node)
                        ? problem.sensor(node).weight()
                        : 0)
                .toArray();
        double reading =
                DoubleStream.of(read).filter(weight -> weight > 0).average().orElse(1);
        weights = DoubleStream.of(read)
                .map(weight -> weight > 0 ? weight / reading : STANDBY)
                .toArray();
    }

    /** Returns each node's choice. After a cancel it is where the walk had got to, which may overspend. */
    public List<Choice> fromTheTree(SearchEffort effort, Progress progress) {
        List<Choice> tree = IntStream.range(0, weights.length)
                .mapToObj(node -> new Choice(
                        0,
                        links.problem.isSink(node)
                                ? 0
                                : (int) Math.min(start.transmissions(node), links.mostTries(node, 0)),
                        0,
                        0))
                .toList();
        return from(tree, new BitSet(), effort, progress);
    }

    /**
     * Goes on from an earlier result.
     *
     * @param closed nodes that are to be done without; others send to them only if they found no other receiver
     */
    public List<Choice> from(List<Choice> earlier, BitSet closed, SearchEffort effort, Progress progress) {
        if (weights.length == links.problem.sinkCount()) {
            return earlier;
        }
        return withoutIdleBackups(new BackupWalk(this, earlier, closed, effort.seed()).anneal(effort, progress));
    }

    /** The backup of a node that no reading comes to would only cost its receiver. */
    private List<Choice> withoutIdleBackups(List<Choice> choices) {
        BitSet busy = new BitSet();
        for (int before = -1; before < busy.cardinality(); ) {
            before = busy.cardinality();
            for (int node = links.problem.sinkCount(); node < choices.size(); node++) {
                Choice choice = choices.get(node);
                if (busy.get(node) || start.isSelected(node)) {
                    busy.set(node);
                    busy.set(links.receivers[node][choice.uplink()]);
                    busy.set(links.receivers[node][choice.hasBackup() ? choice.backup() : choice.uplink()]);
                }
            }
        }
        return IntStream.range(0, choices.size())
                .mapToObj(node ->
                        busy.get(node) ? choices.get(node) : choices.get(node).withoutBackup())
                .toList();
    }
}
