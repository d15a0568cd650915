package org.convergecast.exchange.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.convergecast.export.StudyFile;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.wsn.Budgeting;
import org.convergecast.planning.PlanningException;
import org.convergecast.planning.study.Comparison;
import org.convergecast.planning.study.StudyVariable;
import org.convergecast.planning.study.Sweep;
import org.convergecast.planning.study.SweepRange;
import org.convergecast.presentation.picture.LineChart;
import org.convergecast.presentation.study.ComparisonWording;
import org.convergecast.presentation.study.Part;
import org.convergecast.presentation.study.StudyResult;
import org.convergecast.presentation.study.StudyTable;
import org.convergecast.presentation.study.SweepWording;
import org.convergecast.presentation.text.Figures;
import org.convergecast.solver.Progress;
import org.convergecast.support.Floor;
import org.convergecast.support.Sketch;
import org.junit.jupiter.api.Test;

class StudyResultTest {
    private record Mote(String name, double share, int hops) {}

    private static final StudyTable<Mote> MOTES = new StudyTable<>(
                    List.of(new Mote("=a", 0.12345, 1), new Mote("b", 1, 2)))
            .name("id", "node", Mote::name)
            .column("", "hops", Mote::hops)
            .figure("delivery", "delivery rate", Mote::share, Figures::percent)
            .leading("arrived")
            .field("far", mote -> mote.hops() > 1);

    @Test
    void peopleGetRoundedFiguresWithTheLeadingOnesFirst() {
        assertEquals(List.of("node", "arrived", "hops"), MOTES.forPeople().headings());
        assertEquals(List.of("=a", "12%", 1), MOTES.forPeople().rows().get(0));
    }

    @Test
    void aTerminalGetsTheValuesInTheOrderDeclared() {
        assertEquals(
                List.of("node", "hops", "delivery rate"), MOTES.inTerminal().headings());
        assertEquals(List.of("=a", 1, 0.12345), MOTES.inTerminal().rows().get(0));
    }

    @Test
    void filesGetTheColumnsThatHaveKeys() {
        StudyTable<?> depths =
                new StudyTable<>(List.of(1, 2)).field("deep", hops -> hops > 1 ? hops : StudyTable.ABSENT);
        StudyResult result = StudyResult.EMPTY
                .field("none", null)
                .field("motes", MOTES)
                .field("depths", depths)
                .csv(MOTES);
        assertEquals("id,delivery,far\n'=a,0.12345,false\nb,1,true\n", Texts.of(StudyFile.CSV.write(result)));
        assertEquals(JsonParser.parseString("""
                {"none": null,
                 "motes": [{"id": "=a", "delivery": 0.12345, "far": false}, {"id": "b", "delivery": 1, "far": true}],
                 "depths": [{}, {"deep": 2}]}
                """), JsonParser.parseString(Texts.of(StudyFile.JSON.write(result))));
    }

    @Test
    void theChartThatIsShownFirstIsSaved() {
        Part second = chart("Second", LineChart.Line.through("n", List.of(1, 2), x -> x, x -> x));
        StudyResult result = StudyResult.EMPTY.show(
                new Part.Table("Motes", "", MOTES, false),
                chart("First", LineChart.Line.through("n", List.of(1, 2), x -> x, x -> x)),
                second);
        assertTrue(Texts.of(StudyFile.SVG.write(result)).contains("<title>First against"));
        assertTrue(Texts.of(StudyFile.SVG.write(result.showFirst(second))).contains("<title>Second against"));
    }

    @Test
    void everyScatteredPointIsMarkedHoweverManyThereAre() {
        List<Integer> points = IntStream.range(0, 100).boxed().toList();
        Part scatter = chart(
                "Measured",
                LineChart.Line.through("links", points, x -> x * 37 % 100, x -> x)
                        .scattered());
        String svg = Texts.of(StudyFile.SVG.write(StudyResult.EMPTY.show(scatter)));
        // The legend has one more.
        assertEquals(101, svg.split("<circle").length - 1);
    }

    @Test
    void aSweepTellsOnceOfAGapThatAllAlgorithmsShare() throws PlanningException {
        Sketch sketch = Sketch.chain().onBatteries("5");
        NetworkSnapshot network = NetworkSnapshot.of(sketch.network());
        SweepRange beyondAnyBattery = SweepRange.of(new BigDecimal("1000"), new BigDecimal("1001"), null);
        Sweep sweep = Sweep.run(network, StudyVariable.LIFETIME, beyondAnyBattery, null, Progress.NONE);
        String caption = SweepWording.of(sweep, network).parts().get(0).caption();
        assertTrue(caption.startsWith("There is no plan at a lifetime of 1000 to 1001 years. "), caption);
        assertEquals(1, caption.split("no plan").length - 1, caption);
    }

    @Test
    void aChartsTitleKeepsTheCapitalsOfAUnit() {
        assertEquals(
                "Measured dBm against predicted dBm",
                new LineChart("Predicted dBm", "Measured dBm", "", false, List.of()).title());
    }

    @Test
    void aDrawnTreeThatLosesToTheDefaultIsToldToBeOptimised() throws PlanningException {
        Sketch sketch = new Floor(0, 0)
                .sensor("A", "S", 30, 0)
                .sensor("B", "S", 60, 0)
                .sketch()
                .onBatteries("5");
        sketch.network().setBudgeting(Budgeting.AVERAGE);
        String told = ComparisonWording.of(Comparison.of(sketch.snapshot(), Progress.NONE))
                .toString();
        assertTrue(told.contains("Optimise this plan's tree"), told);
    }

    private static Part chart(String title, LineChart.Line line) {
        return new Part.Chart(title, "", new LineChart("Predicted", title, "", false, List.of(line)));
    }
}
