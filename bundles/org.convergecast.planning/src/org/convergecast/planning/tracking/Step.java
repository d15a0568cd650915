package org.convergecast.planning.tracking;

import java.math.BigDecimal;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One sampling instant.
 *
 * @param number from 1
 * @param information what the plan expected to reach the sink
 * @param readings how many did reach it
 * @param energyLeft in all batteries together; null if no node has one
 * @param activities of the sensors in range of the prediction, and of the nodes on their paths; parents first
 */
public record Step(
        int number,
        Position truth,
        Estimate prediction,
        Estimate estimate,
        double information,
        int readings,
        BigDecimal energySpent,
        @Nullable BigDecimal energyLeft,
        List<Activity> activities) {
    /** In metres. */
    public double error() {
        return truth.distanceTo(estimate.position());
    }

    /** Whether the estimate is a mere prediction, since no reading arrived. */
    public boolean isLost() {
        return readings == 0;
    }
}
