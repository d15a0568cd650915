package org.convergecast.model.snapshot;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.convergecast.model.Field;
import org.convergecast.model.propagation.PathLoss;
import org.convergecast.model.site.Barrier;
import org.convergecast.model.site.Obstacles;
import org.convergecast.model.value.Polyline;
import org.convergecast.model.wsn.Area;
import org.convergecast.model.wsn.Material;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Obstacle;
import org.convergecast.model.wsn.Propagation;
import org.convergecast.model.wsn.Wall;
import org.convergecast.model.wsn.WsnPackage.Literals;
import org.eclipse.jdt.annotation.Nullable;

/** The floor that a network stands on: how signals fade there, and its walls and areas. */
public final class SiteSnapshot {
    public static final SiteSnapshot NONE = new SiteSnapshot(null, List.of(), List.of(), List.of());

    /**
     * A wall or an area.
     *
     * @param material its place among the materials
     */
    public record Shape(Attributes attributes, int material) {
        public Polyline points() {
            return attributes.get(Literals.OBSTACLE__POINTS, Polyline.class);
        }
    }

    /** A straight path, from whichever end comes first. */
    record Path(double x1, double y1, double x2, double y2) {
        static Path between(double x1, double y1, double x2, double y2) {
            return x1 < x2 || x1 == x2 && y1 < y2 ? new Path(x1, y1, x2, y2) : new Path(x2, y2, x1, y1);
        }

        double metres() {
            return Math.sqrt((x2 - x1) * (x2 - x1) + (y2 - y1) * (y2 - y1));
        }
    }

    private final @Nullable Attributes propagation;
    private final List<Attributes> materials;
    private final List<Shape> walls;
    private final List<Shape> areas;
    private final @Nullable PathLoss model;
    private volatile @Nullable Obstacles obstacles;

    /** The dB that walls and areas take from the paths that were asked about. Derived snapshots share it. */
    final Map<Path, Double> obstacleLosses = new ConcurrentHashMap<>();

    /** For the radios that were last asked about. */
    volatile @Nullable PairsInReach allPairs;

    public SiteSnapshot(
            @Nullable Attributes propagation, List<Attributes> materials, List<Shape> walls, List<Shape> areas) {
        this.propagation = propagation;
        this.materials = List.copyOf(materials);
        this.walls = List.copyOf(walls);
        this.areas = List.copyOf(areas);
        model = propagation != null
                        && isInRange(propagation)
                        && materials.stream().allMatch(SiteSnapshot::isInRange)
                ? new PathLoss(
                        propagation.number(Field.LOSS_AT_ONE_METRE),
                        propagation.number(Field.EXPONENT),
                        propagation.number(Field.SHADOWING),
                        propagation.number(Field.BEST_DELIVERY))
                : null;
    }

    private static boolean isInRange(Attributes part) {
        return part.areInRange(part.fields());
    }

    public static SiteSnapshot of(Network network) {
        return new SiteSnapshot(
                network.getPropagation() == null ? null : Attributes.of(network.getPropagation()),
                network.getMaterials().stream().map(Attributes::of).toList(),
                shapes(network.getWalls(), network),
                shapes(network.getAreas(), network));
    }

    private static List<Shape> shapes(List<? extends Obstacle> drawn, Network network) {
        return drawn.stream()
                .map((Obstacle each) ->
                        new Shape(Attributes.of(each), network.getMaterials().indexOf(each.getMaterial())))
                .toList();
    }

    void addTo(Network network) {
        Attributes given = propagation;
        network.setPropagation(given == null ? null : (Propagation) given.create());
        materials.forEach(material -> network.getMaterials().add((Material) material.create()));
        walls.forEach(wall -> network.getWalls().add((Wall) create(wall, network)));
        areas.forEach(area -> network.getAreas().add((Area) create(area, network)));
    }

    private static Obstacle create(Shape shape, Network network) {
        Obstacle made = (Obstacle) shape.attributes().create();
        made.setMaterial(network.getMaterials().get(shape.material()));
        return made;
    }

    /** Null where links are not predicted. */
    public @Nullable Attributes propagation() {
        return propagation;
    }

    /** Empty without a propagation, or if that or a material has a value out of range. */
    public Optional<PathLoss> model() {
        return Optional.ofNullable(model);
    }

    public List<Attributes> materials() {
        return materials;
    }

    public static String name(Attributes material) {
        return material.get(Literals.MATERIAL__NAME, String.class);
    }

    public String materialName(int material) {
        return name(materials.get(material));
    }

    public List<Shape> walls() {
        return walls;
    }

    public List<Shape> areas() {
        return areas;
    }

    /** The index is built when it is first asked for, so that the thread that edits need not. */
    public Obstacles obstacles() {
        Obstacles known = obstacles;
        if (known == null) {
            known = new Obstacles(barriers(walls, Field.WALL_LOSS), barriers(areas, Field.LOSS_PER_METRE));
            obstacles = known;
        }
        return known;
    }

    private List<Barrier> barriers(List<Shape> shapes, Field loss) {
        return shapes.stream()
                .map(shape -> new Barrier(
                        shape.points(),
                        shape.material(),
                        materials.get(shape.material()).get(loss) instanceof Double given ? given : 0))
                .toList();
    }

    double obstacleLoss(Path path) {
        return obstacleLosses.computeIfAbsent(
                path, key -> obstacles().between(key.x1, key.y1, key.x2, key.y2).loss());
    }
}
