package org.convergecast.presentation.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.snapshot.UplinkTree;
import org.convergecast.model.value.Numbers;
import org.convergecast.model.value.ValueKind;
import org.convergecast.model.wsn.Algorithm;
import org.convergecast.model.wsn.Role;
import org.convergecast.model.wsn.Status;
import org.convergecast.planning.BatteryLife;
import org.convergecast.planning.EventResult;
import org.convergecast.planning.NodeResult;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.WorstFailure;
import org.convergecast.solver.Traffic;
import org.eclipse.jdt.annotation.Nullable;

/** Results in words, the same in the editor, on the command line and in a report. */
public final class Wording {
    /** Wherever a lifetime is given to someone who may not have read the manual. */
    public static final String LIFETIME_ASSUMES =
            "A lifetime assumes a radio that sleeps except to send and to hear its children, as in the exported "
                    + "firmware. One that always listens empties a battery in days.";

    private static final int MOST_NAMED = 5;

    private Wording() {}

    public static String label(Algorithm algorithm) {
        return switch (algorithm) {
            case OPTIMAL -> "Optimal";
            case MWIIS -> "Optimal, by rectangles";
            case DISTRIBUTED -> "Optimal, distributed";
            case H1 -> "H1: no retransmissions";
            case H2 -> "H2: equal split";
        };
    }

    /** As in "38.61 readings for 9.1 years". */
    public static String inBrief(SolvedNetwork plan) {
        return Figures.delivered(plan.network(), plan.information())
                + (plan.lifetime() == null ? "" : " for " + Figures.years(plan.lifetime()));
    }

    /** A sentence on the nodes that the plan leaves out, if any. */
    public static List<String> unattached(SolvedNetwork plan) {
        List<NodeSnapshot> loose = plan.network().installed().stream()
                .filter(node -> !plan.network().tree().isAttached(node))
                .toList();
        if (loose.isEmpty()) {
            return List.of();
        }
        return List.of((loose.size() == 1
                        ? "\"" + loose.get(0).name() + "\" has"
                        : Figures.count(loose.size(), "node") + " have")
                + " no way to a gateway.");
    }

    /** What an optimal plan is the best of. */
    public static String bestPlan(SolvedNetwork plan) {
        int backed = plan.network().backups().backed().size();
        String hops = Figures.count(plan.network().tree().hops(), "hop");
        return backed == 0
                ? "Best plan for this tree of %s.".formatted(hops)
                : "Best plan for this tree of %s, with %s.".formatted(hops, Figures.count(backed, "backup"));
    }

    /** The paper's total, in the line that scripts read. */
    public static String totalInformation(SolvedNetwork plan) {
        return "Total information (%s%s): %s"
                .formatted(
                        plan.network().objective(),
                        plan.algorithm() == Algorithm.OPTIMAL ? "" : ", " + plan.algorithm(),
                        Numbers.formatResult(plan.information()));
    }

    /** For a tooltip. */
    public static String inThePapersTerms(SolvedNetwork plan) {
        return "In the paper's terms: %s%s. %s"
                .formatted(
                        label(plan.algorithm()),
                        plan.network().backups().isEmpty() ? "" : " for the tree only",
                        totalInformation(plan));
    }

    /** The depth, the largest branch and the worst failure. */
    public static String shape(SolvedNetwork plan) {
        UplinkTree tree = plan.network().tree();
        WorstFailure worst = plan.worstFailure();
        return (tree.sinks().size() == 1
                                ? "The tree is %s deep, and its largest branch has %s."
                                : "The trees of the " + tree.sinks().size()
                                        + " gateways are at most %s deep, and their largest branch has %s.")
                        .formatted(Figures.count(tree.hops(), "hop"), Figures.count(tree.largestBranch(), "node"))
                + (worst == null
                        ? ""
                        : " The worst failure is that of \"%s\", which would cost %s."
                                .formatted(worst.node().name(), Figures.information(plan.network(), worst.loss())));
    }

    /** A sentence each for the first battery, the backups and what {@link #ofThePaper} lists, if any. */
    public static List<String> details(SolvedNetwork plan) {
        List<String> details = new ArrayList<>(firstBattery(plan));
        details.addAll(BackupWording.details(plan));
        details.addAll(ofThePaper(plan));
        return details;
    }

    /** A sentence, if a battery runs out. */
    public static List<String> firstBattery(SolvedNetwork plan) {
        NodeResult first = plan.firstToDie();
        return first == null
                ? List.of()
                : List.of(("The battery of \"%s\" runs out first, after about %s. "
                                + "If every packet took all its tries, that battery would last %s.")
                        .formatted(
                                first.name(),
                                Figures.years(first.life(BatteryLife::expectedYears)),
                                Figures.years(first.life(BatteryLife::guaranteedYears))));
    }

    /** A sentence each for thinning, the fused variance, the events and the traffic, if any. */
    public static List<String> ofThePaper(SolvedNetwork plan) {
        List<String> details = new ArrayList<>();
        if (plan.isThinned()) {
            details.add("To save time, this plan was worked out to within 0.01% of the best.");
        }
        Double fused = plan.fusedVariance();
        if (fused != null) {
            details.add("Fused variance " + variance(fused) + ".");
        }
        plan.events().forEach(event -> details.add("\"" + event.name() + "\": " + of(event) + "."));
        Traffic traffic = plan.traffic();
        if (traffic != null) {
            details.add(("Played out in one process: %s messages in %s rounds, with "
                            + "%s table entries, at most %s in a message.")
                    .formatted(traffic.messages(), traffic.rounds(), traffic.tableEntries(), traffic.largestTable()));
        }
        return details;
    }

    public static String of(EventResult event) {
        Double fused = event.fusedVariance();
        return String.format(
                        Locale.ROOT,
                        "%.1f%% of the total, information %s",
                        100 * event.share(),
                        Numbers.rounded(event.information(), 4))
                + (fused == null ? "" : ", fused variance " + variance(fused));
    }

    private static String variance(double variance) {
        return Numbers.rounded(variance, 4);
    }

    /** A cell of a table on the command line, which scripts may read too. */
    public static String cell(@Nullable Object value) {
        return value instanceof Double number ? Numbers.formatResult(number) : ValueKind.format(value);
    }

    /** Names the sources whose readings never reach the sink under a plan. Empty if there are none. */
    public static String notReporting(SolvedNetwork plan) {
        List<String> names = plan.nodes().stream()
                .filter(row -> row.node().role() == Role.SOURCE)
                .filter(row -> row.status() == Status.UNHEARD || row.status() == Status.UNATTACHED)
                .map(row -> "\"" + row.name() + "\"")
                .toList();
        return names.isEmpty() ? "" : "No readings will come from " + Figures.firstOf(names, MOST_NAMED) + ".";
    }
}
