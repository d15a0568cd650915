package org.convergecast.presentation.text;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import org.convergecast.model.Networks;
import org.convergecast.model.site.Passage;
import org.convergecast.model.snapshot.LinkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.snapshot.Prediction;
import org.convergecast.model.snapshot.SiteSnapshot;
import org.convergecast.model.value.Numbers;
import org.convergecast.model.wsn.Link;
import org.convergecast.planning.Explanation;
import org.eclipse.jdt.annotation.Nullable;

/** Where the figures of a link come from, in the planner's words. */
public enum Provenance {
    PREDICTED,
    MEASURED,
    TYPED,
    ASSUMED,
    /** Its file does not say. */
    GIVEN;

    private static final List<String> SMALL_NUMBERS =
            List.of("no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine");

    public static Provenance of(Link link) {
        return Networks.isPredicted(link) ? PREDICTED : valueOf(link.getBasis().name());
    }

    public static Provenance of(LinkSnapshot link) {
        return link.isPredicted() ? PREDICTED : valueOf(link.basis().name());
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** A sentence, such as "Predicted: 18 m, two plasterboard walls, 14 dB to spare." */
    public static String describe(LinkSnapshot link) {
        Double rssi = link.rssi();
        return switch (of(link)) {
            case PREDICTED ->
                link.prediction()
                        .map(prediction -> "Predicted: " + reasons(prediction) + ".")
                        .orElse("Predicted, but a site or a real position is missing.");
            case MEASURED -> rssi == null ? "Measured." : "Measured, at " + Math.round(rssi) + " dBm.";
            case TYPED -> "Typed.";
            case ASSUMED -> "Assumed: neither measured nor typed.";
            case GIVEN -> "Measured or typed; the file does not say which.";
        };
    }

    /** Why a node's numbers are what they are, and then what its uplink is predicted from. */
    public static String explain(Explanation explanation, NodeSnapshot node) {
        String reasons = reasons(node);
        return explanation.of(node) + (reasons == null ? "" : " The link to its parent is predicted: " + reasons + ".");
    }

    /** Why the uplink of a node is as predicted; null if it has no predicted one. */
    public static @Nullable String reasons(NodeSnapshot node) {
        LinkSnapshot uplink = node.uplink();
        Optional<Prediction> prediction =
                uplink != null && uplink.isPredicted() ? uplink.prediction() : Optional.empty();
        return prediction.isPresent() ? reasons(prediction.get()) : null;
    }

    /** Such as "18 m, two plasterboard walls, 14 dB to spare". */
    public static String reasons(Prediction prediction) {
        SiteSnapshot site = prediction.from().network().site();
        Passage passage = prediction.passage();
        StringJoiner parts = new StringJoiner(", ").add(metres(passage.metres()));
        passage.crossings().forEach((material, count) -> parts.add(walls(count, site.materialName(material) + " ")));
        if (passage.crossings().isEmpty() && !site.walls().isEmpty()) {
            parts.add(walls(0, ""));
        }
        passage.metresWithin()
                .forEach((material, metres) -> parts.add(metres(metres) + " of " + site.materialName(material)));
        long margin = Math.round(prediction.margin());
        return parts.add(Math.abs(margin) + (margin < 0 ? " dB short" : " dB to spare"))
                .toString();
    }

    private static String walls(int count, String material) {
        return (count < SMALL_NUMBERS.size() ? SMALL_NUMBERS.get(count) : Integer.toString(count)) + " " + material
                + (count == 1 ? "wall" : "walls");
    }

    private static String metres(double metres) {
        return Numbers.format(metres < 3 ? Math.rint(10 * metres) / 10 : Math.rint(metres)) + " m";
    }
}
