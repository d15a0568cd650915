package org.convergecast.solver.mwiis;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Map.Entry;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/** Rectangles each of which lies wholly to the right of and above the one before. */
public final class IncreasingSet {
    private static final IncreasingSet EMPTY = new IncreasingSet(null, null, 0);

    private final @Nullable IncreasingSet rest;
    private final @Nullable Rectangle last;
    private final double weight;

    private IncreasingSet(@Nullable IncreasingSet rest, @Nullable Rectangle last, double weight) {
        this.rest = rest;
        this.last = last;
        this.weight = weight;
    }

    /**
     * The heaviest such set, in O(n log n). A line sweeps from left to right over a staircase: for each height, the
     * heaviest set that lies wholly left of the line and ends no higher. At a rectangle's left edge it extends the best
     * set below it; at its right edge that set joins the staircase.
     */
    public static IncreasingSet heaviest(Stream<Rectangle> rectangles) {
        NavigableMap<Integer, IncreasingSet> staircase = new TreeMap<>(Map.of(0, EMPTY));
        for (List<Rectangle> column : rectangles
                .collect(Collectors.groupingBy(Rectangle::child, TreeMap::new, Collectors.toList()))
                .values()) {
            List<IncreasingSet> extended = column.stream()
                    .map(rectangle ->
                            staircase.floorEntry(rectangle.start()).getValue().with(rectangle))
                    .toList();
            for (int i = 0; i < column.size(); i++) {
                addStep(staircase, column.get(i).end(), extended.get(i));
            }
        }
        return staircase.lastEntry().getValue();
    }

    private static void addStep(NavigableMap<Integer, IncreasingSet> staircase, int height, IncreasingSet set) {
        if (set.weight > staircase.floorEntry(height).getValue().weight) {
            staircase.put(height, set);
            Entry<Integer, IncreasingSet> above = staircase.higherEntry(height);
            while (above != null && above.getValue().weight <= set.weight) {
                staircase.remove(above.getKey());
                above = staircase.higherEntry(height);
            }
        }
    }

    private IncreasingSet with(Rectangle rectangle) {
        return new IncreasingSet(this, rectangle, weight + rectangle.weight());
    }

    public double weight() {
        return weight;
    }

    /** From left to right. */
    public List<Rectangle> rectangles() {
        Deque<Rectangle> rectangles = new ArrayDeque<>();
        for (IncreasingSet set = this; set != null; set = set.rest) {
            if (set.last != null) {
                rectangles.addFirst(set.last);
            }
        }
        return List.copyOf(rectangles);
    }
}
