package org.convergecast.presentation.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.convergecast.model.Field;
import org.convergecast.model.Networks;
import org.convergecast.model.value.BadValueException;
import org.convergecast.model.value.ValueKind;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.Role;
import org.convergecast.presentation.layout.Placement;

/**
 * Cells to write into a network's nodes. A cell that holds what is shown already changes nothing, so a budget that
 * comes from a profile goes on doing so.
 *
 * @param nodes one for each row; if there are none, rows go by their Name column, and a new name adds a node
 */
public record NodeCells(List<Node> nodes, List<NodeColumn> columns, List<List<String>> rows) {
    /**
     * A table whose headings include the names goes to those nodes. Any other goes to the given ones from the given
     * column on, and a single cell to all that are selected.
     *
     * @throws BadValueException with a whole sentence
     */
    public static NodeCells pasted(String text, List<Node> selected, List<Node> fromThereDown, int firstColumn) {
        List<List<String>> rows = Cells.read(text);
        List<String> first = rows.isEmpty() ? List.of() : rows.get(0);
        if (first.size() > 1
                && first.stream().anyMatch(heading -> Headings.column(heading).orElse(null) == NodeColumn.NAME)) {
            List<NodeColumn> columns =
                    first.stream().map(NodeCells::columnHeaded).toList();

            List<List<String>> body = rows.stream()
                    .skip(1)
                    .filter(row -> !String.join("", row).isEmpty())
                    .toList();
            return new NodeCells(List.of(), columns, body);
        }
        if (rows.size() == 1 && first.size() == 1 && selected.size() > 1) {
            return new NodeCells(
                    selected, List.of(NodeColumn.ALL.get(firstColumn)), Collections.nCopies(selected.size(), first));
        }
        if (rows.size() > fromThereDown.size()
                || rows.stream().anyMatch(row -> firstColumn + row.size() > NodeColumn.ALL.size())) {
            throw new BadValueException(
                    "The cells do not fit from here. To add nodes, paste a table with headings, one of them Name.");
        }
        return new NodeCells(
                fromThereDown.subList(0, rows.size()),
                NodeColumn.ALL.subList(firstColumn, NodeColumn.ALL.size()),
                rows);
    }

    private static NodeColumn columnHeaded(String heading) {
        return Headings.column(heading)
                .orElseThrow(() -> new BadValueException("\"" + heading + "\" is not a heading of this table."));
    }

    /** Stops at the first bad cell with a {@link BadValueException}, and leaves the cells before it written. */
    public void applyTo(Network network) {
        Map<String, Node> byName = new HashMap<>();
        network.getNodes().forEach(node -> byName.put(node.getName(), node));
        List<Node> targets = nodes.isEmpty() ? named(network, byName) : nodes;
        // In the table's own order, so that a node has its role and its parent before its loss.
        // Positions go first, since a link is predicted from them.
        Set<String> positions = Set.of(Field.X.key(), Field.Y.key());
        List<NodeColumn> inOrder = NodeColumn.ALL.stream()
                .sorted(Comparator.comparing((NodeColumn column) -> !positions.contains(column.key())))
                .toList();
        for (NodeColumn column : inOrder) {
            int index = columns.indexOf(column);
            for (int row = 0; index >= 0 && row < rows.size(); row++) {
                if (index < rows.get(row).size()) {
                    set(column, targets.get(row), rows.get(row).get(index), byName);
                }
            }
        }
        Placement.placeMissing(network);
    }

    private List<Node> named(Network network, Map<String, Node> byName) {
        Set<String> shared = network.getNodes().stream()
                .filter(node -> byName.get(node.getName()) != node)
                .map(Node::getName)
                .collect(Collectors.toSet());
        int column = columns.indexOf(NodeColumn.NAME);
        List<Node> found = new ArrayList<>();
        for (List<String> row : rows) {
            String name = column < row.size() ? row.get(column) : "";
            String fault = shared.contains(name)
                    ? "\"" + name + "\" is that of several nodes"
                    : byName.containsKey(name) ? null : ValueKind.NAME.fault(name);
            if (fault != null) {
                throw new BadValueException("Row " + (found.size() + 1) + ": Name " + fault + ".");
            }
            found.add(byName.computeIfAbsent(name, key -> Networks.addSensor(network, key, Role.SOURCE)));
        }
        return found;
    }

    private static void set(NodeColumn column, Node node, String text, Map<String, Node> byName) {
        NodeColumn.Setter setter = column.setter();
        try {
            if (setter != null && !text.equals(ValueKind.format(column.value().of(node, null)))) {
                setter.set(node, text, byName);
            }
        } catch (BadValueException e) {
            throw new BadValueException("\"" + node.getName() + "\": " + column.label() + " " + e.getMessage() + ".");
        }
    }
}
