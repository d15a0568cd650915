package org.convergecast.app;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;

/** Switches to the theme that plugin.xml names after the colon, and remembers it. */
@SuppressWarnings("restriction") // The workbench has no other way to do so.
public final class ThemeHandler extends AbstractHandler implements IExecutableExtension {
    private String theme = "";

    @Override
    public void setInitializationData(IConfigurationElement element, String property, Object data) {
        theme = (String) data;
    }

    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        PlatformUI.getWorkbench().getService(IThemeEngine.class).setTheme(theme, true);
        // Property tabs keep the colours that they were made with.
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindow(event).getActivePage();
        IViewPart properties = page.findView(IPageLayout.ID_PROP_SHEET);
        if (properties != null) {
            page.hideView(properties);
            try {
                page.showView(IPageLayout.ID_PROP_SHEET, null, IWorkbenchPage.VIEW_VISIBLE);
            } catch (PartInitException e) {
                throw new ExecutionException("The Properties view cannot be shown again", e);
            }
        }
        return null;
    }
}
