package org.convergecast.importing.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.convergecast.model.Field;
import org.convergecast.model.ReliabilityKind;
import org.convergecast.model.wsn.WsnPackage;

/** What a column of a table can hold, and the headers that it usually has. Every field of a node or link has one. */
public final class Column {
    /** The tables in which a column means something. A table of nodes can describe each node's uplink. */
    public enum Scope {
        LINKS,
        NODES,
        BOTH
    }

    private static final Pattern UNIT_OR_PUNCTUATION = Pattern.compile("\\(.*\\)|\\[.*]|percent|pct|[^\\p{L}0-9]");
    private static final Pattern LOSS_IN_DECIBELS = Pattern.compile("loss\\W*(in )?db\\W*$");
    private static final List<String> ID_ENDINGS = List.of("", "id", "node", "mote", "mac", "addr", "address", "name");
    private static final List<Column> ALL = new ArrayList<>();
    private static final Map<Field, Column> OF_FIELDS = new EnumMap<>(Field.class);

    public static final Column FROM =
            add(Scope.LINKS, "from src source sender tx transmitter origin child nodea node1 n1");
    public static final Column TO =
            add(Scope.LINKS, "to dst dest destination target receiver rx parent nodeb node2 n2 neighbor neighbour");
    public static final Column DELIVERY = add(
            Scope.BOTH,
            "delivery prr pdr probability prob reliability success deliveryratio deliveryprobability successratio "
                    + "deliveryrate successrate packetdeliveryratio packetreceptionratio packetreceptionrate");
    public static final Column LOSS = add(Field.LOSS, Scope.BOTH, "loss per plr lossrate packetloss lossratio");
    public static final Column ETX = add(Scope.BOTH, "etx");
    public static final Column SENT = add(
            Scope.BOTH, "sent transmitted attempts txcount numtx txpackets numtxpackets packetssent sentpackets tx");
    public static final Column RECEIVED =
            add(Scope.BOTH, "received delivered recv rcvd rxcount numrx rxpackets packetsreceived receivedpackets rx");
    public static final Column FAILED =
            add(Scope.BOTH, "failed failures lost txfailures numtxfailures packetslost lostpackets");
    public static final Column GAIN = add(Scope.BOTH, "gain gaindb");
    public static final Column PATH_LOSS = add(Scope.BOTH, "pathLoss pathlossdb lossdb attenuation attenuationdb");
    public static final Column RSSI = add(Scope.BOTH, "rssi meanrssi rssimean avgrssi rssiavg rssidbm rss");
    public static final Column SNR = add(Scope.BOTH, "snr meansnr avgsnr snrdb");
    public static final Column DISTANCE = add(Scope.BOTH, "distance dist distancem");
    /** The measure again, for the way back. */
    public static final Column REVERSE = add(Scope.LINKS, "reverse");

    public static final Column TIME = add(Scope.LINKS, "time datetime timestamp date ts epoch");
    /** Beside a time of day. A date by itself is the {@link #TIME}. */
    public static final Column DATE = add(Scope.LINKS, "date day");

    public static final Column CHANNEL = add(Scope.LINKS, "channel");
    public static final Column DIRECTION = add(Scope.LINKS, "directed type");
    public static final Column UPLINK = add(Scope.LINKS, "uplink");
    public static final Column KIND = add(Scope.BOTH, "kind");
    public static final Column BASIS = add(Scope.BOTH, "basis");
    public static final Column ID = add(Field.NAME, Scope.NODES, "id node mote sensor name mac");
    public static final Column X = add(Field.X, Scope.NODES, "x xlocation xpos xposition posx xcoord xm east easting");
    public static final Column Y = add(Field.Y, Scope.NODES, "y ylocation ypos yposition posy ycoord ym");
    public static final Column Z = add(Scope.NODES, "z zlocation zpos zposition posz zcoord zm");
    public static final Column NORTHING = add(Scope.NODES, "northing north");
    public static final Column LATITUDE = add(Scope.NODES, "lat latitude latdeg gpslat");
    public static final Column LONGITUDE = add(Scope.NODES, "lon longitude lng long londeg gpslon");
    public static final Column NORTH_SOUTH = add(Scope.NODES, "ns latref latdir lathemisphere latituderef");
    public static final Column EAST_WEST = add(Scope.NODES, "ew lonref londir lonhemisphere longituderef");
    public static final Column PARENT = add(Scope.NODES, "parent");
    public static final Column BACKUP = add(Scope.NODES, "backup");
    public static final Column ROLE = add(Scope.NODES, "role");
    public static final Column ENERGY = add(Field.ENERGY, Scope.NODES, "energy budget energybudget");
    public static final Column OBJECTIVE = add(Scope.NODES, "objective");
    public static final Column BUDGETING = add(Scope.NODES, "budgeting");
    public static final Column RECEPTION_BUDGET = add(Scope.NODES, "receptionBudget");

    /** What can say how good a link is. Of several that have headers, the earliest here is read. */
    static final List<Column> MEASURES = List.of(DELIVERY, LOSS, ETX, SENT, GAIN, DISTANCE, PATH_LOSS, RSSI, SNR);

    static {
        Field.of(WsnPackage.Literals.NODE).forEach(field -> add(field, Scope.NODES, field.key()));
        // A link's weight is "linkWeight", since a node's has the plain name.
        Stream.concat(Field.of(WsnPackage.Literals.LINK).stream(), ReliabilityKind.allFields().stream())
                .forEach(field -> add(field, Scope.BOTH, isKnown(field.key()) ? ofLink(field.key()) : field.key()));
    }

    private final String name;
    private final Scope scope;
    private final List<String> headers;

    private Column(Scope scope, String headers) {
        this.scope = scope;
        this.headers = List.of(headers.toLowerCase(Locale.ROOT).split(" "));
        name = headers.split(" ")[0];
    }

    private static Column add(Scope scope, String headers) {
        Column column = new Column(scope, headers);
        ALL.add(column);
        return column;
    }

    private static Column add(Field field, Scope scope, String headers) {
        return OF_FIELDS.computeIfAbsent(field, key -> add(scope, headers));
    }

    private static String ofLink(String key) {
        return "link" + Character.toUpperCase(key.charAt(0)) + key.substring(1);
    }

    /** The column that holds a field of a node or of a link. */
    public static Column of(Field field) {
        return OF_FIELDS.get(field);
    }

    public static List<Column> all() {
        return Collections.unmodifiableList(ALL);
    }

    /** A header without its letter case, punctuation and unit. Only its unit tells a loss in dB from a chance. */
    public static String word(String cell) {
        String text = LOSS_IN_DECIBELS.matcher(cell.toLowerCase(Locale.ROOT)).replaceFirst("lossdb");
        return UNIT_OR_PUNCTUATION.matcher(text).replaceAll("");
    }

    public static boolean isKnown(String cell) {
        return ALL.stream().anyMatch(column -> column.isHeadedBy(cell));
    }

    /** Where a header has each column that a table of links, or of nodes, can have. No cell serves twice. */
    public static Map<Column, Integer> find(Row header, Scope table) {
        List<String> words = header.cells().stream().map(Column::word).toList();
        Map<Column, Integer> found = new HashMap<>();
        for (Column column : ALL) {
            IntStream.range(0, words.size())
                    .filter(i -> column.scope == table || column.scope == Scope.BOTH)
                    .filter(i -> column.rank(words.get(i)) >= 0 && !found.containsValue(i))
                    .boxed()
                    .min(Comparator.comparingInt(i -> column.rank(words.get(i))))
                    .ifPresent(i -> found.put(column, i));
        }
        return found;
    }

    public boolean isChance() {
        return this == DELIVERY || this == LOSS;
    }

    /** What a receiver reports, which gives a delivery only where the user asks for a model. */
    public boolean isSignal() {
        return this == RSSI || this == SNR;
    }

    public boolean isInDecibels() {
        return isSignal() || this == GAIN || this == PATH_LOSS;
    }

    public boolean isHeadedBy(String cell) {
        return rank(word(cell)) >= 0;
    }

    /** The more usual header has the lower rank. A column of ids may have an ending, as "sender_id" has. */
    private int rank(String word) {
        List<String> endings = List.of(FROM, TO, ID, PARENT).contains(this) ? ID_ENDINGS : List.of("");
        for (int i = 0; i < headers.size(); i++) {
            String header = headers.get(i);
            if (word.startsWith(header) && endings.contains(word.substring(header.length()))) {
                return i * endings.size() + endings.indexOf(word.substring(header.length()));
            }
        }
        return -1;
    }

    @Override
    public String toString() {
        return name;
    }
}
