package org.convergecast.exchange.measured;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.convergecast.model.io.FileException;
import org.eclipse.jdt.annotation.Nullable;

/** Reads rows of sender, receiver and what is known of the link. */
final class LinkTable {
    private LinkTable() {}

    static void read(TextTable table, ImportOptions options, Survey survey) throws FileException {
        int from = table.hasHeader() ? table.find(Column.FROM) : 0;
        int to = table.hasHeader() ? table.find(Column.TO) : 1;
        if (from < 0 || to < 0) {
            throw table.place(table.header()).fault("has no columns for the sender and the receiver");
        }
        survey.notes().add(table.file(), "read as links, from column %s to column %s.".formatted(from + 1, to + 1));
        int value = table.hasHeader() ? valueColumn(table, from, to, options.measure()) : 2;
        LinkCells cells = new LinkCells(table, value, options, survey.notes());
        table.rows().stream()
                .filter(row -> row.cell(from).equalsIgnoreCase(row.cell(to)))
                .forEach(row -> survey.distinguish(Stream.of(row.cell(from), row.cell(to))));
        for (Row row : table.rows()) {
            if (row.cell(from).isEmpty() || row.cell(to).isEmpty() || !cells.hasValue(row)) {
                survey.notes()
                        .skip(table.place(row), "a sender, a receiver and a value are needed, and one is missing");
                continue;
            }
            cells.addLink(row, table.id(row, from), table.id(row, to), survey);
            if (row.cell(table.find(Column.UPLINK)).matches("(?i)true|yes|1")) {
                survey.addUplink(table.place(row), table.id(row, from), table.id(row, to));
            }
        }
        table.noteUnread(survey.notes(), value);
    }

    private static int valueColumn(TextTable table, int from, int to, @Nullable LinkMeasure stated)
            throws FileException {
        int named = LinkCells.measuredColumn(table, stated);
        if (named >= 0 || table.has(Column.KIND)) {
            return named;
        }
        int[] numeric = IntStream.range(0, table.header().cells().size())
                .filter(i ->
                        i != from && i != to && table.rows().stream().anyMatch(row -> TextTable.isNumber(row.cell(i))))
                .toArray();
        if (numeric.length != 1) {
            throw table.place(table.header())
                    .fault("says nothing of how good its links are: no column is headed "
                            + "delivery, prr, pdr, loss, per, etx, gain or distance");
        }
        if (stated == null) {
            throw LinkCells.unclear(table, numeric[0]);
        }
        return numeric[0];
    }
}
