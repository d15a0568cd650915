package org.convergecast.model;

import static org.convergecast.model.wsn.WsnPackage.Literals;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.convergecast.model.value.BadValueException;
import org.convergecast.model.value.Numbers;
import org.convergecast.model.value.ValueKind;
import org.convergecast.model.wsn.Node;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A value that a planner types or chooses. Validation, the property pages, the table of nodes and the JSON and CSV
 * formats all work from this list, and files use the name of the attribute.
 */
public enum Field {
    SITE_NAME(Literals.NETWORK__SITE_NAME, "Site's name", ValueKind.TEXT, "the file's"),
    DESCRIPTION(Literals.NETWORK__DESCRIPTION, "Description", ValueKind.TEXT),
    SCALE(Literals.NETWORK__SCALE, "Pixels per metre", ValueKind.SCALE),
    PERIOD(Literals.NETWORK__PERIOD, "Period (s)", ValueKind.POSITIVE_COST),
    LIFETIME(Literals.NETWORK__LIFETIME, "Lifetime (years)", ValueKind.POSITIVE_COST),
    WANTED_SHARE(Literals.NETWORK__WANTED_SHARE, "Wanted share", ValueKind.PROBABILITY, "99%"),
    CURRENCY(Literals.NETWORK__CURRENCY, "Currency", ValueKind.TEXT),
    BUDGETING(Literals.NETWORK__BUDGETING, "Plan energy for", ValueKind.CHOICE),
    MAX_HOPS(Literals.NETWORK__MAX_HOPS, "Most hops", ValueKind.COUNT, "any number"),
    MAX_BRANCH(Literals.NETWORK__MAX_BRANCH, "Most in a branch", ValueKind.COUNT, "any size"),
    ORIGIN_LATITUDE(Literals.NETWORK__ORIGIN_LATITUDE, "Origin latitude", ValueKind.LATITUDE),
    ORIGIN_LONGITUDE(Literals.NETWORK__ORIGIN_LONGITUDE, "Origin longitude", ValueKind.LONGITUDE),

    PROFILE_NAME(Literals.PROFILE__NAME, "Name", ValueKind.NAME),
    BATTERY(Literals.PROFILE__BATTERY, "Battery (mAh)", ValueKind.POSITIVE_COST),
    USABLE(Literals.PROFILE__USABLE, "Usable share", ValueKind.PROBABILITY),
    SELF_DISCHARGE(Literals.PROFILE__SELF_DISCHARGE, "Share lost a year", ValueKind.PROBABILITY),
    SHELF_LIFE(Literals.PROFILE__SHELF_LIFE, "Shelf life (years)", ValueKind.POSITIVE_COST, "not known"),
    SLEEP_CURRENT(Literals.PROFILE__SLEEP_CURRENT, "Asleep (mA)", ValueKind.COST),
    LISTENING(Literals.PROFILE__LISTENING, "Idle listening", ValueKind.PROBABILITY),
    TRANSMIT_CURRENT(Literals.PROFILE__TRANSMIT_CURRENT, "Transmitting (mA)", ValueKind.POSITIVE_COST),
    RECEIVE_CURRENT(Literals.PROFILE__RECEIVE_CURRENT, "Receiving (mA)", ValueKind.COST),
    VOLTAGE(Literals.PROFILE__VOLTAGE, "Voltage (V)", ValueKind.POSITIVE_COST),
    PACKET_BYTES(Literals.PROFILE__PACKET_BYTES, "Packet (bytes)", ValueKind.PACKETS),
    BIT_RATE(Literals.PROFILE__BIT_RATE, "Bit rate (kbit/s)", ValueKind.POSITIVE_COST),
    SLOT_LENGTH(Literals.PROFILE__SLOT_LENGTH, "Time slot (ms)", ValueKind.POSITIVE_COST, "no slots"),
    GUARD_TIME(Literals.PROFILE__GUARD_TIME, "Guard time (ms)", ValueKind.COST),
    ACK_BYTES(Literals.PROFILE__ACK_BYTES, "Acknowledgement (bytes)", ValueKind.CAP),
    EARLY_LISTENING(Literals.PROFILE__EARLY_LISTENING, "Listens early", ValueKind.CHOICE),
    WAKE_UP(Literals.PROFILE__WAKE_UP, "Waking (\u00b5J a slot)", ValueKind.COST),
    ORIGIN(Literals.PROFILE__ORIGIN, "Source of figures", ValueKind.TEXT),
    NAME(Literals.NODE__NAME, "Name", ValueKind.NAME),
    ENERGY(Literals.ENERGY_SETTINGS__ENERGY, "Energy budget", ValueKind.BUDGET),
    TRANSMIT(Literals.ENERGY_SETTINGS__TRANSMIT, "Energy to send", ValueKind.POSITIVE_COST),
    RECEIVE(Literals.ENERGY_SETTINGS__RECEIVE, "Energy to receive", ValueKind.COST),
    SENSE(Literals.ENERGY_SETTINGS__SENSE, "Energy to sense", ValueKind.COST),
    IDLE(Literals.NODE__IDLE, "Energy to wait", ValueKind.COST, Topic.ENERGY),
    AVAILABILITY(Literals.NODE__AVAILABILITY, "Availability", ValueKind.PROBABILITY, Topic.ENERGY),
    WEIGHT(Literals.READING__WEIGHT, "Worth of a reading", ValueKind.WEIGHT),
    VARIANCE(Literals.READING__VARIANCE, "Reading's variance", ValueKind.VARIANCE),
    X(Literals.NODE__X, "x (m)", ValueKind.COORDINATE),
    Y(Literals.NODE__Y, "y (m)", ValueKind.COORDINATE),
    LOSS(Literals.LOSS_MODEL__LOSS, "Loss of one try", ValueKind.PROBABILITY),
    REPEAT_LOSS(Literals.BURST__REPEAT_LOSS, "Loss after a loss", ValueKind.PROBABILITY),
    NEEDED(Literals.ERASURE__NEEDED, "Packets needed", ValueKind.PACKETS),
    VALUES(Literals.TABLE__VALUES, "Delivery by tries", ValueKind.RISING_PROBABILITIES),
    LOSSES(Literals.VARYING__LOSSES, "Losses over time", ValueKind.PROBABILITIES),
    MAX_TRANSMISSIONS(Literals.LINK__MAX_TRANSMISSIONS, "Limit on tries", ValueKind.CAP),
    TARGET_RELIABILITY(Literals.LINK__TARGET_RELIABILITY, "Enough delivery", ValueKind.PROBABILITY),
    LINK_WEIGHT(Literals.LINK__WEIGHT, "Importance of link", ValueKind.WEIGHT),
    ACK(Literals.LINK__ACK, "Share acknowledged", ValueKind.PROBABILITY),
    EVENT_NAME(Literals.SENSED_EVENT__NAME, "Name", ValueKind.NAME),
    EVENT_WEIGHT(Literals.SENSED_EVENT__WEIGHT, "Importance", ValueKind.WEIGHT),
    STEPS(Literals.SCENARIO__STEPS, "Steps", ValueKind.STEPS),
    SEED(Literals.SCENARIO__SEED, "Seed", ValueKind.CAP),
    GAMMA(Literals.SCENARIO__GAMMA, "Gamma", ValueKind.FACTOR),
    NOISE(Literals.SCENARIO__NOISE, "Motion noise Q", ValueKind.WEIGHT, "to suit the motion"),
    START_VARIANCE(Literals.SCENARIO__START_VARIANCE, "Start variance", ValueKind.VARIANCE),
    RANGE(Literals.SENSING__RANGE, "Range (m)", ValueKind.LENGTH, "any distance"),
    NEAR_VARIANCE(Literals.SENSING__NEAR_VARIANCE, "Variance at 0 m", ValueKind.VARIANCE),
    VARIANCE_GROWTH(Literals.SENSING__VARIANCE_GROWTH, "Variance growth", ValueKind.WEIGHT),
    CHARGE(Literals.SENSING__CHARGE, "Battery for the run", ValueKind.BUDGET),
    LAYOUT_X(Literals.NODE__LAYOUT_X, "Layout x", ValueKind.COORDINATE, Topic.LAYOUT),
    LAYOUT_Y(Literals.NODE__LAYOUT_Y, "Layout y", ValueKind.COORDINATE, Topic.LAYOUT),
    WAYPOINT_X(Literals.WAYPOINT__X, "x (m)", ValueKind.COORDINATE),
    WAYPOINT_Y(Literals.WAYPOINT__Y, "y (m)", ValueKind.COORDINATE),
    PICTURE(Literals.FLOOR_PLAN__PICTURE, "Picture", ValueKind.FILE_NAME),
    RESOLUTION(Literals.FLOOR_PLAN__RESOLUTION, "Metres per pixel", ValueKind.SCALE),
    LEFT(Literals.FLOOR_PLAN__LEFT, "Left edge (m)", ValueKind.COORDINATE),
    TOP(Literals.FLOOR_PLAN__TOP, "Top edge (m)", ValueKind.COORDINATE),
    TRANSMIT_POWER(Literals.NODE__TRANSMIT_POWER, "Sends at (dBm)", ValueKind.TRANSMIT_POWER, Topic.SIGNAL),
    SENSITIVITY(Literals.NODE__SENSITIVITY, "Sensitivity (dBm)", ValueKind.POWER_LEVEL, Topic.SIGNAL),
    MAX_CHILDREN(Literals.NODE__MAX_CHILDREN, "Most children", ValueKind.CAP, Topic.PRODUCT, "any number"),
    PRICE(Literals.NODE__PRICE, "Price", ValueKind.COST, Topic.PRODUCT),
    LOSS_AT_ONE_METRE(Literals.PROPAGATION__LOSS_AT_ONE_METRE, "Loss at 1 m (dB)", ValueKind.DECIBELS),
    EXPONENT(Literals.PROPAGATION__EXPONENT, "Fading with distance", ValueKind.EXPONENT),
    SHADOWING(Literals.PROPAGATION__SHADOWING, "Uncertainty (dB)", ValueKind.DEVIATION),
    BEST_DELIVERY(Literals.PROPAGATION__BEST_DELIVERY, "Best delivery", ValueKind.PROBABILITY),
    MATERIAL_NAME(Literals.MATERIAL__NAME, "Name", ValueKind.NAME),
    WALL_LOSS(Literals.MATERIAL__LOSS, "dB for each wall", ValueKind.DECIBELS),
    LOSS_PER_METRE(Literals.MATERIAL__LOSS_PER_METRE, "dB for each metre", ValueKind.DECIBELS),
    MOTE_NUMBER(Literals.NODE__MOTE_NUMBER, "Mote number", ValueKind.MOTE_NUMBER, "automatic"),
    ADDRESS(Literals.NODE__ADDRESS, "Address (EUI-64)", ValueKind.ADDRESS),
    BACKUP_TRANSMISSIONS(Literals.NODE__BACKUP_TRANSMISSIONS, "Tries to backup", ValueKind.CAP);

    /** What a field is about, which decides its property tab. */
    public enum Topic {
        GENERAL,
        /** A value of a node that its profile can supply. */
        ENERGY,
        /** How far a node's radio reaches, which its profile can supply too. */
        SIGNAL,
        /** What a node can do for others and what it costs, which its profile can supply too. */
        PRODUCT,
        /** A profile's radio or battery. */
        POWER,
        TRACKING,
        /** Only ever dragged, so it has no tab and no column. */
        LAYOUT;

        private static Topic usualFor(EAttribute attribute, ValueKind kind) {
            EClass owner = attribute.getEContainingClass();
            if (owner == Literals.PROFILE && kind != ValueKind.NAME) {
                return POWER;
            }
            return owner == Literals.ENERGY_SETTINGS ? ENERGY : owner == Literals.SENSING ? TRACKING : GENERAL;
        }
    }

    private static final Map<EClass, List<Field>> BY_CLASS = new ConcurrentHashMap<>();

    private final EAttribute attribute;

    /** Released feature numbers keep the common superclass from growing, so a profile may have a namesake instead. */
    private final EAttribute inProfile;

    private final String label;
    private final ValueKind kind;
    private final Topic topic;
    private final String whenEmpty;
    private final boolean isList;

    Field(EAttribute attribute, String label, ValueKind kind) {
        this(attribute, label, kind, "none");
    }

    Field(EAttribute attribute, String label, ValueKind kind, String whenEmpty) {
        this(attribute, label, kind, Topic.usualFor(attribute, kind), whenEmpty);
    }

    Field(EAttribute attribute, String label, ValueKind kind, Topic topic) {
        this(attribute, label, kind, topic, "none");
    }

    Field(EAttribute attribute, String label, ValueKind kind, Topic topic, String whenEmpty) {
        this.topic = topic;
        this.whenEmpty = whenEmpty;
        this.attribute = attribute;
        inProfile = topic == Topic.ENERGY || topic == Topic.SIGNAL || topic == Topic.PRODUCT
                ? (EAttribute) Literals.PROFILE.getEStructuralFeature(attribute.getName())
                : attribute;
        this.label = label;
        isList = attribute.isMany();
        this.kind = kind;
    }

    /** The fields that objects of a class have. */
    public static List<Field> of(EClass type) {
        return BY_CLASS.computeIfAbsent(
                type,
                key -> Stream.of(values())
                        .filter(field ->
                                field.attributeOf(key).getEContainingClass().isSuperTypeOf(key))
                        .toList());
    }

    /** The fields of a class on some topics. */
    public static List<Field> of(EClass type, Set<Topic> topics) {
        return of(type).stream().filter(field -> topics.contains(field.topic)).toList();
    }

    /** As declared. To read or set a value of a node or a profile, take {@link #attributeOf}. */
    public EAttribute attribute() {
        return attribute;
    }

    public EAttribute attributeOf(EClass type) {
        return type == Literals.PROFILE ? inProfile : attribute;
    }

    /** What files and messages call the field. */
    public String key() {
        return attribute.getName();
    }

    public String label() {
        return label;
    }

    public ValueKind kind() {
        return kind;
    }

    public Topic topic() {
        return topic;
    }

    /** What it means to leave the field empty, in a word or three. */
    public String whenEmpty() {
        return isOptional() ? whenEmpty : "";
    }

    /** The values of a {@link ValueKind#CHOICE}; empty for any other kind. */
    public List<Object> choices() {
        return kind == ValueKind.CHOICE ? choicesOf(attribute) : List.of();
    }

    /** The values of an attribute that is an enumeration or a flag. */
    public static List<Object> choicesOf(EAttribute attribute) {
        return attribute.getEAttributeType() instanceof EEnum values
                ? values.getELiterals().stream()
                        .<Object>map(EEnumLiteral::getInstance)
                        .toList()
                : List.of(false, true);
    }

    /** Reads a value, in range or not, and throws {@link BadValueException} if the text is none. */
    public Object parse(String text) {
        return kind == ValueKind.CHOICE ? oneOf(choices(), text) : kind.parse(text);
    }

    /** The choice that a text names, in capitals or not; throws {@link BadValueException} if it names none. */
    public static <@NonNull T> T oneOf(List<T> choices, String text) {
        return choices.stream()
                .filter(choice -> choice.toString().equalsIgnoreCase(Numbers.trim(text)))
                .findFirst()
                .orElseThrow(() -> new BadValueException("must be one of " + choices + ", not \"" + text + "\""));
    }

    /** Whether its value is a list of chances. */
    public boolean isList() {
        return isList;
    }

    /** Whether the field may be left empty. */
    public boolean isOptional() {
        return kind != ValueKind.NAME && !attribute.isMany() && attribute.getDefaultValue() == null;
    }

    /** The object's own value, or null if it has none. */
    public @Nullable Object get(EObject owner) {
        return owner.eGet(attributeOf(owner.eClass()));
    }

    /** A weight and a variance displace one another, and a position that is set is no longer assumed. */
    public void set(EObject owner, @Nullable Object value) {
        owner.eSet(attributeOf(owner.eClass()), value);
        if (value != null && (this == WEIGHT || this == VARIANCE)) {
            owner.eUnset((this == WEIGHT ? VARIANCE : WEIGHT).attribute);
        }
        if (this == X || this == Y) {
            ((Node) owner).setPositionAssumed(false);
        }
    }

    /** What is wrong with the object's value, to follow the name of the field, or null. */
    public @Nullable String fault(EObject owner) {
        Object value = get(owner);
        return value == null ? null : kind.fault(value);
    }

    /** Reads typed text: null for an optional field left empty, and {@link BadValueException} for a bad value. */
    public @Nullable Object read(String text) {
        return isOptional() && Numbers.trim(text).isEmpty()
                ? null
                : kind == ValueKind.CHOICE ? parse(text) : kind.read(text);
    }
}
