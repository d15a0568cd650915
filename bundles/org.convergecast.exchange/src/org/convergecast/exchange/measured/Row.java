package org.convergecast.exchange.measured;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A row of a table, with its cells trimmed. */
record Row(int line, List<String> cells) {
    /** Empty where the row has no such column. */
    String cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    /** Which cell of this row is a header of the column, or -1. Of several, the more usual header wins. */
    int find(Column column) {
        return IntStream.range(0, cells.size())
                .filter(i -> column.isHeadedBy(cells.get(i)))
                .boxed()
                .min(Comparator.comparingInt(i -> column.rank(cells.get(i))))
                .orElse(-1);
    }

    boolean has(Column column) {
        return find(column) >= 0;
    }
}
