package org.convergecast.model;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.convergecast.model.value.BadValueException;
import org.convergecast.model.value.Numbers;

/**
 * Starting figures for real cells. The charges and the losses are typical of their makers' claims. The shelf lives are
 * our estimates, as are the usable shares: the voltage falls below what a mote needs before a cell is empty.
 */
public enum BatteryKind {
    ALKALINE_AA("Two alkaline AA cells", "2850", "3", "0.75", "0.03", "10"),
    LITHIUM_AA("Two lithium AA cells", "3000", "3", "0.9", "0.007", "20"),
    CR2032("A CR2032 coin cell", "225", "3", "0.7", "0.015", "10"),
    LI_SOCL2_AA("A Li-SOCl2 AA cell", "2600", "3.6", "0.8", "0.01", "10");

    private final String title;
    private final Map<Field, Object> figures = new EnumMap<>(Field.class);

    BatteryKind(String title, String charge, String voltage, String usable, String selfDischarge, String shelfLife) {
        this.title = title;
        Map.of(
                        Field.BATTERY, charge,
                        Field.VOLTAGE, voltage,
                        Field.USABLE, usable,
                        Field.SELF_DISCHARGE, selfDischarge,
                        Field.SHELF_LIFE, shelfLife)
                .forEach((field, text) -> figures.put(field, field.parse(text)));
    }

    /**
     * The figures of a profile for a cell's name or label, or the charge alone for a number of mAh. Throws
     * {@link BadValueException} for any other text.
     */
    public static Map<Field, Object> read(String text) {
        String typed = Numbers.trim(text);
        Optional<BatteryKind> named = Stream.of(values())
                .filter(cell -> typed.equalsIgnoreCase(cell.toString()) || typed.equals(cell.label()))
                .findFirst();
        if (named.isPresent()) {
            return named.get().figures();
        }
        if (!typed.isEmpty() && Character.isLetter(typed.charAt(0))) {
            throw new BadValueException(
                    "must be a number of mAh or one of " + List.of(values()) + ", not \"" + typed + "\"");
        }
        return Map.of(Field.BATTERY, Field.BATTERY.kind().read(typed));
    }

    /** The cells that have a profile's charge, voltage and self-discharge. Our estimates may have been edited. */
    public static Optional<BatteryKind> of(FieldValues profile) {
        return Stream.of(values())
                .filter(kind -> Stream.of(Field.BATTERY, Field.VOLTAGE, Field.SELF_DISCHARGE)
                        .allMatch(field -> profile.get(field) instanceof Number figure
                                && figure.doubleValue() == ((Number) kind.figures.get(field)).doubleValue()))
                .findFirst();
    }

    /** How many cells one node takes. */
    public int cells() {
        return this == ALKALINE_AA || this == LITHIUM_AA ? 2 : 1;
    }

    /** One cell, as a catalogue lists it. The voltage matters, since a 3.6 V cell fits a holder for 1.5 V. */
    public String orderName() {
        return switch (this) {
            case ALKALINE_AA -> "AA alkaline cell, 1.5 V (LR6)";
            case LITHIUM_AA -> "AA lithium cell, 1.5 V (FR6)";
            case CR2032 -> "CR2032 lithium coin cell, 3 V";
            case LI_SOCL2_AA -> "AA lithium thionyl chloride cell, 3.6 V (ER14505)";
        };
    }

    public Map<Field, Object> figures() {
        return Map.copyOf(figures);
    }

    /** For a list to choose from. */
    public String label() {
        FieldValues values = figures::get;
        return "%s: %s mAh, %.0f%% usable"
                .formatted(title, Numbers.format(values.decimal(Field.BATTERY)), 100 * values.number(Field.USABLE));
    }

    /** As it is typed. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
