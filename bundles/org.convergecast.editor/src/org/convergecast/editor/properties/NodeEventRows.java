package org.convergecast.editor.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.convergecast.editor.document.NetworkDocument;
import org.convergecast.editor.edit.EventEdits;
import org.convergecast.editor.ui.Chooser;
import org.convergecast.model.Field;
import org.convergecast.model.Networks;
import org.convergecast.model.wsn.EventSource;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.SensedEvent;
import org.convergecast.model.wsn.WsnPackage;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.commands.UnexecutableCommand;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.views.properties.tabbed.TabbedPropertySheetWidgetFactory;

/** The events that a node senses, and what it tells of each. */
final class NodeEventRows {
    private NodeEventRows() {}

    static Consumer<List<Node>> create(
            Composite parent, TabbedPropertySheetWidgetFactory widgets, NetworkDocument document) {
        ListWithForm<Node, EventSource> sources = new ListWithForm<>(
                parent,
                widgets,
                document,
                NodeEventRows::sourcesAt,
                source -> ((SensedEvent) source.eContainer()).getName());
        sources.addButton("Add\u2026", node -> askForEvent(parent.getShell(), node));
        Field.of(WsnPackage.Literals.EVENT_SOURCE).forEach(sources.form()::field);
        return sources::show;
    }

    private static List<EventSource> sourcesAt(Node node) {
        return Networks.of(node).getEvents().stream()
                .flatMap(event -> event.getSources().stream())
                .filter(source -> source.getNode() == node)
                .toList();
    }

    private static Command askForEvent(Shell shell, Node node) {
        List<SensedEvent> others = new ArrayList<>(Networks.of(node).getEvents());
        sourcesAt(node).forEach(source -> others.remove(source.eContainer()));
        List<SensedEvent> chosen = Chooser.choose(
                shell,
                "Add Event",
                "The event that it senses:",
                "There is no other event. To make one, click the background and open its Advanced tab.",
                others,
                SensedEvent::getName,
                false);
        return chosen.isEmpty() ? UnexecutableCommand.INSTANCE : EventEdits.addSources(chosen.get(0), List.of(node));
    }
}
