package org.convergecast.editor.figures;

import java.util.function.Supplier;
import org.convergecast.presentation.picture.LinkFace;
import org.convergecast.presentation.picture.Palette;
import org.convergecast.presentation.picture.Pen;
import org.eclipse.draw2d.Cursors;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;

/** A dotted arrow to a parent that a node could take, with its figure. One that is offered is green and heavier. */
public final class SpareLinkFigure extends Arrow implements Described {
    private final String text;
    private final Supplier<String> description;
    private final Runnable taking;
    private final @Nullable Label label;

    /** @param place of the label; null if there is no room for one */
    public SpareLinkFigure(
            String text,
            boolean isOffered,
            @Nullable Rectangle place,
            Supplier<String> description,
            Magnification magnified,
            Runnable taking) {
        this.text = text;
        this.taking = taking;
        this.description = description;
        int colour = isOffered ? Palette.BETTER_LINK : Palette.ESTIMATE;
        style(colour, isOffered ? 3 : 2, SWT.LINE_DOT, isOffered ? 10 : 7, magnified);
        label = place == null ? null : new Label(place, colour, isOffered, magnified);
        setCursor(Cursors.HAND);
    }

    /** To be put above all the lines, so that none runs through it; null if there is no room for one. */
    public @Nullable Label label() {
        return label;
    }

    /** It stands for its line under the mouse too. */
    public final class Label extends Figure implements Described {
        private final int colour;
        private final boolean isBold;
        private final Magnification magnified;

        Label(Rectangle place, int colour, boolean isBold, Magnification magnified) {
            this.colour = colour;
            this.isBold = isBold;
            this.magnified = magnified;
            setBounds(place);
            setCursor(Cursors.HAND);
        }

        public SpareLinkFigure line() {
            return SpareLinkFigure.this;
        }

        @Override
        public String description() {
            return line().description();
        }

        @Override
        protected void paintFigure(Graphics graphics) {
            magnified.paint(graphics, getBounds(), (pen, area) -> {
                pen.setFont(11, isBold ? Pen.Style.BOLD : Pen.Style.PLAIN);
                LinkFace.paintLabel(pen, text, colour, area);
            });
        }
    }

    public String text() {
        return text;
    }

    /** Makes it the uplink. */
    public void take() {
        taking.run();
    }

    @Override
    public String description() {
        return description.get();
    }
}
