package org.convergecast.firmware;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.convergecast.model.ReliabilityKind;
import org.convergecast.model.snapshot.LinkSnapshot;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.snapshot.PredictedLinks;
import org.convergecast.solver.Progress;

/**
 * The chance that one node hears a frame of another, both ways on every link, stored or predicted. The way back
 * along an uplink is its {@code ack}, if that is below 1. Otherwise it is the reverse link. Where there is none, it is
 * the {@code ack} again, unless a survey of all pairs says that nothing is heard.
 */
final class Audibility {
    private final List<Map<Integer, Double>> heardBy = new ArrayList<>();

    Audibility(NetworkSnapshot stored, Progress progress) {
        NetworkSnapshot network = PredictedLinks.addAll(stored, progress);
        network.nodes().forEach(node -> heardBy.add(new LinkedHashMap<>()));
        network.links().stream().filter(link -> !link.isUplink()).forEach(this::add);
        network.links().stream().filter(LinkSnapshot::isUplink).forEach(this::add);
        network.links().stream()
                .filter(link -> !from(link.to()).containsKey(link.from().index()))
                .filter(link -> !network.surveyRulesOut(link.to(), link.from()))
                .toList()
                .forEach(this::addWayBack);
        network.links().stream()
                .filter(link -> link.isUplink() && ack(link) < 1)
                .forEach(this::addWayBack);
    }

    private static double ack(LinkSnapshot link) {
        return link.asUplink().reliability().ack();
    }

    private void add(LinkSnapshot link) {
        from(link.from()).put(link.to().index(), ReliabilityKind.complement(link.loss()));
    }

    private void addWayBack(LinkSnapshot link) {
        from(link.to()).put(link.from().index(), ack(link));
    }

    /** By the place of each node that may hear it. */
    Map<Integer, Double> from(NodeSnapshot sender) {
        return heardBy.get(sender.index());
    }

    double chance(NodeSnapshot sender, NodeSnapshot receiver) {
        return from(sender).getOrDefault(receiver.index(), 0.0);
    }
}
