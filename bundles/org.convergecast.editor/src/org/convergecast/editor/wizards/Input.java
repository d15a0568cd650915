package org.convergecast.editor.wizards;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.convergecast.model.Field;
import org.convergecast.model.value.BadValueException;
import org.convergecast.model.value.Budget;
import org.convergecast.model.value.Numbers;
import org.eclipse.jdt.annotation.Nullable;

/** What is typed in one row of a wizard page. A bad value throws {@link BadValueException} with a whole sentence. */
record Input(String label, Supplier<String> getter, Consumer<String> setter) {
    /** Stands in for a row until the page is created. */
    static final Input NONE = new Input("", () -> "", text -> {});

    String text() {
        return Numbers.trim(getter.get());
    }

    boolean isEmpty() {
        return text().isEmpty();
    }

    void set(String text) {
        setter.accept(text);
    }

    BadValueException fault(String fault) {
        return new BadValueException(label + " " + fault + ".");
    }

    @Nullable
    Budget budget() {
        try {
            return (Budget) Field.ENERGY.read(text());
        } catch (BadValueException e) {
            throw fault(e.getMessage());
        }
    }

    Path path() {
        try {
            Path path =
                    Path.of(text().startsWith("~/") ? System.getProperty("user.home") + text().substring(1) : text());
            if (path.isAbsolute()) {
                return path;
            }
        } catch (InvalidPathException e) {
            throw fault("is not a path: " + e.getReason());
        }
        throw fault("needs the full path of a file");
    }
}
