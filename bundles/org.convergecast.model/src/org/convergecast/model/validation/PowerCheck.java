package org.convergecast.model.validation;

import org.convergecast.model.Networks;
import org.convergecast.model.Power;
import org.convergecast.model.value.Numbers;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Profile;
import org.eclipse.jdt.annotation.Nullable;

/** Checks that a profile's battery can give a budget. */
final class PowerCheck {
    private PowerCheck() {}

    /** What is wrong, to follow the profile's name, or null. */
    static @Nullable String fault(Profile profile) {
        if (profile.getListening() > 0 && profile.getReceiveCurrent() == null) {
            return "listens idly, so it needs a receive current";
        }
        if (profile.getBattery() == null || !Power.isInRange(profile)) {
            return null;
        }
        Network network = Networks.of(profile);
        if (!Power.hasSchedule(network)) {
            return "has a battery, so the network needs a period and a lifetime";
        }
        if (profile.getTransmit() == null && profile.getTransmitCurrent() == null
                || profile.getReceive() == null && profile.getReceiveCurrent() == null) {
            return "has a battery, so it needs a radio's currents, or costs in microjoules";
        }
        if (profile.getEnergy() == null && Power.leftForARound(profile).signum() < 0) {
            return "cannot last %s years: sleep and idle listening alone empty its battery in %s"
                    .formatted(Numbers.format(network.getLifetime()), Numbers.formatBriefly(Power.years(profile, 0)));
        }
        return null;
    }
}
