package org.convergecast.model.snapshot;

import java.util.List;
import java.util.Set;
import org.convergecast.model.snapshot.PairsInReach.Pair;
import org.convergecast.model.snapshot.PairsInReach.Radio;
import org.convergecast.model.snapshot.SiteSnapshot.Path;
import org.convergecast.model.wsn.WsnPackage.Literals;
import org.convergecast.solver.Progress;

/**
 * Adds to a snapshot, as spare links after the stored ones, the links that its site predicts. One leads from a node
 * to another if a first try arrives often enough, no such link is stored, and no survey says that either cannot hear
 * the other. A network without a propagation stays as it is.
 */
public final class PredictedLinks {
    private static final Attributes PLAIN = Attributes.defaults(Literals.LINK);
    private static final Attributes PREDICTED = Attributes.defaults(Literals.PREDICTED);

    private PredictedLinks() {}

    /** Between all pairs. The slow part, which can be cancelled, is done once for a snapshot and those made from it. */
    public static NetworkSnapshot addAll(NetworkSnapshot network, Progress progress) {
        return network.site()
                .model()
                .map(model -> link(network, PairsInReach.all(network, model, progress)))
                .orElse(network);
    }

    /** Only those from and to some nodes. */
    public static NetworkSnapshot addAround(NetworkSnapshot network, Set<NodeSnapshot> nodes, Progress progress) {
        return network.site()
                .model()
                .map(model -> link(network, PairsInReach.around(network, nodes, model, progress)))
                .orElse(network);
    }

    /** Leaves out again those that lead to no parent and no backup. The stored links keep their places. */
    public static NetworkSnapshot keepUsed(NetworkSnapshot network, int stored) {
        SnapshotBuilder builder = network.toBuilder();
        builder.links.subList(stored, builder.links.size()).clear();
        for (NodeSnapshot node : network.nodes()) {
            LinkSnapshot backup = node.backupLink();
            if (backup != null && backup.index() >= stored) {
                builder.addLink(node.index(), backup.to().index(), PLAIN, PREDICTED);
            }
            LinkSnapshot uplink = node.uplink();
            if (uplink != null && uplink.index() >= stored) {
                builder.setUplink(
                        node.index(), builder.addLink(node.index(), uplink.to().index(), PLAIN, PREDICTED));
            }
        }
        return builder.build();
    }

    /** Only those to the backups that have no link yet. */
    public static NetworkSnapshot addToBackups(NetworkSnapshot network) {
        List<NodeSnapshot> lacking = network.nodes().stream()
                .filter(node -> {
                    NodeSnapshot backup = node.backup();
                    return backup != null && !backup.equals(node) && !network.hasLink(node, backup);
                })
                .toList();
        return lacking.isEmpty()
                ? network
                : keepUsed(
                        addAround(network, Set.copyOf(lacking), Progress.NONE),
                        network.links().size());
    }

    private static NetworkSnapshot link(NetworkSnapshot network, List<Pair> pairs) {
        SnapshotBuilder builder = network.toBuilder();
        for (Pair pair : pairs) {
            Radio one = pair.one();
            Radio other = pair.other();
            if (!network.surveyRulesOut(network.node(one.node()), network.node(other.node()))
                    && !network.surveyRulesOut(network.node(other.node()), network.node(one.node()))) {
                remember(pair, network);
                add(builder, network, one, other, pair.open() + pair.obstacles());
                add(builder, network, other, one, pair.open() + pair.obstacles());
            }
        }
        return builder.build();
    }

    /** A stored link works out its own, so that its last digit does not depend on which thread asked first. */
    private static void remember(Pair pair, NetworkSnapshot network) {
        Radio one = pair.one();
        Radio other = pair.other();
        if (!hasLink(network, one, other) && !hasLink(network, other, one)) {
            network.site()
                    .obstacleLosses
                    .putIfAbsent(Path.between(one.x(), one.y(), other.x(), other.y()), pair.obstacles());
        }
    }

    private static boolean hasLink(NetworkSnapshot network, Radio from, Radio to) {
        return network.hasLink(network.node(from.node()), network.node(to.node()));
    }

    private static void add(SnapshotBuilder builder, NetworkSnapshot network, Radio from, Radio to, double loss) {
        if (from.power() - loss >= to.weakestHeard() && !hasLink(network, from, to)) {
            builder.addLink(from.node(), to.node(), PLAIN, PREDICTED);
        }
    }
}
