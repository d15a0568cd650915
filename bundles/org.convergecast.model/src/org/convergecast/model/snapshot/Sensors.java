package org.convergecast.model.snapshot;

import java.util.List;
import org.convergecast.model.Field;
import org.convergecast.model.wsn.Objective;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The whole that every share and every "of N" is taken of: all nodes that can take a reading, attached or not, so that
 * a sensor which is cut off counts as a loss.
 *
 * @param whole the total if every reading arrived; null where the total is no sum of readings, and so has no shares
 * @param countReadings whether the total is the mean number of readings that reach the sink
 */
public record Sensors(long count, @Nullable Double whole, boolean countReadings) {
    /** Of the whole; null where there is none to take a share of. */
    public @Nullable Double shareOf(double amount) {
        Double all = whole;
        return all == null || all == 0 ? null : Double.valueOf(amount / all);
    }

    static Sensors of(NetworkSnapshot network) {
        List<NodeSnapshot> sensors =
                network.nodes().stream().filter(NodeSnapshot::canSense).toList();
        boolean sumsReadings = network.objective() == Objective.PRODUCT
                && network.links().stream()
                        .allMatch(link ->
                                !link.isUplink() || link.from().isOptional() || link.number(Field.LINK_WEIGHT) == 1);
        return new Sensors(
                sensors.size(),
                sumsReadings
                        ? Double.valueOf(sensors.stream()
                                .mapToDouble(NodeSnapshot::worth)
                                .sum())
                        : null,
                sumsReadings
                        && network.events().isEmpty()
                        && sensors.stream().allMatch(node -> node.worth() == 1 && !node.has(Field.VARIANCE)));
    }
}
