package org.convergecast.editor.views;

import java.util.function.Consumer;
import org.convergecast.model.value.Numbers;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.keys.IBindingService;

/** Edits a cell of the table in place. Enter and a click elsewhere take the text, and Esc drops it. */
final class CellEditing {
    private final org.eclipse.swt.widgets.Table table;
    private final TableEditor editor;

    CellEditing(org.eclipse.swt.widgets.Table table) {
        this.table = table;
        editor = new TableEditor(table);
        editor.grabHorizontal = true;
    }

    void start(TableItem item, int column, String value, Consumer<String> take) {
        Text text = new Text(table, SWT.NONE);
        text.setText(value);
        text.selectAll();
        editor.setEditor(text, item, column);
        // Copy, Delete and Undo must act on the text, and not on the table behind it.
        IBindingService keys = PlatformUI.getWorkbench().getService(IBindingService.class);
        keys.setKeyFilterEnabled(false);
        text.addDisposeListener(event -> keys.setKeyFilterEnabled(true));
        Consumer<Boolean> end = keep -> {
            if (editor.getEditor() == text) {
                String typed = text.getText();
                editor.setEditor(null);
                text.dispose();
                if (keep && !typed.equals(value)) {
                    take.accept(Numbers.trim(typed));
                }
            }
        };
        text.addListener(SWT.FocusOut, event -> end.accept(true));
        text.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_RETURN || event.detail == SWT.TRAVERSE_ESCAPE) {
                event.doit = false;
                end.accept(event.detail == SWT.TRAVERSE_RETURN);
                table.setFocus();
            }
        });
        text.setFocus();
    }
}
