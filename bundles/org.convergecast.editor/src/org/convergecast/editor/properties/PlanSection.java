package org.convergecast.editor.properties;

import org.convergecast.editor.document.NetworkDocument;
import org.convergecast.editor.document.ShownPlan;
import org.convergecast.editor.figures.PlanFact;
import org.convergecast.model.wsn.Node;
import org.convergecast.planning.Explanation;
import org.convergecast.planning.NodeResult;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.presentation.text.Provenance;

/** A node's part of the plan. */
public final class PlanSection extends FormSection<Node> {
    public PlanSection() {
        super(Node.class);
    }

    @Override
    void addRows(Form<Node> form) {
        for (PlanFact fact : PlanFact.values()) {
            form.fact(
                    fact.label(),
                    fact.tip(),
                    node -> words(fact, form.document().annotations(), node));
        }
        form.remark(node -> why(form.document(), node));
    }

    private static String words(PlanFact fact, ShownPlan annotations, Node node) {
        NodeResult row = annotations.of(node);
        String words = row == null ? "" : fact.of(row);
        return !words.isEmpty() && annotations.isStale() ? words + "  (out of date)" : words;
    }

    static String why(NetworkDocument document, Node node) {
        ShownPlan annotations = document.annotations();
        SolvedNetwork plan = annotations.plan();
        NodeResult row = annotations.of(node);
        if (annotations.frame() != null) {
            return "The drawing shows a step of the tracking run.";
        }
        if (document.proposal().plan() != null) {
            return "The drawing previews another tree. These values are of the one as drawn.";
        }
        if (annotations.replayed() != null) {
            return annotations.failed() == null
                    ? "The drawing shows a period of the replay."
                    : "The drawing shows a failure. End it in the Draw menu.";
        }
        return plan == null || row == null || annotations.isStale()
                ? "There is no current plan."
                : Provenance.explain(new Explanation(plan), row.node());
    }
}
