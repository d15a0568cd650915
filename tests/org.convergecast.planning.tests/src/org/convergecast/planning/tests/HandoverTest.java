package org.convergecast.planning.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import org.convergecast.model.BatteryKind;
import org.convergecast.model.Board;
import org.convergecast.model.FieldValues;
import org.convergecast.model.PowerSupply;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.wsn.Algorithm;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.Profile;
import org.convergecast.model.wsn.Role;
import org.convergecast.planning.Planner;
import org.convergecast.planning.PlanningException;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.handover.BatteryChange;
import org.convergecast.planning.handover.BillOfMaterials;
import org.convergecast.planning.handover.Risks;
import org.convergecast.solver.Progress;
import org.convergecast.support.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What to buy, when batteries are due, and the risks. */
class HandoverTest {
    private static SolvedNetwork solved(Sketch sketch) throws PlanningException {
        return Planner.solve(sketch.snapshot(), Algorithm.OPTIMAL, Progress.NONE);
    }

    private static Profile equip(Sketch sketch, Board board, BatteryKind cells) {
        PowerSupply.of(board, cells.figures())
                .applyTo(sketch.onBatteries("5").onAverage().network(), List.of());
        sketch.network().setPeriod(BigDecimal.valueOf(300));
        return sketch.network().getProfiles().get(0);
    }

    @Test
    void onlyAPriceThatWasGivenIsMoney() {
        Sketch sketch = Sketch.chain().source("C", "S", "4", 0);
        assertNull(BillOfMaterials.of(sketch.snapshot()).total());
        sketch.node("A").setPrice(BigDecimal.ONE);
        sketch.node("B").setPrice(new BigDecimal("1.00"));
        Node site = sketch.add("site", Role.RELAY, "4");
        site.setPrice(BigDecimal.TEN);
        site.setOptional(true);
        BillOfMaterials bill = BillOfMaterials.of(sketch.snapshot());
        assertEquals(BigDecimal.valueOf(2), bill.total());
        assertEquals(2, bill.unpriced());
        assertEquals(
                List.of(1, 2, 1),
                bill.lines().stream().map(BillOfMaterials.Line::count).toList());
    }

    @ParameterizedTest
    @CsvSource({
        "ALKALINE_AA, Z1, 4",
        "LITHIUM_AA, CC2538, 4",
        "CR2032, CC2650, 2",
        "LI_SOCL2_AA, CC2652R, 2",
        "CR2032, NRF52840, 2"
    })
    void boardsAndCellsAreKnownAgainAfterTheirEstimatesAreEdited(BatteryKind cells, Board board, int needed) {
        Sketch sketch = Sketch.chain();
        Profile profile = equip(sketch, board, cells);
        profile.setUsable(0.5);
        profile.setSleepCurrent(new BigDecimal("0.04"));
        BillOfMaterials bill = BillOfMaterials.of(sketch.snapshot());
        assertEquals(Optional.of(board), Board.of(FieldValues.of(profile)));
        assertEquals(cells, bill.batteries().get(0).battery().kind());
        assertEquals(needed, bill.batteries().get(0).cells());
        assertEquals(1, bill.count(BillOfMaterials.Item::isOnMains));
        profile.setBattery(new BigDecimal("1234"));
        assertNull(BillOfMaterials.of(sketch.snapshot())
                .batteries()
                .get(0)
                .battery()
                .kind());
    }

    @Test
    void cellsThatWouldOutlastTheirShelfLifeAreDueAtItsEnd() throws PlanningException {
        Sketch sketch = Sketch.chain();
        equip(sketch, Board.CC2652R, BatteryKind.LI_SOCL2_AA);
        List<BatteryChange> changes = BatteryChange.of(solved(sketch), null);
        assertEquals(1, changes.size());
        assertTrue(changes.get(0).isForAge());
        assertEquals(LocalDate.of(2040, 6, 14), changes.get(0).date(LocalDate.of(2030, 6, 15)));
    }

    @Test
    void everyBatteryIsChangedOnceInTimeAndNotMuchTooEarly() throws PlanningException {
        Random random = new Random(28);
        Sketch sketch = new Sketch("unlimited");
        for (int node = 0; node < 40; node++) {
            sketch.source("n" + node, node < 2 ? "S" : "n" + random.nextInt(node), "1", random.nextDouble() / 2);
        }
        SolvedNetwork plan = solved(sketch.onBatteries("2").onAverage());
        List<BatteryChange> changes = BatteryChange.of(plan, null);
        assertTrue(changes.size() > 2);
        assertEquals(
                40, changes.stream().mapToInt(change -> change.nodes().size()).sum());
        assertEquals(
                40,
                changes.stream()
                        .flatMap(change -> change.nodes().stream())
                        .distinct()
                        .count());
        for (BatteryChange change : changes) {
            for (NodeSnapshot node : change.nodes()) {
                double lasts = Objects.requireNonNull(plan.of(node).battery()).expectedYears();
                assertTrue(change.years() <= lasts && change.years() >= 0.9 * lasts, node.name());
            }
        }
    }

    private static List<String> risks(Sketch sketch) throws PlanningException {
        return Risks.of(solved(sketch), null).stream()
                .map(risk -> risk.level() + " " + risk.kind() + " "
                        + risk.nodes().stream().map(NodeSnapshot::name).toList())
                .toList();
    }

    @Test
    void risksComeInOrderOfWeight() throws PlanningException {
        // Of five readings, two pass through A, two never arrive, and C's does half the time.
        Sketch sketch = new Sketch("unlimited")
                .source("A", "S", "9", 0)
                .source("B", "A", "9", 0)
                .source("C", "S", "1", 0.5)
                .source("mute", "S", "0", 0);
        sketch.add("loose", Role.SOURCE, "9");
        assertEquals(
                List.of(
                        "HIGH TOO_FEW_READINGS [C]",
                        "HIGH COSTLY_FAILURES [A]",
                        "HIGH UNATTACHED [loose]",
                        "HIGH UNHEARD [mute]",
                        "MEDIUM ONLY_GATEWAY [S]",
                        "MEDIUM NO_SECOND_WAY [B]",
                        "MEDIUM WEAK_LINKS [C]"),
                risks(sketch));
    }

    @Test
    void withTwoGatewaysTheBusierIsTheRisk() throws PlanningException {
        Sketch sketch = new Sketch("unlimited").source("A", "S", "9", 0);
        sketch.add("T", Role.SINK, "unlimited");
        sketch.source("B", "T", "9", 0).source("C", "T", "9", 0);
        assertEquals(List.of("MEDIUM NO_SECOND_WAY [A, B, C]", "MEDIUM GATEWAY_FAILURE [T]"), risks(sketch));
    }
}
