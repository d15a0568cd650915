package org.convergecast.presentation.picture;

import java.util.List;
import org.convergecast.model.wsn.Role;
import org.convergecast.model.wsn.Status;
import org.convergecast.presentation.layout.Detail;
import org.convergecast.presentation.layout.Leader;
import org.convergecast.presentation.picture.Pen.Area;
import org.convergecast.presentation.picture.Pen.Style;

/** A node from afar: its status as a shape, its name, and its transmissions and reception budget, as far as fit. */
public record NodeMark(NodeFace face, Area bounds) {
    static final int FONT = 10;
    static final int ARROW = 6;

    private static final int CORNER = 6;
    private static final int PADDING = 3;
    private static final int SYMBOL = 6;
    private static final int SIGN = 8;

    /** Paints a node in any detail. */
    public static void paint(Pen pen, NodeFace face, Detail detail, Area bounds) {
        switch (detail) {
            case CARD -> new NodeCard(face, bounds).paint(pen);
            case DOT -> new NodeMark(face, bounds).paintDot(pen);
            default -> new NodeMark(face, bounds).paint(pen, detail == Detail.COUNTS);
        }
    }

    /** Over the marks, since a real place may lie under another node's. The pen's origin is at a given point. */
    public static void paint(Pen pen, List<Leader> leaders, double left, double top) {
        for (Leader leader : leaders) {
            paintLeader(
                    pen,
                    (int) Math.round(leader.markX() - left),
                    (int) Math.round(leader.markY() - top),
                    (int) Math.round(leader.placeX() - left),
                    (int) Math.round(leader.placeY() - top));
        }
    }

    /** It ends in a diamond, as no link does. */
    static void paintLeader(Pen pen, int fromX, int fromY, int x, int y) {
        pen.setColour(Palette.REAL_PLACE);
        pen.line(new int[] {fromX, fromY, x, y}, 1, false);
        int reach = Leader.PLACE_RADIUS;
        pen.fillPolygon(x - reach, y, x, y - reach, x + reach, y, x, y + reach);
    }

    private void paint(Pen pen, boolean withCounts) {
        NodeColours colours = NodeColours.of(face);
        Area body = new Area(bounds.x(), bounds.y(), bounds.width() - 1, bounds.height() - 1);
        pen.setColour(colours.fill());
        pen.fill(body, CORNER);
        pen.setColour(colours.border());
        pen.outline(body, CORNER, 1, face.isSilent());

        Status status = face.marks().dead() ? Status.UNATTACHED : face.status();
        Area symbol = new Area(bounds.x() + PADDING + 1, bounds.y() + 4, SYMBOL, SYMBOL);
        pen.setColour(colours.accent());
        // Beside a name alone, a sign takes the place of the symbol.
        if (withCounts || !paintSign(pen, colours, bounds.x() + PADDING)) {
            if (status == null || !face.hasCounts()) {
                Symbols.role(pen, face.role(), symbol);
            } else {
                Symbols.status(pen, status, symbol);
            }
        }
        int left = symbol.x() + SYMBOL + 3;
        int end = bounds.x() + bounds.width();
        int right = end
                - 2
                - (withCounts && paintSign(pen, colours, end - PADDING - SIGN) ? SIGN + 3 : paintMains(pen, colours));
        pen.setColour(colours.text());
        pen.setFont(FONT, Style.BOLD);
        Lettering.name(pen, face.name(), new Area(left, bounds.y() + 1, right - left, 13));
        if (withCounts && face.hasCounts()) {
            writeCounts(pen, colours);
        }
        double battery = face.marks().battery();
        if (battery >= 0) {
            pen.setColour(Palette.battery(battery));
            int length = (int) Math.ceil((bounds.width() - 2 * PADDING) * battery);
            pen.fill(new Area(bounds.x() + PADDING, bounds.y() + bounds.height() - 3, length, 2), 0);
        }
    }

    /** There is room for one, and a finding matters more than the first death. Returns whether there is any. */
    private boolean paintSign(Pen pen, NodeColours colours, int x) {
        if (face.marks().badge() != Marks.Badge.NONE) {
            Symbols.badge(pen, face.marks().badge(), colours, new Area(x - 1, bounds.y() + 2, SIGN + 2, SIGN + 2));
            return true;
        }
        if (face.diesFirst()) {
            pen.setColour(colours.alarm());
            Symbols.hourglass(pen, new Area(x, bounds.y() + 3, SIGN, SIGN + 1));
        }
        return face.diesFirst();
    }

    /** Returns the width that it takes. */
    private int paintMains(Pen pen, NodeColours colours) {
        if (face.fitting() != NodeFace.Fitting.MAINS) {
            return 0;
        }
        pen.setColour(colours.text());
        Symbols.bolt(pen, new Area(bounds.x() + bounds.width() - PADDING - ARROW, bounds.y() + 2, ARROW, SIGN + 3));
        return ARROW + 1;
    }

    private void writeCounts(Pen pen, NodeColours colours) {
        pen.setFont(FONT, face.stale() ? Style.ITALIC : Style.PLAIN);
        String sent = face.mostTransmissions();
        String budget = face.receptionBudget();
        int room = bounds.width() - 2 * PADDING - 2 * ARROW - 3;
        double narrowing = Math.min(1, (double) room / (pen.width(sent) + pen.width(budget)));
        int middle = bounds.y() + 18;
        int first = bounds.x() + PADDING;
        int second = bounds.x() + bounds.width() - PADDING - (int) (narrowing * pen.width(budget)) - ARROW - 1;
        pen.setColour(Palette.isDeep(colours.fill()) ? Palette.TRACK : Palette.LINK);
        Symbols.arrow(pen, true, new Area(first, middle - 2, ARROW, ARROW - 1));
        Symbols.arrow(pen, false, new Area(second, middle - 2, ARROW, ARROW - 1));
        pen.setColour(face.stale() ? Palette.FADED : colours.text());
        pen.text(sent, first + ARROW + 0.5, middle, narrowing);
        pen.text(budget, second + ARROW + 0.5, middle, narrowing);
    }

    /** So small a patch of a pale colour could not be told from the ground, so a status has its strong one. */
    private void paintDot(Pen pen) {
        NodeColours colours = NodeColours.of(face);
        boolean isOnScale = face.tone() != null || face.marks().shade() >= 0;
        int corner = face.role() == Role.SINK || bounds.width() < SYMBOL ? 0 : bounds.width();
        pen.setColour(colours.border());
        pen.fill(bounds, corner);
        if (isOnScale || face.isSilent()) {
            pen.setColour(colours.fill());
            pen.fill(bounds.inset(1, 1), corner);
        }
    }
}
