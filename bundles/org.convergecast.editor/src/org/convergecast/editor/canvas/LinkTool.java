package org.convergecast.editor.canvas;

import org.eclipse.gef.EditPart;
import org.eclipse.gef.requests.CreateConnectionRequest;
import org.eclipse.gef.tools.ConnectionCreationTool;

/** Connects with two clicks, as GEF does, and also with one drag, as most people first try. */
public final class LinkTool extends ConnectionCreationTool {
    public LinkTool() {
        setUnloadWhenFinished(false);
    }

    @Override
    protected boolean handleButtonUp(int button) {
        EditPart source = ((CreateConnectionRequest) getTargetRequest()).getSourceEditPart();
        if (button == 1
                && isInState(STATE_CONNECTION_STARTED)
                && getTargetEditPart() != source
                && movedPastThreshold()) {
            handleButtonDown(button);
        }
        return super.handleButtonUp(button);
    }
}
