package org.convergecast.editor.properties;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.convergecast.model.Field;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;

/** A heading over what few planners need. It opens at a click, or by itself for objects that use what is in it. */
final class Fold<T extends EObject> {
    private final String title;
    private final Predicate<T> isUsed;
    private final Link heading;
    private final Composite body;
    private final Consumer<List<T>> content;
    private List<T> shown = List.of();
    private @Nullable Boolean chosen;

    /** @param maker creates the controls, and returns what fills them in */
    Fold(Composite parent, String title, Predicate<T> isUsed, Function<Composite, Consumer<List<T>>> maker) {
        this.title = title;
        this.isUsed = isUsed;
        int columns = ((GridLayout) parent.getLayout()).numColumns;
        heading = new Link(parent, SWT.NONE);
        heading.setBackground(parent.getBackground());
        GridDataFactory.swtDefaults()
                .span(columns, 1)
                .indent(columns == 1 ? 6 : 0, 4)
                .applyTo(heading);
        body = new Composite(parent, SWT.NONE);
        body.setBackground(parent.getBackground());
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(body);
        GridDataFactory.fillDefaults().span(columns, 1).grab(true, false).applyTo(body);
        content = maker.apply(body);
        setOpen(false);
        heading.addListener(SWT.Selection, event -> {
            chosen = !body.getVisible();
            show(shown);
        });
    }

    /** Adds a fold of some fields to a form. It opens where one of them is set. */
    static <T extends EObject> void ofFields(Form<T> form, String title, Field... fields) {
        form.fold(
                title,
                object -> setsAny(object, List.of(fields)),
                inner -> Stream.of(fields).forEach(inner::field));
    }

    static boolean setsAny(@Nullable EObject owner, List<Field> fields) {
        return owner != null && fields.stream().anyMatch(field -> owner.eIsSet(field.attributeOf(owner.eClass())));
    }

    void show(List<T> objects) {
        Boolean wanted = chosen;
        // Emptying its last field must not close it under the typist.
        boolean stays = body.getVisible() && objects.equals(shown);
        shown = objects;
        boolean isOpen = wanted != null ? wanted : stays || objects.stream().anyMatch(isUsed);
        if (isOpen) {
            content.accept(objects);
        }
        if (isOpen != body.getVisible()) {
            setOpen(isOpen);
        }
    }

    private void setOpen(boolean isOpen) {
        heading.setText("<a>" + (isOpen ? "\u25BE " : "\u25B8 ") + title + "</a>");
        TabControls.setShown(isOpen, body);
    }
}
