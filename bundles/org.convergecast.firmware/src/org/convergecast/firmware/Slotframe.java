package org.convergecast.firmware;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.convergecast.model.Beacons;
import org.convergecast.model.Field;
import org.convergecast.model.message.Message;
import org.convergecast.model.message.Setting;
import org.convergecast.planning.PlanningException;
import org.convergecast.planning.schedule.Schedule;

/**
 * How the period divides into the slotframes of TSCH. The first of a round holds its cells; any others hold only
 * beacons, since clocks would drift apart over a long period. They follow {@link Beacons}, which lifetimes count.
 */
record Slotframe(int slotMicroseconds, int slots, long framesInARound, long framesToABeacon, long beaconsToAListen) {
    /** From waking to the first cell: the time to take a reading. */
    static final int LEAD_SLOTS = 2;

    static final BigDecimal DEFAULT_PERIOD = BigDecimal.TEN;

    private static final int MOST_SLOTS = 32_767;
    private static final int LONGEST_SLOT_MICROSECONDS = 65_535;
    private static final int BEACONS_MISSED_BEFORE_LEAVING = 30;
    /** TSCH counts the slots between two corrections of a clock in 16 bits, which hold little more. */
    private static final long PATIENCE_MICROSECONDS = 600_000_000;

    private static final BigDecimal LONGEST_PERIOD = BigDecimal.valueOf(1_000_000_000);

    /** A period that is too short for the cells and the beacons is stretched. */
    static Slotframe of(Schedule schedule, int beaconSlots) throws PlanningException {
        long slotLength = schedule.options()
                .slotMilliseconds()
                .movePointRight(3)
                .setScale(0, RoundingMode.HALF_UP)
                .longValue();
        if (slotLength > LONGEST_SLOT_MICROSECONDS) {
            throw new PlanningException(
                    "cannot be exported with slots of more than 65.535 ms, the longest that TSCH has.");
        }
        int needed = LEAD_SLOTS + schedule.slots() + beaconSlots;
        if (needed > MOST_SLOTS) {
            throw new PlanningException(Message.of(
                    "needs %s slots for a round and its beacons, but a slotframe holds %s. "
                            + "Limit the tries on its links with %s.",
                    needed, MOST_SLOTS, Setting.MAX_TRANSMISSIONS));
        }
        long period = Math.max(
                needed,
                period(schedule)
                        .min(LONGEST_PERIOD)
                        .movePointRight(6)
                        .divide(BigDecimal.valueOf(slotLength), 0, RoundingMode.HALF_UP)
                        .longValue());
        Beacons rule = Beacons.of(
                period(schedule).max(schedule.options().seconds(needed)),
                schedule.options().slotMilliseconds());
        // The round's cells may need a longer slotframe than the rule has, and very short slots a shorter one.
        long frames = Math.max(Math.min(rule.framesInARound(), period / needed), period / (MOST_SLOTS + 1) + 1);
        return new Slotframe(
                (int) slotLength,
                (int) Math.max(needed, Math.min(MOST_SLOTS, Math.round((double) period / frames))),
                frames,
                rule.framesToABeacon(),
                Math.max(1, rule.beaconsToAListen() * frames / rule.framesInARound()));
    }

    /** The one that was asked for, in seconds. */
    static BigDecimal period(Schedule schedule) {
        return schedule.network().settings().has(Field.PERIOD)
                ? schedule.network().settings().decimal(Field.PERIOD)
                : DEFAULT_PERIOD;
    }

    private long microseconds() {
        return (long) slots * slotMicroseconds;
    }

    BigDecimal secondsInARound() {
        return BigDecimal.valueOf(microseconds() * framesInARound, 6);
    }

    /** How long a mote that hears nothing of its time source stays in the network. */
    long patienceFrames() {
        return Math.max(BEACONS_MISSED_BEFORE_LEAVING * framesToABeacon, PATIENCE_MICROSECONDS / microseconds());
    }

    long patienceSeconds() {
        return patienceFrames() * microseconds() / 1_000_000;
    }
}
