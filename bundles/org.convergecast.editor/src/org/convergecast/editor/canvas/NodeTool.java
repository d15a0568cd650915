package org.convergecast.editor.canvas;

import java.util.List;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.EditPartViewer;
import org.eclipse.gef.tools.CreationTool;

/** Adds a node and selects it, so that its properties show. */
public final class NodeTool extends CreationTool {
    @Override
    protected void performCreation(int button) {
        EditPartViewer viewer = getCurrentViewer();
        List<?> nodes = viewer.getContents().getChildren();
        int before = nodes.size();
        executeCurrentCommand();
        nodes = viewer.getContents().getChildren();
        if (nodes.size() > before) {
            viewer.flush();
            viewer.select((EditPart) nodes.get(before));
        }
    }
}
