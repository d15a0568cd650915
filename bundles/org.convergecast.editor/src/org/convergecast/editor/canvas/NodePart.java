package org.convergecast.editor.canvas;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.convergecast.editor.figures.CardAnchor;
import org.convergecast.editor.figures.NodeFigure;
import org.convergecast.editor.figures.PlanFact;
import org.convergecast.model.Field;
import org.convergecast.model.wsn.Link;
import org.convergecast.model.wsn.Node;
import org.convergecast.planning.NodeResult;
import org.convergecast.presentation.picture.NodeFace;
import org.convergecast.presentation.picture.Tone;
import org.convergecast.presentation.text.Terms;
import org.eclipse.draw2d.ConnectionAnchor;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.AccessibleEditPart;
import org.eclipse.gef.ConnectionEditPart;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.NodeEditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.swt.accessibility.AccessibleEvent;

/** A node on the canvas. */
final class NodePart extends AbstractGraphicalEditPart implements NodeEditPart {
    private final Node node;
    private final Scene scene;
    private final NodeFigure card;
    private final ConnectionAnchor anchor;
    private final AccessibleEditPart accessible = new AccessibleGraphicalEditPart() {
        @Override
        public void getName(AccessibleEvent event) {
            event.result = describe(". ");
        }
    };

    NodePart(Node node, Scene scene) {
        this.node = node;
        this.scene = scene;
        card = new NodeFigure(NodeFace.of(node, null, false), () -> describe("\n"));
        anchor = new CardAnchor(card);
        setModel(node);
    }

    @Override
    protected IFigure createFigure() {
        return card;
    }

    @Override
    protected void createEditPolicies() {
        installEditPolicy(EditPolicy.GRAPHICAL_NODE_ROLE, new ConnectingPolicy(node));
        installEditPolicy(EditPolicy.DIRECT_EDIT_ROLE, new TypingInPlace.Policy(() -> node, Field.NAME));
    }

    @Override
    protected void refreshVisuals() {
        NodeResult row = scene.annotations().of(node);
        card.show(
                NodeFace.of(node, row, scene.annotations().isStale())
                        .with(scene.annotations().marks(node), scene.colouring().of(row)),
                scene.layout().detail(node),
                scene.magnification());
        Rectangle bounds = scene.bounds(node);
        if (!bounds.equals(card.getBounds())) {
            ((GraphicalEditPart) getParent()).setLayoutConstraint(this, card, bounds);
        }
    }

    private String describe(String separator) {
        StringJoiner lines = new StringJoiner(separator).add(node.getName() + " (" + Terms.of(node.getRole()) + ")");
        scene.annotations()
                .findings(node)
                .forEach(finding -> lines.add((finding.isError() ? "Error: " : "Warning: ") + finding.message()));
        NodeResult row = scene.annotations().of(node);
        if (row != null) {
            Stream.of(PlanFact.values())
                    .filter(fact -> !fact.of(row).isEmpty())
                    .forEach(fact -> lines.add(fact.label() + ": " + fact.of(row)));
            Tone tone = card.face().tone();
            if (scene.colourBy().needsStudy() && tone != null && !tone.figure().isEmpty()) {
                lines.add(scene.colouring().title() + ": " + tone.figure());
            }
        }
        return lines.toString();
    }

    @Override
    protected AccessibleEditPart getAccessibleEditPart() {
        return accessible;
    }

    @Override
    public DragTracker getDragTracker(Request request) {
        return FollowedDrag.of(this);
    }

    @Override
    public void performRequest(Request request) {
        if (REQ_DIRECT_EDIT.equals(request.getType()) || REQ_OPEN.equals(request.getType())) {
            new TypingInPlace(this, node, Field.NAME, card::nameBounds).show();
        }
    }

    @Override
    protected List<Link> getModelSourceConnections() {
        return node.getUplink() == null ? List.of() : List.of(node.getUplink());
    }

    @Override
    protected List<Link> getModelTargetConnections() {
        return scene.uplinksInto(node);
    }

    @Override
    public ConnectionAnchor getSourceConnectionAnchor(ConnectionEditPart connection) {
        return anchor;
    }

    @Override
    public ConnectionAnchor getTargetConnectionAnchor(ConnectionEditPart connection) {
        return anchor;
    }

    @Override
    public ConnectionAnchor getSourceConnectionAnchor(Request request) {
        return anchor;
    }

    @Override
    public ConnectionAnchor getTargetConnectionAnchor(Request request) {
        return anchor;
    }
}
