package org.convergecast.editor.canvas;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.convergecast.editor.document.NetworkDocument;
import org.convergecast.editor.figures.LinkFigure;
import org.convergecast.model.wsn.Node;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.GraphicalViewer;

/** What the selection brings out: the paths to the sink, and the {@link SpareLinks}. */
final class Highlights {
    private final GraphicalViewer viewer;
    private final NetworkDocument document;
    private final SpareLinks spares;
    private final List<LinkFigure> lit = new ArrayList<>();

    Highlights(GraphicalViewer viewer, NetworkDocument document, Scene scene, IFigure layer) {
        this.document = document;
        this.viewer = viewer;
        spares = new SpareLinks(viewer, document, scene, layer);
    }

    void clear() {
        light(List.of());
        spares.clear();
    }

    void show(List<Node> selected) {
        // The paths are those of the present tree, so a previewed one has none.
        light(document.proposal().changes().isEmpty() ? selected : List.of());
        spares.show(selected);
    }

    private void light(List<Node> starts) {
        lit.forEach(arrow -> arrow.setLit(false));
        lit.clear();
        Set<Node> seen = new HashSet<>();
        for (Node start : starts) {
            for (Node node = start;
                    node.getUplink() != null && seen.add(node);
                    node = node.getUplink().getTo()) {
                if (viewer.getEditPartRegistry().get(node.getUplink()) instanceof GraphicalEditPart part
                        && part.getFigure() instanceof LinkFigure arrow) {
                    arrow.setLit(true);
                    lit.add(arrow);
                }
            }
        }
    }

    /** For a change that has moved nothing. The live plan is building the snapshot, and will have this called again. */
    void followLosses(List<Node> selected) {
        if (document.snapshot().isBuilt() || !document.livePlan().isSolving()) {
            spares.followLosses(selected);
        }
    }
}
