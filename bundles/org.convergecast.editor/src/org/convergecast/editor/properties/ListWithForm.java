package org.convergecast.editor.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.convergecast.editor.document.NetworkDocument;
import org.convergecast.editor.edit.Edits;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.commands.Command;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.properties.tabbed.TabbedPropertySheetWidgetFactory;

/** A list of an object's parts with buttons, and under it a form for the part that is selected. */
final class ListWithForm<O extends EObject, T extends EObject> {
    private final Function<O, List<T>> parts;
    private final TableViewer list;
    private final Composite buttons;
    private final Form<T> form;
    private final List<Consumer<@Nullable T>> enablers = new ArrayList<>();
    private @Nullable O owner;
    private List<T> listed = List.of();

    ListWithForm(
            Composite parent,
            TabbedPropertySheetWidgetFactory widgets,
            NetworkDocument document,
            Function<O, List<T>> parts,
            Function<T, String> wording) {
        this.parts = parts;
        Composite left = widgets.createComposite(parent);
        GridLayoutFactory.fillDefaults().margins(6, 4).spacing(0, 2).applyTo(left);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(left);
        list = new TableViewer(widgets.createTable(left, SWT.BORDER | SWT.SINGLE | SWT.V_SCROLL));
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 46).applyTo(list.getControl());
        list.setContentProvider(ArrayContentProvider.getInstance());
        list.setLabelProvider(
                LabelProvider.createTextProvider(element -> wording.apply(listed.get(listed.indexOf(element)))));
        // Only the user's own selections: refilling the list must not take the form from under their typing.
        list.getTable().addListener(SWT.Selection, event -> showSelected());
        buttons = widgets.createComposite(left);
        // Below the list, a long form would push them out of sight.
        buttons.moveAbove(null);
        RowLayoutFactory.fillDefaults().spacing(2).applyTo(buttons);
        GridDataFactory.fillDefaults().hint(100, SWT.DEFAULT).applyTo(buttons);
        form = new Form<>(parent, widgets, document);
        partButton("Remove", part -> Edits.delete(List.of(part)));
    }

    Form<T> form() {
        return form;
    }

    /** For a list that is seldom short. */
    void showRows(int count) {
        ((GridData) list.getTable().getLayoutData()).heightHint =
                count * list.getTable().getItemHeight();
    }

    /** The first button. The part that its command adds is selected. */
    void addButton(String label, Function<O, Command> command) {
        Button button = TabControls.button(buttons, label);
        button.moveAbove(null);
        button.addListener(SWT.Selection, event -> {
            @Nullable O shown = owner;
            if (shown != null) {
                List<T> before = listed;
                form.document().commands().execute(command.apply(shown));
                listed.stream()
                        .filter(part -> !before.contains(part))
                        .findFirst()
                        .ifPresent(part -> list.setSelection(new StructuredSelection(part), true));
                showSelected();
            }
        });
    }

    /** A button that is enabled while its command for the selected part can be executed. */
    void partButton(String label, Function<T, Command> command) {
        partButton(label, part -> command.apply(part).canExecute(), command);
    }

    /** A button whose command comes of asking the user about the selected part. */
    void dialogButton(String label, Function<T, Command> command) {
        partButton(label, part -> true, command);
    }

    private void partButton(String label, Predicate<T> enabled, Function<T, Command> command) {
        Button button = TabControls.button(buttons, label);
        enablers.add(part -> button.setEnabled(part != null && enabled.test(part)));
        button.addListener(
                SWT.Selection,
                event -> selected().ifPresent(part -> form.document().commands().execute(command.apply(part))));
    }

    void show(List<O> objects) {
        @Nullable O object = objects.size() == 1 ? objects.get(0) : null;
        owner = object;
        Optional<T> before = selected();
        list.setInput(List.of());
        listed = object == null ? List.of() : List.copyOf(parts.apply(object));
        list.setInput(listed);
        before.filter(listed::contains)
                .or(() -> listed.stream().findFirst())
                .ifPresent(part -> list.setSelection(new StructuredSelection(part), true));
        showSelected();
    }

    private Optional<T> selected() {
        Object element = list.getStructuredSelection().getFirstElement();
        return listed.stream().filter(part -> part == element).findFirst();
    }

    private void showSelected() {
        Optional<T> selected = selected();
        @Nullable T part = selected.isPresent() ? selected.get() : null;
        form.show(selected.stream().toList());
        enablers.forEach(enabler -> enabler.accept(part));
    }
}
