package org.convergecast.editor.canvas;

import java.util.List;
import org.convergecast.editor.document.History;
import org.convergecast.editor.edit.LinkEdits;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.presentation.layout.ZoomedLayout;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.tools.DragEditPartsTracker;

/** Moves the selection itself, and not an outline, so that links and the plan follow. It is one step of undo. */
final class FollowedDrag extends DragEditPartsTracker {
    /** Beyond this, redrawing the network would make the drag jerk. */
    private static final int MOST_NODES_ON_A_SITE = 2000;

    private final History history;

    private FollowedDrag(EditPart part) {
        super(part);
        history = history(part);
    }

    static DragTracker of(EditPart part) {
        return suits(part) ? new FollowedDrag(part) : new DragEditPartsTracker(part);
    }

    /** Whether the network is small enough to follow a drag. */
    static boolean suits(EditPart part) {
        Network network = (Network) part.getViewer().getContents().getModel();
        return network.getNodes().size()
                <= (network.getPropagation() == null ? ZoomedLayout.FEW_NODES : MOST_NODES_ON_A_SITE);
    }

    static History history(EditPart part) {
        return (History) part.getViewer().getEditDomain().getCommandStack();
    }

    @Override
    protected boolean handleDragInProgress() {
        history.preview(() -> {
            super.handleDragInProgress();
            return isInState(STATE_DRAG_IN_PROGRESS | STATE_ACCESSIBLE_DRAG_IN_PROGRESS) ? getCurrentCommand() : null;
        });
        return true;
    }

    @Override
    protected void handleAutoexpose() {
        handleDragInProgress();
    }

    /** Loose nodes attach themselves where they are dropped. */
    @Override
    protected Command getCommand() {
        Command move = super.getCommand();
        List<Node> loose = Parts.models(getOperationSet(), Node.class).stream()
                .filter(node -> node.getUplink() == null)
                .toList();
        return loose.isEmpty() ? move : move.chain(LinkEdits.attach(loose));
    }

    @Override
    protected void performDrag() {
        NetworkCanvas canvas = ((Tools) getDomain()).canvas();
        List<Node> moved = Parts.models(getOperationSet(), Node.class);
        super.performDrag();
        SiteNews.moved(canvas, moved);
    }

    @Override
    protected void showSourceFeedback() {
        // The parts themselves move.
    }

    @Override
    protected boolean handleInvalidInput() {
        history.endPreview();
        return super.handleInvalidInput();
    }

    @Override
    public void deactivate() {
        history.endPreview();
        super.deactivate();
    }
}
