package org.convergecast.editor.properties;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.convergecast.editor.document.NetworkDocument;
import org.convergecast.model.Field;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Objective;
import org.convergecast.model.wsn.WsnPackage;
import org.convergecast.presentation.text.Terms;
import org.eclipse.swt.widgets.Composite;

/** What few planners need of a network: the paper's objective, events and tracking, and the drawing's frame. */
public final class AdvancedNetworkSection extends ModelSection<Network> {
    public AdvancedNetworkSection() {
        super(Network.class);
    }

    @Override
    Consumer<List<Network>> createContent(Composite parent, NetworkDocument document) {
        Form<Network> form = new Form<>(parent, getWidgetFactory(), document);
        form.choice(
                "Objective",
                WsnPackage.Literals.NETWORK__OBJECTIVE,
                Objective.VALUES,
                value -> Terms.of((Objective) value));
        Stream.of(Field.BUDGETING, Field.SCALE).forEach(form::field);
        Fold.ofFields(form, "Place on the map", Field.ORIGIN_LATITUDE, Field.ORIGIN_LONGITUDE);
        Fold<Network> events = new Fold<>(
                parent,
                "Events",
                network -> !network.getEvents().isEmpty(),
                body -> EventRows.create(body, getWidgetFactory(), document));
        Fold<Network> tracking = new Fold<>(
                parent,
                "Tracking a moving target",
                network -> network.getScenario() != null,
                body -> new ScenarioRows().create(body, getWidgetFactory(), document));
        return networks -> {
            form.show(networks);
            events.show(networks);
            tracking.show(networks);
        };
    }
}
