package org.convergecast.planning.tracking;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.convergecast.model.Networks;
import org.convergecast.model.wsn.Motion;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.Scenario;

/** Where the target truly is at each step, and the model of its motion that the filters use. */
final class Target {
    private final Scenario scenario;
    private final List<Position> corners;
    private final double stride;

    Target(Scenario scenario) {
        this.scenario = scenario;
        corners = scenario.getWaypoints().stream()
                .map(each -> new Position(each.getX(), each.getY()))
                .toList();
        stride = IntStream.range(1, corners.size()).mapToDouble(this::leg).sum() / scenario.getSteps();
    }

    private double leg(int end) {
        return corners.get(end - 1).distanceTo(corners.get(end));
    }

    double gamma() {
        return scenario.getMotion() == Motion.RANDOM ? scenario.getGamma() : 1;
    }

    double noise() {
        if (scenario.getNoise() != null) {
            return scenario.getNoise();
        }
        return scenario.getMotion() == Motion.RANDOM ? 1 : stride * stride;
    }

    /** The start, and then a position for each step. */
    List<Position> path(SplittableRandom random) {
        List<Position> path = new ArrayList<>(List.of(corners.isEmpty() ? middleOfField() : corners.get(0)));
        int next = 1;
        double along = 0;
        for (int step = 0; step < scenario.getSteps(); step++) {
            if (scenario.getMotion() == Motion.RANDOM) {
                path.add(path.get(step).times(gamma()).blurred(noise(), random));
                continue;
            }
            along += stride;
            while (next < corners.size() && along >= leg(next)) {
                along -= leg(next++);
            }
            Position behind = corners.get(next - 1);
            path.add(next == corners.size() ? behind : behind.towards(corners.get(next), along / leg(next)));
        }
        return path;
    }

    private Position middleOfField() {
        List<Node> placed = Networks.of(scenario).getNodes().stream()
                .filter(Networks::hasPosition)
                .toList();
        return new Position(
                placed.stream().mapToDouble(Node::getX).average().orElse(0),
                placed.stream().mapToDouble(Node::getY).average().orElse(0));
    }
}
