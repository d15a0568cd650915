package org.convergecast.editor.figures;

import org.convergecast.model.wsn.NodePlan;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;

/** A link's reliability under the plan. */
public final class LinkLabelFigure extends Figure {
    private String text = "";
    private boolean faded;
    private boolean stale;

    public String text() {
        return text;
    }

    public void show(@Nullable NodePlan sender, boolean isStale) {
        setVisible(sender != null);
        String shown = sender == null ? "" : percent(sender.getLinkReliability());
        if (!shown.equals(text) || isStale != stale) {
            text = shown;
            stale = isStale;
            faded = isStale || sender == null || sender.getTransmissions() == 0;
            repaint();
        }
    }

    /** Never rounds to never or to always. */
    private static String percent(double chance) {
        if (chance > 0 && chance < 0.01) {
            return "<1%";
        }
        return chance > 0.99 && chance < 1 ? ">99%" : Math.round(100 * chance) + "%";
    }

    @Override
    protected void paintFigure(Graphics graphics) {
        graphics.setFont(Look.font(11, stale ? SWT.ITALIC : SWT.NORMAL));
        int margin = Math.max(0, (bounds.width - Lettering.width(graphics, text)) / 2 - 2);
        graphics.setBackgroundColor(Look.CANVAS);
        graphics.fillRoundRectangle(getBounds().getCopy().shrink(margin, 1), 6, 6);
        graphics.setForegroundColor(faded ? Look.FADED : Look.TEXT);
        Lettering.centred(graphics, text, getBounds());
    }
}
