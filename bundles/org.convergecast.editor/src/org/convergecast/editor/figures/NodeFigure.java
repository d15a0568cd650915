package org.convergecast.editor.figures;

import org.convergecast.model.wsn.Role;
import org.convergecast.model.wsn.Status;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Insets;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;

/** A node's card: its role as a shape, its name, its status, its counts and a bar for the energy that it uses. */
public final class NodeFigure extends Figure {
    private static final int PADDING = 6;
    private static final int CORNER = 10;
    private static final int SYMBOL = 10;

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
        return line(3, 16).crop(new Insets(0, SYMBOL + 4, 0, -3));
    }

    private Rectangle line(int top, int height) {
        return new Rectangle(bounds.x + PADDING, bounds.y + top, bounds.width - 2 * PADDING, height);
    }

    @Override
    protected void paintFigure(Graphics graphics) {
        Status status = face.status();
        Look.Tint tint = status == null || face.stale() ? Look.UNSOLVED : Look.tint(status);
        graphics.setAntialias(SWT.ON);
        paintCard(graphics, tint, status == Status.ASLEEP || status == Status.UNHEARD || status == Status.UNATTACHED);
        paintSymbol(graphics, tint.strong());

        int style = face.stale() || status == null ? SWT.ITALIC : SWT.NORMAL;
        graphics.setFont(Look.font(12, SWT.BOLD));
        graphics.setForegroundColor(Look.TEXT);
        Lettering.shortened(graphics, face.name(), nameBounds());
        graphics.setFont(Look.font(12, style));
        graphics.setForegroundColor(tint.strong());
        Lettering.shortened(graphics, face.statusText(), line(18, 15));
        if (status != null) {
            graphics.setForegroundColor(face.stale() ? Look.FADED : Look.TEXT);
            Lettering.atBothEnds(graphics, face.transmissions(), face.receptions(), line(33, 15));
            paintBar(graphics, tint.strong());
        }
    }

    private void paintCard(Graphics graphics, Look.Tint tint, boolean dashed) {
        Rectangle card = getBounds().getCopy().shrink(1, 1);
        graphics.setBackgroundColor(tint.pale());
        graphics.fillRoundRectangle(card, CORNER, CORNER);
        graphics.setForegroundColor(tint.strong());
        graphics.setLineWidth(face.role() == Role.SINK ? 2 : 1);
        graphics.setLineStyle(dashed ? SWT.LINE_DASH : SWT.LINE_SOLID);
        graphics.drawRoundRectangle(card, CORNER, CORNER);
        graphics.setLineStyle(SWT.LINE_SOLID);
    }

    /** The same shapes as in the palette. */
    private void paintSymbol(Graphics graphics, Color colour) {
        int x = bounds.x + PADDING;
        int y = bounds.y + PADDING;
        int half = SYMBOL / 2;
        graphics.setBackgroundColor(colour);
        graphics.setLineWidth(2);
        switch (face.role()) {
            case SINK -> graphics.fillRectangle(x, y, SYMBOL, SYMBOL);
            case SOURCE -> graphics.fillOval(x, y, SYMBOL, SYMBOL);
            case CANDIDATE -> graphics.drawOval(x + 1, y + 1, SYMBOL - 2, SYMBOL - 2);
            default ->
                graphics.fillPolygon(
                        new int[] {x + half, y - 1, x + SYMBOL + 1, y + half, x + half, y + SYMBOL + 1, x - 1, y + half
                        });
        }
    }

    private void paintBar(Graphics graphics, Color colour) {
        Rectangle bar = line(49, 4);
        graphics.setBackgroundColor(Look.TRACK);
        graphics.fillRectangle(bar);
        graphics.setBackgroundColor(colour);
        graphics.fillRectangle(bar.x, bar.y, (int) Math.round(bar.width * face.energyShare()), bar.height);
    }
}
