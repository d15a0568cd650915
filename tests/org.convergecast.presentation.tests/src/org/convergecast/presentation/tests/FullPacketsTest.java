package org.convergecast.presentation.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.convergecast.model.Field;
import org.convergecast.model.wsn.Algorithm;
import org.convergecast.model.wsn.Role;
import org.convergecast.planning.Planner;
import org.convergecast.planning.PlanningException;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.alternatives.Alternatives;
import org.convergecast.planning.alternatives.Design;
import org.convergecast.planning.handover.Risk;
import org.convergecast.planning.handover.Risks;
import org.convergecast.presentation.alternatives.AlternativesWording;
import org.convergecast.presentation.handover.RiskWording;
import org.convergecast.presentation.handover.SummaryWording;
import org.convergecast.presentation.text.BackupWording;
import org.convergecast.solver.Progress;
import org.convergecast.support.Sketch;
import org.junit.jupiter.api.Test;

/** What is said where a branch outgrows a packet, or would outgrow its limit. */
class FullPacketsTest {
    /** The relays A and B, each with its sensors. Those of A hear B too, and some have it for a backup. */
    private static Sketch twoRelays(int underA, int underB, int backed) {
        Sketch sketch = new Sketch("unlimited").source("A", "S", "unlimited", 0).source("B", "S", "unlimited", 0);
        sketch.node("A").setRole(Role.RELAY);
        sketch.node("B").setRole(Role.RELAY);
        for (int sensor = 0; sensor < underA + underB; sensor++) {
            sketch.source("n" + sensor, sensor < underA ? "A" : "B", "9", 0);
            if (sensor < underA) {
                sketch.link("n" + sensor, "B", 0);
            }
            if (sensor < backed) {
                sketch.node("n" + sensor).setBackup(sketch.node("B"));
            }
        }
        return sketch;
    }

    private static SolvedNetwork solve(Sketch sketch) throws PlanningException {
        return Planner.solve(sketch.snapshot(), Algorithm.OPTIMAL, Progress.NONE);
    }

    private static List<RiskWording> said(Sketch sketch, Risk.Kind kind) throws PlanningException {
        SolvedNetwork plan = solve(sketch);
        return Risks.of(plan, null).stream()
                .filter(risk -> risk.kind() == kind)
                .map(risk -> RiskWording.of(risk, plan, null))
                .toList();
    }

    private static void assertSays(String part, String text) {
        assertTrue(text.contains(part), text);
    }

    @Test
    void twentyFiveReadingsFit() throws PlanningException {
        assertEquals(List.of(), said(twoRelays(25, 20, 5), Risk.Kind.FULL_PACKETS));
    }

    @Test
    void oneMoreAsDrawnIsAHighRisk() throws PlanningException {
        RiskWording risk = said(twoRelays(26, 3, 0), Risk.Kind.FULL_PACKETS).get(0);
        assertEquals("High", risk.level());
        assertSays("With nothing broken, A forwards 26.", risk.finding());
        assertSays("a maximum or a mean", risk.advice());
        assertSays("at most 25 devices in a branch, with another gateway", risk.advice());
    }

    @Test
    void afterAFailureTheRiskWeighsWhatIsLeftOut() throws PlanningException {
        RiskWording risk = said(twoRelays(20, 20, 6), Risk.Kind.FULL_PACKETS).get(0);
        assertEquals("Medium", risk.level());
        assertSays("After a failure", risk.title());
        assertSays("If A fails, B forwards 26.", risk.finding());
        assertSays("not a mean", risk.advice());
        assertEquals(
                "High",
                said(twoRelays(20, 20, 20), Risk.Kind.FULL_PACKETS).get(0).level());
    }

    @Test
    void theVerdictsAreQualifiedWhereAPacketIsOverfull() throws PlanningException {
        assertSays(
                "A device forwards more readings than one packet can list, so these answers hold only if",
                SummaryWording.caveats(solve(twoRelays(26, 3, 0)), null));
        assertSays("After a failure, a device", SummaryWording.caveats(solve(twoRelays(20, 20, 6)), null));
        assertFalse(SummaryWording.caveats(solve(twoRelays(25, 20, 5)), null).contains("packet"));
    }

    @Test
    void aComparisonNamesTheDesignWhosePacketIsOverfull() {
        Alternatives both = Alternatives.of(
                List.of(
                        new Design(
                                "even", Path.of("a.wsn"), twoRelays(15, 14, 0).snapshot()),
                        new Design(
                                "uneven", Path.of("b.wsn"), twoRelays(26, 3, 0).snapshot())),
                Progress.NONE);
        assertSays(
                "In \"uneven\" a packet cannot list",
                String.join(" ", AlternativesWording.of(both).sentences()));
    }

    @Test
    void aDesignWithBackupsIsNotToldToGetSome() throws PlanningException {
        assertSays(
                "Backups for",
                said(twoRelays(3, 0, 0), Risk.Kind.COSTLY_FAILURES).get(0).advice());
        assertSays(
                "A relay",
                said(twoRelays(3, 0, 1), Risk.Kind.COSTLY_FAILURES).get(0).advice());
    }

    @Test
    void theLimitIsNamedWhereItLeavesANodeWithoutABackup() throws PlanningException {
        Sketch sketch = twoRelays(2, 2, 1);
        Field.MAX_BRANCH.set(sketch.network(), 4);
        List<String> remedies = BackupWording.remedies(solve(sketch));
        assertEquals(2, remedies.size(), remedies::toString);
        assertSays("No backup for \"n1\" keeps every branch within 4 nodes", remedies.get(0));
        assertTrue(remedies.get(1).matches("No backup was found for \"n[23]\"\\. .*"), remedies::toString);
    }
}
