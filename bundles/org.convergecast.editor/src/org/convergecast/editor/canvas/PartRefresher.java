package org.convergecast.editor.canvas;

import java.util.List;
import java.util.stream.Stream;
import org.convergecast.editor.figures.Painting;
import org.convergecast.model.wsn.Link;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.Obstacle;
import org.convergecast.model.wsn.Waypoint;
import org.convergecast.presentation.layout.Arrangement;
import org.convergecast.presentation.layout.Box;
import org.convergecast.presentation.layout.Leader;
import org.convergecast.presentation.layout.ZoomedLayout;
import org.convergecast.presentation.picture.NodeMark;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.jface.viewers.StructuredSelection;

/** Brings the edit parts up to date. In a large drawing in which nothing has moved, only those in view. */
final class PartRefresher {
    /** In pixels of the drawing. A link's label can lie this far from its line. */
    private static final int AROUND_VIEW = 70;

    private final NetworkCanvas canvas;
    private final GraphicalViewer viewer;
    private final Scene scene;
    private final Viewpoint viewpoint;
    private final Highlights highlights;
    private final Painting leaders = new Painting();
    private List<Object> drawnArrangement = List.of();
    /** Whether parts that were out of view still show an earlier plan. */
    private boolean isBehindOutOfView;
    /** Whether the figures are known to have the bounds of the drawn arrangement. Making sure visits them all. */
    private boolean hasBounds;
    /** Walls that show again as a layout ends are not new. */
    private boolean wasToScale;

    PartRefresher(NetworkCanvas canvas, Scene scene, Viewpoint viewpoint, Highlights highlights) {
        this.canvas = canvas;
        viewer = canvas.viewer();
        this.scene = scene;
        this.viewpoint = viewpoint;
        this.highlights = highlights;
        ((CanvasRoot) viewer.getRootEditPart())
                .getLayer(CanvasRoot.TARGET_LAYER)
                .add(leaders);
    }

    static EditPart newPart(Object model, Scene scene) {
        if (model instanceof Link link) {
            return new LinkPart(link, scene);
        }
        return model instanceof Waypoint waypoint
                ? new WaypointPart(waypoint, scene)
                : new NodePart((Node) model, scene);
    }

    void refresh(Network network) {
        isBehindOutOfView = false;
        if (!(viewer.getContents() instanceof NetworkPart part && part.getModel() == network)) {
            viewer.deselectAll();
            viewer.setContents(new NetworkPart(network, scene));
            // Tells the views that the network itself is now the selection.
            viewer.deselectAll();
        } else if (network.getNodes().size() > ZoomedLayout.FEW_NODES
                && scene.arrangement().equals(drawnArrangement)) {
            if (!hasBounds) {
                viewpoint.layOut();
                hasBounds = true;
            }
            refreshInView(part);
            highlights.followLosses(canvas.selected(Node.class));
        } else {
            refreshParts(part, network);
        }
        if (!scene.arrangement().equals(drawnArrangement)) {
            refreshLeaders();
        }
        hasBounds &= scene.arrangement().equals(drawnArrangement);
        drawnArrangement = scene.arrangement();
        wasToScale = !Arrangement.isLaidOut(network);
    }

    private void refreshLeaders() {
        ZoomedLayout layout = scene.layout().zoomed();
        double zoom = layout.zoom();
        layout.leaders().stream()
                .map(Leader::extent)
                .reduce(Box::union)
                .ifPresentOrElse(
                        all -> leaders.show(
                                scene.bounds(all.grown(1).scaled(1 / zoom)),
                                scene.magnification(),
                                pen -> NodeMark.paint(pen, layout.leaders(), scene.left() * zoom, scene.top() * zoom)),
                        leaders::clear);
    }

    void followScroll() {
        if (isBehindOutOfView && scene.isCurrent() && viewer.getContents() instanceof NetworkPart part) {
            refreshInView(part);
        }
    }

    private void refreshInView(NetworkPart part) {
        isBehindOutOfView = part.refreshWithin(scene.bounds(viewpoint.view().grown(AROUND_VIEW)));
    }

    /** Selects what an edit has added, so that their properties show. */
    private void refreshParts(NetworkPart part, Network network) {
        List<Node> added = network.getNodes().stream()
                .filter(node -> !viewer.getEditPartRegistry().containsKey(node))
                .toList();
        List<Obstacle> pasted = scene.obstacles().stream()
                .filter(obstacle -> !viewer.getEditPartRegistry().containsKey(obstacle))
                .toList();
        boolean selectsPasted =
                wasToScale && !((Tools) viewer.getEditDomain()).inHand().traces() && !pasted.isEmpty();
        dropDeletedFromSelection(network);
        highlights.clear();
        part.refreshAll();
        if (selectsPasted) {
            viewer.setSelection(new StructuredSelection(Stream.concat(added.stream(), pasted.stream())
                    .map(viewer.getEditPartRegistry()::get)
                    .toList()));
        } else if (added.isEmpty()
                || added.size() > 1 && added.size() == network.getNodes().size()) {
            highlights.show(canvas.selected(Node.class));
        } else {
            canvas.select(added);
        }
    }

    /** All at once. GEF would tell every view of each part that goes, which for thousands takes minutes. */
    private void dropDeletedFromSelection(Network network) {
        List<EditPart> selected = Parts.only(viewer.getSelectedEditParts(), EditPart.class);
        List<EditPart> left =
                selected.stream().filter(part -> Parts.isIn(part, network)).toList();
        if (left.size() < selected.size()) {
            viewer.setSelection(new StructuredSelection(left));
        }
    }
}
