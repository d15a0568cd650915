package org.convergecast.presentation.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.convergecast.model.Networks;
import org.convergecast.model.ReliabilityKind;
import org.convergecast.model.snapshot.LinkSnapshot;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.presentation.layout.Arrangement;
import org.convergecast.presentation.layout.Box;
import org.convergecast.presentation.layout.Detail;
import org.convergecast.presentation.layout.Leader;
import org.convergecast.presentation.layout.ZoomedLayout;
import org.convergecast.support.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ZoomedLayoutTest {
    private static Network scattered(int nodes, long seed) {
        Random random = new Random(seed);
        Sketch sketch = new Sketch("unlimited");
        IntStream.range(1, nodes).forEach(number -> sketch.source("" + number, "S", "4", 0.2));
        for (Node node : sketch.network().getNodes()) {
            node.setX(random.nextDouble(80));
            node.setY(random.nextDouble(50));
        }
        return sketch.network();
    }

    private static ZoomedLayout fitting(NetworkSnapshot network, int width, int height) {
        return ZoomedLayout.fitting(network, Box::of, List.of(), new Box(0, 0, width, height));
    }

    private static void assertAllInFull(Network model, int width, int height) {
        NetworkSnapshot network = NetworkSnapshot.of(model);
        ZoomedLayout layout = fitting(network, width, height);
        List<Box> marks = network.nodes().stream()
                .map(node -> layout.box(node).scaled(layout.zoom()))
                .toList();
        network.nodes().forEach(node -> assertEquals(Detail.COUNTS, layout.detail(node)));
        for (int i = 0; i < marks.size(); i++) {
            assertEquals(ZoomedLayout.COUNTS_HEIGHT, marks.get(i).height(), 1e-9);
            assertTrue(marks.subList(0, i).stream().noneMatch(marks.get(i)::overlaps));
        }
        Box all = marks.stream().reduce(Box::union).orElseThrow();
        assertTrue(all.width() <= width + 1 && all.height() <= height + 1, all.toString());
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void sixtyNodesKeepTheirCountsInASmallWindowAndCoverNoOther(long seed) {
        assertAllInFull(scattered(60, seed), 860, 480);
    }

    @Test
    void soDoSixtyLeavesInOneRow() {
        Network star = scattered(60, 1);
        Arrangement.tidy(star);
        assertAllInFull(star, 860, 480);
    }

    @Test
    void marksSayLessOnlyAsTheyRunOutOfRoom() {
        assertEquals(
                List.of(Detail.COUNTS, Detail.NAME, Detail.DOT),
                IntStream.of(90, 170, 2000)
                        .mapToObj(nodes -> fitting(NetworkSnapshot.of(scattered(nodes, 7)), 860, 480)
                                .detail())
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(ints = {60, 120, 180, 220, 260, 300, 360})
    void inALowWindowMarksSayLessRatherThanPileUp(int height) {
        ZoomedLayout layout = fitting(NetworkSnapshot.of(scattered(55, height)), 880, height);
        Box all = layout.extent().scaled(layout.zoom());
        assertTrue(all.width() <= 881 && all.height() <= height + 1, all.toString());
        double siteHeight = 50 * new Sketch("1").network().getScale() * layout.zoom();
        assertTrue(siteHeight > height / 2.0, "the site is " + siteHeight + " pixels high");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 0.5, 1})
    void labelsOfSpareLinksCoverNoNodeAndNoOtherLabel(double zoom) {
        Network network = scattered(55, 3);
        List<Node> nodes = network.getNodes();
        nodes.subList(2, 10)
                .forEach(to ->
                        Networks.addLink(network, nodes.get(1), to, ReliabilityKind.RETRANSMISSION.withLoss(0.5)));
        NetworkSnapshot snapshot = NetworkSnapshot.of(network);
        List<LinkSnapshot> spares =
                snapshot.links().stream().filter(link -> !link.isUplink()).toList();
        ZoomedLayout layout = new ZoomedLayout(snapshot, Box::of, zoom, Detail.COUNTS);
        List<Box> taken =
                new ArrayList<>(snapshot.nodes().stream().map(layout::box).toList());
        Collection<Box> labels = layout.spareLabels(spares, List.of()).values();
        assertTrue(labels.size() >= spares.size() / 2, labels.toString());
        for (Box label : labels) {
            assertTrue(taken.stream().noneMatch(label::overlaps));
            taken.add(label);
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void atHalfWidthMarksKeepTheirNamesAndLeaveMostOfTheSiteToTheLinks(long seed) {
        Network model = scattered(55, seed);
        model.getNodes().forEach(node -> node.setName("sensor ".repeat((int) seed - 1) + node.getName()));
        NetworkSnapshot network = NetworkSnapshot.of(model);
        ZoomedLayout layout = fitting(network, 390, 460);
        network.nodes().forEach(node -> assertEquals(Detail.NAME, layout.detail(node)));
        double covered = network.nodes().stream()
                .map(layout::box)
                .mapToDouble(box -> box.width() * box.height())
                .sum();
        assertTrue(covered < layout.extent().width() * layout.extent().height() / 3);
    }

    @Test
    void onALongFloorAtHalfWidthOnlyTheGatewayKeepsItsName() {
        Network model = scattered(55, 1);
        model.getNodes().forEach(node -> node.setY(node.getY() / 4));
        NetworkSnapshot network = NetworkSnapshot.of(model);
        ZoomedLayout layout = fitting(network, 390, 460);
        network.nodes().forEach(node -> assertEquals(node.isSink() ? Detail.NAME : Detail.DOT, layout.detail(node)));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void aMarkCoversItsRealPlaceOrHasALineToIt(long seed) {
        Network model = scattered(60, seed);
        model.getNodes().subList(0, 6).forEach(node -> {
            node.setX(0.0);
            node.setY(node.getY() / 100);
        });
        NetworkSnapshot network = NetworkSnapshot.of(model);
        ZoomedLayout layout = fitting(network, 390 + 90 * (int) seed, 460);
        Iterator<Leader> leaders = layout.leaders().iterator();
        assertTrue(leaders.hasNext());
        double pixels = model.getScale() * layout.zoom();
        for (Node node : model.getNodes()) {
            Box mark = layout.box(network.node(model.getNodes().indexOf(node))).scaled(layout.zoom());
            Box place = new Box(node.getX() * pixels, node.getY() * pixels, 0, 0);
            assertTrue(layout.extent().scaled(layout.zoom()).overlaps(place));
            if (!mark.grown(1e-6).overlaps(place)) {
                Leader leader = leaders.next();
                assertEquals(0, Math.hypot(leader.placeX() - place.x(), leader.placeY() - place.y()), 1e-6);
                Box start = new Box(leader.markX(), leader.markY(), 0, 0);
                assertTrue(
                        mark.grown(1e-6).overlaps(start) && !mark.grown(-1e-6).overlaps(start));
            }
        }
        assertFalse(leaders.hasNext());
    }

    @Test
    void aTidyTreeHasNoRealPlacesToPointAt() {
        Network star = scattered(60, 1);
        Arrangement.tidy(star);
        assertEquals(List.of(), fitting(NetworkSnapshot.of(star), 860, 480).leaders());
    }

    @Test
    void aMarkWithRoomStaysAtItsPosition() {
        Sketch sketch = Sketch.chain();
        sketch.node("B").setX(50.0);
        NetworkSnapshot network = sketch.snapshot();
        Box mark = new ZoomedLayout(network, Box::of, 0.25, Detail.COUNTS).box(network.node(2));
        assertEquals(50 * sketch.network().getScale(), mark.x(), 1e-9);
    }
}
