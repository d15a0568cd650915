package org.convergecast.planning;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.convergecast.model.ReliabilityKind;
import org.convergecast.model.wsn.Erasure;
import org.convergecast.model.wsn.Link;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.jgrapht.Graph;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.DirectedWeightedPseudograph;

/** Chooses uplinks as RPL and CTP do: along the paths with the fewest expected transmissions, the sum of 1/delivery. */
public final class EtxTree {
    private EtxTree() {}

    /** Sets every node's uplink, or clears it if no path leads to the sink. Of equal links the first is taken. */
    public static void route(Network network, Node sink) {
        List<Link> usable = network.getLinks().stream()
                .filter(link -> link.getFrom() != sink
                        && expectedTransmissions(link) > 0
                        && Double.isFinite(expectedTransmissions(link)))
                .toList();
        Graph<Node, Link> reversed = new DirectedWeightedPseudograph<>(null, null);
        network.getNodes().forEach(reversed::addVertex);
        usable.forEach(link -> reversed.addEdge(link.getTo(), link.getFrom(), link));
        var paths = new DijkstraShortestPath<>(
                        new AsWeightedGraph<>(reversed, EtxTree::expectedTransmissions, false, false))
                .getPaths(sink);

        network.getNodes().forEach(node -> node.setUplink(null));
        Map<Node, Double> best = new HashMap<>();
        for (Link link : usable) {
            double viaLink = paths.getWeight(link.getTo()) + expectedTransmissions(link);
            if (viaLink < best.getOrDefault(link.getFrom(), Double.POSITIVE_INFINITY)) {
                best.put(link.getFrom(), viaLink);
                link.getFrom().setUplink(link);
            }
        }
    }

    /** Taking every transmission to be lost as often as the first. */
    public static double expectedTransmissions(Link link) {
        int packets = link.getReliability() instanceof Erasure erasure ? erasure.getNeeded() : 1;
        return packets / (1 - ReliabilityKind.lossOf(link.getReliability()));
    }
}
