package org.convergecast.editor.wizards;

import java.nio.charset.Charset;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.convergecast.editor.ui.Input;
import org.convergecast.exchange.measured.ImportOptions;
import org.convergecast.exchange.measured.ImportSource;
import org.convergecast.exchange.measured.ImportSource.Content;
import org.convergecast.exchange.measured.LinkMeasure;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** Asks for the files to import, and for what they do not say. */
final class ImportSourcesPage extends FormPage {
    private Input links = Input.NONE;
    private Input positions = Input.NONE;
    private Input sink = Input.NONE;
    private Input energy = Input.NONE;
    private Input sinkEnergy = Input.NONE;
    private Input encoding = Input.NONE;
    private IntSupplier measure = () -> 0;

    ImportSourcesPage() {
        super("Import Network", "Every link is kept. Uplinks follow the paths with the fewest expected transmissions.");
    }

    @Override
    void addRows(Composite body) {
        links = file(body, "Links", "rows of sender, receiver, delivery; or JSON", SWT.OPEN);
        positions = file(body, "Positions", "optional: rows of id, x, y", SWT.OPEN);
        sink = text(body, "Sink", "", "the one node that only receives");
        energy = text(body, "Energy budget", "", "unlimited");
        sinkEnergy = text(body, "Sink's budget", "", "the same");
        List<String> measures = Stream.concat(
                        Stream.of("as the header says; else delivery"),
                        Stream.of(LinkMeasure.values()).map(LinkMeasure::description))
                .toList();
        measure = combo(body, "Link value", measures, SWT.READ_ONLY)::getSelectionIndex;
        encoding = text(body, "Encoding", "", "found from the file");
    }

    @Override
    void check() {
        sources();
        options();
    }

    List<ImportSource> sources() {
        ImportSource first = new ImportSource(links.path(), Content.LINKS);
        return positions.isEmpty()
                ? List.of(first)
                : List.of(first, new ImportSource(positions.path(), Content.POSITIONS));
    }

    ImportOptions options() {
        int chosen = measure.getAsInt();
        return new ImportOptions(
                sink.isEmpty() ? null : sink.text(),
                energy.budget(),
                sinkEnergy.budget(),
                chosen <= 0 ? null : LinkMeasure.values()[chosen - 1],
                charset());
    }

    private @Nullable Charset charset() {
        try {
            return encoding.isEmpty() ? null : Charset.forName(encoding.text());
        } catch (IllegalArgumentException e) {
            throw encoding.fault("must be a name such as UTF-8 or windows-1250");
        }
    }
}
