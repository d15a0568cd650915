package org.convergecast.editor;

import java.util.ArrayList;
import java.util.List;
import org.convergecast.builder.PlanningNature;
import org.convergecast.editor.document.LivePlan;
import org.convergecast.editor.document.NetworkDocument;
import org.convergecast.editor.document.ReplayedPeriod;
import org.convergecast.editor.ui.Ellipsis;
import org.convergecast.model.SiteKind;
import org.convergecast.model.validation.Finding;
import org.convergecast.model.wsn.Algorithm;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Propagation;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.tracking.Frame;
import org.convergecast.presentation.study.TrackingWording;
import org.convergecast.presentation.text.Figures;
import org.convergecast.presentation.text.VerdictWording;
import org.convergecast.presentation.text.Wording;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;

/** The strip above the canvas: the plan's verdicts, and under them a line on what the drawing shows. */
final class PlanHeader {
    private final NetworkDocument document;
    private final Composite strip;
    private final VerdictRow verdicts;
    private final Link offer;
    private final Label remark;

    private Remark said = Remark.whole("");
    private boolean isOneLine;

    /**
     * @param mayBeCut keeps it to one line, so that the drawing does not jump while it is edited
     */
    private record Remark(String text, boolean mayBeCut) {
        static Remark whole(String text) {
            return new Remark(text, false);
        }
    }

    PlanHeader(Composite parent, NetworkDocument document) {
        this.document = document;
        strip = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).span(2, 1).applyTo(strip);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(10, 3)
                .spacing(0, 2)
                .applyTo(strip);
        verdicts = new VerdictRow(strip);
        offer = new Link(strip, SWT.NONE);
        offer.addListener(
                SWT.Selection,
                event -> SolveOnSaveHandler.enable(
                        strip.getShell(), document.file().getProject()));
        remark = new Label(strip, SWT.WRAP);
        GridDataFactory.fillDefaults().span(2, 1).hint(100, SWT.DEFAULT).applyTo(remark);
        remark.addListener(SWT.MouseEnter, event -> remark.setToolTipText(LegacyActionTools.escapeMnemonics(tip())));
        // The width is known here before the strip is laid out for it.
        parent.addListener(SWT.Resize, event -> writeRemark());
    }

    void refresh() {
        SolvedNetwork plan = document.drawnAnnotations().plan();
        verdicts.setEnabled(!document.annotations().isStale());
        boolean changed = showHeadline(plan);
        said = remark(plan);
        changed |= writeRemark();
        String link = solvesOnSave() ? "" : "<a>Write plans on save</a>";
        if (changed || !link.equals(offer.getText())) {
            offer.setText(link);
            strip.layout(true, true);
            strip.getParent().layout(new Control[] {strip});
        }
    }

    private boolean showHeadline(@Nullable SolvedNetwork plan) {
        if (plan == null) {
            return verdicts.say("No plan");
        }
        Frame frame = document.annotations().frame();
        if (frame != null) {
            return verdicts.say(TrackingWording.headline(frame));
        }
        return document.drawnAnnotations().replayed() == null
                ? verdicts.judge(plan)
                : verdicts.say(Figures.total(plan.network(), plan.information()));
    }

    private boolean writeRemark() {
        int width = strip.getParent().getSize().x - 24;
        boolean wasOneLine = isOneLine;
        isOneLine = said.mayBeCut() && width > 0;
        if (!isOneLine) {
            return write(remark, said.text());
        }
        GC measure = new GC(remark);
        String fitted = Ellipsis.fit(measure, said.text(), width);
        measure.dispose();
        return write(remark, fitted) && !wasOneLine;
    }

    /** Returns whether the label may need other room than it has. A layout is too slow for each step of a drag. */
    static boolean write(Label label, String text) {
        String escaped = LegacyActionTools.escapeMnemonics(text);
        if (escaped.equals(label.getText())) {
            return false;
        }
        label.setText(escaped);
        return (label.getStyle() & SWT.WRAP) != 0
                || !label.computeSize(SWT.DEFAULT, SWT.DEFAULT).equals(label.getSize());
    }

    private String tip() {
        SolvedNetwork plan = document.drawnAnnotations().plan();
        return plan == null
                ? said.text()
                : String.join("\n", said.text(), Wording.shape(plan), Wording.inThePapersTerms(plan));
    }

    private boolean solvesOnSave() {
        try {
            return PlanningNature.isOn(document.file().getProject());
        } catch (CoreException e) {
            // The project has just gone, and the editor is about to hear of it.
            return true;
        }
    }

    private Remark remark(@Nullable SolvedNetwork plan) {
        String failure = document.failure();
        Network network = document.network();
        if (network == null) {
            return Remark.whole(failure == null ? "Opening\u2026" : failure + " The file is left as it is.");
        }
        if (failure != null) {
            return Remark.whole(failure);
        }
        Frame frame = document.annotations().frame();
        if (frame != null) {
            return Remark.whole(TrackingWording.describe(frame));
        }
        if (plan == null) {
            return Remark.whole(whyThereIsNoPlan());
        }
        SolvedNetwork drawn = document.livePlan().result().plan();
        ReplayedPeriod period = document.drawnAnnotations().replayed();
        if (period != null) {
            return Remark.whole(period.caption()
                    + (drawn == null || period.failed() != null ? "" : " Planned: " + Wording.inBrief(drawn) + "."));
        }
        if (document.proposal().plan() != null) {
            return new Remark("Preview." + (drawn == null ? "" : " As drawn: " + Wording.inBrief(drawn) + "."), true);
        }
        return plan.network().sensors().count() == 0
                ? Remark.whole(firstStep(network))
                : new Remark(String.join(" ", aboutTheDrawing(plan)), true);
    }

    private String whyThereIsNoPlan() {
        List<Finding> errors = document.livePlan().result().findings().stream()
                .filter(Finding::isError)
                .toList();
        return document.livePlan().isSolving() || errors.isEmpty()
                ? "Solving\u2026"
                : errors.get(0).message()
                        + (errors.size() == 1 ? "" : " Problems lists all " + errors.size() + " errors.");
    }

    /** The most pressing first, since the end may be cut. */
    private List<String> aboutTheDrawing(SolvedNetwork plan) {
        LivePlan live = document.livePlan();
        List<String> sentences = new ArrayList<>();
        if (document.annotations().isStale()) {
            sentences.add("Solving\u2026");
        }
        if (live.algorithm() != Algorithm.OPTIMAL) {
            sentences.add("%s. The best plan gives %s."
                    .formatted(
                            Wording.label(live.algorithm()),
                            Figures.information(plan.network(), live.result().optimum(), 4)));
        }
        sentences.addAll(Wording.unattached(plan));
        String gained = Figures.change(live.change(), plan.information());
        if (!gained.isEmpty()) {
            sentences.add(gained + (plan.network().countsReadings() ? " readings" : "") + " since saved.");
        }
        if (!live.result().findings().isEmpty()) {
            sentences.add(Figures.count(live.result().findings().size(), "warning") + ".");
        }
        sentences.addAll(VerdictWording.wanted(plan));
        if (live.algorithm() == Algorithm.OPTIMAL) {
            sentences.add(Wording.bestPlan(plan));
        }
        sentences.addAll(Wording.ofThePaper(plan));
        return sentences;
    }

    /** For a network that has no sensor yet. The palette shows only icons, so this says where they are. */
    private static String firstStep(Network network) {
        Propagation site = network.getPropagation();
        boolean lacksWalls = site != null
                && network.getWalls().isEmpty()
                && SiteKind.of(site).filter(SiteKind::needsWalls).isPresent();
        return lacksWalls
                ? "Trace the walls with Wall or Room, on the left. Only traced walls weaken links."
                : "Choose Sensor, the green disc on the left, and click where each sensor goes.";
    }
}
