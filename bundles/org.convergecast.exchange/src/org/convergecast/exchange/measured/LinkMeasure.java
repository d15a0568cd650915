package org.convergecast.exchange.measured;

import java.util.Locale;

/** What the number beside a link says about it. */
public enum LinkMeasure {
    DELIVERY("the chance of delivery, from 0 to 1"),
    PERCENT("the chance of delivery in percent"),
    LOSS("the chance of loss, from 0 to 1"),
    ETX("the expected transmissions, 1 or more"),
    GAIN("the gain in dB"),
    DISTANCE("the distance in metres");

    private final String description;

    LinkMeasure(String description) {
        this.description = description;
    }

    public String description() {
        return description;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
