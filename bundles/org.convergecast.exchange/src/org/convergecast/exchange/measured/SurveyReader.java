package org.convergecast.exchange.measured;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.convergecast.exchange.InputFile;
import org.convergecast.exchange.NetworkFiles;
import org.convergecast.exchange.measured.ImportSource.Content;
import org.convergecast.model.io.FileException;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.solver.Progress;
import org.eclipse.jdt.annotation.Nullable;

/** Finds each file's format from its content, and hands it to that format's reader. */
final class SurveyReader {
    private final ImportOptions options;
    private final Survey survey;
    /** Read last, since a table of nodes settles which names are different nodes. */
    private final List<TextTable> linkTables = new ArrayList<>();

    private final List<TextTable> undecided = new ArrayList<>();

    private SurveyReader(ImportOptions options, Survey survey) {
        this.options = options;
        this.survey = survey;
    }

    /** @param existing the network that is being measured again, whose spelling of names counts; null for a new one */
    static Measurements read(
            List<ImportSource> sources,
            ImportOptions options,
            @Nullable Network existing,
            Notes notes,
            Progress progress)
            throws FileException {
        SurveyReader reader = new SurveyReader(options, new Survey(notes, progress));
        if (existing != null) {
            reader.survey.expect(existing.getNodes().stream().map(Node::getName).toList());
        }
        for (ImportSource source : sources) {
            InputFile file = InputFile.read(source.file());
            if (!reader.readMeasured(file, source.content())) {
                if (sources.size() > 1) {
                    throw new FileException(file.name(), "holds a whole network, so it is imported by itself.");
                }
                return new Measurements(NetworkFiles.read(file, options.encoding(), note -> {}), Set.of());
            }
        }
        String firstFile = sources.get(0).file().toString();
        reader.finish(firstFile);
        if (existing == null || !reader.survey.mentionsLinks()) {
            reader.requireLinks(firstFile);
        }
        return new Measurements(reader.survey.toNetwork(), reader.survey.deadLinks());
    }

    /** Returns false for a file in one of our own formats. */
    private boolean readMeasured(InputFile file, Content content) throws FileException {
        if (file.firstCharacter() == '<') {
            return readXml(XmlElement.parse(file));
        }
        String text = file.text(options.encoding(), survey.notes()::add);
        if (K7Trace.recognises(text)) {
            K7Trace.read(file.name(), text, survey);
            return true;
        }
        if (file.firstCharacter() == '{') {
            return false;
        }
        TextTable table = TextTable.parse(file.name(), text, survey.notes());
        if (Tossim.recognises(table)) {
            Tossim.read(table, options.noiseFloor(), survey);
        } else {
            readTable(table, content == Content.UNKNOWN ? TableContent.of(table) : content);
        }
        return true;
    }

    private boolean readXml(XmlElement root) throws FileException {
        switch (root.name()) {
            case "simconf" -> CoojaSimulation.read(root, survey);
            case "graphml" -> GraphMl.read(root, options, survey);
            case "Network", "XMI" -> {
                return false;
            }
            default ->
                throw root.place()
                        .fault("is XML, but <" + root.name()
                                + "> starts neither a Cooja simulation, nor GraphML, nor a network");
        }
        return true;
    }

    private void readTable(TextTable table, Content content) throws FileException {
        switch (content) {
            case LINKS -> linkTables.add(table);
            case POSITIONS -> NodeTable.read(table, options, survey);
            default -> undecided.add(table);
        }
    }

    private void finish(String firstFile) throws FileException {
        UnitDisk radio = options.radio();
        for (TextTable table : undecided) {
            if (survey.mentionsLinks() || !linkTables.isEmpty() || undecided.size() > 1) {
                throw new FileException(
                        table.file(),
                        "could hold links or positions. Say which with --links or --positions, or give it a header.");
            }
            readTable(table, radio != null && options.measure() == null ? Content.POSITIONS : Content.LINKS);
        }
        for (TextTable table : linkTables) {
            LinkTable.read(table, options, survey);
        }
        if (radio != null && !survey.mentionsLinks()) {
            survey.notes().add("The links follow from the positions: " + radio.describe() + ".");
            radio.link(firstFile, survey.positions(), survey);
        }
    }

    private void requireLinks(String firstFile) throws FileException {
        if (!survey.isConnected()) {
            String advice = options.radio() == null
                    ? " To derive links from its positions, give a radio range with "
                            + "--range. If it holds links, name it with --links."
                    : " No two nodes are within the range.";
            throw new FileException(
                    firstFile,
                    "no usable link was found."
                            + survey.notes()
                                    .mostSkipped()
                                    .map(reason -> " " + reason)
                                    .orElse("") + (survey.positions().isEmpty() ? "" : advice));
        }
    }
}
