package org.convergecast.planning.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.convergecast.model.Networks;
import org.convergecast.model.ReliabilityKind;
import org.convergecast.model.wsn.Erasure;
import org.convergecast.model.wsn.Link;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.Objective;
import org.convergecast.model.wsn.Profile;
import org.convergecast.model.wsn.Role;
import org.convergecast.planning.EtxTree;
import org.convergecast.planning.EventResult;
import org.convergecast.planning.InputDigest;
import org.convergecast.planning.NodeResult;
import org.convergecast.planning.Outcome;
import org.convergecast.planning.Planner;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.StoredPlan;
import org.convergecast.solver.Progress;
import org.convergecast.support.Sketch;
import org.junit.jupiter.api.Test;

class PlannerTest {
    private static SolvedNetwork plan(Sketch sketch) {
        return Planner.plan(sketch.snapshot(), Progress.NONE).plan();
    }

    private static String describe(NodeResult row) {
        return "%s %s tx %s rx %s/%s used %s"
                .formatted(
                        row.name(),
                        row.status(),
                        row.transmissions(),
                        row.receptions(),
                        row.receptionBudget(),
                        row.energyUsed());
    }

    @Test
    void everyNodeGetsARowWithItsStatus() {
        Sketch sketch = Sketch.chain().source("flat", "S", "0", 0.1).source("spare", "flat", "3", 0.1);
        sketch.node("A").setRole(Role.RELAY);
        sketch.node("spare").setRole(Role.CANDIDATE);
        sketch.add("lone", Role.SOURCE, "unlimited");
        SolvedNetwork plan = plan(sketch);
        assertEquals(
                List.of(
                        "S sink tx 0 rx 2/3 used 2",
                        "A relaying tx 2 rx 2/2 used 4",
                        "B sensing tx 2 rx 0/3 used 2",
                        "flat unheard tx 0 rx 0/0 used 0",
                        "spare asleep tx 0 rx 0/3 used 0",
                        "lone unattached tx 0 rx 0/null used 0"),
                plan.nodes().stream().map(PlannerTest::describe).toList());
        assertEquals(0.75 * 0.75, plan.information());
        assertEquals(0.75 * 0.75, plan.nodes().get(2).delivery());
    }

    @Test
    void aVarianceCountsAsItsInverse() {
        Sketch sketch = new Sketch("1").source("A", "S", "1", 0.5);
        sketch.node("A").setVariance(0.25);
        assertEquals(2, plan(sketch).information());
        assertEquals(0.5, plan(sketch).fusedVariance());
    }

    @Test
    void onePlanServesEveryEventByItsWeight() {
        Sketch sketch = new Sketch("3").source("A", "S", "9", 0.5).source("B", "S", "9", 0.5);
        sketch.event("frost", 1, "A", "B");
        sketch.event("fire", 0.5, "B").getSources().get(0).setVariance(0.25);
        SolvedNetwork plan = plan(sketch);
        // B is worth 1 + 0.5 * 4 and A 1, so B gets two of the three receptions.
        assertEquals(3 * 0.75 + 0.5, plan.information());
        assertEquals(
                List.of(1.25, 3.0),
                plan.events().stream().map(EventResult::information).toList());
        assertEquals(1.5 / 2.75, plan.events().get(1).share());
        assertEquals(1 / 3.0, plan.events().get(1).fusedVariance());
        assertNull(plan.fusedVariance());
    }

    @Test
    void theSolversRefusalBecomesAnErrorOnItsNode() {
        Sketch sketch = new Sketch("0").source("A", "S", "1", 0.5);
        sketch.network().setObjective(Objective.LOG_SUM);
        Outcome outcome = Planner.plan(sketch.snapshot(), Progress.NONE);
        assertNull(outcome.plan());
        assertEquals("S", outcome.findings().get(0).node().name());
    }

    @Test
    void theDigestFollowsWhatThePlanDependsOnAndNothingElse() {
        Sketch sketch = Sketch.chain();
        Node node = sketch.node("B");
        Set<String> seen = new HashSet<>(Set.of(StoredPlan.of(plan(sketch)).getSolvedFrom()));
        node.setName("renamed");
        node.setX(99.0);
        Link spare = sketch.link("renamed", "S", 0.5);
        assertTrue(seen.contains(InputDigest.of(sketch.snapshot())));

        Profile profile = Networks.addProfile(sketch.network(), "p");
        node.setProfile(profile);
        List<Runnable> changes = List.of(
                () -> node.setEnergy(null),
                () -> profile.setReceive(BigDecimal.TEN),
                () -> node.setRole(Role.RELAY),
                () -> node.setWeight(2.0),
                () -> node.setUplink(spare),
                () -> spare.setMaxTransmissions(3),
                () -> spare.setWeight(2),
                () -> spare.setReliability(ReliabilityKind.ERASURE.withLoss(0.5)),
                () -> ((Erasure) spare.getReliability()).setNeeded(2),
                () -> sketch.network().setObjective(Objective.SUM),
                () -> sketch.event("e", 1, "A"),
                () -> sketch.network().getEvents().get(0).getSources().get(0).setWeight(2.0));
        for (Runnable change : changes) {
            change.run();
            assertTrue(seen.add(InputDigest.of(sketch.snapshot())), "change " + changes.indexOf(change));
        }
    }

    @Test
    void etxPrefersTwoGoodHopsToOnePoorOneAndHeedsDirection() {
        Sketch sketch = new Sketch("9").source("A", "S", "9", 0.1).source("B", "S", "9", 0.6);
        Link viaA = sketch.link("B", "A", 0.1);
        sketch.add("deaf", Role.SOURCE, "9");
        sketch.link("S", "deaf", 0);
        EtxTree.route(sketch.network(), Progress.NONE);
        // 1/0.9 + 1/0.9 is less than 1/0.4.
        assertSame(viaA, sketch.node("B").getUplink());
        assertNull(sketch.node("deaf").getUplink());
        assertNull(sketch.node("S").getUplink());
    }
}
