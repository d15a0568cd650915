package org.convergecast.presentation.layout;

import java.util.Optional;

/** A line from the edge of a mark that has stepped aside to where its node stands, in the pixels of the screen. */
public record Leader(double markX, double markY, double placeX, double placeY) {
    public static final int PLACE_RADIUS = 3;

    /** Empty if the mark still covers the centre of the place. */
    static Optional<Leader> from(Box mark, Box place) {
        double x = Math.max(mark.left(), Math.min(mark.left() + mark.width(), place.x()));
        double y = Math.max(mark.top(), Math.min(mark.top() + mark.height(), place.y()));
        return x == place.x() && y == place.y()
                ? Optional.empty()
                : Optional.of(new Leader(x, y, place.x(), place.y()));
    }

    public Box extent() {
        return new Box(placeX, placeY, 0, 0).grown(PLACE_RADIUS).union(new Box(markX, markY, 0, 0));
    }
}
