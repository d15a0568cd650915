package org.convergecast.presentation.picture;

import java.util.Locale;

/** What the colour of a node stands for. */
public enum ColourBy {
    STATUS("Status"),
    DELIVERY("Readings that arrive"),
    LIFETIME("Battery life"),
    ENERGY("Energy used"),
    GAIN("Gain from more energy"),
    LOSS("Lost if the node fails"),
    SINK("Gateway"),
    PRODUCT("Product");

    private final String label;

    ColourBy(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** In a word or two, for the strip under the drawing. */
    public String brief() {
        return switch (this) {
            case GAIN -> "more energy";
            case LOSS -> "if it fails";
            case DELIVERY, ENERGY, STATUS -> toString();
            default -> label.toLowerCase(Locale.ROOT);
        };
    }

    /** Whether it takes more than the plan, and so may take a while. */
    public boolean needsStudy() {
        return this == GAIN || this == LOSS;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
