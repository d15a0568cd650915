package org.convergecast.presentation.picture;

import org.convergecast.presentation.picture.Pen.Area;

/** Fits a line of text into an area. */
final class Lettering {
    private static final double MOST_NARROWING = 0.8;

    private Lettering() {}

    /** Narrows a name a little, and beyond that leaves out its middle. */
    static void name(Pen pen, String text, Area area) {
        int[] characters = text.codePoints()
                .limit(Math.max(1, area.width()))
                .map(each -> Character.isWhitespace(each) ? ' ' : each)
                .toArray();
        double room = area.width() / MOST_NARROWING;
        String shown = new String(characters, 0, characters.length);
        String full = shown;
        // Numbered names differ at their ends.
        String number = pen.width(shown) > room ? shown.replaceFirst("^.*?(\\d{0,4})$", "$1") : "";
        for (int kept = characters.length - number.length() - 1; kept > 0 && pen.width(shown) > room; kept--) {
            shown = new String(characters, 0, kept) + "\u2026" + number;
        }
        if (!number.isEmpty() && pen.width(shown) > room && characters.length > number.length() + 2) {
            shown = Character.toString(characters[0]) + number;
        }
        // In a short name, the ellipsis may be wider than what it stands for.
        whole(pen, pen.width(shown) < pen.width(full) ? shown : full, area);
    }

    /** Numbers must not be cut short, so they are narrowed as far as need be. */
    static void whole(Pen pen, String text, Area area) {
        pen.text(text, area.x(), area.middle(), Math.min(1, area.width() / Math.max(1.0, pen.width(text))));
    }

    /** One text at each end, both narrowed alike. */
    static void ends(Pen pen, String left, String right, Area area) {
        double narrowing = Math.min(1, area.width() / (pen.width(left + " " + right) + 2.0));
        pen.text(left, area.x(), area.middle(), narrowing);
        if (!right.isEmpty()) {
            pen.text(right, area.x() + area.width() - narrowing * pen.width(right), area.middle(), narrowing);
        }
    }
}
