package org.convergecast.presentation.picture;

import org.convergecast.presentation.layout.Detail;
import org.convergecast.presentation.text.Provenance;

/** The small shape at the start of a link that says where its figures come from. It is hollow for a guess. */
public final class LinkBead {
    public static final int SIZE = 7;

    /** From the edge of the sender to the bead's centre. */
    public static final int DISTANCE = 7;

    private LinkBead() {}

    /** A link whose file does not say has none, and neither has any that is too short among small marks. */
    public static boolean isShown(Provenance provenance, Detail detail) {
        return provenance != Provenance.GIVEN && (detail == Detail.CARD || detail == Detail.COUNTS);
    }

    public static void paint(Pen pen, Provenance provenance, int colour, int x, int y) {
        Pen.Area area = new Pen.Area(x - SIZE / 2, y - SIZE / 2, SIZE, SIZE);
        boolean isRound = provenance == Provenance.PREDICTED || provenance == Provenance.MEASURED;
        pen.setColour(colour);
        pen.fill(area, isRound ? SIZE : 0);
        if (provenance == Provenance.PREDICTED || provenance == Provenance.ASSUMED) {
            pen.setColour(Palette.CANVAS);
            pen.fill(area.inset(1, 1), isRound ? SIZE - 2 : 0);
        }
    }
}
