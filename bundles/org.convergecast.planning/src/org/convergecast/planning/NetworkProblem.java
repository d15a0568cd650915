package org.convergecast.planning;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.convergecast.model.Readings;
import org.convergecast.model.ReliabilityKind;
import org.convergecast.model.Settings;
import org.convergecast.model.Tree;
import org.convergecast.model.wsn.Burst;
import org.convergecast.model.wsn.Erasure;
import org.convergecast.model.wsn.Link;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.Retransmission;
import org.convergecast.model.wsn.Table;
import org.convergecast.solver.Objective;
import org.convergecast.solver.Problem;
import org.convergecast.solver.Reliability;
import org.convergecast.solver.Role;
import org.convergecast.solver.Sensor;
import org.convergecast.solver.Uplink;
import org.eclipse.emf.ecore.EObject;

/** The part of a valid network that reaches the sink, in the solver's terms. */
public final class NetworkProblem {
    private final List<Node> nodes;
    private final Map<Node, Integer> numbers = new HashMap<>();
    private final Problem problem;

    public NetworkProblem(Network network) {
        Tree tree = new Tree(network);
        nodes = tree.downFrom(tree.sinks());
        Node sink = nodes.get(Problem.SINK);
        Problem.Builder builder = new Problem.Builder(
                Objective.valueOf(network.getObjective().name()), sink.getName(), Settings.energy(sink));
        numbers.put(sink, Problem.SINK);
        ToDoubleFunction<Node> worth = Readings.worth(network);
        for (Node node : nodes.subList(1, nodes.size())) {
            Link uplink = node.getUplink();
            Sensor sensor = new Sensor(
                    node.getName(),
                    Role.valueOf(node.getRole().name()),
                    worth.applyAsDouble(node),
                    Settings.energy(node),
                    uplink(uplink));
            numbers.put(node, builder.add(numbers.get(uplink.getTo()), sensor));
        }
        problem = builder.build();
    }

    public static Uplink uplink(Link link) {
        Reliability reliability = reliability(link);
        long cap = link.getMaxTransmissions() == null ? Uplink.UNCAPPED : link.getMaxTransmissions();
        if (link.getTargetReliability() != null) {
            cap = Math.min(cap, reliability.transmissionsFor(link.getTargetReliability()));
        }
        return new Uplink(reliability, cap, link.getWeight());
    }

    private static Reliability reliability(Link link) {
        EObject function = link.getReliability();
        return switch (ReliabilityKind.of(link.getReliability())) {
            case RETRANSMISSION -> Reliability.retransmission(((Retransmission) function).getLoss());
            case BURST -> Reliability.burst(((Burst) function).getLoss(), ((Burst) function).getRepeatLoss());
            case ERASURE -> Reliability.erasure(((Erasure) function).getLoss(), ((Erasure) function).getNeeded());
            case TABLE ->
                Reliability.table(((Table) function)
                        .getValues().stream().mapToDouble(Double::doubleValue).toArray());
        };
    }

    public Problem problem() {
        return problem;
    }

    public Node node(int number) {
        return nodes.get(number);
    }

    /** The solver's number for a node, or -1 if the node is unattached. */
    public int number(Node node) {
        return numbers.getOrDefault(node, -1);
    }
}
