package org.convergecast.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.convergecast.exchange.NetworkFiles;
import org.convergecast.exchange.measured.ImportOptions;
import org.convergecast.exchange.measured.ImportSource;
import org.convergecast.exchange.measured.ImportSource.Content;
import org.convergecast.exchange.measured.Imported;
import org.convergecast.exchange.measured.Importer;
import org.convergecast.exchange.measured.LinkMeasure;
import org.convergecast.model.io.FileException;
import org.convergecast.model.validation.Finding;
import org.convergecast.model.validation.Validator;
import org.convergecast.model.value.Budget;
import org.convergecast.solver.Progress;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        description = "Makes a network from measured links and positions, or converts a JSON network.",
        sortOptions = false)
final class ImportCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "Files whose content is found by looking at them.")
    private List<Path> files = List.of();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "A .wsn or .json file.")
    private @Nullable Path output;

    @Option(names = "--sink", paramLabel = "ID", description = "The default is the one node that only receives.")
    private @Nullable String sink;

    @Option(names = "--energy", paramLabel = "E", description = "Every node's budget. The default is unlimited.")
    private @Nullable Budget energy;

    @Option(names = "--sink-energy", paramLabel = "E|unlimited", description = "The sink's budget, if it differs.")
    private @Nullable Budget sinkEnergy;

    @Option(names = "--links", paramLabel = "FILE", description = "A file that holds links.")
    private List<Path> links = List.of();

    @Option(names = "--positions", paramLabel = "FILE", description = "A file that holds positions.")
    private List<Path> positions = List.of();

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

    @Override
    public Integer call() throws FileException {
        Path target = given(output);
        List<ImportSource> sources = new ArrayList<>();
        links.forEach(file -> sources.add(new ImportSource(file, Content.LINKS)));
        files.forEach(file -> sources.add(new ImportSource(file, Content.UNKNOWN)));
        positions.forEach(file -> sources.add(new ImportSource(file, Content.POSITIONS)));
        if (sources.isEmpty()) {
            throw wrongUsage("Name a FILE to import.");
        }
        if (!NetworkFiles.canWrite(target)) {
            throw wrongUsage("-o must end in .wsn or .json.");
        }
        sources.forEach(source -> refuseToOverwrite(source.file(), target));

        Imported imported =
                Importer.read(sources, new ImportOptions(sink, energy, sinkEnergy, measure, encoding), Progress.NONE);
        imported.notes().forEach(console()::note);
        NetworkFiles.write(imported.network(), target);
        List<Finding> findings = Validator.validate(imported.network());
        console().report(target, findings);
        console().say("Wrote " + target + ". " + imported.summary());
        return findings.stream().anyMatch(Finding::isError) ? Main.BAD_INPUT : Main.DONE;
    }
}
