package org.convergecast.presentation.picture;

import java.awt.BasicStroke;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.convergecast.model.Field;
import org.convergecast.model.snapshot.Attributes;
import org.convergecast.model.snapshot.LinkSnapshot;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.snapshot.SiteSnapshot;
import org.convergecast.model.wsn.Algorithm;
import org.convergecast.planning.NodeResult;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.tracking.Frame;
import org.convergecast.presentation.layout.Arrangement;
import org.convergecast.presentation.layout.Box;
import org.convergecast.presentation.layout.Detail;
import org.convergecast.presentation.layout.MissingPlaces;
import org.convergecast.presentation.layout.ZoomedLayout;
import org.convergecast.presentation.picture.Pen.Area;
import org.convergecast.presentation.text.Figures;
import org.convergecast.presentation.text.Provenance;
import org.convergecast.presentation.text.Wording;
import org.convergecast.solver.Progress;
import org.eclipse.jdt.annotation.Nullable;

/** A network as the editor draws it, under a caption and a legend. */
public final class NetworkPicture {
    private static final int MARGIN = 20;
    private static final int CAPTION_HEIGHT = 32;
    private static final int LEAST_WIDTH = 680;
    private static final int LONGEST_BAR = 120;
    private static final int SCREEN_WIDTH = 1600;
    private static final int BAR_ROOM = 180;
    /** From this width on, the legend needs a row fewer. */
    private static final int WIDE = 1000;

    private static final double LARGEST = 1e9;
    private static final BasicStroke DOTTED =
            new BasicStroke(1.3f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 1, new float[] {2, 2.5f}, 0);

    private final NetworkSnapshot network;
    private final Function<NodeSnapshot, Box> cards;
    private final @Nullable SolvedNetwork plan;
    private final Map<String, NodeResult> rows;
    private final @Nullable Frame frame;
    private Colouring colouring = Colouring.BY_STATUS;
    private @Nullable FloorPicture floor;
    private String floorFailure = "";
    private @Nullable CoverageMap coverage;

    /** Without a plan the nodes show as not solved. */
    public NetworkPicture(NetworkSnapshot network, @Nullable SolvedNetwork plan) {
        this(network, plan, null);
    }

    /** A step of a run, with the target's path so far. */
    public NetworkPicture(Frame frame) {
        this(frame.run().network(), frame.plan(), frame);
    }

    private NetworkPicture(NetworkSnapshot network, @Nullable SolvedNetwork plan, @Nullable Frame frame) {
        this.network = network;
        this.plan = plan;
        this.frame = frame;
        rows = plan == null ? Map.of() : plan.rowsByKey();
        cards = MissingPlaces.cards(network, frame == null);
    }

    /** With cards in the colours of their statuses. */
    public static Picture of(NetworkSnapshot network, @Nullable SolvedNetwork plan) {
        return new NetworkPicture(network, plan).atFullSize();
    }

    public NetworkPicture coloured(Colouring colours) {
        colouring = colours;
        return this;
    }

    /** Reads the floor plan from beside the network's file, if there is one. The legend tells if it cannot. */
    public NetworkPicture onFloorPlan(@Nullable Path networkFile) {
        Attributes floorPlan = network.floorPlan();
        if (networkFile == null || floorPlan == null || frame == null && Arrangement.isLaidOut(network)) {
            return this;
        }
        Path file = FloorPicture.file(floorPlan, networkFile);
        if (file != null) {
            floor = FloorPicture.read(floorPlan, scale(), file);
            floorFailure = floor == null ? FloorPicture.failure(file) : "";
        }
        return this;
    }

    /** Lays a map under all that is drawn, so call {@link #onFloorPlan} first. */
    public NetworkPicture onCoverage(CoverageMap.Choice choice, Progress progress) {
        Box whole = besideNodes().stream()
                .reduce(Box.around(network.nodes().stream().map(cards).toList()), Box::union);
        coverage = CoverageMap.fine(choice, network, plan, whole, progress).orElse(null);
        return this;
    }

    private double scale() {
        return network.settings().number(Field.SCALE);
    }

    public Optional<String> floorFailure() {
        return Optional.of(floorFailure).filter(failure -> !failure.isEmpty());
    }

    public Picture atFullSize() {
        return picture(new ZoomedLayout(network, cards, 1, Detail.COUNTS));
    }

    /** For a file of its own. A site at full size would be mostly empty floor, so it is fitted to a large screen. */
    public Picture forFile() {
        return site().propagation() == null ? atFullSize() : forPage(SCREEN_WIDTH, SCREEN_WIDTH);
    }

    /**
     * For a page: with marks where cards would be too small to read. Where those would have to say less, a site takes a
     * larger page, and any other drawing its full size.
     */
    public Picture forPage(int width, int height) {
        Box room = new Box(
                0,
                0,
                width - 2 * MARGIN,
                Math.max(MARGIN, height - 2 * MARGIN - headHeight(width) - footHeight(width)));
        ZoomedLayout layout = ZoomedLayout.fitting(network, cards, besideNodes(), room);
        boolean saysAll = network.nodes().stream().allMatch(node -> layout.detail(node) == Detail.COUNTS);
        if (saysAll && layout.detail() == Detail.COUNTS) {
            return picture(layout);
        }
        return site().propagation() != null && width < 2 * SCREEN_WIDTH
                ? forPage(width * 3 / 2, height * 3 / 2)
                : atFullSize();
    }

    /** Walls stand at real positions, so a layout hides them. */
    private SiteSnapshot site() {
        return frame == null && Arrangement.isLaidOut(network) ? SiteSnapshot.NONE : network.site();
    }

    private List<Box> besideNodes() {
        FloorPicture shown = floor;
        return Stream.concat(
                        shown == null ? Stream.<Box>empty() : Stream.of(shown.place()),
                        Box.around(site(), scale()).stream())
                .toList();
    }

    private static int headHeight(double width) {
        return CAPTION_HEIGHT + (width < WIDE ? 3 : 2) * Legend.ROW_HEIGHT;
    }

    /** Below the drawing go the scale bar and the materials, if there is a site. */
    private int footHeight(int width) {
        boolean hasSite = site().propagation() != null || !besideNodes().isEmpty();
        return hasSite && Field.SCALE.kind().fault(scale()) == null
                ? Math.max(1, siteLegend().rows(width - 2 * MARGIN - BAR_ROOM)) * Legend.ROW_HEIGHT + MARGIN / 2
                : 0;
    }

    private Legend siteLegend() {
        return new Legend().coverage(coverage).materials(site());
    }

    private String caption() {
        Frame step = frame;
        SolvedNetwork solved = plan;
        if (step != null) {
            return "Tracking, at step " + step.step().number();
        }
        return solved == null
                ? "No plan"
                : Figures.total(solved.network(), solved.information())
                        + (solved.algorithm() == Algorithm.OPTIMAL
                                ? ""
                                : " under " + Wording.label(solved.algorithm()));
    }

    private Legend legend(ZoomedLayout layout) {
        SolvedNetwork solved = plan;
        Legend legend =
                new Legend().words(floorFailure).realPlaces(!layout.leaders().isEmpty());
        if (solved == null) {
            return legend;
        }
        return (frame == null ? legend.colours(colouring) : legend.trail()).symbols(solved, layout.detail(), colouring);
    }

    private Picture picture(ZoomedLayout layout) {
        Box extent = besideNodes().stream().reduce(layout.extent(), Box::union).scaled(layout.zoom());
        int width = Math.max(LEAST_WIDTH, (int) Math.min(LARGEST, extent.width() + 2 * MARGIN));
        int head = headHeight(width);
        int foot = footHeight(width);
        int height = (int) Math.min(LARGEST, extent.height() + 2 * MARGIN + head + foot);
        return new Picture(caption(), width, height, graphics -> {
            Java2dPen pen = new Java2dPen(graphics);
            pen.setColour(Palette.TEXT);
            pen.setFont(15, Pen.Style.BOLD);
            pen.text(caption(), MARGIN, MARGIN, 1);
            legend(layout).paint(pen, new Area(MARGIN, CAPTION_HEIGHT + 2, width - 2 * MARGIN, head - CAPTION_HEIGHT));
            new Sheet(pen, layout, extent.x() - width / 2.0, extent.top() - MARGIN - head)
                    .paint(new Area(0, 0, width, height));
            if (foot > 0) {
                ScaleBar.within(LONGEST_BAR, scale() * layout.zoom())
                        .paint(pen, MARGIN, height - foot + Legend.ROW_HEIGHT / 2);
                siteLegend()
                        .paint(pen, new Area(MARGIN + BAR_ROOM, height - foot, width - 2 * MARGIN - BAR_ROOM, foot));
            }
        });
    }

    /** The drawing below the legend. */
    private final class Sheet {
        private final Java2dPen pen;
        private final ZoomedLayout layout;
        private final double left;
        private final double top;

        Sheet(Java2dPen pen, ZoomedLayout layout, double left, double top) {
            this.pen = pen;
            this.layout = layout;
            this.left = left;
            this.top = top;
        }

        private Box placed(Box drawn) {
            return drawn.scaled(layout.zoom()).moved(-left, -top);
        }

        private Area area(Box drawn) {
            Box box = placed(drawn);
            return new Area(
                    (int) Math.round(box.left()), (int) Math.round(box.top()), (int) Math.round(box.width()), (int)
                            Math.round(box.height()));
        }

        private LinkFace face(LinkSnapshot link) {
            NodeResult sender = rows.get(link.from().key());
            return sender == null ? LinkFace.UNSOLVED : LinkFace.of(sender, false);
        }

        void paint(Area page) {
            FloorPicture shown = floor;
            if (shown != null) {
                pen.image(shown.image(), area(shown.place()));
            }
            CoverageMap map = coverage;
            if (map != null) {
                pen.image(map.image(), area(map.place()));
            }
            new SitePainter(scale() * layout.zoom(), left, top).paint(pen, site(), page);
            List<LinkSnapshot> uplinks =
                    network.links().stream().filter(LinkSnapshot::isUplink).toList();
            network.backups().links().forEach(this::paintArrow);
            uplinks.forEach(this::paintArrow);
            Map<LinkSnapshot, Box> labels = layout.labels(link -> face(link).isPoor());
            uplinks.stream()
                    .filter(link -> plan != null && labels.containsKey(link))
                    .forEach(link -> face(link).paint(pen, area(labels.get(link))));
            Frame step = frame;
            for (NodeSnapshot node : network.nodes()) {
                NodeResult row = rows.get(node.key());
                NodeFace face = NodeFace.of(node.name(), node.role(), node.isOptional(), row, false)
                        .with(step == null ? Marks.NONE : Marks.of(step, node.key()), colouring.of(row));
                NodeMark.paint(pen, face, layout.detail(node), area(layout.box(node)));
            }
            NodeMark.paint(pen, layout.leaders(), left, top);
            if (step != null) {
                Trail trail = new Trail(step, scale() * layout.zoom(), left, top);
                trail.paintPaths(pen);
                trail.paintPresent(pen);
            }
        }

        private void paintArrow(LinkSnapshot link) {
            Box from = placed(layout.box(link.from()));
            Box to = placed(layout.box(link.to()));
            double length = Math.hypot(to.x() - from.x(), to.y() - from.y());
            if (length == 0) {
                return;
            }
            double dx = (to.x() - from.x()) / length;
            double dy = (to.y() - from.y()) / length;
            double toEdge = Math.min(to.width() / 2 / Math.abs(dx), to.height() / 2 / Math.abs(dy));
            double x = to.x() - toEdge * dx;
            double y = to.y() - toEdge * dy;
            boolean amongCards = layout.detail() == Detail.CARD;
            LinkFace face = face(link);
            if (link.isUplink()) {
                pen.setColour(face.colour());
                pen.setStroke(face.lineWidth(amongCards), face.isDashed());
            } else {
                pen.setColour(Palette.BACKUP_LINK);
                pen.graphics().setStroke(DOTTED);
            }
            double back = amongCards ? 10 : 7;
            double aside = 0.4 * back;
            pen.graphics().draw(new Line2D.Double(from.x(), from.y(), x - 0.8 * back * dx, y - 0.8 * back * dy));
            Path2D head = new Path2D.Double();
            head.moveTo(x, y);
            head.lineTo(x - back * dx - aside * dy, y - back * dy + aside * dx);
            head.lineTo(x - back * dx + aside * dy, y - back * dy - aside * dx);
            pen.graphics().fill(head);
            if (link.isUplink() && LinkBead.isShown(Provenance.of(link), layout.detail())) {
                double along =
                        LinkBead.DISTANCE + Math.min(from.width() / 2 / Math.abs(dx), from.height() / 2 / Math.abs(dy));
                LinkBead.paint(pen, Provenance.of(link), face.colour(), (int) Math.round(from.x() + along * dx), (int)
                        Math.round(from.y() + along * dy));
            }
        }
    }
}
