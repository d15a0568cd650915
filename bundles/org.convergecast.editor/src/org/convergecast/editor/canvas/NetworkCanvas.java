package org.convergecast.editor.canvas;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.convergecast.editor.document.NetworkDocument;
import org.convergecast.editor.figures.CanvasTheme;
import org.convergecast.model.Networks;
import org.convergecast.model.snapshot.SiteSnapshot;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.planning.tracking.Frame;
import org.convergecast.presentation.layout.Arrangement;
import org.convergecast.presentation.layout.Box;
import org.convergecast.presentation.layout.Detail;
import org.convergecast.presentation.layout.ZoomedLayout;
import org.convergecast.presentation.picture.ColourBy;
import org.convergecast.presentation.picture.Colouring;
import org.convergecast.presentation.picture.Palette;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.LayerConstants;
import org.eclipse.gef.SnapToGrid;
import org.eclipse.gef.editparts.ZoomManager;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;

/** Keeps a GEF viewer in step with a document, and lets views and actions work with its selection. */
public final class NetworkCanvas {

    private final GraphicalViewer viewer;
    private final NetworkDocument document;
    private final Scene scene;
    private final SiteLayer siteLayer;
    private final CanvasRoot root;
    private final Highlights highlights;
    private final TargetOverlay target;
    private final TreePreview preview;
    private final BackupLines backups;
    private final FloorPlanFigure floorPlan;
    private final ListenerList<Runnable> viewListeners = new ListenerList<>();
    private final Viewpoint viewpoint;
    private final CanvasColours colours;
    private final CanvasCoverage coverage;
    private final PartRefresher parts;
    private double drawnZoom = 1;

    private boolean awaitsFirstView = true;
    private @Nullable KeptView firstView;

    private String hint = "";
    private @Nullable String keyToReveal;
    private @Nullable Frame followedFrame;

    public NetworkCanvas(GraphicalViewer viewer, NetworkDocument document) {
        this.viewer = viewer;
        this.document = document;
        scene = new Scene(document);
        siteLayer = new SiteLayer(scene);
        root = new CanvasRoot(siteLayer);
        viewer.setRootEditPart(root);
        viewer.setEditPartFactory((context, model) -> PartRefresher.newPart(model, scene));
        viewer.setKeyHandler(new CanvasKeys(viewer));
        CanvasToolTip.install(viewer, root.getFigure(), document);
        viewer.setProperty(
                SnapToGrid.PROPERTY_GRID_SPACING, new Dimension(SnapTarget.GRID_SPACING, SnapTarget.GRID_SPACING));
        viewpoint = new Viewpoint(viewer.getControl(), root, scene, this::refresh);
        colours = new CanvasColours(document, this::refresh);
        highlights = new Highlights(viewer, document, scene, root.getLayer(LayerConstants.CONNECTION_LAYER));
        backups = new BackupLines(viewer, document, root.getLayer(LayerConstants.CONNECTION_LAYER));
        parts = new PartRefresher(this, scene, viewpoint, highlights);
        target = new TargetOverlay(root, scene);
        preview = new TreePreview(viewer, document, root.getLayer(LayerConstants.CONNECTION_LAYER));
        floorPlan = new FloorPlanFigure(document, scene, () -> {
            refresh();
            followRoom();
        });
        root.getLayer(CanvasRoot.FLOOR_LAYER).add(floorPlan);
        coverage = new CanvasCoverage(this, scene, root, floorPlan, this::viewChanged);
        root.getFigure().setOpaque(true);
        viewer.getControl().addDisposeListener(event -> {
            floorPlan.show(null, "");
            colours.cancel();
            coverage.clear();
        });
        viewer.getControl().addListener(SWT.Resize, event -> document.onUiThread(this::followRoom));
        viewer.addSelectionChangedListener(event -> {
            highlights.show(selected(Node.class));
            coverage.follow();
        });
        // GEF 3.2 and current GEF have no zoom listener in common.
        root.getLayer(LayerConstants.SCALABLE_LAYERS).addCoordinateListener(layers -> followZoom());
        zoom().getViewport().getHorizontalRangeModel().addPropertyChangeListener(event -> followScroll());
        zoom().getViewport().getVerticalRangeModel().addPropertyChangeListener(event -> followScroll());
    }

    public NetworkDocument document() {
        return document;
    }

    public GraphicalViewer viewer() {
        return viewer;
    }

    public ZoomManager zoom() {
        return root.getZoomManager();
    }

    /** The listener runs after each refresh, scroll and zoom. */
    public void addViewListener(Runnable listener) {
        viewListeners.add(listener);
    }

    public void removeViewListener(Runnable listener) {
        viewListeners.remove(listener);
    }

    private void viewChanged() {
        coverage.follow();
        viewListeners.forEach(Runnable::run);
    }

    public CanvasCoverage coverage() {
        return coverage;
    }

    private void followScroll() {
        parts.followScroll();
        viewChanged();
    }

    private void followZoom() {
        if (zoom().getZoom() != drawnZoom) {
            drawnZoom = zoom().getZoom();
            refresh();
        }
    }

    /** A fitted drawing stays fitted as the window, or the floor plan, changes its size. */
    private void followRoom() {
        Network network = document.network();
        if (network == null
                || document.commands().isPreviewing()
                || viewer.getControl() == null
                || viewer.getControl().getSize().x == 0) {
            return;
        }
        if (awaitsFirstView) {
            awaitsFirstView = false;
            showFirst(network);
        } else if (viewpoint.isFitted()) {
            fit();
        }
    }

    private void showFirst(Network network) {
        KeptView kept = firstView;
        firstView = null;
        viewpoint.showFirst(network, besideNodes());
        if (kept != null && kept.isFitted()) {
            fit();
        } else if (kept != null) {
            zoom().setZoom(kept.zoom());
            centreOn(kept.centre());
        }
    }

    /** To be called before the network has been read. */
    public void startWith(KeptView kept) {
        firstView = kept;
    }

    public Optional<KeptView> viewToKeep() {
        return awaitsFirstView
                ? Optional.ofNullable(firstView)
                : Optional.of(new KeptView(viewpoint.isFitted(), zoom().getZoom(), view()));
    }

    /** Shows the whole drawing, in the middle of the window. */
    public void fit() {
        Network network = document.network();
        if (network != null) {
            viewpoint.fit(network, besideNodes());
        }
    }

    List<Box> besideNodes() {
        return Stream.of(
                        floorPlan.place().stream(),
                        scene.siteExtent().stream(),
                        scene.waypoints().stream().map(scene::box))
                .flatMap(Function.identity())
                .toList();
    }

    /** The walls and areas that are drawn. */
    public SiteSnapshot site() {
        return scene.site();
    }

    public ColourBy colourBy() {
        return colours.choice();
    }

    public void colourBy(ColourBy choice) {
        colours.choose(choice);
        refresh();
    }

    public Colouring colouring() {
        return scene.colouring();
    }

    /** Of the nodes, at this zoom. */
    public Detail detail() {
        return scene.detail();
    }

    /** Whether some mark has stepped aside, and has a line to its real place. */
    public boolean pointsAtRealPlaces() {
        return detail() != Detail.CARD && !scene.layout().zoomed().leaders().isEmpty();
    }

    /** What the tool in hand waits for, or why the floor plan is missing; empty if there is nothing to say. */
    public String notice() {
        Network network = document.network();
        if (network != null && document.annotations().frame() != null && Arrangement.isLaidOut(network)) {
            return "To see the target, choose Draw > Show Real Positions.";
        }
        if (hint.isEmpty() && !preview.notice().isEmpty()) {
            return preview.notice();
        }
        return hint.isEmpty() ? floorPlan.failure() : hint;
    }

    void hint(String text) {
        hint = text;
        viewChanged();
    }

    public void calibrate() {
        viewer.getEditDomain().loadDefaultTool();
        viewer.getEditDomain().setActiveTool(new CalibrationTool(this, scene, root.getLayer(CanvasRoot.TARGET_LAYER)));
    }

    public void placeFloorPlan() {
        viewer.getEditDomain().loadDefaultTool();
        viewer.getEditDomain()
                .setActiveTool(new FloorPlanTool(this, scene, floorPlan, root.getLayer(LayerConstants.FEEDBACK_LAYER)));
    }

    /** A drag from the button adds a node of a role, or else a waypoint. */
    public void acceptDrags(Control button, Object type) {
        new PaletteDrag(viewer, scene, button, type).listen(root.getLayer(LayerConstants.FEEDBACK_LAYER));
    }

    public void refresh() {
        Network network = document.network();
        CanvasTheme.followTheme();
        root.setBackground(CanvasTheme.colour(Palette.CANVAS));
        viewer.getControl().setEnabled(network != null);
        root.getLayer(LayerConstants.PRINTABLE_LAYERS).setVisible(network != null);
        floorPlan.setVisible(network != null);
        if (network == null) {
            viewer.deselectAll();
            return;
        }
        awaitsFirstView |= scene.update(network, zoom().getZoom());
        scene.colour(colours.choice(), colours.current());
        floorPlan.refresh(network);
        siteLayer.refresh();
        parts.refresh(network);
        backups.refresh(network, preview.refresh(network, scene.magnification()), scene.magnification());
        Optional<Rectangle> tracked = target.refresh(network);
        // An edit to the selection must not move the view under it.
        if (awaitsFirstView
                || viewpoint.isOutgrown(network, document.revision())
                        && viewer.getSelectedEditParts().isEmpty()) {
            followRoom();
        }
        reveal(keyToReveal);
        if (document.annotations().frame() != followedFrame) {
            followedFrame = document.annotations().frame();
            tracked.ifPresent(viewpoint::keepInView);
        }
        viewChanged();
    }

    /** Scrolls to a place in the drawing. */
    public void centreOn(Box place) {
        viewpoint.centreOn(place);
    }

    /** The part of the drawing that is in view. */
    public Box view() {
        return viewpoint.view();
    }

    /** In the order in which they were selected. */
    public <T extends EObject> List<T> selected(Class<T> type) {
        return present(viewer.getSelectedEditParts(), type);
    }

    /** The models behind a selection of this canvas's, but for those that have been deleted since. */
    public <T extends EObject> List<T> present(ISelection selection, Class<T> type) {
        return present(((IStructuredSelection) selection).toList(), type);
    }

    private <T extends EObject> List<T> present(List<?> parts, Class<T> type) {
        return Parts.models(parts, type).stream()
                .filter(part -> part != null && EcoreUtil.getRootContainer(part) == document.network())
                .toList();
    }

    /** Scrolls to the first of the nodes if it is out of view. */
    public void select(List<Node> nodes) {
        viewpoint.layOut();
        viewer.setSelection(new StructuredSelection(nodes.stream()
                .map(viewer.getEditPartRegistry()::get)
                .filter(Objects::nonNull)
                .toList()));
        nodes.stream().findFirst().ifPresent(node -> viewpoint.keepInView(scene.bounds(scene.card(node))));
    }

    /** Selects the node with a key and scrolls to it, now or once the network has been read. */
    public void reveal(@Nullable String key) {
        Network network = document.network();
        keyToReveal = network == null ? key : null;
        if (network != null && key != null) {
            Networks.nodeWithKey(network, key).ifPresent(node -> {
                if (scene.layout().detail(node) == Detail.DOT) {
                    zoom().setZoom(ZoomedLayout.LEAST_CARD_ZOOM);
                }
                select(List.of(node));
                centreOn(scene.card(node));
            });
        }
    }
}
