package org.convergecast.editor.properties;

import org.convergecast.editor.document.Annotations;
import org.convergecast.editor.figures.PlanFact;
import org.convergecast.model.Networks;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.NodePlan;
import org.convergecast.model.wsn.Plan;
import org.convergecast.planning.Explanation;
import org.convergecast.planning.SolvedNetwork;

/** A node's part of the plan. */
public final class PlanSection extends FormSection<Node> {
    public PlanSection() {
        super(Node.class);
    }

    @Override
    void addRows(Form<Node> form) {
        form.fact("Why", node -> why(form.document().annotations(), node));
        for (PlanFact fact : PlanFact.values()) {
            form.fact(fact.label(), node -> {
                Annotations annotations = form.document().annotations();
                NodePlan row = annotations.of(node);
                return row == null ? "not solved" : fact.of(row) + (annotations.isStale() ? "  (out of date)" : "");
            });
        }
    }

    static String why(Annotations annotations, Node node) {
        Plan plan = annotations.plan();
        if (annotations.frame() != null) {
            return "The drawing shows a step of the tracking run.";
        }
        return plan == null || annotations.isStale()
                ? "There is no current plan."
                : new Explanation(new SolvedNetwork(Networks.of(node), plan)).of(node);
    }
}
