package org.convergecast.exchange.measured;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** What a column of a table can hold, and the headers that it usually has. */
enum Column {
    FROM("from", "src", "source", "sender", "tx", "transmitter", "child"),
    TO("to", "dst", "dest", "destination", "target", "receiver", "rx", "parent"),
    DELIVERY(
            "delivery",
            "prr",
            "pdr",
            "probability",
            "prob",
            "reliability",
            "success",
            "deliveryratio",
            "deliveryprobability",
            "successratio"),
    LOSS("loss", "per", "plr", "lossrate", "packetloss"),
    ETX("etx"),
    ID("id", "node", "mote", "name", "sensor"),
    X("x", "xlocation", "xpos", "xposition", "posx", "xcoord", "xm"),
    Y("y", "ylocation", "ypos", "yposition", "posy", "ycoord", "ym");

    private static final Pattern UNIT_OR_PUNCTUATION = Pattern.compile("\\(.*\\)|\\[.*]|percent|pct|[^a-z0-9]");

    private final List<String> headers;

    Column(String... headers) {
        this.headers = List.of(headers);
    }

    /** Ignores letter case, punctuation, a unit in brackets and an ending such as the one of "sender_id". */
    boolean isHeadedBy(String cell) {
        String word = UNIT_OR_PUNCTUATION.matcher(cell.toLowerCase(Locale.ROOT)).replaceAll("");
        return headers.stream()
                .anyMatch(header -> word.equals(header) || word.equals(header + "id") || word.equals(header + "node"));
    }
}
