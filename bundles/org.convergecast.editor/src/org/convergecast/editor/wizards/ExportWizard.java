package org.convergecast.editor.wizards;

import java.nio.file.Files;
import java.nio.file.Path;
import org.convergecast.builder.MonitorProgress;
import org.convergecast.builder.WorkspaceFiles;
import org.convergecast.editor.canvas.CanvasColours;
import org.convergecast.editor.canvas.CanvasCoverage;
import org.convergecast.editor.document.PreviewQuestion;
import org.convergecast.export.Export;
import org.convergecast.export.ExportFormat;
import org.convergecast.export.ExportRequest;
import org.convergecast.firmware.FirmwareOptions;
import org.convergecast.importing.TraceFile;
import org.convergecast.importing.survey.ReadingOptions;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.wsn.Algorithm;
import org.convergecast.planning.Planner;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.replay.Replay;
import org.convergecast.presentation.picture.CoverageBy;
import org.convergecast.presentation.picture.PictureOptions;
import org.convergecast.solver.Progress;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IExportWizard;
import org.eclipse.ui.ide.IDE;

/** Solves a network and writes it, with its plan, to a file anywhere. */
public final class ExportWizard extends NetworkWizard implements IExportWizard {
    private final ExportPage page = new ExportPage();
    private final MoteOptionsPage motes = new MoteOptionsPage(page::format, page::target);

    public ExportWizard() {
        super("Export Solved Network");
        addPage(page);
        addPage(motes);
    }

    @Override
    public @Nullable IWizardPage getNextPage(IWizardPage current) {
        return page.format().hasSchedule() ? super.getNextPage(current) : null;
    }

    @Override
    void startFrom(IResource selected) {
        if (!page.choose(selected)) {
            editedFile().ifPresent(page::choose);
        }
    }

    /** A map that was switched off to see the drawing better still belongs in a report. */
    private static CoverageBy coverageFor(ExportFormat format) {
        CoverageBy shown = CanvasCoverage.lastChoice();
        return format == ExportFormat.HTML && shown == CoverageBy.NONE ? CoverageBy.DELIVERY : shown;
    }

    @Override
    public boolean performFinish() {
        IFile source = page.source();
        Path target = page.target();
        ExportFormat format = page.format();
        String node = page.node();
        Integer cap = page.cap();
        Path trace = page.trace();
        FirmwareOptions options = motes.options();
        ExportReceipt receipt = new ExportReceipt(format, target);
        if (!PreviewQuestion.settle(activePage(), source)
                || !IDE.saveAllEditors(new IResource[] {source}, false)
                || Files.isRegularFile(target)
                        && !MessageDialog.openQuestion(getShell(), getWindowTitle(), target + " exists. Replace it?")) {
            return false;
        }
        boolean written = page.run(monitor -> {
            SubMonitor progress = SubMonitor.convert(monitor, 2);
            NetworkSnapshot network = NetworkSnapshot.of(WorkspaceFiles.readNetwork(source));
            SolvedNetwork solved = Planner.solve(
                    cap == null ? network : network.cappedAt(cap),
                    Algorithm.OPTIMAL,
                    new MonitorProgress(progress.newChild(1)));
            receipt.describe(solved, cap, options.schedule());
            Progress rest = new MonitorProgress(progress.newChild(1));
            ExportRequest request = new ExportRequest(source.getName(), solved, node, options, receipt::warn, rest)
                    .pictured(new PictureOptions(
                            CanvasColours.lastChoice(),
                            source.getLocation() == null
                                    ? null
                                    : source.getLocation().toPath(),
                            coverageFor(format)));
            Replay replay =
                    trace == null ? null : TraceFile.replay(trace, solved, ReadingOptions.NONE, receipt::warn, rest);
            Export.of(format, request, replay).saveAs(target);
            for (IFile inWorkspace : source.getWorkspace().getRoot().findFilesForLocationURI(target.toUri())) {
                inWorkspace.refreshLocal(IResource.DEPTH_ZERO, null);
            }
        });
        if (written) {
            page.remember();
            motes.remember();
            Shell window = activePage().getWorkbenchWindow().getShell();
            window.getDisplay().asyncExec(() -> receipt.show(window));
        }
        return written;
    }
}
