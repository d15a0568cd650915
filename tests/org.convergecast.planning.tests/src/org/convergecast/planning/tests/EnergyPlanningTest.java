package org.convergecast.planning.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.convergecast.model.Board;
import org.convergecast.model.Field;
import org.convergecast.model.Networks;
import org.convergecast.model.PowerSupply;
import org.convergecast.model.Radio;
import org.convergecast.model.RadioTime;
import org.convergecast.model.ReliabilityKind;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.value.Budget;
import org.convergecast.model.wsn.Algorithm;
import org.convergecast.model.wsn.Erasure;
import org.convergecast.model.wsn.Link;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.Objective;
import org.convergecast.model.wsn.Profile;
import org.convergecast.model.wsn.Role;
import org.convergecast.planning.Explanation;
import org.convergecast.planning.NodeResult;
import org.convergecast.planning.Planner;
import org.convergecast.planning.PlanningException;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.study.Simulation;
import org.convergecast.planning.study.Sizing;
import org.convergecast.planning.study.Spending;
import org.convergecast.planning.study.StudyVariable;
import org.convergecast.solver.Energy;
import org.convergecast.solver.Progress;
import org.convergecast.support.Sketch;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EnergyPlanningTest {

    private static Sketch leaf(String years) {
        return new Sketch("1").source("A", "S", "1", 0.5).onBatteries(years);
    }

    private static SolvedNetwork solved(Sketch sketch) throws PlanningException {
        return Planner.solve(sketch.snapshot(), Algorithm.OPTIMAL, Progress.NONE);
    }

    @Test
    void aBudgetFollowsFromTheBatteryAndCostsFromTheRadio() throws PlanningException {
        Sketch sketch = leaf("5");
        Energy energy = sketch.inSnapshot("A").energy();
        assertEquals(1021.16, energy.budget().doubleValue(), 0.005);
        assertEquals(17.4 * 3 * 4.256, energy.transmit().doubleValue(), 1e-9);
        assertEquals(18.8 * 3 * 4.256, energy.receive().doubleValue(), 1e-9);
        NodeResult row = solved(sketch).nodes().get(1);
        assertEquals(4, row.transmissions());
        // 27 kJ, drained by 69 microwatts and by 4 transmissions, or 1.875 on average, every 10 s.
        assertEquals(27e9 / (69 + 4 * 22.21632) / 31_557_600, row.battery().guaranteedYears(), 1e-9);
        assertEquals(27e9 / (69 + 1.875 * 22.21632) / 31_557_600, row.battery().expectedYears(), 1e-9);
    }

    /** A frame is on the air for 4.256 ms and an acknowledgement for 0.8, which is awaited for 0.2. */
    @Test
    void aTschSlotCostsItsGuardTimeAndItsAcknowledgement() {
        Sketch sketch = leaf("2");
        RadioTime.countTschSlots(sketch.node("A").getProfile());
        NodeSnapshot node = sketch.inSnapshot("A");
        assertEquals(
                3 * (17.4 * 4.256 + 18.8 * (0.2 + 0.8)),
                node.energy().transmit().doubleValue(),
                1e-6);
        assertEquals(
                3 * (18.8 * (1.1 + 4.256) + 17.4 * 0.8), node.energy().receive().doubleValue(), 1e-6);
        assertEquals(3 * 18.8 * 2.2, node.energy().idle().doubleValue(), 1e-6);
    }

    /** The frame is due 2.12 ms into the slot, and its acknowledgement 1 ms after its end. */
    @Test
    void aBoardThatListensEarlyIsOnFromTheStartOfTheSlotAndPaysForWaking() {
        Sketch sketch = leaf("2");
        PowerSupply.of(Board.NRF52840, Map.of()).applyTo(sketch.node("A").getProfile());
        Energy energy = sketch.inSnapshot("A").energy();
        assertEquals(33 + 3 * (10.8 * 4.256 + 10.1 * 3.92), energy.transmit().doubleValue(), 1e-6);
        assertEquals(33 + 3 * (10.1 * 7.376 + 10.8 * 0.8), energy.receive().doubleValue(), 1e-6);
        assertEquals(33 + 3 * 10.1 * (2.12 + 1.1), energy.idle().doubleValue(), 1e-6);
    }

    @Test
    void aBatteryGivesItsUsableShareLessWhatItLosesByItself() {
        Sketch sketch = leaf("5");
        sketch.node("A").getProfile().setSelfDischarge(0.03);
        assertEquals(764.5, sketch.inSnapshot("A").energy().budget().doubleValue(), 0.05);
        sketch.node("A").getProfile().setUsable(0.75);
        assertEquals(
                27e9 * (0.75 - 5 * 0.03) / 15_778_800 - 690,
                sketch.inSnapshot("A").energy().budget().doubleValue(),
                1e-5);
    }

    /** In 5 minutes a relay sends 20 beacons of 1.376 ms, hears 4 after waiting 1.1 ms, and misses 1. */
    @Test
    void everyBudgetHasRoomForBeaconsAndOnlyAParentSendsThem() throws PlanningException {
        Sketch sketch = new Sketch("1").source("A", "S", "1", 0).source("B", "A", "1", 0);
        Profile profile = sketch.onBatteries("5").node("A").getProfile();
        PowerSupply.of(Board.Z1, Map.of(Field.PERIOD, new BigDecimal(300))).applyTo(profile);
        double listening = 3 * 18.8 * (4 * (1.1 + 1.376) + 2.2);
        double sending = 3 * 17.4 * 20 * 1.376;
        assertEquals(
                300 * (27e9 / 157_788_000 - 69) - listening - sending,
                sketch.inSnapshot("B").budget().doubleValue(),
                1e-5);
        double packet = 3 * (17.4 * 4.256 + 18.8 * (0.4 + 0.8));
        double reception = 3 * (18.8 * (1.1 + 4.256) + 17.4 * 0.8);
        List<NodeResult> rows = solved(sketch).nodes();
        assertEquals(
                27e9 / (69 + (packet + reception + listening + sending) / 300) / 31_557_600,
                rows.get(1).battery().expectedYears(),
                1e-9);
        assertEquals(
                27e9 / (69 + (packet + listening) / 300) / 31_557_600,
                rows.get(2).battery().expectedYears(),
                1e-9);
    }

    @ParameterizedTest
    @EnumSource(Board.class)
    void aBoardLeavesNothingOfTheOneBefore(Board board) {
        Profile fresh = Networks.addProfile(new Sketch("1").network(), "mote");
        PowerSupply.of(board, Map.of()).applyTo(fresh);
        for (Board before : Board.values()) {
            Profile used = Networks.addProfile(new Sketch("1").network(), "mote");
            PowerSupply.of(before, Map.of()).applyTo(used);
            PowerSupply.of(board, Map.of()).applyTo(used);
            assertTrue(EcoreUtil.equals(fresh, used), before.name());
        }
    }

    @ParameterizedTest
    @EnumSource(Radio.class)
    void aRadioLeavesNothingOfTheOneBefore(Radio radio) {
        Profile fresh = Networks.addProfile(new Sketch("1").network(), "mote");
        radio.applyTo(fresh);
        for (Radio before : Radio.values()) {
            Profile used = Networks.addProfile(new Sketch("1").network(), "mote");
            before.applyTo(used);
            radio.applyTo(used);
            assertTrue(EcoreUtil.equals(fresh, used), before.name());
        }
    }

    @Test
    void aSinkOnMainsPowerGetsTheRadiosCosts() {
        Sketch sketch = new Sketch("unlimited");
        Profile profile = Networks.addProfile(sketch.network(), "mote");
        profile.setEnergy(Budget.parse("5"));
        Radio.TSCH.applyTo(profile);
        assertEquals(new BigDecimal("97.8"), sketch.inSnapshot("S").energy().receive());
        assertNull(sketch.inSnapshot("S").energy().budget());
    }

    @Test
    void aDrainThatAloneEmptiesTheBatteryIsAnError() {
        assertTrue(assertThrows(PlanningException.class, () -> solved(leaf("13")))
                .getMessage()
                .contains("cannot last 13 years: sleep and idle listening alone empty its battery in 12.39 years"));
        Sketch listening = leaf("5");
        listening.node("A").getProfile().setListening(0.01);
        assertTrue(assertThrows(PlanningException.class, () -> solved(listening))
                .getMessage()
                .contains("in 1.35"));
    }

    @Test
    void theExpectedEnergyIsWhatASimulationSpends() throws PlanningException {
        Sketch sketch = Sketch.chain()
                .source("C", "A", "1", 0.3)
                .source("D", "C", "1", 0.6)
                .onBatteries("2");
        sketch.node("A").setRole(Role.RELAY);
        sketch.node("B").getUplink().setReliability(ReliabilityKind.BURST.withLoss(0.6));
        sketch.node("C").getUplink().setReliability(ReliabilityKind.TABLE.withLoss(0.3));
        sketch.node("D").getUplink().setReliability(ReliabilityKind.ERASURE.withLoss(0.4));
        ((Erasure) sketch.node("D").getUplink().getReliability()).setNeeded(2);
        Simulation simulation = Simulation.run(solved(sketch), 200_000, 1, Progress.NONE);
        for (Simulation.Observed node : simulation.nodes().subList(1, 5)) {
            assertEquals(node.energySpent(), node.plan().battery().expectedEnergy(), 0.01 * node.energySpent());
            assertTrue(node.plan().battery().guaranteedYears() >= 2);
        }
        assertTrue(Collections.max(
                        simulation.nodes().subList(1, 5), Comparator.comparingDouble(Simulation.Observed::energySpent))
                .plan()
                .diesFirst());
    }

    @Test
    void theLeastBudgetIsExact() throws PlanningException {
        Sketch sketch = Sketch.chain();
        sketch.node("A").setTransmit(new BigDecimal("0.35"));
        sketch.node("A").setSense(new BigDecimal("0.007"));
        // 0.75 * 1.75 needs two receptions, two transmissions and the reading at A; 0.875 * 1.5 ties with it at 3.
        assertEquals(
                new BigDecimal("2.707"),
                Sizing.find(sketch.snapshot(), StudyVariable.ENERGY, 1.3125, null, Progress.NONE)
                        .value());
    }

    @Test
    void theLongestLifetimeIsWhereTheLastTransmissionIsLost() throws PlanningException {
        assertEquals(
                27e9 / (69 + 3 * 22.21632) / 31_557_600,
                Sizing.find(leaf("5").snapshot(), StudyVariable.LIFETIME, 0.875, null, Progress.NONE)
                        .value()
                        .doubleValue(),
                1e-6);
    }

    @Test
    void whatIsOutOfReachNamesTheMostAndItsLimit() {
        Sketch sketch = Sketch.chain();
        sketch.node("B").getUplink().setMaxTransmissions(1);
        String message = assertThrows(
                        PlanningException.class,
                        () -> Sizing.find(sketch.snapshot(), StudyVariable.ENERGY, 1.6, null, Progress.NONE))
                .getMessage();
        assertTrue(
                message.contains("The most is 1.5. ")
                        && message.contains("\"B\": It tries once because that is the limit set on its link"),
                message);
    }

    @ParameterizedTest
    @EnumSource(Objective.class)
    void whereToSpendAgreesWithSolvingAgain(Objective objective) throws PlanningException {
        Random random = new Random(3);
        Sketch sketch = new Sketch("40");
        for (int i = 1; i < 60; i++) {
            int earlier = sketch.network().getNodes().size();
            sketch.source(
                    "" + i,
                    sketch.network()
                            .getNodes()
                            .get(Math.max(0, earlier - 1 - random.nextInt(9)))
                            .getName(),
                    i % 13 == 0 ? "unlimited" : "" + (7 + random.nextInt(6)),
                    0.7 * random.nextDouble());
        }
        Network network = sketch.network();
        network.setObjective(objective);
        double optimum = solved(sketch).information();
        for (Spending spending : Spending.rank(NetworkSnapshot.of(network), Progress.NONE)) {
            Node node = sketch.node(spending.node().name());
            Budget budget = node.getEnergy();
            node.setEnergy(
                    budget.amount() == null
                            ? budget
                            : new Budget(budget.amount().add(BigDecimal.ONE)));
            assertEquals(solved(sketch).information() - optimum, spending.gain(), 1e-9);
            node.setEnergy(budget);
            Link uplink = node.getUplink();
            node.setUplink(null);
            assertEquals(optimum - (uplink == null ? 0 : solved(sketch).information()), spending.loss(), 1e-9);
            node.setUplink(uplink);
        }
    }

    @Test
    void eachLimitIsExplainedByItsName() throws PlanningException {
        Sketch sketch = new Sketch("4")
                .source("own", "S", "1", 0.5)
                .source("capped", "S", "9", 0.5)
                .source("shared", "S", "9", 0.5)
                .source("flat", "S", "0", 0.5)
                .source("below", "flat", "9", 0.5);
        sketch.node("capped").getUplink().setMaxTransmissions(1);
        Explanation why = new Explanation(solved(sketch));
        Map.of(
                        "own",
                        "its own energy",
                        "capped",
                        "limit set on its link",
                        "shared",
                        "\"S\" can afford to hear only 4",
                        "below",
                        "above it from \"flat\" is silent")
                .forEach((name, cause) ->
                        assertTrue(why.of(sketch.inSnapshot(name)).contains(cause), why.of(sketch.inSnapshot(name))));
    }
}
