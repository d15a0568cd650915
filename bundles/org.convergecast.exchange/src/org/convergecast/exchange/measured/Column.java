package org.convergecast.exchange.measured;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.convergecast.model.Field;

/** What a column of a table can hold, and the headers that it usually has. */
enum Column {
    FROM("from", "src", "source", "sender", "tx", "transmitter", "origin", "child"),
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
    GAIN("gain", "gaindb"),
    DISTANCE("distance", "dist", "distancem"),
    CHANNEL("channel"),
    UPLINK("uplink"),
    KIND("kind"),
    REPEAT_LOSS(Field.REPEAT_LOSS),
    NEEDED(Field.NEEDED),
    VALUES(Field.VALUES),
    MAX_TRANSMISSIONS(Field.MAX_TRANSMISSIONS),
    TARGET_RELIABILITY(Field.TARGET_RELIABILITY),
    LINK_WEIGHT("linkweight"),
    ID("id", "node", "mote", "sensor", "name"),
    PARENT("parent"),
    ROLE("role"),
    ENERGY("energy", "budget", "energybudget"),
    TRANSMIT(Field.TRANSMIT),
    RECEIVE(Field.RECEIVE),
    SENSE(Field.SENSE),
    WEIGHT(Field.WEIGHT),
    VARIANCE(Field.VARIANCE),
    X("x", "xlocation", "xpos", "xposition", "posx", "xcoord", "xm"),
    Y("y", "ylocation", "ypos", "yposition", "posy", "ycoord", "ym"),
    Z("z", "zlocation", "zpos", "zposition", "posz", "zcoord", "zm"),
    OBJECTIVE("objective"),
    RECEPTION_BUDGET("receptionbudget");

    private static final Pattern UNIT_OR_PUNCTUATION = Pattern.compile("\\(.*\\)|\\[.*]|percent|pct|[^a-z0-9]");

    private final List<String> headers;

    Column(String... headers) {
        this.headers = List.of(headers);
    }

    Column(Field field) {
        this(field.key().toLowerCase(Locale.ROOT));
    }

    /** The column that holds a field of a node or of a link. */
    static Column of(Field field) {
        return valueOf(field.name());
    }

    boolean isHeadedBy(String cell) {
        return rank(cell) >= 0;
    }

    /** Ignores letter case, punctuation, a unit in brackets and an ending such as the one of "sender_id". */
    int rank(String cell) {
        String word = UNIT_OR_PUNCTUATION.matcher(cell.toLowerCase(Locale.ROOT)).replaceAll("");
        return IntStream.range(0, headers.size())
                .filter(i -> Stream.of("", "id", "node").anyMatch(ending -> word.equals(headers.get(i) + ending)))
                .findFirst()
                .orElse(-1);
    }

    static boolean isKnown(String cell) {
        return Stream.of(values()).anyMatch(column -> column.isHeadedBy(cell));
    }
}
