package org.convergecast.exchange.generated;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.convergecast.exchange.measured.UnitDisk;
import org.convergecast.model.Networks;
import org.convergecast.model.value.Budget;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.Profile;
import org.convergecast.model.wsn.Role;
import org.convergecast.model.wsn.WsnFactory;
import org.convergecast.planning.layout.DrawingScale;
import org.convergecast.planning.layout.Placement;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A network to start from: a sink on mains power, and sensors that share a profile.
 *
 * @param spacing metres between neighbours; in a random field, on average
 * @param branching the children of a node in a balanced tree
 * @param energy the budget of a sensor, or null for unlimited
 */
public record Blueprint(
        Shape shape,
        int sensors,
        double spacing,
        int branching,
        long seed,
        @Nullable Budget energy) {

    private static final double PIXELS_BETWEEN_NEIGHBOURS = 160;

    /** How the sensors stand. */
    public enum Shape {
        EMPTY("Just a sink"),
        CHAIN("Chain"),
        GRID("Grid"),
        TREE("Balanced tree"),
        FIELD("Random field");

        private final String label;

        Shape(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    public Network build() {
        Network network = WsnFactory.eINSTANCE.createNetwork();
        Profile profile = Networks.addProfile(network, "sensor");
        profile.setEnergy(energy);
        Node sink = Networks.addNode(network, "Sink", Role.SINK);
        if (shape == Shape.EMPTY) {
            Placement.moveTo(sink, 400, 80);
        } else {
            network.setScale(PIXELS_BETWEEN_NEIGHBOURS / spacing);
            IntStream.rangeClosed(1, sensors)
                    .forEach(number -> Networks.addNode(network, "Sensor " + number, Role.SOURCE)
                            .setProfile(profile));
            arrange(network);
            link(network);
        }
        Networks.assignKeys(network);
        return network;
    }

    private void arrange(Network network) {
        List<Node> nodes = network.getNodes();
        int side = (int) Math.ceil(Math.sqrt(nodes.size()));
        SplittableRandom random = new SplittableRandom(seed);
        for (int i = 0; i < nodes.size(); i++) {
            if (shape == Shape.CHAIN) {
                place(nodes.get(i), i, 0);
            } else if (shape == Shape.GRID) {
                place(nodes.get(i), i % side, i / side);
            } else if (shape == Shape.FIELD) {
                place(
                        nodes.get(i),
                        side * (i == 0 ? 0.5 : random.nextDouble()),
                        side * (i == 0 ? 0.5 : random.nextDouble()));
            }
        }
    }

    private void link(Network network) {
        List<Node> nodes = network.getNodes();
        if (shape == Shape.GRID || shape == Shape.FIELD) {
            DistanceLoss.apply(network, nodes, UnitDisk.of(spacing * (shape == Shape.GRID ? 1.5 : 2.5), null));
        } else {
            int children = shape == Shape.TREE ? branching : 1;
            for (int i = 1; i < nodes.size(); i++) {
                nodes.get(i).setUplink(Networks.addUnmeasuredLink(nodes.get(i), nodes.get((i - 1) / children)));
            }
        }
        if (shape == Shape.FIELD) {
            DrawingScale.fit(network);
        }
        Placement.placeMissing(network);
    }

    private void place(Node node, double across, double down) {
        MathContext digits = new MathContext(6);
        node.setX(new BigDecimal(spacing * (across + 0.5), digits).doubleValue());
        node.setY(new BigDecimal(spacing * (down + 0.5), digits).doubleValue());
    }
}
