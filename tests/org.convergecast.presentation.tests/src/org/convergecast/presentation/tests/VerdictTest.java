package org.convergecast.presentation.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.convergecast.model.Field;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.wsn.Algorithm;
import org.convergecast.model.wsn.Objective;
import org.convergecast.model.wsn.Role;
import org.convergecast.planning.NodeResult;
import org.convergecast.planning.Planner;
import org.convergecast.planning.PlanningException;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.Verdict;
import org.convergecast.presentation.text.BackupWording;
import org.convergecast.presentation.text.Figures;
import org.convergecast.presentation.text.VerdictWording;
import org.convergecast.solver.Progress;
import org.convergecast.support.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerdictTest {
    private static SolvedNetwork solved(Sketch sketch) throws PlanningException {
        return Planner.solve(sketch.snapshot(), Algorithm.OPTIMAL, Progress.NONE);
    }

    private static String answer(Sketch sketch, int place) throws PlanningException {
        return VerdictWording.of(solved(sketch)).get(place).inFull();
    }

    @Test
    void theShareIsJudgedByTheNetworksOwnAndCountsALooseSensorAsLost() throws PlanningException {
        Sketch sketch = new Sketch("2").source("A", "S", "2", 0.5);
        assertEquals(
                "Do 99% of the readings arrive? No. 75% arrive on average: 0.75 of 1 in each round. "
                        + "No share was asked for, so the usual one is assumed.",
                answer(sketch, 0));
        sketch.network().setWantedShare(0.75);
        assertTrue(Verdict.of(solved(sketch)).isMet());
        assertEquals(List.of("Wanted: 75%."), VerdictWording.wanted(solved(sketch)));
        sketch.add("B", Role.SOURCE, "2");
        assertFalse(Verdict.of(solved(sketch)).isMet());
    }

    @ParameterizedTest
    @CsvSource({
        "0.98996, 0.99, 98.9%",
        "0.9897, 0.9, 98.9%",
        "0.99, 0.99, 99.0%",
        "0.9496, 0.95, 94.9%",
        "0.99949, 0.9995, 99.94%",
        "0.99899, 0.999, 99.8%",
        "0.9999, 0.999, >99.9%",
        "1, 1, 100%",
        "0.8, 0.99, 80%"
    })
    void aShareIsNeverRoundedOverTheWantedOne(double share, double wanted, String text) {
        assertEquals(text, Figures.shareBeside(share, wanted));
    }

    /** 27 kJ, drained by 69 microwatts and by 1.875 transmissions of 222 microjoules every 10 s, last 7.73 years. */
    @Test
    void cellsThatDoNotKeepFailTheLifetime() throws PlanningException {
        Sketch sketch = new Sketch("1").source("A", "S", "1", 0.5).onBatteries("5");
        assertEquals(
                "Do the batteries last 5 years? Yes. The first battery is expected to last 7.73 years.",
                answer(sketch, 1));
        Field.SHELF_LIFE.set(sketch.node("A").getProfile(), Field.SHELF_LIFE.read("4"));
        VerdictWording.Answer answer = VerdictWording.of(solved(sketch)).get(1);
        assertFalse(answer.isMet());
        assertEquals("cells keep only 4 years", answer.brief());
        assertEquals("just under 5 years", Figures.yearsBeside(4.9999, 5));
    }

    @Test
    void aBackupTurnsTheVerdictOnFailuresAndASecondGatewayDoesNotTurnItBack() throws PlanningException {
        Sketch sketch = new Sketch("9")
                .source("A", "S", "9", 0)
                .source("B", "S", "9", 0)
                .source("C", "A", "9", 0);
        String question = "Does it survive the failure of any one sensor or relay? ";
        assertEquals(
                question + "No. The worst failure, that of \"A\", loses 2 readings, counting its own.",
                answer(sketch, 1));
        sketch.link("C", "B", 0);
        sketch.node("C").setBackup(sketch.node("B"));
        assertEquals(
                question + "Yes. No such failure loses more than 1 reading, counting the failed sensor's own.",
                answer(sketch, 1));
        sketch.add("T", Role.SINK, "9");
        sketch.source("D", "T", "9", 0);
        assertTrue(answer(sketch, 1).startsWith(question + "Yes."));
        assertEquals(
                "Of the gateways, the failure of \"S\" loses most: 3 readings.",
                VerdictWording.gatewayFailure(solved(sketch)));
    }

    @Test
    void aNoForLessThanOneReadingGivesTheRule() throws PlanningException {
        Sketch sketch = new Sketch("9").source("A", "S", "9", 0).source("B", "A", "1", 0.25);
        sketch.node("A").setRole(Role.RELAY);
        assertTrue(
                answer(sketch, 1)
                        .endsWith("loses 0.75 readings. A failure may cost the other sensors half a reading at most."),
                answer(sketch, 1));
    }

    @Test
    void noSearchIsAdvisedForASensorThatTheSurveyNeverHeard() throws PlanningException {
        Sketch sketch = new Sketch("9").source("A", "S", "9", 0);
        sketch.add("B", Role.SOURCE, "9");
        sketch.network().getNodes().forEach(node -> node.setSurveyListened(true));
        for (boolean wasSurveyed : new boolean[] {false, true}) {
            sketch.node("B").setSurveySent(wasSurveyed);
            SolvedNetwork plan = solved(sketch);
            List<String> advice =
                    VerdictWording.advice(plan, Verdict.of(plan).checks().get(0));
            assertEquals("\"B\" has no way to a gateway.", advice.get(0));
            assertTrue(advice.get(1).startsWith(wasSurveyed ? "No tree can" : "Optimise Tree"), advice::toString);
        }
    }

    @Test
    void aFailureSpeaksOfTheFirstBatteryOnlyIfThatChanges() throws PlanningException {
        Sketch sketch = new Sketch("9")
                .source("A", "S", "9", 0)
                .source("B", "S", "9", 0)
                .source("C", "A", "9", 0)
                .source("D", "B", "9", 0);
        SolvedNetwork plan = solved(sketch.onBatteries("5"));
        NodeSnapshot failed = plan.network().node(1);
        assertEquals(
                "Without \"A\": 2 readings lost; its child is cut off.",
                BackupWording.failure(plan, failed, plan.without(failed)));
    }

    /** Less than one reading would seem harmless beside a sensor's failure, which always loses its own. */
    @Test
    void theHeadlineSaysWhenTheCostlyFailureIsARelays() throws PlanningException {
        Sketch sketch = new Sketch("9").source("A", "S", "9", 0).source("B", "A", "1", 0.2);
        sketch.node("A").setRole(Role.RELAY);
        assertEquals(
                "a relay's failure can lose 0.8 readings",
                VerdictWording.of(solved(sketch)).get(1).brief());
    }

    @Test
    void aTotalThatCountsNoReadingsIsNotJudged() throws PlanningException {
        Sketch sketch = Sketch.chain();
        sketch.network().setObjective(Objective.SUM);
        assertNull(Verdict.of(solved(sketch)).delivery());
        assertEquals(List.of(), VerdictWording.of(solved(sketch)));
    }

    @Test
    void survivalAgreesWithPlayingEachFailure() throws PlanningException {
        int survived = 0;
        for (int seed = 0; seed < 100; seed++) {
            Random random = new Random(seed);
            Sketch sketch = new Sketch("20");
            for (int node = 0; node < 5; node++) {
                int parent = random.nextInt(2 * node + 1) - node - 1;
                sketch.source("N" + node, parent < 0 ? "S" : "N" + parent, "9", random.nextDouble(0.7));
                if (parent >= 0 && random.nextBoolean()) {
                    sketch.link("N" + node, "S", random.nextDouble());
                    sketch.node("N" + node).setBackup(sketch.node("S"));
                }
            }
            SolvedNetwork plan = solved(sketch);
            boolean survives = true;
            for (NodeResult row : plan.nodes().subList(1, 6)) {
                survives &= plan.information() - plan.without(row.node()).information() - row.delivery() <= 0.5;
            }
            assertEquals(survives, Verdict.of(plan).checks().get(1).isMet(), "seed " + seed);
            survived += survives ? 1 : 0;
        }
        assertTrue(survived > 10 && survived < 90, survived + " survive");
    }
}
