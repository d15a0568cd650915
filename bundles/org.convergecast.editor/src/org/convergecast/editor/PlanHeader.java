package org.convergecast.editor;

import org.convergecast.editor.document.BuildResults;
import org.convergecast.editor.document.Comparison;
import org.convergecast.editor.document.NetworkDocument;
import org.convergecast.exchange.export.Wording;
import org.convergecast.exchange.picture.NodeCard;
import org.convergecast.model.value.Numbers;
import org.convergecast.model.wsn.Algorithm;
import org.convergecast.model.wsn.Plan;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;

/** The strip above the canvas: the total information, the state of the plan, and how to read a node. */
final class PlanHeader {

    private static final int MOST_DETAILS = 6;

    private final NetworkDocument document;
    private final Composite strip;
    private final Label total;
    private final Label state;
    private final Link offer;
    private final Label details;

    PlanHeader(Composite parent, NetworkDocument document) {
        this.document = document;
        strip = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(strip);
        GridLayoutFactory.fillDefaults()
                .numColumns(4)
                .margins(10, 5)
                .spacing(16, 1)
                .applyTo(strip);
        total = new Label(strip, SWT.NONE);
        total.setFont(JFaceResources.getBannerFont());
        state = new Label(strip, SWT.WRAP);
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(state);
        offer = new Link(strip, SWT.NONE);
        offer.addListener(
                SWT.Selection,
                event -> SolveOnSaveHandler.enable(
                        strip.getShell(), document.file().getProject()));
        addAlgorithmChoice();
        details = new Label(strip, SWT.WRAP);
        GridDataFactory.fillDefaults().span(4, 1).hint(100, SWT.DEFAULT).applyTo(details);
        Label legend = new Label(strip, SWT.WRAP);
        legend.setText(NodeCard.LEGEND);
        GridDataFactory.fillDefaults().span(4, 1).hint(100, SWT.DEFAULT).applyTo(legend);
    }

    private void addAlgorithmChoice() {
        Combo choice = new Combo(strip, SWT.READ_ONLY);
        choice.setItems(Algorithm.VALUES.stream().map(Wording::label).toArray(String[]::new));
        choice.select(0);
        choice.setToolTipText("Whose plan the drawing shows. Only the optimal plan is saved.");
        choice.addListener(
                SWT.Selection, event -> document.comparison().show(Algorithm.VALUES.get(choice.getSelectionIndex())));
    }

    void refresh() {
        Plan plan = document.network() == null ? null : document.annotations().plan();
        total.setText(plan == null ? "No plan" : "Total information " + Numbers.formatResult(plan.getInformation()));
        total.setEnabled(!document.annotations().isStale());
        state.setText(LegacyActionTools.escapeMnemonics(describeState(plan)));
        offer.setText(document.results().solvesOnSave() ? "" : "<a>Solve networks on save</a>");
        details.setText(
                plan == null
                        ? ""
                        : LegacyActionTools.escapeMnemonics(String.join(
                                "  ",
                                Wording.details(plan).stream()
                                        .limit(MOST_DETAILS)
                                        .toList())));
        details.setEnabled(total.getEnabled());
        details.setVisible(!details.getText().isEmpty());
        ((GridData) details.getLayoutData()).exclude = !details.getVisible();
        strip.getParent().layout(true, true);
    }

    private String describeState(@Nullable Plan plan) {
        BuildResults results = document.results();
        if (document.network() == null) {
            String failure = document.failure();
            return failure == null ? "Opening\u2026" : failure;
        }
        if (document.comparison().isOn()) {
            Comparison.Result compared = document.comparison().result();
            return plan == null
                    ? compared.failure()
                    : "The optimum is " + Numbers.formatResult(compared.optimum()) + ".";
        }
        return describeBuild(plan, results);
    }

    private String describeBuild(@Nullable Plan plan, BuildResults results) {
        if (!results.solvesOnSave()) {
            return "This project's networks are not solved.";
        }
        if (plan != null && !document.annotations().isStale()) {
            return "Optimal (" + plan.getObjective() + ")."
                    + (results.warnings() == 0
                            ? ""
                            : " See Problems for " + count(results.warnings(), "warning") + ".");
        }
        if (document.commands().isDirty()) {
            return plan == null ? "Save to solve." : "Out of date. Save to solve again.";
        }
        if (!results.errors().isEmpty()) {
            return results.errors().get(0)
                    + (results.errors().size() == 1
                            ? ""
                            : " See Problems for " + count(results.errors().size(), "error") + ".");
        }
        return (plan == null ? "" : "Out of date. ")
                + (document.file().getWorkspace().isAutoBuilding() ? "Not solved yet." : "Build the project to solve.");
    }

    private static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
