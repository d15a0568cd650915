package org.convergecast.editor.properties;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.convergecast.editor.document.NetworkDocument;
import org.convergecast.editor.edit.Edits;
import org.convergecast.editor.edit.ModelCommand;
import org.convergecast.editor.ui.Wheel;
import org.convergecast.model.Field;
import org.convergecast.model.value.BadValueException;
import org.convergecast.model.value.ValueKind;
import org.convergecast.model.wsn.Budgeting;
import org.convergecast.presentation.text.Figures;
import org.convergecast.presentation.text.Terms;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.commands.UnexecutableCommand;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.views.properties.tabbed.TabbedPropertySheetWidgetFactory;

/** Rows of a label and a control, which show some objects and change them through commands. */
final class Form<T extends EObject> {
    private static final int CONTROL_WIDTH = 110;
    private static final int LABEL_WIDTH = 135;

    private final Composite body;
    private final TabbedPropertySheetWidgetFactory widgets;
    private final NetworkDocument document;
    private final List<Consumer<List<T>>> rows = new ArrayList<>();
    private List<T> shown = List.of();

    Form(Composite parent, TabbedPropertySheetWidgetFactory widgets, NetworkDocument document) {
        this.widgets = widgets;
        this.document = document;
        body = new Composite(parent, SWT.NONE);
        // The factory's own composites take the focus on a click, which scrolls the tab to its top.
        body.setBackground(parent.getBackground());
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(6, 4)
                .spacing(6, 2)
                .applyTo(body);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(body);
    }

    NetworkDocument document() {
        return document;
    }

    void show(List<T> objects) {
        shown = objects;
        TabControls.setShown(!objects.isEmpty(), body);
        if (!objects.isEmpty()) {
            rows.forEach(row -> row.accept(objects));
        }
    }

    void field(Field field) {
        field(field, object -> object);
    }

    /** A field of a part of the object. The row is hidden while that part lacks the field. */
    void field(Field field, Function<T, EObject> part) {
        if (field.kind() == ValueKind.CHOICE) {
            choice(field, part);
            return;
        }
        Label label = label(field.label());
        Text text = widgets.createText(body, "", SWT.BORDER);
        finishRow(label, text, field.attribute());
        Complaint message = message();

        FieldEditor editor = new FieldEditor(field, text, message::say, document.commands());
        rows.add(objects -> {
            List<EObject> owners = objects.stream().map(part).toList();
            boolean applies = owners.stream().allMatch(owner -> has(owner, field))
                    && (field.kind() != ValueKind.NAME || owners.size() == 1);
            TabControls.setShown(applies, label, text);
            if (applies) {
                String unit = Figures.unit(owners.get(0), field);
                label.setText(unit.isEmpty() ? field.label() : field.label() + " (" + unit + ")");
                editor.show(owners);
            } else {
                message.say("");
            }
        });
    }

    private static boolean has(EObject owner, Field field) {
        return Field.of(owner.eClass()).contains(field);
    }

    private void choice(Field field, Function<T, EObject> part) {
        choice(
                field.label(),
                field.attribute(),
                new Choice<T, Object>(
                        object -> has(part.apply(object), field) ? field.choices() : List.of(),
                        value -> value instanceof Budgeting budgeting ? Terms.of(budgeting) : String.valueOf(value),
                        object -> part.apply(object).eGet(field.attribute()),
                        (object, value) -> Edits.type(part.apply(object), field, String.valueOf(value))));
    }

    /** What a drop-down list offers, which of that is chosen, and how to choose another. */
    record Choice<T, O>(
            Function<T, List<O>> options,
            Function<O, String> name,
            Function<T, O> current,
            BiFunction<T, O, Command> change) {}

    /** For a feature that takes one of a few values, and whose change has no other effect. */
    void choice(String label, EStructuralFeature feature, List<?> values, Function<Object, String> name) {
        choice(
                label,
                feature,
                new Choice<T, Object>(
                        object -> List.copyOf(values),
                        name,
                        object -> Objects.requireNonNull(object).eGet(feature),
                        (object, value) -> Edits.set(label, object, feature, value)));
    }

    <O> void choice(String label, EStructuralFeature feature, Choice<T, O> choice) {
        Label name = label(label);
        Combo combo = new Combo(body, SWT.READ_ONLY);
        finishRow(name, combo, feature);
        rows.add(objects -> {
            TabControls.setShown(objects.stream().map(choice.options()).noneMatch(List::isEmpty), name, combo);
            if (!combo.getVisible()) {
                return;
            }
            List<O> options = choice.options().apply(objects.get(0));
            String[] names = options.stream().map(choice.name()).toArray(String[]::new);
            if (!Arrays.equals(names, combo.getItems())) {
                combo.setItems(names);
            }
            List<O> current = objects.stream().map(choice.current()).distinct().toList();
            if (current.size() == 1) {
                combo.select(options.indexOf(current.get(0)));
            } else {
                combo.deselectAll();
            }
        });
        combo.addListener(SWT.Selection, event -> {
            if (!shown.isEmpty() && combo.getSelectionIndex() >= 0) {
                O chosen = choice.options().apply(shown.get(0)).get(combo.getSelectionIndex());
                change(object -> Objects.equals(chosen, choice.current().apply(object))
                        ? UnexecutableCommand.INSTANCE
                        : choice.change().apply(object, chosen));
            }
        });
        Wheel.passOver(combo);
    }

    /** A tick box. The command may throw {@link BadValueException} with a whole sentence. */
    void tick(String label, String tip, Predicate<T> isOn, BiFunction<T, Boolean, Command> command) {
        label(label).setToolTipText(tip);
        Button box = widgets.createButton(body, "", SWT.CHECK);
        box.setToolTipText(tip);
        Complaint message = message();
        Consumer<List<T>> show = objects -> {
            box.setSelection(objects.stream().anyMatch(isOn));
            box.setGrayed(box.getSelection() && !objects.stream().allMatch(isOn));
        };
        rows.add(show.andThen(objects -> message.say("")));
        box.addListener(SWT.Selection, event -> {
            boolean wanted = !shown.stream().allMatch(isOn);
            try {
                change(object ->
                        isOn.test(object) == wanted ? UnexecutableCommand.INSTANCE : command.apply(object, wanted));
            } catch (BadValueException e) {
                message.say(e.getMessage());
            }
            show.accept(shown);
        });
    }

    /** A button whose one command is about all the objects. */
    void buttonForAll(String label, Function<List<T>, Command> command) {
        Button button = TabControls.button(body, label);
        GridDataFactory.swtDefaults().span(2, 1).applyTo(button);
        button.addListener(SWT.Selection, event -> document.commands().execute(command.apply(shown)));
    }

    /** A box for a single object's value that is no {@link Field}. The command may throw {@link BadValueException}. */
    void text(String label, EStructuralFeature feature, BiFunction<T, String, Command> command) {
        Label name = label(label);
        Text text = widgets.createText(body, "", SWT.BORDER);
        finishRow(name, text, feature);
        Complaint message = message();
        List<Object> filledFrom = new ArrayList<>();
        rows.add(objects -> {
            TabControls.setShown(objects.size() == 1, name, text);
            List<Object> now = List.of(
                    objects,
                    String.valueOf(Objects.requireNonNull(objects.get(0)).eGet(feature)));
            // A plan that comes in must not take away what is being typed.
            if (!now.equals(filledFrom)) {
                filledFrom.clear();
                filledFrom.addAll(now);
                text.setText((String) now.get(1));
                message.say("");
            }
        });
        Listener commit = event -> {
            try {
                if (shown.size() == 1
                        && Objects.requireNonNull(shown.get(0)).eContainer() != null
                        && !filledFrom.contains(text.getText())) {
                    change(object -> command.apply(object, text.getText()));
                }
            } catch (BadValueException e) {
                message.say(label + " " + e.getMessage() + ".");
            }
        };
        text.addListener(SWT.DefaultSelection, commit);
        text.addListener(SWT.FocusOut, commit);
    }

    private void change(Function<T, Command> command) {
        document.commands()
                .execute(ModelCommand.together(shown.stream().map(command).toList()));
    }

    /** The command may throw {@link BadValueException} with a whole sentence. */
    void button(String label, Function<T, Command> command) {
        Button button = TabControls.button(body, label);
        GridDataFactory.swtDefaults().span(2, 1).applyTo(button);
        Complaint message = message();
        rows.add(objects -> message.say(""));
        button.addListener(SWT.Selection, event -> {
            try {
                change(command);
            } catch (BadValueException e) {
                message.say(e.getMessage());
            }
        });
    }

    /** A row to read, which shows for a single object only, and only if there is something to say. */
    void fact(String label, String tip, Function<T, String> wording) {
        Label name = label(label);
        name.setToolTipText(tip);
        ((GridData) name.getLayoutData()).verticalAlignment = SWT.TOP;
        fact(wording, wrapping(1), name);
    }

    /** The same at the form's full width, for whole sentences. */
    void remark(Function<T, String> wording) {
        fact(wording, wrapping(2));
    }

    void fold(String title, Predicate<T> isUsed, Consumer<Form<T>> addRows) {
        rows.add(new Fold<>(body, title, isUsed, parent -> {
            Form<T> inner = new Form<>(parent, widgets, document);
            addRows.accept(inner);
            return inner::show;
        })::show);
    }

    private void fact(Function<T, String> wording, Label value, Control... before) {
        rows.add(objects -> {
            String words = objects.size() == 1 ? LegacyActionTools.escapeMnemonics(wording.apply(objects.get(0))) : "";
            TabControls.setShown(!words.isEmpty(), before);
            TabControls.setShown(!words.isEmpty(), value);
            if (!words.equals(value.getText())) {
                value.setText(words);
                value.requestLayout();
            }
        });
    }

    private Label label(String text) {
        Label label = widgets.createLabel(body, text, SWT.WRAP);
        GridDataFactory.swtDefaults().hint(LABEL_WIDTH, SWT.DEFAULT).applyTo(label);
        return label;
    }

    private Complaint message() {
        return new Complaint(wrapping(2));
    }

    private Label wrapping(int span) {
        Label line = widgets.createLabel(body, "", SWT.WRAP);
        GridDataFactory.fillDefaults()
                .span(span, 1)
                .grab(true, false)
                .hint(CONTROL_WIDTH, SWT.DEFAULT)
                .applyTo(line);
        return line;
    }

    private void finishRow(Label label, Control control, EStructuralFeature feature) {
        control.setToolTipText(EcoreUtil.getDocumentation(feature) + "\nIn files: " + feature.getName());
        label.setToolTipText(control.getToolTipText());
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(CONTROL_WIDTH, SWT.DEFAULT)
                .applyTo(control);

        // Tab selects the next field's text, so that typing replaces it. A stray click must not.
        Display display = control.getDisplay();
        control.addListener(
                SWT.Traverse,
                event -> display.asyncExec(() -> {
                    if (event.keyCode == SWT.TAB && display.getFocusControl() instanceof Text next) {
                        next.selectAll();
                    }
                }));
    }
}
