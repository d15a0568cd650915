package org.convergecast.model;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A mote that runs the exported firmware: its radio, and its TSCH slots as its port of Contiki-NG 5.0 has them. The
 * figures are copied into a profile, where the planner can edit them.
 */
public enum Board {
    Z1("Z1", Radio.CC2420, Map.of(Field.SLOT_LENGTH, "15")),
    CC2538(
            "CC2538",
            Radio.CC2538,
            Map.of(
                    Field.TRANSMIT_CURRENT,
                    "28",
                    Field.TRANSMIT_POWER,
                    "3",
                    Field.ORIGIN,
                    "CC2538. The chip alone, from TI's list of features. Contiki-NG sends at 3 dBm, "
                            + "for which the current is our estimate. Add your board's sleep current.")),
    CC2650("CC2650", Radio.CC2650, Map.of(Field.GUARD_TIME, "1.8", Field.EARLY_LISTENING, "true")),
    CC2652R(
            "CC2652R",
            Radio.CC2652R,
            Map.of(
                    Field.GUARD_TIME, "3",
                    Field.EARLY_LISTENING, "true",
                    Field.TRANSMIT_CURRENT, "9.6",
                    Field.TRANSMIT_POWER, "5",
                    Field.ORIGIN,
                            "CC2652R. The chip alone, from TI's datasheet SWRS207. Contiki-NG sends at 5 dBm, "
                                    + "for which the current is our estimate. Add your board's sleep current.")),
    NRF52840(
            "nRF52840",
            Radio.NRF52840,
            Map.of(
                    Field.EARLY_LISTENING, "true",
                    Field.TRANSMIT_CURRENT, "10.8",
                    Field.RECEIVE_CURRENT, "10.1",
                    Field.SLEEP_CURRENT, "0.00305",
                    Field.WAKE_UP, "33",
                    Field.ORIGIN,
                            "nRF52840. At 0 dBm without DC/DC, which Contiki-NG leaves off, from Nordic's "
                                    + "specification. Sleep and waking are from its measurements of Thread."));

    private final String title;
    private final Radio radio;

    /** Where it differs from its radio in a standard slot. */
    private final Map<Field, String> figures;

    Board(String title, Radio radio, Map<Field, String> figures) {
        this.title = title;
        this.radio = radio;
        this.figures = figures;
    }

    /** The board whose radio draws a profile's currents. Its other figures may have been edited since. */
    public static Optional<Board> of(FieldValues profile) {
        return Stream.of(values())
                .filter(board -> board.draws(profile, Field.TRANSMIT_CURRENT))
                .filter(board -> board.draws(profile, Field.RECEIVE_CURRENT))
                .findFirst();
    }

    private boolean draws(FieldValues profile, Field current) {
        return profile.has(current)
                && profile.number(current) == Double.parseDouble(figures.getOrDefault(current, radio.figure(current)));
    }

    /** As much as is known of what to order: only the Z1 is one maker's board, and the others are chips. */
    public String orderName() {
        return switch (this) {
            case Z1 -> "Zolertia Z1";
            case NRF52840 -> "Nordic " + title + " board";
            default -> "Texas Instruments " + title + " board";
        };
    }

    public Radio radio() {
        return radio;
    }

    /** What it sets in a profile, after its radio and a standard slot. */
    Map<Field, Object> figures() {
        Map<Field, Object> values = new EnumMap<>(Field.class);
        figures.forEach((field, text) -> values.put(field, field.parse(text)));
        return values;
    }

    /** For a list to choose from: the name, what it draws, and its slots. */
    public String label() {
        return "%s: sends at %s mA, receives at %s mA, slots of %s ms"
                .formatted(
                        title,
                        figures.getOrDefault(Field.TRANSMIT_CURRENT, radio.figure(Field.TRANSMIT_CURRENT)),
                        figures.getOrDefault(Field.RECEIVE_CURRENT, radio.figure(Field.RECEIVE_CURRENT)),
                        figures.getOrDefault(Field.SLOT_LENGTH, RadioTime.STANDARD_SLOT.toString()));
    }
}
