package org.convergecast.editor.actions;

import org.eclipse.gef.ui.actions.ActionRegistry;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.actions.RetargetAction;

/** A menu entry for the editor that is on top, which stays usable while a view has the focus. */
final class EditorAction extends RetargetAction {
    EditorAction(String id, String label, int style) {
        super(id, label, style);
    }

    void follow(ActionRegistry actions) {
        setActionHandler(actions.getAction(getId()));
    }

    @Override
    public void partActivated(IWorkbenchPart part) {
        // Only a change of editor matters.
    }

    @Override
    public void partDeactivated(IWorkbenchPart part) {
        // Only a change of editor matters.
    }
}
