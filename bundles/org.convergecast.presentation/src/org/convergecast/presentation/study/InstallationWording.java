package org.convergecast.presentation.study;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.planning.NodeResult;
import org.convergecast.planning.study.Installations;
import org.convergecast.planning.study.Installations.Spread;
import org.convergecast.presentation.text.Figures;
import org.eclipse.jdt.annotation.Nullable;

/** How sure a plan on predicted links is. */
public final class InstallationWording {
    private static final String METHOD = "In an installation each predicted link turns out better or worse than "
            + "predicted, for good and by itself. The tree and the plan are held fixed.";

    private static final int MOST_LISTED = 10;

    /** A node that loses less of its delivery than this in a bad installation is not worth a row. */
    private static final double NEGLIGIBLE = 0.005;

    private InstallationWording() {}

    private static String promise(Installations installations, String readings) {
        Spread years = installations.years();
        return "Nine in ten installations deliver at least %s%s."
                .formatted(
                        readings,
                        years == null ? "" : ", and nine in ten last at least " + Figures.years(years.nineInTen()));
    }

    private static String typical(Installations installations, NetworkSnapshot network) {
        Spread years = installations.years();
        return "Half deliver %s%s."
                .formatted(
                        Figures.delivered(network, installations.information().median()),
                        years == null ? "" : ", and half last " + Figures.years(years.median()));
    }

    /** Adds the answer, the nodes that are least sure, and the field {@code installations}. */
    public static StudyResult addTo(StudyResult result, Installations installations, List<NodeResult> plan) {
        Function<NodeResult, Spread> delivery =
                row -> installations.deliveries().get(row.node().index());
        List<NodeResult> unsure = plan.stream()
                .filter(row -> row.selected()
                        && delivery.apply(row).oneInTen() - delivery.apply(row).nineInTen() > NEGLIGIBLE)
                .sorted(Comparator.comparingDouble(row -> delivery.apply(row).nineInTen()))
                .limit(MOST_LISTED)
                .toList();
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        Spread years = installations.years();
        fields.put("count", installations.count());
        fields.put("information", fields(installations.information()));
        fields.put("years", years == null ? null : fields(years));
        fields.put("nodes", nodes(plan, delivery));
        NetworkSnapshot network = plan.get(0).node().network();
        double least = installations.information().nineInTen();
        String drawn = Figures.count(installations.count(), "installation") + " were drawn. ";
        String typical = typical(installations, network);
        StudyResult answered = result.sayFirst(
                        promise(installations, Figures.delivered(network, least)) + " " + typical)
                .note(List.of(drawn + METHOD))
                .reworded(
                        first(promise(installations, Figures.totalInText(network, least)), result.sentences()),
                        first(drawn + typical + " " + METHOD, result.notes()))
                .field("installations", fields);
        Part table = new Part.Table(
                "Least sure",
                "The share of a sensor's readings that arrives. Measure the links on these sensors' ways first.",
                nodes(unsure, delivery),
                false);
        return unsure.isEmpty() ? answered : answered.show(table);
    }

    private static List<String> first(String sentence, List<String> rest) {
        return Stream.concat(Stream.of(sentence), rest.stream()).toList();
    }

    private static StudyTable<NodeResult> nodes(List<NodeResult> rows, Function<NodeResult, Spread> delivery) {
        return new StudyTable<>(rows)
                .name("id", "node", NodeResult::name)
                .selecting(NodeResult::name)
                .figure(
                        "nineInTen",
                        "in nine of ten",
                        row -> delivery.apply(row).nineInTen(),
                        Figures::percent)
                .headed("in 9 of 10 installations")
                .explained("At least this share of its readings arrives in nine installations of ten")
                .figure("median", "in half", row -> delivery.apply(row).median(), Figures::percent)
                .headed("in half of them")
                .explained("The median");
    }

    /** A battery that never runs out has no number in JSON. */
    private static Map<String, @Nullable Object> fields(Spread spread) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("nineInTen", spread.nineInTen());
        fields.put("median", spread.median());
        fields.put("oneInTen", spread.oneInTen());
        fields.replaceAll((key, value) -> value instanceof Double figure && figure.isInfinite() ? null : value);
        return fields;
    }
}
