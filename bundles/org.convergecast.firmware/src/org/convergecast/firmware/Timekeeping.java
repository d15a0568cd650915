package org.convergecast.firmware;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Set;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.planning.SolvedNetwork;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Who keeps time by whom, as a tree from the first sink. All sinks share one schedule, so the others keep time by a
 * mote too, if they hear one well. Any other mote keeps to its own sink's motes, so that it outlives the other sinks.
 *
 * <p>A mote with a backup also has a second source, for when the first is silent. First and second sources together
 * have no cycle, so time runs in no loop whichever each mote follows. The exception is a mote that <i>lends</i> its
 * time to a sink, and so only while it follows its first source.
 */
final class Timekeeping {
    /** A node that hears less than this of its parent may keep time by another. */
    static final double FAINT = 0.3;

    /** It must hear that other so many times as often, since a parent's acknowledgements set a clock too. */
    private static final double CLEARLY_BETTER = 2;

    /** In expected beacons: more than any source that is heard at all costs. */
    private static final double LAST_RESORT = 1e9;

    /** A sink listens for fewer beacons of a lender, so it must hear so many of them. */
    private static final double WELL_HEARD = 0.6;

    private record Offer(double cost, NodeSnapshot source, NodeSnapshot follower) {}

    private final Audibility audibility;
    private final Map<NodeSnapshot, NodeSnapshot> sources = new HashMap<>();
    private final Map<NodeSnapshot, NodeSnapshot> secondSources = new HashMap<>();
    /** By node: the sink whose time it has. */
    private final Map<NodeSnapshot, NodeSnapshot> clocks = new HashMap<>();

    private final Map<NodeSnapshot, NodeSnapshot> sinks = new HashMap<>();
    private final Set<NodeSnapshot> followed;
    private final Set<NodeSnapshot> lenders = new HashSet<>();
    private final BitSet oddDepth = new BitSet();

    Timekeeping(SolvedNetwork plan, Audibility audibility) {
        NetworkSnapshot network = plan.network();
        this.audibility = audibility;
        network.tree().sinks().forEach(sink -> sinks.put(sink, sink));
        network.tree()
                .senders()
                .forEach(node -> sinks.put(node, sinks.get(node.requireUplink().to())));
        chooseSources(network);
        followed = new HashSet<>(sources.values());
        List<NodeSnapshot> backed = network.backups().receiversFirst().stream()
                .filter(node -> plan.of(node).backupTransmissions() > 0 && sources.containsKey(node))
                .toList();
        // Backups come first, so that no stand-in closes a loop against one.
        backed.forEach(this::followBackup);
        backed.stream().filter(node -> !secondSources.containsKey(node)).forEach(this::followStandIn);
        followed.addAll(secondSources.values());
    }

    /** Prim's algorithm. */
    private void chooseSources(NetworkSnapshot network) {
        PriorityQueue<Offer> offers = new PriorityQueue<>(Comparator.comparingDouble(Offer::cost)
                .thenComparingInt(offer -> offer.source().index())
                .thenComparingInt(offer -> offer.follower().index()));
        Set<NodeSnapshot> inStep = new HashSet<>();
        for (NodeSnapshot sink : network.tree().sinks()) {
            if (inStep.add(sink)) {
                clocks.put(sink, sink);
                offers.addAll(offersOf(sink));
            }
            while (!offers.isEmpty()) {
                Offer offer = offers.remove();
                if (inStep.add(offer.follower())) {
                    sources.put(offer.follower(), offer.source());
                    clocks.put(offer.follower(), sink);
                    oddDepth.set(
                            offer.follower().index(),
                            !oddDepth.get(offer.source().index()));
                    offers.addAll(offersOf(offer.follower()));
                }
            }
        }
    }

    private List<Offer> offersOf(NodeSnapshot source) {
        List<Offer> offers = new ArrayList<>();
        audibility.from(source).forEach((place, chance) -> {
            NodeSnapshot follower = source.network().node(place);
            boolean isAllowed = follower.isSink() ? chance >= FAINT : chance > 0 && haveOneSink(follower, source);
            if (isAllowed) {
                offers.add(new Offer(cost(source, follower, chance), source, follower));
            }
        });
        return offers;
    }

    private double cost(NodeSnapshot source, NodeSnapshot follower, double chance) {
        NodeSnapshot parent = follower.parent();
        if (Objects.equals(source, parent)) {
            return chance >= FAINT ? 0 : 1 / chance;
        }
        double ofParent = parent == null ? 0 : audibility.chance(parent, follower);
        return 1 / chance + (ofParent < FAINT && chance >= CLEARLY_BETTER * ofParent ? 0 : LAST_RESORT);
    }

    private void followBackup(NodeSnapshot node) {
        NodeSnapshot backup = Objects.requireNonNull(node.backup());
        if (audibility.chance(backup, node) < FAINT) {
            return;
        }
        if (!mayBeSecond(backup, node) && mayLend(node)) {
            lenders.add(node);
        }
        if (mayBeSecond(backup, node)) {
            secondSources.put(node, backup);
        } else {
            lenders.remove(node);
        }
    }

    private boolean mayLend(NodeSnapshot node) {
        return node.network().tree().sinks().stream()
                .filter(sink -> Objects.equals(source(sink), node))
                .allMatch(sink -> audibility.chance(node, sink) >= WELL_HEARD);
    }

    /** The best heard of those that send beacons anyway, and at best one that does not follow the first source too. */
    private void followStandIn(NodeSnapshot node) {
        NodeSnapshot first = Objects.requireNonNull(sources.get(node));
        node.network().tree().attached().stream()
                .filter(other -> audibility.chance(other, node) > 0)
                .filter(other -> other.isSink() || node.network().tree().hasChildren(other))
                .filter(other -> mayBeSecond(other, node))
                .max(Comparator.comparing((NodeSnapshot other) -> audibility.chance(other, node) >= FAINT)
                        .thenComparing(other -> !mayFollow(other, first))
                        .thenComparingDouble(other -> audibility.chance(other, node)))
                .ifPresent(other -> secondSources.put(node, other));
    }

    /** It must have the time of the backup, which the readings will go to. */
    private boolean mayBeSecond(NodeSnapshot source, NodeSnapshot node) {
        return !source.equals(sources.get(node))
                && shareTime(source, Objects.requireNonNull(node.backup()))
                && !mayFollow(source, node);
    }

    /** Whether the time can come to a node by way of another, or is that other's. */
    private boolean mayFollow(NodeSnapshot node, NodeSnapshot other) {
        Set<NodeSnapshot> seen = new HashSet<>(Set.of(node));
        List<NodeSnapshot> ahead = new ArrayList<>(seen);
        for (int i = 0; i < ahead.size() && !seen.contains(other); i++) {
            origins(ahead.get(i)).stream().filter(seen::add).forEach(ahead::add);
        }
        return seen.contains(other);
    }

    /** What a lender passes on to a sink is only ever the time of its own first source. */
    private List<NodeSnapshot> origins(NodeSnapshot node) {
        NodeSnapshot first = source(node);
        return node.isSink() && first != null && lends(first) ? sources(first).subList(0, 1) : sources(node);
    }

    boolean lends(NodeSnapshot node) {
        return lenders.contains(node);
    }

    boolean haveOneSink(NodeSnapshot one, NodeSnapshot other) {
        return Objects.equals(sinks.get(one), sinks.get(other));
    }

    /** Whether any mote's second source is under another sink. */
    boolean crossesSinks() {
        return secondSources.entrySet().stream().anyMatch(pair -> !haveOneSink(pair.getKey(), pair.getValue()));
    }

    boolean shareTime(NodeSnapshot one, NodeSnapshot other) {
        return clocks.containsKey(one) && Objects.equals(clocks.get(one), clocks.get(other));
    }

    /** Null for a sink that keeps its own time, and for a node that is unattached or hears no one. */
    @Nullable
    NodeSnapshot source(NodeSnapshot node) {
        return sources.get(node);
    }

    @Nullable
    NodeSnapshot secondSource(NodeSnapshot node) {
        return secondSources.get(node);
    }

    /** The first and the second, as far as it has them. */
    List<NodeSnapshot> sources(NodeSnapshot node) {
        NodeSnapshot first = source(node);
        NodeSnapshot second = secondSource(node);
        return first == null ? List.of() : second == null ? List.of(first) : List.of(first, second);
    }

    boolean isFollowed(NodeSnapshot node) {
        return followed.contains(node);
    }

    /** In the tree of first sources. */
    boolean isAtOddDepth(NodeSnapshot node) {
        return oddDepth.get(node.index());
    }
}
