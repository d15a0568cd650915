package org.convergecast.editor.properties;

import org.convergecast.editor.figures.CanvasTheme;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** What the workbench's property tabs do not do for their controls. */
final class TabControls {
    private static final String AWAITS_MEASURING = "org.convergecast.awaitsMeasuring";

    private TabControls() {}

    /** The factory's own stay white in the dark theme. */
    static Button button(Composite parent, String label) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(label);
        CanvasTheme.keepNative(button);
        return button;
    }

    /** A hidden control takes no room. */
    static void setShown(boolean visible, Control... controls) {
        for (Control control : controls) {
            if (control.getVisible() != visible) {
                control.setVisible(visible);
                ((GridData) control.getLayoutData()).exclude = !visible;
                control.requestLayout();
                measureSoon(control);
            }
        }
    }

    /** All tabs share one pane, which would stay where it was scrolled to for another. */
    static void scrollToTop(Control control) {
        ScrolledComposite pane = pane(control);
        if (pane != null) {
            pane.setOrigin(0, 0);
        }
    }

    private static @Nullable ScrolledComposite pane(Control control) {
        Composite above = control.getParent();
        while (above != null && !(above instanceof ScrolledComposite)) {
            above = above.getParent();
        }
        return (ScrolledComposite) above;
    }

    /** The workbench measures a tab only as it opens, so rows that appear later could not be scrolled to. */
    private static void measureSoon(Control control) {
        ScrolledComposite tab = pane(control);
        if (tab != null && tab.getData(AWAITS_MEASURING) == null) {
            tab.setData(AWAITS_MEASURING, true);
            tab.getDisplay().asyncExec(() -> {
                if (!tab.isDisposed()) {
                    tab.setData(AWAITS_MEASURING, null);
                    tab.setMinHeight(tab.getContent().computeSize(SWT.DEFAULT, SWT.DEFAULT, true).y);
                }
            });
        }
    }
}
