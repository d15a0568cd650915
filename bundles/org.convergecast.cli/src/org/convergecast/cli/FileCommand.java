package org.convergecast.cli;

import java.nio.file.Path;
import org.convergecast.exchange.InputFile;
import org.convergecast.exchange.NetworkFiles;
import org.convergecast.model.io.AtomicFile;
import org.convergecast.model.io.FileException;
import org.convergecast.model.wsn.Network;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Parameters;

/** A command that reads one network. */
abstract class FileCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A .wsn file or a JSON network.")
    private @Nullable Path file;

    Path file() {
        return given(file);
    }

    Network readNetwork() throws FileException {
        return NetworkFiles.read(InputFile.read(file()), null, console()::note);
    }

    /** Writes to a file, or without one to standard output. */
    void deliver(byte[] content, @Nullable Path output) throws FileException {
        if (output == null) {
            console().print(content);
        } else {
            refuseToOverwrite(file(), output);
            if (NetworkFiles.isWsn(output)) {
                throw wrongUsage("-o must not end in .wsn, which is for networks. To convert one, use import.");
            }
            AtomicFile.write(output, content);
        }
    }
}
