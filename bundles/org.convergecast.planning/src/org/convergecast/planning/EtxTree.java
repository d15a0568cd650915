package org.convergecast.planning;

import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.convergecast.model.Backups;
import org.convergecast.model.snapshot.LinkSnapshot;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.PredictedLinks;
import org.convergecast.model.snapshot.SnapshotBuilder;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.solver.Progress;
import org.jgrapht.Graph;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.DirectedWeightedPseudograph;

/**
 * Chooses uplinks as RPL and CTP do: along the paths with the fewest expected transmissions, the sum of 1 / (delivery *
 * ack).
 */
public final class EtxTree {
    private static final int SINKS_TRIED = 25;

    private final NetworkSnapshot network;

    /** By link; 0 until it is asked for. */
    private final double[] etx;

    private EtxTree(NetworkSnapshot stored, Progress progress) {
        network = PredictedLinks.addAll(stored, progress);
        etx = new double[network.links().size()];
    }

    private double cost(LinkSnapshot link) {
        if (etx[link.index()] == 0) {
            etx[link.index()] = link.routingCost();
        }
        return etx[link.index()];
    }

    /** Sets every node's uplink, or clears it if no path leads to a sink. Of equal links the first is taken. */
    public static void route(Network model, Progress progress) {
        model.getNodes().forEach(node -> node.setUplink(null));
        attachLooseNodes(model, progress);
    }

    /** Gives an uplink to the nodes that have none and can reach a sink, and returns them. */
    public static List<Node> attachLooseNodes(Network model, Progress progress) {
        List<Node> loose = model.getNodes().stream()
                .filter(node -> node.getUplink() == null)
                .toList();
        NetworkSnapshot network = NetworkSnapshot.of(model);
        // Predicting every link of a site is slow, and of no use if only sinks are without a parent.
        if (!network.tree().sinks().isEmpty()
                && network.installed().stream().anyMatch(node -> !node.isSink() && node.uplink() == null)) {
            new EtxTree(network, progress)
                    .uplinks(true)
                    .forEach(link -> model.getNodes().get(link.from().index()).setUplink(link.in(model)));
        }
        Backups.dropBroken(model);
        return loose.stream().filter(node -> node.getUplink() != null).toList();
    }

    /** The network on the tree that a stack would choose, whatever its uplinks are now. */
    public static NetworkSnapshot rerouted(NetworkSnapshot network, Progress progress) {
        EtxTree tree = new EtxTree(network.withoutBackups(), progress);
        SnapshotBuilder builder = tree.network.toBuilder();
        network.nodes().forEach(node -> builder.setUplink(node.index(), SnapshotBuilder.NONE));
        tree.uplinks(false).forEach(link -> builder.setUplink(link.from().index(), link.index()));
        return PredictedLinks.keepUsed(builder.build(), network.links().size());
    }

    /** Where a node keeps the uplink that it has, paths through that node may use no other. */
    private List<LinkSnapshot> uplinks(boolean keepsUplinks) {
        return CheapestPaths.among(network, this::cost, keepsUplinks);
    }

    private boolean works(LinkSnapshot link) {
        return Double.isFinite(cost(link))
                && !link.from().isOptional()
                && !link.to().isOptional();
    }

    private DijkstraShortestPath<Integer, Integer> pathsInto(List<LinkSnapshot> links) {
        Graph<Integer, Integer> reversed = new DirectedWeightedPseudograph<>(null, null);
        network.nodes().forEach(node -> reversed.addVertex(node.index()));
        links.forEach(link -> reversed.addEdge(link.to().index(), link.from().index(), link.index()));
        return new DijkstraShortestPath<>(
                new AsWeightedGraph<>(reversed, link -> cost(network.link(link)), false, false));
    }

    /** Of the nodes that hear best, the one that the most others reach, and with the fewest expected transmissions. */
    public static Node suggestSink(Network model, Progress progress) {
        return model.getNodes().get(new EtxTree(NetworkSnapshot.of(model), progress).bestSink(progress));
    }

    private int bestSink(Progress progress) {
        List<LinkSnapshot> usable = network.links().stream().filter(this::works).toList();
        double[] heard = new double[network.nodes().size()];
        usable.forEach(link -> heard[link.to().index()] += 1 / cost(link));
        DijkstraShortestPath<Integer, Integer> search = pathsInto(usable);
        Map<Integer, DoubleSummaryStatistics> costs = new LinkedHashMap<>();
        for (int sink : IntStream.range(0, heard.length)
                .filter(node -> !network.node(node).isOptional())
                .boxed()
                .sorted(Comparator.comparingDouble(node -> -heard[node]))
                .limit(SINKS_TRIED)
                .toList()) {
            progress.reached((double) costs.size() / SINKS_TRIED);
            costs.put(
                    sink,
                    IntStream.range(0, heard.length)
                            .mapToDouble(search.getPaths(sink)::getWeight)
                            .filter(Double::isFinite)
                            .summaryStatistics());
        }
        return Collections.min(
                costs.keySet(),
                Comparator.comparingLong((Integer sink) -> -costs.get(sink).getCount())
                        .thenComparingDouble(sink -> costs.get(sink).getSum()));
    }
}
