package org.convergecast.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.convergecast.model.value.Budget;
import org.convergecast.model.wsn.EnergySettings;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.Profile;
import org.convergecast.model.wsn.WsnPackage;
import org.convergecast.solver.Energy;

/** The values in force at a node: its own, else its profile's, typed or worked out, else the defaults. */
public final class Settings {
    private static final Map<Field, Object> DEFAULTS = Map.of(
            Field.ENERGY,
            Budget.UNLIMITED,
            Field.TRANSMIT,
            BigDecimal.ONE,
            Field.RECEIVE,
            BigDecimal.ONE,
            Field.SENSE,
            BigDecimal.ZERO);

    /** The fields that a profile can supply. */
    public static final List<Field> INHERITED = Field.of(WsnPackage.Literals.ENERGY_SETTINGS);

    private Settings() {}

    /** One of the {@link #INHERITED} fields. */
    public static Object inForce(EnergySettings owner, Field field) {
        Object own = field.get(owner);
        return own == null ? inherited(owner, field) : own;
    }

    /** What one of the {@link #INHERITED} fields would be if the node or profile did not set it. */
    public static Object inherited(EnergySettings owner, Field field) {
        if (owner instanceof Node node && node.getProfile() != null) {
            return inForce(node.getProfile(), field);
        }
        Object derived = owner instanceof Profile profile ? Power.derive(profile, field) : null;
        return derived == null ? DEFAULTS.get(field) : derived;
    }

    /** Whether a profile has a value for one of the {@link #INHERITED} fields, typed or worked out. */
    public static boolean supplies(Profile profile, Field field) {
        return field.get(profile) != null || Power.derive(profile, field) != null;
    }

    /** The budget and costs of a node whose values are in range. */
    public static Energy energy(Node node) {
        return new Energy(
                ((Budget) inForce(node, Field.ENERGY)).amount(),
                (BigDecimal) inForce(node, Field.TRANSMIT),
                (BigDecimal) inForce(node, Field.RECEIVE),
                (BigDecimal) inForce(node, Field.SENSE));
    }
}
