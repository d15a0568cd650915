package org.convergecast.planning.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.convergecast.model.wsn.Algorithm;
import org.convergecast.model.wsn.Role;
import org.convergecast.planning.Frailty;
import org.convergecast.planning.Planner;
import org.convergecast.planning.PlanningException;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.routing.BackupChooser;
import org.convergecast.planning.routing.Routing;
import org.convergecast.planning.routing.TreeGoal;
import org.convergecast.planning.study.Simulation;
import org.convergecast.solver.Progress;
import org.convergecast.solver.SearchEffort;
import org.convergecast.support.Sketch;
import org.junit.jupiter.api.Test;

/** Backups that a search has chosen, against simulation, and what is said where they fall short. */
class ChosenBackupsTest {
    private static final SearchEffort EFFORT = new SearchEffort(1, null, 0.05);
    private static final int ROUNDS = 20_000;

    /** Three layers of three. Each node hears only the layer before its own, so no packet tries a node twice. */
    private static Sketch layers(int seed) {
        Random random = new Random(seed);
        Sketch sketch = new Sketch("30");
        List<String> before = new ArrayList<>(List.of("S"));
        for (int layer = 0; layer < 3; layer++) {
            List<String> names = new ArrayList<>();
            for (int place = 0; place < 3; place++) {
                String name = "n" + layer + place;
                Collections.shuffle(before, random);
                sketch.source(name, before.get(0), "" + random.nextInt(5, 16), random.nextDouble(0.1, 0.5));
                before.stream().skip(1).forEach(other -> sketch.link(name, other, random.nextDouble(0.1, 0.5)));
                sketch.node(name).setIdle(new BigDecimal("0.2"));
                sketch.node(name).setAvailability(random.nextDouble(0.7, 1));
                names.add(name);
            }
            before = names;
        }
        return seed % 2 == 0 ? sketch.onAverage() : sketch;
    }

    private static SolvedNetwork withBackups(Sketch sketch) throws PlanningException {
        Routing tree = Routing.search(sketch.snapshot(), TreeGoal.MOST_INFORMATION, EFFORT, Progress.NONE);
        SolvedNetwork plan = Objects.requireNonNull(
                BackupChooser.addTo(tree, false, EFFORT, Progress.NONE).found().plan());
        assertFalse(plan.network().backups().isEmpty());
        return plan;
    }

    private static SolvedNetwork solve(Sketch sketch) throws PlanningException {
        return Planner.solve(sketch.snapshot(), Algorithm.OPTIMAL, Progress.NONE);
    }

    @Test
    void aCancelAtAnyMomentKeepsWhatWasFound() throws PlanningException {
        Routing tree = Routing.search(layers(1).snapshot(), TreeGoal.MOST_INFORMATION, EFFORT, Progress.NONE);
        double least = BackupChooser.meanOverFailures(
                Objects.requireNonNull(tree.found().plan()));
        for (int calls = 0; calls < 1000; calls = 2 * calls + 1) {
            AtomicInteger left = new AtomicInteger(calls);
            Routing kept = BackupChooser.addTo(tree, false, EFFORT, fraction -> {
                if (left.getAndDecrement() <= 0) {
                    throw new CancellationException();
                }
            });
            assertTrue(kept == tree || kept.wasCutShort(), "after " + calls);
            assertTrue(BackupChooser.meanOverFailures(
                            Objects.requireNonNull(kept.found().plan()))
                    >= least);
        }
    }

    @Test
    void whereNodesFailByChanceTheFormulaHoldsAndNoNodeOverspendsUnderEitherBudgeting() throws PlanningException {
        for (int seed = 0; seed < 10; seed++) {
            SolvedNetwork plan = withBackups(layers(seed));
            Simulation run = Simulation.run(plan, ROUNDS, seed, Progress.NONE);
            assertEquals(plan.information(), run.mean(), 4 * run.standardError(), "seed " + seed);
            for (int node = 0; node < plan.nodes().size(); node++) {
                var row = plan.nodes().get(node);
                double budget = Objects.requireNonNull(row.energyBudget()).doubleValue();
                // Every try costs 1, at both ends. A mean is only known to within the simulation's noise.
                double spent = plan.network().hasAverageBudgets()
                        ? run.nodes().get(node).energySpent() - 0.05
                        : row.transmissions() + row.backupTransmissions() + triesTo(plan, row.name());
                assertTrue(spent <= budget, "seed " + seed + ", " + row.name() + " spends " + spent);
            }
        }
    }

    private static long triesTo(SolvedNetwork plan, String name) {
        return plan.nodes().stream()
                .mapToLong(row -> (name.equals(row.parentName()) ? row.transmissions() : 0)
                        + (name.equals(row.backupName()) ? row.backupTransmissions() : 0))
                .sum();
    }

    /** C sends to the relay A, and has the relay B for a backup. Only that link loses anything. */
    private static Sketch diamond(String parentOfB, double lossToB) {
        Sketch sketch = new Sketch("99")
                .source("A", "S", "99", 0)
                .source("B", parentOfB, "99", 0)
                .source("C", "A", "99", 0);
        sketch.node("A").setRole(Role.RELAY);
        sketch.node("B").setRole(Role.RELAY);
        sketch.link("C", "B", lossToB);
        sketch.node("C").setBackup(sketch.node("B"));
        return sketch;
    }

    @Test
    void aSimulationShowsWhatTheFormulaMissesWhereBothWaysMeet() throws PlanningException {
        Sketch sketch = diamond("A", 0);
        sketch.node("A").setAvailability(0.8);
        Simulation run = Simulation.run(solve(sketch), ROUNDS, 1, Progress.NONE);
        assertEquals(0.8 + 0.2 * 0.8, run.predicted(), 1e-12);
        assertEquals(0.8, run.mean(), 4 * run.standardError());
    }

    private static String frailties(Sketch sketch) throws PlanningException {
        return Frailty.of(solve(sketch)).stream()
                .map(each -> each.failure().node().name() + " " + each.sender().name() + " " + each.cause())
                .toList()
                .toString();
    }

    @Test
    void aCostlyFailureIsTracedToItsCause() throws PlanningException {
        assertEquals("[]", frailties(diamond("S", 0.3)));
        assertEquals("[A C FEW_TRIES]", frailties(diamond("S", 0.7)));
        assertEquals("[A C WEAK_WAY]", frailties(diamond("S", 0.98)));
        assertEquals("[A B NO_BACKUP]", frailties(diamond("A", 0)));
    }
}
