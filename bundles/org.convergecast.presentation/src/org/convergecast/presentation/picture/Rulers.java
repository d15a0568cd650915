package org.convergecast.presentation.picture;

import java.util.stream.LongStream;
import org.convergecast.model.value.Numbers;
import org.convergecast.presentation.picture.Pen.Area;

/** A frame with metres along its top and its left, and a cross at the point from which they are counted. */
record Rulers(Area frame, double originX, double originY, double pixelsPerMetre) {
    /** The room that they take beside the frame. */
    static final int LEFT = 34;

    static final int TOP = 20;

    private static final int MOST_APART = 90;
    private static final int TICK = 4;
    private static final int CROSS = 7;

    void paint(Pen pen) {
        pen.setColour(Palette.FADED);
        pen.outline(frame, 0, 1, false);
        pen.setFont(9, Pen.Style.PLAIN);
        pen.setColour(Palette.LINK);
        for (double metres : marks(frame.x() - originX, frame.width())) {
            int x = (int) Math.round(originX + metres * pixelsPerMetre);
            pen.line(new int[] {x, frame.y() - TICK, x, frame.y()}, 1, false);
            pen.text(text(metres), x - pen.width(text(metres)) / 2.0, frame.y() - TICK - 7, 1);
        }
        for (double metres : marks(frame.y() - originY, frame.height())) {
            int y = (int) Math.round(originY + metres * pixelsPerMetre);
            int width = Math.min(LEFT - TICK - 2, pen.width(text(metres)));
            pen.line(new int[] {frame.x() - TICK, y, frame.x(), y}, 1, false);
            Lettering.whole(pen, text(metres), new Area(frame.x() - TICK - 2 - width, y, width, 0));
        }
        if (originX >= frame.x()
                && originX <= frame.x() + frame.width()
                && originY >= frame.y()
                && originY <= frame.y() + frame.height()) {
            cross(pen, (int) Math.round(originX), (int) Math.round(originY));
        }
    }

    static void cross(Pen pen, int x, int y) {
        pen.setColour(Palette.ESTIMATE);
        pen.line(new int[] {x - CROSS, y, x + CROSS, y}, 1, false);
        pen.line(new int[] {x, y - CROSS, x, y + CROSS}, 1, false);
        pen.outline(new Area(x - 4, y - 4, 8, 8), 8, 1, false);
    }

    /** The round metres within some pixels, which are counted from the origin. */
    private double[] marks(double start, int length) {
        double step = ScaleBar.within(MOST_APART, pixelsPerMetre).metres();
        double apart = step * pixelsPerMetre;
        return LongStream.rangeClosed((long) Math.ceil(start / apart), (long) Math.floor((start + length) / apart))
                .mapToDouble(mark -> mark * step)
                .toArray();
    }

    private static String text(double metres) {
        return Numbers.format(Math.rint(1000 * metres) / 1000);
    }
}
