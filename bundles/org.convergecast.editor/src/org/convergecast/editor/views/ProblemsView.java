package org.convergecast.editor.views;

import org.eclipse.ui.views.markers.MarkerSupportView;

/** The builder's findings as a plain list, where the workbench's own view would fold them into groups. */
public final class ProblemsView extends MarkerSupportView {
    public static final String ID = "org.convergecast.editor.problems";

    public ProblemsView() {
        super(ID);
    }
}
