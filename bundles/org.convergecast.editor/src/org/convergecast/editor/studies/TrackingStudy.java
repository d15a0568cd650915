package org.convergecast.editor.studies;

import java.util.List;
import java.util.function.Supplier;
import org.convergecast.editor.document.LivePlan;
import org.convergecast.editor.document.NetworkDocument;
import org.convergecast.model.wsn.Algorithm;
import org.convergecast.planning.study.Sweep;
import org.convergecast.planning.tracking.Frame;
import org.convergecast.planning.tracking.Tracking;
import org.convergecast.presentation.study.PlanNames;
import org.convergecast.presentation.study.TrackingWording;
import org.eclipse.jdt.annotation.Nullable;

/** Runs the network's scenario under the optimum, H1 and H2, and plays one of the runs on the drawing. */
final class TrackingStudy implements Study {

    private final Supplier<Algorithm> algorithm;
    private final Timeline timeline;
    private final ResultPane result;
    private List<Tracking> runs = List.of();
    private @Nullable NetworkDocument playedOn;
    private boolean live;

    TrackingStudy(StudyPage page) {
        algorithm = page.choice(
                Sweep.ALGORITHMS,
                PlanNames::of,
                "The plan that the drawing plays.\n" + PlanNames.IN_THE_PAPER,
                this::show);
        timeline = new Timeline(page.row(), this::moveTo);
        result = page.result();
    }

    private void show() {
        if (!runs.isEmpty()) {
            result.show(TrackingWording.of(runs, algorithm.get()));
            play();
        }
    }

    private void moveTo(int step) {
        result.markX(step);
        play();
    }

    private void play() {
        NetworkDocument document = playedOn;
        if (document != null) {
            document.play(live ? Frame.of(runs.get(Sweep.ALGORITHMS.indexOf(algorithm.get())), timeline.step()) : null);
        }
    }

    @Override
    public String digest(LivePlan.Digests digests) {
        return digests.tracking();
    }

    @Override
    public void setLive(boolean isLive) {
        live = isLive;
        timeline.setEnabled(isLive);
        play();
    }

    @Override
    public Work prepare(NetworkDocument document) {
        return (network, progress) -> {
            List<Tracking> found = Tracking.compare(network, progress);
            return () -> {
                playedOn = document;
                runs = found;
                timeline.start(found.get(0).steps().size());
                show();
            };
        };
    }
}
