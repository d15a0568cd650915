package org.convergecast.presentation.study;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.convergecast.model.snapshot.ScenarioSnapshot;
import org.convergecast.model.value.Numbers;
import org.convergecast.model.wsn.Algorithm;
import org.convergecast.planning.study.Sweep;
import org.convergecast.planning.tracking.Activity;
import org.convergecast.planning.tracking.Frame;
import org.convergecast.planning.tracking.SeedComparison;
import org.convergecast.planning.tracking.Step;
import org.convergecast.planning.tracking.Tracking;
import org.convergecast.presentation.picture.LineChart;
import org.convergecast.presentation.text.BackupWording;
import org.convergecast.presentation.text.Figures;
import org.convergecast.presentation.text.Wording;
import org.eclipse.jdt.annotation.Nullable;

/** Runs of a scenario under the optimum, H1 and H2. */
public final class TrackingWording {
    private TrackingWording() {}

    /** One run in full, beside those that it is compared with. */
    public static StudyResult of(List<Tracking> runs, Algorithm algorithm) {
        int index = Sweep.ALGORITHMS.indexOf(algorithm);
        Tracking run = runs.get(index);
        ScenarioSnapshot scenario = run.scenario();
        boolean hasBatteries = run.steps().get(0).energyLeft() != null;
        String method = "Steps: %s. Seed: %s. Motion: %s. Alpha: %s. Pacing: %s. "
                        .formatted(
                                scenario.steps(),
                                scenario.seed(),
                                scenario.motion(),
                                scenario.alpha(),
                                scenario.isPacing() ? "on" : "off")
                + "All three plans had the same random draws. The typical miss is the RMS error, "
                + "the variance is that of each axis, "
                + "and a step is lost if no reading arrives."
                + (hasBatteries ? "" : " No node has a battery for the run, so none can run out.");
        StudyTable<Tracking> summaries = summaries(runs);
        StudyResult result = StudyResult.EMPTY
                .warn(BackupWording.notCounted(run.network(), "Tracking"))
                .reworded(List.of(answer(run)), List.of(PlanNames.EXPLAINED, method))
                .fields(summaries.fields(index))
                .show(new Part.Table("Summary", "", summaries, false))
                .show(new Part.Table("Batteries", "", batteries(runs), false))
                .show(chart(runs, "Error (m)", Step::error))
                .show(chart(runs, "Variance (m\u00B2)", step -> step.estimate().variance()));
        StudyTable<Step> steps = steps(run)
                .field("lost", Step::isLost)
                .field("predictedX", step -> step.prediction().position().x())
                .field("predictedY", step -> step.prediction().position().y())
                .field("nodes", step -> activities(run, step));
        return (hasBatteries ? result.show(chart(runs, "Energy left", Step::energyLeft)) : result)
                .show(new Part.Table("Every step", PlanNames.of(algorithm) + ".", steps, true))
                .field("seed", scenario.seed())
                .field("comparison", summaries)
                .field("steps", steps)
                .csv(steps(run));
    }

    private static String answer(Tracking run) {
        return "%s: the target's position is typically missed by %s. Nothing is heard in %s of %s."
                .formatted(
                        PlanNames.of(run.algorithm()),
                        Figures.of(run.rmsError(), "m"),
                        run.lostSteps(),
                        Figures.count(run.steps().size(), "step"));
    }

    /** People get the batteries in a table of their own, so that each fits a narrow pane. */
    private static StudyTable<Tracking> summaries(List<Tracking> runs) {
        return new StudyTable<>(runs)
                .name("", "algorithm", run -> Wording.label(run.algorithm()))
                .worded(run -> PlanNames.of(run.algorithm()))
                .headed("plan")
                .name("", "first death", TrackingWording::firstDeath)
                .notForPeople()
                .field("algorithm", Tracking::algorithm)
                .figure("rmsError", "RMS error", Tracking::rmsError, error -> Figures.of(error, "m"))
                .headed("typical miss")
                .explained("The RMS error of the estimated position")
                .figure("meanVariance", "mean variance", Tracking::meanVariance, mean -> Figures.of(mean, "m\u00B2"))
                .headed("variance")
                .explained("How unsure the estimate is of itself: its mean variance")
                .column("energySpent", "energy spent", Tracking::energySpent)
                .notForPeople()
                .column("lostSteps", "steps lost", Tracking::lostSteps)
                .explained("Steps in which no reading arrived")
                .column("", "deaths", run -> run.deaths().size())
                .notForPeople()
                .field(
                        "firstDeath",
                        run -> run.deaths().isEmpty() ? null : deaths(run).fields(0))
                .field("deaths", TrackingWording::deaths);
    }

    private static StudyTable<Tracking> batteries(List<Tracking> runs) {
        return new StudyTable<>(runs)
                .name("", "plan", run -> PlanNames.of(run.algorithm()))
                .name("", "first empty", TrackingWording::firstDeath)
                .explained("The first battery to run out: the first death")
                .column("", "empty", run -> run.deaths().size())
                .explained("Batteries that ran out")
                .column(
                        "",
                        "energy spent",
                        run -> Figures.energy(run.network(), run.energySpent().doubleValue()))
                .notInTerminal();
    }

    private static String firstDeath(Tracking run) {
        return run.deaths().stream()
                .findFirst()
                .map(death ->
                        run.name(death.node()) + (death.step() == 0 ? ", from the start" : ", at step " + death.step()))
                .orElse("none");
    }

    private static StudyTable<?> deaths(Tracking run) {
        return new StudyTable<>(run.deaths())
                .field("id", death -> run.name(death.node()))
                .field("step", death -> death.step());
    }

    private static StudyTable<Step> steps(Tracking run) {
        return new StudyTable<>(run.steps())
                .column("step", "step", Step::number)
                .column("x", "x", step -> step.truth().x())
                .column("y", "y", step -> step.truth().y())
                .column(
                        "estimateX",
                        "estimate x",
                        step -> step.estimate().position().x())
                .column(
                        "estimateY",
                        "estimate y",
                        step -> step.estimate().position().y())
                .column("error", "error", Step::error)
                .column("variance", "variance", step -> step.estimate().variance())
                .column("information", "information", Step::information)
                .column("selected", "selected", TrackingWording::selected)
                .column("readings", "readings", Step::readings)
                .column("energySpent", "energy spent", Step::energySpent)
                .column("energyLeft", "energy left", Step::energyLeft);
    }

    private static long selected(Step step) {
        return step.activities().stream().filter(Activity::selected).count();
    }

    private static StudyTable<Activity> activities(Tracking run, Step step) {
        return new StudyTable<>(step.activities())
                .field("id", activity -> run.name(activity.node()))
                .field("alpha", Activity::alpha)
                .field("selected", Activity::selected)
                .field("transmissions", Activity::transmissions)
                .field("receptions", Activity::receptions)
                .field("receptionBudget", Activity::receptionBudget)
                .field("energySpent", Activity::spent)
                .field("energyLeft", Activity::left);
    }

    private static Part chart(List<Tracking> runs, String title, Function<Step, @Nullable Number> value) {
        List<LineChart.Line> lines = runs.stream()
                .map(run -> LineChart.Line.through(PlanNames.of(run.algorithm()), run.steps(), Step::number, value))
                .toList();
        return new Part.Chart(title, "", new LineChart("Step", title, "There is nothing to plot.", false, lines));
    }

    /** The means over several seeds. */
    public static StudyResult ofSeeds(List<SeedComparison> means, int seeds) {
        StudyTable<SeedComparison> table = new StudyTable<>(means)
                .name("", "algorithm", each -> Wording.label(each.algorithm()))
                .column("", "RMS error", each -> Figures.of(each.rmsError(), "m"))
                .column("", "standard error", each -> Numbers.rounded(each.standardError(), 2) + " m")
                .column("", "steps lost", each -> Figures.of(each.lostSteps()))
                .column("", "deaths", each -> Figures.of(each.deaths()))
                .column("", "energy spent", each -> Figures.of(each.energySpent()))
                .column(
                        "",
                        "optimum closer in",
                        each -> each.algorithm() == Algorithm.OPTIMAL ? "" : each.timesBeaten() + " of " + seeds);
        return StudyResult.EMPTY
                .say("Means over " + Figures.count(seeds, "seed") + ".")
                .show(new Part.Table("Means", "", table, false));
    }

    /** Which plan is shown, and how well it does at a step. */
    public static String headline(Frame frame) {
        return String.format(
                Locale.ROOT,
                "%s: the target is missed by %.2f m",
                PlanNames.of(frame.run().algorithm()),
                frame.step().error());
    }

    /** What happened at a step, in a line. */
    public static String describe(Frame frame) {
        Step step = frame.step();
        return String.format(
                Locale.ROOT,
                "Step %s of %s: %s on, %s. %s. The estimate's variance is %.2f.",
                step.number(),
                frame.run().steps().size(),
                Figures.count(selected(step), "sensor"),
                step.isLost() ? "none heard" : step.readings() + " heard",
                frame.dead().isEmpty()
                        ? "No battery is empty"
                        : "Empty batteries: " + frame.dead().size(),
                step.estimate().variance());
    }
}
