package org.convergecast.editor.studies;

import java.util.List;
import org.convergecast.exchange.export.Wording;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** A table whose first column is a name and whose others are numbers. Rows are made as they scroll into view. */
final class ResultTable {
    private final Table table;
    private List<List<@Nullable Object>> rows = List.of();

    ResultTable(Composite parent, List<String> headers) {
        table = new Table(parent, SWT.BORDER | SWT.VIRTUAL | SWT.FULL_SELECTION);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(table);
        table.setHeaderVisible(true);
        for (String header : headers) {
            TableColumn column = new TableColumn(table, table.getColumnCount() == 0 ? SWT.LEFT : SWT.RIGHT);
            column.setText(header);
            column.pack();
            column.setWidth(Math.max(90, column.getWidth()));
        }
        table.addListener(
                SWT.SetData,
                event -> ((TableItem) event.item)
                        .setText(rows.get(event.index).stream()
                                .map(Wording::cell)
                                .toArray(String[]::new)));
    }

    void show(List<List<@Nullable Object>> shown) {
        rows = shown;
        table.setItemCount(shown.size());
        table.clearAll();
    }
}
