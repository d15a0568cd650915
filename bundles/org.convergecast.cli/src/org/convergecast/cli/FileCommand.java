package org.convergecast.cli;

import java.nio.file.Path;
import java.util.List;
import org.convergecast.exchange.NetworkFiles;
import org.convergecast.export.StudyFile;
import org.convergecast.model.io.AtomicFile;
import org.convergecast.model.io.FileException;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.validation.Finding;
import org.convergecast.model.value.Budget;
import org.convergecast.planning.PlanningException;
import org.convergecast.planning.study.StudyVariable;
import org.convergecast.presentation.study.StudyResult;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Parameters;

/** A command that reads one network. */
abstract class FileCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "FILE", description = "A .wsn file or a JSON network.")
    private @Nullable Path file;

    Path file() {
        return given(file);
    }

    /** Returns the exit status. */
    abstract int run() throws FileException, PlanningException;

    @Override
    public final Integer call() throws FileException {
        try {
            return run();
        } catch (PlanningException e) {
            throw new FileException(file().toString(), e.message());
        }
    }

    NetworkSnapshot readNetwork() throws FileException {
        return NetworkFiles.snapshot(file(), console()::note);
    }

    /** For a study that varies every budget: the sink's too, unless that is given. */
    void warnIfSinkLeavesMains(NetworkSnapshot network, StudyVariable variable, @Nullable Budget sinkEnergy) {
        if (variable == StudyVariable.ENERGY
                && sinkEnergy == null
                && StudyVariable.sinkStayingOnMains(network) != null) {
            warn(List.of("The gateway is on mains power, but gets the same budget as the others here. "
                    + "To leave it on mains, add --sink-energy unlimited."));
        }
    }

    void warn(List<String> warnings) {
        console()
                .report(
                        file(),
                        warnings.stream()
                                .map(warning -> Finding.warning(null, warning))
                                .toList());
    }

    /**
     * Delivers a study's result, and returns the exit status.
     *
     * @param format TABLE, or the name of a {@link StudyFile}
     */
    int show(StudyResult result, Enum<?> format, @Nullable Path output) throws FileException {
        warn(result.warnings());
        String name = format.name();
        deliver(
                name.equals("TABLE")
                        ? TextColumns.of(result)
                        : StudyFile.valueOf(name).write(result),
                output);
        return Main.DONE;
    }

    /** Writes to a file, or without one to standard output. */
    void deliver(byte[] content, @Nullable Path output) throws FileException {
        if (output == null) {
            console().print(content);
        } else {
            refuseUnfitOutput(output);
            AtomicFile.write(output, content);
        }
    }

    void refuseUnfitOutput(Path output) {
        refuseToOverwrite(file(), output);
        if (NetworkFiles.isWsn(output)) {
            throw wrongUsage("-o must not end in .wsn, which is for networks. To convert one, use import.");
        }
    }
}
