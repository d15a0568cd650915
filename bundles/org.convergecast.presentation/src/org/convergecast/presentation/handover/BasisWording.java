package org.convergecast.presentation.handover;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.convergecast.model.Field;
import org.convergecast.model.snapshot.Attributes;
import org.convergecast.model.snapshot.LinkSnapshot;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.snapshot.Prediction;
import org.convergecast.model.snapshot.ProfileSnapshot;
import org.convergecast.model.snapshot.SiteSnapshot;
import org.convergecast.model.value.Numbers;
import org.convergecast.model.wsn.Basis;
import org.convergecast.planning.NodeResult;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.presentation.text.Figures;
import org.convergecast.presentation.text.Provenance;
import org.convergecast.presentation.text.SiteWording;

/** What a plan rests on: what was measured, and what was predicted or assumed. */
public final class BasisWording {
    private static final List<Provenance> UNMEASURED =
            List.of(Provenance.PREDICTED, Provenance.TYPED, Provenance.ASSUMED);

    private BasisWording() {}

    /** A few sentences for each topic. */
    public static List<String> of(SolvedNetwork plan) {
        NetworkSnapshot network = plan.network();
        List<String> lines = new ArrayList<>();
        List<LinkSnapshot> inUse = inUse(plan);
        if (inUse.stream().map(Provenance::of).distinct().count() > 1) {
            lines.add(origins(inUse) + reliance(plan));
        } else if (!inUse.isEmpty()) {
            lines.add("Every link that the plan uses is " + origin(Provenance.of(inUse.get(0))) + ".");
        }
        if (inUse.stream().anyMatch(LinkSnapshot::isPredicted)) {
            lines.add("Predictions are for one floor, and follow from distances and from what is drawn in the way. "
                    + materials(network.site()));
        }
        if (inUse.stream().anyMatch(BasisWording::hasAssumedAcknowledgements)) {
            lines.add("Where the way back was not measured, acknowledgements are taken to arrive "
                    + "as often as the link delivers.");
        }
        long unplaced = network.installed().stream()
                .filter(node -> !node.hasRealPosition())
                .count();
        if (unplaced > 0) {
            lines.add("No position was given for " + Figures.count(unplaced, "device") + ".");
        }
        lines.addAll(radios(network));
        for (ProfileSnapshot profile : productsInUse(network)) {
            if (network.installed().stream().anyMatch(node -> node.profile() == profile && node.battery() != null)) {
                lines.add(battery(profile));
            }
        }
        if (plan.hasBatteries()) {
            lines.add("The lifetimes need firmware whose radio sleeps except to send and to hear its children, "
                    + "on a schedule of time slots (TSCH). One that always listens empties a battery in days.");
        }
        lines.add("Each device merges the readings that it has into one packet a round, and keeps to its parent"
                + (network.backups().isEmpty() ? "" : ", its backup") + " and its planned number of tries. "
                + "Links and devices are taken to fail independently.");
        lines.add("Not counted: interference from other radios, changes to the building, "
                + (plan.hasBatteries() ? "cold and heat, " : "") + "and packets that grow as they merge.");
        return lines;
    }

    public static List<ProfileSnapshot> productsInUse(NetworkSnapshot network) {
        return network.profiles().stream()
                .filter(profile -> network.installed().stream().anyMatch(node -> node.profile() == profile))
                .toList();
    }

    /** A sentence for each source, which several products may share. */
    private static List<String> radios(NetworkSnapshot network) {
        Map<String, List<String>> products = new LinkedHashMap<>();
        for (ProfileSnapshot profile : productsInUse(network)) {
            if (profile.attributes().get(Field.ORIGIN) instanceof String source && !source.isBlank()) {
                products.computeIfAbsent(source.endsWith(".") ? source : source + ".", key -> new ArrayList<>())
                        .add("\"" + profile.name() + "\"");
            }
        }
        return products.entrySet().stream()
                .map(source -> "The figures for the radio of %s come from: %s"
                        .formatted(Names.listed(source.getValue()), source.getKey()))
                .toList();
    }

    private static String battery(ProfileSnapshot profile) {
        Attributes figures = profile.attributes();
        return ("The battery of \"%s\" is taken to hold %s mAh, of which %s can be used and %s is lost each year, "
                        + "and to keep for %s.")
                .formatted(
                        profile.name(),
                        Numbers.format(figures.number(Field.BATTERY)),
                        Figures.typedShare(figures.number(Field.USABLE)),
                        Figures.typedShare(figures.number(Field.SELF_DISCHARGE)),
                        Figures.years(profile.power().shelfLife()));
    }

    /** The links to parents over which the plan sends. */
    static List<LinkSnapshot> inUse(SolvedNetwork plan) {
        return plan.nodes().stream()
                .filter(row -> row.transmissions() > 0)
                .map(row -> row.node().requireUplink())
                .toList();
    }

    private static String origins(List<LinkSnapshot> inUse) {
        return inUse.stream()
                .collect(
                        Collectors.groupingBy(link -> origin(Provenance.of(link)), TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(count -> count.getValue() + " " + count.getKey())
                .collect(Collectors.joining(", ", "The plan uses " + Figures.count(inUse.size(), "link") + ": ", "."));
    }

    private static String origin(Provenance provenance) {
        return provenance == Provenance.GIVEN ? "measured or typed (it is not recorded which)" : provenance.toString();
    }

    /** How many sensors each kind of unmeasured link could cut off. */
    private static String reliance(SolvedNetwork plan) {
        List<NodeResult> sensing =
                plan.nodes().stream().filter(NodeResult::selected).toList();
        StringBuilder text = new StringBuilder();
        for (Provenance origin : UNMEASURED) {
            Set<NodeSnapshot> behind = new HashSet<>();
            for (NodeSnapshot node : plan.network().tree().attached()) {
                LinkSnapshot uplink = node.uplink();
                if (uplink != null && (Provenance.of(uplink) == origin || behind.contains(uplink.to()))) {
                    behind.add(node);
                }
            }
            long count =
                    sensing.stream().filter(row -> behind.contains(row.node())).count();
            if (count > 0) {
                text.append(" Readings that cross at least one %s link: %s of %s."
                        .formatted(origin, count, sensing.size()));
            }
        }
        return text.toString();
    }

    /** The figures that links are predicted with, for a plan on a site. */
    public static String signalModel(SolvedNetwork plan) {
        Attributes propagation = Objects.requireNonNull(plan.network().site().propagation());
        List<NodeSnapshot> ends = plan.network().installedLinks().stream()
                .filter(link -> link.isPredicted() && (link.isUplink() || link.isBackup()))
                .flatMap(link -> Stream.of(link.from(), link.to()))
                .toList();
        return ("Links are predicted on one floor, from the straight line between two nodes. A signal loses %s dB in "
                        + "its first metre, and %s dB more at each tenfold distance. Radios send at %s dBm and hear "
                        + "down to %s dBm. A real link is typically %s dB better or worse, and at best delivers %s "
                        + "of its packets.")
                .formatted(
                        Figures.of(propagation.number(Field.LOSS_AT_ONE_METRE)),
                        Figures.of(10 * propagation.number(Field.EXPONENT)),
                        range(ends, Prediction::power),
                        range(ends, Prediction::sensitivity),
                        Figures.of(propagation.number(Field.SHADOWING)),
                        Figures.percent(propagation.number(Field.BEST_DELIVERY)));
    }

    private static String materials(SiteSnapshot site) {
        String drawn = Stream.concat(site.walls().stream(), site.areas().stream())
                .map(SiteSnapshot.Shape::material)
                .distinct()
                .map(place -> site.materialName(place) + " "
                        + SiteWording.loss(site.materials().get(place)))
                .collect(Collectors.joining(", "));
        return drawn.isEmpty() ? "No walls are drawn." : "The signal is taken to lose: " + drawn + ".";
    }

    private static String range(List<NodeSnapshot> nodes, ToDoubleFunction<NodeSnapshot> level) {
        DoubleSummaryStatistics all = nodes.stream().mapToDouble(level).summaryStatistics();
        return Figures.of(all.getMin()) + (all.getMin() == all.getMax() ? "" : " to " + Figures.of(all.getMax()));
    }

    /** An import gives that figure to a link whose receiver never sent. */
    private static boolean hasAssumedAcknowledgements(LinkSnapshot link) {
        return link.basis() == Basis.MEASURED
                && !link.to().network().hasLink(link.to(), link.from())
                && link.number(Field.ACK) < 1
                && Math.abs(link.number(Field.ACK) - (1 - link.loss())) < 1e-3;
    }
}
