package org.convergecast.editor.studies;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.convergecast.presentation.study.StudyTable;
import org.convergecast.presentation.text.Figures;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** Shows a table of a result. Rows are made as they scroll into view. */
final class TablePane {
    private static final int FILLER = 2;
    private static final int EDGES = 6;
    private static final int MOST_EXTRA = 40;
    private static final int ROWS_MEASURED = 50;
    private static final int CELL_MARGIN = 18;

    private final Table table;
    private final int[] needed;

    /** Tells {@code onRow} the number of a row that the user selects. */
    TablePane(Composite parent, StudyTable<?> content, IntConsumer onRow) {
        StudyTable.Grid grid = content.forPeople();
        List<String> headers = grid.headings();
        List<List<@Nullable Object>> rows = grid.rows();
        table = new Table(parent, SWT.BORDER | SWT.VIRTUAL | SWT.FULL_SELECTION);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(table);
        table.setHeaderVisible(true);
        // GTK's fading bars give no sign of the columns that are out of sight.
        table.setScrollbarsMode(SWT.NONE);
        needed = new int[headers.size()];
        for (String header : headers) {
            TableColumn column = new TableColumn(table, table.getColumnCount() < grid.names() ? SWT.LEFT : SWT.RIGHT);
            column.setText(header);
            content.tip(header).ifPresent(column::setToolTipText);
            column.pack();
            needed[table.getColumnCount() - 1] = column.getWidth();
        }
        // On GTK the last column takes the rest of the width, which would set its numbers far off.
        new TableColumn(table, SWT.LEFT).setWidth(1);
        table.addListener(SWT.Resize, event -> fitColumns());
        table.addListener(SWT.SetData, event -> {
            if (event.index >= 0 && event.index < rows.size()) {
                ((TableItem) event.item)
                        .setText(rows.get(event.index).stream()
                                .map(Figures::cell)
                                .toArray(String[]::new));
            }
        });
        table.addListener(SWT.Selection, event -> {
            if (table.getSelectionIndex() >= 0) {
                onRow.accept(table.getSelectionIndex());
            }
        });
        table.setItemCount(rows.size());
        GC measure = new GC(table);
        for (List<@Nullable Object> row : rows.subList(0, Math.min(rows.size(), ROWS_MEASURED))) {
            for (int i = 0; i < row.size(); i++) {
                needed[i] = Math.max(needed[i], measure.stringExtent(Figures.cell(row.get(i))).x + CELL_MARGIN);
            }
        }
        measure.dispose();
    }

    /** With every row in sight, above a scroll bar if the columns need more than this width. */
    int heightOfAll(int width) {
        int bar = IntStream.of(needed).sum() + FILLER > width - 2 * table.getBorderWidth()
                ? table.getHorizontalBar().getSize().y
                : 0;
        return table.getHeaderHeight() + table.getItemCount() * table.getItemHeight() + bar + EDGES;
    }

    void select(int row) {
        table.setSelection(row);
    }

    /** The columns that fit share what room is left, so that the edge of the table cuts none of the others in two. */
    private void fitColumns() {
        int spare = table.getClientArea().width - FILLER;
        int fitting = 0;
        while (fitting < needed.length && needed[fitting] <= spare) {
            spare -= needed[fitting++];
        }
        int share = spare / Math.max(1, fitting);
        for (int i = 0; i < needed.length; i++) {
            int extra = i >= fitting ? 0 : fitting < needed.length ? share : Math.min(share, MOST_EXTRA);
            table.getColumn(i).setWidth(needed[i] + extra);
        }
    }
}
