package org.convergecast.exchange.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Objects;
import org.convergecast.export.ExportFormat;
import org.convergecast.model.ReliabilityKind;
import org.convergecast.model.io.FileException;
import org.convergecast.model.wsn.Algorithm;
import org.convergecast.model.wsn.Basis;
import org.convergecast.model.wsn.Link;
import org.convergecast.planning.Planner;
import org.convergecast.planning.PlanningException;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.study.Installations;
import org.convergecast.presentation.text.Figures;
import org.convergecast.solver.Progress;
import org.convergecast.support.Floor;
import org.convergecast.support.Sketch;
import org.junit.jupiter.api.Test;

/** A report says how much of it rests on prediction. */
class CertaintyReportTest {
    private final Sketch sketch =
            new Floor(0, 0).sensor("A", "S", 10, 0).sensor("B", "S", 0, 10).sketch();

    private String reportAfterMeasuring(String name) throws FileException {
        Link link = sketch.node(name).getUplink();
        link.setReliability(ReliabilityKind.RETRANSMISSION.withLoss(0.1));
        link.setBasis(Basis.MEASURED);
        return Texts.of(Texts.export(ExportFormat.HTML, sketch.network()));
    }

    @Test
    void batteriesAreDueWhenNineInTenInstallationsStillRun() throws FileException, PlanningException {
        Sketch far = new Floor(0, 0)
                .sensor("A", "S", 40, 0)
                .sketch()
                .onBatteries("2")
                .onAverage();
        SolvedNetwork plan = Planner.solve(far.snapshot(), Algorithm.OPTIMAL, Progress.NONE);
        double cautious = Objects.requireNonNull(
                        Installations.of(plan, 1, Progress.NONE).orElseThrow().years())
                .nineInTen();
        assertTrue(cautious < 0.95 * Objects.requireNonNull(plan.lifetime()));
        String html = Texts.of(Texts.export(ExportFormat.HTML, far.network())).replace('\u00a0', ' ');
        String section = html.substring(html.indexOf("When batteries are due"));
        assertTrue(section.substring(0, section.indexOf("</table>")).contains(Figures.years(cautious)), section);
    }

    @Test
    void aPredictionSaysSoBeforeTheFirstTableUntilAllIsMeasured() throws FileException {
        String html = reportAfterMeasuring("A");
        assertTrue(html.substring(0, html.indexOf("<table")).contains("with 1 of 2 links not measured"));
        assertTrue(html.contains("The plan uses 2 links: 1 measured, 1 predicted."));
        assertFalse(reportAfterMeasuring("B").contains("This is a prediction"));
    }
}
