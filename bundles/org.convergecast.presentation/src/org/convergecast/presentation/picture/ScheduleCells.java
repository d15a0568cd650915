package org.convergecast.presentation.picture;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.convergecast.planning.schedule.Cell;
import org.convergecast.presentation.picture.Pen.Area;

/**
 * Draws the cells of a {@link ScheduleChart}. A cell has the colour of its channel, and its number where there is room.
 * One to a backup is open in the middle.
 */
final class ScheduleCells {
    static final int HEIGHT = ScheduleChart.ROW_HEIGHT - 3;

    private static final int LISTENING = 0xA8AFBA;
    private static final int LISTENING_HEIGHT = 3;
    private static final int BACKUP_EDGE = 2;

    /** Dark and light in turn, so that neighbours differ in grey too. Further channels take them again. */
    private static final int[] CHANNELS = {
        0x0B3C78, 0xF2B233, 0x0F7A4A, 0xF0A0C8, 0xB02020, 0x7CC4F0, 0x6A3AA8, 0xA6D45A,
        0x6B4420, 0x5AD4C4, 0xA8187C, 0xF59868, 0x2A2E34, 0xBDB0F5, 0x0A7890, 0xCFC08C
    };

    private ScheduleCells() {}

    /**
     * Cells that follow one another on one channel are drawn as one bar, which has room for their number.
     *
     * @param x where a slot begins
     */
    static void sends(Pen pen, List<Cell> cells, int backup, IntUnaryOperator x, int top) {
        int next = 0;
        while (next < cells.size()) {
            Cell first = cells.get(next);
            int end = first.slot();
            while (next < cells.size()
                    && cells.get(next).slot() == end
                    && cells.get(next).channel() == first.channel()
                    && cells.get(next).to() == first.to()) {
                end++;
                next++;
            }
            Area bar = span(x, first.slot(), end, top, HEIGHT);
            send(pen, bar, first.channel(), first.to() == backup);
            number(pen, bar, first.channel(), first.to() == backup);
        }
    }

    static void listens(Pen pen, List<Cell> cells, IntUnaryOperator x, int top) {
        int next = 0;
        while (next < cells.size()) {
            int first = cells.get(next).slot();
            int end = first;
            while (next < cells.size() && cells.get(next).slot() == end) {
                end++;
                next++;
            }
            listen(pen, span(x, first, end, top, HEIGHT));
        }
    }

    private static Area span(IntUnaryOperator x, int first, int end, int top, int height) {
        int left = x.applyAsInt(first);
        return new Area(left, top, Math.max(1, x.applyAsInt(end) - left), height);
    }

    static void listen(Pen pen, Area cell) {
        pen.setColour(LISTENING);
        pen.fill(cell.inset(0, (HEIGHT - LISTENING_HEIGHT) / 2), 0);
    }

    static void send(Pen pen, Area cell, int channel, boolean toBackup) {
        pen.setColour(colour(channel));
        if (toBackup) {
            pen.fill(new Area(cell.x(), cell.y() - 1, cell.width(), BACKUP_EDGE + 1), 0);
            pen.fill(new Area(cell.x(), cell.y() + HEIGHT - BACKUP_EDGE, cell.width(), BACKUP_EDGE + 1), 0);
        } else {
            pen.fill(cell, 0);
        }
    }

    static void number(Pen pen, Area cell, int channel, boolean toBackup) {
        String number = Integer.toString(channel);
        pen.setFont(10, Pen.Style.PLAIN);
        if (pen.width(number) <= cell.width()) {
            pen.setColour(!toBackup && Palette.isDeep(colour(channel)) ? Palette.CANVAS : Palette.TEXT);
            pen.text(number, cell.x() + (cell.width() - pen.width(number)) / 2.0, cell.middle(), 1);
        }
    }

    private static int colour(int channel) {
        return CHANNELS[channel % CHANNELS.length];
    }
}
