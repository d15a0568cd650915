package org.convergecast.editor.studies;

import org.convergecast.editor.document.NetworkDocument;
import org.convergecast.editor.ui.Input;
import org.convergecast.editor.ui.Remembered;
import org.convergecast.model.wsn.Algorithm;
import org.convergecast.planning.Planner;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.schedule.Channels;
import org.convergecast.planning.schedule.Schedule;
import org.convergecast.planning.schedule.ScheduleOptions;
import org.convergecast.presentation.study.ScheduleWording;

/** Gives the plan that the editor shows its slots and channels, and charts them in step with the selection. */
final class ScheduleStudy implements Study {
    private final Input channels;
    private final Input slotLength;
    private final ResultPane result;

    ScheduleStudy(StudyPage page) {
        channels = page.setting("Channels", "", "", "How many radio channels may be used, or a list such as 15,20,25");
        slotLength = page.rareSetting("Slot (ms)", "", "the board's", "The time for one try and its acknowledgement");
        Remembered.CHANNELS.showIn(channels, page.settings());
        result = page.result();
    }

    @Override
    public Work prepare(NetworkDocument document) {
        ScheduleOptions options = new ScheduleOptions(
                channels.read(Channels::read),
                slotLength.isEmpty() ? null : slotLength.read(ScheduleOptions::readSlotLength));
        Remembered.CHANNELS.set(channels.text());
        Algorithm algorithm = document.livePlan().algorithm();
        return (network, progress) -> {
            SolvedNetwork solved = Planner.solve(network, algorithm, fraction -> progress.reached(0));
            return result.showing(ScheduleWording.of(Schedule.of(solved, options, progress)));
        };
    }
}
