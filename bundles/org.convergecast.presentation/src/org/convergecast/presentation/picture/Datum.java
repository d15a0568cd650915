package org.convergecast.presentation.picture;

import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.convergecast.model.Field;
import org.convergecast.model.snapshot.Attributes;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.value.Polyline;

/** The point from which an installer measures, in the network's metres. */
public record Datum(double x, double y) {
    private static final Datum ORIGIN = new Datum(0, 0);

    /**
     * The network's origin, unless that is merely the corner of a picture, which nobody can find on site. Then it is
     * the top left corner of the walls.
     */
    public static Datum of(NetworkSnapshot network) {
        Attributes picture = network.floorPlan();
        if (picture == null || picture.number(Field.LEFT) != 0 || picture.number(Field.TOP) != 0) {
            return ORIGIN;
        }
        return network.site().walls().stream()
                .flatMap(wall -> corners(wall.points()))
                .min(Comparator.comparingDouble(corner -> corner.x + corner.y))
                .orElse(ORIGIN);
    }

    private static Stream<Datum> corners(Polyline wall) {
        return IntStream.range(0, wall.size()).mapToObj(corner -> new Datum(wall.x(corner), wall.y(corner)));
    }

    public boolean isOrigin() {
        return equals(ORIGIN);
    }
}
