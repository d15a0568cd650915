package org.convergecast.planning.routing;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.convergecast.model.Field;
import org.convergecast.model.snapshot.CarriedLoads;
import org.convergecast.model.snapshot.LinkSnapshot;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.snapshot.PredictedLinks;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.WeakPoints;
import org.convergecast.solver.Progress;

/** Finds the nodes that have a second way within reach, but none that keeps to the limit on a branch. */
public final class CrowdedOut {
    /** A link that delivers less with all its tries is not taken for a second way. */
    private static final double LEAST_DELIVERY = 0.5;

    private CrowdedOut() {}

    public static List<NodeSnapshot> of(SolvedNetwork plan) {
        NetworkSnapshot network = plan.network();
        if (!(network.settings().get(Field.MAX_BRANCH) instanceof Integer most)) {
            return List.of();
        }
        List<NodeSnapshot> alone = WeakPoints.of(plan).noSecondWay().stream()
                .filter(node -> node.backup() == null)
                .toList();
        if (alone.isEmpty()) {
            return alone;
        }
        Map<Integer, List<LinkSnapshot>> links = PredictedLinks.addAll(network, Progress.NONE).links().stream()
                .collect(Collectors.groupingBy(link -> link.from().index()));
        return alone.stream()
                .filter(node -> {
                    List<NodeSnapshot> ways = secondWays(plan, node, links.getOrDefault(node.index(), List.of()));
                    return !ways.isEmpty() && ways.stream().noneMatch(way -> fits(node, way, most));
                })
                .toList();
    }

    /** The receivers of its links that close no cycle, and that still deliver without its parent. */
    private static List<NodeSnapshot> secondWays(SolvedNetwork plan, NodeSnapshot node, List<LinkSnapshot> links) {
        NetworkSnapshot network = plan.network();
        NodeSnapshot parent = node.requireUplink().to();
        Set<NodeSnapshot> behind = new HashSet<>(Set.of(node));
        for (NodeSnapshot other : network.backups().receiversFirst()) {
            if (!other.isSink() && network.backups().receivers(other).stream().anyMatch(behind::contains)) {
                behind.add(other);
            }
        }
        SolvedNetwork after = plan.without(parent);
        return links.stream()
                .filter(link -> link.usualDelivery() >= LEAST_DELIVERY)
                .map(link -> network.node(link.to().index()))
                .filter(way -> network.tree().isAttached(way) && way.hasRoom())
                .filter(way -> !way.equals(parent) && !behind.contains(way))
                .filter(way -> after.nodes().get(way.index()).delivery() > 0)
                .toList();
    }

    private static boolean fits(NodeSnapshot node, NodeSnapshot backup, int most) {
        NetworkSnapshot network = node.network();
        NodeSnapshot parent = node.requireUplink().to();
        CarriedLoads loads = new CarriedLoads(
                network,
                other -> other.equals(node)
                        ? List.of(parent, backup)
                        : network.backups().receivers(other),
                other -> true);
        return loads.afterFailureOf(parent, most) == null;
    }
}
