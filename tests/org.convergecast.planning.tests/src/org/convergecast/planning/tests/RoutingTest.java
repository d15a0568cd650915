package org.convergecast.planning.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.convergecast.model.Field;
import org.convergecast.model.Networks;
import org.convergecast.model.Tree;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.wsn.Link;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.Objective;
import org.convergecast.model.wsn.Role;
import org.convergecast.planning.EtxTree;
import org.convergecast.planning.Outcome;
import org.convergecast.planning.Planner;
import org.convergecast.planning.PlanningException;
import org.convergecast.planning.routing.Routing;
import org.convergecast.presentation.layout.Arrangement;
import org.convergecast.presentation.text.RoutingWording;
import org.convergecast.solver.Progress;
import org.convergecast.support.Sketch;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RoutingTest {
    /** A chain, with spare links between random pairs. */
    private static Network mesh(int seed, int size, int spares, Objective objective) {
        Random random = new Random(new Random(seed).nextLong());
        Sketch sketch = new Sketch("" + (size + random.nextInt(4)));
        for (int i = 1; i < size; i++) {
            sketch.source(
                    "" + i, i == 1 ? "S" : "" + (i - 1), "" + (2 + random.nextInt(5)), 0.3 + 0.6 * random.nextDouble());
            sketch.node("" + i).setWeight(1.0 + random.nextInt(4));
        }
        List<Node> nodes = sketch.network().getNodes();
        for (int i = 0; i < spares; i++) {
            sketch.link(
                    nodes.get(1 + random.nextInt(size - 1)).getName(),
                    nodes.get(random.nextInt(size)).getName(),
                    random.nextDouble());
        }
        sketch.network().setObjective(objective);
        return sketch.network();
    }

    private static double total(Network network) {
        Outcome outcome = Planner.plan(NetworkSnapshot.of(network), Progress.NONE);
        return outcome.plan() == null
                ? Double.NEGATIVE_INFINITY
                : outcome.plan().information();
    }

    private static double bestOfAllTrees(Network network, int from) {
        if (from == network.getNodes().size()) {
            return total(network);
        }
        Node node = network.getNodes().get(from);
        double best = Double.NEGATIVE_INFINITY;
        for (Link link : node.isPinned() ? List.of(node.getUplink()) : Networks.linksFrom(node)) {
            node.setUplink(link);
            best = Math.max(best, bestOfAllTrees(network, from + 1));
        }
        return best;
    }

    @ParameterizedTest
    @EnumSource(Objective.class)
    void aSmallNetworkGetsTheBestOfAllItsTrees(Objective objective) throws PlanningException {
        for (int seed = 0; seed < 25; seed++) {
            Network network = mesh(seed, 6, 9, objective);
            network.getNodes().get(3).setPinned(true);
            Routing routing = Routing.search(NetworkSnapshot.of(network), 1, null, Progress.NONE);
            assertEquals(bestOfAllTrees(EcoreUtil.copy(network), 1), routing.after(), 1e-10, "seed " + seed);
            assertTrue(routing.meetsBound());
            routing.applyTo(network);
            assertEquals(routing.after(), total(network));
            assertSame(
                    network.getNodes().get(2), Tree.parentOf(network.getNodes().get(3)));
        }
    }

    @ParameterizedTest
    @EnumSource(Objective.class)
    void theBoundOfASearchThatWasCutShortHoldsForEveryTree(Objective objective) throws PlanningException {
        for (int seed = 0; seed < 25; seed++) {
            Network network = mesh(seed, 6, 9, objective);
            int[] calls = {0};
            Routing.search(NetworkSnapshot.of(network), 1, null, fraction -> calls[0]++);
            Routing routing = Routing.search(NetworkSnapshot.of(network), 1, null, fraction -> {
                if (--calls[0] == 0) {
                    throw new CancellationException();
                }
            });
            assertTrue(routing.upperBound() >= bestOfAllTrees(network, 1) - 1e-10, "seed " + seed);
        }
    }

    @Test
    void annealingRepeatsForASeedAndACancelKeepsTheBestSoFar() throws PlanningException {
        Network network = mesh(1, 25, 150, Objective.PRODUCT);
        Progress cancelsEarly = fraction -> {
            if (fraction > 0.1) {
                throw new CancellationException();
            }
        };
        Routing routing = Routing.search(NetworkSnapshot.of(network), 5, null, cancelsEarly);
        assertEquals(
                routing.after(),
                Routing.search(NetworkSnapshot.of(network), 5, null, cancelsEarly)
                        .after());
        assertTrue(
                routing.after() > 2 * routing.before() && !routing.meetsBound(),
                RoutingWording.summary(routing).toString());
        routing.applyTo(network);
        assertEquals(routing.after(), total(network));
    }

    @Test
    void onlyADrawingWithNoRealPositionIsLaidOutAgain() throws PlanningException {
        for (boolean assumed : new boolean[] {false, true}) {
            Sketch sketch = Sketch.chain();
            sketch.link("B", "S", 0.1);
            sketch.network().getNodes().forEach(node -> node.setPositionAssumed(assumed));
            Arrangement.reroute(sketch.network(), Routing.search(sketch.snapshot(), 1, null, Progress.NONE));
            assertEquals(
                    assumed, sketch.node("A").getY().equals(sketch.node("B").getY()));
        }
    }

    @Test
    void aLooseNodeWithALinkIsAttached() throws PlanningException {
        Sketch sketch = new Sketch("2");
        sketch.add("A", Role.SOURCE, "2");
        sketch.link("A", "S", 0.5);
        assertEquals(
                0.75, Routing.search(sketch.snapshot(), 1, null, Progress.NONE).after());
    }

    @Test
    void aStackWeighsALinkByItsAcknowledgementToo() {
        Sketch sketch = new Sketch("9")
                .source("A", "S", "9", 0)
                .source("B", "S", "9", 0)
                .source("C", "S", "9", 0);
        sketch.link("B", "A", 0);
        Field.ACK.set(sketch.node("C").getUplink(), 0.0);
        // By way of A it takes two transmissions, and straight to the sink 1 / ack.
        for (double ack : new double[] {0.51, 0.49}) {
            Field.ACK.set(sketch.node("B").getUplink(), ack);
            NetworkSnapshot routed = EtxTree.rerouted(sketch.snapshot(), Progress.NONE);
            assertEquals(
                    ack > 0.5 ? "S" : "A", routed.node(2).requireUplink().to().name());
            assertTrue(routed.tree().isAttached(routed.node(3)));
        }
    }
}
