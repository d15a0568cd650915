package org.convergecast.export;

import org.convergecast.planning.PlanningException;
import org.convergecast.planning.replay.Replay;
import org.convergecast.presentation.study.ReplayWording;
import org.eclipse.jdt.annotation.Nullable;

/** A report of a solved network, for a client who has neither Convergecast nor the paper. */
public final class HtmlReport {
    private HtmlReport() {}

    static byte[] write(ExportRequest request) throws PlanningException {
        return write(request, null);
    }

    /** With a section on the replay, if there is one. */
    public static byte[] write(ExportRequest request, @Nullable Replay replay) throws PlanningException {
        HtmlPage page = new HtmlPage(request.siteName(), "Sensor network design", request.date());
        ReportSections sections = new ReportSections(page, request);
        sections.addVerdict();
        page.heading("Drawing");
        sections.addDrawing();
        page.heading("What to buy");
        sections.addPurchases();
        page.heading("Where each device goes");
        sections.addInstallersList();
        if (request.solved().hasBatteries()) {
            page.heading("When batteries are due");
            sections.addBatteryChanges();
        }
        page.heading("Risks");
        sections.addRisks();
        page.heading("What was measured or assumed");
        sections.addBasis();
        if (replay != null) {
            page.heading("Replay of measurements");
            page.study(ReplayWording.of(replay));
            page.note("The plan is held fixed, and each link is as it was measured in each "
                    + "period. No plan foresees a failure that has not yet been seen.");
        }
        new ReportAppendix(page, request).add(sections);
        return page.bytes();
    }
}
