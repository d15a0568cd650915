package org.convergecast.editor.wizards;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.convergecast.builder.MonitorProgress;
import org.convergecast.editor.ui.Background;
import org.convergecast.exchange.measured.ImportOptions;
import org.convergecast.exchange.measured.ImportSource;
import org.convergecast.exchange.measured.Imported;
import org.convergecast.exchange.measured.Importer;
import org.convergecast.model.validation.Finding;
import org.convergecast.model.validation.Validator;
import org.convergecast.model.value.BadValueException;
import org.convergecast.model.wsn.Network;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** Runs the import, shows what it assumed and skipped, and asks where the network goes. */
final class ImportReportPage extends FormPage {
    private final ImportSourcesPage sourcesPage;
    private final Supplier<@Nullable IResource> selected;
    private Destination destination = Destination.NONE;
    private Consumer<String> report = text -> {};
    private volatile @Nullable Imported imported;

    ImportReportPage(ImportSourcesPage sourcesPage, Supplier<@Nullable IResource> selected) {
        super("What Was Read", "Check what was assumed or skipped, and name the network.");
        this.sourcesPage = sourcesPage;
        this.selected = selected;
    }

    @Override
    void addRows(Composite body) {
        Text text = new Text(body, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL | SWT.READ_ONLY);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .span(3, 1)
                .hint(680, 260)
                .applyTo(text);
        report = text::setText;
        destination = Destination.addTo(this, body, selected.get());
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        imported = null;
        if (visible) {
            runImport();
        } else {
            setPageComplete(false);
        }
    }

    private void runImport() {
        List<ImportSource> sources = sourcesPage.sources();
        ImportOptions options = sourcesPage.options();
        List<String> lines = new ArrayList<>();
        report.accept("");
        Background.run(
                getContainer(),
                monitor -> {
                    Imported result = Importer.read(sources, options, new MonitorProgress(monitor));
                    lines.add(result.summary());
                    Validator.validate(result.network()).stream()
                            .map(Finding::message)
                            .forEach(lines::add);
                    lines.addAll(result.notes());
                    imported = result;
                },
                lines::add);
        String text = String.join("\n\n", lines);
        for (ImportSource source : sources) {
            text = text.replace(
                    source.file().toString(), String.valueOf(source.file().getFileName()));
        }
        report.accept(text);
        if (destination.name().isEmpty()) {
            destination
                    .name()
                    .set(String.valueOf(sources.get(0).file().getFileName()).replaceFirst("\\..*", ""));
        }
        revalidate();
    }

    @Override
    void check() {
        network();
        file();
    }

    Network network() {
        Imported result = imported;
        if (result == null) {
            throw new BadValueException("Nothing was imported. Go back to change the files or the options.");
        }
        return result.network();
    }

    IFile file() {
        return destination.file();
    }
}
