package org.convergecast.solver;

/** A packet sent again until it arrives: f(t) = 1 - loss * repeatLoss^(t - 1). */
record Repeats(double loss, double repeatLoss) implements Reliability {
    /** Up to here a power is multiplied out, which is several times quicker than the library's. */
    private static final int MULTIPLIED = 32;

    Repeats {
        Require.probability("loss", loss);
        Require.probability("repeatLoss", repeatLoss);
    }

    @Override
    public double at(long transmissions) {
        double lost = transmissions == 0 ? 1 : loss;
        for (long sent = 1; sent < Math.min(transmissions, MULTIPLIED); sent++) {
            lost *= repeatLoss;
        }
        return 1 - (transmissions > MULTIPLIED ? lost * StrictMath.pow(repeatLoss, transmissions - MULTIPLIED) : lost);
    }

    /** The same values as {@link #at}, for a run of counts. */
    void write(long first, long last, double[] into, int start) {
        double lost = 1;
        for (int sent = 0; sent <= Math.min(last, MULTIPLIED); sent++) {
            if (sent >= first) {
                into[start + sent - (int) first] = 1 - lost;
            }
            lost = sent == 0 ? loss : lost * repeatLoss;
        }
        for (long sent = Math.max(first, MULTIPLIED + 1); sent <= last; sent++) {
            into[start + (int) (sent - first)] = at(sent);
        }
    }
}
