package org.convergecast.firmware;

import java.util.Comparator;
import java.util.List;
import org.convergecast.model.snapshot.MoteNumbers;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.value.MoteAddress;
import org.convergecast.planning.PlanningException;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.schedule.Channels;
import org.convergecast.planning.schedule.Schedule;
import org.convergecast.solver.Progress;
import org.eclipse.jdt.annotation.Nullable;

/** All that motes need to carry a plan out. The firmware and its simulation are both written from it. */
record Deployment(
        FirmwareOptions options,
        Schedule schedule,
        MoteNumbers numbers,
        Audibility audibility,
        Timekeeping timekeeping,
        BeaconCells beacons,
        Slotframe slotframe) {
    /** A mote that is joining listens on one channel at a time, so beacons keep to a few. */
    private static final int BEACON_CHANNELS = 4;

    private static final int MOST_TRIES = 255;

    static Deployment of(SolvedNetwork solved, FirmwareOptions options, Progress progress) throws PlanningException {
        int channels = options.schedule().channels();
        if (channels > Channels.ALL.count()) {
            throw new PlanningException(
                    "cannot be exported for " + channels + " channels: IEEE 802.15.4 has 16 at 2.4 GHz.");
        }
        if (solved.nodes().size() > MoteAddress.HIGHEST_NUMBER) {
            throw new PlanningException(
                    "has more nodes than there are short addresses: " + MoteAddress.HIGHEST_NUMBER + ".");
        }
        FirmwareStack.CONTIKI_NG.requireInRange(solved.installed());
        Audibility audibility = new Audibility(solved.network(), progress);
        requireFewBackupTries(solved);
        Schedule schedule = Schedule.forMotes(solved, options.schedule(), progress);
        Timekeeping timekeeping = new Timekeeping(solved, audibility);
        BeaconCells beacons = new BeaconCells(solved.network(), timekeeping, Math.min(channels, BEACON_CHANNELS));
        return new Deployment(
                options,
                schedule,
                new MoteNumbers(solved.network(), MoteAddress.HIGHEST_NUMBER),
                audibility,
                timekeeping,
                beacons,
                Slotframe.of(schedule, beacons.slots()));
    }

    private static void requireFewBackupTries(SolvedNetwork solved) throws PlanningException {
        for (NodeSnapshot node : solved.network().backups().backed()) {
            long tries = solved.of(node).backupTransmissions();
            if (tries > MOST_TRIES) {
                throw new PlanningException(
                        "lets \"%s\" try its backup %s times, but a mote may try %s. Lower its backupTransmissions."
                                .formatted(node.name(), tries, MOST_TRIES));
            }
        }
    }

    /** Null unless the plan gives the node tries to one. */
    @Nullable
    NodeSnapshot backup(NodeSnapshot node) {
        return solved().of(node).backupTransmissions() > 0 ? node.backup() : null;
    }

    SolvedNetwork solved() {
        return schedule.solved();
    }

    NetworkSnapshot network() {
        return schedule.network();
    }

    /** In order of number. */
    List<NodeSnapshot> motes() {
        return network().installed().stream()
                .sorted(Comparator.comparingInt(numbers::of))
                .toList();
    }

    List<Integer> channels() {
        return options.schedule().choice().numbers();
    }

    List<Integer> beaconChannels() {
        return channels().stream().limit(BEACON_CHANNELS).toList();
    }
}
