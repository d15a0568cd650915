package org.convergecast.cli;

import org.convergecast.model.Field;
import org.convergecast.model.io.FileException;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.planning.WantedTotal;
import org.convergecast.presentation.study.StudyResult;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Option;

/** A command that answers a question about a network, in words or as JSON. */
abstract class ReportCommand extends FileCommand {
    @Option(names = "--format", paramLabel = "table|json", description = "The default is table.")
    private TableOrJson format = TableOrJson.TABLE;

    private @Nullable NetworkSnapshot network;

    /** Reads it once, since it may come down a pipe. */
    @Override
    NetworkSnapshot readNetwork() throws FileException {
        NetworkSnapshot read = network;
        if (read == null) {
            read = super.readNetwork();
            network = read;
        }
        return read;
    }

    /** What {@code --information} asks for, or else the network's wanted share. */
    WantedTotal wanted(@Nullable String typed) {
        return wanted(
                typed,
                "Missing required option: '--information=X', such as 99%, since the network names no wanted share.");
    }

    /** @param complaint for when there is neither */
    WantedTotal wanted(@Nullable String typed, String complaint) {
        if (typed != null) {
            return checked("--information", () -> WantedTotal.read(typed));
        }
        try {
            NetworkSnapshot read = readNetwork();
            if (read.settings().has(Field.WANTED_SHARE)) {
                return WantedTotal.of(read);
            }
        } catch (FileException unread) {
            // It may well state a share, so this is worth knowing too.
            console().say("error", unread.message());
        }
        throw wrongUsage(complaint);
    }

    int answer(StudyResult result) throws FileException {
        return show(result, format, null);
    }
}
