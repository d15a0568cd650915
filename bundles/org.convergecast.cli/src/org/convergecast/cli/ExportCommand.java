package org.convergecast.cli;

import java.nio.file.Path;
import org.convergecast.exchange.export.ExportFormat;
import org.convergecast.model.io.FileException;
import org.convergecast.planning.SolvedNetwork;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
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
            description = "The default is standard output.")
    private @Nullable Path output;

    @Override
    void run(SolvedNetwork solved) throws FileException {
        deliver(given(format).write(solved), output);
    }
}
