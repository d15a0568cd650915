package org.convergecast.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.convergecast.model.Field;
import org.convergecast.model.snapshot.LinkSnapshot;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.snapshot.PredictedLinks;
import org.convergecast.solver.Progress;
import org.convergecast.solver.backups.BranchLoads;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Ranks the parents that some nodes could take, over stored and predicted links, by what the whole way to a sink would
 * cost. The links that it returns are those of a snapshot with the same nodes, to which the predicted ones were added.
 */
public final class ParentChoice {
    /** A link that delivers less than this is poor. */
    public static final double POOR = BranchLoads.WEAK_BELOW;

    /** Another link is offered only if it delivers this much more. */
    private static final double WORTH_CHANGING = 0.05;

    /** A hop more than the network allows is taken only to avoid a poor link, and is then warned of. */
    private static final double COST_OF_EXCESS_HOP = 10;

    private final NetworkSnapshot network;

    /** By node; null while it has no way to a sink. */
    private final @Nullable Way[] ways;

    private final Map<Integer, List<LinkSnapshot>> spares;

    /** By node: the children that this choice has given it. */
    private final int[] adopted;

    /** To a sink. It starts with a link, unless it is a sink's own. */
    private record Way(@Nullable LinkSnapshot first, double cost, int hops) {}

    private ParentChoice(NetworkSnapshot stored, Set<NodeSnapshot> choosers) {
        network = PredictedLinks.addAround(stored, choosers, Progress.NONE);
        ways = new Way[network.nodes().size()];
        adopted = new int[ways.length];
        for (NodeSnapshot node : network.tree().attached()) {
            ways[node.index()] = node.isSink() ? new Way(null, 0, 0) : through(node.requireUplink());
        }
        spares = network.links().stream()
                .filter(link -> !link.isUplink()
                        && choosers.contains(stored.node(link.from().index())))
                .collect(Collectors.groupingBy(link -> link.from().index()));
    }

    /** The links that would give a node another parent with a way to a sink, best first. */
    public static List<LinkSnapshot> bestFirst(NodeSnapshot node) {
        return node.isSink()
                ? List.of()
                : new ParentChoice(node.network(), Set.of(node))
                        .otherWays(node)
                        .sorted(Comparator.comparingDouble(Way::cost))
                        .map(ParentChoice::firstLink)
                        .toList();
    }

    /** For each of some nodes whose uplink is poor, and not pinned, the better one if there is any. Only on a site. */
    public static List<LinkSnapshot> betterUplinks(NetworkSnapshot network, List<NodeSnapshot> nodes) {
        if (network.site().model().isEmpty()) {
            return List.of();
        }
        List<NodeSnapshot> poor = nodes.stream()
                .filter(node ->
                        !node.isSink() && !node.isPinned() && network.tree().isAttached(node))
                .filter(node -> node.requireUplink().usualDelivery() < POOR)
                .toList();
        if (poor.isEmpty()) {
            return List.of();
        }
        ParentChoice choice = new ParentChoice(network, Set.copyOf(poor));
        return poor.stream()
                .flatMap(node -> choice.betterUplink(node).map(choice::adopt).stream())
                .toList();
    }

    private Optional<LinkSnapshot> betterUplink(NodeSnapshot node) {
        double least = node.requireUplink().usualDelivery() + WORTH_CHANGING;
        // The cost of a measured link does not count what it loses, so it is no bound on the others.
        double most = node.requireUplink().isPredicted() ? way(node).cost() : Double.POSITIVE_INFINITY;
        return otherWays(node)
                .filter(way -> way.cost() < most
                        && !isTooLong(way.hops())
                        && firstLink(way).usualDelivery() >= least)
                .min(Comparator.comparingDouble(Way::cost))
                .map(ParentChoice::firstLink);
    }

    /**
     * The uplinks that nodes without one take when others arrive, parents first. A sink or a relay that arrives gives
     * all of them a turn, and a sensor only those that can go through it.
     */
    public static List<LinkSnapshot> onArrival(NetworkSnapshot network, Set<NodeSnapshot> arrivals) {
        Set<NodeSnapshot> loose = network.nodes().stream()
                .filter(node -> !node.isSink() && !node.isOptional() && node.uplink() == null)
                .collect(Collectors.toSet());
        if (loose.isEmpty()
                || network.site().model().isEmpty()
                || network.tree().sinks().isEmpty()) {
            return List.of();
        }
        boolean isForAll = arrivals.stream().anyMatch(node -> !node.canSense());
        ParentChoice choice = new ParentChoice(network, loose);
        return choice.spread(
                loose.stream()
                        .filter(node -> isForAll || arrivals.contains(node))
                        .flatMap(choice::otherWays),
                arrivals);
    }

    /** Dijkstra's search, outwards from the attached nodes. A loose branch keeps its uplinks. */
    private List<LinkSnapshot> spread(Stream<Way> first, Set<NodeSnapshot> arrivals) {
        Map<Integer, List<LinkSnapshot>> into = network.links().stream()
                .filter(link -> link.isUplink() || link.from().uplink() == null)
                .filter(link -> ways[link.from().index()] == null)
                .collect(Collectors.groupingBy(link -> link.to().index()));
        Queue<Way> open = new PriorityQueue<>(Comparator.comparingDouble(Way::cost)
                .thenComparingInt(way -> firstLink(way).index()));
        Consumer<NodeSnapshot> offer = parent -> into.getOrDefault(parent.index(), List.of()).stream()
                .map(this::through)
                .filter(way -> Double.isFinite(way.cost()) || firstLink(way).isUplink())
                .forEach(open::add);
        first.forEach(open::add);
        arrivals.stream().filter(node -> ways[node.index()] != null).forEach(offer);
        List<LinkSnapshot> taken = new ArrayList<>();
        while (!open.isEmpty()) {
            Way way = open.remove();
            LinkSnapshot link = firstLink(way);
            if (ways[link.from().index()] == null && isOpen(link)) {
                ways[link.from().index()] = way;
                offer.accept(link.from());
                taken.add(adopt(link));
            }
        }
        return taken.stream().filter(link -> !link.isUplink()).toList();
    }

    private Stream<Way> otherWays(NodeSnapshot node) {
        return spares.getOrDefault(node.index(), List.of()).stream()
                .filter(link -> ways[link.to().index()] != null && !isAtOrBelow(link.to(), link.from()) && isOpen(link))
                .map(this::through)
                .filter(way -> Double.isFinite(way.cost()));
    }

    /** Whether its sender is installed, and its receiver has room for it. */
    private boolean isOpen(LinkSnapshot link) {
        NodeSnapshot parent = link.to();
        return !link.from().isOptional()
                && (Objects.equals(parent, link.from().parent())
                        || network.tree().childCount(parent) + adopted[parent.index()] < parent.maxChildren());
    }

    private LinkSnapshot adopt(LinkSnapshot link) {
        adopted[link.to().index()] += Objects.equals(link.to(), link.from().parent()) ? 0 : 1;
        return link;
    }

    private static boolean isAtOrBelow(NodeSnapshot attached, NodeSnapshot top) {
        NodeSnapshot above = attached;
        while (!above.isSink() && !above.equals(top)) {
            above = above.requireUplink().to();
        }
        return above.equals(top);
    }

    private Way through(LinkSnapshot link) {
        Way onward = way(link.to());

        return new Way(
                link,
                onward.cost() + link.routingCost() + (isTooLong(onward.hops() + 1) ? COST_OF_EXCESS_HOP : 0),
                onward.hops() + 1);
    }

    private boolean isTooLong(int hops) {
        return network.settings().get(Field.MAX_HOPS) instanceof Integer most && hops > most;
    }

    private Way way(NodeSnapshot node) {
        return Objects.requireNonNull(ways[node.index()]);
    }

    private static LinkSnapshot firstLink(Way way) {
        return Objects.requireNonNull(way.first());
    }
}
