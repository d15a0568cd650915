package org.convergecast.planning.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import org.convergecast.model.snapshot.LinkSnapshot;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.planning.EtxTree;
import org.convergecast.solver.Progress;
import org.convergecast.support.Sketch;
import org.junit.jupiter.api.Test;

class EtxTreeTest {
    private static final int NODES = 12;

    /** Many links lose nothing, so that many ways cost the same. */
    private static NetworkSnapshot mesh(Random random) {
        Sketch sketch = new Sketch("9");
        for (int node = 0; node < NODES; node++) {
            sketch.source("n" + node, "S", "9", random.nextDouble(0.95));
        }
        for (int from = 0; from < NODES; from++) {
            for (int to = 0; to < NODES; to++) {
                if (from != to && random.nextBoolean()) {
                    sketch.link("n" + from, "n" + to, Math.min(1, Math.max(0, random.nextDouble(-0.5, 1.1))));
                }
            }
        }
        return sketch.snapshot();
    }

    @Test
    void everyPathIsAsCheapAsBellmanAndFordsMethodFinds() {
        for (int seed = 0; seed < 100; seed++) {
            NetworkSnapshot network = mesh(new Random(seed));
            double[] least = new double[network.nodes().size()];
            Arrays.setAll(least, node -> network.node(node).isSink() ? 0 : Double.POSITIVE_INFINITY);
            for (int round = 0; round < NODES; round++) {
                for (LinkSnapshot link : network.links()) {
                    int from = link.from().index();
                    least[from] = Math.min(least[from], least[link.to().index()] + 1 / (1 - link.loss()));
                }
            }
            for (NodeSnapshot node : EtxTree.rerouted(network, Progress.NONE).nodes()) {
                assertEquals(least[node.index()], cost(node), 1e-9, "seed " + seed);
            }
        }
    }

    private static double cost(NodeSnapshot node) {
        return node.isSink()
                ? 0
                : 1 / (1 - node.requireUplink().loss())
                        + cost(node.requireUplink().to());
    }
}
