package org.convergecast.presentation.picture;

import java.util.Locale;

/** What the map under a drawing shows. */
public enum CoverageBy {
    DELIVERY("&Delivery of a New Sensor"),
    MARGIN("&Signal to Spare from the Selected Node"),
    NONE("&None");

    private final String label;

    CoverageBy(String label) {
        this.label = label;
    }

    /** In a word or two, for the strip under the drawing. */
    public String brief() {
        return this == MARGIN ? "signal" : this == DELIVERY ? "coverage" : "none";
    }

    /** For a menu. */
    public String label() {
        return label;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
