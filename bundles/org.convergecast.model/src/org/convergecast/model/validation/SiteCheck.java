package org.convergecast.model.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.convergecast.model.Field;
import org.convergecast.model.snapshot.Attributes;
import org.convergecast.model.snapshot.LinkSnapshot;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.snapshot.SiteSnapshot;
import org.convergecast.model.snapshot.SiteSnapshot.Shape;
import org.convergecast.model.value.ValueKind;

/** Checks the materials, the walls and the areas, and that predicted links have what they follow from. */
final class SiteCheck {
    private final SiteSnapshot site;
    private final List<Finding> findings = new ArrayList<>();

    private SiteCheck(SiteSnapshot site) {
        this.site = site;
    }

    static List<Finding> findings(NetworkSnapshot network) {
        SiteCheck check = new SiteCheck(network.site());
        check.checkMaterials();
        check.checkShapes(network.site().walls(), "Wall", 2, Field.WALL_LOSS);
        check.checkShapes(network.site().areas(), "Area", 3, Field.LOSS_PER_METRE);
        network.links().stream()
                .filter(link -> link.isPredicted() && (link.isUplink() || link.isBackup()))
                .forEach(check::checkLink);
        return check.findings;
    }

    private void checkMaterials() {
        Set<String> names = new HashSet<>();
        for (Attributes material : site.materials()) {
            String name = SiteSnapshot.name(material);
            if (!names.add(name)) {
                error("Two materials are called \"%s\".", name);
            }
            if (material.has(Field.WALL_LOSS) == material.has(Field.LOSS_PER_METRE)) {
                error("Material \"%s\" needs either a loss, for walls, or a lossPerMetre, for areas.", name);
            }
        }
    }

    private void checkShapes(List<Shape> shapes, String kind, int leastCorners, Field loss) {
        for (int place = 0; place < shapes.size(); place++) {
            Shape shape = shapes.get(place);
            if (shape.points().size() < leastCorners) {
                error("%s %s needs at least %s points.", kind, place + 1, leastCorners);
            }
            if (Arrays.stream(shape.points().coordinates()).anyMatch(at -> ValueKind.COORDINATE.fault(at) != null)) {
                error("%s %s has a point that is more than 100,000 km away.", kind, place + 1);
            }
            if (!site.materials().get(shape.material()).has(loss)) {
                error(
                        "%s %s is of \"%s\", which has no %s.",
                        kind, place + 1, site.materialName(shape.material()), loss.key());
            }
        }
    }

    private void checkLink(LinkSnapshot link) {
        Stream<String> lacks = site.propagation() == null
                ? Stream.of("the network has no kind of site to predict it by")
                : Stream.of(link.from(), link.to())
                        .filter(end -> !end.hasRealPosition())
                        .map(NodeSnapshot::name)
                        .map("\"%s\" has no real position"::formatted);
        lacks.findFirst()
                .ifPresent(lack -> findings.add(Finding.error(
                        link.from(),
                        "The link from \"%s\" to \"%s\" is predicted, but %s."
                                .formatted(link.from().name(), link.to().name(), lack))));
    }

    private void error(String format, Object... arguments) {
        findings.add(Finding.error(null, format.formatted(arguments)));
    }
}
