package org.convergecast.editor.properties;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.convergecast.editor.document.NetworkDocument;
import org.convergecast.editor.edit.LinkEdits;
import org.convergecast.editor.ui.Chooser;
import org.convergecast.model.Backups;
import org.convergecast.model.Networks;
import org.convergecast.model.Tree;
import org.convergecast.model.snapshot.LinkSnapshot;
import org.convergecast.model.wsn.Link;
import org.convergecast.model.wsn.Node;
import org.convergecast.presentation.text.Figures;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.commands.UnexecutableCommand;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;

/** A node's uplink and its spare links, best first. */
public final class NodeLinksSection extends ModelSection<Node> {
    public NodeLinksSection() {
        super(Node.class);
    }

    @Override
    Consumer<List<Node>> createContent(Composite parent, NetworkDocument document) {
        ListWithForm<Node, Link> links = new ListWithForm<>(
                parent, getWidgetFactory(), document, NodeLinksSection::bestFirst, NodeLinksSection::describe);
        links.addButton("Add\u2026", node -> askForLink(parent.getShell(), node));
        links.partButton("Make Parent", LinkEdits::makeUplink);
        links.partButton("Make Backup", link -> LinkEdits.setBackup(link.getFrom(), link.getTo()));
        LinkSection.addFields(links.form());
        return links::show;
    }

    private static List<Link> bestFirst(Node node) {
        return Networks.linksFrom(node).stream()
                .sorted(Comparator.comparing((Link link) -> !Tree.isUplink(link))
                        .thenComparing(link -> !Backups.isBackup(link))
                        .thenComparingDouble(link -> LinkSnapshot.of(link).loss()))
                .toList();
    }

    private static String describe(Link link) {
        return "%s %s, loses %s of tries"
                .formatted(
                        Tree.isUplink(link) ? "Parent" : Backups.isBackup(link) ? "Backup" : "Spare to",
                        link.getTo().getName(),
                        Figures.percent(LinkSnapshot.of(link).loss()));
    }

    private static Command askForLink(Shell shell, Node from) {
        Set<Node> linked = Networks.linksFrom(from).stream().map(Link::getTo).collect(Collectors.toSet());
        List<Node> others = Networks.of(from).getNodes().stream()
                .filter(node -> node != from && !linked.contains(node))
                .toList();
        List<Node> chosen = Chooser.choose(
                shell,
                "Add Link",
                "The node that receives:",
                "It has a link to every other node already.",
                others,
                Node::getName,
                false);
        return chosen.isEmpty() ? UnexecutableCommand.INSTANCE : LinkEdits.add(from, chosen.get(0));
    }
}
