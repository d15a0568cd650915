package org.convergecast.importing;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.convergecast.importing.survey.Periods;
import org.convergecast.importing.survey.ReadingOptions;
import org.convergecast.importing.survey.Recording;
import org.convergecast.importing.table.Notes;
import org.convergecast.model.io.FileException;
import org.convergecast.model.message.Message;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.planning.PlanningException;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.replay.Replay;
import org.convergecast.planning.replay.Trace;
import org.convergecast.solver.Progress;

/** Reads measurements over time, in any format that an import takes, to replay a network's plan on. */
public final class TraceFile {
    private TraceFile() {}

    /** @param told is given what was assumed or skipped */
    public static Trace read(
            Path file, NetworkSnapshot network, ReadingOptions options, Consumer<Message> told, Progress progress)
            throws FileException {
        Notes notes = new Notes();
        SurveyReader reader = new SurveyReader(options, notes, fraction -> progress.reached(0), table -> {});
        reader.expect(network);
        reader.readFiles(List.of(new ImportSource(file, ImportSource.Content.LINKS)));
        List<Recording> recordings = reader.survey().recordings();
        if (recordings.isEmpty()) {
            notes.all().forEach(note -> told.accept(note.message()));
            throw new FileException(
                    file.toString(),
                    "has no measurements over time. A trace is a K7 file, or a table of links with a column time, "
                            + "of dates such as 2018-01-12T15:00 or of numbers.");
        }
        reader.survey().checkScale();
        Trace trace = Periods.of(file.toString(), recordings, notes);
        notes.all().forEach(note -> told.accept(note.message()));
        return trace;
    }

    /** Plays a plan on the trace in a file. */
    public static Replay replay(
            Path file, SolvedNetwork plan, ReadingOptions options, Consumer<Message> told, Progress progress)
            throws FileException, PlanningException {
        return Replay.of(plan, read(file, plan.network(), options, told, progress), progress);
    }
}
