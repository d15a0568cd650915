package org.convergecast.editor.edit;

import org.convergecast.model.Networks;
import org.convergecast.model.ReliabilityKind;
import org.convergecast.model.Tree;
import org.convergecast.model.wsn.Link;
import org.convergecast.model.wsn.Node;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.commands.UnexecutableCommand;

/** Commands for links. A link that stops being the uplink stays as a spare, so no measurement is lost. */
public final class LinkEdits {
    /** Lossy enough for a new link to show what retransmissions do. */
    private static final double FIRST_LOSS = 0.2;

    private LinkEdits() {}

    /** Cannot be executed if it would close a cycle or change nothing. Uses a spare link between the two, if any. */
    public static Command connect(Node child, Node parent) {
        if (!canSwitch(child, parent)) {
            return UnexecutableCommand.INSTANCE;
        }
        return new ModelCommand(
                "Connect",
                child,
                () -> child.setUplink(Networks.linkBetween(child, parent).orElseGet(() -> newLink(child, parent))));
    }

    private static boolean canSwitch(Node child, Node parent) {
        return Tree.parentOf(child) != parent && Tree.canAttach(child, parent);
    }

    public static Command makeUplink(Link link) {
        if (Tree.isUplink(link) || !Tree.canAttach(link.getFrom(), link.getTo())) {
            return UnexecutableCommand.INSTANCE;
        }
        return new ModelCommand("Make Uplink", link, () -> link.getFrom().setUplink(link));
    }

    /** Adds a link, which becomes the uplink if the node has none and may have this one. */
    public static Command add(Node from, Node to) {
        return new ModelCommand("Add Link", from, () -> {
            Link link = newLink(from, to);
            if (from.getUplink() == null && Tree.canAttach(from, to)) {
                from.setUplink(link);
            }
        });
    }

    private static Link newLink(Node from, Node to) {
        return Networks.addLink(Networks.of(from), from, to, ReliabilityKind.RETRANSMISSION.withLoss(FIRST_LOSS));
    }

    /** Moves an end of an uplink. The new ends get a copy of it, unless they already have a link of their own. */
    public static Command reconnect(Link link, Node child, Node parent) {
        if (child == link.getFrom() && parent == link.getTo() || !Tree.canAttach(child, parent)) {
            return UnexecutableCommand.INSTANCE;
        }
        return new ModelCommand("Reconnect", link, () -> {
            link.getFrom().setUplink(null);
            Link uplink = Networks.linkBetween(child, parent).orElseGet(() -> {
                Link copy = EcoreUtil.copy(link);
                copy.setKey(null);
                Networks.of(link).getLinks().add(copy);
                return copy;
            });
            uplink.setFrom(child);
            uplink.setTo(parent);
            child.setUplink(uplink);
        });
    }

    /** Keeps the chance that a first transmission is lost. */
    public static Command setKind(Link link, ReliabilityKind kind) {
        return new ModelCommand(
                "Set Kind",
                link,
                () -> link.setReliability(kind.withLoss(ReliabilityKind.lossOf(link.getReliability()))));
    }
}
