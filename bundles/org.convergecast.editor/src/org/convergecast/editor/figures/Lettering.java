package org.convergecast.editor.figures;

import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Rectangle;

/** Draws text into a fixed box, whatever the system's font. */
final class Lettering {
    private Lettering() {}

    static int width(Graphics graphics, String text) {
        return FigureUtilities.getStringExtents(text, graphics.getFont()).width;
    }

    /** Starts at the left of the box and ends in an ellipsis if there is no more room. */
    static void shortened(Graphics graphics, String text, Rectangle box) {
        String shown = text.substring(0, Math.min(text.length(), box.width)).replaceAll("\\s", " ");
        for (int kept = shown.length(); kept > 0 && width(graphics, shown) > box.width; ) {
            kept = shown.offsetByCodePoints(kept, -1);
            shown = shown.substring(0, kept) + "\u2026";
        }
        graphics.drawString(shown, box.x, top(graphics, box));
    }

    /** One text at each end of the box. Numbers must not be cut short, so they are narrowed instead. */
    static void atBothEnds(Graphics graphics, String left, String right, Rectangle box) {
        int needed = Math.max(box.width, width(graphics, left + " " + right) + 2);
        graphics.pushState();
        graphics.translate(box.x, 0);
        if (needed > box.width) {
            graphics.scale((float) box.width / needed, 1f);
        }
        graphics.drawString(left, 0, top(graphics, box));
        graphics.drawString(right, needed - width(graphics, right), top(graphics, box));
        graphics.popState();
    }

    static void centred(Graphics graphics, String text, Rectangle box) {
        graphics.drawString(text, box.x + (box.width - width(graphics, text)) / 2, top(graphics, box));
    }

    private static int top(Graphics graphics, Rectangle box) {
        return box.y
                + (box.height
                                - FigureUtilities.getFontMetrics(graphics.getFont())
                                        .getHeight())
                        / 2;
    }
}
