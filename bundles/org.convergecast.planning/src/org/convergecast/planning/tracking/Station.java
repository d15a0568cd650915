package org.convergecast.planning.tracking;

import java.util.SplittableRandom;
import org.convergecast.model.Networks;
import org.convergecast.model.Readings;
import org.convergecast.model.ReliabilityKind;
import org.convergecast.model.wsn.Alpha;
import org.convergecast.model.wsn.Node;
import org.convergecast.planning.study.Channel;
import org.eclipse.jdt.annotation.Nullable;

/** A node that has a path to the sink, with what changes about it in the course of a run. */
final class Station {

    private final int index;
    private final Battery battery;
    private final @Nullable Detector detector;
    private final Channel channel;
    /** Of its own Kalman filter, whose estimate nothing needs. */
    private double ownVariance;

    /** @param index its place among the nodes of the network */
    Station(Node node, int index, boolean hasChildren) {

        this.index = index;
        battery = new Battery(node, hasChildren);
        detector = Readings.canSense(node) ? Detector.of(node) : null;
        channel = new Channel(
                node.getUplink() == null
                        ? ReliabilityKind.RETRANSMISSION.create()
                        : node.getUplink().getReliability());
        ownVariance = Networks.of(node).getScenario().getStartVariance();
    }

    int index() {
        return index;
    }

    Battery battery() {
        return battery;
    }

    Channel channel() {
        return channel;
    }

    void predict(double gamma, double noise) {
        ownVariance = gamma * gamma * ownVariance + noise;
    }

    /** What a reading is expected to be worth: nothing from a relay, a dead node or one out of range. */
    double alpha(Alpha kind, Position predicted) {
        Detector own = detector;
        if (own == null || !own.reaches(predicted) || battery.isDead()) {
            return 0;
        }
        // With neither noise nor doubt the paper's formula has no value; any sensor is then as good as another.
        return 1 / Math.max(1e-100, kind == Alpha.FILTER ? ownVariance : own.variance(predicted));
    }

    /** Null if the target is out of range. A sensor can tell how good its reading is, and sends that with it. */
    @Nullable
    Estimate measure(Position truth, SplittableRandom random) {
        Detector own = detector;
        if (own == null || !own.reaches(truth)) {
            return null;
        }
        double variance = own.variance(truth);
        ownVariance = ownVariance / (ownVariance + variance) * variance;
        return new Estimate(truth.blurred(variance, random), variance);
    }
}
