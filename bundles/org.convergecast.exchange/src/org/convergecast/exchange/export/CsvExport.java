package org.convergecast.exchange.export;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.convergecast.exchange.PlanColumn;
import org.convergecast.model.Field;
import org.convergecast.model.ReliabilityKind;
import org.convergecast.model.Settings;
import org.convergecast.model.wsn.Link;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.Plan;
import org.convergecast.planning.SolvedNetwork;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/** A plan as CSV, with a row for each node. */
public final class CsvExport {
    private static final List<Field> LINK_FIELDS = List.of(
            Field.LOSS,
            Field.REPEAT_LOSS,
            Field.NEEDED,
            Field.VALUES,
            Field.MAX_TRANSMISSIONS,
            Field.TARGET_RELIABILITY,
            Field.LINK_WEIGHT);

    private CsvExport() {}

    public static byte[] planOnly(Plan plan) {
        return write(plan.getNodes().size(), results(plan));
    }

    static byte[] withNetwork(SolvedNetwork solved) {
        List<Node> nodes = solved.network().getNodes();
        Map<String, IntFunction<@Nullable Object>> columns = results(solved.plan());
        columns.put("role", row -> nodes.get(row).getRole());
        Settings.INHERITED.forEach(field -> columns.put(field.key(), row -> Settings.inForce(nodes.get(row), field)));
        Stream.of(Field.WEIGHT, Field.VARIANCE, Field.X, Field.Y)
                .forEach(field -> columns.put(field.key(), row -> field.get(nodes.get(row))));
        columns.put(
                "kind",
                row -> nodes.get(row).getUplink() == null
                        ? null
                        : ReliabilityKind.of(nodes.get(row).getUplink().getReliability()));
        for (Field field : LINK_FIELDS) {
            columns.put(
                    field == Field.LINK_WEIGHT ? "linkWeight" : field.key(),
                    row -> linkValue(nodes.get(row).getUplink(), field));
        }
        columns.put("objective", row -> solved.network().getObjective());
        return write(nodes.size(), columns);
    }

    private static @Nullable Object linkValue(@Nullable Link link, Field field) {
        if (link == null) {
            return null;
        }
        EObject owner = Field.of(link.eClass()).contains(field) ? link : link.getReliability();
        return Field.of(owner.eClass()).contains(field) ? field.get(owner) : null;
    }

    private static Map<String, IntFunction<@Nullable Object>> results(Plan plan) {
        Map<String, IntFunction<@Nullable Object>> columns = new LinkedHashMap<>();
        for (PlanColumn column : PlanColumn.values()) {
            columns.put(column.key(), row -> column.get(plan.getNodes().get(row)));
        }
        return columns;
    }

    private static byte[] write(int rows, Map<String, IntFunction<@Nullable Object>> columns) {
        Stream<List<?>> header = Stream.of(List.copyOf(columns.keySet()));
        Stream<List<?>> body = IntStream.range(0, rows)
                .mapToObj(row -> columns.values().stream()
                        .map(column -> column.apply(row))
                        .toList());
        return CsvText.of(Stream.concat(header, body));
    }
}
