package org.convergecast.editor.canvas;

import java.util.Comparator;
import org.convergecast.editor.figures.SpareLinkFigure;
import org.convergecast.presentation.layout.Corners;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.EditPartViewer;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.tools.PanningSelectionTool;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;

/**
 * Selects, moves and pans, and takes the spare link that is clicked. A listener on the link's figure would also get the
 * clicks of other tools and, in current Draw2d, those on whatever lies over it.
 */
final class SelectingTool extends PanningSelectionTool {
    @Override
    protected boolean handleButtonDown(int button) {
        if (button == 1 && isInState(STATE_INITIAL)) {
            IFigure root = ((GraphicalEditPart) getCurrentViewer().getRootEditPart()).getFigure();
            for (IFigure hit = root.findFigureAt(getLocation().x, getLocation().y);
                    hit != null;
                    hit = hit.getParent()) {
                IFigure meant = hit instanceof SpareLinkFigure.Label label ? label.line() : hit;
                if (meant instanceof SpareLinkFigure spare) {
                    spare.take();
                    return true;
                }
            }
        }
        return super.handleButtonDown(button);
    }

    /** GEF keeps Esc for ending a drag, so it never reaches the viewer's keys. */
    @Override
    protected boolean handleKeyDown(KeyEvent event) {
        if (event.keyCode == SWT.ESC && isInState(STATE_INITIAL)) {
            getCurrentViewer().deselectAll();
        }
        return super.handleKeyDown(event);
    }

    /** A click that has reached nothing else selects the area that it is in. */
    @Override
    protected boolean handleButtonUp(int button) {
        EditPartViewer viewer = getCurrentViewer();
        if (button == 1
                && !movedPastThreshold()
                && viewer.getSelectedEditParts().isEmpty()
                && viewer.getContents() != null) {
            Parts.only(viewer.getContents().getChildren(), ObstaclePart.class).stream()
                    .filter(part -> part.encloses(part.view().metres(getLocation())))
                    .min(Comparator.comparingDouble(
                            part -> Corners.squareMetres(part.obstacle().getPoints())))
                    .ifPresent(viewer::select);
        }
        return super.handleButtonUp(button);
    }
}
