package org.convergecast.editor.studies;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A column that fills its pane, and scrolls where the pane is too low for it. */
final class ScrollingColumn {
    private static final int WHEEL_STEP = 20;

    private ScrollingColumn() {}

    /** The column has a grid layout, and its parent is the pane. */
    static Composite create(Composite parent) {
        ScrolledComposite pane = new ScrolledComposite(parent, SWT.V_SCROLL);
        pane.setExpandHorizontal(true);
        pane.setExpandVertical(true);
        pane.setShowFocusedControl(true);
        pane.getVerticalBar().setIncrement(WHEEL_STEP);
        Composite column = new Composite(pane, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(column);
        pane.setContent(column);
        pane.addListener(SWT.Resize, event -> refit(column));
        return column;
    }

    /** For when something in a column has changed its height. */
    static void refit(Control inside) {
        Composite parent = inside.getParent();
        if (parent instanceof ScrolledComposite pane) {
            if (pane.getClientArea().width > 0) {
                pane.setMinHeight(inside.computeSize(pane.getClientArea().width, SWT.DEFAULT, true).y);
                ((Composite) inside).layout(true, true);
            }
        } else if (parent != null) {
            refit(parent);
        }
    }
}
