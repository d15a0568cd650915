package org.convergecast.exchange.measured;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.convergecast.model.io.FileException;
import org.convergecast.model.value.Numbers;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Cooja's UDGM: delivery falls with the square of the distance, and ends at the range.
 *
 * @param atRange the share of {@code atZero} that is left at the range
 */
public record UnitDisk(double range, double atZero, double atRange) {
    private static final int MAX_LINKS = 5_000_000;

    /** A radio of which only the range is known: sure when near, and by default right half the time at the range. */
    public static UnitDisk of(double range, @Nullable Double deliveryAtRange) {
        return new UnitDisk(range, 1, deliveryAtRange == null ? 0.5 : deliveryAtRange);
    }

    public double delivery(double distance) {
        return distance > range || range == 0
                ? 0
                : atZero * (1 - distance * distance / (range * range) * (1 - atRange));
    }

    String describe() {
        return "delivery is %s at no distance, falls with the square of the distance to %s at %s m, and is 0 beyond"
                .formatted(
                        Numbers.formatBriefly(atZero),
                        Numbers.formatBriefly(atZero * atRange),
                        Numbers.formatBriefly(range));
    }

    /** Links every two of the placed nodes that are within range. */
    void link(String file, Map<String, Survey.Position> places, Survey survey) throws FileException {
        List<Map.Entry<String, Survey.Position>> westFirst = places.entrySet().stream()
                .sorted(Comparator.comparingDouble(place -> place.getValue().x()))
                .toList();
        int links = 0;
        for (int i = 0; i < westFirst.size(); i++) {
            survey.checkCancel();
            var one = westFirst.get(i);
            for (int j = i + 1;
                    j < westFirst.size()
                            && westFirst.get(j).getValue().x() - one.getValue().x() <= range;
                    j++) {
                var other = westFirst.get(j);
                double delivery = delivery(one.getValue().distanceTo(other.getValue()));
                if (delivery >= Survey.LEAST_DELIVERY) {
                    links += 2;
                    if (links > MAX_LINKS) {
                        throw new FileException(
                                file,
                                "a range of " + Numbers.format(range)
                                        + " m gives more than 5 million links, the limit.");
                    }
                    survey.addLink(new Place(file, 0), one.getKey(), other.getKey(), delivery);
                    survey.addLink(new Place(file, 0), other.getKey(), one.getKey(), delivery);
                }
            }
        }
    }
}
