package org.convergecast.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.convergecast.model.value.Budget;
import org.convergecast.model.value.ValueKind;
import org.convergecast.model.wsn.EnergySettings;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.Profile;
import org.convergecast.model.wsn.Role;
import org.eclipse.jdt.annotation.Nullable;

/** A limited budget or a cost that was typed on a node or a profile, and whose unit a radio would therefore change. */
public record TypedAmount(EnergySettings owner, Field field) {
    private static final List<Field> FIELDS =
            List.of(Field.ENERGY, Field.TRANSMIT, Field.RECEIVE, Field.SENSE, Field.IDLE);

    public static List<TypedAmount> in(Network network) {
        return Stream.<EnergySettings>concat(network.getProfiles().stream(), network.getNodes().stream())
                .flatMap(owner -> FIELDS.stream().map(field -> new TypedAmount(owner, field)))
                .filter(TypedAmount::isTyped)
                .toList();
    }

    /** Those of a profile and its nodes. A sink that has no profile counts too, since a radio gives it this one. */
    public static List<TypedAmount> budgetsUnder(Profile profile) {
        return in(Networks.of(profile)).stream()
                .filter(typed ->
                        typed.isBudget() && (typed.profile() == profile || typed.profile() == null && typed.isOfSink()))
                .toList();
    }

    /** Nothing, and no limit, are the same in any unit. */
    private boolean isTyped() {
        Object value = field.get(owner);
        return value instanceof Budget budget
                ? budget.amount() != null
                : value instanceof BigDecimal cost && cost.signum() != 0;
    }

    boolean isBudget() {
        return field == Field.ENERGY;
    }

    boolean isOfSink() {
        return owner instanceof Node node && node.getRole() == Role.SINK;
    }

    @Nullable
    Profile profile() {
        return owner instanceof Node node ? node.getProfile() : (Profile) owner;
    }

    boolean isInMicrojoules() {
        Profile profile = profile();
        return profile != null && Power.of(profile).countsMicrojoules();
    }

    /** Such as: the budget 8 of product "sensor". */
    @Override
    public String toString() {
        return "the %s %s of %s"
                .formatted(
                        isBudget() ? "budget" : field.key() + " cost",
                        ValueKind.format(field.get(owner)),
                        owner instanceof Node node
                                ? "\"" + node.getName() + "\""
                                : "product \"" + ((Profile) owner).getName() + "\"");
    }
}
