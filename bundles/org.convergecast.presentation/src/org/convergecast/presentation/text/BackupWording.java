package org.convergecast.presentation.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.convergecast.model.Field;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.wsn.Algorithm;
import org.convergecast.planning.Frailty;
import org.convergecast.planning.NodeResult;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.Verdict;
import org.convergecast.planning.WeakPoints;
import org.convergecast.planning.WorstFailure;
import org.convergecast.planning.routing.CrowdedOut;
import org.convergecast.planning.routing.JudgedTree;

/** What is said of a plan's backups. */
public final class BackupWording {
    private static final int MOST_NAMED = 12;
    private static final String NONE_HELP = "No backups were found that help, with these links, budgets and limits.";

    private BackupWording() {}

    /** Empty for a plan that has no backups and needs none. */
    public static List<String> details(SolvedNetwork plan) {
        int backed = plan.network().backups().backed().size();
        if (backed == 0) {
            Verdict.Survival survival = Verdict.of(plan).survival();
            return survival == null || survival.isMet() ? List.of() : weakPoints(plan);
        }
        List<String> lines = new ArrayList<>();
        lines.add("The backups of %s are counted%s."
                .formatted(
                        Figures.count(backed, "node"),
                        plan.algorithm() == Algorithm.H1 || plan.algorithm() == Algorithm.H2
                                ? ""
                                : ", so the plan is optimal for the tree only"));
        lines.addAll(weakPoints(plan));
        return lines;
    }

    public static List<String> weakPoints(SolvedNetwork plan) {
        WeakPoints weak = WeakPoints.of(plan);
        List<String> costly = weak.costlyFailures().stream()
                .map(failure -> "\"%s\" (%s)".formatted(failure.node().name(), Figures.of(failure.loss())))
                .toList();
        return List.of(
                weak.noSecondWay().isEmpty()
                        ? "Every node whose parent may fail has a second way."
                        : "No second way: " + names(weak.noSecondWay()) + ".",
                costly.isEmpty()
                        ? "No failure costs much more than the node's own reading."
                        : "Failures that cost more than the node's own reading: " + Figures.firstOf(costly, MOST_NAMED)
                                + ".");
    }

    /** Where the readings go when a node has failed, what is lost, and what becomes of the first battery. */
    public static String failure(SolvedNetwork plan, NodeSnapshot failed, SolvedNetwork after) {
        List<NodeResult> children = after.installed().stream()
                .filter(row -> Objects.equals(failed, row.node().parent()) && row.transmissions() > 0)
                .toList();
        long turning = children.stream().filter(row -> row.delivery() > 0).count();
        return "Without \"%s\": %s lost"
                        .formatted(
                                failed.name(),
                                Figures.information(plan.network(), plan.information() - after.information()))
                + (children.isEmpty() ? "" : "; " + stillHeard(turning, children.size()))
                + (plan.lifetime() == null || Figures.years(after.lifetime()).equals(Figures.years(plan.lifetime()))
                        ? ""
                        : "; the first battery lasts %s, not %s"
                                .formatted(Figures.years(after.lifetime()), Figures.years(plan.lifetime())))
                + ".";
    }

    private static String stillHeard(long turning, int children) {
        if (children == 1) {
            return turning == 1 ? "its child turns to a backup" : "its child is cut off";
        }
        return turning == children
                ? "its %s children turn to their backups".formatted(children)
                : "it cuts off %s of its %s children".formatted(children - turning, children);
    }

    /** What backups save and cost, beside the best tree without them. */
    public static List<String> trade(JudgedTree plain, JudgedTree backed) {
        SolvedNetwork without = plain.plan();
        SolvedNetwork with = backed.plan();
        if (without == null || with == null) {
            return List.of(NONE_HELP);
        }
        return Stream.of(
                        with.network().backups().isEmpty() ? List.of(NONE_HELP) : List.of(cost(without, with)),
                        with.network().backups().isEmpty() ? List.<String>of() : weakPoints(with),
                        remedies(with))
                .flatMap(List::stream)
                .toList();
    }

    /** What backups save, and what they cost in years. */
    public static String cost(SolvedNetwork without, SolvedNetwork with) {
        String text = "Backups for %s"
                .formatted(Figures.count(with.network().backups().backed().size(), "node"));
        if (without.network().backups().isEmpty()) {
            text += ", against the best that the search found without any: "
                    + "the worst failure costs %s where it would cost %s".formatted(worst(with), worst(without))
                    + (with.lifetime() == null
                                    || Figures.years(with.lifetime()).equals(Figures.years(without.lifetime()))
                            ? ""
                            : ", and the first battery lasts %s where it would last %s"
                                    .formatted(Figures.years(with.lifetime()), Figures.years(without.lifetime())));
        }
        return text + ".";
    }

    /** What would help where a search has left failures costly. Empty if it has left none. */
    public static List<String> remedies(SolvedNetwork plan) {
        List<String> lines = new ArrayList<>();
        List<NodeSnapshot> crowdedOut = CrowdedOut.of(plan);
        lines.addAll(noRoom(crowdedOut));
        Frailty.of(plan).stream()
                .filter(frailty -> !crowdedOut.contains(frailty.sender()))
                .collect(Collectors.groupingBy(
                        Frailty::cause, LinkedHashMap::new, Collectors.mapping(Frailty::sender, Collectors.toList())))
                .forEach((cause, senders) -> lines.add(remedy(cause).formatted(names(senders))));
        if (plan.failures().costly().stream().anyMatch(failure -> failure.node().isSink())) {
            lines.add("To survive a gateway's failure, the nodes that send to it must also hear a second gateway.");
        }
        return lines;
    }

    /** Why the {@link CrowdedOut} nodes have no backup. Empty if there are none. */
    public static List<String> noRoom(List<NodeSnapshot> crowdedOut) {
        return crowdedOut.isEmpty()
                ? List.of()
                : List.of(("No backup for %s keeps every branch within %s nodes after a failure. "
                                + "A higher limit, another gateway or a relay that starts a new branch "
                                + "would make room.")
                        .formatted(
                                names(crowdedOut),
                                crowdedOut.get(0).network().settings().get(Field.MAX_BRANCH)));
    }

    private static String names(List<NodeSnapshot> nodes) {
        return Figures.firstOf(
                nodes.stream().distinct().map(node -> "\"" + node.name() + "\"").toList(), MOST_NAMED);
    }

    private static String remedy(Frailty.Cause cause) {
        return switch (cause) {
            case NO_BACKUP -> "No backup was found for %s. A relay within reach would give one.";
            case FEW_TRIES ->
                "The second way of %s has too few tries. Larger batteries or mains power at both ends, "
                        + "or a longer period, would pay for more.";
            case WEAK_WAY -> "The second way of %s loses readings. A relay along it would help.";
        };
    }

    private static String worst(SolvedNetwork plan) {
        WorstFailure worst = plan.worstFailure();
        return Figures.information(plan.network(), worst == null ? 0 : worst.loss());
    }

    /**
     * One warning if the network has backups, and otherwise none.
     *
     * @param subject what leaves them out, to begin the sentence
     */
    public static List<String> notCounted(NetworkSnapshot network, String subject) {
        return network.backups().isEmpty()
                ? List.of()
                : List.of(subject + " does not count backups: it is for the tree alone.");
    }
}
