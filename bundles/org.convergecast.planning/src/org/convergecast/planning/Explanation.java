package org.convergecast.planning;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.Objects;
import org.convergecast.model.Field;
import org.convergecast.model.snapshot.LinkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.value.Numbers;
import org.convergecast.model.wsn.Algorithm;
import org.convergecast.model.wsn.Objective;
import org.convergecast.model.wsn.Role;
import org.convergecast.model.wsn.Status;
import org.convergecast.solver.Budgeting;
import org.convergecast.solver.Energy;
import org.convergecast.solver.Reliability;
import org.convergecast.solver.Uplink;
import org.eclipse.jdt.annotation.Nullable;

/** Says in a sentence why a node's numbers are what they are. */
public final class Explanation {
    private final SolvedNetwork solved;
    private final Algorithm algorithm;
    private final boolean silenceCutsOff;
    /** The nodes with a reading of any worth at or below them; found when first needed. */
    private @Nullable BitSet withNews;

    public Explanation(SolvedNetwork solved) {
        this.solved = solved;
        algorithm = solved.algorithm();
        silenceCutsOff = solved.network().objective() == Objective.PRODUCT;
    }

    private boolean hasNews(NodeSnapshot node) {
        BitSet known = withNews;
        if (known == null) {
            known = findNews();
            withNews = known;
        }
        return known.get(node.index());
    }

    private BitSet findNews() {
        BitSet hasNews = new BitSet();
        for (NodeSnapshot node : solved.network().nodes()) {
            NodeSnapshot above = node.canSense() && node.worth() > 0 ? node : null;
            while (above != null && !hasNews.get(above.index())) {
                hasNews.set(above.index());
                above = above.parent();
            }
        }
        return hasNews;
    }

    public String of(NodeSnapshot node) {
        NodeResult row = solved.of(node);
        if (node.isOptional()) {
            return "It is only a site where a node could be installed, so the plan leaves it out.";
        }
        if (row.status() == Status.UNATTACHED) {
            return solved.network().tree().sinks().size() == 1
                    ? "It has no path to the gateway."
                    : "It has no path to a gateway.";
        }
        if (row.status() == Status.SINK) {
            return ofSink(row);
        }
        String doing = row.transmissions() == 0 ? "It is silent" : "It tries " + times(row.transmissions());
        String reading = node.role() == Role.CANDIDATE && row.status() == Status.RELAYING
                ? ", and takes no reading since that would bring no more readings in all"
                : "";
        return doing + " because " + cause(node, row) + reading + "."
                + (row.backupTransmissions() == 0
                        ? ""
                        : " Without an acknowledgement it tries its backup, \"%s\", %s."
                                .formatted(row.backupName(), times(row.backupTransmissions())));
    }

    private String ofSink(NodeResult sink) {
        if (solved.network().tree().childCount(sink.node()) == 0) {
            return solved.network().tree().sinks().size() == 1
                    ? "No node sends to it."
                    : "No node sends to it. Optimise the tree to share the nodes among the gateways.";
        }
        if (solved.network().hasAverageBudgets()) {
            return ofSinkOnAverage(sink);
        }
        return isFull(sink)
                ? "Its energy pays for hearing " + sink.receptionBudget() + " packets, and its children use them all."
                : "It can receive all that its children send.";
    }

    private String ofSinkOnAverage(NodeResult sink) {
        return solved.network().tree().branches().stream()
                        .filter(child -> child.requireUplink().to().equals(sink.node()))
                        .map(solved::of)
                        .anyMatch(child -> child.transmissions()
                                        < child.node()
                                                .requireUplink()
                                                .asUplink()
                                                .maxTransmissions()
                                && !canListenOnceMore(sink, child))
                ? "Its energy pays for hearing " + meanBudget(sink)
                        + " packets on average, which leaves some child fewer tries."
                : "It can receive all that its children send.";
    }

    private static String meanBudget(NodeResult row) {
        return Numbers.rounded(Objects.requireNonNull(row.means()).receptionBudget());
    }

    /** What one more allowed transmission adds to the mean number that are made. */
    private static double meanOfOneMore(NodeResult row) {
        Reliability link = row.node().requireUplink().asUplink().reliability();
        return link.meanTransmissions(row.transmissions() + 1) - link.meanTransmissions(row.transmissions());
    }

    private static boolean canListenOnceMore(NodeResult parent, NodeResult child) {
        Energy energy = parent.node().energy();
        double more = meanOfOneMore(child);
        return hasToSpare(
                parent,
                more * energy.receive().doubleValue()
                        + (1 - more) * energy.idle().doubleValue());
    }

    private static boolean canSendOnceMore(NodeResult row) {
        Energy energy = row.node().energy();
        boolean mustStartSensing = row.transmissions() == 0 && row.node().role() == Role.CANDIDATE && !row.selected();
        return row.means() == null
                ? energy.affords(row.selected() || mustStartSensing, row.transmissions() + 1, row.receptions())
                : hasToSpare(
                        row,
                        meanOfOneMore(row) * energy.transmit().doubleValue()
                                + energy.cost(mustStartSensing, 0, 0).doubleValue());
    }

    private static boolean hasToSpare(NodeResult row, double energy) {
        BigDecimal budget = row.energyBudget();
        return budget == null || budget.subtract(row.energyUsed()).doubleValue() >= energy;
    }

    private static String times(long count) {
        return count == 1 ? "once" : "up to " + count + " times";
    }

    private static boolean isFull(NodeResult row) {
        return BigInteger.valueOf(row.receptions()).equals(row.receptionBudget());
    }

    private String cause(NodeSnapshot node, NodeResult row) {
        NodeSnapshot silent = silenceCutsOff && row.transmissions() == 0 ? highestSilentAbove(node) : null;
        if (row.transmissions() == 0 && !hasNews(node)) {
            return "no reading at or below it is worth anything";
        }
        Uplink uplink = node.requireUplink().asUplink();
        if (uplink.reliability().at(uplink.maxTransmissions()) == 0) {
            return "the link to its parent delivers nothing";
        }
        String own = ownLimit(node, row, uplink);
        if (own != null) {
            return own;
        }
        if (silent != null) {
            return "the link above it from \"" + silent.name() + "\" is silent";
        }
        NodeResult parent = solved.of(node.requireUplink().to());
        if (algorithm == Algorithm.H1 || algorithm == Algorithm.H2) {
            return ruleOfThumb();
        }
        if (row.means() != null && !canListenOnceMore(parent, row)) {
            return "\"%s\" can afford to hear %s packets on average, which leaves no room for more"
                    .formatted(parent.name(), meanBudget(parent));
        }
        return row.means() == null && isFull(parent)
                ? "\"%s\" can afford to hear only %s, and all are taken"
                        .formatted(parent.name(), parent.receptionBudget())
                : "more would bring no more readings within its own and its parent's energy";
    }

    private String ruleOfThumb() {
        return algorithm == Algorithm.H1
                ? "the plan allows no retries"
                : "that is its equal share of what its parent can hear";
    }

    private static @Nullable String ownLimit(NodeSnapshot node, NodeResult row, Uplink uplink) {
        long sent = row.transmissions();
        if (sent == uplink.maxTransmissions()) {
            LinkSnapshot link = node.requireUplink();
            if (!link.has(Field.MAX_TRANSMISSIONS) && row.means() != null && sent == Budgeting.DEFAULT_CAP) {
                return "that is the most that the radio standard, IEEE 802.15.4, allows";
            }
            return Objects.equals(link.get(Field.MAX_TRANSMISSIONS), (int) sent)
                    ? "that is the limit set on its link"
                    : "its link then delivers as much as was asked of it";
        }
        if (sent > 0 && uplink.reliability().at(sent) == uplink.reliability().at(uplink.maxTransmissions())) {
            return "more would not make its link more reliable";
        }
        if (!canSendOnceMore(row)) {
            return "its own energy pays for no more"
                    + (row.receptions() > 0 ? " beside what it receives from its children" : "");
        }
        return null;
    }

    private @Nullable NodeSnapshot highestSilentAbove(NodeSnapshot node) {
        NodeSnapshot silent = null;
        for (NodeSnapshot above = node.requireUplink().to();
                above.uplink() != null;
                above = above.requireUplink().to()) {
            silent = solved.of(above).transmissions() == 0 ? above : silent;
        }
        return silent;
    }
}
