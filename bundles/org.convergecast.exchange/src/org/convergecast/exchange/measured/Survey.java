package org.convergecast.exchange.measured;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.convergecast.model.Networks;
import org.convergecast.model.ReliabilityKind;
import org.convergecast.model.io.FileException;
import org.convergecast.model.value.ValueKind;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.Role;
import org.convergecast.model.wsn.WsnFactory;

/** The links and positions that the imported files hold between them, by the ids of their nodes. */
final class Survey {
    private static final double LEAST_DELIVERY = 0.001;

    record Pair(String from, String to) {}

    record Position(double x, double y) {}

    private final Notes notes;
    private final Set<String> ids = new TreeSet<>(Survey::compareIds);
    private final Map<Pair, Double> deliveries = new TreeMap<>(
            Comparator.comparing(Pair::from, Survey::compareIds).thenComparing(Pair::to, Survey::compareIds));
    private final Map<String, Position> positions = new HashMap<>();

    Survey(Notes notes) {
        this.notes = notes;
    }

    /** Mote 9 comes before mote 10, and the order of a file's rows has no bearing on the result. */
    private static int compareIds(String first, String second) {
        int firstStem = stemLength(first);
        int secondStem = stemLength(second);
        int order = first.substring(0, firstStem).compareTo(second.substring(0, secondStem));
        order = order != 0 ? order : Integer.compare(first.length(), second.length());
        return order != 0 ? order : first.compareTo(second);
    }

    private static int stemLength(String id) {
        int length = id.length();
        while (length > 0 && Character.isDigit(id.charAt(length - 1))) {
            length--;
        }
        return length;
    }

    void addLink(String file, int line, Pair pair, double delivery) throws FileException {
        addId(file, line, pair.from());
        addId(file, line, pair.to());
        if (pair.from().equals(pair.to())) {
            notes.skip(file, line, "a link from a node to itself");
        } else if (delivery < LEAST_DELIVERY) {
            notes.skip(file, line, "a link that delivers less than " + LEAST_DELIVERY);
        } else if (deliveries.putIfAbsent(pair, delivery) != null) {
            notes.skip(file, line, "a link that an earlier row has already given");
        }
    }

    void addPosition(String file, int line, String id, Position position) throws FileException {
        addId(file, line, id);
        for (double coordinate : new double[] {position.x(), position.y()}) {
            String fault = ValueKind.COORDINATE.fault(coordinate);
            if (fault != null) {
                throw new FileException(file, line, "a coordinate " + fault + ".");
            }
        }
        if (positions.putIfAbsent(id, position) != null) {
            notes.skip(file, line, "a position that an earlier row has already given");
        }
    }

    private void addId(String file, int line, String id) throws FileException {
        String fault = ValueKind.NAME.fault(id);
        if (fault != null) {
            throw new FileException(file, line, "an id " + fault + ".");
        }
        ids.add(id);
    }

    boolean hasLinks() {
        return !deliveries.isEmpty();
    }

    /** Every node a source and every link spare. */
    Network toNetwork() {
        Network network = WsnFactory.eINSTANCE.createNetwork();
        Map<String, Node> nodes = new HashMap<>();
        for (String id : ids) {
            nodes.put(id, Networks.addNode(network, id, Role.SOURCE));
        }
        positions.forEach((id, position) -> {
            nodes.get(id).setX(position.x());
            nodes.get(id).setY(position.y());
        });
        deliveries.forEach((pair, delivery) -> Networks.addLink(
                network,
                nodes.get(pair.from()),
                nodes.get(pair.to()),
                ReliabilityKind.RETRANSMISSION.withLoss(ReliabilityKind.complement(delivery))));
        return network;
    }
}
