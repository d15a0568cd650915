package org.convergecast.solver.mwiis;

import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A vertex of the paper's graph G': one child using the reception slots from {@code start} to {@code end() - 1}.
 * Across,
 * it covers the child's own interval, which overlaps no other child's.
 *
 * @param senses Algorithm 2's second copy of the vertex, in which the child takes a reading
 */
public record Rectangle(int child, int start, int slots, boolean senses, double weight) {
    public int end() {
        return start + slots;
    }

    /** This rectangle at every start within a reception budget (Lemma 5.3). */
    public Stream<Rectangle> atEveryStart(int receptionBudget) {
        return IntStream.rangeClosed(0, receptionBudget - slots)
                .mapToObj(at -> new Rectangle(child, at, slots, senses, weight));
    }
}
