package org.convergecast.presentation.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.convergecast.model.Networks;
import org.convergecast.model.ReliabilityKind;
import org.convergecast.model.Tree;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.Role;
import org.convergecast.model.wsn.WsnFactory;
import org.convergecast.presentation.layout.Box;
import org.convergecast.presentation.layout.Detail;
import org.convergecast.presentation.layout.DrawingScale;
import org.convergecast.presentation.layout.Placement;
import org.convergecast.presentation.layout.ZoomedLayout;
import org.convergecast.support.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutTest {
    private static Network randomTree(int seed, int size, double shareWithPosition) {
        Random random = new Random(seed);
        Sketch sketch = new Sketch("1");
        for (int i = 1; i < size; i++) {
            sketch.source(
                    "" + i, sketch.network().getNodes().get(random.nextInt(i)).getName(), "1", random.nextDouble());
        }
        sketch.network().getNodes().stream()
                .filter(node -> random.nextDouble() >= shareWithPosition)
                .forEach(node -> node.setX(null));
        return sketch.network();
    }

    private static Stream<Box> labels(NetworkSnapshot network) {
        return new ZoomedLayout(network, Box::of, 1, Detail.COUNTS).labels(link -> false).values().stream();
    }

    private static void assertApart(List<Box> boxes) {
        for (int i = 0; i < boxes.size(); i++) {
            for (Box other : boxes.subList(0, i)) {
                Box box = boxes.get(i);
                assertTrue(
                        Math.abs(box.x() - other.x()) >= (box.width() + other.width()) / 2
                                || Math.abs(box.y() - other.y()) >= (box.height() + other.height()) / 2,
                        box + " covers " + other);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5})
    void placedNodesAndLabelsCoverNothing(double shareWithPosition) {
        for (int seed = 0; seed < 10; seed++) {
            Network network = randomTree(seed, 30, shareWithPosition);
            List<Node> missing = network.getNodes().stream()
                    .filter(node -> node.getX() == null)
                    .toList();
            Placement.placeMissing(network);
            assertEquals(
                    missing,
                    network.getNodes().stream().filter(Node::isPositionAssumed).toList());
            assertApart(Stream.concat(
                            network.getNodes().stream().map(Box::of),
                            shareWithPosition == 0 ? labels(NetworkSnapshot.of(network)) : Stream.empty())
                    .toList());
        }
    }

    @Test
    void aDeepChainIsLaidOut() {
        Network network = WsnFactory.eINSTANCE.createNetwork();
        Node last = Networks.addNode(network, "S", Role.SINK);
        for (int i = 0; i < 30_000; i++) {
            Node node = Networks.addNode(network, "" + i, Role.SOURCE);
            node.setUplink(Networks.addLink(network, node, last, ReliabilityKind.RETRANSMISSION.create()));
            last = node;
        }
        Placement.placeMissing(network);
        assertEquals(network.getNodes().get(0).getX(), last.getX());
        assertTrue(last.getY() > Tree.parentOf(last).getY());
    }

    @Test
    void theScaleSpreadsNodesThatStandCloseTogether() {
        Network network = randomTree(1, 10, 1);
        network.getNodes().forEach(node -> {
            node.setX(node.getX() / 100);
            node.setY(0.0);
        });
        DrawingScale.fit(network);
        assertApart(network.getNodes().stream().map(Box::of).toList());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 1})
    void aProposedNodeIsAsWideAsItWillBeOnceItIsAdded(double zoom) {
        Sketch sketch = new Sketch("1");
        NetworkSnapshot before = sketch.snapshot();
        sketch.add("gateway 1", Role.SINK, "1");
        NetworkSnapshot after = sketch.snapshot();
        for (Detail limit : List.of(Detail.COUNTS, Detail.NAME, Detail.DOT)) {
            assertEquals(
                    new ZoomedLayout(after, Box::of, zoom, limit)
                            .box(after.node(1))
                            .width(),
                    new ZoomedLayout(before, Box::of, zoom, limit)
                            .boxesOfNewcomers(List.of(after.node(1)), Box::of)
                            .get(after.node(1))
                            .width(),
                    1e-9);
        }
    }

    @Test
    void newcomersDoNotCoverOneAnother() {
        Sketch sketch = new Sketch("1");
        ZoomedLayout layout = new ZoomedLayout(sketch.snapshot(), Box::of, 0.4, Detail.COUNTS);
        sketch.add("relay 1", Role.RELAY, "1");
        sketch.add("relay 2", Role.RELAY, "1");
        List<Box> boxes = List.copyOf(layout.boxesOfNewcomers(
                        sketch.snapshot().nodes().subList(1, 3), node -> new Box(100 * node.index(), 0, 0, 0))
                .values());
        assertFalse(boxes.get(0).overlaps(boxes.get(1)));
    }
}
