package org.convergecast.editor.canvas;

import java.util.List;
import org.convergecast.editor.edit.Edits;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.Role;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editpolicies.LayoutEditPolicy;
import org.eclipse.gef.editpolicies.NonResizableEditPolicy;
import org.eclipse.gef.requests.ChangeBoundsRequest;
import org.eclipse.gef.requests.CreateRequest;
import org.eclipse.jdt.annotation.Nullable;

/** Turns clicks with a palette tool into new nodes, and drags into moves. */
final class PlacingPolicy extends LayoutEditPolicy {
    private final Network network;

    private final Scene scene;

    PlacingPolicy(Network network, Scene scene) {
        this.scene = scene;
        this.network = network;
    }

    @Override
    protected EditPolicy createChildEditPolicy(EditPart child) {
        return new NonResizableEditPolicy();
    }

    @Override
    protected @Nullable Command getCreateCommand(CreateRequest request) {
        if (!(request.getNewObjectType() instanceof Role role)) {
            return null;
        }
        Point centre = request.getLocation().getCopy();
        getHostFigure().translateToRelative(centre);
        return Edits.addNode(network, role, scene.left() + centre.x, scene.top() + centre.y);
    }

    @Override
    protected @Nullable Command getMoveChildrenCommand(Request request) {
        ChangeBoundsRequest move = (ChangeBoundsRequest) request;
        List<Node> nodes = Parts.models(move.getEditParts(), Node.class);
        double zoom = ((CanvasRoot) getHost().getRoot()).getZoomManager().getZoom();
        return nodes.isEmpty() ? null : Edits.move(nodes, move.getMoveDelta().x / zoom, move.getMoveDelta().y / zoom);
    }

    @Override
    protected @Nullable Command getDeleteDependantCommand(Request request) {
        return null;
    }
}
