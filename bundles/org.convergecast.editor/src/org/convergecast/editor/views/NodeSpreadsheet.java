package org.convergecast.editor.views;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.convergecast.editor.canvas.NetworkCanvas;
import org.convergecast.editor.edit.ModelCommand;
import org.convergecast.editor.ui.Accessible;
import org.convergecast.editor.ui.ClipboardText;
import org.convergecast.model.value.BadValueException;
import org.convergecast.model.value.ValueKind;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.planning.NodeResult;
import org.convergecast.presentation.sheet.Cells;
import org.convergecast.presentation.sheet.NodeCells;
import org.convergecast.presentation.sheet.NodeColumn;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.actions.ActionFactory;

/** A network's nodes with their inputs and results, under a filter. It trades cells with a spreadsheet. */
final class NodeSpreadsheet {

    private static final String HINT = "Double-click or Enter edits a cell. Ctrl+C and Ctrl+V work with a spreadsheet.";

    private final NodeRows order = new NodeRows();
    private final Runnable onChange = this::refresh;
    private final ISelectionChangedListener onSelection = event -> showSelection();
    private final Text filter;
    private final Label message;
    private final Table table;
    private final CellCursor cursor;
    private @Nullable NetworkCanvas canvas;
    private int revisionShown;
    private List<Node> rows = List.of();

    NodeSpreadsheet(Composite parent) {
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(8, 2).applyTo(parent);
        filter = new Text(parent, SWT.SEARCH | SWT.ICON_CANCEL);
        filter.setMessage("Filter by name, role or status");
        Accessible.name(filter, filter.getMessage());
        GridDataFactory.swtDefaults().hint(220, SWT.DEFAULT).applyTo(filter);
        filter.addModifyListener(event -> {
            order.filterBy(filter.getText());
            refresh();
        });
        message = new Label(parent, SWT.NONE);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(message);
        complain("");
        table = new Table(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
        cursor = new CellCursor(table);
        setUpTable();
    }

    private void complain(String text) {
        if (!message.isDisposed()) {
            message.setText(text.isEmpty() ? HINT : LegacyActionTools.escapeMnemonics(text));
            message.setToolTipText(message.getText());
            message.setFont(text.isEmpty() ? null : JFaceResources.getBannerFont());
        }
    }

    /** What the Edit menu does here. */
    Map<ActionFactory, Runnable> actions() {
        return Map.of(
                ActionFactory.COPY, () -> onTableOr(this::copy, filter::copy),
                ActionFactory.PASTE, () -> onTableOr(this::paste, filter::paste),
                ActionFactory.SELECT_ALL,
                        () -> onTableOr(() -> withCanvas(drawing -> drawing.select(rows)), filter::selectAll));
    }

    private void onTableOr(Runnable onTable, Runnable onFilter) {
        (filter.isFocusControl() ? onFilter : onTable).run();
    }

    private void withCanvas(Consumer<NetworkCanvas> action) {
        NetworkCanvas drawing = canvas;
        if (drawing != null && drawing.document().network() != null) {
            action.accept(drawing);
        }
    }

    private void setUpTable() {
        Accessible.name(table, "Nodes");
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, true)
                .hint(100, 100)
                .applyTo(table);
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
        for (NodeColumn each : NodeColumn.ALL) {
            TableColumn header = new TableColumn(table, table.getColumnCount() < 4 ? SWT.LEFT : SWT.RIGHT);
            header.setText(each.label());
            header.setToolTipText(each.tip());
            header.pack();
            header.setWidth(
                    Math.max(each == NodeColumn.KIND || each.key().equals("role") ? 125 : 90, header.getWidth() + 12));
            header.addListener(SWT.Selection, event -> {
                table.setSortColumn(header);
                table.setSortDirection(order.sortBy(each) ? SWT.DOWN : SWT.UP);
                refresh();
            });
        }
        table.addListener(SWT.SetData, event -> {
            // GTK also asks about a row that it is just removing.
            if (event.index >= 0 && event.index < rows.size()) {
                fill((TableItem) event.item, rows.get(event.index));
            }
        });
        table.addListener(SWT.Selection, event -> withCanvas(drawing -> drawing.select(selected())));

        table.addListener(SWT.DefaultSelection, event -> withCanvas(this::edit));
    }

    private @Nullable NodeResult resultOf(Node node) {
        NetworkCanvas drawing = canvas;
        return drawing == null || drawing.document().annotations().isStale()
                ? null
                : drawing.document().annotations().of(node);
    }

    private List<@Nullable Object> values(Node node) {
        NodeResult row = resultOf(node);
        return NodeColumn.ALL.stream()
                .<@Nullable Object>map(each -> each.value().of(node, row))
                .toList();
    }

    private void fill(TableItem item, Node node) {
        NodeResult row = resultOf(node);
        item.setText(
                NodeColumn.ALL.stream().map(column -> column.text(node, row)).toArray(String[]::new));
    }

    /** A cell that is still open goes to the network that it was opened in. */
    void follow(@Nullable NetworkCanvas next) {
        if (!table.isDisposed()) {
            cursor.end(true);
        }
        complain("");
        NetworkCanvas last = canvas;
        if (last != null) {
            last.document().removeListener(onChange);
            last.viewer().removeSelectionChangedListener(onSelection);
        }
        canvas = next;
        if (next != null) {
            next.document().addListener(onChange);
            next.viewer().addSelectionChangedListener(onSelection);
        }
        refresh();
    }

    private void refresh() {
        // A complaint stands until the next edit, though a plan may come in meanwhile.
        withCanvas(drawing -> {
            if (drawing.document().revision() != revisionShown) {
                revisionShown = drawing.document().revision();
                complain("");
            }
        });
        List<Node> before = rows;
        rows = List.of();
        withCanvas(drawing -> rows = order.of(
                Objects.requireNonNull(drawing.document().network()),
                drawing.document().annotations()));
        if (!table.isDisposed()) {
            if (!rows.equals(before)) {
                // An open cell would lie over another node's row. Ending it is an edit, which must wait for this one.
                table.getDisplay().asyncExec(cursor.later());
            }
            if (rows.size() < table.getItemCount()) {
                // Shrinking a virtual table in place leaves it with disposed items.
                table.deselectAll();
                table.removeAll();
            }
            table.setItemCount(rows.size());
            table.clearAll();
            showSelection();
        }
    }

    private List<Node> selected() {
        return IntStream.of(table.getSelectionIndices()).mapToObj(rows::get).toList();
    }

    private void showSelection() {
        withCanvas(drawing -> {
            Set<Node> chosen = new HashSet<>(drawing.selected(Node.class));
            if (!chosen.equals(new HashSet<>(selected()))) {
                table.setSelection(IntStream.range(0, rows.size())
                        .filter(row -> chosen.contains(rows.get(row)))
                        .toArray());
            }
        });
    }

    private void edit(NetworkCanvas drawing) {
        int row = table.getSelectionIndex();
        NodeColumn edited = NodeColumn.ALL.get(cursor.column());
        complain(edited.setter() == null ? edited.label() + " is a result of the plan." : "");
        if (row >= 0 && edited.setter() != null) {
            Node node = rows.get(row);
            cursor.edit(table.getItem(row), ValueKind.format(values(node).get(cursor.column())), text -> {
                if (node.eContainer() == drawing.document().network()) {
                    write(
                            drawing,
                            "Set " + edited.label(),
                            () -> new NodeCells(List.of(node), List.of(edited), List.of(List.of(text))));
                } else {
                    complain("\"" + node.getName() + "\" has gone, or the file was read again. Nothing was changed.");
                }
            });
        }
    }

    /** The selected rows, or with none all that are listed, under their headings. */
    private void copy() {
        List<List<@Nullable Object>> cells = new ArrayList<>();
        cells.add(
                NodeColumn.ALL.stream().<@Nullable Object>map(NodeColumn::label).toList());
        (selected().isEmpty() ? rows : selected()).forEach(node -> cells.add(values(node)));
        ClipboardText.set(Cells.write(cells));
    }

    private void paste() {
        List<Node> below = rows.subList(Math.max(0, table.getSelectionIndex()), rows.size());
        withCanvas(drawing -> write(
                drawing, "Paste", () -> NodeCells.pasted(ClipboardText.get(), selected(), below, cursor.column())));
    }

    private void write(NetworkCanvas drawing, String label, Supplier<NodeCells> source) {
        Network network = Objects.requireNonNull(drawing.document().network());
        try {
            ModelCommand command =
                    new ModelCommand(label, network, () -> source.get().applyTo(network));
            command.execute();
            drawing.document().commands().execute(command);
        } catch (BadValueException e) {
            complain(e.getMessage() + " Nothing was changed.");
        }
    }

    void setFocus() {
        table.setFocus();
    }
}
