package org.convergecast.exchange.measured;

import java.math.BigDecimal;
import java.util.Locale;
import org.convergecast.model.ReliabilityKind;

/** What the number beside a link says about it. */
public enum LinkMeasure {
    DELIVERY("the chance of delivery, from 0 to 1"),
    PERCENT("the chance of delivery in percent"),
    LOSS("the chance of loss, from 0 to 1"),
    ETX("the expected transmissions, 1 or more");

    private final String description;

    LinkMeasure(String description) {
        this.description = description;
    }

    public String description() {
        return description;
    }

    /** Outside 0 to 1 if the value is no such measure. */
    double toDelivery(BigDecimal value) {
        return switch (this) {
            case DELIVERY -> value.doubleValue();
            case PERCENT -> value.scaleByPowerOfTen(-2).doubleValue();
            case LOSS -> ReliabilityKind.complement(value.doubleValue());
            case ETX -> 1 / value.doubleValue();
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
