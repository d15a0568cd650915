package org.convergecast.editor.properties;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.convergecast.editor.document.NetworkDocument;
import org.convergecast.model.Field;
import org.convergecast.model.value.ValueKind;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.gef.commands.Command;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.views.properties.tabbed.TabbedPropertySheetWidgetFactory;

/** Rows of a label, a control and a message, which show one object and change it through commands. */
final class Form<T extends EObject> {
    private static final int CONTROL_WIDTH = 170;

    private final Composite body;
    private final TabbedPropertySheetWidgetFactory widgets;
    private final NetworkDocument document;
    private final List<Consumer<T>> rows = new ArrayList<>();
    private @Nullable T shown;

    Form(Composite parent, TabbedPropertySheetWidgetFactory widgets, NetworkDocument document) {
        this.widgets = widgets;
        this.document = document;
        body = new Composite(parent, SWT.NONE);
        widgets.adapt(body);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .margins(8, 4)
                .spacing(8, 2)
                .applyTo(body);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(body);
    }

    NetworkDocument document() {
        return document;
    }

    void show(@Nullable T object) {
        shown = object;
        body.setVisible(object != null);
        ((GridData) body.getLayoutData()).exclude = object == null;
        if (object != null) {
            rows.forEach(row -> row.accept(object));
        }
        body.requestLayout();
    }

    void field(Field field) {
        field(field, object -> object);
    }

    /** A field of a part of the object. The row is hidden while that part lacks the field. */
    void field(Field field, Function<T, EObject> part) {
        Label label = widgets.createLabel(body, field.label());
        Text text = widgets.createText(body, "", SWT.BORDER);
        Label message = finishRow(text, field.attribute());
        if (field.kind() == ValueKind.TEXT || field.attribute().isMany()) {
            ((GridData) text.getLayoutData()).widthHint = 2 * CONTROL_WIDTH;
        }
        FieldEditor editor = new FieldEditor(field, text, message, document.commands());
        rows.add(object -> {
            EObject owner = part.apply(object);
            boolean applies = Field.of(owner.eClass()).contains(field);
            for (Control control : List.of(label, text, message)) {
                control.setVisible(applies);
                ((GridData) control.getLayoutData()).exclude = !applies;
            }
            if (applies) {
                editor.show(owner);
            }
        });
        label.setLayoutData(new GridData());
    }

    /** What a drop-down list offers, which of that is chosen, and how to choose another. */
    record Choice<T, O>(
            Function<T, List<O>> options,
            Function<O, String> name,
            Function<T, O> current,
            BiFunction<T, O, Command> change) {}

    <O> void choice(String label, EStructuralFeature feature, Choice<T, O> choice) {
        widgets.createLabel(body, label);
        Combo combo = new Combo(body, SWT.READ_ONLY);
        finishRow(combo, feature);
        rows.add(object -> {
            List<O> options = choice.options().apply(object);
            String[] names = options.stream().map(choice.name()).toArray(String[]::new);
            if (!Arrays.equals(names, combo.getItems())) {
                combo.setItems(names);
            }
            combo.select(options.indexOf(choice.current().apply(object)));
        });
        combo.addListener(SWT.Selection, event -> {
            @Nullable T object = shown;
            if (object != null && combo.getSelectionIndex() >= 0) {
                O chosen = choice.options().apply(object).get(combo.getSelectionIndex());
                if (!Objects.equals(chosen, choice.current().apply(object))) {
                    document.commands().execute(choice.change().apply(object, chosen));
                }
            }
        });
        // Scrolling the page must not change a value on the way.
        combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = combo.isFocusControl());
    }

    void fact(String label, Function<T, String> wording) {
        widgets.createLabel(body, label);
        Label value = widgets.createLabel(body, "", SWT.WRAP);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, false)
                .hint(CONTROL_WIDTH, SWT.DEFAULT)
                .applyTo(value);
        rows.add(object -> value.setText(LegacyActionTools.escapeMnemonics(wording.apply(object))));
    }

    private Label finishRow(Control control, EStructuralFeature feature) {
        control.setToolTipText(EcoreUtil.getDocumentation(feature));
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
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
        Label message = widgets.createLabel(body, "", SWT.WRAP);
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(CONTROL_WIDTH, SWT.DEFAULT)
                .applyTo(message);
        return message;
    }
}
