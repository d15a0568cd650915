package org.convergecast.editor.edit;

import java.util.List;
import org.convergecast.model.FreeNames;
import org.convergecast.model.Networks;
import org.convergecast.model.Readings;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.SensedEvent;
import org.convergecast.model.wsn.WsnFactory;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.commands.UnexecutableCommand;

/** Commands for events and their sources. */
public final class EventEdits {
    private EventEdits() {}

    /** The first event starts with every node that can sense as its source, so that it leaves the plan as it is. */
    public static Command addEvent(Network network) {
        return new ModelCommand("Add Event", network, () -> {
            SensedEvent event = WsnFactory.eINSTANCE.createSensedEvent();
            event.setName(new FreeNames(network.getEvents().stream().map(SensedEvent::getName)).numbered("event"));
            if (network.getEvents().isEmpty()) {
                network.getNodes().stream().filter(Readings::canSense).forEach(node -> Networks.addSource(event, node));
            }
            network.getEvents().add(event);
        });
    }

    public static Command addSources(SensedEvent event, List<Node> nodes) {
        return nodes.isEmpty()
                ? UnexecutableCommand.INSTANCE
                : new ModelCommand("Add Sensors", event, () -> nodes.forEach(node -> Networks.addSource(event, node)));
    }
}
