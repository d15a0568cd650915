package org.convergecast.editor;

import java.util.List;
import org.convergecast.editor.studies.SimulationView;
import org.convergecast.editor.studies.SizingView;
import org.convergecast.editor.studies.SpendingView;
import org.convergecast.editor.studies.SweepView;
import org.convergecast.editor.wizards.NewNetworkWizard;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IPlaceholderFolderLayout;

/** Files and problems at the left, the drawing in the middle, properties below it. */
public final class PlanningPerspective implements IPerspectiveFactory {
    public static final String ID = "org.convergecast.editor.perspective";

    @Override
    public void createInitialLayout(IPageLayout layout) {

        IFolderLayout below = layout.createFolder("below", IPageLayout.BOTTOM, 0.69f, layout.getEditorArea());
        below.addView(IPageLayout.ID_PROP_SHEET);
        layout.createFolder("problems", IPageLayout.RIGHT, 0.64f, "below").addView(IPageLayout.ID_PROBLEM_VIEW);
        layout.createFolder("files", IPageLayout.LEFT, 0.175f, layout.getEditorArea())
                .addView(IPageLayout.ID_PROJECT_EXPLORER);
        IPlaceholderFolderLayout studies =
                layout.createPlaceholderFolder("studies", IPageLayout.RIGHT, 0.53f, layout.getEditorArea());
        List.of(SweepView.ID, SimulationView.ID, SizingView.ID, SpendingView.ID).forEach(studies::addPlaceholder);
        List.of(IPageLayout.ID_PROJECT_EXPLORER, IPageLayout.ID_PROP_SHEET, IPageLayout.ID_PROBLEM_VIEW)
                .forEach(layout::addShowViewShortcut);
        layout.addNewWizardShortcut(NewNetworkWizard.ID);
        layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.folder");
    }
}
