package org.convergecast.editor.views;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.convergecast.editor.document.ShownPlan;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.planning.NodeResult;
import org.convergecast.presentation.sheet.NodeColumn;
import org.convergecast.presentation.text.Terms;
import org.eclipse.jdt.annotation.Nullable;

/** The nodes that the table lists: those that pass its filter, in its order. */
final class NodeRows {
    private @Nullable NodeColumn sorted;
    private boolean descending;
    private String filter = "";

    /** A second time turns the order round. Returns whether it is descending. */
    boolean sortBy(NodeColumn column) {
        descending = column == sorted && !descending;
        sorted = column;
        return descending;
    }

    void filterBy(String text) {
        filter = text.strip().toLowerCase(Locale.ROOT);
    }

    List<Node> of(Network network, ShownPlan annotations) {
        Stream<Node> nodes =
                network.getNodes().stream().filter(node -> filter.isEmpty() || matches(node, annotations.of(node)));
        NodeColumn column = sorted;
        if (column == null) {
            return nodes.toList();
        }
        Comparator<Node> order = (one, other) -> NodeColumn.compare(
                column.value().of(one, annotations.of(one)), column.value().of(other, annotations.of(other)));
        return nodes.sorted(descending ? order.reversed() : order).toList();
    }

    private boolean matches(Node node, @Nullable NodeResult row) {
        String words =
                node.getName() + "\n" + Terms.of(node.getRole()) + "\n" + (row == null ? "" : Terms.of(row.status()));
        return words.toLowerCase(Locale.ROOT).contains(filter);
    }
}
