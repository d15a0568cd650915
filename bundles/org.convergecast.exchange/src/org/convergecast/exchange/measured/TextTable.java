package org.convergecast.exchange.measured;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.convergecast.model.io.FileException;
import org.convergecast.model.value.BadValueException;
import org.convergecast.model.value.Numbers;

/** A table as people save it: any delimiter, with or without a header, perhaps under a title. */
final class TextTable {
    private static final Pattern NUMBER =
            Pattern.compile("[-+\u2212]?(\\d+([.,]\\d*)?|[.,]\\d+)([eE][-+]?\\d{1,4})?\\h*%?");
    private static final Pattern WHOLE_WITH_POINT = Pattern.compile("\\d+\\.0");
    private static final int MOST_TITLE_ROWS = 20;

    private final String file;
    private final Row header;
    private final List<Row> rows;
    private final boolean hasDecimalCommas;

    TextTable(String file, String text, Notes notes) throws FileException {
        this.file = file;
        List<Row> all = RowSplitter.split(file, text);
        if (all.isEmpty()) {
            throw new FileException(file, "is empty.");
        }
        int headerAt = IntStream.range(0, Math.min(all.size(), MOST_TITLE_ROWS))
                .filter(i -> isHeader(all.get(i)))
                .findFirst()
                .orElse(-1);
        header = headerAt < 0 ? new Row(0, List.of()) : all.get(headerAt);
        all.stream().limit(Math.max(0, headerAt)).forEach(row -> notes.skip(file, row.line(), "text above the header"));
        rows = all.stream()
                .skip(headerAt + 1)
                .filter(row -> !row.cells().equals(header.cells()))
                .toList();
        hasDecimalCommas = rows.stream()
                .flatMap(row -> row.cells().stream())
                .anyMatch(cell -> cell.contains(",") && isNumber(cell) && !Numbers.isAmbiguous(cell));
    }

    static boolean isHeader(Row row) {
        return row.cells().stream().noneMatch(TextTable::isNumber)
                && (row.has(Column.FROM) && row.has(Column.TO) || row.has(Column.X) && row.has(Column.Y));
    }

    static boolean isNumber(String cell) {
        return NUMBER.matcher(cell).matches();
    }

    String file() {
        return file;
    }

    /** Has no cells if the table has no header that we know. */
    Row header() {
        return header;
    }

    boolean hasHeader() {
        return !header.cells().isEmpty();
    }

    List<Row> rows() {
        return rows;
    }

    /** A data frame writes mote 7 as 7.0 once its column has a gap. */
    static String id(Row row, int column) {
        String cell = row.cell(column);
        return WHOLE_WITH_POINT.matcher(cell).matches() ? cell.substring(0, cell.length() - 2) : cell;
    }

    /** A cell for which {@link #isNumber} holds; 85% is 0.85. */
    BigDecimal number(Row row, int column) throws FileException {
        try {
            return Numbers.parseFraction(hasDecimalCommas ? row.cell(column).replace(',', '.') : row.cell(column));
        } catch (BadValueException e) {
            throw new FileException(file, row.line(), "column " + (column + 1) + " " + e.getMessage() + ".");
        }
    }
}
