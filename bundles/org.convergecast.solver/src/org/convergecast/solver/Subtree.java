package org.convergecast.solver;

/** A node whose children's table is known. It divides its energy between reading, transmitting and receiving. */
record Subtree(Objective objective, Sensor sensor, double weight, Table received) {
    /** One way to spend a node's energy, and what it is worth to the parent. */
    record Choice(long transmissions, boolean senses, double value) {}

    /** What the subtree is worth to its parent for each share of the parent's receptions. */
    Table offer(Span shares, WorkMeter meter) {
        double[] values = new double[(int) shares.size()];
        values[0] = bestWithin(shares.first(), meter).value();
        for (int i = 1; i < values.length; i++) {
            long transmissions = shares.first() + i;
            double linkValue = objective.linkValue(sensor.uplink(), transmissions);
            double awake = sensor.maySense()
                    ? value(linkValue, true, receptionsLeft(true, transmissions))
                    : Double.NEGATIVE_INFINITY;
            double forwarding = sensor.mustSense()
                    ? Double.NEGATIVE_INFINITY
                    : value(linkValue, false, receptionsLeft(false, transmissions));
            values[i] = Math.max(values[i - 1], Math.max(awake, forwarding));
            meter.worked(1);
        }
        return new Table(shares, values);
    }

    /** The best choice with at most {@code share} transmissions. */
    Choice bestWithin(long share, WorkMeter meter) {
        Choice best = bestWithin(share, sensor.maySense(), meter);
        if (sensor.maySense() && !sensor.mustSense()) {
            Choice forwarding = bestWithin(share, false, meter);
            return forwarding.value() >= best.value() ? forwarding : best;
        }
        return best;
    }

    /** Transmitting less pays only where it buys a reception, so this steps from one such count to the next. */
    private Choice bestWithin(long share, boolean senses, WorkMeter meter) {
        long transmissions = Math.min(share, sensor.energy().transmissionsLeft(senses, 0));
        Choice best = new Choice(transmissions, senses, Double.NEGATIVE_INFINITY);
        while (transmissions >= 0) {
            long receptions = receptionsLeft(senses, transmissions);
            double value = value(objective.linkValue(sensor.uplink(), transmissions), senses, receptions);
            if (value >= best.value()) {
                best = new Choice(transmissions, senses, value);
            }
            transmissions = receptions >= received.span().last()
                    ? -1
                    : sensor.energy().transmissionsLeft(senses, receptions + 1);
            meter.worked(1);
        }
        return best;
    }

    private long receptionsLeft(boolean senses, long transmissions) {
        return sensor.energy().receptionsLeft(senses, transmissions);
    }

    private double value(double linkValue, boolean senses, long receptions) {
        if (receptions < 0) {
            return Double.NEGATIVE_INFINITY;
        }
        return objective.forwarded(linkValue, received.at(receptions), senses ? sensor.weight() : 0, weight);
    }
}
