package org.convergecast.presentation.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.wsn.Algorithm;
import org.convergecast.planning.NodeResult;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.WeakPoints;
import org.convergecast.planning.WorstFailure;
import org.convergecast.planning.routing.JudgedTree;

/** What is said of a plan's backups. */
public final class BackupWording {
    private static final int MOST_NAMED = 12;

    private BackupWording() {}

    /** Empty for a plan without backups. */
    public static List<String> details(SolvedNetwork plan) {
        int backed = plan.network().backups().backed().size();
        if (backed == 0) {
            return List.of();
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
        List<String> alone = weak.noSecondWay().stream()
                .map(node -> "\"" + node.name() + "\"")
                .toList();
        List<String> costly = weak.costlyFailures().stream()
                .map(failure -> "\"%s\" (%s)".formatted(failure.node().name(), Figures.of(failure.loss())))
                .toList();
        return List.of(
                alone.isEmpty()
                        ? "Every node whose parent may fail has a second way."
                        : "No second way: " + Figures.firstOf(alone, MOST_NAMED) + ".",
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
                + (children.isEmpty()
                        ? ""
                        : "; a backup serves %s of its %s"
                                .formatted(turning, children.size() == 1 ? "1 child" : children.size() + " children"))
                + (plan.lifetime() == null
                        ? ""
                        : "; the first battery lasts %s, not %s"
                                .formatted(Figures.years(after.lifetime()), Figures.years(plan.lifetime())))
                + ".";
    }

    /** What backups save and cost, beside the best tree without them. */
    public static List<String> trade(JudgedTree plain, JudgedTree backed) {
        SolvedNetwork without = plain.plan();
        SolvedNetwork with = backed.plan();
        if (without == null || with == null || with.network().backups().isEmpty()) {
            return List.of("No backups were found that help, with these links, budgets and limits.");
        }
        String text = "Backups for %s"
                .formatted(Figures.count(with.network().backups().backed().size(), "node"));
        if (without.network().backups().isEmpty()) {
            text += ": the worst failure costs %s where it would cost %s".formatted(worst(with), worst(without))
                    + (with.lifetime() == null
                            ? ""
                            : ", and the first battery lasts %s where it would last %s"
                                    .formatted(Figures.years(with.lifetime()), Figures.years(without.lifetime())));
        }
        return Stream.concat(Stream.of(text + "."), weakPoints(with).stream()).toList();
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
