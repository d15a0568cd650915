package org.convergecast.export;

import java.io.File;
import java.time.LocalDate;
import java.util.function.Consumer;
import org.convergecast.firmware.FirmwareOptions;
import org.convergecast.model.message.Message;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.presentation.handover.Names;
import org.convergecast.presentation.picture.ColourBy;
import org.convergecast.presentation.picture.CoverageBy;
import org.convergecast.presentation.picture.NetworkPicture;
import org.convergecast.presentation.picture.PictureOptions;
import org.convergecast.solver.Progress;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What to export.
 *
 * @param file stands for the network in titles and messages
 * @param node for a format that configures a stack, the one node to write; null for all
 * @param warnings is told, a sentence at a time, how motes would fall short of the plan
 * @param date of a report, from which its batteries are counted
 */
public record ExportRequest(
        String file,
        SolvedNetwork solved,
        @Nullable String node,
        FirmwareOptions options,
        Consumer<Message> warnings,
        Progress progress,
        PictureOptions picture,
        LocalDate date) {
    /** Dated today, with a picture that has no floor plan. */
    public ExportRequest(
            String file,
            SolvedNetwork solved,
            @Nullable String node,
            FirmwareOptions options,
            Consumer<Message> warnings,
            Progress progress) {
        this(file, solved, node, options, warnings, progress, PictureOptions.PLAIN, LocalDate.now());
    }

    public ExportRequest pictured(PictureOptions chosen) {
        return new ExportRequest(file, solved, node, options, warnings, progress, chosen, date);
    }

    /** The name that the network gives its site, or else that of its file. */
    String siteName() {
        return Names.ofSite(solved.network())
                .orElse(new File(file).getName().replaceFirst("(?i)(?<=.)\\.(wsn|json)$", ""));
    }

    /** In the format's own colours, unless others were chosen. */
    NetworkPicture drawing(ColourBy usual) {
        NetworkPicture drawing = new NetworkPicture(solved.network(), solved)
                .coloured(picture.colouring(solved, usual, fraction -> progress.reached(0)))
                .onFloorPlan(picture.networkFile())
                .onCoverage(picture.map(CoverageBy.NONE), fraction -> progress.reached(0));
        drawing.floorFailure().map(Message::plain).ifPresent(warnings);
        return drawing;
    }
}
