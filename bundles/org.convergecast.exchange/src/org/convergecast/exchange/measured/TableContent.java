package org.convergecast.exchange.measured;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.convergecast.exchange.measured.ImportSource.Content;

/** Tells a list of links from a list of positions. Without a header, both can be three columns of numbers. */
final class TableContent {
    private TableContent() {}

    /** {@link Content#UNKNOWN} if the table could be either. */
    static Content of(TextTable table) {
        if (table.hasHeader()) {
            return table.header().has(Column.FROM) && table.header().has(Column.TO) ? Content.LINKS : Content.POSITIONS;
        }
        List<Row> rows = table.rows().stream()
                .filter(row -> TextTable.isNumber(row.cell(2)))
                .toList();
        Set<String> firsts = rows.stream().map(row -> row.cell(0)).collect(Collectors.toSet());
        // Links name their nodes again and again, and all receivers but the sink send too.
        long strangers = rows.stream()
                .map(row -> row.cell(1))
                .filter(cell -> !firsts.contains(cell))
                .distinct()
                .count();
        boolean firstsRepeat = firsts.size() < 0.8 * rows.size();
        if (firstsRepeat || !rows.stream().allMatch(row -> TextTable.isNumber(row.cell(1)))) {
            return Content.LINKS;
        }
        if (strangers > 1) {
            return Content.POSITIONS;
        }
        return rows.stream().allMatch(row -> row.cell(2).matches("0?[.,]\\d*[1-9]\\d*|.*%"))
                ? Content.LINKS
                : Content.UNKNOWN;
    }
}
