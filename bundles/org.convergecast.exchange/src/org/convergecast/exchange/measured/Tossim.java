package org.convergecast.exchange.measured;

import java.util.HashMap;
import java.util.Map;
import org.apache.commons.math3.special.Erf;
import org.convergecast.model.io.FileException;
import org.convergecast.model.value.Numbers;
import org.eclipse.jdt.annotation.Nullable;

/** TOSSIM's topology: lines of "gain sender receiver dB" and "noise node floor spread". */
final class Tossim {
    private static final double USUAL_FLOOR = -105;

    private Tossim() {}

    static boolean recognises(TextTable table) {
        return !table.hasHeader()
                && table.rows().stream().anyMatch(row -> isA("gain", row) && TextTable.isNumber(row.cell(3)));
    }

    private static boolean isA(String keyword, Row row) {
        return row.cell(0).equalsIgnoreCase(keyword);
    }

    /** TOSSIM's curve for the CC2420, from the signal-to-noise ratio. */
    static double delivery(double gain, @Nullable Double floor) {
        double signalToNoise = gain - (floor == null ? USUAL_FLOOR : floor);
        return StrictMath.pow(1 - Erf.erfc(0.9794 * (signalToNoise - 2.3851) / Math.sqrt(2)) / 2, 46);
    }

    static String describeFloor(@Nullable Double stated) {
        return stated == null
                ? "The noise floor is taken to be " + Numbers.format(USUAL_FLOOR)
                        + " dBm where the file gives none. TOSSIM draws its noise from a trace, "
                        + "usually a harsher one: set the floor with --noise-floor."
                : "The noise floor is " + Numbers.format(stated) + " dBm at every node.";
    }

    static void read(TextTable table, @Nullable Double statedFloor, Survey survey) throws FileException {
        survey.notes().add(table.file(), "read as TOSSIM gains. " + describeFloor(statedFloor));
        Map<String, Double> floors = new HashMap<>();
        for (Row row : table.rows()) {
            if (isA("noise", row) && TextTable.isNumber(row.cell(2))) {
                survey.node(table.place(row), row.cell(1));
                floors.put(row.cell(1), table.number(row, 2).doubleValue());
            }
        }
        for (Row row : table.rows()) {
            int first = isA("gain", row) ? 1 : 0;
            if (isA("noise", row) && TextTable.isNumber(row.cell(2))) {
                continue;
            }
            if (TextTable.isNumber(row.cell(first + 2))) {
                String receiver = row.cell(first + 1);
                survey.addLink(
                        table.place(row),
                        row.cell(first),
                        receiver,
                        delivery(
                                table.number(row, first + 2).doubleValue(),
                                statedFloor == null ? floors.get(receiver) : statedFloor));
            } else {
                survey.notes().skip(table.place(row), "neither a gain nor a noise floor");
            }
        }
    }
}
