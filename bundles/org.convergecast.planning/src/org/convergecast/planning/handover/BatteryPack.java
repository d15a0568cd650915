package org.convergecast.planning.handover;

import org.convergecast.model.BatteryKind;
import org.convergecast.model.Field;
import org.convergecast.model.FieldValues;
import org.convergecast.model.Power;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What one node runs on.
 *
 * @param kind null if its figures are those of no cell that is known
 */
public record BatteryPack(@Nullable BatteryKind kind, double milliampHours, double volts) {
    /** Null unless the node runs on a battery. */
    static @Nullable BatteryPack of(NodeSnapshot node) {
        Power power = node.battery();
        if (power == null) {
            return null;
        }
        FieldValues figures = power.profile();
        return new BatteryPack(
                BatteryKind.of(figures).orElse(null), figures.number(Field.BATTERY), figures.number(Field.VOLTAGE));
    }

    /** A battery of no known kind counts as one piece. */
    public int cells() {
        BatteryKind known = kind;
        return known == null ? 1 : known.cells();
    }
}
