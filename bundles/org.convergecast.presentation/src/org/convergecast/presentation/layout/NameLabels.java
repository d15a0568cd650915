package org.convergecast.presentation.layout;

import java.awt.geom.Line2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds room for a name beside each of some points, clear of the points, of one another and, if it can, of lines. */
public final class NameLabels {
    /** How far from its point a label's edge may lie. Beyond the first, it needs a line to it. */
    private static final double[] DISTANCES = {6, 14, 24, 36};

    /** Across and down, in the order that map makers prefer. */
    private static final int[][] SIDES = {{1, 0}, {-1, 0}, {0, -1}, {0, 1}, {1, -1}, {1, 1}, {-1, -1}, {-1, 1}};

    /** A name's place. */
    public record Label(Box box, boolean isBesideItsPoint) {}

    private final Occupancy taken = new Occupancy();
    private final Box frame;
    private final List<Line2D> lines;

    public NameLabels(Box frame, List<Box> points, List<Line2D> lines) {
        this.frame = frame;
        this.lines = lines;
        points.forEach(taken::add);
    }

    /** Takes the room that it finds. Empty if there is none. */
    public Optional<Label> place(Box point, double width, double height) {
        for (double distance : DISTANCES) {
            Optional<Box> best = Stream.of(SIDES)
                    .map(side -> {
                        double away = distance / Math.hypot(side[0], side[1]);
                        return new Box(
                                point.x() + side[0] * (away + width / 2),
                                point.y() + side[1] * (away + height / 2),
                                width,
                                height);
                    })
                    .filter(box -> isInFrame(box) && taken.isFree(box.grown(-1)))
                    .min(Comparator.comparingLong(this::clutter));
            if (best.isPresent()) {
                taken.add(best.get().grown(1));
                return Optional.of(new Label(best.get(), distance == DISTANCES[0]));
            }
        }
        return Optional.empty();
    }

    private boolean isInFrame(Box box) {
        return 2 * Math.abs(box.x() - frame.x()) + box.width() <= frame.width()
                && 2 * Math.abs(box.y() - frame.y()) + box.height() <= frame.height();
    }

    private long clutter(Box box) {
        return lines.stream()
                .filter(line -> line.intersects(box.left(), box.top(), box.width(), box.height()))
                .count();
    }
}
