package org.convergecast.app;

import org.convergecast.editor.wizards.ExportWizard;
import org.convergecast.editor.wizards.ImportWizard;
import org.convergecast.editor.wizards.NewNetworkWizard;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;

/** Opens the wizard that plugin.xml names after the colon. The workbench's own handler would rename the menu item. */
public final class WizardHandler extends AbstractHandler implements IExecutableExtension {
    private String name = "";

    @Override
    public void setInitializationData(IConfigurationElement element, String property, Object data) {
        name = (String) data;
    }

    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        IWorkbenchWizard wizard =
                switch (name) {
                    case "import" -> new ImportWizard();
                    case "export" -> new ExportWizard();
                    default -> new NewNetworkWizard();
                };
        wizard.init(PlatformUI.getWorkbench(), HandlerUtil.getCurrentStructuredSelection(event));
        new WizardDialog(HandlerUtil.getActiveShell(event), wizard).open();
        return null;
    }
}
