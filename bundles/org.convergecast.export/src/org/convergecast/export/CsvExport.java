package org.convergecast.export;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.convergecast.exchange.CsvText;
import org.convergecast.model.snapshot.LinkSnapshot;
import org.convergecast.planning.NodeResult;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.presentation.text.PlanColumn;
import org.eclipse.jdt.annotation.Nullable;

/** A plan as CSV, with a row for each node. */
public final class CsvExport {

    private CsvExport() {}

    public static byte[] planOnly(SolvedNetwork plan) {
        return text(plan, results(plan));
    }

    static byte[] withNetwork(SolvedNetwork solved) {
        Map<String, Function<NodeResult, @Nullable Object>> columns = results(solved);
        FlatColumns.ofNodes(solved.network())
                .forEach((name, column) -> columns.put(name, row -> column.apply(row.node())));
        FlatColumns.ofLinks(solved)
                .forEach((name, column) -> columns.put(
                        name,
                        row -> row.node().uplink() == null
                                ? null
                                : column.apply(row.node().requireUplink())));
        if (!solved.network().backups().isEmpty()) {
            FlatColumns.ofLinks(solved)
                    .forEach((name, column) ->
                            columns.put("backup" + Character.toUpperCase(name.charAt(0)) + name.substring(1), row -> {
                                LinkSnapshot link = solved.network().backups().inUse(row.node());
                                return link == null ? null : column.apply(link);
                            }));
        }
        FlatColumns.ofNetwork(solved.network()).forEach((name, value) -> columns.put(name, row -> value));
        return text(solved, columns);
    }

    private static Map<String, Function<NodeResult, @Nullable Object>> results(SolvedNetwork plan) {
        Map<String, Function<NodeResult, @Nullable Object>> columns = new LinkedHashMap<>();
        PlanColumn.of(plan).forEach(column -> columns.put(column.key(), column::get));
        return columns;
    }

    private static byte[] text(SolvedNetwork plan, Map<String, Function<NodeResult, @Nullable Object>> columns) {
        Stream<List<?>> rows = plan.installed().stream()
                .map(node -> columns.values().stream()
                        .<@Nullable Object>map(column -> column.apply(node))
                        .toList());
        return CsvText.of(Stream.concat(Stream.of(List.copyOf(columns.keySet())), rows));
    }
}
