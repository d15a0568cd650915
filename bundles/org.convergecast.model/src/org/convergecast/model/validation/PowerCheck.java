package org.convergecast.model.validation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.convergecast.model.Field;
import org.convergecast.model.Power;
import org.convergecast.model.RadioTime;
import org.convergecast.model.snapshot.Attributes;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.ProfileSnapshot;
import org.convergecast.model.value.Numbers;
import org.eclipse.jdt.annotation.Nullable;

/** Checks that a profile's battery can give a budget. */
final class PowerCheck {
    /** So that a life which falls just short does not read as the one that was asked for. */
    private static final MathContext NEVER_UP = new MathContext(4, RoundingMode.DOWN);

    private static final double LONGEST_SLOT = 65.535;

    private PowerCheck() {}

    /** What is wrong, to follow the profile's name, or null. */
    static @Nullable String fault(ProfileSnapshot profile, NetworkSnapshot network) {
        Attributes own = profile.attributes();
        Power power = profile.power();
        if (own.number(Field.LISTENING) > 0 && !own.has(Field.RECEIVE_CURRENT)) {
            return "listens idly, so it needs a receive current";
        }
        if (!power.isInRange()) {
            return null;
        }
        String slotFault = own.has(Field.SLOT_LENGTH) ? slotFault(own) : null;
        if (slotFault != null || !power.hasBattery()) {
            return slotFault;
        }
        if (!Power.hasSchedule(power.network())) {
            return "has a battery, so the network needs a period and a lifetime";
        }
        if (!profile.supplied().containsKey(Field.TRANSMIT)
                || !profile.supplied().containsKey(Field.RECEIVE)) {
            return "has a battery, so it needs a radio's currents, or costs in microjoules";
        }
        if (power.leftForARound().signum() < 0 && givesABudget(profile, network)) {
            return "cannot last %s years: %s alone empty its battery in %s years"
                    .formatted(
                            Numbers.format(power.network().decimal(Field.LIFETIME)),
                            drains(own),
                            Numbers.format(BigDecimal.valueOf(power.years(
                                            power.keepingTimeAtMost().doubleValue()))
                                    .round(NEVER_UP)));
        }
        return null;
    }

    private static String drains(Attributes profile) {
        return (profile.isSet(Field.SELF_DISCHARGE) ? "self-discharge, " : "")
                + (profile.has(Field.SLOT_LENGTH) ? "a parent's time-keeping, " : "") + "sleep and idle listening";
    }

    private static @Nullable String slotFault(Attributes profile) {
        double length = profile.number(Field.SLOT_LENGTH);
        double needed = new RadioTime(profile).shortestSlot();
        if (length < needed) {
            return "has slots of %s ms, but one of its frames needs %s"
                    .formatted(Numbers.format(profile.decimal(Field.SLOT_LENGTH)), Numbers.formatBriefly(needed));
        }
        return length > LONGEST_SLOT ? "has slots of more than 65.535 ms, the longest that TSCH has" : null;
    }

    /** A battery that no node draws its budget from need not last. */
    private static boolean givesABudget(ProfileSnapshot profile, NetworkSnapshot network) {
        return network.nodes().stream().anyMatch(node -> node.profile() == profile && node.hasBatteryBudget());
    }
}
