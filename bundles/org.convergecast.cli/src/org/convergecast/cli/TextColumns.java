package org.convergecast.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.convergecast.model.value.ValueKind;
import org.eclipse.jdt.annotation.Nullable;

/** Lines up rows of text for a terminal. */
final class TextColumns {
    private final List<List<String>> rows = new ArrayList<>();
    private final int textColumns;

    /** The first {@code textColumns} columns are set to the left, and the rest, numbers, to the right. */
    TextColumns(int textColumns, String... headers) {
        this.textColumns = textColumns;
        add((Object[]) headers);
    }

    void add(@Nullable Object... cells) {
        rows.add(Stream.of(cells).map(ValueKind::format).map(Console::printable).toList());
    }

    @Override
    public String toString() {
        int[] widths = new int[rows.get(0).size()];
        rows.forEach(row -> Arrays.setAll(
                widths, column -> Math.max(widths[column], row.get(column).length())));
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringJoiner line = new StringJoiner("  ");
            for (int column = 0; column < widths.length; column++) {
                String padding = " ".repeat(widths[column] - row.get(column).length());
                line.add(column < textColumns ? row.get(column) + padding : padding + row.get(column));
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }
}
