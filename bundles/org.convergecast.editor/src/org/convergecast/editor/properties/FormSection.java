package org.convergecast.editor.properties;

import java.util.List;
import java.util.function.Consumer;
import org.convergecast.editor.document.NetworkDocument;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;

/** A property tab that is one form. */
abstract class FormSection<T extends EObject> extends ModelSection<T> {
    FormSection(Class<T> type) {
        super(type);
    }

    abstract void addRows(Form<T> form);

    @Override
    final Consumer<List<T>> createContent(Composite parent, NetworkDocument document) {
        Form<T> form = new Form<>(parent, getWidgetFactory(), document);
        addRows(form);
        return form::show;
    }
}
