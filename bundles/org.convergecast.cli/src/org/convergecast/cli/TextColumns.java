package org.convergecast.cli;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.convergecast.presentation.study.Part;
import org.convergecast.presentation.study.StudyResult;
import org.convergecast.presentation.study.StudyTable;
import org.convergecast.presentation.text.Wording;

/** Shows a result in a terminal. */
final class TextColumns {
    private TextColumns() {}

    /** The tables, the long ones first, and then the sentences, which so stay in sight. */
    static byte[] of(StudyResult result) {
        Stream<String> tables = result.parts().stream()
                .filter(Part.Table.class::isInstance)
                .map(Part.Table.class::cast)
                .sorted(Comparator.comparing(table -> !table.isDetail()))
                .map(table -> table.table().inTerminal())
                .filter(grid -> !grid.headings().isEmpty())
                .map(TextColumns::table);
        String footer = result.lines().stream()
                .map(line -> Console.printable(line) + "\n")
                .collect(Collectors.joining());
        return Stream.concat(tables, Stream.of(footer).filter(text -> !text.isEmpty()))
                .collect(Collectors.joining("\n"))
                .getBytes(StandardCharsets.UTF_8);
    }

    private static String table(StudyTable.Grid grid) {
        List<List<String>> rows = new ArrayList<>(List.of(grid.headings()));
        grid.rows()
                .forEach(row -> rows.add(
                        row.stream().map(Wording::cell).map(Console::printable).toList()));
        int[] widths = new int[grid.headings().size()];
        rows.forEach(row -> Arrays.setAll(
                widths, column -> Math.max(widths[column], row.get(column).length())));
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringJoiner line = new StringJoiner("  ");
            for (int column = 0; column < widths.length; column++) {
                String padding = " ".repeat(widths[column] - row.get(column).length());
                line.add(column < grid.names() ? row.get(column) + padding : padding + row.get(column));
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }
}
