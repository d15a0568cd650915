package org.convergecast.editor.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.convergecast.model.Backups;
import org.convergecast.model.Field;
import org.convergecast.model.Networks;
import org.convergecast.model.ReliabilityKind;
import org.convergecast.model.Tree;
import org.convergecast.model.snapshot.LinkSnapshot;
import org.convergecast.model.wsn.Basis;
import org.convergecast.model.wsn.Link;
import org.convergecast.model.wsn.Node;
import org.convergecast.planning.repair.Attachment;
import org.convergecast.presentation.sheet.TypedLinks;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.commands.UnexecutableCommand;

/** Commands for links. A link that stops being the uplink stays as a spare, so no measurement is lost. */
public final class LinkEdits {

    private LinkEdits() {}

    /** Cannot be executed if it would close a cycle or change nothing. Uses a spare link between the two, if any. */
    public static Command connect(Node child, Node parent) {
        if (!canSwitch(child, parent)) {
            return UnexecutableCommand.INSTANCE;
        }
        return new ModelCommand("Connect", child, () -> Networks.connect(child, parent));
    }

    private static boolean canSwitch(Node child, Node parent) {
        return Tree.parentOf(child) != parent && Tree.canAttach(child, parent);
    }

    public static Command makeUplink(Link link) {
        if (Tree.isUplink(link) || !Tree.canAttach(link.getFrom(), link.getTo())) {
            return UnexecutableCommand.INSTANCE;
        }
        return new ModelCommand("Make Parent", link, () -> link.getFrom().setUplink(link));
    }

    /** Cannot be executed if it would close a cycle or change nothing. */
    public static Command setBackup(Node node, Node backup) {
        if (node.getBackup() == backup || !Backups.canTake(node, backup)) {
            return UnexecutableCommand.INSTANCE;
        }
        return new ModelCommand("Set Backup", node, () -> {
            Link link = Backups.set(node, backup);
            node.setBackupTransmissions(LinkSnapshot.of(link).triesAsBackup());
        });
    }

    public static Command removeBackups(List<Node> nodes) {
        return new ModelCommand("Remove Backup", nodes.get(0), () -> nodes.forEach(Backups::remove));
    }

    /** For nodes that have been moved. On a site, those without an uplink take their best link. */
    public static Command attach(List<Node> moved) {
        return new ModelCommand("Attach", moved.get(0), () -> Attachment.follow(Networks.of(moved.get(0)), moved));
    }

    /** Adds a link, which becomes the uplink if the node has none and may have this one. */
    public static Command add(Node from, Node to) {
        return new ModelCommand("Add Link", from, () -> {
            Link link = Networks.addUnmeasuredLink(from, to);
            if (from.getUplink() == null && Tree.canAttach(from, to)) {
                from.setUplink(link);
            } else if (Networks.isPredicted(link)) {
                // A spare link is stored only with values of its own.
                TypedLinks.setKind(link, ReliabilityKind.RETRANSMISSION);
                link.setBasis(Basis.ASSUMED);
            }
        });
    }

    /** Deletes nodes, and hands their children to the nearest node above that stays. */
    public static Command bypass(List<Node> nodes) {
        Set<Node> doomed = Set.copyOf(nodes);
        List<Command> steps = new ArrayList<>();
        for (Node child : Networks.of(nodes.get(0)).getNodes()) {
            Node above = Tree.parentOf(child);
            for (int passed = 0; above != null && doomed.contains(above) && passed < doomed.size(); passed++) {
                above = Tree.parentOf(above);
            }
            if (above != null && !doomed.contains(above) && !doomed.contains(child) && above != Tree.parentOf(child)) {
                steps.add(reconnect(child.getUplink(), child, above));
            }
        }
        steps.add(Edits.delete(nodes));
        Command all = ModelCommand.together(steps);
        all.setLabel("Delete and Keep Children");
        return all;
    }

    public static Command setTable(Link link, List<?> values) {
        return new ModelCommand("Paste Table", link, () -> {
            link.setReliability(ReliabilityKind.TABLE.create());
            TypedLinks.set(link.getReliability(), Field.VALUES, values);
        });
    }

    /** Moves an end of an uplink. The new ends get their own link, else a predicted one, else a copy. */
    public static Command reconnect(Link link, Node child, Node parent) {
        if (child == link.getFrom() && parent == link.getTo() || !Tree.canAttach(child, parent)) {
            return UnexecutableCommand.INSTANCE;
        }
        return new ModelCommand("Reconnect", link, () -> {
            link.getFrom().setUplink(null);
            child.setUplink(Networks.linkBetween(child, parent).orElseGet(() -> addCopy(link, child, parent)));
        });
    }

    private static Link addCopy(Link link, Node from, Node to) {
        Link copy = EcoreUtil.copy(link);
        copy.setKey(null);
        copy.setFrom(from);
        copy.setTo(to);
        Networks.of(link).getLinks().add(copy);
        if (Networks.canPredict(from, to)) {
            TypedLinks.setKind(copy, ReliabilityKind.PREDICTED);
        }
        TypedLinks.followCopy(copy);
        return copy;
    }

    public static Command setKind(Link link, ReliabilityKind kind) {
        return new ModelCommand("Set Kind", link, () -> TypedLinks.setKind(link, kind));
    }
}
