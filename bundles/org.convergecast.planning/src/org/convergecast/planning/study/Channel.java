package org.convergecast.planning.study;

import java.util.SplittableRandom;
import org.convergecast.model.ReliabilityKind;
import org.convergecast.model.wsn.Burst;
import org.convergecast.model.wsn.Erasure;
import org.convergecast.model.wsn.Reliability;
import org.convergecast.model.wsn.Table;
import org.eclipse.jdt.annotation.Nullable;

/** Sends packets over one link, a transmission at a time. Only a table, which has no process behind it, uses f(t). */
public final class Channel {
    private final double firstLoss;
    private final double lossAfterLoss;
    private final int needed;
    private final double @Nullable [] table;
    private long attempts;

    public Channel(Reliability reliability) {
        table = reliability instanceof Table measured
                ? measured.getValues().stream().mapToDouble(Double::doubleValue).toArray()
                : null;
        firstLoss = ReliabilityKind.lossOf(reliability);
        lossAfterLoss = reliability instanceof Burst burst ? burst.getRepeatLoss() : firstLoss;
        needed = reliability instanceof Erasure erasure ? erasure.getNeeded() : 1;
    }

    /** Returns whether the packet got through. The sender stops as soon as it has. */
    public boolean send(long allowed, SplittableRandom random) {
        double[] measured = table;
        if (measured != null) {
            double draw = random.nextDouble();
            int failures = 0;
            while (failures < measured.length && draw >= measured[failures]) {
                failures++;
            }
            boolean arrived = failures < Math.min(allowed, measured.length);
            attempts = arrived ? failures + 1 : allowed;
            return arrived;
        }
        int arrivals = 0;
        double loss = firstLoss;
        for (attempts = 0; attempts < allowed && arrivals < needed; attempts++) {
            boolean lost = random.nextDouble() < loss;
            arrivals += lost ? 0 : 1;
            loss = lost ? lossAfterLoss : firstLoss;
        }
        return arrivals == needed;
    }

    /** The transmissions that the last packet took. */
    public long attempts() {
        return attempts;
    }
}
