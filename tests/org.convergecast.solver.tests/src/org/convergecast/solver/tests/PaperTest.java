package org.convergecast.solver.tests;

import static org.convergecast.solver.tests.Problems.budget;
import static org.convergecast.solver.tests.Problems.sink;
import static org.convergecast.solver.tests.Problems.source;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.convergecast.solver.Energy;
import org.convergecast.solver.NoPlanException;
import org.convergecast.solver.Problem;
import org.convergecast.solver.Progress;
import org.convergecast.solver.Reliability;
import org.convergecast.solver.Role;
import org.convergecast.solver.Sensor;
import org.convergecast.solver.Solver;
import org.convergecast.solver.Traffic;
import org.convergecast.solver.Uplink;
import org.convergecast.solver.mwiis.IncreasingSet;
import org.convergecast.solver.mwiis.Rectangle;
import org.junit.jupiter.api.Test;

class PaperTest {
    private static final int CHILD_A = 0;
    private static final int CHILD_B = 1;

    @Test
    void figures3To5() {
        // A may transmit twice and B once, their parent can receive three times, and each link loses half.
        List<Rectangle> graph = Stream.of(
                        new Rectangle(CHILD_A, 0, 1, true, 0.5),
                        new Rectangle(CHILD_A, 0, 2, true, 0.75),
                        new Rectangle(CHILD_B, 0, 1, true, 0.5))
                .flatMap(shape -> shape.atEveryStart(3))
                .toList();
        assertEquals(3 + 2 + 3, graph.size());
        // Figure 5: A has the slots r - 3 and r - 2, and B has r - 1.
        assertEquals(
                List.of(new Rectangle(CHILD_A, 0, 2, true, 0.75), new Rectangle(CHILD_B, 2, 1, true, 0.5)),
                IncreasingSet.heaviest(graph.stream()).rectangles());
        // (A, 0, 2) and (B, 0, 1) share a slot, so only one of them can be had.
        assertEquals(
                0.75,
                IncreasingSet.heaviest(graph.stream().filter(rectangle -> rectangle.start() == 0))
                        .weight());
    }

    @Test
    void theSweepFindsTheHeaviestOfAllSubsets() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            List<Rectangle> rectangles = Stream.generate(() -> new Rectangle(
                            random.nextInt(5), random.nextInt(8), 1 + random.nextInt(3), true, 1 + random.nextInt(20)))
                    .limit(9)
                    .sorted(Comparator.comparing(Rectangle::child))
                    .toList();
            double best = 0;
            for (int mask = 0; mask < 1 << rectangles.size(); mask++) {
                List<Rectangle> subset = BitSet.valueOf(new long[] {mask}).stream()
                        .mapToObj(rectangles::get)
                        .toList();
                if (IntStream.range(1, subset.size())
                        .allMatch(i -> subset.get(i - 1).child() < subset.get(i).child()
                                && subset.get(i - 1).end() <= subset.get(i).start())) {
                    best = Math.max(
                            best, subset.stream().mapToDouble(Rectangle::weight).sum());
                }
            }
            assertEquals(best, IncreasingSet.heaviest(rectangles.stream()).weight());
        }
    }

    @Test
    void h2SplitsAsSection7Describes() throws NoPlanException {
        Problem.Builder problem = sink("10");
        int left = problem.add(0, source("left", "10", 0.2));
        problem.add(
                0,
                new Sensor("capped", Role.SOURCE, 1, budget("10"), new Uplink(Reliability.retransmission(0.2), 3, 1)));
        problem.add(left, source("a", "10", 0.2));
        problem.add(left, source("poor", "1", 0.2));
        assertArrayEquals(
                new int[] {0, 5, 3, 2, 1},
                SmallNetwork.transmissions(Solver.equalSplit().solve(problem.build(), Progress.NONE)));
    }

    @Test
    void underBothHeuristicsACandidateThatCanPayReadsFirst() throws NoPlanException {
        Problem.Builder problem = sink("10");
        for (int budget : new int[] {2, 1}) {
            problem.add(
                    0,
                    new Sensor(
                            "c",
                            Role.CANDIDATE,
                            1,
                            new Energy(
                                    BigDecimal.valueOf(budget), BigDecimal.ONE, BigDecimal.ONE, BigDecimal.valueOf(2)),
                            new Uplink(Reliability.retransmission(0.2))));
        }
        for (Solver heuristic : List.of(Solver.noRetransmissions(), Solver.equalSplit())) {
            assertArrayEquals(
                    new boolean[] {false, true, false},
                    SmallNetwork.selected(heuristic.solve(problem.build(), Progress.NONE)));
        }
    }

    @Test
    void theDistributedFormCountsItsMessages() throws NoPlanException {
        Problem.Builder problem = sink("10");
        int relay = problem.add(0, source("perfect", "9", 0));
        problem.add(0, source("two", "2", 0.5));
        problem.add(relay, source("three", "3", 0.5));
        // The tables run from no transmissions to 1, 2 and 3; two hops up and two down.
        assertEquals(
                new Traffic(6, 2 + 3 + 4, 4, 4),
                Solver.distributed().solve(problem.build(), Progress.NONE).traffic());
    }
}
