package org.convergecast.export;

import java.util.List;
import org.convergecast.model.message.Message;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.handover.BatteryChange;
import org.convergecast.planning.handover.BillOfMaterials;
import org.convergecast.planning.handover.Risk;
import org.convergecast.planning.handover.Risks;
import org.convergecast.planning.study.Installations;
import org.convergecast.presentation.handover.BasisWording;
import org.convergecast.presentation.handover.BatteryChangeWording;
import org.convergecast.presentation.handover.BillWording;
import org.convergecast.presentation.handover.RiskWording;
import org.convergecast.presentation.handover.SummaryWording;
import org.convergecast.presentation.picture.SiteDrawing;
import org.convergecast.presentation.study.InstallationWording;
import org.convergecast.presentation.study.StudyResult;
import org.convergecast.presentation.text.VerdictWording;
import org.convergecast.solver.Progress;
import org.eclipse.jdt.annotation.Nullable;

/** What a client reads of one design. Each method adds a section's content, under a heading that the caller gives. */
final class ReportSections {
    /** That of {@code simulate}, so that both give the same figures. */
    private static final long SEED = 1;

    private final HtmlPage page;
    private final ExportRequest request;
    private final SolvedNetwork plan;
    private final NetworkSnapshot network;
    private final BillOfMaterials bill;
    private final @Nullable Installations installations;

    /** Takes a while, since it simulates installations. */
    ReportSections(HtmlPage page, ExportRequest request) {
        this.page = page;
        this.request = request;
        plan = request.solved();
        network = plan.network();
        bill = BillOfMaterials.of(network);
        installations = Installations.of(plan, SEED, progress()).orElse(null);
    }

    /** Only lets the work be cancelled. */
    private Progress progress() {
        return fraction -> request.progress().reached(0);
    }

    void addVerdict() {
        page.answer(SummaryWording.headline(plan));
        for (VerdictWording.Answer answer : VerdictWording.of(plan)) {
            page.point(
                    answer.yesOrNo(),
                    answer.isMet() ? HtmlPage.Mood.GOOD : HtmlPage.Mood.BAD,
                    answer.question(),
                    answer.finding());
        }
        page.paragraph(SummaryWording.design(plan, bill));
        page.paragraph(SummaryWording.caveats(plan, installations));
    }

    void addDrawing() {
        SiteDrawing drawing = new SiteDrawing(plan, request.picture(), progress());
        drawing.floorFailure().map(Message::plain).ifPresent(request.warnings());
        SiteDrawing.Sheets sheets = drawing.sheets();
        page.drawing(sheets.whole(), SummaryWording.caption(network, drawing, sheets));
        sheets.parts().forEach(part -> page.drawing(part, part.title() + "."));
    }

    void addPurchases() {
        page.lead(BillWording.price(network, bill));
        page.table(HtmlTable.of(BillWording.table(network, bill)).withSum(BillWording.sum(network, bill)));
        page.table(BillWording.supplies(network, bill));
        page.note((bill.total() == null
                        ? ""
                        : "Prices are those given for each device, with nothing added for cells, "
                                + "mounting or labour. ")
                + "No spares are counted.");
    }

    void addInstallersList() {
        page.lead(InstallersList.lead(network));
        page.table(HtmlTable.of(InstallersList.of(plan)).withBoxesToTick());
    }

    void addBatteryChanges() {
        List<BatteryChange> changes = BatteryChange.of(plan, installations);
        if (!changes.isEmpty()) {
            page.lead(BatteryChangeWording.lead(changes, request.date()));
            page.table(BatteryChangeWording.table(changes, request.date()));
            page.note(String.join(" ", BatteryChangeWording.notes(plan, installations)));
        }
    }

    void addRisks() {
        List<Risk> risks = Risks.of(plan, installations);
        page.lead(risks.isEmpty() ? "None was found." : "The weightiest come first. " + RiskWording.LEVELS);
        for (Risk risk : risks) {
            RiskWording words = RiskWording.of(risk, plan, installations);
            HtmlPage.Mood mood =
                    switch (risk.level()) {
                        case HIGH -> HtmlPage.Mood.BAD;
                        case MEDIUM -> HtmlPage.Mood.MIDDLING;
                        case LOW -> HtmlPage.Mood.SLIGHT;
                    };
            page.point(words.level(), mood, words.title(), words.finding(), "What to do: " + words.advice());
        }
    }

    void addBasis() {
        page.list(BasisWording.of(plan));
    }

    /** For an appendix, under a heading of its own; nothing if no link is predicted. */
    void addInstallations() {
        Installations drawn = installations;
        if (drawn != null) {
            page.subheading("From one installation to another");
            page.study(InstallationWording.addTo(StudyResult.EMPTY, drawn, plan.nodes()));
            page.paragraph(BasisWording.signalModel(plan));
        }
    }
}
