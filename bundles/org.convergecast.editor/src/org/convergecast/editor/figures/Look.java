package org.convergecast.editor.figures;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.convergecast.model.wsn.Status;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;

/** The drawing's colours and fonts. No meaning rests on a colour alone. */
public final class Look {
    public static final Color CANVAS = new Color(255, 255, 255);

    static final Color TEXT = new Color(24, 32, 44);
    static final Color FADED = new Color(118, 124, 134);
    static final Color TRACK = new Color(212, 217, 224);
    static final Color LINK = new Color(84, 100, 122);
    static final Color SELECTED = new Color(20, 110, 230);

    /** A strong colour for lines and text, and a pale one to fill with. */
    record Tint(Color strong, Color pale) {}

    static final Tint UNSOLVED = new Tint(FADED, CANVAS);

    private static final Map<Status, Tint> TINTS = Map.of(
            Status.SINK, new Tint(new Color(52, 56, 140), new Color(228, 230, 252)),
            Status.SENSING, new Tint(new Color(18, 112, 66), new Color(228, 246, 235)),
            Status.RELAYING, new Tint(new Color(16, 98, 160), new Color(226, 241, 252)),
            Status.ASLEEP, new Tint(new Color(92, 99, 110), new Color(242, 243, 245)),
            Status.UNHEARD, new Tint(new Color(160, 82, 0), new Color(255, 244, 224)),
            Status.UNATTACHED, new Tint(new Color(184, 34, 40), new Color(254, 235, 235)));

    private static final Map<List<Integer>, Font> FONTS = new HashMap<>();

    private Look() {}

    static Tint tint(Status status) {
        return TINTS.get(status);
    }

    /** Sized in pixels, like the boxes that the text must fit in. */
    static Font font(int pixels, int style) {
        return FONTS.computeIfAbsent(List.of(pixels, style), key -> {
            int points = Math.round(pixels * (Platform.OS.isMac() ? 1f : 0.75f));
            return JFaceResources.getResources()
                    .create(JFaceResources.getDefaultFontDescriptor()
                            .setHeight(points)
                            .setStyle(style));
        });
    }
}
