package org.convergecast.editor.properties;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.convergecast.editor.document.NetworkDocument;
import org.convergecast.model.Field;
import org.convergecast.model.Networks;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.WsnPackage;
import org.eclipse.swt.widgets.Composite;

/** What few planners need of a node: the worth of its reading, its events, and what it brings to tracking. */
public final class AdvancedNodeSection extends ModelSection<Node> {
    public AdvancedNodeSection() {
        super(Node.class);
    }

    @Override
    Consumer<List<Node>> createContent(Composite parent, NetworkDocument document) {
        Form<Node> form = new Form<>(parent, getWidgetFactory(), document);
        Stream.of(Field.WEIGHT, Field.VARIANCE).forEach(form::field);
        form.fold(
                "Tracking a moving target",
                node -> Networks.of(node).getScenario() != null,
                inner -> Field.of(WsnPackage.Literals.NODE, Set.of(Field.Topic.TRACKING))
                        .forEach(inner::field));
        Fold<Node> events = new Fold<>(
                parent,
                "Events",
                node -> !Networks.of(node).getEvents().isEmpty(),
                body -> NodeEventRows.create(body, getWidgetFactory(), document));
        return nodes -> {
            form.show(nodes);
            events.show(nodes);
        };
    }
}
