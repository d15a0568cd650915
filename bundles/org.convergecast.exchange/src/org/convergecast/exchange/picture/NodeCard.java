package org.convergecast.exchange.picture;

import org.convergecast.exchange.picture.Pen.Area;
import org.convergecast.exchange.picture.Pen.Style;
import org.convergecast.model.wsn.Role;
import org.convergecast.model.wsn.Status;

/** A node's card: its role as a shape, its name, its status, its counts and a bar for the energy that it uses. */
public record NodeCard(NodeFace face, Area bounds) {
    public static final String LEGEND =
            "tx: transmissions     rx: receptions used / reception budget     bar: energy used     %: link reliability";

    private static final int PADDING = 6;
    private static final int CORNER = 10;
    private static final int SYMBOL = 10;
    private static final int FONT = 12;

    public Area nameArea() {
        return new Area(
                bounds.x() + PADDING + SYMBOL + 4, bounds.y() + 3, bounds.width() - 2 * PADDING - SYMBOL - 1, 16);
    }

    private Area line(int top, int height) {
        return new Area(bounds.x() + PADDING, bounds.y() + top, bounds.width() - 2 * PADDING, height);
    }

    public void paint(Pen pen) {
        Status status = face.status();
        boolean current = status != null && !face.stale();
        Palette.Tint tint = status == null || face.stale() ? Palette.UNSOLVED : Palette.tint(status);
        pen.setColour(face.shade() < 0 ? tint.pale() : Palette.shade(face.shade()));
        pen.fill(bounds.inset(1, 1), CORNER);
        pen.setColour(tint.strong());
        pen.outline(bounds.inset(1, 1), CORNER, face.role() == Role.SINK ? 2 : 1, face.isSilent());
        paintSymbol(pen);
        pen.setFont(FONT, current ? Style.PLAIN : Style.ITALIC);
        writeShortened(pen, face.statusText(), line(18, 15));
        if (status != null) {
            paintBar(pen, tint.strong());
            if (face.diesFirst()) {
                paintHourglass(pen);
            }
            pen.setColour(current ? Palette.TEXT : Palette.FADED);
            writeCounts(pen, line(33, 15));
        }
        pen.setFont(FONT, Style.BOLD);
        pen.setColour(Palette.TEXT);
        writeShortened(pen, face.name(), nameArea());
    }

    /** The same shapes as in the editor's palette. */
    private void paintSymbol(Pen pen) {
        int x = bounds.x() + PADDING;
        int y = bounds.y() + PADDING;
        int half = SYMBOL / 2;
        Area area = new Area(x, y, SYMBOL, SYMBOL);
        switch (face.role()) {
            case SINK -> pen.fill(area, 0);
            case SOURCE -> pen.fill(area, SYMBOL);
            case CANDIDATE -> pen.outline(area.inset(1, 1), SYMBOL - 2, 2, false);
            default ->
                pen.fillPolygon(x + half, y - 1, x + SYMBOL + 1, y + half, x + half, y + SYMBOL + 1, x - 1, y + half);
        }
    }

    private void paintHourglass(Pen pen) {
        int right = bounds.x() + bounds.width() - PADDING;
        int top = bounds.y() + 20;
        pen.setColour(Palette.tint(Status.UNATTACHED).strong());
        pen.fillPolygon(right - 10, top, right, top, right - 10, top + 12, right, top + 12);
    }

    private void paintBar(Pen pen, int colour) {
        Area bar = line(49, 4);
        pen.setColour(Palette.TRACK);
        pen.fill(bar, 0);
        pen.setColour(colour);
        pen.fill(new Area(bar.x(), bar.y(), (int) Math.round(bar.width() * face.energyShare()), bar.height()), 0);
    }

    private static void writeShortened(Pen pen, String text, Area area) {
        int[] characters = text.codePoints()
                .limit(area.width())
                .map(each -> Character.isWhitespace(each) ? ' ' : each)
                .toArray();
        String shown = new String(characters, 0, characters.length);
        for (int kept = characters.length - 1; kept > 0 && pen.width(shown) > area.width(); kept--) {
            shown = new String(characters, 0, kept) + "\u2026";
        }
        pen.text(shown, area.x(), area.y() + area.height() / 2, 1);
    }

    /** Numbers must not be cut short, so they are narrowed instead. */
    private void writeCounts(Pen pen, Area area) {
        double narrowing =
                Math.min(1, area.width() / (pen.width(face.transmissions() + " " + face.receptions()) + 2.0));
        int middle = area.y() + area.height() / 2;
        pen.text(face.transmissions(), area.x(), middle, narrowing);
        pen.text(
                face.receptions(),
                area.x() + area.width() - narrowing * pen.width(face.receptions()),
                middle,
                narrowing);
    }
}
