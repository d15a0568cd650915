package org.convergecast.presentation.alternatives;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.convergecast.model.BatteryKind;
import org.convergecast.model.Board;
import org.convergecast.model.Field;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.value.ValueKind;
import org.convergecast.model.wsn.Role;
import org.convergecast.planning.alternatives.Alternative;
import org.convergecast.planning.alternatives.Difference;
import org.convergecast.presentation.handover.BillWording;
import org.convergecast.presentation.handover.Names;
import org.convergecast.presentation.text.Figures;
import org.convergecast.presentation.text.NameOrder;
import org.convergecast.presentation.text.Terms;
import org.eclipse.jdt.annotation.Nullable;

/** How a design differs from the first: a sentence for each kind of thing, which names only the first few of many. */
public final class DifferenceWording {
    private static final int MOST_NAMED = 5;
    private static final int MOST_IN_DETAIL = 3;
    private static final Pattern WITH_UNIT = Pattern.compile("(.*) \\((.*)\\)");

    private final NetworkSnapshot first;
    private final NetworkSnapshot second;

    private DifferenceWording(NetworkSnapshot first, NetworkSnapshot second) {
        this.first = first;
        this.second = second;
    }

    public static String heading(Alternative first, Alternative other) {
        return "How %s differs from %s".formatted(quoted(other.name()), quoted(first.name()));
    }

    public static List<String> of(Alternative first, Alternative other) {
        DifferenceWording wording = new DifferenceWording(first.network(), other.network());
        if (other.differences().isEmpty()) {
            return List.of("In nothing that bears on the plan or the price.");
        }
        long rerouted = other.differences().stream()
                .filter(DifferenceWording::isOfRouting)
                .map(Difference::subject)
                .distinct()
                .count();
        boolean isNewTree = rerouted > MOST_NAMED;
        List<Difference> told = other.differences().stream()
                .filter(one -> !isNewTree || !isOfRouting(one))
                .toList();
        List<String> sentences = new ArrayList<>();
        grouped(told, DifferenceWording::topic).forEach(alike -> sentences.add(wording.sentence(alike)));
        if (isNewTree) {
            sentences.add("Other parents or backups for " + Figures.count(rerouted, "device") + ".");
            long before = backed(first);
            long after = backed(other);
            if (before != after) {
                sentences.add("Backups for %s.".formatted(instead(before, Figures.count(after, "device"))));
            }
        }
        return sentences;
    }

    private static long backed(Alternative design) {
        return design.network().installed().stream()
                .filter(node -> node.backup() != null)
                .count();
    }

    private static boolean isOfRouting(Difference one) {
        return one.kind() == Difference.Kind.PARENT
                || one.kind() == Difference.Kind.BACKUP
                || one.field() == Field.BACKUP_TRANSMISSIONS;
    }

    private static Collection<List<Difference>> grouped(List<Difference> all, Function<Difference, Object> topic) {
        return all.stream()
                .collect(Collectors.groupingBy(topic, LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    /** Those of one topic share a sentence. */
    private static Object topic(Difference one) {
        return switch (one.kind()) {
            case ADDED, REMOVED, ROLE, PRODUCT -> Arrays.asList(one.kind(), one.before(), one.after());
            case SETTING, NODE_FIGURE -> Arrays.asList(one.kind(), one.field());
            case BOARD, BATTERY, PRODUCT_FIGURE -> List.of(Difference.Kind.PRODUCT_FIGURE, one.subject());
            case SITE_FIGURE -> List.of(one.kind(), one.subject());
            case BACKUP -> List.of(one.kind(), one.before() == null, one.after() == null);
            default -> one.kind();
        };
    }

    private String sentence(List<Difference> alike) {
        Difference one = alike.get(0);
        String devices = Figures.count(alike.size(), "device");
        return switch (one.kind()) {
            case SETTING -> Names.capitalised(figure(one)) + ".";
            case OBJECTIVE -> "The readings are totalled by the objective " + instead(one.before(), one.after()) + ".";
            case EVENTS -> "Other events are watched, or by other sensors.";
            case ADDED -> "%s added: %s.".formatted(Figures.count(alike.size(), role(one.after())), names(alike));
            case REMOVED -> "%s removed: %s.".formatted(Figures.count(alike.size(), role(one.before())), names(alike));
            case RENAMED ->
                devices + " renamed: " + detailed(alike, each -> quoted(each.before()) + " to " + quoted(each.after()))
                        + ".";
            case ROLE -> "Made %s: %s.".formatted(instead(role(one.before()), role(one.after())), names(alike));
            case MOVED -> devices + " moved: " + moves(alike) + ".";
            case PRODUCT ->
                "The product of %s is %s: %s."
                        .formatted(devices, instead(quoted(one.before()), quoted(one.after())), names(alike));
            case BOARD, BATTERY, PRODUCT_FIGURE ->
                "The product %s: %s.".formatted(quoted(one.subject()), figures(alike));
            case NODE_FIGURE -> ofNodes(alike);
            case PARENT ->
                "Another parent for %s: %s.".formatted(devices, detailed(alike, DifferenceWording::receiver));
            case BACKUP -> backups(alike, devices);
            case WALLS -> "Walls: " + shapes(alike) + ".";
            case AREAS -> "Areas: " + shapes(alike) + ".";
            case SITE_FIGURE -> ofSite(alike);
            case LINKS -> "Other measured or typed figures for " + Figures.count(whole(one.after()), "link") + ".";
        };
    }

    private static String moves(List<Difference> moved) {
        List<Difference> farthest = moved.stream()
                .sorted(Comparator.comparingDouble(DifferenceWording::metres).reversed())
                .toList();
        List<String> parts = new ArrayList<>(farthest.stream()
                .limit(MOST_IN_DETAIL)
                .map(each -> quoted(each.subject()) + " by " + Figures.of(metres(each), "m"))
                .toList());
        if (moved.size() > MOST_IN_DETAIL) {
            parts.add("%s more by at most %s"
                    .formatted(moved.size() - MOST_IN_DETAIL, Figures.of(metres(farthest.get(MOST_IN_DETAIL)), "m")));
        }
        return Names.listed(parts);
    }

    private static double metres(Difference move) {
        return (Double) Objects.requireNonNull(move.after());
    }

    private static String backups(List<Difference> alike, String devices) {
        Difference one = alike.get(0);
        if (one.after() == null) {
            return "No backup any more for %s: %s.".formatted(devices, names(alike));
        }
        return one.before() == null
                ? "A backup for %s that had none: %s."
                        .formatted(
                                devices,
                                detailed(alike, each -> quoted(each.subject()) + " to " + quoted(each.after())))
                : "Another backup for %s: %s.".formatted(devices, detailed(alike, DifferenceWording::receiver));
    }

    private static String receiver(Difference one) {
        return quoted(one.subject()) + " to " + instead(quoted(one.before()), quoted(one.after()));
    }

    /** A shape that is gone and one of its material that is new count as one that was drawn anew. */
    private static String shapes(List<Difference> materials) {
        List<String> parts = new ArrayList<>();
        for (Difference one : materials) {
            int redrawn = Math.min(whole(one.before()), whole(one.after()));
            int added = whole(one.after()) - whole(one.before());
            if (added != 0) {
                parts.add("%s of %s %s".formatted(Math.abs(added), one.subject(), added > 0 ? "added" : "removed"));
            }
            if (redrawn > 0) {
                parts.add("%s of %s moved or reshaped".formatted(redrawn, one.subject()));
            }
        }
        return Names.listed(parts);
    }

    private String ofSite(List<Difference> alike) {
        String material = alike.get(0).subject();
        boolean predicts = second.site().propagation() != null;
        if (material.isEmpty() && predicts != (first.site().propagation() != null)) {
            return predicts ? "Links are predicted from the site." : "No link is predicted from the site.";
        }
        return "The %s: %s.".formatted(material.isEmpty() ? "site" : "material " + quoted(material), figures(alike));
    }

    private String ofNodes(List<Difference> alike) {
        boolean areSame = alike.stream().map(this::figure).distinct().count() == 1;
        return areSame
                ? "At %s: %s.".formatted(names(alike), figure(alike.get(0)))
                : "At %s: other figures for %s."
                        .formatted(
                                names(alike),
                                label(Objects.requireNonNull(alike.get(0).field())));
    }

    private String figures(List<Difference> alike) {
        String some = alike.stream().limit(MOST_IN_DETAIL + 1).map(this::figure).collect(Collectors.joining("; "));
        int more = alike.size() - MOST_IN_DETAIL - 1;
        return more > 0 ? some + "; and " + Figures.count(more, "more figure") : some;
    }

    /** As in "period 60 s instead of 300 s". */
    private String figure(Difference one) {
        Field field = one.field();
        if (field == null) {
            return instead(part(one.before()), part(one.after()));
        }
        boolean inherits = one.kind() == Difference.Kind.NODE_FIGURE;
        return label(field) + " "
                + instead(value(first, field, one.before(), inherits), value(second, field, one.after(), inherits));
    }

    private static String part(@Nullable Object named) {
        return named instanceof BatteryKind battery
                ? battery.cells() + "\u00a0\u00d7 " + battery.orderName()
                : ((Board) Objects.requireNonNull(named)).orderName();
    }

    private static String label(Field field) {
        Matcher split = WITH_UNIT.matcher(field.label());
        String words = split.matches() ? split.group(1) : field.label();
        // An abbreviation keeps its capitals.
        return Character.isUpperCase(words.charAt(1))
                ? words
                : words.substring(0, 1).toLowerCase(Locale.ROOT) + words.substring(1);
    }

    private static String value(NetworkSnapshot network, Field field, @Nullable Object value, boolean inherits) {
        if (value == null) {
            return inherits ? "the usual" : field.whenEmpty().isEmpty() ? "none" : field.whenEmpty();
        }
        if (field == Field.PRICE) {
            return BillWording.money(network, (BigDecimal) value);
        }
        if (field.kind() == ValueKind.PROBABILITY
                && value instanceof Number share
                && Double.isFinite(share.doubleValue())) {
            return Figures.typedShare(share.doubleValue());
        }
        Matcher split = WITH_UNIT.matcher(field.label());
        String unit = split.matches() ? " " + split.group(2) : "";
        return field == Field.LIFETIME ? Figures.years(((Number) value).doubleValue()) : ValueKind.format(value) + unit;
    }

    private static String instead(@Nullable Object before, @Nullable Object after) {
        return after + " instead of " + before;
    }

    private static String detailed(List<Difference> alike, Function<Difference, String> detail) {
        return alike.size() > MOST_IN_DETAIL
                ? names(alike)
                : Names.listed(alike.stream().map(detail).toList());
    }

    private static String names(List<Difference> alike) {
        List<String> names = alike.stream()
                .map(Difference::subject)
                .sorted(NameOrder::compare)
                .map(DifferenceWording::quoted)
                .toList();
        return names.size() > MOST_NAMED ? Figures.firstOf(names, MOST_NAMED - 1) : Names.listed(names);
    }

    private static String role(@Nullable Object role) {
        return Terms.of((Role) Objects.requireNonNull(role));
    }

    private static int whole(@Nullable Object count) {
        return (Integer) Objects.requireNonNull(count);
    }

    static String quoted(@Nullable Object name) {
        return name == null ? "none" : "\"" + name + "\"";
    }
}
