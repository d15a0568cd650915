package org.convergecast.editor.canvas;

import org.convergecast.editor.document.NetworkDocument;
import org.convergecast.editor.figures.Look;
import org.convergecast.exchange.picture.Palette;
import org.convergecast.model.Tree;
import org.convergecast.model.wsn.Link;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.planning.layout.Box;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.LayerConstants;
import org.eclipse.gef.MouseWheelHandler;
import org.eclipse.gef.MouseWheelZoomHandler;
import org.eclipse.gef.editparts.ZoomManager;
import org.eclipse.gef.ui.parts.GraphicalViewerKeyHandler;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;

/** Keeps a GEF viewer in step with a document. */
public final class NetworkCanvas {
    private static final double[] ZOOM_LEVELS = {0.05, 0.1, 0.25, 0.4, 0.5, 0.65, 0.8, 1, 1.25, 1.5, 2, 3};
    /** Below this the numbers on a node are hard to read, so a larger network opens with scroll bars. */
    private static final double LEAST_FIRST_ZOOM = 0.8;

    private final GraphicalViewer viewer;
    private final NetworkDocument document;
    private final Scene scene;
    private final CanvasRoot root = new CanvasRoot();
    private @Nullable String keyToReveal;

    public NetworkCanvas(GraphicalViewer viewer, NetworkDocument document) {
        this.viewer = viewer;
        this.document = document;
        scene = new Scene(document);
        viewer.setRootEditPart(root);
        viewer.setEditPartFactory((context, model) ->
                model instanceof Link link ? new LinkPart(link, scene) : new NodePart((Node) model, scene));
        viewer.setKeyHandler(new GraphicalViewerKeyHandler(viewer));
        viewer.setProperty(MouseWheelHandler.KeyGenerator.getKey(SWT.MOD1), MouseWheelZoomHandler.SINGLETON);
        viewer.getControl().setBackground(Look.colour(Palette.CANVAS));
        zoom().setZoomLevels(ZOOM_LEVELS);
    }

    public ZoomManager zoom() {
        return root.getZoomManager();
    }

    public void refresh() {
        Network network = document.network();
        viewer.getControl().setEnabled(network != null);
        root.getLayer(LayerConstants.PRINTABLE_LAYERS).setVisible(network != null);
        if (network == null) {
            viewer.deselectAll();
            return;
        }
        boolean rescaled = scene.update(network);
        EditPart shown = viewer.getContents();
        if (shown instanceof NetworkPart part && part.getModel() == network) {
            part.refreshAll();
            if (rescaled) {
                centreOnSink(network);
            }
            return;
        }
        viewer.setContents(new NetworkPart(network, scene));
        viewer.deselectAll();
        if (shown == null && !zoom().getViewport().getSize().isEmpty()) {
            showFirstView(network);
        }
        reveal(keyToReveal);
    }

    private void showFirstView(Network network) {
        viewer.flush();
        zoom().setZoomAsText(ZoomManager.FIT_ALL);
        boolean fits = zoom().getZoom() >= LEAST_FIRST_ZOOM;
        zoom().setZoom(Math.max(LEAST_FIRST_ZOOM, Math.min(1, zoom().getZoom())));
        if (!fits) {
            centreOnSink(network);
        }
    }

    private void centreOnSink(Network network) {
        new Tree(network).sinks().stream().findFirst().ifPresent(this::centreOn);
    }

    private void centreOn(Node node) {
        viewer.flush();
        Point centre = scene.bounds(Box.of(node)).getCenter().scale(zoom().getZoom());
        Dimension view = zoom().getViewport().getSize();
        zoom().getViewport().setViewLocation(centre.x - view.width / 2, centre.y - view.height / 2);
    }

    /** Selects the node with a key and scrolls to it, now or once the network has been read. */
    public void reveal(@Nullable String key) {
        Network network = document.network();
        keyToReveal = network == null ? key : null;
        if (network != null) {
            network.getNodes().stream()
                    .filter(node -> node.getKey().equals(key))
                    .findFirst()
                    .ifPresent(node -> {
                        viewer.select((EditPart) viewer.getEditPartRegistry().get(node));
                        centreOn(node);
                    });
        }
    }
}
