package org.convergecast.editor.canvas;

import java.util.StringJoiner;
import org.convergecast.editor.figures.LinkFigure;
import org.convergecast.editor.figures.LinkLabelFigure;
import org.convergecast.model.Field;
import org.convergecast.model.Tree;
import org.convergecast.model.snapshot.LinkSnapshot;
import org.convergecast.model.wsn.Link;
import org.convergecast.model.wsn.LossModel;
import org.convergecast.planning.NodeResult;
import org.convergecast.presentation.picture.LinkFace;
import org.convergecast.presentation.text.Figures;
import org.convergecast.presentation.text.Provenance;
import org.convergecast.presentation.text.Terms;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.AccessibleEditPart;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractConnectionEditPart;
import org.eclipse.gef.editpolicies.ConnectionEndpointEditPolicy;
import org.eclipse.swt.accessibility.AccessibleEvent;

/** An uplink on the canvas. */
final class LinkPart extends AbstractConnectionEditPart {
    private final Link link;
    private final Scene scene;
    private final LinkFigure arrow = new LinkFigure(this::describe);
    private final LinkLabelFigure label = new LinkLabelFigure(arrow);

    private final AccessibleEditPart accessible = new AccessibleGraphicalEditPart() {
        @Override
        public void getName(AccessibleEvent event) {
            event.result = "Link from " + link.getFrom().getName() + " to "
                    + link.getTo().getName();
        }
    };

    LinkPart(Link link, Scene scene) {
        this.link = link;
        this.scene = scene;
        setModel(link);
    }

    @Override
    protected IFigure createFigure() {
        return arrow;
    }

    @Override
    protected void createEditPolicies() {
        installEditPolicy(EditPolicy.CONNECTION_ENDPOINTS_ROLE, new ConnectionEndpointEditPolicy());
        installEditPolicy(EditPolicy.DIRECT_EDIT_ROLE, new TypingInPlace.Policy(link::getReliability, Field.LOSS));
    }

    /** A table, or a link that varies, has no one loss. */
    private boolean hasLoss() {
        return link.getReliability() instanceof LossModel;
    }

    private String describe() {
        LinkSnapshot now = LinkSnapshot.of(link);
        StringJoiner lines = new StringJoiner("\n")
                .add("From " + link.getFrom().getName() + " to " + link.getTo().getName())
                .add(Provenance.describe(now))
                .add("Loss of one try: " + Figures.percent(now.loss()));
        NodeResult sender = scene.annotations().of(link.getFrom());
        if (sender != null) {
            lines.add("Delivers " + scene.face(link).text() + " with at most " + Terms.tries(sender.transmissions()));
        }
        return lines.add(hasLoss() ? "Double-click to type its loss." : "Its figures are on the Link tab.")
                .toString();
    }

    @Override
    public void performRequest(Request request) {
        if (REQ_OPEN.equals(request.getType()) && hasLoss()) {
            new TypingInPlace(
                            this,
                            link.getReliability(),
                            Field.LOSS,
                            () -> label.isVisible()
                                    ? label.getBounds().getCopy()
                                    : new Rectangle(arrow.getPoints().getMidpoint(), new Dimension(1, 1)))
                    .show();
        }
    }

    @Override
    protected void activateFigure() {
        super.activateFigure();
        getLayer(CanvasRoot.LABEL_LAYER).add(label);
        Parts.register(label, this);
    }

    @Override
    protected void deactivateFigure() {
        getViewer().getVisualPartMap().remove(label);
        getLayer(CanvasRoot.LABEL_LAYER).remove(label);
        super.deactivateFigure();
    }

    @Override
    protected void refreshVisuals() {
        // While the canvas catches up with a command, a link that has gone can still be refreshed through its other
        // end.
        if (link.eContainer() != null && link.getFrom() != null && Tree.isUplink(link)) {
            LinkFace face = scene.face(link);
            arrow.show(face, Provenance.of(link), scene.detail(), scene.magnification());
            arrow.setVisible(!scene.isRerouted(link.getFrom()));
            Rectangle place = arrow.isVisible() ? scene.labelBounds(link) : null;
            // In a step of a tracking run most links are silent, and their labels would hide the few that matter.
            boolean isHidden = face == LinkFace.UNSOLVED
                    || face.silent() && scene.annotations().frame() != null;
            label.setFace(place == null || isHidden ? null : face);
            label.setBounds(place == null ? new Rectangle() : place);
        }
    }

    @Override
    public void setSelected(int state) {
        super.setSelected(state);
        arrow.setSelected(state != SELECTED_NONE);
    }

    @Override
    protected AccessibleEditPart getAccessibleEditPart() {
        return accessible;
    }
}
