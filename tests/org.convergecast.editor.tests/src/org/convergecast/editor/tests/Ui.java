package org.convergecast.editor.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;

/** Finds widgets and waits for the workbench. Tests run on the UI thread. */
final class Ui {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private Ui() {}

    static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
    }

    static void await(String what, BooleanSupplier condition) {
        Instant deadline = Instant.now().plus(PATIENCE);
        do {
            assertTrue(Instant.now().isBefore(deadline), "Gave up waiting until " + what);
            LockSupport.parkNanos(2_000_000);
            runEvents();
        } while (!condition.getAsBoolean());
    }

    static void runEvents() {
        boolean more = true;
        while (more) {
            more = Display.getCurrent().readAndDispatch();
        }
    }

    /** The visible controls of a type, in the order that they were made. */
    static <T extends Control> List<T> all(Control root, Class<T> type) {
        List<T> found = new ArrayList<>();
        if (root.getVisible() && type.isInstance(root)) {
            found.add(type.cast(root));
        }
        if (root.getVisible() && root instanceof Composite composite) {
            Stream.of(composite.getChildren()).forEach(child -> found.addAll(all(child, type)));
        }
        return found;
    }

    static Optional<Label> label(Control root, String start) {
        return all(root, Label.class).stream()
                .filter(label -> label.getText().startsWith(start))
                .findFirst();
    }

    /** The control that stands some places after a label. */
    static <T extends Control> T after(Control root, String label, int places, Class<T> type) {
        await("there is a label " + label, () -> label(root, label).isPresent());
        Label found = label(root, label).orElseThrow();
        List<Control> siblings = List.of(found.getParent().getChildren());
        return type.cast(siblings.get(siblings.indexOf(found) + places));
    }

    static void type(Control root, String label, String text) {
        after(root, label, 1, Text.class).setText(text);
    }

    static void choose(Control root, String label, String item) {
        Combo combo = after(root, label, 1, Combo.class);
        combo.select(combo.indexOf(item));
        combo.notifyListeners(SWT.Selection, new Event());
    }

    static void press(Control root, String text) {
        Button button = all(root, Button.class).stream()
                .filter(candidate -> candidate.getText().replace("&", "").startsWith(text))
                .findFirst()
                .orElseThrow();
        assertTrue(button.isEnabled(), text + " is disabled");
        button.notifyListeners(SWT.Selection, new Event());
    }
}
