package org.convergecast.editor.edit;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.convergecast.model.FreeNames;
import org.convergecast.model.Networks;
import org.convergecast.model.Readings;
import org.convergecast.model.Scenarios;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.Obstacle;
import org.convergecast.model.wsn.Role;
import org.convergecast.model.wsn.Waypoint;
import org.convergecast.planning.repair.Attachment;
import org.convergecast.presentation.layout.Arrangement;
import org.convergecast.presentation.layout.Box;
import org.convergecast.presentation.layout.Corners;
import org.convergecast.presentation.layout.Placement;
import org.convergecast.presentation.text.Terms;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.commands.UnexecutableCommand;
import org.eclipse.jdt.annotation.NonNull;

/** Commands that put things in the drawing or move them there. Places are in the drawing's pixels. */
public final class PlaceEdits {
    private static final int ROW_DISTANCE = 120;

    private PlaceEdits() {}

    public static Command addNode(Network network, Role role, double x, double y) {
        return new ModelCommand("Add " + Terms.of(role), network, () -> {
            Node node = newNode(network, role);
            Placement.put(node, x, y);
            Attachment.follow(network, List.of(node));
        });
    }

    /** A sensor of the parent's kind, linked to it. */
    public static Command addChild(Node parent, double x, double y) {
        return new ModelCommand("Add Child", parent, () -> addChild(parent, child -> Placement.put(child, x, y)));
    }

    /** In free room below the parent. */
    public static Command addChild(Node parent) {
        Box above = Box.of(parent);
        Box below = new Box(above.x(), above.y() + ROW_DISTANCE, above.width(), above.height());
        return new ModelCommand(
                "Add Child",
                parent,
                () -> addChild(
                        parent, child -> Arrangement.placeInFreeRoom(Networks.of(parent), Map.of(child, below))));
    }

    /** Its link can be predicted only once it has a place. */
    private static void addChild(Node parent, Consumer<Node> place) {
        Node child = newNode(Networks.of(parent), parent.getRole() == Role.CANDIDATE ? Role.CANDIDATE : Role.SOURCE);
        if (Readings.canSense(parent) && parent.getProfile() != null) {
            child.setProfile(parent.getProfile());
        }
        place.accept(child);
        Networks.connect(child, parent);
    }

    private static Node newNode(Network network, Role role) {
        // On a site, a long name would spread a mark over the walls of its room.
        String sensor = network.getPropagation() == null ? "Sensor" : "S";
        String stem = role == Role.SINK ? "Gateway" : role == Role.RELAY ? "Relay" : sensor;
        FreeNames names = new FreeNames(network.getNodes().stream().map(Node::getName));
        return Networks.addSensor(network, role == Role.SINK ? names.like(stem) : names.numbered(stem), role);
    }

    public static Command addWaypoint(Network network, double x, double y) {
        return Arrangement.isLaidOut(network)
                ? UnexecutableCommand.INSTANCE
                : new ModelCommand(
                        "Add Waypoint",
                        network,
                        () -> Scenarios.addWaypoint(
                                network, Placement.metres(network, x), Placement.metres(network, y)));
    }

    /** Moves the nodes, waypoints, walls and areas among some parts. */
    public static Command move(List<? extends @NonNull EObject> parts, double right, double down) {
        Network network = Networks.of(parts.get(0));
        return new ModelCommand("Move", network, () -> {
            for (EObject part : parts) {
                if (part instanceof Node node) {
                    Placement.moveTo(
                            node, Box.of(node).x() + right, Box.of(node).y() + down);
                } else if (part instanceof Obstacle obstacle) {
                    obstacle.setPoints(Corners.moved(
                            obstacle.getPoints(), Placement.metres(network, right), Placement.metres(network, down)));
                } else if (part instanceof Waypoint point) {
                    point.setX(Placement.metres(network, point.getX() * network.getScale() + right));
                    point.setY(Placement.metres(network, point.getY() * network.getScale() + down));
                }
            }
        });
    }
}
