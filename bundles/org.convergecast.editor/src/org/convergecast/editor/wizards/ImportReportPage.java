package org.convergecast.editor.wizards;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import org.convergecast.editor.ui.Background;
import org.convergecast.editor.ui.PicturePane;
import org.convergecast.importing.ImportOptions;
import org.convergecast.importing.ImportSource;
import org.convergecast.importing.TablePreview;
import org.convergecast.importing.table.Note;
import org.convergecast.model.Tree;
import org.convergecast.model.io.FileException;
import org.convergecast.model.message.Message;
import org.convergecast.model.value.BadValueException;
import org.convergecast.model.wsn.Node;
import org.convergecast.presentation.picture.Picture;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** Runs the import, shows the network and what was assumed and skipped, and asks where the network goes. */
final class ImportReportPage extends FormPage {
    private static final int MOST_SINKS_OFFERED = 2000;

    private final ImportSourcesPage sourcesPage;
    private final ImportPowerPage powerPage;
    private final ImportFindings findings = new ImportFindings();
    private final Entry<@NonNull Optional<ImportPreview>> shown = new Entry<>(Optional.empty());
    private final ColumnGrid grid;
    private final Destination destination;
    private List<ImportSource> lastRead = List.of();
    private String suggestedName = "";
    private volatile @Nullable ImportPreview preview;

    ImportReportPage(ImportSourcesPage sourcesPage, ImportPowerPage powerPage) {
        super("Preview", "Check that the sentence below is true of your network. Nothing is changed until you finish.");
        this.sourcesPage = sourcesPage;
        this.powerPage = powerPage;
        BooleanSupplier isNew = () -> sourcesPage.target() == null;
        rows().add(findings::createReading);
        grid = new ColumnGrid(rows(), this::runImport);
        rows().add(this::createHalves);
        rows().add(this::createSinks);
        rows().onlyIf(isNew);
        destination = Destination.addTo(rows(), isNew);
    }

    Destination destination() {
        return destination;
    }

    private void createHalves(Composite body) {
        SashForm halves = new SashForm(body, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .span(3, 1)
                .hint(900, 200)
                .applyTo(halves);
        PicturePane picture = new PicturePane(halves);
        shown.onChange(() -> picture.show((width, height) -> shown.get()
                .map(result -> result.picture().fittedTo(width, height))
                .orElseGet(() -> new Picture("", width, height, graphics -> {}))));
        findings.createNotes(halves);
    }

    private void createSinks(Composite body) {
        new Label(body, SWT.NONE).setText("Gateway:");
        Composite row = new Composite(body, SWT.NONE);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(row);
        GridLayoutFactory.fillDefaults().numColumns(3).applyTo(row);
        Combo only = createNodeChoice(row, List::of);
        new Label(row, SWT.NONE).setText("Add a gateway:");
        createNodeChoice(
                row,
                name -> Stream.concat(sinks().stream(), Stream.of(name))
                        .distinct()
                        .toList());
        shown.onChange(() -> {
            only.add(ImportOptions.NO_SINK, 0);
            if (sinks().size() > 1) {
                only.add(String.join(", ", sinks()), 0);
            }
            only.select(sinks().size() == 1 ? only.indexOf(sinks().get(0), 1) : 0);
        });
    }

    private List<String> sinks() {
        return shown.get().stream()
                .flatMap(result -> new Tree(result.network()).sinks().stream())
                .map(Node::getName)
                .toList();
    }

    private Combo createNodeChoice(Composite row, Function<String, List<String>> sinksWith) {
        Combo choice = new Combo(row, SWT.READ_ONLY);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(choice);
        choice.addListener(SWT.Selection, event -> {
            if (!choice.getText().equals(String.join(", ", sinks()))) {
                sourcesPage.setSinks(sinksWith.apply(choice.getText()));
                runImport();
            }
        });
        shown.onChange(() -> choice.setItems(shown.get().stream()
                .flatMap(result -> result.network().getNodes().stream())
                .limit(MOST_SINKS_OFFERED)
                .map(Node::getName)
                .toArray(String[]::new)));
        return choice;
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        if (visible) {
            runImport();
        } else {
            preview = null;
            setPageComplete(false);
        }
    }

    private void runImport() {
        preview = null;
        List<Message> stops = new CopyOnWriteArrayList<>();
        List<ImportSource> sources = sourcesPage.sources();
        if (!sources.equals(lastRead)) {
            grid.forgetChoices();
            lastRead = sources;
        }
        List<TablePreview> tables = new CopyOnWriteArrayList<>();
        Background.Work work =
                ImportPreview.prepare(sourcesPage, powerPage, grid.choices(), tables::add, result -> preview = result);
        Background.run(
                getContainer(),
                monitor -> {
                    try {
                        work.run(monitor);
                    } catch (FileException e) {
                        stops.add(e.message());
                    }
                },
                failure -> stops.add(Message.plain(failure)));
        grid.show(List.copyOf(tables));
        ImportPreview result = preview;
        findings.show(
                result != null
                        ? result.notes()
                        : stops.stream()
                                .map(stop -> new Note(Note.Kind.READING, stop))
                                .toList(),
                sources);
        shown.set(Optional.ofNullable(result));
        if (destination.name().isEmpty() || destination.name().text().equals(suggestedName)) {
            suggestedName = String.valueOf(sources.get(0).file().getFileName()).replaceFirst("\\..*", "");
            destination.name().set(suggestedName);
        }
        revalidate();
    }

    @Override
    void check() {
        if (preview().remeasurement() == null) {
            destination.file();
        }
    }

    ImportPreview preview() {
        ImportPreview result = preview;
        if (result == null) {
            throw new BadValueException(
                    "Nothing was imported. Say what the columns hold, or go back to the files and the options.");
        }
        return result;
    }
}
