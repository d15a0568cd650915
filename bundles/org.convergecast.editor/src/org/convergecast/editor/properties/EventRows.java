package org.convergecast.editor.properties;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.convergecast.editor.document.NetworkDocument;
import org.convergecast.editor.document.ShownPlan;
import org.convergecast.editor.edit.EventEdits;
import org.convergecast.editor.ui.Chooser;
import org.convergecast.model.Field;
import org.convergecast.model.Networks;
import org.convergecast.model.Readings;
import org.convergecast.model.wsn.EventSource;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.SensedEvent;
import org.convergecast.model.wsn.WsnPackage;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.presentation.text.Wording;
import org.eclipse.gef.commands.Command;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.views.properties.tabbed.TabbedPropertySheetWidgetFactory;

/** The events that a network watches. */
final class EventRows {
    private EventRows() {}

    static Consumer<List<Network>> create(
            Composite parent, TabbedPropertySheetWidgetFactory widgets, NetworkDocument document) {
        ListWithForm<Network, SensedEvent> events =
                new ListWithForm<>(parent, widgets, document, Network::getEvents, SensedEvent::getName);
        events.addButton("Add", EventEdits::addEvent);
        events.dialogButton("Add Sensors\u2026", event -> askForSources(parent.getShell(), event));
        Field.of(WsnPackage.Literals.SENSED_EVENT).forEach(events.form()::field);
        events.form()
                .fact(
                        "Sensors",
                        "The sources of the event, in the paper.",
                        event -> event.getSources().stream()
                                .map(source -> source.getNode().getName())
                                .collect(Collectors.joining(", ")));
        events.form()
                .fact(
                        "In the plan",
                        "What the readings of this event add to the total.",
                        event -> result(document.annotations(), event));
        return events::show;
    }

    private static String result(ShownPlan annotations, SensedEvent event) {
        SolvedNetwork plan = annotations.plan();
        return plan == null || annotations.isStale() || annotations.frame() != null
                ? "not solved"
                : plan.events().stream()
                        .filter(each -> each.name().equals(event.getName()))
                        .map(Wording::of)
                        .findFirst()
                        .orElse("not solved");
    }

    private static Command askForSources(Shell shell, SensedEvent event) {
        Set<Node> present =
                event.getSources().stream().map(EventSource::getNode).collect(Collectors.toSet());
        List<Node> others = Networks.of(event).getNodes().stream()
                .filter(node -> Readings.canSense(node) && !present.contains(node))
                .toList();
        return EventEdits.addSources(
                event,
                Chooser.choose(
                        shell,
                        "Add Sensors",
                        "The nodes that sense " + event.getName() + ":",
                        "Every sensor senses it already. Remove one on that node's Advanced tab.",
                        others,
                        Node::getName,
                        true));
    }
}
