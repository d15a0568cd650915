package org.convergecast.presentation.sheet;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Finds the column that a pasted heading names: by its label, its key in files, or an earlier release's label. */
final class Headings {
    /** Those that were a key as well, such as "Loss", need no entry. */
    private static final Map<String, String> FORMER = Map.ofEntries(
            Map.entry("transmit cost", "Energy to send"),
            Map.entry("receive cost", "Energy to receive"),
            Map.entry("sense cost", "Energy to sense"),
            Map.entry("idle cost", "Energy to wait"),
            Map.entry("repeat loss", "Loss after a loss"),
            Map.entry("max transmissions", "Limit on tries"),
            Map.entry("target reliability", "Enough delivery"),
            Map.entry("link weight", "Importance of link"),
            Map.entry("acknowledged", "Share acknowledged"),
            Map.entry("hears to (dbm)", "Sensitivity (dBm)"),
            Map.entry("max children", "Most children"),
            Map.entry("reception budget", "Can afford to hear"),
            Map.entry("link basis", "Link is"),
            Map.entry("years, expected", "Battery lasts (years)"));

    private Headings() {}

    static Optional<NodeColumn> column(String heading) {
        String label = FORMER.getOrDefault(heading.toLowerCase(Locale.ROOT), heading);
        return NodeColumn.ALL.stream()
                .filter(column ->
                        column.label().equalsIgnoreCase(label) || column.key().equalsIgnoreCase(label))
                .findFirst();
    }
}
