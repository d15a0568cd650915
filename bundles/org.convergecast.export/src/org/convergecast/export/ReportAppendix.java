package org.convergecast.export;

import java.util.ArrayList;
import java.util.List;
import org.convergecast.model.Field;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.validation.Finding;
import org.convergecast.model.value.Budget;
import org.convergecast.model.wsn.Algorithm;
import org.convergecast.planning.NodeResult;
import org.convergecast.planning.Outcome;
import org.convergecast.planning.PlanningException;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.schedule.Schedule;
import org.convergecast.planning.study.Comparison;
import org.convergecast.planning.study.Spending;
import org.convergecast.planning.study.StudyVariable;
import org.convergecast.planning.study.Sweep;
import org.convergecast.planning.study.SweepRange;
import org.convergecast.planning.tracking.Frame;
import org.convergecast.planning.tracking.Tracking;
import org.convergecast.presentation.picture.NetworkPicture;
import org.convergecast.presentation.study.BatteryWording;
import org.convergecast.presentation.study.ComparisonWording;
import org.convergecast.presentation.study.Part;
import org.convergecast.presentation.study.PlanTable;
import org.convergecast.presentation.study.ScheduleWording;
import org.convergecast.presentation.study.SpendingWording;
import org.convergecast.presentation.study.StudyResult;
import org.convergecast.presentation.study.SweepWording;
import org.convergecast.presentation.study.TrackingWording;
import org.convergecast.presentation.text.Figures;
import org.convergecast.presentation.text.Wording;
import org.convergecast.solver.Progress;

/** The end of a report, for an engineer: the plan's figures, the studies of it, and the method. */
final class ReportAppendix {
    private static final int BOTTLENECKS_SHOWN = 10;
    private static final int BATTERIES_SHOWN = 10;
    private static final int WARNINGS_SHOWN = 30;
    private static final int PICTURE_WIDTH = 1050;
    private static final int PICTURE_HEIGHT = 800;

    private final HtmlPage page;
    private final ExportRequest request;
    private final SolvedNetwork plan;
    private final NetworkSnapshot network;

    ReportAppendix(HtmlPage page, ExportRequest request) {
        this.page = page;
        this.request = request;
        plan = request.solved();
        network = plan.network();
    }

    void add(ReportSections sections) throws PlanningException {
        page.appendix("Appendix for engineers");
        if (network.settings().get(Field.DESCRIPTION) instanceof String description && !description.isBlank()) {
            page.note("The planner's note on this network: " + description);
        }
        addPlan();
        addWarnings();
        NodeResult first = plan.firstToDie();
        if (first != null) {
            page.subheading("Where each battery goes");
            page.lead("The first to run out, that of \"%s\", goes on: %s."
                    .formatted(first.name(), BatteryWording.of(first)));
            if (BatteryWording.addTo(StudyResult.EMPTY, plan, true).parts().stream()
                            .findFirst()
                            .orElse(null)
                    instanceof Part.Table uses) {
                page.lead(uses.caption());
                page.table(HtmlTable.of(uses.table()).abridged(BATTERIES_SHOWN));
            }
        }
        sections.addInstallations();
        page.subheading("Beside simpler plans");
        page.study(ComparisonWording.of(Comparison.of(plan, progress(0, 0))));
        addBottlenecks();
        addSchedule();
        addSweep();
        if (network.scenario() != null) {
            addTracking();
        }
        MethodSection.addTo(page, plan);
    }

    private void addPlan() {
        page.subheading("The plan, node by node");
        List<String> lines = new ArrayList<>(List.of(Figures.total(network, plan.information()) + " in a round."));
        lines.addAll(Wording.details(plan));
        lines.add(Wording.shape(plan));
        page.lead(String.join(" ", lines));
        page.table(HtmlTable.of(PlanTable.forPaper(plan)).abridged());
    }

    private void addWarnings() {
        List<String> warnings =
                Outcome.of(plan).findings().stream().map(Finding::message).toList();
        if (!warnings.isEmpty()) {
            page.subheading("Warnings");
            page.list(warnings.stream().limit(WARNINGS_SHOWN).toList());
        }
        if (warnings.size() > WARNINGS_SHOWN) {
            page.note("These are the first %s of %s."
                    .formatted(WARNINGS_SHOWN, Figures.count(warnings.size(), "warning")));
        }
    }

    /** Only the nodes where more energy would show in the total, and nothing if there is none. */
    private void addBottlenecks() {
        String heading = "Where more energy would help";
        try {
            List<Spending> ranking = Spending.rank(network, progress(0, 0.5)).stream()
                    .filter(each ->
                            !Figures.change(each.gain(), plan.information()).isEmpty())
                    .limit(BOTTLENECKS_SHOWN)
                    .toList();
            if (!ranking.isEmpty()) {
                page.subheading(heading);
                page.lead("What the optimum gains if one node gets a try's worth more energy, and what it "
                        + "loses if that node fails and "
                        + (network.backups().isEmpty()
                                ? "the rest is planned anew."
                                : "the others turn to their backups."));
                page.study(SpendingWording.of(ranking, network));
            }
        } catch (PlanningException e) {
            page.subheading(heading);
            page.paragraph("That could not be worked out. " + e.getMessage());
        }
    }

    private void addSchedule() {
        page.subheading("Schedule");
        try {
            page.study(ScheduleWording.of(Schedule.of(plan, request.options().schedule(), progress(0.5, 0.5))));
        } catch (PlanningException e) {
            page.paragraph("The network " + e.getMessage());
        }
    }

    private void addSweep() throws PlanningException {
        Sweep sweep;
        if (StudyVariable.hasBatteryBudget(network)) {
            page.subheading("With another wanted lifetime");
            sweep = Sweep.run(
                    network, StudyVariable.LIFETIME, SweepRange.aroundLifetime(network), null, progress(0.5, 1));
        } else {
            Budget mains = StudyVariable.sinkStayingOnMains(network);
            page.subheading("If every node had the same budget");
            page.lead("The optimum beside two rules of thumb. "
                    + (mains != null ? "The gateway stays on mains power." : "The gateway has that budget too."));
            sweep = Sweep.run(network, StudyVariable.ENERGY, SweepRange.around(network), mains, progress(0.5, 1));
        }
        StudyResult result = SweepWording.of(sweep, network);
        if (sweep.points().stream().map(Sweep.Point::information).distinct().count() == 1) {
            // Level lines would show no more than the sentence says.
            page.paragraph(String.join(" ", result.sentences()));
        } else {
            page.study(result);
        }
    }

    private void addTracking() {
        page.subheading("Tracking");
        try {
            List<Tracking> runs = Tracking.compare(network, progress(1, 1));
            page.picture(new NetworkPicture(
                            Frame.of(runs.get(0), runs.get(0).scenario().steps()))
                    .onFloorPlan(request.picture().networkFile())
                    .forPage(PICTURE_WIDTH, PICTURE_HEIGHT));
            page.study(TrackingWording.of(runs, Algorithm.OPTIMAL));
        } catch (PlanningException e) {
            page.paragraph("The scenario could not be run. " + e.getMessage());
        }
    }

    private Progress progress(double from, double to) {
        return fraction -> request.progress().reached(from + fraction * (to - from));
    }
}
