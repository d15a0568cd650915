package org.convergecast.exchange.measured;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.convergecast.model.io.FileException;
import org.convergecast.model.wsn.Objective;

/** Reads GraphML as a table of nodes and a table of links, with its keys' names for headers. */
final class GraphMl {
    private final XmlElement root;
    private final XmlElement graph;

    private GraphMl(XmlElement root) throws FileException {
        this.root = root;
        graph = root.required("graph");
    }

    static void read(XmlElement root, ImportOptions options, Survey survey) throws FileException {
        GraphMl file = new GraphMl(root);
        survey.notes()
                .add(
                        root.place().file(),
                        "read as GraphML: its nodes and its edges as two tables, with the keys for columns.");
        Map<String, String> names = file.nodeNames();
        NodeTable.read(
                file.table("node", List.of("id"), node -> List.of(List.of(names.get(node.attribute("id"))))),
                options,
                survey);
        if (!file.graph.all("edge").isEmpty()) {
            LinkTable.read(file.table("edge", List.of("from", "to"), edge -> file.ends(edge, names)), options, survey);
        }
        for (XmlElement key : file.keys("graph")) {
            if (Column.OBJECTIVE.isHeadedBy(header(key))) {
                Row row = new Row(
                        file.graph.place().line(),
                        List.of(value(file.graph, key).strip()));
                new TextTable(root.place().file(), new Row(0, List.of("objective")), List.of(row), false)
                        .choice(row, Column.OBJECTIVE, Objective.VALUES)
                        .ifPresent(survey::setObjective);
            }
        }
    }

    private List<XmlElement> keys(String domain) {
        return root.all("key").stream()
                .filter(key -> List.of(domain, "all", "").contains(key.attribute("for")))
                .toList();
    }

    private static String header(XmlElement key) {
        return key.attributes().getOrDefault("attr.name", key.attribute("id"));
    }

    private static String value(XmlElement owner, XmlElement key) {
        return owner.all("data").stream()
                .filter(data -> data.attribute("key").equals(key.attribute("id")))
                .findFirst()
                .or(() -> key.first("default"))
                .map(data -> data.text().toString())
                .orElse("");
    }

    /** A key called name or label, if it tells every node apart; otherwise the nodes' ids. */
    private Map<String, String> nodeNames() {
        Map<String, String> names = new HashMap<>();
        for (XmlElement key : keys("node")) {
            if (header(key).matches("(?i)name|label")) {
                graph.all("node").forEach(node -> names.put(node.attribute("id"), value(node, key)));
                if (names.values().stream()
                                .filter(name -> !name.isBlank())
                                .distinct()
                                .count()
                        == names.size()) {
                    return names;
                }
            }
        }
        graph.all("node").forEach(node -> names.put(node.attribute("id"), node.attribute("id")));
        return names;
    }

    /** An undirected edge is a link each way. */
    private List<List<String>> ends(XmlElement edge, Map<String, String> names) {
        String from = names.getOrDefault(edge.attribute("source"), edge.attribute("source"));
        String to = names.getOrDefault(edge.attribute("target"), edge.attribute("target"));
        boolean directed = edge.attribute("directed").isEmpty()
                ? !graph.attribute("edgedefault").equals("undirected")
                : edge.attribute("directed").matches("true|1");
        return directed ? List.of(List.of(from, to)) : List.of(List.of(from, to), List.of(to, from));
    }

    private TextTable table(
            String domain, List<String> firstHeaders, Function<XmlElement, List<List<String>>> firstCells) {
        List<XmlElement> keys = keys(domain).stream()
                .filter(key -> !header(key).matches("(?i)name|label"))
                .toList();
        List<Row> rows = new ArrayList<>();
        for (XmlElement element : graph.all(domain)) {
            for (List<String> cells : firstCells.apply(element)) {
                rows.add(new Row(
                        element.place().line(),
                        Stream.concat(
                                        cells.stream(),
                                        keys.stream()
                                                .map(key -> value(element, key).strip()))
                                .toList()));
            }
        }
        Row header = new Row(
                graph.place().line(),
                Stream.concat(firstHeaders.stream(), keys.stream().map(GraphMl::header))
                        .toList());
        return new TextTable(root.place().file(), header, rows, false);
    }
}
