package org.convergecast.editor.properties;

import org.convergecast.editor.figures.CanvasTheme;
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

    /** The workbench measures a tab only as it opens, so rows that appear later could not be scrolled to. */
    private static void measureSoon(Control control) {
        Composite above = control.getParent();
        while (above != null && !(above instanceof ScrolledComposite)) {
            above = above.getParent();
        }
        if (above instanceof ScrolledComposite tab && tab.getData(AWAITS_MEASURING) == null) {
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
