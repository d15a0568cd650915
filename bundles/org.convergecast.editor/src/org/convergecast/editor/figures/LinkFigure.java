package org.convergecast.editor.figures;

import org.convergecast.exchange.picture.Palette;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.PolygonDecoration;
import org.eclipse.draw2d.PolylineConnection;
import org.eclipse.swt.SWT;

/** An arrow from a node to its parent, dashed where the plan leaves the link silent. */
public final class LinkFigure extends PolylineConnection {

    private boolean silent;
    private boolean selected;

    public LinkFigure() {
        PolygonDecoration arrowhead = new PolygonDecoration();
        arrowhead.setScale(8, 3.5);
        setTargetDecoration(arrowhead);
        restyle();
    }

    public void setSilent(boolean silent) {
        this.silent = silent;
        restyle();
    }

    public void setSelected(boolean selected) {
        this.selected = selected;
        restyle();
    }

    private void restyle() {
        setForegroundColor(Look.colour(selected ? Palette.SELECTED : silent ? Palette.SILENT_LINK : Palette.LINK));
        setLineWidth(selected ? 3 : silent ? 1 : 2);
        setLineStyle(silent ? SWT.LINE_DASH : SWT.LINE_SOLID);
    }

    @Override
    public void paint(Graphics graphics) {
        graphics.setAntialias(SWT.ON);
        super.paint(graphics);
    }
}
