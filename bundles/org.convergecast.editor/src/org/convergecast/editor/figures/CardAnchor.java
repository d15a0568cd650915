package org.convergecast.editor.figures;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.draw2d.AbstractRouter;
import org.eclipse.draw2d.AnchorListener;
import org.eclipse.draw2d.ChopboxAnchor;
import org.eclipse.draw2d.Connection;
import org.eclipse.draw2d.ConnectionRouter;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.PointList;
import org.eclipse.draw2d.geometry.Rectangle;

/**
 * Where links meet a card. Draw2d's anchors listen to every ancestor of their figure, which makes opening a drawing
 * quadratic and has each scroll route every link again. Links lie in the cards' own coordinates, so only a move
 * matters.
 */
public final class CardAnchor extends ChopboxAnchor {
    /** Routes between two cards without going through the screen's coordinates, which a zoom would round. */
    public static final ConnectionRouter ROUTER = new AbstractRouter() {
        @Override
        public void route(Connection link) {
            if (link.getSourceAnchor() instanceof CardAnchor from && link.getTargetAnchor() instanceof CardAnchor to) {
                PointList points = new PointList(2);
                points.addPoint(from.edgeTowards(to));
                points.addPoint(to.edgeTowards(from));
                link.setPoints(points);
            } else {
                ConnectionRouter.NULL.route(link);
            }
        }
    };

    private final List<AnchorListener> links = new ArrayList<>(2);

    public CardAnchor(IFigure card) {
        super(card);
        card.addFigureListener(moved -> links.forEach(link -> link.anchorMoved(this)));
    }

    @Override
    public void addAnchorListener(AnchorListener link) {
        links.add(link);
    }

    @Override
    public void removeAnchorListener(AnchorListener link) {
        links.remove(link);
    }

    private Point edgeTowards(CardAnchor other) {
        Rectangle card = getOwner().getBounds();
        Dimension way = other.getOwner().getBounds().getCenter().getDifference(card.getCenter());
        double share = 0.5
                / Math.max(
                        1,
                        Math.max(
                                Math.abs((double) way.width) / card.width,
                                Math.abs((double) way.height) / card.height));
        return card.getCenter().translate((int) Math.round(share * way.width), (int) Math.round(share * way.height));
    }
}
