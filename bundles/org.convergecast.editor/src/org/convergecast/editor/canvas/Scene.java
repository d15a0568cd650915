package org.convergecast.editor.canvas;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.convergecast.editor.document.NetworkDocument;
import org.convergecast.editor.document.ShownPlan;
import org.convergecast.editor.figures.Disc;
import org.convergecast.editor.figures.Magnification;
import org.convergecast.model.snapshot.LinkSnapshot;
import org.convergecast.model.snapshot.SiteSnapshot;
import org.convergecast.model.wsn.Link;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.Obstacle;
import org.convergecast.model.wsn.Waypoint;
import org.convergecast.planning.NodeResult;
import org.convergecast.presentation.layout.Arrangement;
import org.convergecast.presentation.layout.Box;
import org.convergecast.presentation.layout.Detail;
import org.convergecast.presentation.layout.ZoomedLayout;
import org.convergecast.presentation.picture.ColourBy;
import org.convergecast.presentation.picture.Colouring;
import org.convergecast.presentation.picture.LinkFace;
import org.convergecast.presentation.picture.SitePainter;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.jdt.annotation.Nullable;

/** What the edit parts of one canvas share: the state of the document, worked out once for each change. */
final class Scene {
    /** Positions in a map's grid lie far from zero, and a canvas always reaches to its origin. */
    private static final double FAR_FROM_ORIGIN = 2000;
    /** Keeps a mistyped position within what a canvas can scroll to. */
    private static final double FARTHEST = 1e8;

    private final NetworkDocument document;
    private final Geometry geometry = new Geometry();
    private final DrawnSite site = new DrawnSite();

    private @Nullable Network shown;
    private double zoom = 1;
    private double scale;
    private double left;
    private double top;
    private Map<Link, Box> labels = Map.of();
    private int revision = -1;
    private boolean laidOut;
    private @Nullable CanvasLayout layout;
    private Map<String, Box> previewedPlaces = Map.of();
    private double fittedZoom;
    private Detail fittedLimit = Detail.COUNTS;
    private Magnification magnification = Magnification.NONE;
    private @Nullable ShownPlan labelled;
    private ColourBy colourBy = ColourBy.STATUS;
    private Colouring colouring = Colouring.BY_STATUS;

    Scene(NetworkDocument document) {
        this.document = document;
    }

    /** Once the network has been read. */
    CanvasLayout layout() {
        return Objects.requireNonNull(layout);
    }

    Detail detail() {
        return layout == null ? Detail.CARD : layout().zoomed().detail();
    }

    Magnification magnification() {
        return magnification;
    }

    Colouring colouring() {
        return colouring;
    }

    ColourBy colourBy() {
        return colourBy;
    }

    void colour(ColourBy choice, Colouring colours) {
        colourBy = choice;
        colouring = colours;
    }

    /** Puts the canvas's origin at a place in the drawing, or as near as leaves the grid where it was. */
    void startAt(double x, double y) {
        left = SnapTarget.GRID_SPACING * Math.rint(x / SnapTarget.GRID_SPACING);
        top = SnapTarget.GRID_SPACING * Math.rint(y / SnapTarget.GRID_SPACING);
    }

    /** From a fitted layout's zoom outwards, marks say no more than they had room for there. */
    void keepLimitOf(ZoomedLayout fitted) {
        fittedZoom = fitted.zoom();
        fittedLimit = fitted.limit();
    }

    /** Where a node's card lies, which a previewed tree may change. */
    Box card(Node node) {
        Box previewed = previewedPlaces.isEmpty() ? null : previewedPlaces.get(node.getKey());
        return previewed == null ? Box.of(node) : previewed;
    }

    Rectangle bounds(Node node) {
        return bounds(layout().box(node).grown(magnification.margin()));
    }

    /** Where the canvas's origin lies in the drawing. */
    double left() {
        return left;
    }

    double top() {
        return top;
    }

    Rectangle bounds(Box box) {
        return new Rectangle(pixel(box.left() - left), pixel(box.top() - top), pixel(box.width()), pixel(box.height()));
    }

    Rectangle bounds(Waypoint waypoint) {
        return bounds(box(waypoint).grown((Disc.SIZE / magnification.zoom() - Disc.SIZE) / 2 + magnification.margin()));
    }

    Box box(Waypoint waypoint) {
        return new Box(waypoint.getX() * scale, waypoint.getY() * scale, Disc.SIZE, Disc.SIZE);
    }

    /** A node's box around a point of the canvas. */
    Box box(Point centre) {
        return new Box(left + centre.x, top + centre.y, Box.NODE_WIDTH, Box.NODE_HEIGHT);
    }

    /** What the nodes and the waypoints cover. */
    Rectangle extent() {
        Rectangle extent = bounds(Box.around(Objects.requireNonNull(shown)));
        waypoints().forEach(waypoint -> extent.union(bounds(waypoint)));
        return extent;
    }

    /** None under a layout, where a place in the field means nothing. */
    List<Waypoint> waypoints() {
        Network network = shown;
        return network == null || network.getScenario() == null || laidOut
                ? List.of()
                : network.getScenario().getWaypoints();
    }

    SiteSnapshot site() {
        return site.snapshot();
    }

    List<Obstacle> obstacles() {
        return site.obstacles();
    }

    double zoom() {
        return zoom;
    }

    /** Takes metres to the pixels of the screen. */
    SitePainter sitePainter() {
        return new SitePainter(scale * zoom, left * zoom, top * zoom);
    }

    Optional<Box> siteExtent() {
        return Box.around(site(), scale);
    }

    private static int pixel(double coordinate) {
        return (int) Math.round(Math.max(-FARTHEST, Math.min(FARTHEST, coordinate)));
    }

    private static double origin(Network network, ToDoubleFunction<Box> coordinate) {
        double least = network.getNodes().stream()
                .map(Box::of)
                .mapToDouble(coordinate)
                .min()
                .orElse(0);
        return Math.abs(least) > FAR_FROM_ORIGIN ? least - Box.NODE_WIDTH : 0;
    }

    /** Returns whether the whole drawing has shifted. */
    boolean update(Network network, double newZoom) {
        zoom = newZoom;
        boolean rescaled =
                network == shown && (network.getScale() != scale || Arrangement.isLaidOut(network) != laidOut);
        if (network != shown || rescaled) {
            shown = network;
            scale = network.getScale();
            laidOut = Arrangement.isLaidOut(network);
            left = origin(network, Box::x);
            top = origin(network, Box::y);
        }
        boolean moved = revision != document.shapeRevision() && geometry.follow(network);
        if (revision != document.shapeRevision()) {
            site.follow(network, laidOut);
        }
        revision = document.shapeRevision();
        boolean rearranged = !previewedPlaces.equals(document.proposal().places());
        previewedPlaces = document.proposal().places();
        layOut(network, moved || rearranged);
        // Among marks only poor links have labels, and which those are depends on the plan.
        if (labelled == null || labelled != annotations() && detail() != Detail.CARD) {
            labelled = annotations();
            labels = layout().labels(link -> face(link).isPoor());
        }
        return rescaled || rearranged;
    }

    CanvasLayout newLayout(Network network) {
        return new CanvasLayout(network, document.snapshot().get(), this::card);
    }

    private void layOut(Network network, boolean moved) {
        double markZoom = zoom < ZoomedLayout.LEAST_CARD_ZOOM ? zoom : 1;
        Detail limit = markZoom <= fittedZoom ? fittedLimit : Detail.COUNTS;
        boolean isNew = moved || layout == null;
        if (isNew) {
            layout = newLayout(network);
        }
        if (isNew
                || markZoom != magnification.zoom()
                || limit != layout().zoomed().limit()) {
            magnification = new Magnification(markZoom);
            layout().zoomTo(markZoom, limit);
            labelled = null;
        }
    }

    /** False from an edit that changes the drawing's shape until the next {@link #update}. */
    boolean isCurrent() {
        return revision == document.shapeRevision();
    }

    /** Stays equal for as long as the same parts are drawn in the same places. */
    List<Object> arrangement() {
        return List.of(revision, layout().zoomed(), left, top);
    }

    ShownPlan annotations() {
        return document.drawnAnnotations();
    }

    /** Whether a tree is previewed in which the node has another uplink. */
    boolean isRerouted(Node node) {
        return document.proposal().changes().containsKey(node.getKey());
    }

    List<Link> uplinksInto(Node node) {
        return geometry.uplinksInto(node);
    }

    LinkFace face(Link uplink) {
        NodeResult sender = annotations().of(uplink.getFrom());
        return sender == null
                ? LinkFace.UNSOLVED
                : LinkFace.of(sender, annotations().isStale());
    }

    /** For those of the links that have room for a label. */
    Map<LinkSnapshot, Rectangle> spareLabelBounds(List<LinkSnapshot> spares) {
        Map<LinkSnapshot, Rectangle> found = new HashMap<>();
        layout().zoomed()
                .spareLabels(spares, labels.values())
                .forEach((link, label) -> found.put(link, bounds(label.grown(magnification.margin()))));
        return found;
    }

    /** Null for a link that has no label. */
    @Nullable
    Rectangle labelBounds(Link uplink) {
        Box label = labels.get(uplink);
        return label == null ? null : bounds(label.grown(magnification.margin()));
    }
}
