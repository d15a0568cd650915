package org.convergecast.exchange.synthetic;

import java.awt.geom.Point2D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.convergecast.model.Networks;
import org.convergecast.model.SiteKind;
import org.convergecast.model.value.Budget;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.Profile;
import org.convergecast.model.wsn.Role;
import org.convergecast.model.wsn.WsnFactory;
import org.convergecast.presentation.layout.Placement;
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
    /** On a smaller drawing a node's card would cover a room. */
    private static final double LEAST_PIXELS_ACROSS_A_PLAN = 2000;

    /** How the sensors stand. */
    public enum Shape {
        EMPTY("Just a gateway"),
        CHAIN("Chain"),
        GRID("Grid"),
        TREE("Balanced tree"),
        FIELD("Random field");

        private final String label;

        Shape(String label) {
            this.label = label;
        }

        public boolean standsOnASite() {
            return this != EMPTY && this != TREE;
        }

        public String label() {
            return label;
        }
    }

    /** With predicted links, unless the shape gives the nodes no real positions. */
    public Network build(SiteKind site) {
        Network network = unlinked();
        if (shape.standsOnASite()) {
            site.applyTo(network);
        }
        List<Node> nodes = network.getNodes();
        if (shape == Shape.GRID || shape == Shape.FIELD) {
            linkTowardsSink(nodes);
        } else {
            int children = shape == Shape.TREE ? branching : 1;
            for (int i = 1; i < nodes.size(); i++) {
                nodes.get(i).setUplink(Networks.addUnmeasuredLink(nodes.get(i), nodes.get((i - 1) / children)));
            }
        }
        Placement.placeMissing(network);
        Networks.assignKeys(network);
        return network;
    }

    /** The nodes alone, without keys. */
    public Network unlinked() {
        Network network = WsnFactory.eINSTANCE.createNetwork();
        Profile profile = Networks.addProfile(network, "sensor");
        profile.setEnergy(energy);
        Node sink = Networks.addNode(network, "Gateway", Role.SINK);
        if (shape == Shape.EMPTY) {
            Placement.moveTo(sink, 400, 80);
        } else {
            network.setScale(PIXELS_BETWEEN_NEIGHBOURS / spacing);
            IntStream.rangeClosed(1, sensors)
                    .forEach(number -> Networks.addNode(network, "Sensor " + number, Role.SOURCE)
                            .setProfile(profile));
            arrange(network);
        }
        return network;
    }

    /** A sink in the middle of a picture, which has a size in pixels. */
    public static Network onFloorPlan(
            String picture, int columns, int rows, double metresPerPixel, SiteKind site, @Nullable Budget energy) {
        Network network = new Blueprint(Shape.EMPTY, 0, 1, 1, 0, energy).unlinked();
        site.applyTo(network);
        network.setFloorPlan(WsnFactory.eINSTANCE.createFloorPlan());
        network.getFloorPlan().setPicture(picture);
        network.getFloorPlan().setResolution(new BigDecimal(metresPerPixel, new MathContext(6)).doubleValue());
        double enlarged = Math.max(1, LEAST_PIXELS_ACROSS_A_PLAN / Math.max(columns, rows));
        network.setScale(new BigDecimal(enlarged / metresPerPixel, new MathContext(2)).doubleValue());
        double pixel = metresPerPixel * network.getScale();
        Placement.moveTo(network.getNodes().get(0), pixel * columns / 2, pixel * rows / 2);
        Networks.assignKeys(network);
        return network;
    }

    private void arrange(Network network) {
        List<Node> nodes = network.getNodes();
        int side = (int) Math.ceil(Math.sqrt(nodes.size()));
        if (shape == Shape.FIELD) {
            scatter(nodes, side);
        }
        for (int i = 0; i < nodes.size(); i++) {
            if (shape == Shape.CHAIN || shape == Shape.GRID) {
                place(nodes.get(i), shape == Shape.CHAIN ? i : i % side, shape == Shape.CHAIN ? 0 : i / side);
            }
        }
    }

    /** Each node gets a plot to itself, so that no two cards cover one another. The sink's is in the middle. */
    private void scatter(List<Node> nodes, int side) {
        int columns = side + 1;
        int rows = 3 * side / 2;
        Random random = new Random(seed);
        List<Integer> plots =
                new ArrayList<>(IntStream.range(0, columns * rows).boxed().toList());
        Collections.shuffle(plots, random);
        Collections.swap(plots, 0, plots.indexOf(rows / 2 * columns + columns / 2));
        for (int i = 0; i < nodes.size(); i++) {
            int column = plots.get(i) % columns;
            int row = plots.get(i) / columns;
            place(nodes.get(i), column + 0.3 * random.nextDouble(), 0.65 * row + 0.2 * random.nextDouble());
        }
    }

    /** Each sends to the nearest of those that are nearer to the sink, which needs no search of all pairs. */
    private static void linkTowardsSink(List<Node> nodes) {
        Node sink = nodes.get(0);
        List<Node> outwards = nodes.stream()
                .sorted(Comparator.comparingDouble(node -> distance(node, sink)))
                .toList();
        for (int i = 1; i < outwards.size(); i++) {
            Node child = outwards.get(i);
            Node parent = sink;
            for (int j = i - 1;
                    j > 0 && distance(child, sink) - distance(outwards.get(j), sink) <= distance(child, parent);
                    j--) {
                if (distance(child, outwards.get(j)) < distance(child, parent)) {
                    parent = outwards.get(j);
                }
            }
            child.setUplink(Networks.addUnmeasuredLink(child, parent));
        }
    }

    private static double distance(Node one, Node other) {
        return Point2D.distance(one.getX(), one.getY(), other.getX(), other.getY());
    }

    private void place(Node node, double across, double down) {
        MathContext digits = new MathContext(6);
        node.setX(new BigDecimal(spacing * (across + 0.5), digits).doubleValue());
        node.setY(new BigDecimal(spacing * (down + 0.5), digits).doubleValue());
    }
}
