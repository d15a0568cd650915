package org.convergecast.planning.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.convergecast.model.Backups;
import org.convergecast.model.Networks;
import org.convergecast.model.snapshot.LinkSnapshot;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.validation.Finding;
import org.convergecast.model.validation.Validator;
import org.convergecast.model.wsn.Algorithm;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.Role;
import org.convergecast.planning.InputDigest;
import org.convergecast.planning.NodeResult;
import org.convergecast.planning.Planner;
import org.convergecast.planning.PlanningException;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.SolverInput;
import org.convergecast.planning.schedule.Cell;
import org.convergecast.planning.schedule.Schedule;
import org.convergecast.planning.schedule.ScheduleOptions;
import org.convergecast.planning.study.Simulation;
import org.convergecast.solver.Progress;
import org.convergecast.support.Sketch;
import org.eclipse.jdt.annotation.Nullable;
import org.junit.jupiter.api.Test;

/** Plans with backups, against every outcome of small networks. */
class BackupsTest {
    private static final int NOBODY = -1;

    /** Each node sends to earlier ones, so the file's order has receivers first. */
    private static Sketch random(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Sketch sketch = new Sketch("" + random.nextInt(6, 20));
        List<String> names = new ArrayList<>(List.of("S"));
        if (seed % 3 == 0) {
            sketch.add("T", Role.SINK, "9");
            names.add("T");
        }
        for (int each = 0; each < 6; each++) {
            String name = "n" + each;
            String parent = names.get(random.nextInt(names.size()));
            String backup = names.get(random.nextInt(names.size()));
            sketch.source(name, parent, "" + random.nextInt(2, 14), random.nextDouble(0.1, 0.7));
            Node node = sketch.node(name);
            node.setRole(List.of(Role.SOURCE, Role.SOURCE, Role.CANDIDATE, Role.RELAY)
                    .get(random.nextInt(4)));
            node.setIdle(new BigDecimal("0.2"));
            if (!backup.equals(parent)) {
                sketch.link(name, backup, random.nextDouble(0.1, 0.7));
                node.setBackup(sketch.node(backup));
                node.setBackupTransmissions(random.nextInt(1, 4));
            }
            names.add(name);
        }
        return seed % 2 == 0 ? sketch.onAverage() : sketch;
    }

    private static SolvedNetwork solve(Sketch sketch) throws PlanningException {
        return Planner.solve(sketch.snapshot(), Algorithm.OPTIMAL, Progress.NONE);
    }

    /** Each node's packet goes to its parent, to its backup or nowhere; all those worlds are added up. */
    private static double enumerate(SolvedNetwork plan, int failed, int index, boolean[] arrives) {
        if (index == arrives.length) {
            return IntStream.range(0, index)
                    .filter(node -> arrives[node] && plan.nodes().get(node).selected())
                    .count();
        }
        NodeResult row = plan.nodes().get(index);
        if (row.node().isSink() || index == failed) {
            arrives[index] = index != failed;
            return enumerate(plan, failed, index + 1, arrives);
        }
        double rest = 1;
        double total = 0;
        for (LinkSnapshot link : Stream.of(row.node().uplink(), row.node().backupLink())
                .filter(Objects::nonNull)
                .toList()) {
            long tries = link.isUplink() ? row.transmissions() : row.backupTransmissions();
            double chance = link.to().index() == failed ? 0 : rest * (1 - Math.pow(link.loss(), tries));
            arrives[index] = arrives[link.to().index()];
            total += chance * enumerate(plan, failed, index + 1, arrives);
            rest -= chance;
        }
        arrives[index] = false;
        return total + rest * enumerate(plan, failed, index + 1, arrives);
    }

    private static double enumerate(SolvedNetwork plan, int failed) {
        return enumerate(plan, failed, 0, new boolean[plan.nodes().size()]);
    }

    @Test
    void theTotalAndEveryFailureAgreeWithEnumeration() throws PlanningException {
        for (long seed = 0; seed < 40; seed++) {
            SolvedNetwork plan = solve(random(seed));
            NetworkSnapshot network = plan.network();
            double total = enumerate(plan, NOBODY);
            assertEquals(total, plan.information(), 1e-9, "seed " + seed);
            assertEquals(
                    total,
                    plan.nodes().stream()
                            .filter(NodeResult::selected)
                            .mapToDouble(NodeResult::delivery)
                            .sum(),
                    1e-9);
            double worst = 0;
            for (int failed = network.tree().sinks().size() == 1 ? 1 : 0;
                    failed < network.nodes().size();
                    failed++) {
                double left = enumerate(plan, failed);
                worst = Math.max(worst, total - left);
                assertEquals(
                        left,
                        SolverInput.backed(plan, network)
                                .without(network.tree().number(network.node(failed)))
                                .information(),
                        1e-9);
            }
            assertEquals(worst, Objects.requireNonNull(plan.worstFailure()).loss(), 1e-9, "seed " + seed);
        }
    }

    @Test
    void noNodeOverspends() throws PlanningException {
        for (long seed = 0; seed < 100; seed++) {
            SolvedNetwork plan = solve(random(seed));
            double[] spent = new double[plan.nodes().size()];
            for (NodeResult row : plan.nodes()) {
                spent[row.node().index()] +=
                        row.selected() ? row.node().energy().sense().doubleValue() : 0;
                double goesOn = 1;
                for (LinkSnapshot link : Stream.of(
                                row.node().uplink(), row.node().backupLink())
                        .filter(Objects::nonNull)
                        .toList()) {
                    for (long left = link.isUplink() ? row.transmissions() : row.backupTransmissions();
                            left > 0;
                            left--) {
                        spent[link.from().index()] += goesOn;
                        spent[link.to().index()] += goesOn
                                + (1 - goesOn) * link.to().energy().idle().doubleValue();
                        goesOn *= plan.network().hasAverageBudgets() ? link.loss() : 1;
                    }
                }
            }
            for (NodeResult row : plan.nodes()) {
                assertEquals(spent[row.node().index()], row.energyUsed().doubleValue(), 1e-9, "seed " + seed);
                assertTrue(spent[row.node().index()]
                        <= Objects.requireNonNull(row.energyBudget()).doubleValue() + 1e-7);
            }
        }
    }

    @Test
    void aSimulationAgreesWithThePlan() throws PlanningException {
        for (long seed = 0; seed < 8; seed++) {
            Simulation run = Simulation.run(solve(random(seed)), 20_000, seed, Progress.NONE);
            assertEquals(run.predicted(), run.mean(), 4 * run.standardError() + 1e-9, "seed " + seed);
            for (Simulation.Observed node : run.nodes()) {
                assertEquals(node.expectedEnergy(), node.energySpent(), 0.08, "seed " + seed);
            }
        }
    }

    /** C sends twice to A, and once to the relay B. Only C's links lose anything. */
    private static Sketch diamond() {
        Sketch sketch = new Sketch("9")
                .source("A", "S", "9", 0)
                .source("B", "S", "9", 0)
                .source("C", "A", "9", 0.5);
        sketch.node("B").setRole(Role.RELAY);
        sketch.node("C").getUplink().setMaxTransmissions(2);
        sketch.link("C", "B", 0.2);
        sketch.node("C").setBackup(sketch.node("B"));
        return sketch;
    }

    @Test
    void aRelayThatIsOnlyABackupTransmits() throws PlanningException {
        SolvedNetwork plan = solve(diamond());
        assertEquals(1, plan.nodes().get(2).transmissions());
        assertFalse(plan.nodes().get(2).selected());
        assertEquals(1 + 0.75 + 0.25 * 0.8, plan.information(), 1e-12);
        assertEquals(1 + 0.95 - 0.8, Objects.requireNonNull(plan.worstFailure()).loss(), 1e-12);
        assertEquals(1.75, plan.treeAlone().information(), 1e-12);
    }

    @Test
    void aLostAcknowledgementSendsACopyThatCountsOnce() throws PlanningException {
        Sketch sketch = diamond();
        sketch.node("C").getUplink().setAck(0);
        Simulation run = Simulation.run(solve(sketch), 20_000, 1, Progress.NONE);
        assertEquals(1.95, run.mean(), 0.01);
        assertEquals(3, run.nodes().get(3).transmissions(), 1e-12);
        assertEquals(0.8, run.nodes().get(2).transmissions(), 0.01);
    }

    @Test
    void cellsToTheBackupFollowThoseToTheParent() throws PlanningException {
        for (long seed = 0; seed < 40; seed++) {
            SolvedNetwork plan = solve(random(seed));
            Schedule schedule = Schedule.of(plan, ScheduleOptions.DEFAULT, Progress.NONE);
            assertTrue(schedule.lowerBound() <= schedule.slots());
            for (NodeResult row : plan.nodes()) {
                List<Cell> own = Stream.concat(
                                schedule.byReceiver().get(row.node().index()).stream(),
                                schedule.bySender().get(row.node().index()).stream())
                        .toList();
                List<@Nullable String> expected =
                        new ArrayList<>(Collections.nCopies((int) row.receptions(), row.name()));
                expected.addAll(Collections.nCopies((int) row.transmissions(), row.parentName()));
                expected.addAll(Collections.nCopies((int) row.backupTransmissions(), row.backupName()));
                assertEquals(
                        expected,
                        own.stream()
                                .map(cell -> plan.network().node(cell.to()).name())
                                .toList());
                assertTrue(IntStream.range(1, own.size())
                        .allMatch(
                                cell -> own.get(cell - 1).slot() < own.get(cell).slot()));
            }
        }
    }

    private static String findings(Sketch sketch) {
        return Validator.validate(sketch.network()).stream()
                .map(Finding::message)
                .collect(Collectors.joining(" "));
    }

    @Test
    void faultyBackupsAreNamedAndAnEditDropsThem() {
        Sketch sketch = diamond();
        sketch.node("B").setMaxChildren(0);
        assertTrue(findings(sketch).contains("\"B\" is an end device"));
        sketch.node("B").setBackup(sketch.node("C"));
        assertTrue(findings(sketch).contains("no link leads there"));
        sketch.link("B", "C", 0);
        assertTrue(findings(sketch).contains("form a loop: \"B\" -> \"C\" -> \"B\"."), findings(sketch));
        Backups.dropBroken(sketch.network());
        assertNull(sketch.node("B").getBackup());
        assertEquals(sketch.node("B"), sketch.node("C").getBackup());
    }

    @Test
    void theDigestFollowsTheBackupItsTriesAndItsLink() {
        Sketch sketch = diamond();
        String first = InputDigest.of(sketch.snapshot());
        assertEquals(first, InputDigest.of(NetworkSnapshot.of(sketch.snapshot().toModel())));
        assertNotEquals(first, InputDigest.of(sketch.snapshot().withoutBackups()));
        sketch.node("C").setBackupTransmissions(2);
        String second = InputDigest.of(sketch.snapshot());
        assertNotEquals(first, second);
        Networks.linkBetween(sketch.node("C"), sketch.node("B")).orElseThrow().setAck(0.5);
        assertNotEquals(second, InputDigest.of(sketch.snapshot()));
    }
}
