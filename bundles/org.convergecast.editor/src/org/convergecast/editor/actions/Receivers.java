package org.convergecast.editor.actions;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.convergecast.model.snapshot.LinkSnapshot;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.snapshot.PredictedLinks;
import org.convergecast.model.wsn.Node;
import org.convergecast.presentation.text.Figures;
import org.convergecast.solver.Progress;

/** What the selected node's links deliver to other nodes, for choosing its parent or its backup. */
record Receivers(Map<Node, Double> deliveries) {
    static Receivers of(CanvasSelection on, NetworkSnapshot stored) {
        List<Node> nodes = on.network().getNodes();
        NodeSnapshot sender = stored.node(nodes.indexOf(on.node()));
        return new Receivers(PredictedLinks.addAround(stored, Set.of(sender), Progress.NONE).links().stream()
                .filter(link -> link.from().index() == sender.index())
                .collect(Collectors.toMap(
                        link -> nodes.get(link.to().index()), LinkSnapshot::usualDelivery, Math::max)));
    }

    List<Node> bestFirst(List<Node> nodes) {
        return nodes.stream()
                .sorted(Comparator.comparingDouble(node -> -deliveries.getOrDefault(node, -1.0)))
                .toList();
    }

    String label(Node node) {
        return node.getName()
                + (deliveries.containsKey(node)
                        ? ", whose link delivers " + Figures.percent(deliveries.get(node))
                        : ", with no link yet");
    }
}
