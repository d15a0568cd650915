package org.convergecast.presentation.study;

import java.util.List;
import java.util.stream.Collectors;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.wsn.Algorithm;
import org.convergecast.planning.study.StudyVariable;
import org.convergecast.planning.study.Sweep;
import org.convergecast.presentation.picture.LineChart;
import org.convergecast.presentation.text.Figures;
import org.convergecast.presentation.text.Wording;

/** The optimum and the heuristics over a range of budgets or lifetimes. */
public final class SweepWording {
    private static final String VARIANCE = "Fused variance";
    private static final double SLIGHT_FALL = 0.001;

    private SweepWording() {}

    /** Its charts are the fused variance, if there is one, and then the information. */
    public static StudyResult of(Sweep sweep, NetworkSnapshot network) {
        StudyTable<Sweep.Point> points = settings(sweep, network);
        for (Algorithm algorithm : Sweep.ALGORITHMS) {
            points.figure(
                            algorithm.toString(),
                            algorithm.toString(),
                            point -> point.value(algorithm, false),
                            information -> Figures.deliveredFigure(network, information))
                    .headed(PlanNames.of(algorithm))
                    .explained(Wording.label(algorithm));
        }
        StudyResult result = StudyResult.EMPTY.reworded(answer(sweep, network), List.of(PlanNames.EXPLAINED));
        if (sweep.hasVariance()) {
            result = result.show(new Part.Chart(VARIANCE, gaps(sweep), chart(sweep, network, true)));
        }
        result = result.show(
                new Part.Chart(
                        sweep.countsReadings() ? "Chart" : "Information", gaps(sweep), chart(sweep, network, false)),
                new Part.Table("Every point", measure(sweep) + ".", points, true));
        if (sweep.hasVariance()) {
            StudyTable<Sweep.Point> variances = settings(sweep, network);
            for (Algorithm algorithm : Sweep.ALGORITHMS) {
                String key = algorithm + "Variance";
                points.column(key, key, point -> point.value(algorithm, true)).notForPeople();
                variances.column("", PlanNames.of(algorithm), point -> point.value(algorithm, true));
            }
            result = result.show(new Part.Table(
                    "Every variance", VARIANCE + ", of which less is better.", variances.notInTerminal(), true));
        }
        return result.field("objective", sweep.objective())
                .field("points", points)
                .csv(points);
    }

    private static StudyTable<Sweep.Point> settings(Sweep sweep, NetworkSnapshot network) {
        String variable = sweep.variable().toString();
        return new StudyTable<>(sweep.points())
                .figure(variable, variable, Sweep.Point::setting, setting -> setting(sweep, network, setting))
                .headed(isByLifetime(sweep) ? "Lifetime" : "Budget");
    }

    private static boolean isByLifetime(Sweep sweep) {
        return sweep.variable() == StudyVariable.LIFETIME;
    }

    private static String setting(Sweep sweep, NetworkSnapshot network, double setting) {
        return isByLifetime(sweep) ? Figures.years(setting) : Figures.energy(network, setting);
    }

    private static List<String> answer(Sweep sweep, NetworkSnapshot network) {
        List<Sweep.Point> solved = sweep.points().stream()
                .filter(point -> point.information().containsKey(Algorithm.OPTIMAL))
                .toList();
        if (solved.isEmpty()) {
            return List.of();
        }
        Sweep.Point first = isByLifetime(sweep) ? beforeTheFall(solved) : solved.get(0);
        Sweep.Point last = solved.get(solved.size() - 1);
        String opening = Figures.deliveredFigure(network, first.information().get(Algorithm.OPTIMAL));
        return List.of("The best plan brings %s at a %s of %s%s."
                .formatted(
                        sweep.countsReadings()
                                ? opening + " of "
                                        + Figures.count(network.sensors().count(), "reading")
                                : "an information of " + opening,
                        isByLifetime(sweep) ? "lifetime" : "budget",
                        setting(sweep, network, first.setting().doubleValue()),
                        first.equals(last)
                                ? ""
                                : ", and %s at %s"
                                        .formatted(
                                                Figures.deliveredFigure(
                                                        network,
                                                        last.information().get(Algorithm.OPTIMAL)),
                                                setting(
                                                        sweep,
                                                        network,
                                                        last.setting().doubleValue()))));
    }

    /** The longest lifetime that costs next to nothing. */
    private static Sweep.Point beforeTheFall(List<Sweep.Point> solved) {
        double most = solved.get(0).information().get(Algorithm.OPTIMAL);
        return solved.stream()
                .takeWhile(point -> most - point.information().get(Algorithm.OPTIMAL) <= SLIGHT_FALL * Math.abs(most))
                .reduce((shorter, longer) -> longer)
                .orElse(solved.get(0));
    }

    /** A gap that all algorithms share is told once. Each begins with the name of its algorithm. */
    private static String gaps(Sweep sweep) {
        List<String> shared = sweep.gaps().stream()
                .map(gap -> gap.replaceFirst("^\\S+ has", "There is"))
                .distinct()
                .toList();
        if (shared.size() == 1 && sweep.gaps().size() == Sweep.ALGORITHMS.size()) {
            return shared.get(0);
        }
        return sweep.gaps().stream()
                .flatMap(gap -> Sweep.ALGORITHMS.stream()
                        .filter(algorithm -> gap.startsWith(algorithm + " has"))
                        .map(algorithm -> gap.replaceFirst("^\\S+ has", PlanNames.of(algorithm) + ": there is")))
                .collect(Collectors.joining(" "));
    }

    private static String measure(Sweep sweep) {
        return sweep.countsReadings() ? "Readings in a round" : "Information (" + sweep.objective() + ")";
    }

    private static LineChart chart(Sweep sweep, NetworkSnapshot network, boolean variance) {
        List<LineChart.Line> lines = Sweep.ALGORITHMS.stream()
                .map(algorithm -> LineChart.Line.through(
                        PlanNames.of(algorithm),
                        sweep.points(),
                        Sweep.Point::setting,
                        point -> point.value(algorithm, variance)))
                .toList();
        String unit = sweep.variable() == StudyVariable.ENERGY ? Figures.energyUnit(network) : "";
        return new LineChart(
                sweep.variable().title() + (unit.isEmpty() ? "" : " in " + unit),
                variance ? VARIANCE : sweep.countsReadings() ? "Readings" : measure(sweep),
                "There is nothing to plot in this range.",
                variance,
                lines);
    }
}
