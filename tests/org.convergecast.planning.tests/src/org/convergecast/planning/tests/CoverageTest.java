package org.convergecast.planning.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.convergecast.model.Networks;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.wsn.Algorithm;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.Role;
import org.convergecast.planning.Planner;
import org.convergecast.planning.PlanningException;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.study.Coverage;
import org.convergecast.solver.Progress;
import org.convergecast.support.Floor;
import org.convergecast.support.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CoverageTest {
    private static final Coverage.Grid GRID = Coverage.Grid.over(-20, -20, 110, 90, 300);

    private static int grade(List<Double> bounds, double value) {
        return (int) bounds.stream().filter(bound -> value >= bound).count();
    }

    @Test
    void theMarginFallsWithDistanceAndBehindAWall() {
        NetworkSnapshot network =
                new Floor(0, 0).wall("concrete", 20, -9, 20, 9).sketch().snapshot();
        Coverage map = Coverage.ofMargin(
                        network, network.tree().sinks(), new Coverage.Grid(-80, -0.5, 1, 160, 1), Progress.NONE)
                .orElseThrow();
        for (int column = 0; column < 160; column++) {
            double x = column - 79.5;
            double margin = 54.8 - 30 * Math.log10(Math.max(1, Math.abs(x))) - (x > 20 ? 12 : 0);
            assertEquals(grade(Coverage.MARGINS, margin), map.grade(column, 0), "at " + x);
        }
    }

    /** The margins for the grades are rounded up, so a cell on the edge of one may have the next lower. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void eachCellHasWhatThePlanGivesASensorThereWithItsBestParent(int seed) throws PlanningException {
        SplittableRandom random = new SplittableRandom(seed);
        Floor floor = new Floor(5, 5);
        for (int wall = 0; wall < 8; wall++) {
            floor.wall(
                    wall % 2 == 0 ? "brick" : "concrete",
                    random.doubles(4, 0, 60).toArray());
        }
        floor.sensor("A", "S", 15, 12).sensor("B", "A", 30, 15).sensor("C", "S", 8, 30);
        Sketch sketch = floor.sketch();
        Coverage map = Coverage.ofDelivery(solve(sketch), GRID, Progress.NONE).orElseThrow();
        Node probe = floor.loose("probe", Role.SOURCE, 0, 0);
        Set<Integer> seen = new HashSet<>();
        for (int cell = 0; cell < GRID.columns() * GRID.rows(); cell++) {
            probe.setX(GRID.x(cell % GRID.columns()));
            probe.setY(GRID.y(cell / GRID.columns()));
            double best = 0;
            for (String parent : List.of("S", "A", "B", "C")) {
                Networks.connect(probe, sketch.node(parent));
                best = Math.max(best, solve(sketch).nodes().get(4).delivery());
            }
            int found = map.grade(cell % GRID.columns(), cell / GRID.columns());
            assertTrue(
                    found <= grade(Coverage.DELIVERIES, best) && found >= grade(Coverage.DELIVERIES, best - 0.001),
                    best + " got " + found);
            seen.add(found);
        }
        assertTrue(seen.size() > 3, seen.toString());
    }

    @Test
    void aFullParentAnEndDeviceAndASiteCoverNothing() throws PlanningException {
        Floor floor = new Floor(0, 0).sensor("A", "S", 10, 0);
        Sketch sketch = floor.sketch();
        floor.loose("pole", Role.SINK, 11, 1).setOptional(true);
        assertEquals(Coverage.BEST_GRADE, gradeBesideA(sketch));
        sketch.node("S").setMaxChildren(1);
        assertEquals(Coverage.BEST_GRADE, gradeBesideA(sketch));
        sketch.node("A").setMaxChildren(0);
        assertEquals(0, gradeBesideA(sketch));
    }

    @Test
    void aParentsBackupCounts() throws PlanningException {
        Floor floor = new Floor(-500, 0);
        Sketch sketch = floor.sketch();
        floor.loose("A", Role.SOURCE, 10, 0).setUplink(sketch.link("A", "S", 0.9));
        floor.loose("T", Role.SINK, 500, 0);
        // Eight tries deliver 1 - 0.9^8, which is 57%.
        assertEquals(1, gradeBesideA(sketch));
        sketch.link("A", "T", 0);
        sketch.node("A").setBackup(sketch.node("T"));
        assertEquals(Coverage.BEST_GRADE, gradeBesideA(sketch));
    }

    private static int gradeBesideA(Sketch sketch) throws PlanningException {
        return Coverage.ofDelivery(solve(sketch), new Coverage.Grid(10, 0, 1, 1, 1), Progress.NONE)
                .orElseThrow()
                .grade(0, 0);
    }

    private static SolvedNetwork solve(Sketch sketch) throws PlanningException {
        return Planner.solve(sketch.snapshot(), Algorithm.OPTIMAL, Progress.NONE);
    }
}
