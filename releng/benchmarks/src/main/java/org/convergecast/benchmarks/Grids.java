package org.convergecast.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.convergecast.exchange.synthetic.Blueprint;
import org.convergecast.model.Networks;
import org.convergecast.model.ReliabilityKind;
import org.convergecast.model.io.Xmi;
import org.convergecast.model.value.Budget;
import org.convergecast.model.wsn.Budgeting;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.planning.EtxTree;
import org.convergecast.solver.Progress;

/** Writes the networks that the editor is measured on: grids, with a link from each node to its eight neighbours. */
public final class Grids {
    static final String SMALL = "small.wsn";
    static final String AVERAGED = "averaged.wsn";

    private static final double SPACING = 10;
    private static final double STRAIGHT_LOSS = 0.2222;
    private static final double DIAGONAL_LOSS = 0.4444;

    private Grids() {}

    public static void main(String[] arguments) throws IOException {
        Network small = grid(BareDiagram.SIZE);
        Files.write(Path.of(SMALL), Xmi.write(small));
        small.setBudgeting(Budgeting.AVERAGE);
        // A mean of 16 would hardly bind any node.
        small.getProfiles().get(0).setEnergy(Budget.parse("5"));
        Files.write(Path.of(AVERAGED), Xmi.write(small));
        Files.write(Path.of(LargeEdits.FILE), Xmi.write(grid(LargeEdits.NODES)));
    }

    static Network grid(int count) {
        Network network = new Blueprint(Blueprint.Shape.GRID, count - 1, SPACING, 1, 1, Budget.parse("16")).unlinked();
        List<Node> nodes = network.getNodes();
        int side = (int) Math.ceil(Math.sqrt(count));
        for (int from = 1; from < count; from++) {
            for (int to = Math.max(0, from - side - 1); to < Math.min(count, from + side + 2); to++) {
                int across = Math.abs(from % side - to % side);
                int down = Math.abs(from / side - to / side);
                if (Math.max(across, down) == 1) {
                    double loss = across == down ? DIAGONAL_LOSS : STRAIGHT_LOSS;
                    Networks.addLink(
                            network, nodes.get(from), nodes.get(to), ReliabilityKind.RETRANSMISSION.withLoss(loss));
                }
            }
        }
        EtxTree.attachLooseNodes(network, Progress.NONE);
        Networks.assignKeys(network);
        return network;
    }
}
