package org.convergecast.editor.wizards;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.convergecast.editor.ui.Input;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;

/** The labelled rows of a wizard page. They can be read and set as soon as they are declared. */
final class Rows {
    private static final int WIDTH = 380;
    private static final String LAST_FOLDER = "lastFolder";

    private record Row(Consumer<Composite> maker, List<BooleanSupplier> conditions, List<Control> controls) {}

    private final List<Row> rows = new ArrayList<>();
    private final Runnable onChange;

    Rows(Runnable onChange) {
        this.onChange = onChange;
    }

    /** Anything, in a grid of three columns. */
    void add(Consumer<Composite> maker) {
        rows.add(new Row(maker, new ArrayList<>(), new ArrayList<>()));
    }

    /** A line of words over the rows that follow. */
    void heading(String words) {
        add(body -> {
            Label heading = new Label(body, SWT.NONE);
            heading.setText(words);
            GridDataFactory.swtDefaults().span(3, 1).indent(0, 12).applyTo(heading);
        });
    }

    /** Wraps the declaration of a row that shows only while a condition holds. */
    <H> H when(BooleanSupplier condition, H declared) {
        onlyIf(condition);
        return declared;
    }

    /** The same for the row that was declared last. */
    void onlyIf(BooleanSupplier condition) {
        rows.get(rows.size() - 1).conditions().add(condition);
    }

    private <@NonNull T> Entry<T> add(String label, T initial, BiConsumer<Composite, Entry<T>> maker) {
        Entry<T> entry = new Entry<>(initial);
        entry.onChange(onChange);
        add(body -> {
            new Label(body, SWT.NONE).setText(label + ":");
            maker.accept(body, entry);
        });
        return entry;
    }

    private Input typed(String label, String initial, BiConsumer<Composite, Entry<@NonNull String>> maker) {
        Entry<@NonNull String> entry = add(label, initial, maker);
        return new Input(label, entry::get, entry::set);
    }

    Input text(String label, String initial, String hint) {
        return typed(label, initial, (body, entry) -> box(body, entry, hint, 2));
    }

    /** Short boxes side by side, each known by its hint. */
    List<Input> texts(String label, List<String> hints) {
        List<Entry<@NonNull String>> entries =
                hints.stream().map(hint -> new Entry<@NonNull String>("")).toList();
        entries.forEach(entry -> entry.onChange(onChange));
        add(body -> {
            new Label(body, SWT.NONE).setText(label + ":");
            Composite line = new Composite(body, SWT.NONE);
            GridLayoutFactory.fillDefaults()
                    .numColumns(hints.size())
                    .equalWidth(true)
                    .applyTo(line);
            place(line, 2);
            IntStream.range(0, hints.size()).forEach(index -> box(line, entries.get(index), hints.get(index), 1));
        });
        return IntStream.range(0, hints.size())
                .mapToObj(index -> new Input(
                        label + ", " + hints.get(index) + ",", entries.get(index)::get, entries.get(index)::set))
                .toList();
    }

    private static void box(Composite body, Entry<@NonNull String> entry, String hint, int span) {
        Text box = new Text(body, SWT.BORDER);
        box.setMessage(hint);
        place(box, span);
        entry.mirror(text -> {
            if (!text.equals(box.getText())) {
                box.setText(text);
                box.setSelection(text.length());
            }
        });
        box.addModifyListener(event -> entry.set(box.getText()));
    }

    private static void place(Control control, int span) {
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .span(span, 1)
                .hint(WIDTH, SWT.DEFAULT)
                .applyTo(control);
    }

    /** A path with a Browse button; the style is that of a {@link FileDialog}. See {@link Input#paths} for several. */
    Input file(String label, String hint, int style) {
        return typed(label, "", (body, entry) -> {
            box(body, entry, hint, 1);
            Button browse = new Button(body, SWT.PUSH);
            browse.setText("Browse\u2026");
            browse.addListener(SWT.Selection, event -> browse(new FileDialog(body.getShell(), style), label, entry));
        });
    }

    private static void browse(FileDialog dialog, String title, Entry<@NonNull String> path) {
        IDialogSettings memory = PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(Rows.class))
                .getDialogSettings();
        File current = new File(path.get().strip().replaceFirst("^\"([^\"]+)\".*", "$1"));
        dialog.setText(title);
        dialog.setFilterPath(current.getParent() == null ? memory.get(LAST_FOLDER) : current.getParent());
        dialog.setFileName(current.getName());
        String chosen = dialog.open();
        if (chosen != null) {
            memory.put(LAST_FOLDER, new File(chosen).getParent());
            String[] names = dialog.getFileNames();
            path.set(
                    names.length < 2
                            ? chosen
                            : Stream.of(names)
                                    .map(name ->
                                            new File(name).isAbsolute() ? name : new File(dialog.getFilterPath(), name))
                                    .map(file -> "\"" + file + "\"")
                                    .collect(Collectors.joining(" ")));
        }
    }

    /** A text box with a list of suggestions. */
    Input suggesting(String label, String initial, List<String> suggestions) {
        return typed(label, initial, (body, entry) -> {
            Combo combo = new Combo(body, SWT.DROP_DOWN);
            combo.setItems(suggestions.toArray(String[]::new));
            place(combo, 2);
            entry.mirror(text -> {
                if (!text.equals(combo.getText())) {
                    combo.setText(text);
                }
            });
            combo.addModifyListener(event -> entry.set(combo.getText()));
        });
    }

    /** A drop-down list, which starts at its first option. */
    <@NonNull T> Entry<T> choice(String label, List<T> options, Function<T, String> name) {
        return add(label, options.get(0), (body, entry) -> {
            Combo combo = new Combo(body, SWT.READ_ONLY);
            combo.setItems(options.stream().map(name).toArray(String[]::new));
            place(combo, 2);
            entry.mirror(chosen -> combo.select(options.indexOf(chosen)));
            combo.addListener(SWT.Selection, event -> entry.set(options.get(combo.getSelectionIndex())));
        });
    }

    void create(Composite body) {
        for (Row row : rows) {
            int before = body.getChildren().length;
            row.maker().accept(body);
            Stream.of(body.getChildren()).skip(before).forEach(row.controls()::add);
        }
    }

    void hideUnused() {
        for (Row row : rows) {
            boolean used = row.conditions().stream().allMatch(BooleanSupplier::getAsBoolean);
            for (Control control : row.controls()) {
                if (control.getVisible() != used) {
                    GridData place = control.getLayoutData() instanceof GridData given ? given : new GridData();
                    place.exclude = !used;
                    control.setLayoutData(place);
                    control.setVisible(used);
                    control.requestLayout();
                }
            }
        }
    }
}
