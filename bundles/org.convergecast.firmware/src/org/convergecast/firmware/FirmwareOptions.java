package org.convergecast.firmware;

import java.nio.file.Path;
import org.convergecast.model.value.BadValueException;
import org.convergecast.model.value.Numbers;
import org.convergecast.planning.ListedReadings;
import org.convergecast.planning.schedule.ScheduleOptions;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What the firmware and its simulation depend on besides the plan.
 *
 * @param readingBytes of one reading in a plain list, with the mote's address
 * @param simulation the user's own Cooja file, to take the mote type from
 * @param folder where the export is going, if that is known
 * @param rounds how many the simulation measures
 * @param failing the name of the node that the simulation removes half-way, if any
 */
public record FirmwareOptions(
        ScheduleOptions schedule,
        int readingBytes,
        @Nullable Path simulation,
        @Nullable Path folder,
        int rounds,
        @Nullable String failing) {
    public static final FirmwareOptions DEFAULT =
            new FirmwareOptions(ScheduleOptions.DEFAULT, ListedReadings.USUAL_READING_BYTES, null, null, 1000);

    /** The longest frame of IEEE 802.15.4. */
    static final int FRAME_BYTES = 127;

    /** What is left of it for readings. */
    static final int PAYLOAD_BYTES = ListedReadings.PACKET_BYTES;

    /** What link-layer security takes of that, as Contiki-NG sets it by default. */
    static final int SECURITY_BYTES = 6;

    /** What the counts of a link take of it. */
    static final int COUNTS_BYTES = 8;

    private static final int MOST_ROUNDS = 10_000_000;

    /** With no failure. */
    public FirmwareOptions(
            ScheduleOptions schedule, int readingBytes, @Nullable Path simulation, @Nullable Path folder, int rounds) {
        this(schedule, readingBytes, simulation, folder, rounds, null);
    }

    /** The readings that one frame can list. */
    int room() {
        return PAYLOAD_BYTES / readingBytes;
    }

    /** The same beside the counts of a link, which is the limit on branches to advise. */
    int roomWithCounts() {
        return Math.max(1, (PAYLOAD_BYTES - COUNTS_BYTES) / readingBytes);
    }

    /** Throws {@link BadValueException} for a text that will not do, as does the next. */
    public static int readReadingBytes(String text) {
        return whole(text, 2, PAYLOAD_BYTES);
    }

    public static int readRounds(String text) {
        return whole(text, 1, MOST_ROUNDS);
    }

    private static int whole(String text, int least, int most) {
        int number = Numbers.parseWhole(text);
        if (number < least || number > most) {
            throw new BadValueException("must be from %s to %s, not %s".formatted(least, most, number));
        }
        return number;
    }
}
