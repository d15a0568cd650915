package org.convergecast.model.snapshot;

import java.math.BigDecimal;
import java.util.Objects;
import org.convergecast.model.Field;
import org.convergecast.model.FieldValues;
import org.convergecast.model.Power;
import org.convergecast.model.Readings;
import org.convergecast.model.Scenarios;
import org.convergecast.model.Settings;
import org.convergecast.model.value.Budget;
import org.convergecast.model.wsn.Role;
import org.convergecast.model.wsn.WsnPackage.Literals;
import org.convergecast.solver.Energy;
import org.eclipse.jdt.annotation.Nullable;

/** A node of a snapshot, by its place among the nodes. */
public record NodeSnapshot(NetworkSnapshot network, int index) implements FieldValues {
    public Attributes attributes() {
        return network.nodeRow(index).attributes();
    }

    /** The node's own value; see also {@link #inForce}. */
    @Override
    public @Nullable Object get(Field field) {
        return attributes().get(field);
    }

    /** What the editor's model knows it by. */
    public String key() {
        return NetworkSnapshot.key(attributes(), 'n', index);
    }

    public String name() {
        return attributes().get(Literals.NODE__NAME, String.class);
    }

    public Role role() {
        return attributes().get(Literals.NODE__ROLE, Role.class);
    }

    /** Whether it is only a site where a node could be. It is then no sink and no sensor, and nothing reaches it. */
    public boolean isOptional() {
        return attributes().isOn(Literals.NODE__OPTIONAL);
    }

    public boolean isSink() {
        return role() == Role.SINK && !isOptional();
    }

    public boolean canSense() {
        return Readings.canSense(role()) && !isOptional();
    }

    public boolean isPinned() {
        return attributes().isOn(Literals.NODE__PINNED);
    }

    public boolean hasPosition() {
        return has(Field.X) && has(Field.Y);
    }

    public boolean isPositionAssumed() {
        return attributes().isOn(Literals.NODE__POSITION_ASSUMED);
    }

    /** Whether it stands at a place of the site, and not where a layout has put it. */
    public boolean hasRealPosition() {
        return hasPosition() && !isPositionAssumed();
    }

    public boolean sentInSurvey() {
        return attributes().isOn(Literals.NODE__SURVEY_SENT);
    }

    public boolean listenedInSurvey() {
        return attributes().isOn(Literals.NODE__SURVEY_LISTENED);
    }

    /** Whether a survey rules out every link from it, so that no choice of tree can attach it. */
    public boolean wasNeverHeard() {
        return network.installed().stream().allMatch(other -> equals(other) || network.surveyRulesOut(this, other));
    }

    public @Nullable ProfileSnapshot profile() {
        int profile = network.nodeRow(index).profile();
        return profile == SnapshotBuilder.NONE ? null : network.profiles().get(profile);
    }

    public @Nullable LinkSnapshot uplink() {
        int uplink = network.nodeRow(index).uplink();
        return uplink == SnapshotBuilder.NONE ? null : network.link(uplink);
    }

    /** For a node that is known to have one, as is any attached node but a sink. */
    public LinkSnapshot requireUplink() {
        return Objects.requireNonNull(uplink());
    }

    public @Nullable NodeSnapshot parent() {
        LinkSnapshot uplink = uplink();
        return uplink == null ? null : uplink.to();
    }

    /** The second parent that it names. {@link BackupGraph#inUse} says whether that counts. */
    public @Nullable NodeSnapshot backup() {
        int backup = network.nodeRow(index).backup();
        return backup == SnapshotBuilder.NONE ? null : network.node(backup);
    }

    public @Nullable LinkSnapshot backupLink() {
        return network.backups().link(this);
    }

    /** One of {@link Settings#SUPPLIED}: the node's own, else its profile's, else the default. */
    public Object inForce(Field field) {
        Object value = get(field);
        ProfileSnapshot profile = profile();
        if (value == null && profile != null) {
            value = profile.supplied().get(field);
        } else if (value == null
                && Settings.followsFirstProfile(role(), field)
                && !network.profiles().isEmpty()) {
            value = network.profiles().get(0).supplied().get(field);
        }
        return value == null ? Settings.byDefault(field) : value;
    }

    /** One of {@link Scenarios#INHERITED}: the node's own, else the scenario's, else the default. */
    public @Nullable Object inScenario(Field field) {
        ScenarioSnapshot scenario = network.scenario();
        return has(field)
                ? get(field)
                : Scenarios.inherited(role(), scenario == null ? null : scenario.attributes(), field);
    }

    /** {@link Settings#ANY_NUMBER} unless it is limited. */
    public int maxChildren() {
        int most = (Integer) inForce(Field.MAX_CHILDREN);
        // A sink often shares the sensors' profile for its radio, and must not become an end device with them.
        return most == 0 && role() == Role.SINK && !has(Field.MAX_CHILDREN) ? Settings.ANY_NUMBER : most;
    }

    /** Whether one more node may send to it. */
    public boolean hasRoom() {
        return !isOptional() && network.tree().childCount(this) < maxChildren();
    }

    public BigDecimal price() {
        return (BigDecimal) inForce(Field.PRICE);
    }

    /** Null for unlimited. */
    public @Nullable BigDecimal budget() {
        return ((Budget) inForce(Field.ENERGY)).amount();
    }

    /** Whether its budget and costs are in range, so that it has an {@link #energy}. */
    public boolean hasEnergy() {
        return network.energy(index) != null;
    }

    public Energy energy() {
        return Objects.requireNonNull(network.energy(index));
    }

    /** The chance that it works in a round. */
    public double availability() {
        return isSink() ? 1 : (Double) inForce(Field.AVAILABILITY);
    }

    /** Whether its budget follows from its profile's battery, and so from the network's lifetime. */
    public boolean hasBatteryBudget() {
        ProfileSnapshot profile = profile();
        return profile != null && profile.hasBatteryBudget() && !has(Field.ENERGY);
    }

    /** Null unless it runs on a battery. A node with an unlimited budget is on mains power. */
    public @Nullable Power battery() {
        ProfileSnapshot profile = profile();
        return profile != null && profile.power().hasBattery() && budget() != null ? profile.power() : null;
    }

    /** What its reading adds to the objective: with events, the weighted sum of what it tells of each. */
    public double worth() {
        return network.worth(index);
    }
}
