package org.convergecast.presentation.layout;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.WsnPackage.Literals;
import org.convergecast.planning.placing.Purchase;
import org.convergecast.planning.routing.Routing;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Moves nodes in a drawing: into a line, to even gaps, or into a tidy tree that leaves their positions alone. */
public final class Arrangement {
    private Arrangement() {}

    /** Whether the drawing shows a layout in place of the positions. */
    public static boolean isLaidOut(Network network) {
        return !network.getNodes().isEmpty() && network.getNodes().get(0).getLayoutX() != null;
    }

    public static boolean isLaidOut(NetworkSnapshot network) {
        return !network.nodes().isEmpty() && network.node(0).attributes().get(Literals.NODE__LAYOUT_X) != null;
    }

    /** Whether the drawing shows real places. */
    public static boolean isToScale(NetworkSnapshot network) {
        return !isLaidOut(network) && network.nodes().stream().anyMatch(NodeSnapshot::hasRealPosition);
    }

    /** Positions that were only assumed are replaced. If any is real, all are kept, under a layout. */
    public static void tidy(Network network) {
        boolean hasRealPositions = !network.getNodes().stream().allMatch(Node::isPositionAssumed);
        NetworkSnapshot snapshot = NetworkSnapshot.of(network);
        Map<NodeSnapshot, Box> boxes = TidyTree.layOut(snapshot);
        for (NodeSnapshot before : snapshot.nodes()) {
            Node node = network.getNodes().get(before.index());
            Box box = boxes.getOrDefault(before, Box.of(before));
            node.setLayoutX(hasRealPositions ? Double.valueOf(Math.rint(box.x())) : null);
            node.setLayoutY(hasRealPositions ? Double.valueOf(Math.rint(box.y())) : null);
            if (!hasRealPositions) {
                Placement.assume(node, box);
            }
        }
    }

    /** Applies a routing. A drawing with no real position in it is laid out again, from the new tree. */
    public static void reroute(Network network, Routing routing) {
        routing.applyTo(network);
        if (laysOutAgain(network, routing)) {
            tidy(network);
        }
    }

    /** Makes a purchase. Its nodes have real positions, so the drawing shows those in place of a layout. */
    public static void install(Network network, Purchase purchase) {
        int before = network.getNodes().size();
        purchase.applyTo(network);
        if (network.getNodes().size() > before) {
            showPositions(network);
        }
    }

    private static boolean laysOutAgain(Network network, Routing routing) {
        return !routing.changed().isEmpty() && network.getNodes().stream().allMatch(Node::isPositionAssumed);
    }

    /** Where {@link #reroute} would put the nodes, by their keys; empty if it would leave them. Changes nothing. */
    public static Map<String, Box> placesAfter(Network network, Routing routing) {
        if (!laysOutAgain(network, routing)) {
            return Map.of();
        }
        Network copy = EcoreUtil.copy(network);
        reroute(copy, routing);
        return copy.getNodes().stream().collect(Collectors.toMap(Node::getKey, Box::of));
    }

    public static void showPositions(Network network) {
        for (Node node : network.getNodes()) {
            node.setLayoutX(null);
            node.setLayoutY(null);
        }
    }

    /** Lines nodes up with the last of them. */
    public static void align(List<Node> nodes, boolean inARow) {
        Box anchor = Box.of(nodes.get(nodes.size() - 1));
        for (Node node : nodes.subList(0, nodes.size() - 1)) {
            Placement.moveTo(
                    node,
                    inARow ? Box.of(node).x() : anchor.x(),
                    inARow ? anchor.y() : Box.of(node).y());
        }
    }

    /** Evens out the gaps between the outermost two. */
    public static void distribute(List<Node> nodes, boolean across) {
        ToDoubleFunction<Node> along =
                node -> across ? Box.of(node).x() : Box.of(node).y();
        List<Node> sorted =
                nodes.stream().sorted(Comparator.comparingDouble(along)).toList();
        double first = along.applyAsDouble(sorted.get(0));
        double gap = (along.applyAsDouble(sorted.get(sorted.size() - 1)) - first) / (sorted.size() - 1);
        for (int i = 1; i < sorted.size() - 1; i++) {
            Box box = Box.of(sorted.get(i));
            Placement.moveTo(sorted.get(i), across ? first + i * gap : box.x(), across ? box.y() : first + i * gap);
        }
    }

    /** Puts new nodes at the given places, all shifted alike by as little as keeps them off other nodes. */
    public static void placeInFreeRoom(Network network, Map<Node, Box> wanted) {
        Occupancy taken = new Occupancy();
        network.getNodes().stream()
                .filter(node -> !wanted.containsKey(node))
                .map(Box::of)
                .forEach(taken::add);
        Box shift = IntStream.iterate(0, ring -> ring + 1)
                .boxed()
                .flatMap(ring -> Stream.of(
                                new int[] {1, 0}, new int[] {0, 1}, new int[] {-1, 0}, new int[] {1, 1}, new int[] {
                                    -1, 1
                                })
                        .map(way -> new Box(ring * way[0] * 60.0, ring * way[1] * 40.0, 0, 0)))
                .filter(by -> wanted.values().stream()
                        .allMatch(box -> taken.isFree(
                                new Box(box.x() + by.x(), box.y() + by.y(), box.width(), box.height()).grown(10))))
                .findFirst()
                .orElseThrow();
        wanted.forEach((node, box) -> Placement.put(node, box.x() + shift.x(), box.y() + shift.y()));
    }
}
