package org.convergecast.planning.routing;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.convergecast.model.Backups;
import org.convergecast.model.Field;
import org.convergecast.model.Networks;
import org.convergecast.model.snapshot.LinkSnapshot;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.snapshot.SnapshotBuilder;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.planning.PlanningException;
import org.convergecast.solver.Progress;
import org.convergecast.solver.SearchEffort;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What came of a search for a better tree.
 *
 * @param bestMerit that of the best tree found, some of which the found one may have given up to be sturdier
 * @param upperBound the merit that no tree within the limits can exceed
 * @param wasCutShort by a cancel, or by too little time
 */
public record Routing(
        TreeGoal goal, JudgedTree start, JudgedTree found, double bestMerit, double upperBound, boolean wasCutShort) {
    private static final double ROUNDING = 1e-12;

    /**
     * Searches within the network's limits. After a cancel the result is the best tree so far.
     *
     * @throws PlanningException if the network has an error, or no tree is found; it says whether none can exist
     */
    public static Routing search(NetworkSnapshot network, TreeGoal goal, SearchEffort effort, Progress progress)
            throws PlanningException {
        Router router = new Router(network, goal, progress);
        return router.search(router.maxHops(), effort, progress);
    }

    /**
     * For the most information, of which nothing is given up.
     *
     * @param time null for a fixed amount of work, with the same result for the same seed on any machine
     */
    public static Routing search(NetworkSnapshot network, long seed, @Nullable Duration time, Progress progress)
            throws PlanningException {
        return search(network, TreeGoal.MOST_INFORMATION.withTolerance(0), new SearchEffort(seed, time), progress);
    }

    /** The network with other limits, each a whole number, or null to leave it as it is. */
    public static NetworkSnapshot limited(
            NetworkSnapshot network, @Nullable Object maxHops, @Nullable Object maxBranch) {
        NetworkSnapshot withHops = maxHops == null ? network : network.with(Field.MAX_HOPS, maxHops);
        return maxBranch == null ? withHops : withHops.with(Field.MAX_BRANCH, maxBranch);
    }

    public double before() {
        return start.merit();
    }

    public double after() {
        return found.merit();
    }

    public boolean meetsBound() {
        return upperBound - after() <= ROUNDING * Math.abs(after());
    }

    /** The share of the best merit that was given up for a sturdier tree. */
    public double givenUp() {
        double lost = bestMerit - after();
        return lost <= ROUNDING * Math.abs(bestMerit) ? 0 : lost / Math.abs(bestMerit);
    }

    /** Whether the search was cut short below its start, which only a start that breaks a limit allows. */
    public boolean fellShort() {
        return wasCutShort && bestMerit < before();
    }

    /** The same result, held to the bound of a search under wider limits. */
    Routing withUpperBound(double wider) {
        return new Routing(goal, start, found, bestMerit, Math.max(wider, bestMerit), wasCutShort);
    }

    /** The nodes of the found tree that have another uplink than they had. */
    public List<NodeSnapshot> changed() {
        return found.network().nodes().stream()
                .filter(node -> uplinkIndex(node) != uplinkIndex(start.network().node(node.index())))
                .toList();
    }

    /** The nodes of the found tree that have another backup than they had, or other tries to it. */
    public List<NodeSnapshot> changedBackups() {
        return found.network().nodes().stream()
                .filter(node -> !backupOf(node).equals(backupOf(start.network().node(node.index()))))
                .toList();
    }

    private static List<Integer> backupOf(NodeSnapshot node) {
        NodeSnapshot backup = node.backup();
        return backup == null ? List.of() : List.of(backup.index(), node.whole(Field.BACKUP_TRANSMISSIONS));
    }

    private static int uplinkIndex(NodeSnapshot node) {
        LinkSnapshot uplink = node.uplink();
        return uplink == null ? SnapshotBuilder.NONE : uplink.index();
    }

    /** Gives the model that was searched its new uplinks and backups, their limits and their lifetime. */
    public void applyTo(Network model) {
        for (NodeSnapshot node : changed()) {
            LinkSnapshot uplink = node.uplink();
            model.getNodes().get(node.index()).setUplink(uplink == null ? null : uplink.in(model));
        }
        for (NodeSnapshot node : changedBackups()) {
            Node own = model.getNodes().get(node.index());
            LinkSnapshot link = node.backupLink();
            Backups.remove(own);
            if (link != null) {
                own.setBackup(link.in(model).getTo());
                own.setBackupTransmissions(node.whole(Field.BACKUP_TRANSMISSIONS));
            }
        }
        Backups.dropBroken(model);
        Networks.dropUnusedPredictions(model);
        Networks.assignKeys(model);
        changedSettings(model)
                .forEach(field -> field.set(model, found.network().settings().get(field)));
    }

    /** Whether {@link #applyTo} has anything to do. */
    public boolean wouldChange(Network model) {
        return !changed().isEmpty()
                || !changedBackups().isEmpty()
                || !changedSettings(model).isEmpty();
    }

    private List<Field> changedSettings(Network model) {
        return Stream.of(Field.MAX_HOPS, Field.MAX_BRANCH, Field.LIFETIME)
                .filter(field -> !Objects.equals(found.network().settings().get(field), field.get(model)))
                .toList();
    }
}
