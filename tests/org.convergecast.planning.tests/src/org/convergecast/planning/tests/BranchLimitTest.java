package org.convergecast.planning.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.convergecast.model.Field;
import org.convergecast.model.ReliabilityKind;
import org.convergecast.model.snapshot.CarriedLoads;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.validation.Finding;
import org.convergecast.model.validation.Validator;
import org.convergecast.model.wsn.Algorithm;
import org.convergecast.model.wsn.Role;
import org.convergecast.planning.ListedReadings;
import org.convergecast.planning.Planner;
import org.convergecast.planning.PlanningException;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.routing.BackedRelays;
import org.convergecast.planning.routing.BackupChooser;
import org.convergecast.planning.routing.CrowdedOut;
import org.convergecast.planning.routing.Routing;
import org.convergecast.planning.routing.TreeGoal;
import org.convergecast.solver.Progress;
import org.convergecast.solver.SearchEffort;
import org.convergecast.support.Sketch;
import org.junit.jupiter.api.Test;

/** What backups bring a node after a failure, against a count that follows each packet. */
class BranchLimitTest {
    private static final SearchEffort EFFORT = new SearchEffort(1, null, 0.03);
    private static final int NODES = 12;

    /** Each node hears three of those before it, or all of them, and may have one for a backup. */
    private static Sketch drawn(int seed, boolean withBackups) {
        Random random = new Random(seed);
        Sketch sketch = new Sketch("unlimited");
        List<String> names = new ArrayList<>(List.of("S"));
        if (seed % 3 == 0) {
            sketch.add("T", Role.SINK, "unlimited");
            names.add("T");
        }
        for (int node = 0; node < NODES; node++) {
            String name = "n" + node;
            List<String> heard = random.ints(0, names.size())
                    .distinct()
                    .limit(Math.min(3, names.size()))
                    .mapToObj(names::get)
                    .toList();
            sketch.source(name, heard.get(0), "40", 0.1);
            heard.stream().skip(1).forEach(other -> sketch.link(name, other, 0.2));
            sketch.link(name, "S", 0.99);
            if (random.nextInt(5) == 0) {
                sketch.node(name).setRole(Role.RELAY);
            }
            if (withBackups && heard.size() > 1 && random.nextInt(4) > 0) {
                sketch.node(name).setBackup(sketch.node(heard.get(1)));
            }
            names.add(name);
        }
        Sketch.capAll(sketch.network(), 3);
        return sketch;
    }

    /** By name: the packets of counted nodes that each sends on, where some uplinks are cut. */
    private static Map<String, Integer> sent(
            NetworkSnapshot network, Predicate<NodeSnapshot> counts, Predicate<NodeSnapshot> isCut, String dead) {
        Map<String, Integer> sent = new HashMap<>();
        for (NodeSnapshot origin : network.nodes()) {
            NodeSnapshot at = counts.test(origin) ? origin : null;
            while (at != null && !at.isSink() && !at.name().equals(dead)) {
                NodeSnapshot next = isCut.test(at) ? at.backup() : at.parent();
                sent.merge(at.name(), next == null ? 0 : 1, Integer::sum);
                at = next;
            }
        }
        return sent;
    }

    /** By failure: the most that a node sends, of those that send more than before and than a limit. */
    private static Map<String, Integer> counted(NetworkSnapshot network, Predicate<NodeSnapshot> counts, int limit) {
        Map<String, Map<String, Integer>> failures = new HashMap<>();
        boolean hasOneSink =
                network.nodes().stream().filter(NodeSnapshot::isSink).count() == 1;
        for (NodeSnapshot node : network.nodes()) {
            String name = "\"" + node.name() + "\"";
            if (!hasOneSink || !node.isSink()) {
                failures.put(name, sent(network, counts, other -> node.equals(other.parent()), node.name()));
            }
            if (hasOneSink && !node.isSink() && node.requireUplink().to().isSink()) {
                failures.put("the uplink of " + name, sent(network, counts, node::equals, ""));
            }
        }
        Map<String, Integer> usual = sent(network, counts, node -> false, "");
        Map<String, Integer> most = new TreeMap<>();
        failures.forEach((cause, loads) -> loads.forEach((name, load) -> {
            if (load > Math.max(limit, usual.getOrDefault(name, 0))) {
                most.merge(cause, load, Math::max);
            }
        }));
        return most;
    }

    private static Map<String, Integer> byCause(List<CarriedLoads.Overload> overloads) {
        Map<String, Integer> most = new TreeMap<>();
        overloads.forEach(overload -> most.put(overload.cause(), overload.load()));
        return most;
    }

    private static SolvedNetwork solve(NetworkSnapshot network) throws PlanningException {
        return Planner.solve(network, Algorithm.OPTIMAL, Progress.NONE);
    }

    private static List<String> warnings(NetworkSnapshot network) {
        return Validator.validate(network).stream()
                .map(Finding::message)
                .filter(message -> message.contains("backups give"))
                .toList();
    }

    @Test
    void theRuleAndTheValidatorAgreeWithAPlainCount() {
        int broken = 0;
        for (int seed = 0; seed < 300; seed++) {
            int limit = 1 + seed % 10;
            NetworkSnapshot network = drawn(seed, true).snapshot().with(Field.MAX_BRANCH, limit);
            Map<String, Integer> expected = counted(network, node -> true, limit);
            assertEquals(expected, byCause(CarriedLoads.beyondTheBranchLimit(network)), "seed " + seed);
            assertEquals(expected.isEmpty(), warnings(network).isEmpty(), "seed " + seed);
            broken += expected.isEmpty() ? 0 : 1;

            CarriedLoads readings = new CarriedLoads(network, network.backups()::receivers, NodeSnapshot::canSense);
            assertEquals(
                    counted(network, NodeSnapshot::canSense, limit), byCause(readings.beyond(limit)), "seed " + seed);
            Map<String, Integer> usual = sent(network, NodeSnapshot::canSense, node -> false, "");
            for (NodeSnapshot node : network.nodes()) {
                assertEquals(usual.getOrDefault(node.name(), 0), readings.asDrawn(node), "seed " + seed);
            }
        }
        assertTrue(broken > 50 && broken < 250, broken + " break their limits");
    }

    private static SolvedNetwork routed(NetworkSnapshot network) throws PlanningException {
        Routing tree = Routing.search(network, TreeGoal.MOST_INFORMATION, EFFORT, Progress.NONE);
        return Objects.requireNonNull(
                BackupChooser.addTo(tree, false, EFFORT, Progress.NONE).found().plan());
    }

    /** Every other network starts with backups of its own, which pay no heed to the limit. */
    @Test
    void bothSearchesKeepToTheLimit() throws PlanningException {
        int limit = 4;
        int bound = 0;
        for (int seed = 0; seed < 12; seed++) {
            NetworkSnapshot free = drawn(seed, seed % 2 == 0).snapshot();
            bound += counted(routed(free).network(), node -> true, limit).isEmpty() ? 0 : 1;
            NetworkSnapshot routed = routed(free.with(Field.MAX_BRANCH, limit)).network();
            NetworkSnapshot placed = new BackedRelays(solve(routed.withoutBackups()), EFFORT, Progress.NONE)
                    .plan()
                    .network();
            for (NetworkSnapshot found : List.of(routed, placed)) {
                assertFalse(found.backups().isEmpty(), "seed " + seed);
                assertTrue(found.tree().largestBranch() <= limit, "seed " + seed);
                assertEquals(Map.of(), counted(found, node -> true, limit), "seed " + seed);
            }
        }
        assertTrue(bound >= 6, "the limit binds in " + bound);
    }

    /** B sends to A and D to C. Only B hears the other branch. */
    private static Sketch twoPairs() {
        Sketch sketch = new Sketch("99")
                .source("A", "S", "99", 0)
                .source("B", "A", "99", 0)
                .source("C", "S", "99", 0)
                .source("D", "C", "99", 0);
        sketch.link("B", "C", 0.1);
        return sketch;
    }

    @Test
    void aNodeIsLeftWithoutABackupWhereNoneFits() throws PlanningException {
        SolvedNetwork tight = routed(twoPairs().snapshot().with(Field.MAX_BRANCH, 2));
        assertTrue(tight.network().backups().isEmpty());
        assertEquals(
                List.of("B"),
                CrowdedOut.of(tight).stream().map(NodeSnapshot::name).toList());
        NetworkSnapshot roomy = twoPairs().snapshot().with(Field.MAX_BRANCH, 3);
        assertEquals(List.of(), CrowdedOut.of(solve(roomy)));
        assertEquals(1, routed(roomy).network().backups().backed().size());
    }

    @Test
    void aBackupSetByHandIsWarnedOf() throws PlanningException {
        Sketch sketch = twoPairs();
        sketch.node("B").setBackup(sketch.node("C"));
        assertEquals(
                List.of("If \"A\" fails, backups give \"C\" a branch of 3 nodes, and the limit is 2."),
                warnings(sketch.snapshot().with(Field.MAX_BRANCH, 2)));
        assertEquals(List.of(), warnings(sketch.snapshot()));
        assertEquals(
                Map.of("\"A\"", 3),
                byCause(ListedReadings.of(solve(sketch.snapshot())).beyond(2)));
    }

    /** Without A, B turns to W. That reaches the gateway in 57% of rounds, and otherwise turns to C, beside D. */
    @Test
    void aBackupBehindAWeakLinkIsFollowedToItsOwnBackup() {
        Sketch sketch = twoPairs().source("W", "S", "99", 0.9);
        sketch.link("B", "W", 0);
        sketch.link("W", "C", 0);
        sketch.node("B").setBackup(sketch.node("W"));
        sketch.node("W").setBackup(sketch.node("C"));
        assertEquals(
                Map.of("\"A\"", 4),
                byCause(CarriedLoads.beyondTheBranchLimit(sketch.snapshot().with(Field.MAX_BRANCH, 3))));
        sketch.node("W").getUplink().setReliability(ReliabilityKind.RETRANSMISSION.withLoss(0.1));
        assertEquals(List.of(), warnings(sketch.snapshot().with(Field.MAX_BRANCH, 3)));
    }

    @Test
    void aLoopIsNotCountedAndItsBackupIsNamed() {
        Sketch sketch = twoPairs().source("E", "B", "99", 0);
        sketch.link("B", "E", 0);
        sketch.node("B").setBackup(sketch.node("E"));
        NetworkSnapshot network = sketch.snapshot().with(Field.MAX_BRANCH, 3);
        assertEquals(List.of(), CarriedLoads.beyondTheBranchLimit(network));
        assertEquals(
                "The parents and backups form a loop: \"B\" -> \"E\" -> \"B\". Change or remove the backup of \"B\".",
                Validator.validate(network).get(0).message());
    }
}
