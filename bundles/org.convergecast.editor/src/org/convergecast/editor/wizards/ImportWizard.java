package org.convergecast.editor.wizards;

import org.eclipse.ui.IImportWizard;

/** Makes a network from measured links and positions. */
public final class ImportWizard extends NetworkWizard implements IImportWizard {
    private final ImportSourcesPage sources = new ImportSourcesPage();
    private final ImportReportPage report = new ImportReportPage(sources, this::selected);

    public ImportWizard() {
        super("Import Network");
        addPage(sources);
        addPage(report);
    }

    @Override
    public boolean performFinish() {
        return createAndOpen(report, report.file(), report.network());
    }
}
