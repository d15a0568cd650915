package org.convergecast.editor.canvas;

import java.util.List;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.eclipse.draw2d.FreeformLayer;
import org.eclipse.draw2d.FreeformLayout;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.MarginBorder;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;

/** The background, on which nodes are created and moved. */
final class NetworkPart extends AbstractGraphicalEditPart {
    private static final int MARGIN = 24;

    private final Network network;

    private final Scene scene;

    NetworkPart(Network network, Scene scene) {
        this.scene = scene;
        this.network = network;
        setModel(network);
    }

    @Override
    protected IFigure createFigure() {
        FreeformLayer layer = new FreeformLayer();
        layer.setLayoutManager(new FreeformLayout());
        layer.setBorder(new MarginBorder(MARGIN));
        return layer;
    }

    @Override
    protected List<Node> getModelChildren() {
        return network.getNodes();
    }

    @Override
    protected void createEditPolicies() {
        installEditPolicy(EditPolicy.LAYOUT_ROLE, new PlacingPolicy(network, scene));
    }

    /** Once for each command, however much the command changed. */
    void refreshAll() {
        refresh();
        List<NodePart> nodes = Parts.only(getChildren(), NodePart.class);
        nodes.forEach(EditPart::refresh);
        nodes.forEach(
                node -> Parts.only(node.getSourceConnections(), LinkPart.class).forEach(EditPart::refresh));
    }
}
