package org.convergecast.exchange.measured;

import java.util.ArrayList;
import java.util.List;
import org.convergecast.exchange.InputFile;
import org.convergecast.exchange.NetworkFiles;
import org.convergecast.exchange.measured.ImportSource.Content;
import org.convergecast.model.io.FileException;
import org.convergecast.model.wsn.Network;
import org.convergecast.solver.Progress;

/** Makes one network, ready to solve and to draw, from files of links and positions or from a JSON network. */
public final class Importer {
    private final ImportOptions options;
    private final Progress progress;
    private final Notes notes = new Notes();
    private final Survey survey = new Survey(notes);

    private Importer(ImportOptions options, Progress progress) {
        this.options = options;
        this.progress = progress;
    }

    public static Imported read(List<ImportSource> sources, ImportOptions options, Progress progress)
            throws FileException {
        Importer importer = new Importer(options, progress);
        Network network = importer.readSources(sources);
        progress.reached(0.8);
        new NetworkSetup(network, sources.get(0).file().toString(), importer.notes).complete(options);
        return new Imported(network, importer.notes.all());
    }

    private Network readSources(List<ImportSource> sources) throws FileException {
        List<TextTable> undecided = new ArrayList<>();
        for (ImportSource source : sources) {
            progress.reached(0.8 * sources.indexOf(source) / sources.size());
            InputFile file = InputFile.read(source.file());
            if (NetworkFiles.holdsNetwork(file)) {
                if (sources.size() > 1) {
                    throw new FileException(file.name(), "holds a whole network, so it is imported by itself.");
                }
                return NetworkFiles.read(file, options.encoding(), notes::add);
            }
            TextTable table = new TextTable(file.name(), file.text(options.encoding(), notes::add), notes);
            Content content = source.content() == Content.UNKNOWN ? TableContent.of(table) : source.content();
            switch (content) {
                case LINKS -> LinkList.read(table, options.measure(), survey, notes);
                case POSITIONS -> PositionList.read(table, survey, notes);
                default -> undecided.add(table);
            }
        }
        for (TextTable table : undecided) {
            if (survey.hasLinks() || undecided.size() > 1) {
                throw new FileException(
                        table.file(),
                        "could hold links or positions. Say which with --links or --positions, or give it a header.");
            }
            LinkList.read(table, options.measure(), survey, notes);
        }
        if (!survey.hasLinks()) {
            throw new FileException(
                    sources.get(0).file().toString(),
                    "no usable link was found. A link is a row of sender, receiver "
                            + "and delivery; --links marks a file of them."
                            + notes.firstSkipped().map(reason -> " " + reason).orElse(""));
        }
        return survey.toNetwork();
    }
}
