package org.convergecast.solver;

/** The chance f(t) that a packet crosses a link in at most t transmissions. f(0) is 0, and f never falls. */
public interface Reliability {
    /** How far below a target a reliability may lie and still reach it: 1 - 0.1^2 must reach 0.99. */
    double TARGET_TOLERANCE = 1e-12;

    double at(long transmissions);

    /** The fewest transmissions that reach a reliability, or {@link Uplink#UNCAPPED} if no number does. */
    default long transmissionsFor(double target) {
        return Monotone.firstReaching(this::at, target - TARGET_TOLERANCE, Uplink.UNCAPPED);
    }

    /** Repeats that are lost independently. */
    static Reliability retransmission(double loss) {
        return new Repeats(loss, loss);
    }

    /** Repeats whose chance of loss is {@code repeatLoss} once one has been lost. */
    static Reliability burst(double loss, double repeatLoss) {
        return new Repeats(loss, repeatLoss);
    }

    /** Coded packets, of which {@code needed} must arrive. */
    static Reliability erasure(double loss, int needed) {
        return new ErasureCode(loss, needed);
    }

    /** Measured values f(1), f(2), ..., the last of which holds from there on. */
    static Reliability table(double... values) {
        double[] table = values.clone();
        Require.that(table.length > 0, "a table needs a value");
        for (int i = 0; i < table.length; i++) {
            Require.probability("a table's value", table[i]);
            Require.that(i == 0 || table[i] >= table[i - 1], "a table must not fall");
        }
        return transmissions -> transmissions == 0 ? 0 : table[(int) Math.min(transmissions, table.length) - 1];
    }
}
