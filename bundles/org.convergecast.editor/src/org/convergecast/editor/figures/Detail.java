package org.convergecast.editor.figures;

import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Dimension;

/** How much of a card can be read at a zoom. */
public enum Detail {
    FULL,
    NAME,
    COLOUR;

    /** Of a figure as it is shown now. */
    public static Detail of(IFigure figure) {
        Dimension probe = new Dimension(1000, 1000);
        figure.translateToAbsolute(probe);
        return probe.width >= 550 ? FULL : probe.width >= 300 ? NAME : COLOUR;
    }
}
