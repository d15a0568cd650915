package org.convergecast.presentation.picture;

import org.convergecast.model.wsn.Role;
import org.convergecast.presentation.picture.NodeFace.Fitting;
import org.convergecast.presentation.picture.Pen.Area;
import org.convergecast.presentation.picture.Pen.Style;

/** A node's card: its role as a shape, its name, its status, its counts and a bar for the energy that it uses. */
public record NodeCard(NodeFace face, Area bounds) {
    private static final int PADDING = 6;
    private static final int CORNER = 10;
    private static final int SYMBOL = 10;
    private static final int FONT = 12;
    private static final int SMALL_FONT = 11;
    private static final int SIGN = 12;

    public Area nameArea() {
        int signs = (face.diesFirst() || face.fitting() == Fitting.MAINS ? 1 : 0)
                + (face.marks().badge() == Marks.Badge.NONE ? 0 : 1);
        return new Area(
                bounds.x() + PADDING + SYMBOL + 4,
                bounds.y() + 1,
                bounds.width() - 2 * PADDING - SYMBOL - 1 - signs * (SIGN + 2),
                16);
    }

    private Area line(int top, int height) {
        return new Area(bounds.x() + PADDING, bounds.y() + top, bounds.width() - 2 * PADDING, height);
    }

    public void paint(Pen pen) {
        NodeColours colours = NodeColours.of(face);
        boolean current = face.status() != null && !face.stale();
        pen.setColour(colours.fill());
        pen.fill(bounds.inset(1, 1), CORNER);
        pen.setColour(colours.border());
        pen.outline(bounds.inset(1, 1), CORNER, face.role() == Role.SINK ? 2 : 1, face.isSilent());

        pen.setColour(colours.accent());
        Symbols.role(pen, face.role(), new Area(bounds.x() + PADDING, nameArea().y() + 3, SYMBOL, SYMBOL));
        pen.setFont(SMALL_FONT, current ? Style.PLAIN : Style.ITALIC);
        Tone tone = face.tone();
        boolean hasBattery = face.marks().battery() >= 0;
        Lettering.ends(
                pen, face.statusText(), tone == null || !current || hasBattery ? "" : tone.figure(), line(15, 12));
        if (face.hasCounts()) {
            paintBar(pen, colours);
            if (hasBattery) {
                paintBattery(pen, face.marks().battery());
            }
            pen.setColour(current ? colours.text() : Palette.FADED);
            Lettering.whole(pen, face.transmissions(), line(27, 12));
            Lettering.whole(pen, face.receptions(), line(39, 12));
        }
        pen.setFont(FONT, Style.BOLD);
        pen.setColour(colours.text());
        Lettering.name(pen, face.name(), nameArea());
        paintSigns(pen, colours);
    }

    private void paintSigns(Pen pen, NodeColours colours) {
        int x = bounds.x() + bounds.width() - PADDING - SIGN + 1;
        int y = nameArea().y() + 2;
        if (face.diesFirst()) {
            pen.setColour(colours.alarm());
            Symbols.hourglass(pen, new Area(x + 1, y + 1, SIGN - 2, SIGN - 1));
            x -= SIGN + 2;
        } else if (face.fitting() == Fitting.MAINS) {
            pen.setColour(colours.text());
            Symbols.bolt(pen, new Area(x + 1, y, SIGN - 2, SIGN + 1));
            x -= SIGN + 2;
        }
        if (face.marks().badge() != Marks.Badge.NONE) {
            Symbols.badge(pen, face.marks().badge(), colours, new Area(x, y + 1, SIGN, SIGN));
        }
    }

    private void paintBattery(Pen pen, double share) {
        Area body = new Area(bounds.x() + bounds.width() - PADDING - 26, bounds.y() + 16, 24, 10);
        pen.setColour(Palette.battery(share));
        pen.outline(body, 2, 1, false);
        pen.fill(new Area(body.x() + body.width(), body.y() + 3, 3, 5), 0);
        pen.fill(new Area(body.x() + 2, body.y() + 2, (int) Math.round((body.width() - 3) * share), 7), 0);
    }

    private void paintBar(Pen pen, NodeColours colours) {
        Area bar = line(52, 3);
        pen.setColour(Palette.isDeep(colours.fill()) ? Palette.FADED : Palette.TRACK);
        pen.fill(bar, 0);
        pen.setColour(Palette.isDeep(colours.fill()) ? Palette.CANVAS : colours.border());
        pen.fill(new Area(bar.x(), bar.y(), (int) Math.round(bar.width() * face.energyShare()), bar.height()), 0);
    }
}
