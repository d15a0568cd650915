package org.convergecast.editor;

import java.util.Locale;
import java.util.function.Consumer;
import org.convergecast.editor.ui.Icons;
import org.eclipse.gef.editparts.ZoomManager;
import org.eclipse.gef.ui.actions.GEFActionConstants;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.ui.actions.RetargetAction;

/** The ways to change the zoom. The first two have GEF's ids, and so its keys. */
enum ZoomStep {
    IN(GEFActionConstants.ZOOM_IN, "Zoom In", ZoomManager::zoomIn),
    OUT(GEFActionConstants.ZOOM_OUT, "Zoom Out", ZoomManager::zoomOut),
    ACTUAL("org.convergecast.editor.zoomActual", "Actual Size", zoom -> zoom.setZoom(1)),
    FIT("org.convergecast.editor.zoomFit", "Fit to Window", zoom -> zoom.setZoomAsText(ZoomManager.FIT_ALL));

    private final String id;
    private final String label;
    private final Consumer<ZoomManager> step;

    ZoomStep(String id, String label, Consumer<ZoomManager> step) {
        this.id = id;
        this.label = label;
        this.step = step;
    }

    String id() {
        return id;
    }

    IAction action(ZoomManager zoom) {
        return described(new Action(label) {
            @Override
            public void run() {
                step.accept(zoom);
            }
        });
    }

    RetargetAction retargetAction() {
        return described(new RetargetAction(id, label));
    }

    private <@NonNull T extends IAction> T described(T action) {
        action.setId(id);
        action.setToolTipText(label);
        action.setImageDescriptor(Icons.named("zoom-" + name().toLowerCase(Locale.ROOT)));
        if (this == IN || this == OUT) {
            action.setActionDefinitionId(id);
        }
        return action;
    }
}
