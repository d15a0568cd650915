package org.convergecast.planning;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.convergecast.model.snapshot.LinkSnapshot;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;

/**
 * Dijkstra's search outwards from all sinks, in which a node takes no more children than it may. Where that shuts a
 * node out, children of full parents make room for it if they can. That may still leave out a node that some tree
 * attaches, since finding such a tree is as hard as finding a Hamiltonian path.
 */
final class CheapestPaths {
    /** No link takes less than one try, and this allows for rounding. */
    private static final double LEAST_COST = 0.999;

    private final NetworkSnapshot network;
    /** Slow for predicted links, of which a large site has a million, so it is asked only where it may matter. */
    private final ToDoubleFunction<LinkSnapshot> costs;

    private final boolean keepsUplinks;
    private final List<List<LinkSnapshot>> into = new ArrayList<>();
    private final List<List<LinkSnapshot>> outOf = new ArrayList<>();

    /** By node. */
    private final int[] room;

    private final boolean[] isReached;
    /** By node: the cost of its cheapest open way to a parent that cannot become full. No dearer one is needed. */
    private final double[] assured;

    private final Map<NodeSnapshot, LinkSnapshot> chosen = new LinkedHashMap<>();
    private final Queue<Way> open = new PriorityQueue<>(Comparator.comparingDouble(Way::cost)
            .thenComparingInt(way -> way.first().index()));

    /** Those that ended at a full parent, cheapest first. */
    private final Queue<Way> refused = new ArrayDeque<>();

    /** Full parents from which no chain of moves has led to room since the tree last changed. */
    private final Set<NodeSnapshot> stuck = new HashSet<>();

    private record Way(LinkSnapshot first, double cost) {}

    private CheapestPaths(NetworkSnapshot network, ToDoubleFunction<LinkSnapshot> costs, boolean keepsUplinks) {
        this.network = network;
        this.costs = costs;
        this.keepsUplinks = keepsUplinks;
        isReached = new boolean[network.nodes().size()];
        room = new int[isReached.length];
        assured = new double[isReached.length];
        Arrays.fill(assured, Double.POSITIVE_INFINITY);
        for (NodeSnapshot node : network.nodes()) {
            into.add(new ArrayList<>());
            outOf.add(new ArrayList<>());
            room[node.index()] =
                    node.maxChildren() - (keepsUplinks ? network.tree().childCount(node) : 0);
        }
        network.links().stream().filter(this::isUsable).forEach(link -> {
            into.get(link.to().index()).add(link);
            outOf.get(link.from().index()).add(link);
        });
    }

    /** @param keepsUplinks whether a node that has an uplink may take no other */
    static List<LinkSnapshot> among(
            NetworkSnapshot network, ToDoubleFunction<LinkSnapshot> costs, boolean keepsUplinks) {
        return new CheapestPaths(network, costs, keepsUplinks).search();
    }

    private boolean isKept(NodeSnapshot node) {
        return keepsUplinks && node.uplink() != null;
    }

    private boolean isUsable(LinkSnapshot link) {
        return !link.from().isSink()
                && !link.from().isOptional()
                && (isKept(link.from()) ? link.isUplink() : link.to().maxChildren() > 0);
    }

    private List<LinkSnapshot> search() {
        network.tree().sinks().forEach(sink -> reach(sink, 0));
        int before;
        do {
            before = chosen.size();
            refused.addAll(grow());
        } while (chosen.size() > before);
        return chosen.values().stream()
                .sorted(Comparator.comparingInt(link -> link.from().index()))
                .toList();
    }

    /** Returns the ways for which there was no room. A node that was attached later may have brought some. */
    private List<Way> grow() {
        List<Way> failed = new ArrayList<>();
        while (!open.isEmpty() || !refused.isEmpty()) {
            boolean isLastResort = open.isEmpty();
            Way way = (isLastResort ? refused : open).remove();
            LinkSnapshot link = way.first();
            if (isReached[link.from().index()]) {
                continue;
            }
            if (isKept(link.from())
                    || room[link.to().index()] > 0
                    || isLastResort && (makeRoom(link) || makeRoomByChain(link.to()))) {
                take(link);
                reach(link.from(), way.cost());
            } else {
                (isLastResort ? failed : refused).add(way);
            }
        }
        return failed;
    }

    private void reach(NodeSnapshot node, double cost) {
        isReached[node.index()] = true;
        boolean hasRoomForAll = room[node.index()] >= into.get(node.index()).size();
        for (LinkSnapshot link : into.get(node.index())) {
            int sender = link.from().index();
            if (!isReached[sender] && cost + LEAST_COST <= assured[sender]) {
                Way way = new Way(link, cost + costs.applyAsDouble(link));
                if (Double.isFinite(way.cost()) && way.cost() <= assured[sender]) {
                    open.add(way);
                    assured[sender] = hasRoomForAll ? way.cost() : assured[sender];
                }
            }
        }
    }

    private void take(LinkSnapshot link) {
        stuck.clear();
        LinkSnapshot former = chosen.put(link.from(), link);
        if (former != null) {
            room[former.to().index()]++;
        }
        if (!isKept(link.from())) {
            room[link.to().index()]--;
        }
    }

    /** Moves a child of the link's far end under another node with room, which may be the newcomer. */
    private boolean makeRoom(LinkSnapshot wanted) {
        Optional<LinkSnapshot> aside = movesFrom(wanted.to())
                .filter(link -> room[link.to().index()] > 0)
                .filter(link -> link.to().equals(wanted.from()) || staysAttached(link))
                .min(Comparator.comparingDouble(costs));
        aside.ifPresent(this::take);
        return aside.isPresent();
    }

    /** Finds a shortest chain of moves, each into the place that the next one frees, and makes them from its end. */
    private boolean makeRoomByChain(NodeSnapshot full) {
        Map<NodeSnapshot, LinkSnapshot> moveInto = new HashMap<>();
        Queue<NodeSnapshot> parents = new ArrayDeque<>(stuck.add(full) ? List.of(full) : List.of());
        while (!parents.isEmpty()) {
            for (LinkSnapshot move : movesFrom(parents.remove()).toList()) {
                if (!stuck.contains(move.to()) && staysAttached(move)) {
                    moveInto.put(move.to(), move);
                    if (room[move.to().index()] > 0) {
                        return follow(move, moveInto);
                    }
                    stuck.add(move.to());
                    parents.add(move.to());
                }
            }
        }
        return false;
    }

    /** False if the moves that were made leave the next one closing a cycle. */
    private boolean follow(LinkSnapshot last, Map<NodeSnapshot, LinkSnapshot> moveInto) {
        LinkSnapshot move = last;
        while (move != null && staysAttached(move)) {
            NodeSnapshot freed = chosen.get(move.from()).to();
            take(move);
            move = moveInto.get(freed);
        }
        return move == null;
    }

    /** The links of the children that may leave a parent. */
    private Stream<LinkSnapshot> movesFrom(NodeSnapshot parent) {
        return into.get(parent.index()).stream()
                .filter(link -> link.equals(chosen.get(link.from())) && !isKept(link.from()))
                .flatMap(link -> outOf.get(link.from().index()).stream())
                .filter(link -> Double.isFinite(costs.applyAsDouble(link)));
    }

    private boolean staysAttached(LinkSnapshot move) {
        return isReached[move.to().index()] && !isAtOrBelow(move.to(), move.from());
    }

    private boolean isAtOrBelow(NodeSnapshot node, NodeSnapshot top) {
        NodeSnapshot above = node;
        while (!above.isSink() && !above.equals(top)) {
            above = chosen.get(above).to();
        }
        return above.equals(top);
    }
}
