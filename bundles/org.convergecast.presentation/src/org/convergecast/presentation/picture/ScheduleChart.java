package org.convergecast.presentation.picture;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.wsn.Status;
import org.convergecast.planning.schedule.Cell;
import org.convergecast.planning.schedule.Schedule;
import org.convergecast.presentation.picture.Pen.Area;
import org.convergecast.presentation.text.Figures;

/** A schedule as nodes against slots. Each node stands above its children, and those that take no part are left out. */
public final class ScheduleChart {
    public static final int ROW_HEIGHT = 16;
    public static final int HEADER_HEIGHT = 56;

    private static final int NARROWEST_NAMES = 50;
    private static final int WIDEST_NAMES = 130;
    private static final int LETTER_WIDTH = 8;
    private static final int MARGIN = 14;
    private static final int INDENT = 5;
    private static final int DEEPEST_INDENT = 10;
    private static final int WIDEST_SLOT = 28;
    private static final int LEGEND_LEFT = 4;
    private static final int SAMPLE_WIDTH = 16;
    private static final int TICK_SPACING = 45;
    private static final int HIGHLIGHT = Palette.tint(Status.UNHEARD).pale();

    /** A node, with the cells in which it sends and those in which it listens, each in order of slot. */
    public record Row(NodeSnapshot node, int depth, List<Cell> sends, List<Cell> listens) {}

    private final int slots;
    private final int lowerBound;
    private final int channels;
    private final boolean hasBackups;
    private final int namesWidth;
    private final List<Row> rows = new ArrayList<>();

    public ScheduleChart(Schedule schedule) {
        slots = schedule.slots();
        lowerBound = schedule.lowerBound();
        channels = schedule.cells().stream().mapToInt(Cell::channel).max().orElse(-1) + 1;
        hasBackups = !schedule.network().backups().isEmpty();
        List<List<Cell>> sends = schedule.bySender();
        List<List<Cell>> listens = schedule.byReceiver();
        Deque<Row> open = new ArrayDeque<>();
        for (NodeSnapshot node : schedule.network().nodes()) {
            if (node.isSink()
                    || sends.get(node.index()).isEmpty()
                            && !listens.get(node.index()).isEmpty()) {
                open.add(new Row(node, 0, List.of(), listens.get(node.index())));
            }
        }
        while (!open.isEmpty()) {
            Row row = open.pop();
            rows.add(row);
            row.listens().stream()
                    .map(Cell::from)
                    .distinct()
                    // A node with a backup stands under the one that it sends to first.
                    .filter(child -> sends.get(child).get(0).to() == row.node().index())
                    .sorted(Comparator.comparingInt(
                            child -> sends.get(child).get(0).slot()))
                    .forEach(child -> open.push(new Row(
                            schedule.network().node(child), row.depth() + 1, sends.get(child), listens.get(child))));
        }
        int needed = rows.stream()
                .mapToInt(row -> indent(row) + LETTER_WIDTH * (row.node().name().length() + 1))
                .max()
                .orElse(0);
        namesWidth = Math.max(NARROWEST_NAMES, Math.min(WIDEST_NAMES, needed));
    }

    private static int indent(Row row) {
        return 4 + INDENT * Math.min(row.depth(), DEEPEST_INDENT);
    }

    public List<Row> rows() {
        return rows;
    }

    /** The first rows, or all of them. */
    public Picture picture(int width, int mostRows) {
        int height = HEADER_HEIGHT + ROW_HEIGHT * Math.min(mostRows, rows.size());
        return new Picture(
                "The schedule: nodes against slots",
                width,
                height + 1,
                graphics -> draw(new Java2dPen(graphics), width, height, 0, node -> false));
    }

    /** Draws the legend, the axis, and as many rows as fit below them. */
    public void draw(Pen pen, int width, int height, int firstRow, Predicate<NodeSnapshot> selected) {
        Axis axis = axis(width);
        int shown = Math.min(rows.size() - firstRow, Math.floorDiv(height - HEADER_HEIGHT - 1, ROW_HEIGHT) + 1);
        for (int i = 0; i < shown; i++) {
            if (selected.test(rows.get(firstRow + i).node())) {
                Area band = new Area(0, HEADER_HEIGHT + i * ROW_HEIGHT, width - 1, ROW_HEIGHT);
                pen.setColour(HIGHLIGHT);
                pen.fill(band, 0);
                pen.setColour(Palette.SELECTED);
                pen.outline(band, 0, 1, false);
            }
        }
        drawAxis(pen, axis, HEADER_HEIGHT + shown * ROW_HEIGHT);
        drawKinds(pen);
        drawChannels(pen);
        for (int i = 0; i < shown; i++) {
            Row row = rows.get(firstRow + i);
            drawRow(pen, axis, row, HEADER_HEIGHT + i * ROW_HEIGHT, selected.test(row.node()));
        }
    }

    private Axis axis(int width) {
        return new Axis(
                namesWidth, Math.min(WIDEST_SLOT, Math.max(1.0, width - namesWidth - MARGIN) / Math.max(1, slots)));
    }

    /** Negative over the names. */
    public int slotAt(int x, int width) {
        return (int) Math.floor((x - namesWidth) / axis(width).slotWidth());
    }

    /** What a row's node does in a slot, or in the whole round if it does nothing then. */
    public String describe(int row, int slot) {
        Row own = rows.get(row);
        NetworkSnapshot network = own.node().network();
        return Stream.concat(own.sends().stream(), own.listens().stream())
                .filter(cell -> cell.slot() == slot)
                .findFirst()
                .map(cell -> "Slot %s, channel offset %s: %s to %s%s"
                        .formatted(
                                slot,
                                cell.channel(),
                                network.node(cell.from()).name(),
                                cell.to() == backup(network.node(cell.from())) ? "its backup " : "",
                                network.node(cell.to()).name()))
                .orElse("%s sends in %s and listens in %s"
                        .formatted(
                                own.node().name(),
                                Figures.count(own.sends().size(), "slot"),
                                own.listens().size()));
    }

    private record Axis(int left, double slotWidth) {
        int x(int slot) {
            return left + (int) Math.round(slot * slotWidth);
        }

        /** 1, 2 or 5 times a power of ten. */
        int slotsToATick() {
            int step = 1;
            for (int turn = 0; step * slotWidth < TICK_SPACING; turn++) {
                step = turn % 3 == 1 ? step / 2 * 5 : step * 2;
            }
            return step;
        }
    }

    private void drawAxis(Pen pen, Axis axis, int bottom) {
        pen.setFont(11, Pen.Style.PLAIN);
        for (int slot = 0; slot <= slots; slot += axis.slotsToATick()) {
            pen.setColour(Palette.GRID);
            pen.line(new int[] {axis.x(slot), HEADER_HEIGHT - 3, axis.x(slot), bottom}, 1, false);
            pen.setColour(Palette.LINK);
            pen.text("" + slot, axis.x(slot) - pen.width("" + slot) / 2.0, HEADER_HEIGHT - 10, 1);
        }
        pen.text("slot", namesWidth - 14 - pen.width("slot"), HEADER_HEIGHT - 10, 1);
        if (lowerBound < slots) {
            pen.setColour(Palette.WARNING);
            pen.line(new int[] {axis.x(lowerBound), HEADER_HEIGHT - 3, axis.x(lowerBound), bottom}, 2, true);
        }
    }

    private void drawKinds(Pen pen) {
        ScheduleCells.send(pen, sample(LEGEND_LEFT), 0, false);
        int x = legend(pen, LEGEND_LEFT, hasBackups ? "to parent" : "sends");
        if (hasBackups) {
            ScheduleCells.send(pen, sample(x), 0, true);
            x = legend(pen, x, "to backup");
        }
        ScheduleCells.listen(pen, sample(x));
        x = legend(pen, x, "listens");
        if (lowerBound < slots) {
            pen.setColour(Palette.WARNING);
            pen.line(new int[] {x + 12, 3, x + 12, 18}, 2, true);
            legend(pen, x, "shortest possible");
        }
    }

    private static Area sample(int x) {
        return new Area(x, 4, SAMPLE_WIDTH, ScheduleCells.HEIGHT);
    }

    /** Writes beside a sample, and returns where the next one goes. */
    private static int legend(Pen pen, int x, String text) {
        pen.setColour(Palette.TEXT);
        pen.text(text, x + SAMPLE_WIDTH + 4, 10, 1);
        return x + SAMPLE_WIDTH + 14 + pen.width(text);
    }

    private void drawChannels(Pen pen) {
        pen.setColour(Palette.TEXT);
        pen.text("channel", LEGEND_LEFT, 28, 1);
        int left = LEGEND_LEFT + pen.width("channel") + 6;
        for (int channel = 0; channel < channels; channel++) {
            Area cell = new Area(left + channel * (SAMPLE_WIDTH + 2), 22, SAMPLE_WIDTH, ScheduleCells.HEIGHT);
            ScheduleCells.send(pen, cell, channel, false);
            ScheduleCells.number(pen, cell, channel, false);
        }
    }

    private void drawRow(Pen pen, Axis axis, Row row, int top, boolean selected) {
        int middle = top + ROW_HEIGHT / 2;
        int left = indent(row);
        pen.setFont(11, selected ? Pen.Style.BOLD : Pen.Style.PLAIN);
        pen.setColour(Palette.TEXT);
        pen.text(shortened(pen, row.node().name(), namesWidth - 6 - left), left, middle, 1);
        ScheduleCells.listens(pen, row.listens(), axis::x, top + 2);
        ScheduleCells.sends(pen, row.sends(), backup(row.node()), axis::x, top + 2);
    }

    /** Its index, or -1 for none. */
    private static int backup(NodeSnapshot node) {
        NodeSnapshot backup = node.backup();
        return backup == null ? -1 : backup.index();
    }

    private static String shortened(Pen pen, String name, int room) {
        String line = name.replaceAll("\\s+", " ");
        String shown = line;
        for (int kept = Math.min(40, line.codePointCount(0, line.length()));
                kept > 0 && pen.width(shown) > room;
                kept--) {
            shown = line.substring(0, line.offsetByCodePoints(0, kept - 1)) + "\u2026";
        }
        return shown;
    }
}
