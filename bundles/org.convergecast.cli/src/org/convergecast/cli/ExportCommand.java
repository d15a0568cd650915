package org.convergecast.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.convergecast.export.Export;
import org.convergecast.export.ExportFormat;
import org.convergecast.export.ExportRequest;
import org.convergecast.firmware.FirmwareOptions;
import org.convergecast.importing.survey.ReadingOptions;
import org.convergecast.model.io.FileException;
import org.convergecast.planning.PlanningException;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.presentation.picture.ColourBy;
import org.convergecast.presentation.picture.CoverageBy;
import org.convergecast.presentation.picture.CoverageMap;
import org.convergecast.presentation.picture.PictureOptions;
import org.convergecast.presentation.picture.SiteDrawing;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "export", description = "Solves a network and writes it with its plan.")
final class ExportCommand extends PlanCommand {
    @Option(
            names = "--format",
            required = true,
            paramLabel = "FORMAT",
            description = "One of: ${COMPLETION-CANDIDATES}.")
    private @Nullable ExportFormat format;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "The default is standard output. For firmware, a folder or a .zip file.")
    private @Nullable Path output;

    @Option(names = "--node", paramLabel = "ID", description = "For a firmware stack: only this node's settings.")
    private @Nullable String node;

    @Option(
            names = {"--colour-by", "--color-by"},
            paramLabel = "WHAT",
            description = "For svg, png and html. One of: ${COMPLETION-CANDIDATES}.")
    private @Nullable ColourBy colourBy;

    @Option(
            names = "--coverage",
            paramLabel = "WHAT",
            description = "For svg, png and html: a map under a site, of what a new sensor would deliver "
                    + "or of the margin from the sink. One of: ${COMPLETION-CANDIDATES}. "
                    + "The default is delivery for html, and otherwise none.")
    private @Nullable CoverageBy coverage;

    @Option(
            names = "--date",
            paramLabel = "YYYY-MM-DD",
            description = "For html: the report's date, from which batteries are counted. The default is today.")
    private @Nullable String date;

    @Mixin
    private final SlotOptions slots = new SlotOptions();

    @Option(
            names = "--reading-bytes",
            paramLabel = "N",
            description = "For firmware: the size of a reading, with its mote's address. The default is 4.")
    private @Nullable String readingBytes;

    @Option(
            names = "--simulation",
            paramLabel = "CSC",
            description = "For cooja-simulation: your own file, whose mote type runs the firmware.")
    private @Nullable Path simulation;

    @Option(
            names = "--rounds",
            paramLabel = "N",
            description = "For cooja-simulation: how many to measure. The default is 1000.")
    private @Nullable String rounds;

    @Option(
            names = "--fail",
            paramLabel = "ID",
            description = "For cooja-simulation: removes this node after half of the rounds.")
    private @Nullable String failing;

    @Option(
            names = "--trace",
            paramLabel = "TRACE",
            description = "For html: adds a replay of this trace, read as by replay.")
    private @Nullable Path trace;

    @Mixin
    private final ReadingFlags reading = new ReadingFlags();

    @Override
    int run() throws FileException, PlanningException {
        ExportFormat chosen = given(format);
        refuseUnless(chosen.isPerNode(), node != null, "--node is for contiki-ng, zephyr and openthread.");
        refuseUnless(
                chosen.hasSchedule(),
                slots.isGiven(),
                "--channels and --slot-length are for html, firmware and cooja-simulation.");
        refuseUnless(
                chosen.isForMotes(), readingBytes != null, "--reading-bytes is for firmware and cooja-simulation.");
        refuseUnless(chosen.hasDrawing(), colourBy != null, "--colour-by is for svg, png and html.");
        refuseUnless(chosen.hasDrawing(), asksForMap(), "--coverage is for svg, png and html.");
        refuseUnless(chosen == ExportFormat.HTML, date != null, "--date is for html.");
        boolean simulates = chosen == ExportFormat.COOJA_SIMULATION;
        refuseUnless(
                simulates, simulation != null || rounds != null, "--simulation and --rounds are for cooja-simulation.");
        refuseUnless(simulates, failing != null, "--fail is for cooja-simulation.");
        refuseUnless(
                simulation != null,
                simulates,
                "cooja-simulation needs --simulation, a .csc file of your own to take the mote type from.");
        refuseUnless(
                output != null || System.console() == null,
                chosen == ExportFormat.FIRMWARE,
                "firmware is several files: give -o a folder or a .zip file.");
        if (simulation != null && output != null) {
            refuseToOverwrite(given(simulation), given(output));
        }
        checkTrace();
        options();
        date();
        return super.run();
    }

    private boolean asksForMap() {
        return coverage != null && coverage != CoverageBy.NONE;
    }

    private LocalDate date() {
        String typed = date;
        if (typed == null) {
            return LocalDate.now();
        }
        String fault = "--date must be a date such as 2027-03-31, not \"" + typed + "\".";
        if (!typed.matches("\\d{4}-.*")) {
            throw wrongUsage(fault);
        }
        try {
            return LocalDate.parse(typed);
        } catch (DateTimeParseException e) {
            throw wrongUsage(fault);
        }
    }

    private void checkTrace() {
        refuseUnless(format == ExportFormat.HTML, trace != null, "--trace is for html.");
        refuseUnless(
                trace != null,
                !Objects.equals(reading.read(this), ReadingOptions.NONE),
                "--from, --columns and the other options for reading a trace need --trace.");
        if (trace != null && output != null) {
            refuseToOverwrite(given(trace), given(output));
        }
    }

    private void refuseUnless(boolean fitting, boolean asked, String message) {
        if (asked && !fitting) {
            throw wrongUsage(message);
        }
    }

    private FirmwareOptions options() {
        Path target = output;
        return new FirmwareOptions(
                slots.read(this),
                checked(
                        "--reading-bytes",
                        readingBytes,
                        FirmwareOptions::readReadingBytes,
                        FirmwareOptions.DEFAULT.readingBytes()),
                simulation,
                target == null || format == ExportFormat.FIRMWARE
                        ? target
                        : target.toAbsolutePath().getParent(),
                checked("--rounds", rounds, FirmwareOptions::readRounds, FirmwareOptions.DEFAULT.rounds()),
                failing);
    }

    @Override
    void run(SolvedNetwork solved) throws FileException, PlanningException {
        List<String> warnings = new ArrayList<>();
        if (asksForMap()
                && !CoverageMap.canBeDrawn(
                        format == ExportFormat.HTML ? SiteDrawing.atPositions(solved.network()) : solved.network())) {
            warnings.add(
                    "There is no coverage map: it needs a network with a propagation, drawn at its real positions.");
        }
        ExportRequest request = new ExportRequest(
                file().toString(),
                solved,
                node,
                options(),
                warning -> warnings.add(warning.worded(Flags::name)),
                progress(),
                new PictureOptions(colourBy, file(), coverage),
                date());
        Path measured = trace;
        Export export =
                Export.of(given(format), request, measured == null ? null : reading.replay(solved, measured, this));
        warn(warnings);
        Path target = output;
        if (target == null) {
            console().print(export.content());
        } else {
            if (!export.format().fillsFolder(target)) {
                refuseUnfitOutput(target);
            }
            export.saveAs(target);
        }
    }
}
