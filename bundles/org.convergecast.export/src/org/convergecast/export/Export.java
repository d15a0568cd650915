package org.convergecast.export;

import java.nio.file.Path;
import org.convergecast.exchange.Archive;
import org.convergecast.model.io.AtomicFile;
import org.convergecast.model.io.FileException;
import org.convergecast.planning.PlanningException;
import org.convergecast.planning.replay.Replay;
import org.eclipse.jdt.annotation.Nullable;

/** What an export has made, for the command line or the wizard to put in its place. */
public record Export(ExportFormat format, byte[] content) {
    /** @param replay for a report, which then has a section on it */
    public static Export of(ExportFormat format, ExportRequest request, @Nullable Replay replay)
            throws FileException, PlanningException {
        return new Export(
                format,
                format == ExportFormat.HTML && replay != null
                        ? HtmlReport.write(request, replay)
                        : format.write(request));
    }

    /** As one file, or as several in a folder. */
    public void saveAs(Path target) throws FileException {
        if (format.fillsFolder(target)) {
            Archive.unpack(content, target);
        } else {
            AtomicFile.write(target, content);
        }
    }
}
