package org.convergecast.firmware;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.convergecast.firmware.BeaconCells.Beacon;
import org.convergecast.model.Field;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.value.MoteAddress;
import org.convergecast.model.value.Numbers;
import org.convergecast.planning.NodeResult;
import org.convergecast.planning.schedule.Cell;
import org.eclipse.jdt.annotation.Nullable;

/** The two C files that differ from plan to plan: the table of motes, and the sizes that go with it. */
final class PlanSource {
    private static final String SIZES = """
            /* The sizes of a plan made by Convergecast. Export again to change them. */
            #ifndef CONVERGECAST_SIZES_H
            #define CONVERGECAST_SIZES_H

            %s
            #endif
            """;

    private static final String TABLE = """
            /*
             * A plan made by Convergecast, with a round every %s s.
             *
            %s */
            #include "convergecast-round.h"

            %s
            const struct convergecast_mote convergecast_motes[CONVERGECAST_MOTE_COUNT] = {
            %s};
            """;

    private static final String LIFETIME = """
             * Its lifetimes assume that the radio is off outside the plan's cells, as it is under
             * convergecast-tsch.c, and that the processor sleeps. Under CSMA, the default MAC of Contiki-NG,
             * the radio never sleeps and a battery lasts days.
             * Joining is not counted.
            """;

    /** Fewer would tell little of a link, and lengthen more frames. */
    private static final int FEWEST_COUNTED_ROUNDS = 16;

    private final Deployment deployment;
    private final int[] turns;
    private int countedRounds = FEWEST_COUNTED_ROUNDS;
    private final List<List<NodeSnapshot>> children = new ArrayList<>();
    /** By node: those whose backup it is. */
    private final List<List<NodeSnapshot>> backed = new ArrayList<>();

    PlanSource(Deployment deployment) {
        this.deployment = deployment;
        deployment.network().nodes().forEach(node -> children.add(new ArrayList<>()));
        deployment
                .network()
                .tree()
                .senders()
                .forEach(node -> children.get(node.requireUplink().to().index()).add(node));
        deployment.network().nodes().forEach(node -> backed.add(new ArrayList<>()));
        for (NodeSnapshot node : deployment.network().backups().backed()) {
            NodeSnapshot backup = deployment.backup(node);
            if (backup != null) {
                backed.get(backup.index()).add(node);
            }
        }
        turns = new int[children.size()];
        deployment.network().tree().branches().forEach(this::giveTurns);
    }

    /** A frame carries the counts of one link, so the motes of a branch take turns. */
    private void giveTurns(NodeSnapshot head) {
        List<NodeSnapshot> branch = new ArrayList<>(List.of(head));
        for (int turn = 0; turn < branch.size(); turn++) {
            turns[branch.get(turn).index()] = turn;
            branch.addAll(children.get(branch.get(turn).index()));
        }
        countedRounds = Math.max(countedRounds, branch.size());
    }

    String sizes() {
        return SIZES.formatted(define("PLAN", "0x%08xul".formatted(mark())) + figures());
    }

    /** Differs between plans that motes must not mix. A name or a board may change without it. */
    private long mark() {
        CRC32 sum = new CRC32();
        sum.update((figures() + table(false)).getBytes(StandardCharsets.UTF_8));
        return sum.getValue();
    }

    private String figures() {
        Slotframe slotframe = deployment.slotframe();
        long guardTime = Math.round(1000
                * deployment.network().profiles().stream()
                        .mapToDouble(profile -> profile.attributes().number(Field.GUARD_TIME))
                        .max()
                        .orElse(0));
        return define("MOTE_COUNT", deployment.motes().size()) + sinks()
                + define(
                        "MOST_CHILDREN",
                        deployment.motes().stream()
                                .mapToInt(node -> senders(node).size())
                                .max()
                                .orElse(0))
                + define(
                        "MOST_CELLS",
                        deployment.motes().stream()
                                .mapToLong(this::cellCount)
                                .max()
                                .orElse(0))
                + (backed.stream().allMatch(List::isEmpty) ? "" : define("BACKUPS", 1))
                + (deployment.timekeeping().crossesSinks() ? define("TIME_CROSSES_SINKS", 1) : "")
                + define("PAYLOAD_BYTES", FirmwareOptions.PAYLOAD_BYTES)
                + define("READING_BYTES", deployment.options().readingBytes())
                + define("COUNTED_ROUNDS", countedRounds)
                + "\n"
                + define("SLOT_US", slotframe.slotMicroseconds())
                + (guardTime > 0 ? define("GUARD_US", guardTime) : "")
                + define("LEAD_SLOTS", Slotframe.LEAD_SLOTS)
                + define("SCHEDULE_SLOTS", deployment.schedule().slots())
                + define("FRAME_SLOTS", slotframe.slots())
                + define("FRAMES_IN_A_ROUND", slotframe.framesInARound())
                + define("FRAMES_TO_A_BEACON", slotframe.framesToABeacon())
                + define("BEACONS_TO_LISTENING", slotframe.beaconsToAListen())
                + define("PATIENCE_FRAMES", slotframe.patienceFrames())
                + define("PATIENCE_SECONDS", slotframe.patienceSeconds())
                + "\n"
                + define("CHANNELS", deployment.channels().size())
                + define("CHANNEL_LIST", joined(deployment.channels().stream()))
                + define("BEACON_CHANNELS", deployment.beaconChannels().size())
                + define("BEACON_CHANNEL_LIST", joined(deployment.beaconChannels().stream()));
    }

    private List<NodeSnapshot> senders(NodeSnapshot node) {
        return Stream.concat(children.get(node.index()).stream(), backed.get(node.index()).stream())
                .toList();
    }

    private long cellCount(NodeSnapshot node) {
        NodeResult row = deployment.solved().of(node);
        return row.receptions() + row.transmissions() + row.backupTransmissions();
    }

    private String sinks() {
        List<String> sinks =
                deployment.network().tree().sinks().stream().map(this::address).toList();
        String isAny = sinks.stream().map(sink -> "(address) == " + sink).collect(Collectors.joining(" || ", "(", ")"));
        return define("SINK", sinks.get(0)) + (sinks.size() == 1 ? "" : define("IS_SINK(address)", isAny));
    }

    private static String define(String name, Object value) {
        return "#define CONVERGECAST_" + name + " " + value + "\n";
    }

    private static String joined(Stream<?> values) {
        return values.map(String::valueOf).collect(Collectors.joining(", "));
    }

    String table() {
        return table(true);
    }

    private String table(boolean withNamesAndBoards) {
        List<List<Cell>> cells = deployment.schedule().bySender();
        StringBuilder arrays = new StringBuilder();
        StringBuilder rows = new StringBuilder();
        for (NodeSnapshot node : deployment.motes()) {
            List<String> fields = plainFields(node);
            addSenders(node, fields, arrays);
            addCells(node, cells.get(node.index()), fields, arrays);
            if (withNamesAndBoards && node.get(Field.ADDRESS) instanceof String board) {
                arrays.append("static const uint8_t board_of_%s[] = {0x%s};\n"
                        .formatted(
                                address(node),
                                MoteAddress.read(board).orElseThrow().toString().replace(":", ", 0x")));
                fields.add(".board = board_of_" + address(node));
            }
            rows.append("    /* %s */\n    {%s},\n"
                    .formatted(
                            withNamesAndBoards ? SourceText.cString(node.name()) : "",
                            String.join(",\n     ", fields)));
        }
        return TABLE.formatted(Numbers.format(deployment.slotframe().secondsInARound()), LIFETIME, arrays, rows);
    }

    private void addSenders(NodeSnapshot node, List<String> fields, StringBuilder arrays) {
        if (!senders(node).isEmpty()) {
            arrays.append("static const uint16_t children_of_%s[] = {%s};\n"
                    .formatted(address(node), joined(senders(node).stream().map(this::address))));
            fields.add(".child_count = %s, .children = children_of_%s"
                    .formatted(children.get(node.index()).size(), address(node)));
        }
        if (!backed.get(node.index()).isEmpty()) {
            fields.add(".backed_count = " + backed.get(node.index()).size());
        }
    }

    private void addCells(NodeSnapshot node, List<Cell> own, List<String> fields, StringBuilder arrays) {
        if (own.isEmpty()) {
            return;
        }
        long toParent = deployment.solved().of(node).transmissions();
        arrays.append("static const struct convergecast_cell cells_of_%s[] = {%s};\n"
                .formatted(
                        address(node),
                        joined(own.stream().map(cell -> "{" + cell.slot() + ", " + cell.channel() + "}"))));
        fields.add(".transmissions = %s, .cells = cells_of_%s, .turn = %s"
                .formatted(toParent, address(node), turns[node.index()]));
        if (own.size() > toParent) {
            fields.add(".backup = %s, .backup_transmissions = %s, .backup_cells = cells_of_%s + %s"
                    .formatted(address(node.backup()), own.size() - toParent, address(node), toParent));
        }
    }

    private List<String> plainFields(NodeSnapshot node) {
        Timekeeping timekeeping = deployment.timekeeping();
        boolean hasParent = !node.isSink() && deployment.network().tree().isAttached(node);
        List<String> fields = new ArrayList<>(List.of(".address = %s, .parent = %s, .time_source = %s, .senses = %s"
                .formatted(
                        address(node),
                        address(hasParent ? node.parent() : null),
                        address(timekeeping.source(node)),
                        deployment.solved().of(node).selected())));
        if (timekeeping.secondSource(node) != null) {
            fields.add(".second_time_source = " + address(timekeeping.secondSource(node))
                    + (timekeeping.lends(node) ? ", .lends_time = true" : ""));
        }
        Beacon beacon = deployment.beacons().of(node);
        if (beacon != null) {
            fields.add(".beacons = true, .always_beacons = %s, .beacon = {%s, %s}"
                    .formatted(
                            timekeeping.isFollowed(node),
                            deployment.schedule().slots() + beacon.slot(),
                            beacon.channel()));
        }
        return fields;
    }

    private String address(@Nullable NodeSnapshot node) {
        return node == null
                ? "CONVERGECAST_NOBODY"
                : Integer.toString(deployment.numbers().of(node));
    }
}
