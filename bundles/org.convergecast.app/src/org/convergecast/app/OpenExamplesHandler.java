package org.convergecast.app;

import org.convergecast.editor.ui.NetworkOpener;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.handlers.HandlerUtil;

/** Help &gt; Open Examples, which also brings back any that were deleted. */
public final class OpenExamplesHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        NetworkOpener.open(HandlerUtil.getActiveWorkbenchWindow(event), monitor -> Examples.install());
        return null;
    }
}
