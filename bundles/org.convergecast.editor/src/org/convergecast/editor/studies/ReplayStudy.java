package org.convergecast.editor.studies;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.convergecast.editor.document.NetworkDocument;
import org.convergecast.editor.document.ReplayedPeriod;
import org.convergecast.editor.document.Shading;
import org.convergecast.editor.ui.Input;
import org.convergecast.importing.TraceFile;
import org.convergecast.importing.survey.ReadingOptions;
import org.convergecast.importing.survey.TimeSpan;
import org.convergecast.importing.table.Moment;
import org.convergecast.model.value.BadValueException;
import org.convergecast.model.wsn.Algorithm;
import org.convergecast.planning.InputDigest;
import org.convergecast.planning.Planner;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.replay.Replay;
import org.convergecast.planning.replay.Trace;
import org.convergecast.presentation.study.ReplayWording;
import org.convergecast.presentation.study.StudyResult;
import org.convergecast.presentation.text.Figures;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.FileDialog;

/** Replays the plan that the editor shows on a trace, and shows a chosen period on the drawing. */
final class ReplayStudy implements Study {
    private record Result(NetworkDocument document, String digest, Replay replay) {}

    private final Input trace;
    private final Input from;
    private final ResultPane pane;
    private final Combo periods;
    private @Nullable Result shown;
    private boolean live;

    ReplayStudy(StudyPage page) {
        trace = page.fileSetting("Trace");
        StudyPage.button(page.settings(), "Browse\u2026", () -> browse(page));
        from = page.rareSetting("From", "", "start", "The time in the trace at which to begin");
        periods = new Combo(page.settings(), SWT.READ_ONLY);
        periods.setToolTipText("The period that the drawing shows");
        periods.addListener(SWT.Selection, event -> showPeriod());
        StudyPage.reveal(periods, false);
        pane = page.result();
        pane.onChartClick(this::chooseNearest);
    }

    private void chooseNearest(double offset) {
        List<Trace.Period> all = Objects.requireNonNull(shown).replay().trace().periods();
        periods.select(1
                + all.indexOf(
                        Collections.min(all, Comparator.comparingDouble(each -> Math.abs(each.offset() - offset)))));
        showPeriod();
    }

    private void browse(StudyPage page) {
        FileDialog dialog = new FileDialog(page.shell(), SWT.OPEN);
        dialog.setText("Replay a Trace");
        String chosen = dialog.open();
        if (chosen != null) {
            trace.set(chosen);
            page.run();
        }
    }

    @Override
    public Work prepare(NetworkDocument document) {
        // A result that is no longer live has been cleared.
        StudyPage.reveal(periods, live);
        if (trace.isEmpty()) {
            throw new BadValueException("Choose a trace, which is a file of links measured over time: "
                    + "a table with a column \"time\", or a K7 file.");
        }
        Path file = trace.path();
        ReadingOptions options =
                ReadingOptions.within(new TimeSpan(from.isEmpty() ? null : from.read(Moment::parse), null));
        Algorithm algorithm = document.livePlan().algorithm();
        return (network, progress) -> {
            SolvedNetwork plan = Planner.solve(network, algorithm, fraction -> progress.reached(0));
            List<String> notes = new ArrayList<>();
            Replay replay = Replay.of(
                    plan,
                    TraceFile.read(
                            file,
                            network,
                            options,
                            note -> notes.add(
                                    note.toString().replace(file.toString(), String.valueOf(file.getFileName()))),
                            progress),
                    progress);
            Result result = new Result(document, InputDigest.of(network), replay);
            StudyResult worded = ReplayWording.of(replay).note(notes);
            return () -> show(result, worded);
        };
    }

    private void show(Result result, StudyResult worded) {
        shown = result;
        Replay replay = result.replay();
        periods.setItems(Stream.concat(
                        Stream.of("As planned"),
                        IntStream.range(0, replay.information().size())
                                .mapToObj(period -> ReplayWording.time(replay, period) + "   "
                                        + Figures.delivered(
                                                replay.plan().network(),
                                                replay.information().get(period))))
                .toArray(String[]::new));
        periods.select(0);
        StudyPage.reveal(periods, true);
        pane.show(worded);
    }

    @Override
    public void setLive(boolean isLive) {
        live = isLive;
        showPeriod();
    }

    private void showPeriod() {
        Result result = shown;
        if (result == null) {
            return;
        }
        int period = periods.getSelectionIndex() - 1;
        pane.markX(
                period < 0
                        ? Double.NaN
                        : result.replay().trace().periods().get(period).offset());
        if (!live || period < 0) {
            result.document().replay(null);
            result.document().shade(Shading.NONE);
            return;
        }
        SolvedNetwork then = result.replay().in(period);
        result.document()
                .replay(new ReplayedPeriod(
                        result.digest(),
                        then,
                        "Replayed, at " + ReplayWording.time(result.replay(), period) + ".",
                        null));
        result.document().shade(Shading.ofLosses(result.digest(), then));
    }
}
