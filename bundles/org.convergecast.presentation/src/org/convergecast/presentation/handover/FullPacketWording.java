package org.convergecast.presentation.handover;

import java.util.ArrayList;
import java.util.List;
import org.convergecast.model.snapshot.CarriedLoads;
import org.convergecast.planning.ListedReadings;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.handover.FullPackets;
import org.convergecast.presentation.text.Figures;

/** The risk of {@link FullPackets} in words. */
final class FullPacketWording {
    private static final int WORST_NAMED = 6;

    private FullPacketWording() {}

    static String title(FullPackets full) {
        return (full.asDrawn().isEmpty() ? "After a failure, a" : "A")
                + " device forwards more readings than one packet can list";
    }

    /** For the page of the verdicts, which take a packet to have room for all. */
    static String caveat(FullPackets full) {
        return ("%s, so these answers hold only if the firmware sums readings up on the way, for example as their "
                        + "maximum.")
                .formatted(title(full));
    }

    static String finding(FullPackets full) {
        List<String> sentences = new ArrayList<>();
        sentences.add("A packet can list %s readings of %s bytes, and the rest would be lost."
                .formatted(ListedReadings.USUAL_ROOM, ListedReadings.USUAL_READING_BYTES));
        if (!full.asDrawn().isEmpty()) {
            List<String> branches = full.asDrawn().stream()
                    .map(branch -> Names.of(branch.top()) + " forwards " + branch.readings())
                    .toList();
            sentences.add("With nothing broken, " + Figures.firstOf(branches, WORST_NAMED) + ".");
        }
        if (!full.afterAFailure().isEmpty()) {
            CarriedLoads.Overload worst = full.afterAFailure().get(0);
            sentences.add(
                    "If %s fails, %s forwards %s.".formatted(cause(worst), Names.of(worst.carrier()), worst.load()));
            List<String> others = full.afterAFailure().stream()
                    .skip(1)
                    .map(FullPacketWording::cause)
                    .toList();
            if (!others.isEmpty()) {
                sentences.add("Other failures that overfill a packet: " + Figures.firstOf(others, WORST_NAMED) + ".");
            }
        }
        sentences.add("The figures in this report do not count that loss.");
        return String.join(" ", sentences);
    }

    /** A backup may bring a reading twice, which would spoil a mean. */
    static String advice(SolvedNetwork plan) {
        return ("The figures need firmware that sums the readings up on the way, as %s. If every reading is wanted, "
                        + "have the design made again with at most %s devices in a branch, "
                        + "with another gateway if need be.")
                .formatted(
                        plan.network().backups().isEmpty()
                                ? "a maximum or a mean"
                                : "a maximum (not a mean, since backups may bring a reading twice)",
                        ListedReadings.USUAL_ROOM);
    }

    private static String cause(CarriedLoads.Overload overload) {
        return overload.isUplink()
                ? "the link from " + Names.of(overload.failed()) + " to the gateway"
                : Names.of(overload.failed());
    }
}
