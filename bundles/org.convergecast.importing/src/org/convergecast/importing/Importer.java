package org.convergecast.importing;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.convergecast.importing.survey.Measurements;
import org.convergecast.importing.table.Note;
import org.convergecast.importing.table.Notes;
import org.convergecast.model.Networks;
import org.convergecast.model.io.FileException;
import org.convergecast.model.message.Message;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.wsn.Budgeting;
import org.convergecast.model.wsn.Network;
import org.convergecast.planning.replay.LinkEnds;
import org.convergecast.solver.Progress;

/** Makes a network, ready to solve and to draw, from other tools' files, or brings one up to date from them. */
public final class Importer {
    private final List<ImportSource> sources;
    private final ImportOptions options;
    private final Progress progress;
    private final Notes notes = new Notes();
    private final SurveyReader reader;

    /** Good for one import. */
    public Importer(List<ImportSource> sources, ImportOptions options, Progress progress) {
        this(sources, options, progress, table -> {});
    }

    /** {@code shown} is told of each table, even if the import then stops. */
    public Importer(
            List<ImportSource> sources, ImportOptions options, Progress progress, Consumer<TablePreview> shown) {
        this.sources = sources;
        this.options = options;
        this.progress = progress;
        reader = new SurveyReader(options.reading(), notes, progress, shown);
        reader.survey().sayAllPairs(options.allPairs());
    }

    public static Imported read(List<ImportSource> sources, ImportOptions options, Progress progress)
            throws FileException {
        return new Importer(sources, options, progress).read();
    }

    public Imported read() throws FileException {
        return read(options.budgeting() == Budgeting.AVERAGE);
    }

    /** @param routesByAcks whether the tree avoids links that are rarely acknowledged, as average budgets repay */
    public Imported read(boolean routesByAcks) throws FileException {
        Measurements measured = reader.read(sources);

        Map<LinkEnds, Double> acks = acks(measured);
        if (routesByAcks) {
            setAcks(measured.network(), acks);
        }
        progress.reached(0.5);
        SiteSetup.apply(measured.network(), options.reading(), note -> notes.add(note.kind(), note.message()));
        SiteSetup.keepSilent(measured.network(), measured::isDead, fraction -> progress.reached(0.5));
        new NetworkSetup(measured.network(), sources.get(0).file().toString(), notes).complete(options, progress);
        setAcks(measured.network(), acks);
        return new Imported(measured.network(), notes.all());
    }

    /** Reads new measurements of a network that exists. The sink and the budgets of the options are not used. */
    public Update readAgain(Network existing, boolean dropUnmeasured) throws FileException {
        NetworkSnapshot before = NetworkSnapshot.of(existing);
        reader.expect(before);
        Measurements measured = reader.read(sources);
        BoardList boards = new BoardList(measured.network());
        if (reader.foundOnlyBoards()) {
            return (network, applying) -> {
                NetworkSetup.setPlanning(network, options);
                return boards.addTo(new Imported(network, notes.all()));
            };
        }
        if (reader.foundSinkLog()) {
            warnOfSilence(before, measured);
        }
        Map<LinkEnds, Double> acks = acks(measured);
        Remeasurement links = new Remeasurement(measured, acks, options, dropUnmeasured, notes.all());
        return (network, applying) -> boards.addTo(links.applyTo(network, applying));
    }

    /** Counts travel over the link that they measure, so a log is silent on the worst links. */
    private void warnOfSilence(NetworkSnapshot network, Measurements measured) {
        Set<String> counted = Stream.concat(
                        measured.network().getLinks().stream().map(Measurements::ends), measured.dead().stream())
                .map(LinkEnds::from)
                .collect(Collectors.toSet());
        List<String> silent = network.tree().senders().stream()
                .filter(node -> !counted.contains(node.name()))
                .map(node -> "\"" + node.name() + "\"")
                .toList();
        if (!silent.isEmpty()) {
            notes.add(
                    Note.Kind.WARNING,
                    Message.plain("No counts came from " + Notes.list(silent)
                            + ", so those links to parents were not measured. "
                            + "They may be dead, or their frames full, or the log too short."));
        }
    }

    static void setAcks(Network network, Map<LinkEnds, Double> acks) {
        network.getLinks().stream()
                .filter(link -> !Networks.isPredicted(link))
                .forEach(link -> link.setAck(acks.getOrDefault(Measurements.ends(link), link.getAck())));
    }

    private Map<LinkEnds, Double> acks(Measurements measured) {
        return options.acks() == Acks.MEASURED
                ? measured.acknowledgements().measure(notes)
                : measured.network().getLinks().stream()
                        .collect(Collectors.toMap(Measurements::ends, link -> 1.0, (one, other) -> one));
    }
}
