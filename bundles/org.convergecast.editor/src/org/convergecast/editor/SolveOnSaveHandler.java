package org.convergecast.editor;

import org.convergecast.builder.PlanningNature;
import org.convergecast.editor.ui.Background;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;

/** Gives the project of the selected network the builder. */
public final class SolveOnSaveHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        Adapters.of(HandlerUtil.getCurrentStructuredSelection(event).getFirstElement(), IResource.class)
                .ifPresent(resource -> enable(HandlerUtil.getActiveShell(event), resource.getProject()));
        return null;
    }

    static void enable(Shell shell, IProject project) {
        Background.run(shell, "Cannot change " + project.getName(), monitor -> PlanningNature.addTo(project));
    }
}
