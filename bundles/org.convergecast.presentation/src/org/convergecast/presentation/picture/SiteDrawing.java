package org.convergecast.presentation.picture;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.convergecast.model.Field;
import org.convergecast.model.snapshot.Attributes;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.snapshot.SiteSnapshot;
import org.convergecast.model.snapshot.SnapshotBuilder;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.presentation.layout.Arrangement;
import org.convergecast.presentation.layout.Box;
import org.convergecast.presentation.layout.MissingPlaces;
import org.convergecast.solver.Progress;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A plan for paper, as an installer reads one: each node is a symbol at its very place, with its name beside it,
 * between rulers. Where names find no room on one sheet, parts of the site follow at a larger scale.
 */
public final class SiteDrawing {
    /** At which a pixel prints as a pixel of the page, across A4. */
    public static final int WIDTH = 700;

    /** Leaves room for the verdict on the first page. */
    private static final int USUAL_HEIGHT = 420;

    private static final int FULL_HEIGHT = 760;
    private static final int FEW_NODES = 20;
    private static final int MOST_PARTS_ACROSS = 8;

    private final SolvedNetwork plan;
    private final NetworkSnapshot network;
    private final Function<NodeSnapshot, Box> places;
    private final Colouring colouring;
    private final boolean isToScale;
    private final Box whole;
    private final @Nullable FloorPicture floor;
    private final @Nullable CoverageMap coverage;
    private final @Nullable Path floorFile;

    public SiteDrawing(SolvedNetwork plan, PictureOptions options, Progress progress) {
        this.plan = plan;
        isToScale = plan.network().installed().stream().anyMatch(NodeSnapshot::hasRealPosition);
        network = isToScale ? atPositions(plan.network()) : plan.network();
        Function<NodeSnapshot, Box> cards = MissingPlaces.cards(network, true);
        places = node -> cards.apply(network.node(node.index()));
        colouring = options.colouring(plan, ColourBy.DELIVERY, progress);
        Attributes floorPlan = network.floorPlan();
        Path networkFile = options.networkFile();
        Path file = floorPlan == null || networkFile == null || !isToScale
                ? null
                : FloorPicture.file(floorPlan, networkFile);
        floorFile = file;
        floor = floorPlan == null || file == null ? null : FloorPicture.read(floorPlan, scale(), file);
        whole = extent();
        coverage = isToScale
                ? CoverageMap.fine(options.map(CoverageBy.DELIVERY), network, plan, whole, progress)
                        .orElse(null)
                : null;
    }

    /** Without the layout that may stand in for its positions in the editor. */
    public static NetworkSnapshot atPositions(NetworkSnapshot network) {
        if (!Arrangement.isLaidOut(network)) {
            return network;
        }
        SnapshotBuilder builder = network.toBuilder();
        network.nodes()
                .forEach(node -> builder.changeNode(
                        node.index(), own -> own.with(Field.LAYOUT_X, null).with(Field.LAYOUT_Y, null)));
        return builder.build();
    }

    private Box extent() {
        FloorPicture shown = floor;
        Box all = Stream.of(
                        network.installed().stream().map(places).map(card -> new Box(card.x(), card.y(), 0, 0)),
                        Box.around(site(), scale()).stream(),
                        shown == null ? Stream.<Box>empty() : Stream.of(shown.place()))
                .flatMap(boxes -> boxes)
                .reduce(Box::union)
                .orElseThrow();
        double side = Math.max(scale(), Math.max(all.width(), all.height()));
        Box withOrigin = all.union(datum());
        boolean originIsNear = isToScale && all.grown(side / 8).overlaps(datum());
        Box shownPart = (originIsNear ? withOrigin : all).grown(side / 30);
        // Nodes in one row still need room for their names.
        return new Box(
                shownPart.x(),
                shownPart.y(),
                Math.max(shownPart.width(), side / 4),
                Math.max(shownPart.height(), side / 6));
    }

    /**
     * The whole site, and then those parts of it in which that could not name every node.
     *
     * @param unnamed the nodes whose names find no room on any sheet
     */
    public record Sheets(Picture whole, List<Picture> parts, List<NodeSnapshot> unnamed) {}

    public Sheets sheets() {
        boolean isUpright =
                whole.height() > whole.width() && network.installed().size() > FEW_NODES;
        DrawingSheet usual = new DrawingSheet(this, whole, isUpright ? FULL_HEIGHT : USUAL_HEIGHT);
        DrawingSheet all = usual.unnamed().isEmpty() ? usual : new DrawingSheet(this, whole, FULL_HEIGHT);
        List<DrawingSheet> parts = List.of();
        List<NodeSnapshot> unnamed = all.unnamed();
        Set<NodeSnapshot> wanted = Set.copyOf(unnamed);
        for (int across = 2; across <= MOST_PARTS_ACROSS && !unnamed.isEmpty(); across++) {
            List<DrawingSheet> finer = parts(across)
                    .filter(part -> part.named().stream().anyMatch(wanted::contains))
                    .toList();
            List<NodeSnapshot> left = all.unnamed().stream()
                    .filter(node ->
                            finer.stream().noneMatch(part -> part.named().contains(node)))
                    .toList();
            if (left.size() < unnamed.size()) {
                parts = finer;
                unnamed = left;
            }
        }
        List<Picture> pictures = new ArrayList<>();
        for (DrawingSheet part : parts) {
            pictures.add(part.picture("Part " + (pictures.size() + 1) + " of " + parts.size(), List.of()));
        }
        return new Sheets(all.picture("The whole site", parts), pictures, unnamed);
    }

    /** Row by row. */
    private Stream<DrawingSheet> parts(int alongLongerSide) {
        double side = Math.max(whole.width(), whole.height()) / alongLongerSide;
        int columns = (int) Math.ceil(whole.width() / side - 1e-9);
        int rows = (int) Math.ceil(whole.height() / side - 1e-9);
        double width = whole.width() / columns;
        double height = whole.height() / rows;
        return IntStream.range(0, rows * columns)
                .mapToObj(part -> new Box(
                        whole.left() + (part % columns + 0.5) * width,
                        whole.top() + (part / columns + 0.5) * height,
                        width,
                        height))
                .map(part -> new DrawingSheet(this, part.grown(side / 40).within(whole), FULL_HEIGHT));
    }

    /** Otherwise no node has a real position, and it is a diagram of the tree. */
    public boolean isToScale() {
        return isToScale;
    }

    public Optional<String> floorFailure() {
        Path file = floorFile;
        return file == null || floor != null ? Optional.empty() : Optional.of(FloorPicture.failure(file));
    }

    public boolean showsOrigin() {
        return whole.overlaps(datum());
    }

    /** Where the rulers read 0. */
    Box datum() {
        Datum datum = Datum.of(network);
        return new Box(datum.x(), datum.y(), 0, 0).scaled(scale());
    }

    public boolean hasMap() {
        return coverage != null;
    }

    @Nullable
    CoverageMap coverage() {
        return coverage;
    }

    SolvedNetwork plan() {
        return plan;
    }

    Box place(NodeSnapshot node) {
        return places.apply(node);
    }

    Colouring colouring() {
        return colouring;
    }

    @Nullable
    FloorPicture floor() {
        return floor;
    }

    SiteSnapshot site() {
        return isToScale ? network.site() : SiteSnapshot.NONE;
    }

    /** The drawing's pixels to a metre. */
    double scale() {
        return network.settings().number(Field.SCALE);
    }
}
