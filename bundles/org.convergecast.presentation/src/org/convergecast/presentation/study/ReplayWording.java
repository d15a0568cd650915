package org.convergecast.presentation.study;

import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.convergecast.model.snapshot.LinkSnapshot;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.planning.replay.LinkEnds;
import org.convergecast.planning.replay.Replay;
import org.convergecast.planning.replay.Replay.LinkLoss;
import org.convergecast.planning.replay.Replay.NodeLoss;
import org.convergecast.planning.replay.TraceFit;
import org.convergecast.presentation.picture.LineChart;
import org.convergecast.presentation.text.Figures;
import org.eclipse.jdt.annotation.Nullable;

/** How a plan fares in each period of a trace, and where it loses the most. */
public final class ReplayWording {
    private static final int MOST_LISTED = 10;
    private static final int MOST_NAMED = 8;

    /** A loss below this share of the prediction is not worth a row. */
    private static final double NEGLIGIBLE = 1e-6;

    private ReplayWording() {}

    public static StudyResult of(Replay replay) {
        NetworkSnapshot network = replay.plan().network();
        List<Integer> indices =
                IntStream.range(0, replay.information().size()).boxed().toList();
        StudyTable<Integer> periods = new StudyTable<>(indices)
                .name("", "time", period -> time(replay, period))
                .figure(
                        "",
                        "information",
                        period -> replay.information().get(period),
                        amount -> Figures.delivered(network, amount))
                .headed(network.countsReadings() ? "would arrive" : "information")
                .field("time", period -> replay.trace().periods().get(period).time())
                .field("information", period -> finite(replay.information().get(period)));
        StudyResult result =
                outcome(replay).warn(warnings(replay)).show(new Part.Chart("Chart", "", chart(replay, indices)));
        StudyTable<?> links = links(replay, dearest(replay, replay.losses(), LinkLoss::lost));
        if (links.size() > 0) {
            StudyTable<?> nodes = nodes(replay, dearest(replay, replay.nodeLosses(), NodeLoss::lost));
            result = result.show(
                    new Part.Table("Links", "The links that lose the most in a round, on average.", links, false),
                    new Part.Table("Nodes", "The nodes at whose links the most is lost, on average.", nodes, false));
        }
        return result.show(new Part.Table("Every period", "", periods, true))
                .field("predicted", finite(replay.predicted()))
                .field("mean", finite(replay.mean()))
                .field("least", finite(replay.least()))
                .field("periods", periods)
                .field("links", links(replay, replay.losses()))
                .field("nodes", nodes(replay, replay.nodeLosses()))
                .csv(periods);
    }

    private static List<String> warnings(Replay replay) {
        String doubt = "The trace may be from another site, since nodes are matched by name alone: ";
        if (replay.isMostlyUnmeasured()) {
            return List.of(doubt
                    + "it lacks %s of the %s links in use."
                            .formatted(
                                    replay.unmeasured().size(), replay.losses().size()));
        }
        TraceFit fit = replay.fit();
        return fit.isPoor()
                ? List.of(doubt
                        + "its deliveries and the network's agree to only %s%%, over %s links."
                                .formatted((int) (100 * fit.agreement()), fit.compared()))
                : List.of();
    }

    private static StudyResult outcome(Replay replay) {
        NetworkSnapshot network = replay.plan().network();
        String periods = Figures.count(replay.information().size(), "period");
        String worst = time(replay, replay.worstPeriod());
        StudyResult result = StudyResult.EMPTY
                .say("Predicted: %s. Over %s the mean is %s, and the least %s, at %s."
                        .formatted(
                                Figures.delivered(network, replay.predicted()),
                                periods,
                                Figures.deliveredFigure(network, replay.mean()),
                                Figures.deliveredFigure(network, replay.least()),
                                worst))
                .reworded(
                        List.of(
                                "Over the trace's %s, a round would have brought %s on average; the plan expects %s."
                                        .formatted(
                                                periods,
                                                network.countsReadings()
                                                        ? Figures.deliveredFigure(network, replay.mean()) + " of "
                                                                + Figures.count(
                                                                        network.sensors()
                                                                                .count(),
                                                                        "reading")
                                                        : Figures.totalInText(network, replay.mean()),
                                                Figures.deliveredFigure(network, replay.predicted())),
                                "The worst period, at %s, brings %s."
                                        .formatted(worst, Figures.delivered(network, replay.least()))),
                        List.of());
        List<LinkEnds> absent = replay.unmeasured().stream().map(LinkEnds::of).toList();
        return absent.isEmpty()
                ? result
                : result.say("Not in the trace, and taken to behave as planned: " + Figures.firstOf(absent, MOST_NAMED)
                        + ".");
    }

    /** For people. */
    public static String time(Replay replay, int period) {
        return replay.trace().periods().get(period).time().replace('T', ' ');
    }

    private static <T> List<T> dearest(Replay replay, List<T> losses, ToDoubleFunction<T> lost) {
        return losses.stream()
                .filter(loss -> lost.applyAsDouble(loss) > NEGLIGIBLE * Math.abs(replay.predicted()))
                .limit(MOST_LISTED)
                .toList();
    }

    private static StudyTable<LinkLoss> links(Replay replay, List<LinkLoss> losses) {
        Set<LinkSnapshot> unmeasured = Set.copyOf(replay.unmeasured());
        return new StudyTable<>(losses)
                .name("", "link", loss -> LinkEnds.of(loss.link()).toString())
                .worded(loss -> loss.link().from().name() + " \u2192 "
                        + loss.link().to().name())
                .selecting(loss -> loss.link().from().name())
                .figure("", "lost", LinkLoss::lost, withUnit(replay))
                .figure("", "as planned", LinkLoss::plannedLost, withUnit(replay))
                .field("from", loss -> loss.link().from().name())
                .field("to", loss -> loss.link().to().name())
                .field("lost", loss -> finite(loss.lost()))
                .field("plannedLost", loss -> finite(loss.plannedLost()))
                .field("measured", loss -> !unmeasured.contains(loss.link()));
    }

    private static StudyTable<NodeLoss> nodes(Replay replay, List<NodeLoss> losses) {
        return new StudyTable<>(losses)
                .name("id", "node", loss -> loss.node().name())
                .selecting(loss -> loss.node().name())
                .figure("", "lost sending", NodeLoss::sending, withUnit(replay))
                .figure("", "lost receiving", NodeLoss::receiving, withUnit(replay))
                .field("lostSending", loss -> finite(loss.sending()))
                .field("lostReceiving", loss -> finite(loss.receiving()));
    }

    private static DoubleFunction<String> withUnit(Replay replay) {
        return amount -> Figures.information(replay.plan().network(), amount);
    }

    /** Under log-sum a dead link makes a figure infinite, which JSON, CSV and a chart have no number for. */
    private static @Nullable Double finite(double figure) {
        return Double.isFinite(figure) ? Double.valueOf(figure) : null;
    }

    private static LineChart chart(Replay replay, List<Integer> periods) {
        Function<Integer, Number> offset =
                period -> replay.trace().periods().get(period).offset();
        List<Integer> ends = List.of(0, periods.size() - 1);
        List<LineChart.Line> lines = List.of(
                LineChart.Line.through(
                        "Replayed",
                        periods,
                        offset,
                        period -> finite(replay.information().get(period))),
                LineChart.Line.through("As planned", ends, offset, period -> replay.predicted()));
        String measure = replay.plan().network().countsReadings() ? "Readings" : "Information";
        return new LineChart(replay.trace().axis(), measure, "There is nothing to plot.", false, lines);
    }
}
