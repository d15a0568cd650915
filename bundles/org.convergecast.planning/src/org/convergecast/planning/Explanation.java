package org.convergecast.planning;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.convergecast.model.Readings;
import org.convergecast.model.Settings;
import org.convergecast.model.Tree;
import org.convergecast.model.wsn.Algorithm;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.NodePlan;
import org.convergecast.model.wsn.Objective;
import org.convergecast.model.wsn.Role;
import org.convergecast.model.wsn.Status;
import org.convergecast.solver.Uplink;
import org.eclipse.jdt.annotation.Nullable;

/** Says in a sentence why a node's numbers are what they are. */
public final class Explanation {
    private final Map<Node, NodePlan> rows = new HashMap<>();
    private final Algorithm algorithm;
    private final boolean silenceCutsOff;
    private final Set<Node> hasNews = new HashSet<>();

    public Explanation(SolvedNetwork solved) {
        solved.forEachNode(rows::put);
        algorithm = solved.plan().getAlgorithm();
        silenceCutsOff = solved.plan().getObjective() == Objective.PRODUCT;
        ToDoubleFunction<Node> worth = Readings.worth(solved.network());
        for (Node node : solved.network().getNodes()) {
            Node above = Readings.canSense(node) && worth.applyAsDouble(node) > 0 ? node : null;
            while (above != null && hasNews.add(above)) {
                above = Tree.parentOf(above);
            }
        }
    }

    public String of(Node node) {
        NodePlan row = rows.get(node);
        if (row.getStatus() == Status.UNATTACHED) {
            return "It has no path to the sink.";
        }
        if (row.getStatus() == Status.SINK) {
            return isFull(row)
                    ? "Its budget pays for " + row.getReceptionBudget() + " receptions, and its children use them all."
                    : "It can receive all that its children send.";
        }
        String doing = row.getTransmissions() == 0 ? "It is silent" : "It transmits " + times(row.getTransmissions());
        String reading = node.getRole() == Role.CANDIDATE && row.getStatus() == Status.RELAYING
                ? ", and takes no reading since that would not raise the total"
                : "";
        return doing + " because " + cause(node, row) + reading + ".";
    }

    private static String times(long count) {
        return count == 1 ? "once" : "up to " + count + " times";
    }

    private static boolean isFull(NodePlan row) {
        return BigInteger.valueOf(row.getReceptions()).equals(row.getReceptionBudget());
    }

    private String cause(Node node, NodePlan row) {
        Node silent = silenceCutsOff && row.getTransmissions() == 0 ? highestSilentAbove(node) : null;
        if (!hasNews.contains(node) && row.getTransmissions() == 0) {
            return "no reading at or below it is worth anything";
        }
        Uplink uplink = NetworkProblem.uplink(node.getUplink());
        if (uplink.reliability().at(uplink.maxTransmissions()) == 0) {
            return "its uplink delivers nothing";
        }
        String own = ownLimit(node, row, uplink);
        if (own != null) {
            return own;
        }
        if (silent != null) {
            return "the link above it from \"" + silent.getName() + "\" is silent";
        }
        NodePlan parent = rows.get(node.getUplink().getTo());
        if (algorithm == Algorithm.H1 || algorithm == Algorithm.H2) {
            return "that is what " + algorithm + " allows it";
        }
        return isFull(parent)
                ? "the reception budget of \"%s\", %s, is all in use"
                        .formatted(parent.getName(), parent.getReceptionBudget())
                : "more would not raise the total within its own and its parent's energy";
    }

    private static @Nullable String ownLimit(Node node, NodePlan row, Uplink uplink) {
        long sent = row.getTransmissions();
        if (sent == uplink.maxTransmissions()) {
            return Objects.equals(node.getUplink().getMaxTransmissions(), (int) sent)
                    ? "that is its uplink's cap"
                    : "that reaches its uplink's target reliability";
        }
        if (sent > 0 && uplink.reliability().at(sent) == uplink.reliability().at(uplink.maxTransmissions())) {
            return "more would not make its uplink more reliable";
        }
        if (!Settings.energy(node)
                .affords(
                        row.isSelected() || sent == 0 && node.getRole() == Role.CANDIDATE,
                        sent + 1,
                        row.getReceptions())) {
            return "its own energy pays for no more"
                    + (row.getReceptions() > 0 ? " beside what it receives from its children" : "");
        }
        return null;
    }

    private @Nullable Node highestSilentAbove(Node node) {
        Node silent = null;
        for (Node above = node.getUplink().getTo();
                above.getUplink() != null;
                above = above.getUplink().getTo()) {
            silent = rows.get(above).getTransmissions() == 0 ? above : silent;
        }
        return silent;
    }
}
