package org.convergecast.editor;

import java.util.List;
import org.convergecast.editor.studies.StudiesView;
import org.convergecast.editor.views.NodesView;
import org.convergecast.editor.views.ProblemsView;
import org.convergecast.editor.wizards.NewNetworkWizard;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/**
 * The drawing at the window's full height, and beside it properties over studies. Files and the outline have a column
 * of their own only on a wide screen. The table of nodes needs width, so it opens under the drawing.
 */
public final class PlanningPerspective implements IPerspectiveFactory {
    public static final String ID = "org.convergecast.editor.perspective";

    private static final int WIDE_SCREEN = 1800;

    @Override
    public void createInitialLayout(IPageLayout layout) {
        boolean isWide = Display.getCurrent().getPrimaryMonitor().getClientArea().width >= WIDE_SCREEN;
        String drawing = layout.getEditorArea();
        IFolderLayout properties =
                layout.createFolder("properties", IPageLayout.RIGHT, isWide ? 0.775f : 0.68f, drawing);
        properties.addView(IPageLayout.ID_PROP_SHEET);
        IFolderLayout studies = layout.createFolder("studies", IPageLayout.BOTTOM, 0.45f, "properties");
        List.of(StudiesView.ID, ProblemsView.ID).forEach(studies::addView);
        if (isWide) {
            layout.createFolder("files", IPageLayout.LEFT, 0.165f, drawing).addView(IPageLayout.ID_PROJECT_EXPLORER);
            layout.createFolder("outline", IPageLayout.BOTTOM, 0.36f, "files").addView(IPageLayout.ID_OUTLINE);
        } else {
            List.of(IPageLayout.ID_OUTLINE, IPageLayout.ID_PROJECT_EXPLORER).forEach(properties::addView);
        }
        layout.createPlaceholderFolder("below", IPageLayout.BOTTOM, 0.62f, drawing)
                .addPlaceholder(NodesView.ID);
        List.of(
                        IPageLayout.ID_PROJECT_EXPLORER,
                        IPageLayout.ID_OUTLINE,
                        IPageLayout.ID_PROP_SHEET,
                        StudiesView.ID,
                        NodesView.ID,
                        ProblemsView.ID)
                .forEach(layout::addShowViewShortcut);
        layout.addNewWizardShortcut(NewNetworkWizard.ID);
        layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.folder");
    }
}
