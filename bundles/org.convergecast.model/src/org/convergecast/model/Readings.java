package org.convergecast.model;

import java.util.HashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.convergecast.model.wsn.EventSource;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.Objective;
import org.convergecast.model.wsn.Reading;
import org.convergecast.model.wsn.Role;
import org.convergecast.model.wsn.SensedEvent;
import org.eclipse.jdt.annotation.NonNull;

/** The information in readings, with and without events. */
public final class Readings {
    private Readings() {}

    /** A weight, or the inverse of a variance. The source of an event that has neither takes its node's. */
    public static double information(Reading reading) {
        Reading given = inForce(reading);
        if (given.getVariance() != null) {
            return 1 / given.getVariance();
        }
        return given.getWeight() == null ? 1 : given.getWeight();
    }

    private static Reading inForce(Reading reading) {
        return reading instanceof EventSource source && source.getWeight() == null && source.getVariance() == null
                ? source.getNode()
                : reading;
    }

    public static boolean canSense(Node node) {
        return node.getRole() == Role.SOURCE || node.getRole() == Role.CANDIDATE;
    }

    /** What each node's reading tells of one event. */
    public static ToDoubleFunction<Node> about(SensedEvent event) {
        Map<Node, Double> information = new HashMap<>();
        event.getSources().forEach(source -> information.put(source.getNode(), information(source)));
        return node -> information.getOrDefault(node, 0.0);
    }

    /** What each node's reading adds to the objective: with events, the weighted sum of what it tells of each. */
    public static ToDoubleFunction<Node> worth(Network network) {
        if (network.getEvents().isEmpty()) {
            return Readings::information;
        }
        Map<Node, Double> worth = new HashMap<>();
        for (SensedEvent event : network.getEvents()) {
            event.getSources()
                    .forEach(source ->
                            worth.merge(source.getNode(), event.getWeight() * information(source), Double::sum));
        }
        return node -> worth.getOrDefault(node, 0.0);
    }

    /** Whether the inverse of the total information is a variance. The sum over several events is not. */
    public static boolean fuseToVariance(Network network) {
        return network.getEvents().isEmpty()
                && fuse(network, network.getNodes().stream().filter(Readings::canSense));
    }

    public static boolean fuseToVariance(SensedEvent event) {
        return fuse(Networks.of(event), event.getSources().stream());
    }

    private static boolean fuse(Network network, Stream<? extends @NonNull Reading> readings) {
        return network.getObjective() == Objective.PRODUCT
                && readings.anyMatch(reading -> inForce(reading).getVariance() != null);
    }
}
