package org.convergecast.firmware;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.convergecast.model.message.Message;
import org.convergecast.model.message.Setting;
import org.convergecast.model.snapshot.CarriedLoads;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.planning.ListedReadings;
import org.convergecast.presentation.text.Figures;

/** The ways in which backups would do less on motes than the plan says. */
final class BackupWarnings {
    private static final int NAMED = 3;

    private final Deployment deployment;
    private final List<NodeSnapshot> backed;
    private final List<Message> warnings = new ArrayList<>();

    private BackupWarnings(Deployment deployment) {
        this.deployment = deployment;
        backed = deployment.network().backups().backed().stream()
                .filter(node -> deployment.backup(node) != null)
                .toList();
    }

    static List<Message> of(Deployment deployment) {
        BackupWarnings found = new BackupWarnings(deployment);
        if (!found.backed.isEmpty()) {
            found.checkFrames();
            found.checkGateways();
            found.checkTime();
        }
        return found.warnings;
    }

    private void checkFrames() {
        FirmwareOptions options = deployment.options();
        List<CarriedLoads.Overload> overloads =
                ListedReadings.of(deployment.solved()).beyond(options.room());
        if (overloads.isEmpty()) {
            return;
        }
        CarriedLoads.Overload worst = overloads.get(0);
        List<String> others =
                overloads.stream().skip(1).map(CarriedLoads.Overload::cause).toList();
        warnings.add(Message.of(
                "If %s fails, backups bring \"%s\" %s readings, but one frame holds %s.%s A plain list loses the rest: "
                        + "merge them into a summary, or optimise the tree and its backups "
                        + "with branches of at most %s (%s).",
                worst.cause(),
                worst.carrier().name(),
                worst.load(),
                options.room(),
                others.isEmpty() ? "" : " A frame also overflows without " + Figures.firstOf(others, NAMED) + ".",
                options.roomWithCounts(),
                Setting.MAX_BRANCH.to(options.roomWithCounts())));
    }

    private void checkGateways() {
        Timekeeping timekeeping = deployment.timekeeping();
        List<NodeSnapshot> crossing = backed.stream()
                .filter(node -> !timekeeping.haveOneSink(node, backupOf(node)))
                .toList();
        List<NodeSnapshot> outOfStep = crossing.stream()
                .filter(node -> timekeeping.source(node) != null && !timekeeping.shareTime(node, backupOf(node)))
                .toList();
        if (!outOfStep.isEmpty()) {
            warnings.add(Message.of(
                    "A backup under a gateway that keeps another time is no help within a round. When the parent "
                            + "fails, the mote and each level below it take about a quarter of an hour to move over. "
                            + "That is so for %s.",
                    Figures.firstOf(
                            outOfStep.stream()
                                    .map(node -> "\"" + node.name() + "\"")
                                    .toList(),
                            NAMED)));
        }
        crossing.stream()
                .filter(node -> !outOfStep.contains(node))
                .findFirst()
                .ifPresent(node -> warnings.add(Message.of(
                        "The backup of \"%s\" leads to another gateway, so two gateways may deliver the same reading. "
                                + "Where you collect them, keep one for each mote and round.",
                        node.name())));
    }

    private static NodeSnapshot backupOf(NodeSnapshot node) {
        return Objects.requireNonNull(node.backup());
    }

    /** Finds the failures that a mote's readings would get round, but its time would not. */
    private void checkTime() {
        Needs forReadings = new Needs(this::receivers);
        Needs forTime = new Needs(
                node -> node.isSink() ? List.of() : deployment.timekeeping().sources(node));
        List<String> stranded = new ArrayList<>();
        for (NodeSnapshot node : deployment.network().tree().senders()) {
            BitSet unforeseen = (BitSet) forTime.of(node).clone();
            unforeseen.andNot(forReadings.of(node));
            if (!unforeseen.isEmpty() && !receivers(node).isEmpty()) {
                stranded.add("\"%s\" if \"%s\" fails"
                        .formatted(
                                node.name(),
                                deployment
                                        .network()
                                        .node(unforeseen.nextSetBit(0))
                                        .name()));
            }
        }
        if (!stranded.isEmpty()) {
            warnings.add(Message.of(
                    "A failure that the plan gets round would leave %s with no mote to keep time by, and so silent "
                            + "after ten minutes: %s.",
                    Figures.count(stranded.size(), "mote"), Figures.firstOf(stranded, NAMED)));
        }
    }

    private List<NodeSnapshot> receivers(NodeSnapshot node) {
        return ListedReadings.receivers(deployment.solved(), node);
    }

    /** The nodes that lie on all of a node's ways, itself included. The ways have no cycle. */
    private static final class Needs {
        private final Function<NodeSnapshot, List<NodeSnapshot>> next;
        private final Map<NodeSnapshot, BitSet> known = new HashMap<>();

        Needs(Function<NodeSnapshot, List<NodeSnapshot>> next) {
            this.next = next;
        }

        BitSet of(NodeSnapshot start) {
            Deque<NodeSnapshot> open = new ArrayDeque<>(List.of(start));
            while (!open.isEmpty()) {
                List<NodeSnapshot> ways = next.apply(open.element());
                ways.stream()
                        .filter(way -> !known.containsKey(way))
                        .findFirst()
                        .ifPresentOrElse(open::push, () -> settle(open.pop(), ways));
            }
            return needs(start);
        }

        private void settle(NodeSnapshot node, List<NodeSnapshot> ways) {
            BitSet common =
                    ways.isEmpty() ? new BitSet() : (BitSet) needs(ways.get(0)).clone();
            ways.forEach(way -> common.and(needs(way)));
            common.set(node.index());
            known.put(node, common);
        }

        private BitSet needs(NodeSnapshot node) {
            return Objects.requireNonNull(known.get(node));
        }
    }
}
