package org.convergecast.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;
import org.convergecast.model.value.Budget;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.Profile;
import org.eclipse.jdt.annotation.Nullable;

/** Costs and budgets in microjoules, from a profile's radio and battery. */
public final class Power {
    public static final double SECONDS_IN_A_YEAR = 365.25 * 86_400;

    /** The fields that the figures here are worked out from. */
    public static final List<Field> INPUTS = List.of(
            Field.TRANSMIT_CURRENT,
            Field.RECEIVE_CURRENT,
            Field.VOLTAGE,
            Field.PACKET_BYTES,
            Field.BIT_RATE,
            Field.BATTERY,
            Field.SLEEP_CURRENT,
            Field.LISTENING);

    private static final int FRAME_OVERHEAD_BYTES = 6;
    private static final int DECIMALS = 6;
    private static final BigDecimal MICROCOULOMBS_IN_A_MILLIAMP_HOUR = BigDecimal.valueOf(3_600_000);

    private Power() {}

    /** Null if the field does not follow from the profile. Costs are rounded up and budgets down. */
    static @Nullable Object derive(Profile profile, Field field) {
        BigDecimal input =
                switch (field) {
                    case TRANSMIT -> profile.getTransmitCurrent();
                    case RECEIVE -> profile.getReceiveCurrent();
                    case ENERGY -> hasSchedule(Networks.of(profile)) ? profile.getBattery() : null;
                    default -> null;
                };
        if (input == null || !isInRange(profile)) {
            return null;
        }
        return field == Field.ENERGY
                ? new Budget(leftForARound(profile).max(BigDecimal.ZERO))
                : packetCost(profile, input);
    }

    public static boolean isInRange(Profile profile) {
        return INPUTS.stream().allMatch(field -> field.fault(profile) == null);
    }

    /** Whether the network has a period and a lifetime that are in range. */
    public static boolean hasSchedule(Network network) {
        return Stream.of(Field.PERIOD, Field.LIFETIME)
                .allMatch(field -> field.get(network) != null && field.fault(network) == null);
    }

    private static BigDecimal packetCost(Profile profile, BigDecimal current) {
        BigDecimal bits = BigDecimal.valueOf(8L * (profile.getPacketBytes() + FRAME_OVERHEAD_BYTES));
        return current.multiply(profile.getVoltage())
                .multiply(bits)
                .divide(profile.getBitRate(), DECIMALS, RoundingMode.UP);
    }

    /** Negative if sleep and idle listening alone empty the battery too soon. */
    public static BigDecimal leftForARound(Profile profile) {
        Network network = Networks.of(profile);
        BigDecimal seconds = network.getLifetime().multiply(BigDecimal.valueOf(SECONDS_IN_A_YEAR));
        return stored(profile)
                .subtract(drain(profile).multiply(seconds))
                .multiply(network.getPeriod())
                .divide(seconds, DECIMALS, RoundingMode.FLOOR);
    }

    private static BigDecimal stored(Profile profile) {
        return profile.getBattery().multiply(MICROCOULOMBS_IN_A_MILLIAMP_HOUR).multiply(profile.getVoltage());
    }

    /** In microwatts. */
    private static BigDecimal drain(Profile profile) {
        BigDecimal listening = profile.getReceiveCurrent() == null
                ? BigDecimal.ZERO
                : profile.getReceiveCurrent().multiply(BigDecimal.valueOf(profile.getListening()));
        return profile.getSleepCurrent()
                .add(listening)
                .multiply(profile.getVoltage())
                .movePointRight(3);
    }

    /** How long the battery lasts at some microjoules a round; infinite if nothing drains it. */
    public static double years(Profile profile, double energyInARound) {
        double microwatts = energyInARound / Networks.of(profile).getPeriod().doubleValue()
                + drain(profile).doubleValue();
        return stored(profile).doubleValue() / microwatts / SECONDS_IN_A_YEAR;
    }

    /** Whether a node of a valid network runs on a battery. One with an unlimited budget is on mains power. */
    public static boolean isOnBattery(Node node) {
        return node.getProfile() != null
                && node.getProfile().getBattery() != null
                && Settings.energy(node).budget() != null;
    }
}
