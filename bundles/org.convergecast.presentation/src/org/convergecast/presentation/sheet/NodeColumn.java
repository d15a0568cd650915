package org.convergecast.presentation.sheet;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.convergecast.model.Field;
import org.convergecast.model.Networks;
import org.convergecast.model.ReliabilityKind;
import org.convergecast.model.Settings;
import org.convergecast.model.Tree;
import org.convergecast.model.value.BadValueException;
import org.convergecast.model.value.Budget;
import org.convergecast.model.value.ValueKind;
import org.convergecast.model.wsn.Link;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.Role;
import org.convergecast.model.wsn.WsnPackage;
import org.convergecast.planning.NodeResult;
import org.convergecast.presentation.study.PlanTable;
import org.convergecast.presentation.text.Figures;
import org.convergecast.presentation.text.NameOrder;
import org.convergecast.presentation.text.PlanColumn;
import org.convergecast.presentation.text.Provenance;
import org.convergecast.presentation.text.Terms;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A column of the table of nodes.
 *
 * @param key what files call it; a pasted table may have either as its heading
 * @param value of a node, given its row of the plan if it has one
 * @param setter null for a result
 * @param field null unless it shows one
 */
public record NodeColumn(
        String label,
        String key,
        Value value,
        @Nullable Setter setter,
        @Nullable Field field) {

    private NodeColumn(String label, String key, Value value, @Nullable Setter setter) {
        this(label, key, value, setter, null);
    }

    /** What a cell holds. */
    @FunctionalInterface
    public interface Value {
        @Nullable
        Object of(Node node, @Nullable NodeResult row);
    }

    /** Changes a node, or throws {@link BadValueException} with the words that follow the column's label. */
    @FunctionalInterface
    public interface Setter {
        void set(Node node, String text, Map<String, Node> byName);
    }

    public static final NodeColumn NAME =
            new NodeColumn("Name", "id", (node, row) -> node.getName(), NodeColumn::rename);
    public static final NodeColumn PARENT = new NodeColumn(
            "Parent",
            "parent",
            (node, row) ->
                    node.getUplink() == null ? null : node.getUplink().getTo().getName(),
            NodeColumn::attach);

    public static final NodeColumn KIND = new NodeColumn(
            "Link kind",
            "kind",
            (node, row) -> node.getUplink() == null
                    ? null
                    : Terms.of(ReliabilityKind.of(node.getUplink().getReliability())),
            (node, text, byName) -> setKind(node, text));

    private static final NodeColumn PREDICTION = new NodeColumn(
            "Prediction", "prediction", (node, row) -> row == null ? null : Provenance.reasons(row.node()), null);

    /** What a planner looks at most comes first. Every other field of a node or its uplink follows. */
    public static final List<NodeColumn> ALL = withOtherFields(
            NAME,
            new NodeColumn(
                    "Role",
                    "role",
                    (node, row) -> Terms.of(node.getRole()),
                    (node, text, byName) -> Networks.setRole(node, Terms.read(Role.VALUES, Terms::of, text))),
            PARENT,
            new NodeColumn("Status", PlanColumn.STATUS.key(), (node, row) -> row == null ? null : status(row), null),
            result("Readings that arrive", PlanColumn.DELIVERY),
            result("Battery lasts (years)", PlanColumn.EXPECTED_LIFETIME),
            result("Most tries", PlanColumn.TRANSMISSIONS),
            result("Can afford to hear", PlanColumn.RECEPTION_BUDGET),
            result("Hears", PlanColumn.RECEPTIONS),
            ofNode(Field.ENERGY),
            result("Energy used", PlanColumn.ENERGY_USED),
            new NodeColumn(
                    "Link is",
                    "basis",
                    (node, row) -> node.getUplink() == null ? null : Provenance.of(node.getUplink()),
                    null),
            KIND,
            ofUplink(Field.LOSS, Link::getReliability),
            ofNode(Field.X),
            ofNode(Field.Y),
            ofNode(Field.PRICE),
            PREDICTION,
            ofUplink(Field.MAX_TRANSMISSIONS, link -> link),
            ofNode(Field.MAX_CHILDREN),
            ofNode(Field.TRANSMIT_POWER),
            ofNode(Field.SENSITIVITY),
            new NodeColumn(
                    "Backup",
                    "backup",
                    (node, row) ->
                            node.getBackup() == null ? null : node.getBackup().getName(),
                    null),
            ofNode(Field.BACKUP_TRANSMISSIONS),
            ofNode(Field.MOTE_NUMBER),
            ofNode(Field.ADDRESS));

    private static String status(NodeResult row) {
        return row.node().isOptional() ? Terms.POSSIBLE_SITE : Terms.of(row.status());
    }

    /** What a cell shows: rounded, and with its unit. Editing and copying take the value, with its digits. */
    public String text(Node node, @Nullable NodeResult row) {
        Object shown = value.of(node, row);
        Field typed = field;
        if (typed != null) {
            String unit = Objects.equals(shown, Budget.UNLIMITED) ? "" : Figures.unit(node, typed);
            return (Terms.typable(typed, shown, Figures.cell(shown)) + " " + unit).strip();
        }
        if (row == null || !(shown instanceof Number number)) {
            return Figures.cell(shown);
        } else if (key.equals(PlanColumn.DELIVERY.key())) {
            return Figures.percent(number.doubleValue(), List.of(0.9, 0.99));
        }
        return key.equals(PlanColumn.ENERGY_USED.key())
                ? Figures.energy(row.node().network(), number.doubleValue())
                : Figures.cell(shown);
    }

    /** What it holds, and what files and the paper call it. */
    public String tip() {
        Field typed = field;
        return (typed == null ? "" : EcoreUtil.getDocumentation(typed.attribute()) + "\n") + "In files: " + key;
    }

    private static List<NodeColumn> withOtherFields(NodeColumn... first) {
        Map<String, NodeColumn> byLabel = new LinkedHashMap<>();
        Stream.of(
                        Stream.of(first),
                        Field.of(WsnPackage.Literals.NODE).stream()
                                .filter(field -> field.topic() != Field.Topic.LAYOUT)
                                .map(NodeColumn::ofNode),
                        Field.of(WsnPackage.Literals.LINK).stream().map(field -> ofUplink(field, link -> link)),
                        ReliabilityKind.allFields().stream().map(field -> ofUplink(field, Link::getReliability)))
                .flatMap(columns -> columns)
                .forEach(column -> byLabel.putIfAbsent(column.label(), column));
        return List.copyOf(byLabel.values());
    }

    private static NodeColumn result(String label, PlanColumn column) {
        return new NodeColumn(
                label, column.key(), (node, row) -> row == null ? null : PlanTable.value(column, row), null);
    }

    private static NodeColumn ofNode(Field field) {
        return new NodeColumn(
                field.label(),
                field.key(),
                (node, row) -> Settings.INHERITED.contains(field) ? Settings.inForce(node, field) : field.get(node),
                (node, text, byName) -> field.set(node, field.read(text)),
                field);
    }

    private static NodeColumn ofUplink(Field field, Function<Link, EObject> part) {
        Predicate<Node> has = node -> node.getUplink() != null
                && Field.of(part.apply(node.getUplink()).eClass()).contains(field);
        return new NodeColumn(
                field.label(),
                field.key(),
                (node, row) -> has.test(node) ? field.get(part.apply(node.getUplink())) : null,
                (node, text, byName) -> {
                    if (!has.test(node)) {
                        throw new BadValueException(
                                node.getUplink() == null
                                        ? "needs a parent first"
                                        : "is not part of a link of the kind "
                                                + KIND.value().of(node, null));
                    }
                    TypedLinks.set(part.apply(node.getUplink()), field, field.read(text));
                },
                field);
    }

    private static void rename(Node node, String text, Map<String, Node> byName) {
        String name = (String) ValueKind.NAME.read(text);
        if (byName.putIfAbsent(name, node) != null) {
            throw new BadValueException("\"" + name + "\" is already in use");
        }
        byName.remove(node.getName());
        node.setName(name);
    }

    private static void setKind(Node node, String text) {
        Link uplink = node.getUplink();
        if (uplink == null) {
            throw new BadValueException("needs a parent first");
        }
        ReliabilityKind kind = Terms.read(List.of(ReliabilityKind.values()), Terms::of, text);
        if (!TypedLinks.kinds(uplink).contains(kind)) {
            throw new BadValueException("can be predicted only on a site, between nodes with real positions");
        }
        TypedLinks.setKind(uplink, kind);
    }

    private static void attach(Node node, String text, Map<String, Node> byName) {
        Node parent = byName.get(text);
        if (text.isEmpty()) {
            node.setUplink(null);
        } else if (parent == null) {
            throw new BadValueException("is \"" + text + "\", but no node has that name");
        } else if (Tree.canAttach(node, parent)) {
            Networks.connect(node, parent);
        } else {
            throw new BadValueException(
                    node.getRole() == Role.SINK
                            ? "must be empty for a gateway"
                            : "\"" + text + "\" would close a loop");
        }
    }

    /** Numbers by size, with unlimited last and empty first; names with their digits as numbers. */
    public static int compare(@Nullable Object one, @Nullable Object other) {
        if (one == null || other == null) {
            return Boolean.compare(one != null, other != null);
        }
        if (one instanceof Number || one instanceof Budget) {
            return Double.compare(size(one), size(other));
        }
        return NameOrder.compare(
                one.toString().toLowerCase(Locale.ROOT), other.toString().toLowerCase(Locale.ROOT));
    }

    private static double size(Object value) {
        Number number = value instanceof Budget budget ? budget.amount() : (Number) value;
        return number == null ? Double.POSITIVE_INFINITY : number.doubleValue();
    }
}
