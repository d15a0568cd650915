package org.convergecast.planning.alternatives;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.convergecast.model.BatteryKind;
import org.convergecast.model.Board;
import org.convergecast.model.Field;
import org.convergecast.model.FieldValues;
import org.convergecast.model.Settings;
import org.convergecast.model.snapshot.Attributes;
import org.convergecast.model.snapshot.LinkSnapshot;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.snapshot.ProfileSnapshot;
import org.convergecast.model.snapshot.SiteSnapshot;
import org.convergecast.model.value.Polyline;
import org.convergecast.model.value.ValueKind;
import org.convergecast.model.wsn.WsnPackage.Literals;
import org.convergecast.planning.WantedTotal;
import org.convergecast.planning.alternatives.Difference.Kind;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Finds what differs between two designs. Nodes are matched by name, or else by role and place. What is not installed
 * is left out, as is what only changes the drawing or the firmware.
 */
public final class Differences {
    static final List<Field> ASKED = List.of(Field.PERIOD, Field.LIFETIME, Field.WANTED_SHARE);

    private static final List<Field> SETTINGS = Stream.concat(
                    ASKED.stream(), Stream.of(Field.BUDGETING, Field.MAX_HOPS, Field.MAX_BRANCH, Field.CURRENCY))
            .toList();
    private static final List<Field> OF_PRODUCT = Stream.concat(
                    Stream.of(Field.PRICE), Field.of(Literals.PROFILE).stream())
            .filter(field -> field != Field.PROFILE_NAME && field != Field.ORIGIN)
            .distinct()
            .toList();
    private static final List<Field> OF_NODE = Stream.concat(
                    Settings.SUPPLIED.stream(), Stream.of(Field.WEIGHT, Field.VARIANCE))
            .toList();
    private static final FieldValues NOTHING = field -> null;

    private final NetworkSnapshot first;
    private final NetworkSnapshot second;
    /** From the second design's nodes to the first's. */
    private final Map<NodeSnapshot, NodeSnapshot> counterparts = new LinkedHashMap<>();

    private final List<Difference> found = new ArrayList<>();

    private Differences(NetworkSnapshot first, NetworkSnapshot second) {
        this.first = first;
        this.second = second;
    }

    /** In the order of their kinds. */
    public static List<Difference> between(NetworkSnapshot first, NetworkSnapshot second) {
        Differences all = new Differences(first, second);
        all.matchNodes();
        all.compareSettings();
        all.counterparts.forEach((now, was) -> all.compareNode(was, now));
        all.compareProducts();
        all.compareSites();
        all.compareLinks();
        return all.found.stream().sorted(Comparator.comparing(Difference::kind)).toList();
    }

    private void matchNodes() {
        Set<NodeSnapshot> gone = new LinkedHashSet<>(first.installed());
        Set<NodeSnapshot> added = new LinkedHashSet<>(second.installed());
        match(gone, added, NodeSnapshot::name);
        match(
                gone,
                added,
                node -> node.hasPosition() ? List.of(node.role(), node.number(Field.X), node.number(Field.Y)) : node);
        added.forEach(node -> found.add(new Difference(Kind.ADDED, node.name(), null, node.role())));
        gone.forEach(node -> found.add(new Difference(Kind.REMOVED, node.name(), node.role(), null)));
    }

    /** Takes the pairs that it finds out of the two sets. */
    private void match(Set<NodeSnapshot> gone, Set<NodeSnapshot> added, Function<NodeSnapshot, Object> identity) {
        Map<Object, NodeSnapshot> known = new HashMap<>();
        gone.forEach(node -> known.putIfAbsent(identity.apply(node), node));
        for (NodeSnapshot node : List.copyOf(added)) {
            NodeSnapshot was = known.remove(identity.apply(node));
            if (was != null) {
                counterparts.put(node, was);
                gone.remove(was);
                added.remove(node);
            }
        }
    }

    private void compareSettings() {
        compareFigures(Kind.SETTING, "", SETTINGS, settings(first), settings(second));
        compare(Kind.OBJECTIVE, "", first.objective(), second.objective());
        if (!events(first, NodeSnapshot::name).equals(events(second, this::formerName))) {
            found.add(new Difference(
                    Kind.EVENTS, "", first.events().size(), second.events().size()));
        }
    }

    private static FieldValues settings(NetworkSnapshot network) {
        return field -> field == Field.WANTED_SHARE
                ? Double.valueOf(WantedTotal.of(network).figure())
                : network.settings().get(field);
    }

    private static Map<List<Object>, Double> events(NetworkSnapshot network, Function<NodeSnapshot, String> name) {
        Map<List<Object>, Double> told = new HashMap<>();
        network.events()
                .forEach(event -> event.sources()
                        .forEach(source -> told.put(
                                List.of(event.name(), name.apply(network.node(source.node()))),
                                event.weight() * source.information(network))));
        return told;
    }

    private String formerName(NodeSnapshot node) {
        return counterparts.getOrDefault(node, node).name();
    }

    private void compareNode(NodeSnapshot was, NodeSnapshot now) {
        String name = now.name();
        compare(Kind.RENAMED, name, was.name(), name);
        compare(Kind.ROLE, name, was.role(), now.role());
        if (was.hasRealPosition() && now.hasRealPosition()) {
            double metres =
                    Math.hypot(now.number(Field.X) - was.number(Field.X), now.number(Field.Y) - was.number(Field.Y));
            if (metres > 0) {
                found.add(new Difference(Kind.MOVED, name, null, metres));
            }
        }
        compare(Kind.PRODUCT, name, product(was), product(now));
        compareFigures(Kind.NODE_FIGURE, name, OF_NODE, was, now);
        compareReceivers(Kind.PARENT, name, was.parent(), now.parent());
        compareReceivers(Kind.BACKUP, name, was.backup(), now.backup());
        if (was.backup() != null && now.backup() != null) {
            compareFigures(Kind.NODE_FIGURE, name, List.of(Field.BACKUP_TRANSMISSIONS), was, now);
        }
    }

    private static @Nullable String product(NodeSnapshot node) {
        ProfileSnapshot profile = node.profile();
        return profile == null ? null : profile.name();
    }

    private void compareReceivers(Kind kind, String sender, @Nullable NodeSnapshot was, @Nullable NodeSnapshot now) {
        String before = was == null ? null : was.name();
        if (!Objects.equals(before, now == null ? null : formerName(now))) {
            found.add(new Difference(kind, sender, before, now == null ? null : now.name()));
        }
    }

    private void compareProducts() {
        Set<List<Integer>> seen = new LinkedHashSet<>();
        counterparts.forEach((now, was) -> {
            ProfileSnapshot before = was.profile();
            ProfileSnapshot after = now.profile();
            if (before != null && after != null && seen.add(List.of(before.index(), after.index()))) {
                compareProduct(after.name(), before.attributes(), after.attributes());
            }
        });
    }

    private void compareProduct(String name, Attributes was, Attributes now) {
        List<Field> fields = new ArrayList<>(OF_PRODUCT);
        Set<Field> ofCells = BatteryKind.LITHIUM_AA.figures().keySet();
        if (differ(Kind.BOARD, name, Board.of(was), Board.of(now))) {
            fields.removeIf(field -> field.topic() == Field.Topic.SIGNAL
                    || field.topic() == Field.Topic.POWER && !ofCells.contains(field));
        }
        if (differ(Kind.BATTERY, name, BatteryKind.of(was), BatteryKind.of(now))) {
            fields.removeAll(ofCells);
        }
        compareFigures(Kind.PRODUCT_FIGURE, name, fields, was, now);
    }

    /** Only where both are known by name. */
    private boolean differ(Kind kind, String product, Optional<?> was, Optional<?> now) {
        return was.isPresent()
                && now.isPresent()
                && !was.equals(now)
                && found.add(new Difference(kind, product, was.get(), now.get()));
    }

    private void compareSites() {
        compareShapes(Kind.WALLS, SiteSnapshot::walls);
        compareShapes(Kind.AREAS, SiteSnapshot::areas);
        compareFigures(Kind.SITE_FIGURE, "", Field.of(Literals.PROPAGATION), fading(first), fading(second));
        for (Attributes was : first.site().materials()) {
            String name = SiteSnapshot.name(was);
            second.site().materials().stream()
                    .filter(now -> SiteSnapshot.name(now).equals(name))
                    .forEach(now -> compareFigures(Kind.SITE_FIGURE, name, was.fields(), was, now));
        }
    }

    private static FieldValues fading(NetworkSnapshot network) {
        Attributes propagation = network.site().propagation();
        return propagation == null ? NOTHING : propagation;
    }

    private void compareShapes(Kind kind, Function<SiteSnapshot, List<SiteSnapshot.Shape>> shapes) {
        Map<String, Map<Set<Polyline>, Integer>> surplus = new TreeMap<>();
        for (int sign : new int[] {-1, 1}) {
            SiteSnapshot site = (sign < 0 ? first : second).site();
            shapes.apply(site)
                    .forEach(shape -> surplus.computeIfAbsent(
                                    site.materialName(shape.material()), key -> new HashMap<>())
                            .merge(eitherWay(shape.points()), sign, Integer::sum));
        }
        surplus.forEach((material, counts) -> {
            int gone = counts.values().stream()
                    .mapToInt(count -> Math.max(0, -count))
                    .sum();
            int added = counts.values().stream()
                    .mapToInt(count -> Math.max(0, count))
                    .sum();
            if (gone + added > 0) {
                found.add(new Difference(kind, material, gone, added));
            }
        });
    }

    private static Set<Polyline> eitherWay(Polyline line) {
        double[] reversed = IntStream.range(0, line.size())
                .map(corner -> line.size() - 1 - corner)
                .boxed()
                .flatMapToDouble(corner -> Arrays.stream(new double[] {line.x(corner), line.y(corner)}))
                .toArray();
        return Set.copyOf(List.of(line, Polyline.of(reversed)));
    }

    private void compareLinks() {
        Map<NodeSnapshot, NodeSnapshot> kept = new HashMap<>();
        counterparts.values().forEach(node -> kept.put(node, node));
        Map<List<NodeSnapshot>, List<Object>> before = links(first, kept);
        Map<List<NodeSnapshot>, List<Object>> after = links(second, counterparts);
        long changed = Stream.concat(before.keySet().stream(), after.keySet().stream())
                .distinct()
                .filter(ends -> !Objects.equals(before.get(ends), after.get(ends)))
                .count();
        if (changed > 0) {
            found.add(new Difference(Kind.LINKS, "", null, (int) changed));
        }
    }

    /** The figures of links by their ends in the first design. A link that only follows the drawing has none. */
    private static Map<List<NodeSnapshot>, List<Object>> links(
            NetworkSnapshot network, Map<NodeSnapshot, NodeSnapshot> inFirst) {
        Map<List<NodeSnapshot>, List<Object>> figures = new HashMap<>();
        List<Field> own = Field.of(Literals.LINK);
        for (LinkSnapshot link : network.links()) {
            NodeSnapshot from = inFirst.get(link.from());
            NodeSnapshot to = inFirst.get(link.to());
            if (from != null
                    && to != null
                    && (!link.isPredicted() || own.stream().anyMatch(link.attributes()::isSet))) {
                figures.put(
                        List.of(from, to),
                        List.of(
                                link.function(),
                                own.stream()
                                        .map(field -> ValueKind.format(link.get(field)))
                                        .toList()));
            }
        }
        return figures;
    }

    private void compare(Kind kind, String subject, @Nullable Object before, @Nullable Object after) {
        if (!Objects.equals(before, after)) {
            found.add(new Difference(kind, subject, before, after));
        }
    }

    /** By their text, so that 300 is 300.0. */
    private void compareFigures(Kind kind, String subject, List<Field> fields, FieldValues was, FieldValues now) {
        for (Field field : fields) {
            if (!ValueKind.format(was.get(field)).equals(ValueKind.format(now.get(field)))) {
                found.add(new Difference(kind, subject, field, was.get(field), now.get(field)));
            }
        }
    }
}
