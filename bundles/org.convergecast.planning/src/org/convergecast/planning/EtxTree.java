package org.convergecast.planning;

import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.convergecast.model.ReliabilityKind;
import org.convergecast.model.Tree;
import org.convergecast.model.wsn.Burst;
import org.convergecast.model.wsn.Erasure;
import org.convergecast.model.wsn.Link;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.Reliability;
import org.convergecast.model.wsn.Table;
import org.convergecast.solver.Progress;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.DirectedWeightedPseudograph;

/** Chooses uplinks as RPL and CTP do: along the paths with the fewest expected transmissions, the sum of 1/delivery. */
public final class EtxTree {
    private static final int SINKS_TRIED = 25;

    private EtxTree() {}

    /** Sets every node's uplink, or clears it if no path leads to the sink. Of equal links the first is taken. */
    public static void route(Network network, Node sink) {
        network.getNodes().forEach(node -> node.setUplink(null));
        attach(network, sink);
    }

    /** Gives an uplink to the nodes that have none and can reach the sink, and returns them. */
    public static List<Node> attachLooseNodes(Network network) {
        List<Node> loose = network.getNodes().stream()
                .filter(node -> node.getUplink() == null)
                .toList();
        new Tree(network).sinks().stream().findFirst().ifPresent(sink -> attach(network, sink));
        return loose.stream().filter(node -> node.getUplink() != null).toList();
    }

    private static void attach(Network network, Node sink) {
        // A node that has an uplink keeps it, so paths through that node may use no other.
        List<Link> usable = network.getLinks().stream()
                .filter(link -> link.getFrom() != sink
                        && (link.getFrom().getUplink() == null || Tree.isUplink(link))
                        && works(link))
                .toList();
        SingleSourcePaths<Node, Link> paths = pathsInto(network, usable).getPaths(sink);
        Map<Node, Double> best = new HashMap<>();
        for (Link link : usable) {
            double viaLink = paths.getWeight(link.getTo()) + expectedTransmissions(link);
            if (viaLink < best.getOrDefault(link.getFrom(), Double.POSITIVE_INFINITY)) {
                best.put(link.getFrom(), viaLink);
                link.getFrom().setUplink(link);
            }
        }
    }

    private static boolean works(Link link) {
        return expectedTransmissions(link) >= 1 && Double.isFinite(expectedTransmissions(link));
    }

    private static DijkstraShortestPath<Node, Link> pathsInto(Network network, List<Link> links) {
        Graph<Node, Link> reversed = new DirectedWeightedPseudograph<>(null, null);
        network.getNodes().forEach(reversed::addVertex);
        links.forEach(link -> reversed.addEdge(link.getTo(), link.getFrom(), link));
        return new DijkstraShortestPath<>(
                new AsWeightedGraph<>(reversed, EtxTree::expectedTransmissions, false, false));
    }

    /** Of the nodes that hear best, the one that the most others reach, and with the fewest expected transmissions. */
    public static Node suggestSink(Network network, Progress progress) {
        List<Link> usable = network.getLinks().stream().filter(EtxTree::works).toList();
        Map<Node, Double> heard = new HashMap<>();
        usable.forEach(link -> heard.merge(link.getTo(), 1 / expectedTransmissions(link), Double::sum));
        DijkstraShortestPath<Node, Link> search = pathsInto(network, usable);
        Map<Node, DoubleSummaryStatistics> costs = new LinkedHashMap<>();
        for (Node sink : network.getNodes().stream()
                .sorted(Comparator.comparingDouble(node -> -heard.getOrDefault(node, 0.0)))
                .limit(SINKS_TRIED)
                .toList()) {
            progress.reached((double) costs.size() / SINKS_TRIED);
            costs.put(
                    sink,
                    network.getNodes().stream()
                            .mapToDouble(search.getPaths(sink)::getWeight)
                            .filter(Double::isFinite)
                            .summaryStatistics());
        }
        return Collections.min(
                costs.keySet(),
                Comparator.comparingLong((Node sink) -> -costs.get(sink).getCount())
                        .thenComparingDouble(sink -> costs.get(sink).getSum()));
    }

    /** The mean transmissions until a packet is through; for a table, if the sender starts afresh when that is best. */
    public static double expectedTransmissions(Link link) {
        Reliability reliability = link.getReliability();
        if (reliability instanceof Table table) {
            return IntStream.range(0, table.getValues().size())
                    .mapToDouble(i -> (i + 1) / table.getValues().get(i))
                    .min()
                    .orElse(Double.POSITIVE_INFINITY);
        }
        double loss = ReliabilityKind.lossOf(reliability);
        if (reliability instanceof Burst burst && burst.getRepeatLoss() < 1) {
            return 1 + loss / (1 - burst.getRepeatLoss());
        }
        return (reliability instanceof Erasure erasure ? erasure.getNeeded() : 1) / (1 - loss);
    }
}
