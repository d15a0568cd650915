package org.convergecast.editor.studies;

import java.util.function.Consumer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.statushandlers.StatusManager;

/** The steps of a planner's work, each with links to the studies that help with it. */
final class StudyIndex {
    private static final String EXPORT_WIZARD = "org.convergecast.editor.export";
    private static final int LINK_GAP = 12;

    private StudyIndex() {}

    static Control create(Composite parent, Consumer<StudyKind> open) {
        Composite list = ScrollingColumn.create(parent);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(4, 4)
                .spacing(LINK_GAP, 10)
                .applyTo(list);
        for (Question question : Question.values()) {
            Label heading = new Label(list, SWT.NONE);
            heading.setText(question.text());
            heading.setFont(JFaceResources.getBannerFont());
            GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(heading);
            Composite row = StudyPage.row(list);
            RowLayoutFactory.fillDefaults().spacing(2).applyTo(row);
            question.studies().forEach(kind -> entry(row, kind.title(), kind.purpose(), () -> open.accept(kind)));
            if (question == Question.REPORT) {
                entry(row, "Export the Report\u2026", "A page to print, or to send to a client", () -> export(row));
            }
        }
        return list.getParent();
    }

    /** A row's spacing would part its lines as widely as its links, so each link brings its own gap. */
    private static void entry(Composite row, String text, String tip, Runnable action) {
        Link link = link(row, text, action);
        link.setToolTipText(tip);
        link.setLayoutData(new RowData(link.computeSize(SWT.DEFAULT, SWT.DEFAULT).x + LINK_GAP, SWT.DEFAULT));
    }

    /** The wizard starts with the report of the network being edited. */
    private static void export(Control from) {
        IWorkbench workbench = PlatformUI.getWorkbench();
        try {
            IWorkbenchWizard wizard = workbench
                    .getExportWizardRegistry()
                    .findWizard(EXPORT_WIZARD)
                    .createWizard();
            wizard.init(workbench, StructuredSelection.EMPTY);
            new WizardDialog(from.getShell(), wizard).open();
        } catch (CoreException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW | StatusManager.LOG);
        }
    }

    static Link link(Composite parent, String text, Runnable action) {
        Link link = new Link(parent, SWT.NONE);
        link.setText("<a>" + text + "</a>");
        link.addListener(SWT.Selection, event -> action.run());
        return link;
    }
}
