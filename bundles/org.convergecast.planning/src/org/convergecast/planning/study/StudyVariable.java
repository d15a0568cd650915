package org.convergecast.planning.study;

import java.math.BigDecimal;
import java.util.Locale;
import org.convergecast.model.Field;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.snapshot.SnapshotBuilder;
import org.convergecast.model.value.Budget;
import org.convergecast.model.wsn.Role;
import org.convergecast.model.wsn.WsnPackage.Literals;
import org.convergecast.planning.Planner;
import org.convergecast.planning.PlanningException;
import org.eclipse.jdt.annotation.Nullable;

/** The one number that a sweep or a sizing varies. */
public enum StudyVariable {
    /** The budget of every node. */
    ENERGY("Energy budget of each node"),
    /** The years that batteries must last. Typed budgets stay as they are. */
    LIFETIME("Target lifetime in years"),
    /** The capacity of every battery that gives a budget. */
    BATTERY("Battery in mAh");

    private static final BigDecimal LARGEST_BATTERY = BigDecimal.TEN.pow(9);

    private static final BigDecimal SHORTEST_LIFETIME = new BigDecimal("0.000001");

    private final String title;

    StudyVariable(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** Whether varying {@link #LIFETIME} or {@link #BATTERY} changes any budget. */
    public static boolean hasBatteryBudget(NetworkSnapshot network) {
        return network.installed().stream().anyMatch(NodeSnapshot::hasBatteryBudget);
    }

    /** What to hold the sink at so that it stays on mains power; null if it has a budget, which is then varied too. */
    public static @Nullable Budget sinkStayingOnMains(NetworkSnapshot network) {
        return network.tree().sinks().stream().anyMatch(sink -> sink.budget() == null) ? Budget.UNLIMITED : null;
    }

    /** The sink's budget in a study that leaves a sink on mains there, unless it is told otherwise. */
    public @Nullable Budget sinkUnlessGiven(NetworkSnapshot network, @Nullable Budget given) {
        return given == null && this == ENERGY ? sinkStayingOnMains(network) : given;
    }

    /** The network at the most generous value. Fails if it has an error that no value would mend. */
    public NetworkSnapshot atMostGenerous(NetworkSnapshot original, @Nullable Budget sinkEnergy)
            throws PlanningException {
        if (this != ENERGY && !hasBatteryBudget(original)) {
            throw new PlanningException("no budget follows from a battery, so the " + this + " changes nothing. "
                    + "Give nodes a product with a battery, and no typed budget.");
        }
        NetworkSnapshot network = this != ENERGY
                ? at(original, this == LIFETIME ? SHORTEST_LIFETIME : LARGEST_BATTERY, sinkEnergy)
                : withBudgets(
                        original.toBuilder().changeProfiles(profile -> profile.with(Field.ENERGY, Budget.UNLIMITED)),
                        Budget.UNLIMITED,
                        sinkEnergy);
        Planner.requireValid(network);
        return network;
    }

    /** @param sinkEnergy null to treat the sink like the others */
    NetworkSnapshot at(NetworkSnapshot network, BigDecimal value, @Nullable Budget sinkEnergy) {
        SnapshotBuilder varied =
                switch (this) {
                    case ENERGY -> network.toBuilder();
                    case LIFETIME ->
                        network.toBuilder().settings(network.settings().with(Field.LIFETIME, value));
                    case BATTERY ->
                        network.toBuilder()
                                .changeProfiles(profile -> profile.has(Field.BATTERY) && !profile.has(Field.ENERGY)
                                        ? profile.with(Field.BATTERY, value)
                                        : profile);
                };
        return withBudgets(varied, this == ENERGY ? new Budget(value) : null, sinkEnergy);
    }

    /** Without a budget, nodes keep theirs. */
    private static NetworkSnapshot withBudgets(
            SnapshotBuilder network, @Nullable Budget budget, @Nullable Budget sinkEnergy) {
        return network.changeNodes(node -> {
                    Budget given =
                            sinkEnergy != null && node.get(Literals.NODE__ROLE) == Role.SINK ? sinkEnergy : budget;
                    return given == null ? node : node.with(Field.ENERGY, given);
                })
                .build();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
