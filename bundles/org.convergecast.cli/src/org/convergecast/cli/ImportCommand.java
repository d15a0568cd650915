package org.convergecast.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.convergecast.exchange.InputFile;
import org.convergecast.exchange.NetworkFiles;
import org.convergecast.importing.Acks;
import org.convergecast.importing.ImportOptions;
import org.convergecast.importing.ImportSource;
import org.convergecast.importing.ImportSource.Content;
import org.convergecast.importing.Imported;
import org.convergecast.importing.Importer;
import org.convergecast.importing.table.Note;
import org.convergecast.model.Field;
import org.convergecast.model.PowerSupply;
import org.convergecast.model.SiteKind;
import org.convergecast.model.io.FileException;
import org.convergecast.model.message.Message;
import org.convergecast.model.validation.Finding;
import org.convergecast.model.validation.Validator;
import org.convergecast.model.value.Budget;
import org.convergecast.model.value.ValueKind;
import org.convergecast.model.wsn.Budgeting;
import org.convergecast.model.wsn.Network;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        description = "Makes a network from other tools' files, or brings one up to date from them.",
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

    @Option(
            names = "--sink",
            paramLabel = "ID",
            description = "Repeat it for several, or give none if they are yet to be placed. "
                    + "Without it, a sink is suggested and taken.")
    private List<String> sinks = new ArrayList<>();

    @Option(names = "--energy", paramLabel = "E", description = "Every node's budget. The default is unlimited.")
    private @Nullable Budget energy;

    @Option(names = "--sink-energy", paramLabel = "E|unlimited", description = "The sink's budget, if it differs.")
    private @Nullable Budget sinkEnergy;

    @Option(names = "--links", paramLabel = "FILE", description = "A file that holds links.")
    private List<Path> links = List.of();

    @Option(names = "--positions", paramLabel = "FILE", description = "A file that holds nodes or positions.")
    private List<Path> positions = List.of();

    @Option(
            names = "--site",
            paramLabel = "PRESET",
            completionCandidates = SiteNames.class,
            description = "Predicts from the positions every link that was not measured: ${COMPLETION-CANDIDATES}.")
    private @Nullable String site;

    @Mixin
    private ReadingFlags reading = new ReadingFlags();

    @Option(
            names = "--acks",
            paramLabel = "HOW",
            description = "measured (the default): a link is acknowledged as "
                    + "often as the way back delivers. perfect: always.")
    private Acks acks = Acks.MEASURED;

    @Option(
            names = "--all-pairs",
            paramLabel = "yes|no",
            description = "Whether every pair of nodes was measured, so that a missing link means silence. "
                    + "The default is to judge by the files.")
    private @Nullable String allPairs;

    @Option(
            names = "--budgeting",
            paramLabel = "HOW",
            description =
                    "worst-case (the default): a budget holds in every round. average: on average, as suits a battery.")
    private @Nullable String budgeting;

    @Option(names = "--availability", paramLabel = "P", description = "The chance that a node works in a given round.")
    private @Nullable String availability;

    @Option(names = "--wanted-share", paramLabel = "SHARE", description = "Of the readings, such as 99%%.")
    private @Nullable String wantedShare;

    @Option(
            names = "--into",
            paramLabel = "NETWORK",
            description = "Updates this network's links and keeps the rest of it.")
    private @Nullable Path into;

    @Option(names = "--drop-unmeasured", description = "With --into: removes the links that the files do not mention.")
    private boolean dropUnmeasured;

    @Mixin
    private PowerOptions power = new PowerOptions();

    static final class SiteNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Stream.of(SiteKind.values()).map(String::valueOf).iterator();
        }
    }

    private @Nullable SiteKind siteKind() {
        return site == null
                ? null
                : Stream.of(SiteKind.values())
                        .filter(kind -> kind.toString().equalsIgnoreCase(site))
                        .findFirst()
                        .orElseThrow(
                                () -> wrongUsage("--site must be one of " + String.join(", ", new SiteNames()) + "."));
    }

    private @Nullable Boolean isAllPairs() {
        String word = allPairs;
        if (word != null && !word.matches("yes|no")) {
            throw wrongUsage("--all-pairs must be yes or no.");
        }
        return word == null ? null : Boolean.valueOf(word.equals("yes"));
    }

    private Imported read(List<ImportSource> sources, PowerSupply supply) throws FileException {
        String word = budgeting;
        ImportOptions options = new ImportOptions(
                reading.read(this, supply.radio()).at(siteKind()),
                acks,
                sinks,
                energy,
                sinkEnergy,
                word == null ? null : (Budgeting) checked("--budgeting", () -> Field.BUDGETING.parse(word)),
                (Double) optional("--availability", availability, ValueKind.PROBABILITY),
                isAllPairs());
        Path existing = into;
        if (existing == null) {
            if (dropUnmeasured) {
                throw wrongUsage("--drop-unmeasured needs --into.");
            }
            return Importer.read(sources, options, progress());
        }
        if (!sinks.isEmpty() || energy != null || sinkEnergy != null) {
            throw wrongUsage(
                    "With --into the network keeps its sink and its budgets, so those options cannot be given.");
        }
        Network network = NetworkFiles.read(InputFile.read(existing), null, console()::note);
        return new Importer(sources, options, progress())
                .readAgain(network, dropUnmeasured)
                .applyTo(network);
    }

    @Override
    public Integer call() throws FileException {
        Path target = networkFile(given(output));
        List<ImportSource> sources = new ArrayList<>();
        links.forEach(file -> sources.add(new ImportSource(file, Content.LINKS)));
        files.forEach(file -> sources.add(new ImportSource(file, Content.UNKNOWN)));
        positions.forEach(file -> sources.add(new ImportSource(file, Content.POSITIONS)));
        if (sources.isEmpty()) {
            throw wrongUsage("Name a FILE to import.");
        }
        PowerSupply supply = power.read(this);
        Object wanted = optional("--wanted-share", wantedShare, Field.WANTED_SHARE.kind());
        if (energy != null && supply.hasBattery()) {
            throw wrongUsage("The budget is either typed, with --energy, or follows from --battery.");
        }
        sources.forEach(source -> refuseToOverwrite(source.file(), target));

        List<Budget> typed = Stream.concat(Stream.ofNullable(energy), Stream.ofNullable(sinkEnergy))
                .toList();
        Imported imported = read(sources, supply)
                .poweredBy(supply, typed, reading.read(this).at(siteKind()));
        if (wanted != null) {
            Field.WANTED_SHARE.set(imported.network(), wanted);
        }
        power.checkSlotOptions(imported.network(), this);
        imported.notes()
                .forEach(note -> console().say(note.kind() == Note.Kind.WARNING ? "warning" : "note", note.message()));
        if (supply.hasBattery() && budgeting == null && imported.network().getBudgeting() != Budgeting.AVERAGE) {
            console()
                    .note("Budgets hold in the worst case, as if every "
                            + "allowed transmission were made in every round. "
                            + "A battery averages over many rounds: --budgeting "
                            + "average plans by what it really spends.");
        }
        writeNetwork(imported.network(), into != null ? given(into) : files.isEmpty() ? target : files.get(0), target);
        return report(imported, supply, target);
    }

    private int report(Imported imported, PowerSupply supply, Path target) {
        List<Finding> findings = Validator.validate(imported.network()).stream()
                .map(each -> each.cause() == Finding.Cause.SINK_TO_PLACE ? Finding.warning(null, each.message()) : each)
                .toList();
        console().report(target, findings);
        List<String> missing = PowerOptions.missingFor(imported.network());
        if (supply.hasBattery() && !missing.isEmpty()) {
            console().say("error", Message.of("--battery needs %s as well.", String.join(" and ", missing)));
        }
        console().say("Wrote " + target + ". " + imported.summary());
        return findings.stream().anyMatch(Finding::isError) ? Main.BAD_INPUT : Main.DONE;
    }
}
