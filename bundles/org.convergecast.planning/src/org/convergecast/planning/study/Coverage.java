package org.convergecast.planning.study;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.convergecast.model.Field;
import org.convergecast.model.Settings;
import org.convergecast.model.propagation.PathLoss;
import org.convergecast.model.site.Obstacles;
import org.convergecast.model.site.Outlook;
import org.convergecast.model.snapshot.LinkSnapshot;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.snapshot.Prediction;
import org.convergecast.model.wsn.Status;
import org.convergecast.planning.NodeResult;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.solver.Progress;

/**
 * How well a new sensor would do at each spot of a site, as a grade for each cell of a grid. The sensor has the radio
 * of the first profile, as one from the palette does.
 */
public final class Coverage {
    /** The shares of readings at which a grade begins. */
    public static final List<Double> DELIVERIES = List.of(0.5, 0.75, 0.9, 0.99);

    /** The dB to spare at which a grade begins. */
    public static final List<Double> MARGINS = List.of(0.0, 10.0, 20.0, 30.0);

    public static final int BEST_GRADE = 4;

    /** Square cells, in metres. Each is judged at its centre. */
    public record Grid(double left, double top, double cell, int columns, int rows) {
        /** Over a rectangle, in about so many cells. Those of one size lie in the same places, whatever the corner. */
        public static Grid over(double left, double top, double width, double height, int cells) {
            double cell = Math.max(Math.sqrt(width * height / cells), Math.max(width, height) / cells);
            return new Grid(
                    cell * Math.floor(left / cell),
                    cell * Math.floor(top / cell),
                    cell,
                    (int) Math.ceil(width / cell) + 1,
                    (int) Math.ceil(height / cell) + 1);
        }

        public double x(int column) {
            return left + (column + 0.5) * cell;
        }

        public double y(int row) {
            return top + (row + 0.5) * cell;
        }
    }

    private final Grid grid;
    private final PathLoss model;
    private final Obstacles obstacles;

    /** Row by row. */
    private final byte[] grades;

    /** For each row, the columns that have a grade. */
    private final List<BitSet> graded;

    private Coverage(Grid grid, PathLoss model, Obstacles obstacles) {
        this.grid = grid;
        this.model = model;
        this.obstacles = obstacles;
        grades = new byte[grid.columns() * grid.rows()];
        graded = Stream.generate(BitSet::new).limit(grid.rows()).toList();
    }

    /** A node, and for each grade from 1 on the most dB that the path to it may lose. */
    private record Station(double x, double y, double[] mostLoss) {}

    /**
     * The share of its readings that would reach a sink through its best parent, with the usual tries, and from there
     * on as planned. Empty without a site.
     */
    public static Optional<Coverage> ofDelivery(SolvedNetwork plan, Grid grid, Progress progress) {
        NetworkSnapshot network = plan.network();
        return network.site().model().map(model -> {
            double[] onward = onward(plan);
            double power = ofNewSensor(network, Field.TRANSMIT_POWER);
            MarginTable margins = new MarginTable(model);
            return new Coverage(grid, model, network.site().obstacles())
                    .fill(
                            stations(
                                    network.tree().attached().stream()
                                            .filter(NodeSnapshot::hasRoom)
                                            .toList(),
                                    DELIVERIES,
                                    (node, share) -> power
                                            - Prediction.sensitivity(node)
                                            - margins.least(share / onward[node.index()])),
                            progress);
        });
    }

    /** The margin with which it would hear the strongest of some nodes. Empty without a site. */
    public static Optional<Coverage> ofMargin(
            NetworkSnapshot network, List<NodeSnapshot> senders, Grid grid, Progress progress) {
        double sensitivity = ofNewSensor(network, Field.SENSITIVITY);
        return network.site()
                .model()
                .map(model -> new Coverage(grid, model, network.site().obstacles())
                        .fill(
                                stations(
                                        senders,
                                        MARGINS,
                                        (node, margin) -> Prediction.power(node) - sensitivity - margin),
                                progress));
    }

    private static double ofNewSensor(NetworkSnapshot network, Field field) {
        Object value = network.profiles().isEmpty()
                ? null
                : network.profiles().get(0).supplied().get(field);
        return (Double) (value == null ? Settings.byDefault(field) : value);
    }

    /** By node, the chance that a packet gets from it to a sink. A node that is silent would begin to forward. */
    private static double[] onward(SolvedNetwork plan) {
        double[] chances = new double[plan.network().nodes().size()];
        for (NodeSnapshot node : plan.network().tree().attached()) {
            if (node.isSink()) {
                chances[node.index()] = 1;
            } else {
                NodeResult row = plan.of(node);
                LinkSnapshot uplink = node.requireUplink();
                double link = row.status() == Status.UNHEARD
                        ? 0
                        : row.transmissions() == 0 ? uplink.usualDelivery() : row.linkReliability();
                double byParent =
                        node.availability() * link * chances[uplink.to().index()];
                // The plan's own figure also counts the ways by backups.
                chances[node.index()] =
                        plan.network().backups().isEmpty() ? byParent : Math.max(byParent, row.delivery());
            }
        }
        return chances;
    }

    private static List<Station> stations(
            List<NodeSnapshot> nodes, List<Double> bounds, ToDoubleBiFunction<NodeSnapshot, Double> mostLoss) {
        return nodes.stream()
                .filter(NodeSnapshot::hasRealPosition)
                .map(node -> new Station(
                        node.number(Field.X),
                        node.number(Field.Y),
                        bounds.stream()
                                .mapToDouble(bound -> mostLoss.applyAsDouble(node, bound))
                                .toArray()))
                .toList();
    }

    /** The best grade first, and close to the nodes first, so that few cells are left for the long paths. */
    private Coverage fill(List<Station> stations, Progress progress) {
        for (int grade = BEST_GRADE; grade > 0; grade--) {
            for (double shareOfReach : List.of(1 / 3.0, 1.0)) {
                for (Station station : stations) {
                    progress.reached(1 - (double) grade / BEST_GRADE);
                    double mostLoss = station.mostLoss[grade - 1];
                    if (mostLoss >= model.over(0)) {
                        raise(station, shareOfReach * model.reach(mostLoss), (byte) grade);
                    }
                }
            }
        }
        return this;
    }

    private void raise(Station station, double reach, byte grade) {
        double mostLoss = station.mostLoss[grade - 1];
        Outlook outlook = null;
        int lastRow = Math.min(grid.rows() - 1, (int) ((station.y + reach - grid.top()) / grid.cell()));
        for (int row = Math.max(0, (int) ((station.y - reach - grid.top()) / grid.cell())); row <= lastRow; row++) {
            double down = grid.y(row) - station.y;
            double aside = Math.sqrt(Math.max(0, reach * reach - down * down));
            int first = (int) Math.max(0, (station.x - aside - grid.left()) / grid.cell());
            int last = Math.min(grid.columns() - 1, (int) ((station.x + aside - grid.left()) / grid.cell()));
            BitSet done = graded.get(row);
            for (int column = done.nextClearBit(first); column <= last; column = done.nextClearBit(column + 1)) {
                double across = grid.x(column) - station.x;
                if (across * across + down * down <= reach * reach) {
                    outlook = outlook == null ? obstacles.from(station.x, station.y, reach) : outlook;
                    double enough = mostLoss - model.roughlyOver(Math.sqrt(across * across + down * down));
                    if (enough >= 0 && outlook.lossTo(grid.x(column), grid.y(row), enough) <= enough) {
                        grades[row * grid.columns() + column] = grade;
                        done.set(column);
                    }
                }
            }
        }
    }

    public Grid grid() {
        return grid;
    }

    /** From 0, below the first bound, to {@link #BEST_GRADE}. */
    public int grade(int column, int row) {
        return grades[row * grid.columns() + column];
    }
}
