package org.convergecast.editor.figures;

import org.convergecast.exchange.picture.NodeCard;
import org.convergecast.exchange.picture.NodeFace;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Rectangle;

/** A node's card on the canvas. */
public final class NodeFigure extends Figure {
    private NodeFace face;

    public NodeFigure(NodeFace face) {
        this.face = face;
    }

    public NodeFace face() {
        return face;
    }

    public void setFace(NodeFace face) {
        if (!face.equals(this.face)) {
            this.face = face;
            repaint();
        }
    }

    public Rectangle nameBounds() {
        return Draw2dPen.rectangle(card().nameArea());
    }

    private NodeCard card() {
        return new NodeCard(face, Draw2dPen.area(getBounds()));
    }

    @Override
    protected void paintFigure(Graphics graphics) {
        card().paint(new Draw2dPen(graphics));
    }
}
