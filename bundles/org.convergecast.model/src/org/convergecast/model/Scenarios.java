package org.convergecast.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.convergecast.model.value.Budget;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.Role;
import org.convergecast.model.wsn.Scenario;
import org.convergecast.model.wsn.Sensing;
import org.convergecast.model.wsn.Waypoint;
import org.convergecast.model.wsn.WsnFactory;
import org.convergecast.model.wsn.WsnPackage;
import org.eclipse.jdt.annotation.Nullable;

/** The values that tracking uses for a node: its own, else the scenario's, else the defaults. */
public final class Scenarios {
    /** The fields that a scenario can supply. */
    public static final List<Field> INHERITED = Field.of(WsnPackage.Literals.SENSING);

    private static final Map<Field, Object> DEFAULTS =
            Map.of(Field.NEAR_VARIANCE, 1.0, Field.VARIANCE_GROWTH, 0.01, Field.CHARGE, Budget.UNLIMITED);

    private Scenarios() {}

    /** One of the {@link #INHERITED} fields; null for a range without limit. */
    public static @Nullable Object inForce(Sensing owner, Field field) {
        Object own = field.get(owner);
        return own == null ? inherited(owner, field) : own;
    }

    /** What one of the {@link #INHERITED} fields would be if the node or the scenario did not set it. */
    public static @Nullable Object inherited(Sensing owner, Field field) {
        Scenario scenario = Networks.of(owner).getScenario();
        boolean follows = owner instanceof Node node && (node.getRole() != Role.SINK || field != Field.CHARGE);
        return follows && scenario != null ? inForce(scenario, field) : DEFAULTS.get(field);
    }

    /** What a node's battery holds at the start of a run; null on mains power. */
    public static @Nullable BigDecimal charge(Node node) {
        return inForce(node, Field.CHARGE) instanceof Budget budget ? budget.amount() : null;
    }

    /** The network's scenario, which is added if there is none. */
    public static Scenario of(Network network) {
        if (network.getScenario() == null) {
            network.setScenario(WsnFactory.eINSTANCE.createScenario());
        }
        return network.getScenario();
    }

    public static Waypoint addWaypoint(Network network, double x, double y) {
        Waypoint waypoint = WsnFactory.eINSTANCE.createWaypoint();
        waypoint.setX(x);
        waypoint.setY(y);
        of(network).getWaypoints().add(waypoint);
        return waypoint;
    }
}
