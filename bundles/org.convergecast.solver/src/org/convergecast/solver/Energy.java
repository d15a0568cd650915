package org.convergecast.solver;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A node's budget for one round and its costs. They are exact decimals: 0.3 pays for three receptions at 0.1.
 *
 * @param budget null for unlimited
 */
public record Energy(@Nullable BigDecimal budget, BigDecimal transmit, BigDecimal receive, BigDecimal sense) {
    private static final BigDecimal LARGEST_COUNT = BigDecimal.valueOf(Long.MAX_VALUE);

    public Energy {
        Require.that(budget == null || budget.signum() >= 0, "a budget must not be negative");
        Require.that(transmit.signum() > 0, "a transmission must cost more than 0");
        Require.that(receive.signum() >= 0 && sense.signum() >= 0, "a cost must not be negative");
    }

    public BigDecimal cost(boolean senses, long transmissions, long receptions) {
        BigDecimal radio = transmit.multiply(BigDecimal.valueOf(transmissions))
                .add(receive.multiply(BigDecimal.valueOf(receptions)));
        return senses ? radio.add(sense) : radio;
    }

    public boolean affords(boolean senses, long transmissions, long receptions) {
        BigDecimal limit = budget;
        return limit == null || cost(senses, transmissions, receptions).compareTo(limit) <= 0;
    }

    /** The receptions that the rest of the budget pays for, or null if there is no limit to them. */
    public @Nullable BigInteger receptionBudget(boolean senses, long transmissions) {
        BigDecimal limit = budget;
        if (limit == null || receive.signum() == 0) {
            return null;
        }
        return limit.subtract(cost(senses, transmissions, 0))
                .divide(receive, 0, RoundingMode.FLOOR)
                .toBigInteger();
    }

    /** The reception budget, at most {@link Long#MAX_VALUE}; -1 if the node overspends even without receiving. */
    long receptionsLeft(boolean senses, long transmissions) {
        return countLeft(cost(senses, transmissions, 0), receive);
    }

    /** As {@link #receptionsLeft}, the other way round. */
    long transmissionsLeft(boolean senses, long receptions) {
        return countLeft(cost(senses, 0, receptions), transmit);
    }

    private long countLeft(BigDecimal spent, BigDecimal price) {
        BigDecimal limit = budget;
        if (limit == null) {
            return Long.MAX_VALUE;
        }
        BigDecimal left = limit.subtract(spent);
        if (left.signum() < 0) {
            return -1;
        }
        return price.signum() == 0
                ? Long.MAX_VALUE
                : left.divide(price, 0, RoundingMode.FLOOR).min(LARGEST_COUNT).longValue();
    }
}
