package org.convergecast.presentation.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.value.Budget;
import org.convergecast.model.wsn.Algorithm;
import org.convergecast.model.wsn.Objective;
import org.convergecast.planning.Planner;
import org.convergecast.planning.PlanningException;
import org.convergecast.planning.routing.BackupChooser;
import org.convergecast.planning.routing.Routing;
import org.convergecast.planning.routing.TreeGoal;
import org.convergecast.planning.routing.TreeTrade;
import org.convergecast.planning.study.Comparison;
import org.convergecast.planning.study.Spending;
import org.convergecast.planning.study.StudyVariable;
import org.convergecast.planning.study.Sweep;
import org.convergecast.planning.study.SweepRange;
import org.convergecast.presentation.study.ComparisonWording;
import org.convergecast.presentation.study.OfferedTrees;
import org.convergecast.presentation.study.Part;
import org.convergecast.presentation.study.SimulationWording;
import org.convergecast.presentation.study.SpendingWording;
import org.convergecast.presentation.study.StudyResult;
import org.convergecast.presentation.study.StudyTable;
import org.convergecast.presentation.study.SweepWording;
import org.convergecast.solver.Progress;
import org.convergecast.solver.SearchEffort;
import org.convergecast.support.Sketch;
import org.junit.jupiter.api.Test;

class StudyWordsTest {
    /** One try each, of which one in 200 is lost on a single link: 29.995 of 30. */
    private static NetworkSnapshot nearlyPerfect() {
        Sketch sketch = new Sketch("30");
        for (int sensor = 0; sensor < 30; sensor++) {
            sketch.source("n" + sensor, "S", "1", sensor == 0 ? 0.005 : 0);
        }
        return sketch.snapshot();
    }

    private static StudyTable<?> table(StudyResult result, int part) {
        return ((Part.Table) result.parts().get(part)).table();
    }

    @Test
    void aSimulationDoesNotRoundUpToAllReadings() throws PlanningException {
        StudyResult result = SimulationWording.run(
                Planner.solve(nearlyPerfect(), Algorithm.OPTIMAL, Progress.NONE), 10_000, 1, Progress.NONE);
        String answer = result.sentences().get(0);
        assertTrue(answer.matches(".* brought 29\\.99\\d* of 30 readings .* expects 29\\.995?\\."), answer);
        assertTrue(result.lines().get(0).startsWith("Delivered information over 10,000 rounds: mean 29.99"));
    }

    @Test
    void norDoesASweep() throws PlanningException {
        NetworkSnapshot network = nearlyPerfect();
        Sweep sweep = Sweep.run(
                network,
                StudyVariable.ENERGY,
                SweepRange.of(BigDecimal.ONE, BigDecimal.ONE, null),
                new Budget(BigDecimal.valueOf(30)),
                Progress.NONE);
        StudyResult result = SweepWording.of(sweep, network);
        assertTrue(result.sentences().get(0).startsWith("The best plan brings 29.99"), result.toString());
        StudyTable<?> points = table(result, 1);
        assertEquals(
                List.of("Budget", "Best plan", "No retries", "Equal shares"),
                points.forPeople().headings());
        assertTrue(String.valueOf(points.forPeople().rows().get(0).get(1)).startsWith("29.99"));
        assertTrue(points.tip("No retries").orElseThrow().contains("H1"));
        assertEquals(
                List.of("energy", "optimal", "h1", "h2"), points.inTerminal().headings());
        assertEquals(List.of(), result.lines());
    }

    @Test
    void aSweepOfLifetimesNamesTheLastBeforeReadingsFall() {
        double[] readings = {30, 30, 30, 20};
        List<Sweep.Point> points = IntStream.range(0, readings.length)
                .mapToObj(at -> new Sweep.Point(BigDecimal.valueOf(at + 1), Map.of(Algorithm.OPTIMAL, readings[at])))
                .toList();
        Sweep sweep = new Sweep(StudyVariable.LIFETIME, Objective.PRODUCT, false, true, points, List.of());
        assertEquals(
                List.of("The best plan brings 30 of 30 readings at a lifetime of 3 years, and 20 at 4 years."),
                SweepWording.of(sweep, nearlyPerfect()).sentences());
    }

    @Test
    void whereToSpendSaysWhetherEnergyHelps() throws PlanningException {
        for (double loss : new double[] {0, 0.5}) {
            NetworkSnapshot network =
                    new Sketch("9").source("A", "S", "1", loss).snapshot();
            StudyResult result = SpendingWording.of(Spending.rank(network, Progress.NONE), network);
            assertEquals(
                    List.of(
                            loss == 0
                                    ? "No node would deliver more with the energy for one more try."
                                    : "More energy helps most at \"A\", where one more try gains 0.25 readings."),
                    result.sentences());
            assertEquals(List.of(), result.lines());
        }
    }

    @Test
    void theMeshIsAlsoJudgedByItsWorstFailure() throws PlanningException {
        Sketch sketch = new Sketch("99")
                .source("A", "S", "99", 0)
                .source("B", "S", "99", 0)
                .source("C", "A", "99", 0);
        sketch.link("C", "B", 0);
        sketch.node("C").setBackup(sketch.node("B"));
        StudyResult result = ComparisonWording.of(
                Comparison.of(Planner.solve(sketch.snapshot(), Algorithm.OPTIMAL, Progress.NONE), Progress.NONE));
        String answer = result.sentences().get(0);
        assertTrue(answer.endsWith(" Its worst failure loses 1 reading, and the mesh's 2."), answer);
        assertTrue(result.notes().stream().noneMatch(note -> note.matches(".*(H1|H2|ETX|stack).*")), result::toString);
        assertTrue(table(result, 0).tip("plan").orElseThrow().contains("H1"));
        assertEquals(
                "Against the stack's default, this plan delivers as much.",
                result.lines().get(0));
    }

    @Test
    void aTerminalKeepsItsLinesAndGetsThoseThatFollow() {
        StudyResult result = StudyResult.EMPTY
                .say("mean 1")
                .note(List.of("seed 2"))
                .reworded(List.of("One arrives."), List.of())
                .say("Done.");
        assertEquals(List.of("One arrives.", "Done."), result.sentences());
        assertEquals(List.of("mean 1", "seed 2", "Done."), result.lines());
    }

    @Test
    void backupsShowWhatTheySaveAndWhatTheyCost() throws PlanningException {
        Sketch sketch = new Sketch("unlimited")
                .source("A", "S", "9", 0)
                .source("B", "S", "9", 0)
                .source("C", "A", "9", 0);
        sketch.link("C", "B", 0);
        SearchEffort effort = new SearchEffort(1, null);
        TreeTrade trade = TreeTrade.search(
                sketch.onBatteries("5").onAverage().snapshot(), TreeGoal.MOST_INFORMATION, effort, Progress.NONE);
        Routing backed = BackupChooser.addTo(trade.best(), false, effort, Progress.NONE);
        OfferedTrees trees = new OfferedTrees(trade, backed);
        StudyTable.Grid grid = table(trees.table(0), 0).forPeople();
        assertEquals(List.of("Tree", "Readings", "First battery", "Worst failure"), grid.headings());
        assertEquals(
                List.of(
                        "As drawn 100.0% \u22122 readings",
                        "Best found 100.0% \u22122 readings", "With backups 100.0% \u22121 reading"),
                grid.rows().stream()
                        .map(row -> row.get(0) + " " + row.get(1) + " " + row.get(3))
                        .toList());
        String effect = trees.effect(backed);
        assertTrue(
                effect.startsWith("Backups for 1 node take the worst failure from 2 readings to 1 reading, and "),
                effect);
        assertTrue(effect.contains("the first battery"), effect);
    }
}
