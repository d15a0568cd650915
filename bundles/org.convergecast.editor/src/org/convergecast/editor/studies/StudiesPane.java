package org.convergecast.editor.studies;

import java.util.EnumMap;
import java.util.Map;
import org.convergecast.editor.canvas.NetworkCanvas;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** Shows the index of studies, or one of them. Each keeps its settings and its result while another is shown. */
final class StudiesPane {
    private static final int BUTTON_WIDTH = 64;

    private final Composite header;
    private final Label title;
    private final Button runOrStop;
    private final Composite stack;
    private final StackLayout pages = new StackLayout();
    private final Control index;
    private final Map<StudyKind, StudyRunner> runners = new EnumMap<>(StudyKind.class);
    private final Runnable onDocumentChange = () -> runners.values().forEach(StudyRunner::networkChanged);
    private final ISelectionChangedListener onSelection =
            event -> runners.values().forEach(StudyRunner::selectionChanged);
    private @Nullable NetworkCanvas edited;
    private @Nullable StudyRunner front;
    private boolean visible = true;

    StudiesPane(Composite parent) {
        GridLayoutFactory.swtDefaults().applyTo(parent);
        header = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(10, 0).applyTo(header);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(header);
        StudyIndex.link(header, "\u2039 All studies", this::showIndex);
        title = new Label(header, SWT.NONE);
        title.setFont(JFaceResources.getBannerFont());
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(title);
        runOrStop = StudyPage.button(header, "Run", this::runOrStop);
        GridDataFactory.swtDefaults().hint(BUTTON_WIDTH, SWT.DEFAULT).applyTo(runOrStop);
        stack = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(stack);
        stack.setLayout(pages);
        index = StudyIndex.create(stack, this::openFromIndex);
        showIndex();
    }

    private void openFromIndex(StudyKind kind) {
        if (!open(kind).answersForEdited()) {
            run();
        }
    }

    private void showIndex() {
        bringToFront(null);
    }

    StudyRunner open(StudyKind kind) {
        StudyRunner runner =
                runners.computeIfAbsent(kind, absent -> new StudyRunner(stack, kind, () -> edited, this::labelButton));
        title.setText(kind.title());
        title.setToolTipText(kind.purpose());
        bringToFront(runner);
        return runner;
    }

    private void bringToFront(@Nullable StudyRunner runner) {
        front = runner;
        header.setVisible(runner != null);
        ((GridData) header.getLayoutData()).exclude = runner == null;
        pages.topControl = runner == null ? index : runner.control();
        labelButton();
        header.getParent().layout(true, true);
        setVisible(visible);
    }

    private void labelButton() {
        runOrStop.setText(front != null && front.isRunning() ? "Stop" : "Run");
    }

    private void runOrStop() {
        StudyRunner runner = front;
        if (runner != null && runner.isRunning()) {
            runner.stop();
        } else {
            run();
        }
    }

    void run() {
        if (front != null) {
            front.run();
        }
    }

    void setVisible(boolean shown) {
        visible = shown;
        // One study takes its marks off the drawing before the next puts its own there.
        runners.values().stream().filter(runner -> runner != front).forEach(runner -> runner.setInSight(false));
        if (front != null) {
            front.setInSight(shown);
        }
    }

    void follow(@Nullable NetworkCanvas canvas) {
        NetworkCanvas before = edited;
        if (before != null) {
            before.document().removeListener(onDocumentChange);
            before.viewer().removeSelectionChangedListener(onSelection);
        }
        edited = canvas;
        if (canvas != null) {
            canvas.document().addListener(onDocumentChange);
            canvas.viewer().addSelectionChangedListener(onSelection);
        }
        onDocumentChange.run();
    }

    void setFocus() {
        pages.topControl.setFocus();
    }
}
