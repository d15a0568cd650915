package org.convergecast.editor.properties;

import org.convergecast.editor.document.Annotations;
import org.convergecast.editor.figures.PlanFact;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.NodePlan;

/** A node's part of the plan. */
public final class PlanSection extends FormSection<Node> {
    public PlanSection() {
        super(Node.class);
    }

    @Override
    void addRows(Form<Node> form) {
        for (PlanFact fact : PlanFact.values()) {
            form.fact(fact.label(), node -> {
                Annotations annotations = form.document().annotations();
                NodePlan row = annotations.of(node);
                return row == null ? "not solved" : fact.of(row) + (annotations.isStale() ? "  (out of date)" : "");
            });
        }
    }
}
