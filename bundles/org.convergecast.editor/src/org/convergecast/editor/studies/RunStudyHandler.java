package org.convergecast.editor.studies;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.statushandlers.StatusManager;

/** Shows the view that plugin.xml names after the colon, and runs its study. */
public final class RunStudyHandler extends AbstractHandler implements IExecutableExtension {
    private String viewId = "";

    @Override
    public void setInitializationData(IConfigurationElement element, String property, Object data) {
        viewId = (String) data;
    }

    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        try {
            ((StudyView) HandlerUtil.getActiveWorkbenchWindow(event)
                            .getActivePage()
                            .showView(viewId))
                    .run();
        } catch (PartInitException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW | StatusManager.LOG);
        }
        return null;
    }
}
