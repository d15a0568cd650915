package org.convergecast.editor.studies;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.convergecast.editor.figures.CanvasTheme;
import org.convergecast.editor.ui.Input;
import org.convergecast.editor.ui.Wheel;
import org.convergecast.presentation.study.StudyResult;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Where a study lays itself out: a row of settings that wraps, and under it a column for the result. */
final class StudyPage {
    private static final int BOX_WIDTH = 44;
    private static final int FILE_BOX_WIDTH = 136;

    private final Composite settings;
    private final Composite result;
    private final StudyRunner runner;
    private final List<Paragraph> paragraphs = new ArrayList<>();
    private @Nullable ResultPane pane;
    private @Nullable Composite folded;

    StudyPage(Composite settings, Composite result, StudyRunner runner) {
        this.settings = settings;
        this.result = result;
        this.runner = runner;
    }

    /** For settings of a study's own making. It has a row layout. */
    Composite settings() {
        return settings;
    }

    /** Shows the result. It takes its place in the column when it is first asked for. */
    ResultPane result() {
        ResultPane made = pane;
        if (made == null) {
            made = new ResultPane(this, result);
            pane = made;
        }
        return made;
    }

    Shell shell() {
        return result.getShell();
    }

    void run() {
        runner.run();
    }

    /** Says that the network's latest change is this study's own result. */
    void applied() {
        runner.applied();
    }

    /** Selects, in the drawing, the node that had this name in the network studied. */
    void select(String name) {
        runner.select(name);
    }

    /**
     * A labelled text box, in which Enter runs the study.
     *
     * @param tip says what it is, and what the paper or the command line calls it
     */
    Input setting(String label, String initial, String hint, String tip) {
        return setting(settings, label, initial, hint, tip);
    }

    /** A setting that few need, which is folded away behind a link. */
    Input rareSetting(String label, String initial, String hint, String tip) {
        return setting(folded(), label, initial, hint, tip);
    }

    private Input setting(Composite row, String label, String initial, String hint, String tip) {
        Text text = box(row, label, hint, BOX_WIDTH);
        text.setText(initial);
        if (!tip.isEmpty()) {
            Stream.of(text.getParent().getChildren()).forEach(each -> each.setToolTipText(tip));
        }
        return register(text, new Input(label, text::getText, text::setText));
    }

    private Composite folded() {
        Composite made = folded;
        if (made != null) {
            return made;
        }
        Composite row = row(result);
        row.moveBelow(settings);
        reveal(row, false);
        String name = settings.getChildren().length == 0 ? "Settings" : "More";
        Link link = StudyIndex.link(settings, name, () -> reveal(row, !row.getVisible()));
        link.setToolTipText("Shows or hides the settings that are seldom needed");
        link.addListener(SWT.Selection, event -> link.setText("<a>" + (row.getVisible() ? "Hide" : name) + "</a>"));
        folded = row;
        return row;
    }

    /** The same for a path, of which the box shows the end and its tooltip all. */
    Input fileSetting(String label) {
        Text text = box(settings, label, "file", FILE_BOX_WIDTH);
        text.addListener(SWT.Modify, event -> text.setToolTipText(LegacyActionTools.escapeMnemonics(text.getText())));
        return register(text, new Input(label, text::getText, path -> {
            text.setText(path);
            text.setSelection(path.length());
        }));
    }

    private Text box(Composite row, String label, String hint, int width) {
        Composite pair = new Composite(row, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(pair);
        new Label(pair, SWT.NONE).setText(label);
        Text text = new Text(pair, SWT.BORDER);
        text.setMessage(hint);
        GC measure = new GC(text);
        GridDataFactory.swtDefaults()
                .hint(Math.max(width, measure.stringExtent(hint).x + 2), SWT.DEFAULT)
                .applyTo(text);
        measure.dispose();
        text.addListener(SWT.DefaultSelection, event -> run());
        return text;
    }

    private static Input register(Text box, Input input) {
        box.getParent().setData(input);
        return input;
    }

    /** Shows or hides a box of {@link #setting} with its label. */
    void reveal(Input setting, boolean shown) {
        Stream.concat(Stream.of(settings), Stream.ofNullable(folded))
                .flatMap(row -> Stream.of(row.getChildren()))
                .filter(child -> child.getData() == setting)
                .forEach(child -> reveal(child, shown));
    }

    /** A control that is hidden takes no room in its row or column. */
    static void reveal(Control control, boolean shown) {
        control.setVisible(shown);
        if (control.getLayoutData() instanceof GridData data) {
            data.exclude = !shown;
        } else {
            control.setLayoutData(RowDataFactory.swtDefaults().exclude(!shown).create());
        }
        ScrollingColumn.refit(control);
    }

    /** A drop-down list, in which a new choice runs the study. */
    <T> Supplier<T> choice(List<T> options, Function<T, String> name) {
        return choice(options, name, "", this::run);
    }

    <T> Supplier<T> choice(List<T> options, Function<T, String> name, String tip, Runnable onChoice) {
        Combo combo = new Combo(settings, SWT.READ_ONLY);
        combo.setToolTipText(tip.isEmpty() ? null : tip);
        combo.setItems(options.stream().map(name).toArray(String[]::new));
        combo.select(0);
        Wheel.passOver(combo);
        combo.addListener(SWT.Selection, event -> onChoice.run());
        return () -> options.get(combo.getSelectionIndex());
    }

    /** For sentences that change while the result stays. */
    Paragraph paragraph() {
        Paragraph paragraph = new Paragraph(result);
        paragraphs.add(paragraph);
        return paragraph;
    }

    /** Takes the result off the page. */
    void clear() {
        result().show(StudyResult.EMPTY);
        paragraphs.forEach(paragraph -> paragraph.show(""));
    }

    /** A row of the result, for buttons. */
    Composite row() {
        return row(result);
    }

    static Composite row(Composite column) {
        Composite row = new Composite(column, SWT.NONE);
        RowLayoutFactory.fillDefaults().center(true).spacing(6).applyTo(row);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(row);
        return row;
    }

    static Button button(Composite row, String text, Runnable action) {
        Button button = new Button(row, SWT.PUSH);
        button.setText(text);
        CanvasTheme.keepNative(button);
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }
}
