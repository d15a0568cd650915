package org.convergecast.presentation.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.convergecast.model.wsn.Algorithm;
import org.convergecast.planning.Planner;
import org.convergecast.planning.PlanningException;
import org.convergecast.planning.schedule.Cell;
import org.convergecast.planning.schedule.Schedule;
import org.convergecast.planning.schedule.ScheduleOptions;
import org.convergecast.presentation.picture.ScheduleChart;
import org.convergecast.solver.Progress;
import org.convergecast.support.Sketch;
import org.junit.jupiter.api.Test;

class ScheduleChartTest {
    private static final int WIDTH = 420;

    @Test
    void aCellHasItsChannelsColourAndOneToABackupIsOpen() throws PlanningException, IOException {
        Sketch sketch = new Sketch("unlimited");
        for (String branch : new String[] {"A", "B", "C"}) {
            sketch.source(branch, "S", "6", 0.5).source(branch + "1", branch, "3", 0.5);
        }
        sketch.link("A1", "B", 0.5);
        sketch.node("A1").setBackup(sketch.node("B"));
        Schedule schedule = Schedule.of(
                Planner.solve(sketch.snapshot(), Algorithm.OPTIMAL, Progress.NONE),
                ScheduleOptions.DEFAULT,
                Progress.NONE);
        ScheduleChart chart = new ScheduleChart(schedule);
        BufferedImage picture = ImageIO.read(
                new ByteArrayInputStream(chart.picture(WIDTH, Integer.MAX_VALUE).png(1)));
        Map<Integer, Integer> colours = new HashMap<>();
        int open = 0;
        for (int row = 0; row < chart.rows().size(); row++) {
            int top = ScheduleChart.HEADER_HEIGHT + row * ScheduleChart.ROW_HEIGHT;
            for (Cell cell : chart.rows().get(row).sends()) {
                // Clear of the grid's line at the cell's edge, and of the number in its middle.
                int x = 2
                        + IntStream.range(0, WIDTH)
                                .filter(column -> chart.slotAt(column, WIDTH) == cell.slot())
                                .findFirst()
                                .orElseThrow();
                int edge = picture.getRGB(x, top + 2);
                assertEquals(edge, colours.computeIfAbsent(cell.channel(), channel -> edge));
                if (cell.from() == sketch.inSnapshot("A1").index()
                        && cell.to() == sketch.inSnapshot("B").index()) {
                    assertNotEquals(edge, picture.getRGB(x, top + 8));
                    assertTrue(chart.describe(row, cell.slot()).endsWith("A1 to its backup B"));
                    open++;
                }
            }
        }
        assertEquals(1, open);
        assertTrue(colours.size() > 1);
        assertEquals(colours.size(), Set.copyOf(colours.values()).size());
    }
}
