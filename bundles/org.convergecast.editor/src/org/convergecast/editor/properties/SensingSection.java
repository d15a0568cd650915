package org.convergecast.editor.properties;

import org.convergecast.model.Scenarios;
import org.convergecast.model.wsn.Node;

/** What a node brings to tracking, where it differs from the scenario's figures. */
public final class SensingSection extends FormSection<Node> {
    public SensingSection() {
        super(Node.class);
    }

    @Override
    void addRows(Form<Node> form) {
        Scenarios.INHERITED.forEach(form::field);
    }
}
