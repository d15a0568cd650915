package org.convergecast.editor.studies;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.convergecast.editor.ui.Background;
import org.convergecast.editor.ui.PicturePane;
import org.convergecast.export.StudyFile;
import org.convergecast.model.io.AtomicFile;
import org.convergecast.model.io.FileException;
import org.convergecast.presentation.picture.LineChart;
import org.convergecast.presentation.study.Part;
import org.convergecast.presentation.study.StudyResult;
import org.convergecast.presentation.study.StudyTable;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;

/** Shows a {@link StudyResult}: its sentences, and one table or chart at a time, which a list chooses. */
final class ResultPane {
    private static final int LEAST_HEIGHT = 104;
    private static final int LEAST_CHART_HEIGHT = 160;

    /** A table of no more rows is as high as they are. */
    private static final int MOST_ROWS_IN_FULL = 8;

    private final StudyPage page;
    private final Paragraph sentences;
    private final Composite frame;
    private final Paragraph below;
    private final Combo choice;
    private StudyResult result = StudyResult.EMPTY;
    private IntConsumer onRow = row -> {};
    private @Nullable DoubleConsumer onChartClick;
    private double cursor = Double.NaN;
    private Set<String> selected = Set.of();
    private int row = -1;
    /** Brings the cursor and the selections into the part that is shown. */
    private Runnable refresh = () -> {};

    /** The list joins the settings, since a row of its own would leave a chart too low to read. */
    ResultPane(StudyPage page, Composite column) {
        this.page = page;
        sentences = new Paragraph(column);
        frame = new Composite(column, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(frame);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 0).applyTo(frame);
        below = new Paragraph(column);
        choice = new Combo(page.settings(), SWT.READ_ONLY);
        choice.setToolTipText("What to show");
        choice.addListener(SWT.Selection, event -> {
            turn();
            // On GTK, a chart that goes takes the focus to the first setting.
            choice.setFocus();
        });
        show(result);
    }

    /** For the end of a study's {@link Study.Work}. */
    Runnable showing(StudyResult found) {
        return () -> show(found);
    }

    /** Stays with the part that was chosen, if the results have the same parts. */
    void show(StudyResult found) {
        result = found;
        List<String> titles =
                new ArrayList<>(found.parts().stream().map(Part::title).toList());
        if (titles.size() > 1 && !found.notes().isEmpty()) {
            titles.add("Notes");
        }
        if (!titles.equals(List.of(choice.getItems()))) {
            choice.setItems(titles.toArray(String[]::new));
            choice.select(found.firstChart().map(found.parts()::indexOf).orElse(0));
        }
        StudyPage.reveal(choice, titles.size() > 1);
        StudyPage.reveal(frame, !titles.isEmpty());
        sentences.show(Stream.concat(found.warnings().stream(), found.sentences().stream()));
        sentences.explain(found.printed() == null ? "" : String.join("\n", found.lines()));
        turn();
    }

    private @Nullable Part chosen() {
        int index = choice.getSelectionIndex();
        return index >= 0 && index < result.parts().size() ? result.parts().get(index) : null;
    }

    private void turn() {
        Stream.of(frame.getChildren()).forEach(Control::dispose);
        refresh = () -> {};
        Part part = chosen();
        GridData room = (GridData) frame.getLayoutData();
        room.heightHint = part == null || part instanceof Part.Table ? LEAST_HEIGHT : LEAST_CHART_HEIGHT;
        room.grabExcessVerticalSpace = true;
        if (part instanceof Part.Table table) {
            showTable(table.table(), room);
        } else if (part instanceof Part.Chart chart) {
            showChart(chart.chart());
        } else if (part instanceof Part.Slots slots) {
            ScheduleChartPane pane = new ScheduleChartPane(frame, slots.chart(), page::select);
            refresh = () -> pane.mark(selected);
        } else if (choice.getItemCount() > 1) {
            Text notes = new Text(frame, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL | SWT.READ_ONLY);
            GridDataFactory.fillDefaults().grab(true, true).applyTo(notes);
            notes.setText(String.join("\n\n", result.notes()));
        }
        below.show(Stream.concat(
                Stream.of(part == null ? "" : part.caption()),
                result.notes().stream().filter(note -> choice.getItemCount() <= 1)));
        refresh.run();
    }

    private void showTable(StudyTable<?> table, GridData room) {
        TablePane pane = new TablePane(frame, table, index -> {
            row = index;
            table.node(index).ifPresent(page::select);
            onRow.accept(index);
        });
        if (table.size() <= MOST_ROWS_IN_FULL) {
            room.heightHint = pane.heightOfAll(frame.getParent().getClientArea().width);
            room.grabExcessVerticalSpace = false;
        }
        row = -1;
        refresh = () -> pane.select(row);
    }

    private void showChart(LineChart chart) {
        PicturePane pane = new PicturePane(frame);
        DoubleConsumer listener = onChartClick;
        if (listener != null) {
            pane.onClick((column, size) -> listener.accept(chart.xAt(column, size.x, size.y)));
        }
        // A chart that takes clicks is not scaled, so that a column of the pane is one of the chart.
        Consumer<PicturePane.Source> draw = listener == null ? pane::showChart : pane::show;
        refresh = () -> {
            double x = cursor;
            draw.accept((width, height) -> chart.picture(width, height, x));
        };
    }

    /** Tells the listener the number of a row that the user selects. */
    void onRow(IntConsumer listener) {
        onRow = listener;
    }

    void selectRow(int index) {
        row = index;
        refresh.run();
    }

    /** Tells the listener the x at which the user clicks on a chart. */
    void onChartClick(DoubleConsumer listener) {
        onChartClick = listener;
    }

    /** Draws an upright line on the charts at an x, or for NaN none. */
    void markX(double x) {
        cursor = x;
        refresh.run();
    }

    void markNodes(Set<String> names) {
        selected = names;
        if (chosen() instanceof Part.Slots) {
            refresh.run();
        }
    }

    /** Asks for a file, and writes the chart that is shown, the CSV or the JSON, as its extension says. */
    void save(String name) {
        Part part = chosen();
        StudyResult saved = part == null ? result : result.showFirst(part);
        FileDialog dialog = new FileDialog(page.shell(), SWT.SAVE);
        dialog.setText("Save as SVG, CSV or JSON");
        dialog.setFileName(name + ".svg");
        dialog.setOverwrite(true);
        String file = dialog.open();
        if (file != null) {
            Background.run(page.shell(), "Cannot save the " + name, monitor -> {
                StudyFile format = Stream.of(StudyFile.values())
                        .filter(each -> file.toUpperCase(Locale.ROOT).endsWith("." + each))
                        .findFirst()
                        .orElseThrow(() -> new FileException(file, "must end in .svg or .csv or .json."));
                AtomicFile.write(Path.of(file), format.write(saved));
            });
        }
    }
}
