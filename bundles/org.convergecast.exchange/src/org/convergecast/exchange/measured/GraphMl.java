package org.convergecast.exchange.measured;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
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
                        List.of(value(file.graph, List.of(key)).strip()));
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

    /** A column may have several keys: networkx writes one for its whole numbers and one for its fractions. */
    private static String value(XmlElement owner, List<XmlElement> keys) {
        return owner.all("data").stream()
                .filter(data ->
                        keys.stream().anyMatch(key -> data.attribute("key").equals(key.attribute("id"))))
                .findFirst()
                .or(() -> keys.stream()
                        .flatMap(key -> key.first("default").stream())
                        .findFirst())
                .map(GraphMl::text)
                .orElse("");
    }

    /** A node's label in yEd lies inside the element for its shape. */
    private static String text(XmlElement data) {
        return data.children().stream()
                .flatMap(shape -> shape.first("NodeLabel").stream())
                .findFirst()
                .map(XmlElement::ownText)
                .orElse(data.text().toString());
    }

    /** A key called name or label, if it tells every node apart; otherwise the nodes' ids. */
    private Map<String, String> nodeNames() {
        Map<String, String> names = new HashMap<>();
        for (XmlElement key : keys("node")) {
            if (header(key).matches("(?i)name|label")
                    || key.attribute("yfiles.type").equals("nodegraphics")) {
                graph.all("node").forEach(node -> names.put(node.attribute("id"), value(node, List.of(key))));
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
        Map<String, List<XmlElement>> columns = keys(domain).stream()
                .filter(key -> !header(key).matches("(?i)name|label"))
                .collect(Collectors.groupingBy(GraphMl::header, LinkedHashMap::new, Collectors.toList()));
        List<Row> rows = new ArrayList<>();
        for (XmlElement element : graph.all(domain)) {
            for (List<String> cells : firstCells.apply(element)) {
                rows.add(new Row(
                        element.place().line(),
                        Stream.concat(
                                        cells.stream(),
                                        columns.values().stream()
                                                .map(keys ->
                                                        value(element, keys).strip()))
                                .toList()));
            }
        }
        Row header = new Row(
                graph.place().line(),
                Stream.concat(firstHeaders.stream(), columns.keySet().stream()).toList());
        return new TextTable(root.place().file(), header, rows, false);
    }
}
