package org.convergecast.editor.wizards;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.convergecast.builder.MonitorProgress;
import org.convergecast.editor.document.NetworkDocument;
import org.convergecast.editor.ui.Background;
import org.convergecast.importing.ImportOptions;
import org.convergecast.importing.ImportSource;
import org.convergecast.importing.Imported;
import org.convergecast.importing.Importer;
import org.convergecast.importing.TablePreview;
import org.convergecast.importing.Update;
import org.convergecast.importing.table.ColumnChoice;
import org.convergecast.importing.table.Note;
import org.convergecast.model.PowerSupply;
import org.convergecast.model.snapshot.LinkSnapshot;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.wsn.Network;
import org.convergecast.planning.Outcome;
import org.convergecast.planning.Planner;
import org.convergecast.presentation.picture.NetworkPicture;
import org.convergecast.presentation.picture.Picture;
import org.convergecast.presentation.text.Figures;
import org.convergecast.solver.Progress;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What an import would give.
 *
 * @param remeasurement what to apply to the open network, or null for a new network
 */
record ImportPreview(Network network, @Nullable Update remeasurement, Picture picture, List<Note> notes) {
    /** Reads what is needed from the pages and the open network now, and leaves the slow part to the background. */
    static Background.Work prepare(
            ImportSourcesPage page,
            ImportPowerPage powerPage,
            List<ColumnChoice> columns,
            Consumer<TablePreview> shown,
            Consumer<ImportPreview> done) {
        List<ImportSource> sources = page.sources();

        boolean drop = page.dropsUnmeasured();
        NetworkDocument target = page.target();
        Optional<PowerSupply> supply = target == null ? powerPage.power().supply() : Optional.empty();
        ImportOptions options = target == null
                ? page.options(
                        columns,
                        supply.isPresent() ? supply.get().radio() : null,
                        powerPage.power().budget(),
                        powerPage.sinkEnergy())
                : page.options(columns, null, null, null);
        Network copy = target == null ? null : EcoreUtil.copy(target.network());
        Consumer<Network> wish = target == null ? powerPage.power().wish() : network -> {};
        return monitor -> {
            Progress progress = new MonitorProgress(monitor);
            Importer importer = new Importer(sources, options, progress, shown);
            if (copy == null) {
                Imported read = importer.read(supply.isPresent());
                wish.accept(read.network());
                done.accept(
                        of(supply.map(chosen -> powered(read, chosen, options)).orElse(read), null, progress));
            } else {
                Update remeasurement = importer.readAgain(copy, drop);
                done.accept(of(remeasurement.applyTo(copy, progress), remeasurement, progress));
            }
        };
    }

    private static Imported powered(Imported imported, PowerSupply supply, ImportOptions options) {
        if (!PowerSupply.hasItsOwn(imported.network())) {
            return imported.poweredBy(supply, List.of(), options.reading());
        }
        List<Note> notes = new ArrayList<>(imported.notes());
        notes.add(Note.warning(
                "The file gives budgets or costs of its own, so the radio and the battery were left out."));
        return new Imported(imported.network(), notes);
    }

    private static String summary(NetworkSnapshot network) {
        long inUse = network.links().stream().filter(LinkSnapshot::isUplink).count();
        return "%s, with %s to a parent and %s."
                .formatted(
                        Figures.count(network.nodes().size(), "node"),
                        Figures.count(inUse, "link"),
                        Figures.count(network.links().size() - inUse, "spare link"));
    }

    private static ImportPreview of(Imported imported, @Nullable Update remeasurement, Progress progress) {
        NetworkSnapshot network = NetworkSnapshot.of(imported.network());
        Outcome outcome = Planner.plan(network, progress);
        List<Note> notes = new ArrayList<>(List.of(Note.routine(summary(network))));
        notes.addAll(imported.notes());
        outcome.findings().forEach(finding -> notes.add(Note.warning(finding.message())));
        return new ImportPreview(imported.network(), remeasurement, NetworkPicture.of(network, outcome.plan()), notes);
    }
}
