package org.convergecast.planning.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.UplinkTree;
import org.convergecast.model.validation.Finding;
import org.convergecast.model.value.Budget;
import org.convergecast.model.wsn.Algorithm;
import org.convergecast.model.wsn.Budgeting;
import org.convergecast.model.wsn.Motion;
import org.convergecast.model.wsn.Objective;
import org.convergecast.model.wsn.Role;
import org.convergecast.model.wsn.Scenario;
import org.convergecast.model.wsn.WsnFactory;
import org.convergecast.planning.EtxTree;
import org.convergecast.planning.Outcome;
import org.convergecast.planning.Planner;
import org.convergecast.planning.PlanningException;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.WorstFailure;
import org.convergecast.planning.routing.Routing;
import org.convergecast.planning.routing.TreeGoal;
import org.convergecast.planning.study.Simulation;
import org.convergecast.planning.study.Spending;
import org.convergecast.planning.tracking.Tracking;
import org.convergecast.solver.Progress;
import org.convergecast.solver.SearchEffort;
import org.convergecast.support.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds a forest to its trees, each solved alone, and the search among several sinks to enumeration. */
class SeveralSinksTest {
    private static final int SEEDS = 30;
    private static final SearchEffort EFFORT = new SearchEffort(1, null, 0.02);

    /** Grows one seeded tree under a sink of a sketch. */
    private static void grow(Sketch sketch, String sink, int seed, Objective objective) {
        Random random = new Random(new Random(seed).nextLong());
        sketch.node(sink).setEnergy(Budget.parse("" + (4 + random.nextInt(5))));
        List<String> names = new ArrayList<>(List.of(sink));
        for (int i = random.nextInt(6); i > 0; i--) {
            String name = seed + "." + i;
            sketch.source(
                    name,
                    names.get(random.nextInt(names.size())),
                    "" + (4 + random.nextInt(5)),
                    0.8 * random.nextDouble());
            sketch.node(name).setWeight(1.0 + random.nextInt(3));
            sketch.node(name).setAvailability(random.nextBoolean() ? 1 : 0.9);
            if (objective == Objective.PRODUCT && random.nextInt(3) == 0) {
                sketch.node(name).setRole(Role.CANDIDATE);
            }
            names.add(name);
        }
    }

    private static NetworkSnapshot forest(Objective objective, Budgeting budgeting, int... seeds) {
        Sketch sketch = new Sketch("1");
        sketch.node("S").setName("sink " + seeds[0]);
        IntStream.of(seeds).skip(1).forEach(seed -> sketch.add("sink " + seed, Role.SINK, "1"));
        IntStream.of(seeds).forEach(seed -> grow(sketch, "sink " + seed, seed, objective));
        sketch.network().setObjective(objective);
        sketch.network().setBudgeting(budgeting);
        return sketch.snapshot();
    }

    private static double total(NetworkSnapshot network, Algorithm algorithm) {
        SolvedNetwork plan = Planner.plan(network, algorithm, Progress.NONE).plan();
        return plan == null ? Double.NEGATIVE_INFINITY : plan.information();
    }

    @ParameterizedTest
    @EnumSource(Objective.class)
    void aForestIsWorthTheSumOfItsTrees(Objective objective) {
        int planned = 0;
        for (Budgeting budgeting : Budgeting.VALUES) {
            for (int seed = 0; seed < SEEDS; seed++) {
                int[] seeds = IntStream.range(4 * seed, 4 * seed + 2 + seed % 3).toArray();
                for (Algorithm algorithm : Algorithm.VALUES) {
                    double sum = IntStream.of(seeds)
                            .mapToDouble(each -> total(forest(objective, budgeting, each), algorithm))
                            .sum();
                    assertEquals(
                            sum, total(forest(objective, budgeting, seeds), algorithm), 1e-9, algorithm + " " + seed);
                    planned += Double.isFinite(sum) ? 1 : 0;
                }
            }
        }
        assertTrue(planned > 4 * SEEDS, planned + " have a plan");
    }

    @ParameterizedTest
    @EnumSource(Objective.class)
    void aNodeGainsAndCostsWhatItDoesInItsOwnTree(Objective objective) throws PlanningException {
        for (Budgeting budgeting : Budgeting.VALUES) {
            for (int seed = 0; seed < SEEDS; seed += 2) {
                NetworkSnapshot both = forest(objective, budgeting, seed, seed + 1);
                if (Double.isInfinite(total(both, Algorithm.OPTIMAL))) {
                    continue;
                }
                Map<String, Spending> alone = new HashMap<>();
                for (int each = seed; each < seed + 2; each++) {
                    Spending.rank(forest(objective, budgeting, each), Progress.NONE)
                            .forEach(row -> alone.put(row.node().name(), row));
                }
                for (Spending row : Spending.rank(both, Progress.NONE)) {
                    assertEquals(
                            alone.get(row.node().name()).gain(),
                            row.gain(),
                            1e-9,
                            row.node().name());
                    assertEquals(
                            alone.get(row.node().name()).loss(),
                            row.loss(),
                            1e-9,
                            row.node().name());
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Objective.class)
    void theSearchAgreesWithEnumeration(Objective objective) throws PlanningException {
        TreeGoal goal = TreeGoal.MOST_INFORMATION.withTolerance(0);
        int mended = 0;
        for (int seed = 0; seed < 2 * SEEDS; seed++) {
            SmallMesh mesh = SmallMesh.withProducts(seed, objective);
            NetworkSnapshot network = mesh.sketch().snapshot();
            double best = SmallMesh.bestTotal(mesh.trees().stream());
            if (best == Double.NEGATIVE_INFINITY) {
                String message = assertThrows(
                                PlanningException.class,
                                () -> Routing.search(network, goal, EFFORT, Progress.NONE),
                                "seed " + seed)
                        .getMessage();
                assertTrue(message.contains("can exist"), message);
                continue;
            }
            mended += network.tree().overfull().isEmpty() ? 0 : 1;
            Routing tried = Routing.search(network, goal, EFFORT, Progress.NONE);
            assertEquals(best, tried.after(), 1e-10, "seed " + seed);
            assertTrue(
                    tried.meetsBound()
                            && SmallMesh.isAllowed(network, tried.found().network()),
                    "seed " + seed);
            if (seed % 3 == 1) {
                NetworkSnapshot large = mesh.withTooManyTrees();
                Routing annealed = Routing.search(large, goal, EFFORT, Progress.NONE);
                // Annealing stops once it is this near its bound.
                assertEquals(best, annealed.after(), 1e-4 * Math.abs(best), "seed " + seed);
                assertTrue(SmallMesh.isAllowed(large, annealed.found().network()), "seed " + seed);
                assertTrue(annealed.upperBound() >= best - 1e-10, "seed " + seed);
            }
        }
        assertTrue(mended > 0, "no start had too many children");
    }

    /** Sensors that reach both sinks and a neighbour perfectly, all under the first. */
    private static Sketch lopsided(int sensors) {
        Sketch sketch = new Sketch("unlimited");
        sketch.add("T", Role.SINK, "unlimited");
        for (int i = 0; i < sensors; i++) {
            sketch.source("n" + i, "S", "unlimited", 0).link("n" + i, "T", 0);
            sketch.link("n" + i, i == 0 ? "T" : "n" + (i - 1), 0);
        }
        return sketch;
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 40})
    void theWorstFailureIsAGatewaysAndASturdyTreeHalvesIt(int sensors) throws PlanningException {
        Routing routing = Routing.search(
                lopsided(sensors).snapshot(), TreeGoal.MOST_INFORMATION.withTolerance(0.01), EFFORT, Progress.NONE);
        WorstFailure before = Objects.requireNonNull(routing.start().worstFailure());
        assertEquals("S " + (double) sensors, before.node().name() + " " + before.loss());
        assertEquals(0.5, routing.found().worstFailureShare(), 1e-12);
        assertEquals(1, routing.found().largestBranch());
    }

    @Test
    void hopsAndBranchesCountFromEachSink() {
        Sketch sketch = Sketch.chain();
        sketch.add("T", Role.SINK, "3");
        sketch.source("C", "T", "4", 0.5).source("D", "C", "5", 0.5).source("E", "D", "5", 0.5);
        UplinkTree tree = sketch.snapshot().tree();
        assertEquals(List.of(3, 3), List.of(tree.hops(), tree.largestBranch()));
        assertEquals(
                "S T S T S T T",
                tree.attached().stream().map(node -> tree.sinkOf(node).name()).collect(Collectors.joining(" ")));
    }

    @Test
    void aFullParentsChildMakesRoomInTheEtxTree() {
        Sketch sketch = new Sketch("9");
        sketch.node("S").setMaxChildren(1);
        sketch.add("door", Role.SOURCE, "9").setMaxChildren(0);
        sketch.add("plug", Role.RELAY, "9");
        sketch.add("leak", Role.SOURCE, "9");
        sketch.link("door", "S", 0);
        sketch.link("plug", "S", 0.5);
        sketch.link("door", "plug", 0.5);
        sketch.link("leak", "door", 0);
        sketch.link("leak", "plug", 0.5);
        EtxTree.route(sketch.network(), Progress.NONE);
        assertEquals(
                List.of("plug", "S", "plug"),
                Stream.of("door", "plug", "leak")
                        .map(name -> sketch.node(name).getUplink().getTo().getName())
                        .toList());
    }

    @Test
    void anOptionalNodeIsInNoPlanCountOrTree() throws PlanningException {
        Sketch sketch = Sketch.chain();
        sketch.source("site", "S", "9", 0).link("B", "site", 0);
        sketch.node("site").setOptional(true);
        sketch.add("pole", Role.SINK, "9").setOptional(true);
        sketch.link("B", "pole", 0);
        NetworkSnapshot network = sketch.snapshot();
        Outcome outcome = Planner.plan(network, Progress.NONE);
        assertEquals(List.of(), outcome.findings());
        assertEquals(2, network.sensors().count());
        assertEquals(0.75 * 1.75, total(network, Algorithm.OPTIMAL), 1e-12);
        assertEquals(0.75 * 1.75, total(EtxTree.rerouted(network, Progress.NONE), Algorithm.OPTIMAL), 1e-12);
        assertEquals(List.of(), Routing.search(network, 1, null, Progress.NONE).changed());
    }

    @Test
    void aSinkIsNoEndDeviceForSharingTheSensorsProfile() {
        Sketch sketch = new Sketch("9").source("A", "S", "9", 0.5).onBatteries("3");
        sketch.node("A").getProfile().setMaxChildren(0);
        assertEquals(List.of(), sketch.snapshot().tree().overfull());
    }

    @Test
    void aSimulationAndATrackedTargetCountAtEverySink() throws PlanningException {
        Sketch sketch = new Sketch("9").source("A", "S", "9", 0);
        sketch.add("T", Role.SINK, "9");
        sketch.source("B", "T", "9", 0).source("C", "B", "9", 0);
        Scenario scenario = WsnFactory.eINSTANCE.createScenario();
        scenario.setMotion(Motion.RANDOM);
        sketch.network().setScenario(scenario);
        SolvedNetwork plan = Planner.solve(sketch.snapshot(), Algorithm.OPTIMAL, Progress.NONE);
        assertEquals(3, Simulation.run(plan, 10, 1, Progress.NONE).mean());
        assertEquals(
                3,
                Tracking.run(plan.network(), Algorithm.OPTIMAL, Progress.NONE)
                        .steps()
                        .get(0)
                        .readings());
    }

    @Test
    void aDrawingWithTooManyChildrenGetsAWarning() {
        Sketch sketch = Sketch.chain();
        sketch.node("A").setMaxChildren(0);
        assertEquals(
                List.of("Node \"A\" is an end device, which does not forward, but 1 node sends to it."),
                Planner.plan(sketch.snapshot(), Progress.NONE).findings().stream()
                        .map(Finding::message)
                        .toList());
    }

    /** The most sensors, from one on, that gateways with some room left can take, by trying every way. */
    private static int mostAttached(boolean[][] hears, int[] room, int sensor) {
        if (sensor == hears.length) {
            return 0;
        }
        int most = mostAttached(hears, room, sensor + 1);
        for (int gateway = 0; gateway < room.length; gateway++) {
            if (hears[sensor][gateway] && room[gateway] > 0) {
                room[gateway]--;
                most = Math.max(most, 1 + mostAttached(hears, room, sensor + 1));
                room[gateway]++;
            }
        }
        return most;
    }

    @Test
    void theEtxTreeAttachesAsManyEndDevicesAsItsGatewaysCanTake() {
        Random random = new Random(1);
        for (int trial = 0; trial < 10 * SEEDS; trial++) {
            Sketch sketch = new Sketch("9");
            int[] room = random.ints(5, 1, 3).toArray();
            for (int gateway = 0; gateway < room.length; gateway++) {
                sketch.add("g" + gateway, Role.SINK, "9").setMaxChildren(room[gateway]);
            }
            boolean[][] hears = new boolean[7][room.length];
            for (int sensor = 0; sensor < hears.length; sensor++) {
                sketch.add("n" + sensor, Role.SOURCE, "9").setMaxChildren(0);
                for (int gateway = 0; gateway < room.length; gateway++) {
                    hears[sensor][gateway] = random.nextInt(5) < 2;
                    if (hears[sensor][gateway]) {
                        sketch.link("n" + sensor, "g" + gateway, 0.8 * random.nextDouble());
                    }
                }
            }
            UplinkTree tree = EtxTree.rerouted(sketch.snapshot(), Progress.NONE).tree();
            assertEquals(List.of(), tree.overfull());
            assertEquals(mostAttached(hears, room, 0), tree.branches().size(), "trial " + trial);
        }
    }

    @Test
    void makingRoomNeverClosesACycleOrOverfillsAParent() {
        Random random = new Random(2);
        for (int trial = 0; trial < 10 * SEEDS; trial++) {
            Sketch sketch = new Sketch("9");
            sketch.node("S").setMaxChildren(2);
            List<String> names = IntStream.range(0, 14).mapToObj(i -> "n" + i).toList();
            names.forEach(name -> sketch.add(name, Role.SOURCE, "9").setMaxChildren(random.nextInt(3)));
            for (String from : names) {
                Stream.concat(Stream.of("S"), names.stream())
                        .filter(to -> !to.equals(from) && random.nextInt(4) == 0)
                        .forEach(to -> sketch.link(from, to, 0.8 * random.nextDouble()));
            }
            NetworkSnapshot network = EtxTree.rerouted(sketch.snapshot(), Progress.NONE);
            assertEquals(List.of(), network.tree().overfull());
            network.nodes().stream()
                    .filter(node -> node.uplink() != null)
                    .forEach(node -> assertTrue(network.tree().isAttached(node), node.name()));
        }
    }
}
