package org.convergecast.cli;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.convergecast.model.BatteryKind;
import org.convergecast.model.Board;
import org.convergecast.model.Field;
import org.convergecast.model.PowerSupply;
import org.convergecast.model.Radio;
import org.convergecast.model.wsn.Network;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Option;

/** The options of import that give a network real units. */
final class PowerOptions {
    @Option(
            names = "--board",
            paramLabel = "NAME",
            description = "The radio and the TSCH slots of one of: ${COMPLETION-CANDIDATES}.")
    private @Nullable Board board;

    @Option(
            names = "--radio",
            paramLabel = "NAME",
            description = "In place of a board, a radio alone, one of: ${COMPLETION-CANDIDATES}.")
    private @Nullable Radio radio;

    @Option(names = "--tsch-slots", description = "With --radio: standard TSCH slots, and the cost of keeping in step.")
    private boolean tschSlots;

    @Option(names = "--guard-time", paramLabel = "MS", description = "The wait for a frame. TSCH has 2.2.")
    private @Nullable String guardTime;

    @Option(names = "--ack-bytes", paramLabel = "N", description = "An acknowledgement. TSCH has 19.")
    private @Nullable String ackBytes;

    @Option(names = "--packet-bytes", paramLabel = "N", description = "A frame. The default is 127.")
    private @Nullable String packetBytes;

    @Option(
            names = "--battery",
            paramLabel = "MAH|CELL",
            description = "The budget follows from this, the period and the lifetime. "
                    + "The cells are alkaline-aa, lithium-aa, cr2032 and li-socl2-aa.")
    private @Nullable String battery;

    @Option(names = "--period", paramLabel = "SECONDS", description = "From one round to the next.")
    private @Nullable String period;

    @Option(names = "--lifetime", paramLabel = "YEARS", description = "How long batteries must last.")
    private @Nullable String lifetime;

    PowerSupply read(Subcommand command) {
        Map<Field, Object> figures = new EnumMap<>(Field.class);
        BiConsumer<Field, @Nullable String> read = (field, text) ->
                figures.compute(field, (key, none) -> command.optional(option(field), text, field.kind()));
        figures.putAll(command.checked("--battery", battery, BatteryKind::read, Map.<Field, Object>of()));
        read.accept(Field.PERIOD, period);
        read.accept(Field.LIFETIME, lifetime);
        read.accept(Field.GUARD_TIME, guardTime);
        read.accept(Field.ACK_BYTES, ackBytes);
        read.accept(Field.PACKET_BYTES, packetBytes);
        Board chosen = board;
        if (chosen == null) {
            return new PowerSupply(radio, tschSlots, figures);
        }
        if (radio != null) {
            throw command.wrongUsage("A board has its own radio, so give either --board or --radio.");
        }
        return PowerSupply.of(chosen, figures);
    }

    /** Names the flags that a battery needs and the network has no value for; empty if there are none. */
    static List<String> missingFor(Network powered) {
        return Stream.of(Field.PERIOD, Field.LIFETIME)
                .filter(field -> field.get(powered) == null)
                .map(PowerOptions::option)
                .toList();
    }

    private static String option(Field field) {
        return "--" + field.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** A slot is timed by a radio's currents, which are either given here or in the network already. */
    void checkSlotOptions(Network powered, Subcommand command) {
        boolean given = tschSlots || guardTime != null || ackBytes != null || packetBytes != null;
        if (given && powered.getProfiles().stream().anyMatch(profile -> profile.getTransmitCurrent() == null)) {
            throw command.wrongUsage(
                    radio == null
                            ? "--tsch-slots, --guard-time, --ack-bytes and --packet-bytes need --radio or --board."
                            : "--radio tsch has fixed costs, which already count the whole slot.");
        }
    }
}
