package org.convergecast.presentation.picture;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.convergecast.model.Field;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.value.Numbers;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.study.Coverage;
import org.convergecast.presentation.layout.Arrangement;
import org.convergecast.presentation.layout.Box;
import org.convergecast.presentation.text.Figures;
import org.convergecast.solver.Progress;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A {@link Coverage} to lay under a drawing. It has one colour, which is deeper where coverage is worse, and
 * through which a floor plan shows.
 *
 * @param bounds where each grade but the worst begins, in words
 * @param place in the drawing
 */
public record CoverageMap(Coverage coverage, String title, List<String> bounds, Box place) {
    public static final int COLOUR = 0x1F4E8C;

    /** By grade, from 0 to 255. */
    private static final int[] OPACITIES = {124, 94, 64, 34, 0};

    private static final int CELLS = 40_000;
    private static final int FINE_CELLS = 1_000_000;

    /**
     * What is asked for.
     *
     * @param senders the keys of the nodes whose margin is shown; without any, the sinks
     */
    public record Choice(CoverageBy by, Set<String> senders) {
        public static final Choice NONE = new Choice(CoverageBy.NONE, Set.of());
    }

    public static boolean canBeDrawn(NetworkSnapshot network) {
        return network.site().model().isPresent()
                && !Arrangement.isLaidOut(network)
                && network.settings().areInRange(List.of(Field.SCALE));
    }

    /** Over a part of the drawing. Empty without a site, under a layout, and for delivery without a plan. */
    public static Optional<CoverageMap> of(
            Choice choice, NetworkSnapshot network, @Nullable SolvedNetwork plan, Box part, Progress progress) {
        return of(choice, network, plan, part, CELLS, progress);
    }

    /** The same in cells too small to see, for a picture that is drawn once and may be printed. */
    static Optional<CoverageMap> fine(
            Choice choice, NetworkSnapshot network, @Nullable SolvedNetwork plan, Box part, Progress progress) {
        return of(choice, network, plan, part, FINE_CELLS, progress);
    }

    private static Optional<CoverageMap> of(
            Choice choice,
            NetworkSnapshot network,
            @Nullable SolvedNetwork plan,
            Box part,
            int cells,
            Progress progress) {
        if (choice.by() == CoverageBy.NONE || !canBeDrawn(network) || !(part.width() > 0 && part.height() > 0)) {
            return Optional.empty();
        }
        double scale = network.settings().number(Field.SCALE);
        Box metres = part.scaled(1 / scale);
        Coverage.Grid grid = Coverage.Grid.over(metres.left(), metres.top(), metres.width(), metres.height(), cells);
        double width = grid.columns() * grid.cell();
        double height = grid.rows() * grid.cell();
        Box place = new Box(grid.left() + width / 2, grid.top() + height / 2, width, height).scaled(scale);
        if (choice.by() == CoverageBy.DELIVERY) {
            List<String> shares =
                    Coverage.DELIVERIES.stream().map(Figures::percent).toList();
            return plan == null
                    ? Optional.empty()
                    : Coverage.ofDelivery(plan, grid, progress)
                            .map(found -> new CoverageMap(found, "A new sensor would deliver", shares, place));
        }
        List<NodeSnapshot> chosen = network.nodes().stream()
                .filter(node -> choice.senders().contains(node.key()))
                .toList();
        List<NodeSnapshot> senders = chosen.isEmpty() ? network.tree().sinks() : chosen;
        String title = "Signal to spare (dB) from "
                + (senders.size() == 1
                        ? senders.get(0).name()
                        : Figures.count(senders.size(), chosen.isEmpty() ? "gateway" : "node"));
        List<String> margins = Coverage.MARGINS.stream().map(Numbers::format).toList();
        return Coverage.ofMargin(network, senders, grid, progress)
                .map(found -> new CoverageMap(found, title, margins, place));
    }

    /** The part of the drawing in which it looks unlike an earlier map. A drag mostly changes little. */
    public Optional<Box> changeSince(CoverageMap earlier) {
        Coverage.Grid grid = coverage.grid();
        double cell = place.width() / grid.columns();
        if (!grid.equals(earlier.coverage.grid()) || !place.equals(earlier.place)) {
            return Optional.of(place.union(earlier.place).grown(cell));
        }
        return IntStream.range(0, grid.rows())
                .boxed()
                .flatMap(row -> IntStream.range(0, grid.columns())
                        .filter(column -> coverage.grade(column, row) != earlier.coverage.grade(column, row))
                        .mapToObj(column ->
                                new Box(place.left() + (column + 0.5) * cell, place.top() + (row + 0.5) * cell, 0, 0)))
                .reduce(Box::union)
                // Cells are blended with their neighbours.
                .map(part -> part.grown(2 * cell + 1));
    }

    /** Of each cell, row by row, from 0 to 255. */
    public byte[] opacities() {
        int columns = coverage.grid().columns();
        byte[] cells = new byte[columns * coverage.grid().rows()];
        for (int cell = 0; cell < cells.length; cell++) {
            cells[cell] = (byte) OPACITIES[coverage.grade(cell % columns, cell / columns)];
        }
        return cells;
    }

    BufferedImage image() {
        int columns = coverage.grid().columns();
        BufferedImage image = new BufferedImage(columns, coverage.grid().rows(), BufferedImage.TYPE_INT_ARGB);
        byte[] cells = opacities();
        for (int cell = 0; cell < cells.length; cell++) {
            image.setRGB(cell % columns, cell / columns, cells[cell] << 24 | COLOUR);
        }
        return image;
    }

    /** As a grade looks on the bare canvas. */
    static int colourOf(int grade) {
        int colour = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            colour |= 255 - (255 - (COLOUR >> shift & 0xFF)) * OPACITIES[grade] / 255 << shift;
        }
        return colour;
    }
}
