package org.convergecast.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.convergecast.model.value.Budget;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Profile;
import org.eclipse.jdt.annotation.Nullable;

/** Costs and budgets in microjoules, from a profile's radio and battery and its network's period and lifetime. */
public record Power(FieldValues profile, FieldValues network) {
    public static final double DAYS_IN_A_YEAR = 365.25;
    public static final double SECONDS_IN_A_YEAR = DAYS_IN_A_YEAR * 86_400;

    /** The fields of a profile that the figures here are worked out from. */
    public static final List<Field> INPUTS = List.of(
            Field.TRANSMIT_CURRENT,
            Field.RECEIVE_CURRENT,
            Field.VOLTAGE,
            Field.PACKET_BYTES,
            Field.BIT_RATE,
            Field.BATTERY,
            Field.SLEEP_CURRENT,
            Field.LISTENING,
            Field.GUARD_TIME,
            Field.ACK_BYTES,
            Field.SLOT_LENGTH,
            Field.EARLY_LISTENING,
            Field.WAKE_UP,
            Field.USABLE,
            Field.SELF_DISCHARGE);

    private static final double LONGEST_SHELF_LIFE = 20;
    private static final int DECIMALS = 6;
    private static final BigDecimal MICROCOULOMBS_IN_A_MILLIAMP_HOUR = BigDecimal.valueOf(3_600_000);

    public static Power of(Profile profile) {
        return new Power(FieldValues.of(profile), FieldValues.of(Networks.of(profile)));
    }

    /** Null if the field does not follow from the profile. Costs are rounded up and budgets down. */
    public @Nullable Object derive(Field field) {
        boolean follows =
                switch (field) {
                    case TRANSMIT -> profile.has(Field.TRANSMIT_CURRENT);
                    case RECEIVE -> profile.has(Field.RECEIVE_CURRENT);
                    case IDLE ->
                        profile.has(Field.RECEIVE_CURRENT)
                                && profile.decimal(Field.GUARD_TIME).signum() > 0;
                    case ENERGY -> hasBattery() && hasSchedule(network);
                    default -> false;
                };
        if (!follows || !isInRange()) {
            return null;
        }
        return field == Field.ENERGY ? new Budget(leftForARound().max(BigDecimal.ZERO)) : slotCost(field);
    }

    public boolean hasBattery() {
        return profile.has(Field.BATTERY);
    }

    /** Otherwise budgets and costs are in a unit of the planner's own. */
    public boolean countsMicrojoules() {
        return hasBattery() || profile.has(Field.TRANSMIT_CURRENT);
    }

    public static boolean countsMicrojoules(Network network) {
        return network.getProfiles().stream().anyMatch(profile -> of(profile).countsMicrojoules());
    }

    public boolean isInRange() {
        return profile.areInRange(INPUTS);
    }

    /** Whether a network has a period and a lifetime that are in range. */
    public static boolean hasSchedule(FieldValues network) {
        return network.has(Field.PERIOD)
                && network.has(Field.LIFETIME)
                && network.areInRange(List.of(Field.PERIOD, Field.LIFETIME));
    }

    private BigDecimal slotCost(Field cost) {
        RadioTime time = new RadioTime(profile);
        return cost(
                switch (cost) {
                    case TRANSMIT -> time.sending();
                    case RECEIVE -> time.receiving();
                    default -> time.idle();
                });
    }

    private BigDecimal cost(RadioTime.Span span) {
        return orZero(Field.TRANSMIT_CURRENT)
                .multiply(span.transmitting())
                .add(orZero(Field.RECEIVE_CURRENT).multiply(span.listening()))
                .multiply(profile.decimal(Field.VOLTAGE))
                .add(profile.decimal(Field.WAKE_UP).multiply(span.bitRate()))
                .divide(span.bitRate(), DECIMALS, RoundingMode.UP);
    }

    private BigDecimal orZero(Field field) {
        return profile.has(field) ? profile.decimal(field) : BigDecimal.ZERO;
    }

    /** Negative if what goes whatever the plan empties the battery too soon. */
    public BigDecimal leftForARound() {
        BigDecimal years = network.decimal(Field.LIFETIME);
        BigDecimal seconds = years.multiply(BigDecimal.valueOf(SECONDS_IN_A_YEAR));
        return stored().subtract(lostInAYear().multiply(years))
                .subtract(resting().multiply(seconds))
                .multiply(network.decimal(Field.PERIOD))
                .subtract(keepingTimeAtMost().multiply(seconds))
                .divide(seconds, DECIMALS, RoundingMode.FLOOR);
    }

    /** What can be drawn from a new battery, in microjoules. */
    public BigDecimal stored() {
        return shareOfRated(Field.USABLE);
    }

    public double milliampHours(double microjoules) {
        return microjoules / profile.number(Field.VOLTAGE) / MICROCOULOMBS_IN_A_MILLIAMP_HOUR.doubleValue();
    }

    private BigDecimal lostInAYear() {
        return shareOfRated(Field.SELF_DISCHARGE);
    }

    private BigDecimal shareOfRated(Field share) {
        return profile.decimal(Field.BATTERY)
                .multiply(BigDecimal.valueOf(profile.number(share)))
                .multiply(MICROCOULOMBS_IN_A_MILLIAMP_HOUR)
                .multiply(profile.decimal(Field.VOLTAGE));
    }

    /** In microwatts, as are the next three. */
    public BigDecimal asleep() {
        return microwatts(profile.decimal(Field.SLEEP_CURRENT));
    }

    public BigDecimal idleListening() {
        return microwatts(orZero(Field.RECEIVE_CURRENT).multiply(BigDecimal.valueOf(profile.number(Field.LISTENING))));
    }

    public BigDecimal selfDischarge() {
        return lostInAYear().divide(BigDecimal.valueOf(SECONDS_IN_A_YEAR), MathContext.DECIMAL64);
    }

    /** What a budget sets aside, since it goes whatever the plan. */
    public BigDecimal drain() {
        return resting()
                .add(selfDischarge())
                .add(keepingTimeAtMost().divide(network.decimal(Field.PERIOD), MathContext.DECIMAL64));
    }

    private BigDecimal resting() {
        return asleep().add(idleListening());
    }

    private BigDecimal microwatts(BigDecimal milliamps) {
        return milliamps.multiply(profile.decimal(Field.VOLTAGE)).movePointRight(3);
    }

    /** A budget must hold on any tree, so it has room for the beacons of a relay. */
    public BigDecimal keepingTimeAtMost() {
        return keepingTime(true, true);
    }

    /** The microjoules a round that {@link Beacons} cost a node; 0 without TSCH slots. */
    public BigDecimal keepingTime(boolean hasChildren, boolean hasParent) {
        if (!profile.has(Field.SLOT_LENGTH)) {
            return BigDecimal.ZERO;
        }
        RadioTime time = new RadioTime(profile);
        Beacons.Slots slots = Beacons.of(network.decimal(Field.PERIOD), profile.decimal(Field.SLOT_LENGTH))
                .inARound(hasChildren, hasParent, Beacons.USUALLY_HEARD);
        return beacons(slots.sent(), time.sendingBeacon(), Field.TRANSMIT)
                .add(beacons(slots.heard(), time.hearingBeacon(), Field.RECEIVE))
                .add(beacons(slots.missed(), time.idle(), Field.IDLE));
    }

    /** Without a radio's currents, a beacon costs what was typed for a packet. */
    private BigDecimal beacons(double count, RadioTime.Span span, Field typed) {
        BigDecimal each = profile.has(Field.TRANSMIT_CURRENT) ? cost(span) : orZero(typed);
        return each.multiply(BigDecimal.valueOf(count));
    }

    /** The years for which its cells keep: their shelf life, or else that of the best cells. */
    public double shelfLife() {
        return profile.has(Field.SHELF_LIFE) ? profile.number(Field.SHELF_LIFE) : LONGEST_SHELF_LIFE;
    }

    /** How long the battery lasts at some microjoules a round, keeping time included; infinite if nothing drains it. */
    public double years(double energyInARound) {
        double microwatts = energyInARound / network.number(Field.PERIOD)
                + resting().add(selfDischarge()).doubleValue();
        return stored().doubleValue() / microwatts / SECONDS_IN_A_YEAR;
    }
}
