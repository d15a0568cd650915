package org.convergecast.app;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.handlers.HandlerUtil;

/** Opens the page of the manual that plugin.xml names after the colon. */
public final class ManualHandler extends AbstractHandler implements IExecutableExtension {
    private String page = "";

    @Override
    public void setInitializationData(IConfigurationElement element, String property, Object data) {
        page = (String) data;
    }

    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        ManualWindow.show(HandlerUtil.getActiveWorkbenchWindow(event).getShell(), page);
        return null;
    }
}
