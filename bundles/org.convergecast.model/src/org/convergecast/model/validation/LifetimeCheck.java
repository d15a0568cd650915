package org.convergecast.model.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.convergecast.model.Field;
import org.convergecast.model.Power;
import org.convergecast.model.snapshot.Attributes;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.ProfileSnapshot;
import org.convergecast.model.value.Numbers;

/** Warns where real batteries would not last as long as their figures say. */
public final class LifetimeCheck {
    private LifetimeCheck() {}

    static List<Finding> findings(NetworkSnapshot network) {
        if (!Power.hasSchedule(network.settings())) {
            return List.of();
        }
        List<Finding> findings = new ArrayList<>();
        for (ProfileSnapshot profile : inUse(network)) {
            List<String> leftOut = leftOut(profile.attributes());
            if (!leftOut.isEmpty()) {
                findings.add(Finding.warning(
                        null,
                        ("Product \"%s\" counts %s, so its lifetimes are too long. "
                                        + "Choose %s for it, or type the figures.")
                                .formatted(profile.name(), String.join(" and ", leftOut), remedy(profile))));
            }
        }
        aimsBeyondShelfLife(network).ifPresent(warning -> findings.add(Finding.warning(null, warning)));
        return findings;
    }

    /** The same as the next, for the lifetime of a network that has one. */
    public static Optional<String> aimsBeyondShelfLife(NetworkSnapshot network) {
        return beyondShelfLife(network, "The lifetime", network.settings().number(Field.LIFETIME));
    }

    /** A sentence, if some node's cells do not keep for so many years. */
    public static Optional<String> beyondShelfLife(NetworkSnapshot network, String subject, double years) {
        return inUse(network).stream()
                .min(Comparator.comparingDouble(profile -> profile.power().shelfLife()))
                .filter(profile -> years > profile.power().shelfLife())
                .map(profile -> (profile.attributes().has(Field.SHELF_LIFE)
                                ? "%1$s lies beyond the %2$s years for which the cells of product \"%3$s\" keep."
                                : "%1$s lies beyond %2$s years, and few cells keep for longer.")
                        .formatted(subject, Numbers.format(profile.power().shelfLife()), profile.name()));
    }

    /** The shortest that a profile in use gives for its cells; infinite if none gives one. */
    public static double statedShelfLife(NetworkSnapshot network) {
        return inUse(network).stream()
                .filter(profile -> profile.attributes().has(Field.SHELF_LIFE))
                .mapToDouble(profile -> profile.power().shelfLife())
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** The profiles on whose battery some node runs. */
    private static List<ProfileSnapshot> inUse(NetworkSnapshot network) {
        return network.profiles().stream()
                .filter(profile ->
                        profile.power().hasBattery() && profile.power().isInRange())
                .filter(profile -> network.installed().stream()
                        .anyMatch(node -> node.profile() == profile && node.battery() != null))
                .toList();
    }

    /** What drains a real battery and is missing from a profile, as in "no sleep current". */
    public static List<String> leftOut(Attributes profile) {
        List<String> parts = new ArrayList<>();
        if (profile.number(Field.SLEEP_CURRENT) == 0) {
            parts.add("no sleep current");
        }
        if (lacksTimekeeping(profile)) {
            parts.add("no beacons to keep motes in step");
        }
        if (profile.number(Field.SELF_DISCHARGE) == 0) {
            parts.add("no self-discharge");
        }
        return parts;
    }

    /** Without TSCH slots, keeping in step may be counted as idle listening. */
    private static boolean lacksTimekeeping(Attributes profile) {
        return !profile.has(Field.SLOT_LENGTH) && profile.number(Field.LISTENING) == 0;
    }

    private static String remedy(ProfileSnapshot profile) {
        Attributes figures = profile.attributes();
        boolean board = figures.number(Field.SLEEP_CURRENT) == 0 || lacksTimekeeping(figures);
        boolean cell = figures.number(Field.SELF_DISCHARGE) == 0;
        return board && cell ? "a board and a real cell" : board ? "a board" : "a real cell";
    }
}
