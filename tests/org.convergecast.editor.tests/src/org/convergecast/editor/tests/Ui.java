package org.convergecast.editor.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWizard;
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

    /** Runs an action that opens a dialog, and answers that dialog, as part of the action or soon after it. */
    static void answering(String title, Consumer<Shell> answer, Runnable action) {
        AtomicBoolean answered = new AtomicBoolean();
        Instant deadline = Instant.now().plus(PATIENCE);
        Display display = Display.getCurrent();
        display.timerExec(20, new Runnable() {
            @Override
            public void run() {
                Optional<Shell> dialog = Stream.of(display.getShells())
                        .filter(shell -> shell.isVisible() && shell.getText().startsWith(title))
                        .findFirst();
                if (dialog.isPresent()) {
                    try {
                        answer.accept(dialog.get());
                        answered.set(true);
                    } finally {
                        dialog.filter(shell -> !shell.isDisposed()).ifPresent(Shell::close);
                    }
                } else if (Instant.now().isBefore(deadline)) {
                    display.timerExec(20, this);
                }
            }
        });
        action.run();
        await("the dialog " + title + " is answered", answered::get);
    }

    static Shell show(IWorkbenchWizard wizard) {
        wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
        WizardDialog dialog = new WizardDialog(page().getWorkbenchWindow().getShell(), wizard);
        dialog.setBlockOnOpen(false);
        dialog.open();
        return dialog.getShell();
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

    /** What a label says once the mouse is on it. */
    static String tip(Label label) {
        label.notifyListeners(SWT.MouseEnter, new Event());
        return String.valueOf(label.getToolTipText());
    }

    /** Chooses an entry of the menu bar, by the texts on the way to it. */
    static void menu(Shell window, String... path) {
        Menu menu = window.getMenuBar();
        for (String text : path) {
            menu.notifyListeners(SWT.Show, new Event());
            MenuItem item = Stream.of(menu.getItems())
                    .filter(each -> each.getText().replace("&", "").startsWith(text))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("The menu has no " + text));
            menu = item.getMenu();
            if (menu == null) {
                item.setSelection(true);
                item.notifyListeners(SWT.Selection, new Event());
                return;
            }
        }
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

    static void follow(Control root, String text) {
        all(root, Link.class).stream()
                .filter(link -> link.getText().contains(text))
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, new Event());
    }

    static void press(Control root, String text) {
        Button button = all(root, Button.class).stream()
                .filter(candidate -> candidate.getText().replace("&", "").startsWith(text))
                .findFirst()
                .orElseThrow();
        assertTrue(button.isEnabled(), text + " is disabled");
        button.notifyListeners(SWT.Selection, new Event());
    }

    /** Takes the entry of a list dialog that starts with some text. */
    static void pick(Shell dialog, String start) {
        org.eclipse.swt.widgets.Table list =
                all(dialog, org.eclipse.swt.widgets.Table.class).get(0);
        all(dialog, Text.class).get(0).setText(start);
        await(
                "the list is filtered",
                () -> list.getItemCount() == 1
                        && list.getSelectionCount() == 1
                        && list.getItem(0).getText().startsWith(start));
        press(dialog, "OK");
    }
}
