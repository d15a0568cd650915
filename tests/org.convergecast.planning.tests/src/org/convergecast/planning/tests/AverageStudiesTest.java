package org.convergecast.planning.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.convergecast.model.Field;
import org.convergecast.model.ReliabilityKind;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.wsn.Algorithm;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.Role;
import org.convergecast.model.wsn.Varying;
import org.convergecast.planning.Explanation;
import org.convergecast.planning.Planner;
import org.convergecast.planning.PlanningException;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.study.Comparison;
import org.convergecast.planning.study.Simulation;
import org.convergecast.planning.study.Sizing;
import org.convergecast.planning.study.StudyVariable;
import org.convergecast.solver.Progress;
import org.convergecast.support.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AverageStudiesTest {
    private static SolvedNetwork solved(Sketch sketch) throws PlanningException {
        return Planner.solve(sketch.snapshot(), Algorithm.OPTIMAL, Progress.NONE);
    }

    /** Every kind of link, lost acknowledgements, idle listening, relays, and nodes that are sometimes down. */
    private static Sketch mixed(long seed) {
        Random random = new Random(seed);
        Sketch sketch = new Sketch("unlimited").onAverage();
        ReliabilityKind[] kinds = ReliabilityKind.WITH_VALUES.toArray(ReliabilityKind[]::new);
        for (int i = 1; i <= 10; i++) {
            String parent = sketch.network().getNodes().get(random.nextInt(i)).getName();
            sketch.source("n" + i, parent, "" + (4 + random.nextInt(8)), 0);
            Node node = sketch.node("n" + i);
            node.getUplink().setReliability(kinds[i % kinds.length].withLoss(0.1 + 0.5 * random.nextDouble()));
            if (node.getUplink().getReliability() instanceof Varying varying) {
                varying.getLosses().addAll(List.of(0.0, 1.0, 0.7));
            }
            Field.ACK.set(node.getUplink(), 0.4 + 0.6 * random.nextDouble());
            Field.IDLE.set(node, new BigDecimal("0.2"));
            Field.AVAILABILITY.set(node, i % 2 == 0 ? 0.8 : 1.0);
            node.setSense(new BigDecimal("0.3"));
            node.setRole(i % 4 == 0 ? Role.RELAY : Role.SOURCE);
        }
        return sketch;
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void aSimulationSpendsAndDeliversWhatWasPredicted(long seed) throws PlanningException {
        SolvedNetwork plan = solved(mixed(seed));
        Simulation simulation = Simulation.run(plan, 40_000, seed, Progress.NONE);
        assertEquals(plan.information(), simulation.mean(), 4 * simulation.standardError());
        for (Simulation.Observed node : simulation.nodes()) {
            double tolerance = 4 * node.energyStandardError() + 1e-9;
            assertTrue(tolerance < 0.1, "the bound must be tight enough to tell");
            assertEquals(
                    node.expectedEnergy(),
                    node.energySpent(),
                    tolerance,
                    node.plan().name());
            assertTrue(node.energySpent() <= node.plan().energyUsed().doubleValue() + tolerance
                    || node.plan().node().isSink());
        }
    }

    @Test
    void aParentPaysForRepeatsAndForListeningInVain() throws PlanningException {
        Sketch sketch =
                new Sketch("unlimited").source("A", "S", "unlimited", 0.5).onAverage();
        sketch.node("A").getUplink().setMaxTransmissions(2);
        Field.ACK.set(sketch.node("A").getUplink(), 0.5);
        Field.IDLE.set(sketch.node("S"), new BigDecimal("0.4"));
        List<Simulation.Observed> nodes =
                Simulation.run(solved(sketch), 100_000, 1, Progress.NONE).nodes();
        // The first try ends it one time in four.
        assertEquals(1.75, nodes.get(1).energySpent(), 0.006);
        assertEquals(1.75 + 0.25 * 0.4, nodes.get(0).energySpent(), 0.006);
        assertEquals(Math.sqrt(0.25 * 0.75 / 100_000), nodes.get(1).energyStandardError(), 2e-5);
    }

    @Test
    void theLeastBudgetIsAMean() throws PlanningException {
        NetworkSnapshot leaf =
                new Sketch("9").source("A", "S", "9", 0.5).onAverage().snapshot();
        // Three tries deliver 0.875, and 1 + 0.5 + 0.25 of them are made.
        assertEquals(
                1.75,
                Sizing.find(leaf, StudyVariable.ENERGY, 0.875, null, Progress.NONE)
                        .value()
                        .doubleValue(),
                1e-12);
    }

    @Test
    void theSmallestBatteryCoversTheMeanAndTheSleep() throws PlanningException {
        NetworkSnapshot leaf = new Sketch("1")
                .source("A", "S", "1", 0.5)
                .onBatteries("5")
                .onAverage()
                .snapshot();
        double microwatts = 69 + 1.75 * 222.1632 / 10;
        double milliampHours = microwatts / 3000 * 5 * 365.25 * 24;
        assertEquals(
                Math.ceil(10 * milliampHours) / 10,
                Sizing.find(leaf, StudyVariable.BATTERY, 0.875, null, Progress.NONE)
                        .value()
                        .doubleValue(),
                1e-9);
    }

    @Test
    void anExplanationCountsWithMeans() throws PlanningException {
        Sketch sketch = new Sketch("unlimited")
                .source("A", "S", "1.8", 0.5)
                .source("B", "S", "5.6", 0.5)
                .source("C", "S", "3", 0)
                .source("D", "C", "9", 0.6)
                .onAverage();
        SolvedNetwork plan = solved(sketch);
        List<String> why =
                plan.network().nodes().stream().map(new Explanation(plan)::of).toList();
        assertEquals("It tries up to 3 times because its own energy pays for no more.", why.get(1));
        assertTrue(
                why.get(2).contains("8 times because that is the most that the radio standard, IEEE 802.15.4, allows"),
                why.get(2));
        // 1 + 0.6 + 0.36 fit into the 2 that C has left, and 0.216 more do not.
        assertEquals(
                "It tries up to 3 times because \"C\" can afford to hear 2 packets on average, "
                        + "which leaves no room for more.",
                why.get(4));
    }

    @Test
    void theDefaultTakesTheEtxTreeAndEightTriesWhateverTheBudgets() throws PlanningException {
        Sketch sketch = new Sketch("1").source("A", "S", "1", 0.2).source("B", "S", "1", 0.8);
        sketch.link("B", "A", 0.5);
        sketch.onBatteries("10");
        Comparison comparison = Comparison.of(sketch.snapshot(), Progress.NONE);
        SolvedNetwork usual = comparison.stackDefault();
        double first = 1 - Math.pow(0.2, 8);
        double second = 1 - Math.pow(0.5, 8);
        assertEquals(first * (1 + second), usual.information(), 1e-12);
        assertEquals(2, usual.network().tree().hops());
        assertEquals(
                27e9 / (69 + (first / 0.8 * 222.1632 + second / 0.5 * 240.0384) / 10) / 31_557_600,
                usual.lifetime(),
                1e-9);
        assertEquals(1, comparison.plan().network().tree().hops());
    }
}
