package org.convergecast.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.convergecast.importing.TraceFile;
import org.convergecast.importing.survey.LinkMeasure;
import org.convergecast.importing.survey.ReadingOptions;
import org.convergecast.importing.survey.TimeSpan;
import org.convergecast.importing.table.ColumnChoice;
import org.convergecast.importing.table.Moment;
import org.convergecast.model.Radio;
import org.convergecast.model.io.FileException;
import org.convergecast.model.propagation.GainModel;
import org.convergecast.model.propagation.UnitDisk;
import org.convergecast.model.value.ValueKind;
import org.convergecast.planning.PlanningException;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.replay.Replay;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to understand measured files, for every command that reads them. */
final class ReadingFlags {
    @Option(
            names = "--columns",
            paramLabel = "NAME,...",
            description = "What a table's columns hold, in order, with - for one to ignore: id,-,x,y. "
                    + "Among the names are " + ColumnChoice.USUAL_NAMES + ". "
                    + "With several tables, put the file's or the sheet's name and = first.")
    private List<String> columns = List.of();

    @Option(
            names = "--link-value",
            paramLabel = "KIND",
            description = "What a link's number is: ${COMPLETION-CANDIDATES}.")
    private @Nullable LinkMeasure measure;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "For a file that is not Unicode, as in windows-1250.")
    private @Nullable Charset encoding;

    @Option(names = "--range", paramLabel = "METRES", description = "The radio range, for positions or distances.")
    private @Nullable String range;

    @Option(names = "--delivery-at-range", paramLabel = "P", description = "The default is 0.5.")
    private @Nullable String deliveryAtRange;

    @Option(
            names = "--sensitivity",
            paramLabel = "DBM",
            description = "For rssi and snr: the least that a radio receives. For rssi the default is "
                    + "that of --radio, or -95.")
    private @Nullable String sensitivity;

    @Option(names = "--noise-floor", paramLabel = "DBM", description = "For gains. The default is the file's, or -105.")
    private @Nullable String noiseFloor;

    @Option(names = "--transmit-power", paramLabel = "DBM", description = "Added to gains. The default is 0.")
    private @Nullable String transmitPower;

    @Option(names = "--from", paramLabel = "TIME", description = "Takes a trace from this time on.")
    private @Nullable String from;

    @Option(
            names = "--until",
            paramLabel = "TIME",
            description = "Takes the part of a trace before this time, as in 2018-01-12T15:00.")
    private @Nullable String until;

    ReadingOptions read(Subcommand command) {
        return read(command, null);
    }

    /** @param radio gives the sensitivity, unless that is typed */
    ReadingOptions read(Subcommand command, @Nullable Radio radio) {
        Double metres = (Double) command.optional("--range", range, ValueKind.LENGTH);
        Double atRange = (Double) command.optional("--delivery-at-range", deliveryAtRange, ValueKind.PROBABILITY);
        String power = transmitPower;
        String least = sensitivity;
        GainModel gains = new GainModel(
                (Double) command.optional("--noise-floor", noiseFloor, ValueKind.POWER_LEVEL),
                power == null ? null : command.checked("--transmit-power", () -> GainModel.readPower(power)),
                least == null ? null : command.checked("--sensitivity", () -> GainModel.readSensitivity(least)));
        return new ReadingOptions(
                columns.stream()
                        .map(text -> command.checked("--columns", () -> ColumnChoice.parse(text)))
                        .toList(),
                measure,
                encoding,
                metres == null ? null : UnitDisk.of(metres, atRange),
                gains.with(radio),
                new TimeSpan(moment("--from", from, command), moment("--until", until, command)));
    }

    Replay replay(SolvedNetwork plan, Path trace, Subcommand command) throws FileException, PlanningException {
        return TraceFile.replay(trace, plan, read(command), command.console()::note, command.progress());
    }

    private static @Nullable Moment moment(String option, @Nullable String text, Subcommand command) {
        return text == null ? null : command.checked(option, () -> Moment.parse(text));
    }
}
