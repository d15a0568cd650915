package org.convergecast.editor.figures;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;

/** The drawing's colours and fonts, as SWT has them. */
public final class Look {
    private static final Map<List<Integer>, Font> FONTS = new HashMap<>();

    private Look() {}

    public static Color colour(int rgb) {
        return new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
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
