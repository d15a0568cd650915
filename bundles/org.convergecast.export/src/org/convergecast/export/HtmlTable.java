package org.convergecast.export;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.convergecast.presentation.study.StudyTable;
import org.convergecast.presentation.text.Figures;

/** A table of an {@link HtmlPage}. Its head repeats on each printed page, and an empty column is left out. */
final class HtmlTable {
    private static final int MOST_ROWS_OF_DETAIL = 100;
    /** So few rows are kept on one page. */
    private static final int SHORT = 12;
    /** More columns need smaller type to fit across A4. */
    private static final int WIDE = 8;
    /** A longer word may be broken anywhere, or it would push the table off the page. */
    private static final int LONG_WORD = 24;

    private final StudyTable.Grid grid;
    private int mostRows = Integer.MAX_VALUE;
    private List<String> sum = List.of();
    private boolean hasBoxes;

    private HtmlTable(StudyTable.Grid grid) {
        this.grid = grid;
    }

    static HtmlTable of(StudyTable<?> table) {
        return new HtmlTable(table.forPeople());
    }

    /** For the detail of an appendix: only its first rows, and no column of zeros. */
    HtmlTable abridged() {
        return abridged(MOST_ROWS_OF_DETAIL);
    }

    HtmlTable abridged(int rows) {
        mostRows = rows;
        return this;
    }

    HtmlTable withSum(List<String> lastRow) {
        sum = lastRow;
        return this;
    }

    HtmlTable withBoxesToTick() {
        hasBoxes = true;
        return this;
    }

    String html() {
        List<List<String>> rows = grid.rows().stream()
                .limit(mostRows)
                .map(row -> row.stream().map(Figures::cell).toList())
                .toList();
        if (rows.isEmpty()) {
            return "";
        }
        int[] columns = IntStream.range(0, grid.headings().size())
                .filter(column -> rows.stream().anyMatch(row -> saysSomething(row.get(column), column)))
                .toArray();
        StringBuilder html = new StringBuilder("<div class=\"table" + (rows.size() <= SHORT ? " short" : "")
                + (columns.length > WIDE ? " dense" : "") + (hasBoxes ? " ticks" : "") + "\"><table>\n");
        html.append("<thead><tr>").append(cells("th", grid.headings(), columns)).append("</tr></thead>\n<tbody>\n");
        rows.forEach(
                row -> html.append("<tr>").append(cells("td", row, columns)).append("</tr>\n"));
        if (!sum.isEmpty()) {
            html.append("<tr class=\"sum\">").append(cells("td", sum, columns)).append("</tr>\n");
        }
        html.append("</tbody>\n</table></div>\n");
        if (rows.size() < grid.rows().size()) {
            html.append("<p class=\"note\">These are the first %s of %s.</p>\n"
                    .formatted(rows.size(), Figures.count(grid.rows().size(), "row")));
        }
        return html.toString();
    }

    private boolean saysSomething(String cell, int column) {
        boolean mayGo = mostRows != Integer.MAX_VALUE && column >= grid.names();
        return !cell.isEmpty() && !(mayGo && cell.matches("0(%| \\D+)?"));
    }

    private String cells(String tag, List<String> texts, int[] columns) {
        StringBuilder cells = new StringBuilder();
        for (int column : columns) {
            String text = texts.get(column);
            boolean isLong = Stream.of(text.split("\\s")).anyMatch(word -> word.length() > LONG_WORD);
            String style = isLong ? " class=\"long\"" : column < grid.names() ? "" : " class=\"number\"";
            cells.append("<%1$s%2$s>%3$s</%1$s>".formatted(tag, style, HtmlPage.escaped(text)));
        }
        return cells.toString();
    }
}
