package org.convergecast.presentation.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.planning.Planner;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.calibration.Calibration;
import org.convergecast.planning.calibration.FittedFigure;
import org.convergecast.planning.calibration.Forecast;
import org.convergecast.presentation.picture.LineChart;
import org.convergecast.presentation.text.Figures;
import org.convergecast.solver.Budgeting;
import org.convergecast.solver.Progress;
import org.eclipse.jdt.annotation.Nullable;

/** The figures that a calibration found, and how well they foretell links that they were not fitted to. */
public final class CalibrationWording {
    private static final int MOST_PLOTTED = 600;
    private static final int MOST_LISTED = 10;

    /** In dB. Half of the packets arrive at this margin, so a survey should have weaker links. */
    private static final double HIGH_FLOOR = 3;

    private CalibrationWording() {}

    public static StudyResult of(Calibration calibration, Progress progress) {
        StudyTable<FittedFigure> figures = new StudyTable<>(calibration.figures())
                .name("", "figure", CalibrationWording::label)
                .field("field", figure -> figure.field().key())
                .field("material", FittedFigure::material)
                .column("before", "before", FittedFigure::before)
                .column("after", "fitted", FittedFigure::after)
                .worded(figure -> figure.isFitted() ? Double.valueOf(figure.after()) : "not fitted")
                .column("standardError", "give or take", FittedFigure::error)
                .explained("The standard error of the fitted figure")
                .column("pairs", "pairs", FittedFigure::pairs)
                .explained("The pairs of nodes whose measurements bear on it")
                .field("fitted", FittedFigure::isFitted);
        return StudyResult.EMPTY
                .say(scope(calibration), misses(calibration))
                .reworded(List.of(answer(calibration)), List.of(scope(calibration), misses(calibration)))
                .say(effect(calibration, progress).stream().toArray(String[]::new))
                .show(
                        new Part.Chart(
                                "Chart",
                                "Each link is predicted by a fit that left it out.",
                                calibration.hasStrengths() ? strengths(calibration) : deliveries(calibration)),
                        new Part.Table("Figures", "", figures, false),
                        new Part.Table(
                                "Worst misses",
                                "Look for a wall that is not drawn, or a node that stands elsewhere.",
                                links(worst(calibration)),
                                true))
                .warn(warnings(calibration))
                .note(notes(calibration))
                .field("measuredLinks", calibration.links())
                .field("unheard", calibration.unheard())
                .field("errorBefore", fields(calibration.before()))
                .field("error", fields(calibration.after()))
                .field("figures", figures)
                .field("links", links(calibration.forecasts()))
                .csv(links(calibration.forecasts()));
    }

    /** What the new figures do to a plan whose tree stays. */
    private static Optional<String> effect(Calibration calibration, Progress progress) {
        if (calibration.network().links().stream().noneMatch(link -> link.isPredicted() && link.isUplink())) {
            return Optional.of("No link in use is predicted, so the plan stays as it is.");
        }
        Progress nearlyDone = fraction -> progress.reached(1);
        SolvedNetwork before = Planner.plan(calibration.network(), nearlyDone).plan();
        SolvedNetwork after = Planner.plan(calibration.calibrated(), nearlyDone).plan();
        return before == null || after == null
                ? Optional.empty()
                : Optional.of("On the same tree the plan goes from %s to %s. Another tree may now do better."
                        .formatted(
                                Figures.delivered(before.network(), before.information()),
                                Figures.delivered(after.network(), after.information())));
    }

    private static String answer(Calibration calibration) {
        return ("With figures fitted to %s, a link's predicted delivery is typically out by %s percentage points. "
                        + "With the present ones it is out by %s.")
                .formatted(
                        Figures.count(calibration.links(), "measured link"),
                        Math.round(100 * calibration.after().arrival()),
                        Math.round(100 * calibration.before().arrival()));
    }

    private static String scope(Calibration calibration) {
        return "Fitted to %s%s."
                .formatted(
                        Figures.count(calibration.links(), "measured link"),
                        calibration.unheard() == 0
                                ? ""
                                : String.format(
                                        Locale.ROOT, ", and %,d that a survey did not hear", calibration.unheard()));
    }

    private static String misses(Calibration calibration) {
        Double before = calibration.before().decibels();
        Double after = calibration.after().decibels();
        String strength = before == null || after == null
                ? ""
                : ", and the strength of those heard by %s dB (before: %s)"
                        .formatted(Figures.of(after), Figures.of(before));
        return ("On links left out of the fit, the chance of arriving within %s tries is typically out by %s "
                        + "percentage points (before: %s)%s.")
                .formatted(
                        Budgeting.DEFAULT_CAP,
                        Math.round(100 * calibration.after().arrival()),
                        Math.round(100 * calibration.before().arrival()),
                        strength);
    }

    private static List<String> notes(Calibration calibration) {
        List<String> notes = new ArrayList<>();
        List<String> kept = calibration.figures().stream()
                .filter(figure -> !figure.isFitted())
                .map(figure -> Objects.requireNonNullElse(
                        figure.material(), figure.field().label()))
                .toList();
        if (!kept.isEmpty()) {
            notes.add("Not fitted, since the measurements say too little: " + String.join(", ", kept) + ".");
        }
        if (!calibration.mute().isEmpty()) {
            List<String> names =
                    calibration.mute().stream().map(NodeSnapshot::name).toList();
            notes.add("Left out as senders, since no one heard them: " + Figures.firstOf(names, MOST_LISTED) + ".");
        }
        if (calibration.forecasts().size() < (long) calibration.links() + calibration.unheard()) {
            notes.add("A sample of " + Figures.count(calibration.forecasts().size(), "link") + " stands for all.");
        }
        return notes;
    }

    private static List<String> warnings(Calibration calibration) {
        List<String> warnings = new ArrayList<>();
        if (!isBetter(calibration.after(), calibration.before())) {
            warnings.add("The fit predicts no better than the present figures. See the worst misses before using it.");
        }
        if (calibration.surveyFloor() >= HIGH_FLOOR) {
            warnings.add(("The survey has no link with less than %s dB to spare. If the radios hear nothing weaker, "
                            + "raise their sensitivity by that much.")
                    .formatted(Math.round(calibration.surveyFloor())));
        }
        if (calibration.forecasts().stream().allMatch(each -> each.sighting().delivery() > 0)) {
            warnings.add("No pair is known to be silent. If links that failed were left out, the fit is too hopeful.");
        }
        return warnings;
    }

    /** By strength where that was measured, since it also tells good links apart. */
    private static boolean isBetter(Forecast.Misses one, Forecast.Misses other) {
        Double decibels = one.decibels();
        Double others = other.decibels();
        return decibels == null || others == null ? one.arrival() < other.arrival() : decibels < others;
    }

    private static String label(FittedFigure figure) {
        String material = figure.material();
        return (material == null ? "" : material + ", ") + figure.field().label();
    }

    private static Map<String, @Nullable Object> fields(Forecast.Misses misses) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("decibels", misses.decibels());
        fields.put("arrival", misses.arrival());
        return fields;
    }

    private static List<Forecast> worst(Calibration calibration) {
        return calibration.forecasts().stream()
                .sorted(Comparator.comparingDouble((Forecast each) -> -each.miss()))
                .limit(MOST_LISTED)
                .toList();
    }

    private static StudyTable<Forecast> links(List<Forecast> forecasts) {
        StudyTable<Forecast> table = new StudyTable<>(forecasts)
                .name("from", "from", each -> each.sighting().from().name())
                .name("to", "to", each -> each.sighting().to().name())
                .selecting(each -> each.sighting().from().name())
                .figure("metres", "metres", each -> each.sighting().passage().metres(), Figures::of)
                .figure("delivery", "delivery", each -> each.sighting().delivery(), Figures::percent)
                .headed("measured")
                .explained("The share of single tries that arrived: the delivery")
                .figure("predictedDelivery", "predicted", Forecast::delivery, Figures::percent);
        return forecasts.stream().anyMatch(each -> each.sighting().rssi() != null)
                ? table.figure("rssi", "dBm", each -> each.sighting().rssi(), Figures::of)
                        .explained("The measured strength of the signal: its RSSI")
                        .figure("predictedRssi", "predicted dBm", Forecast::rssi, Figures::of)
                : table.field("rssi", each -> null).field("predictedRssi", Forecast::rssi);
    }

    private static LineChart strengths(Calibration calibration) {
        List<Forecast> heard = plotted(calibration, each -> each.sighting().rssi() != null);
        DoubleSummaryStatistics range = heard.stream()
                .mapToDouble(each -> Objects.requireNonNull(each.sighting().rssi()))
                .summaryStatistics();
        double[] ends = {10 * Math.floor(range.getMin() / 10), 10 * Math.ceil(range.getMax() / 10)};
        List<Forecast> silent =
                plotted(calibration, each -> each.sighting().delivery() == 0 && each.rssi() >= ends[0] - 10);
        return chart(
                "signal",
                "dBm",
                LineChart.Line.through(
                        "Links", heard, Forecast::rssi, each -> each.sighting().rssi()),
                ends,
                LineChart.Line.through("Not heard", silent, Forecast::rssi, each -> ends[0] - 5));
    }

    private static LineChart deliveries(Calibration calibration) {
        Function<Forecast, Number> predicted = each -> 100 * each.delivery();
        return chart(
                "delivery",
                "%",
                LineChart.Line.through(
                        "Links",
                        plotted(calibration, each -> each.sighting().delivery() > 0),
                        predicted,
                        each -> 100 * each.sighting().delivery()),
                new double[] {0, 100},
                LineChart.Line.through(
                        "Not heard",
                        plotted(calibration, each -> each.sighting().delivery() == 0),
                        predicted,
                        each -> 0));
    }

    private static LineChart chart(
            String measure, String unit, LineChart.Line heard, double[] ends, LineChart.Line silent) {
        return new LineChart(
                "Predicted " + measure + " (" + unit + ")",
                "Measured (" + unit + ")",
                "There is nothing to plot.",
                false,
                List.of(heard.scattered(), new LineChart.Line("As predicted", ends, ends), silent.scattered()));
    }

    /** More points would hide one another. */
    private static List<Forecast> plotted(Calibration calibration, Predicate<Forecast> wanted) {
        List<Forecast> all = calibration.forecasts().stream().filter(wanted).toList();
        int count = Math.min(MOST_PLOTTED, all.size());
        return IntStream.range(0, count)
                .mapToObj(place -> all.get(place * all.size() / count))
                .toList();
    }
}
