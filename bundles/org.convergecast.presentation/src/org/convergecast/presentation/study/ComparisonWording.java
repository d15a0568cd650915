package org.convergecast.presentation.study;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.convergecast.model.snapshot.UplinkTree;
import org.convergecast.model.wsn.Algorithm;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.WorstFailure;
import org.convergecast.planning.study.Comparison;
import org.convergecast.planning.study.Comparison.Entry;
import org.convergecast.presentation.text.Figures;
import org.eclipse.jdt.annotation.Nullable;

/** The plan beside an ordinary mesh and the two rules of thumb. Terminals and files keep the paper's names. */
public final class ComparisonWording {
    /** Differences below this share are called none. */
    private static final double ALIKE = 0.005;

    private ComparisonWording() {}

    public static StudyResult of(Comparison comparison) {
        Function<Entry, UplinkTree> tree = entry -> Objects.requireNonNullElse(entry.plan(), comparison.plan())
                .network()
                .tree();
        StudyTable<Entry> plans = new StudyTable<>(comparison.entries())
                .name("name", "plan", Entry::name)
                .worded(ComparisonWording::plainName)
                .explained("The mesh is a stack's default, by ETX.\n" + PlanNames.IN_THE_PAPER)
                .column(
                        "",
                        "delivers",
                        ofPlan(plan -> Figures.delivered(plan.network(), plan.information()), "no plan"))
                .column("", "first death", ofPlan(ComparisonWording::firstDeath, ""))
                .headed("first battery")
                .explained("How long the first battery to run out is expected to last (first death)")
                .column("", "hops", ofPlan(plan -> plan.network().tree().hops(), ""))
                .notForPeople()
                .column("", "worst failure", ofPlan(ComparisonWording::worstFailure, ""))
                .column("", "over budget", ofPlan(plan -> Figures.count(overBudget(plan), "node"), ""))
                .field("information", ofPlan(SolvedNetwork::information, null))
                .field("lifetime", ofPlan(SolvedNetwork::lifetime, null))
                .field("hops", entry -> tree.apply(entry).hops())
                .field("largestBranch", entry -> tree.apply(entry).largestBranch())
                .field("error", entry -> entry.plan() == null ? entry.fault() : StudyTable.ABSENT)
                .field("worstFailure", ofPlan(ComparisonWording::worstFailureFields, StudyTable.ABSENT))
                .field("overBudget", ofPlan(ComparisonWording::overBudget, StudyTable.ABSENT));
        return StudyResult.EMPTY
                .say(verdict(comparison, "the stack's default", "default", ""))
                .show(new Part.Table("Plans", "", plans, false))
                .note(List.of("The stack's default is the tree with the fewest expected transmissions (ETX), "
                        + Comparison.DEFAULT_TRIES + " tries on every link, and no budget. "
                        + "On this plan's tree, H1 never retransmits and H2 splits a parent's energy equally."))
                .note(faults(comparison, entry -> entry.name() + " has no plan. "))
                .reworded(
                        List.of(verdict(comparison, "an ordinary mesh", "mesh", failures(comparison))),
                        plainNotes(comparison))
                .field("plans", plans);
    }

    private static List<String> plainNotes(Comparison comparison) {
        List<String> notes = new ArrayList<>(List.of(
                "An ordinary mesh is what the nodes would form by themselves: each takes "
                        + "the path with the fewest expected tries, and tries up to "
                        + Comparison.DEFAULT_TRIES + " times, whatever its budget.",
                "Two rules of thumb keep this plan's tree. " + PlanNames.RULES_OF_THUMB));
        notes.addAll(faults(comparison, entry -> "There is no plan with " + plainName(entry) + ". "));
        return notes;
    }

    private static List<String> faults(Comparison comparison, Function<Entry, String> start) {
        return comparison.entries().stream()
                .filter(entry -> entry.plan() == null)
                .map(entry -> start.apply(entry) + entry.fault())
                .toList();
    }

    private static String plainName(Entry entry) {
        return switch (entry.name()) {
            case "stack default" -> "ordinary mesh";
            case "H1", "H2" -> PlanNames.of(Algorithm.valueOf(entry.name())).toLowerCase(Locale.ROOT);
            default -> entry.name();
        };
    }

    private static StudyTable.Cell<Entry> ofPlan(StudyTable.Cell<SolvedNetwork> cell, @Nullable Object withoutPlan) {
        return StudyTable.Cell.via(Entry::plan, cell, withoutPlan);
    }

    private static String firstDeath(SolvedNetwork plan) {
        return plan.hasBatteries() ? Figures.years(plan.lifetime()) : "no battery";
    }

    private static String worstFailure(SolvedNetwork plan) {
        WorstFailure worst = plan.worstFailure();
        return worst == null
                ? ""
                : Figures.of(worst.loss()) + " (\"" + worst.node().name() + "\")";
    }

    static @Nullable Object worstFailureFields(SolvedNetwork plan) {
        WorstFailure worst = plan.worstFailure();
        return worst == null ? null : new TreeMap<>(Map.of("id", worst.node().name(), "loss", worst.loss()));
    }

    private static long overBudget(SolvedNetwork plan) {
        return plan.nodes().stream()
                .filter(row -> {
                    BigDecimal budget = row.energyBudget();
                    return budget != null && row.energyUsed().doubleValue() > budget.doubleValue() * (1 + 1e-9);
                })
                .count();
    }

    /** A sentence, if the two differ in what one failure can lose. That is what backups are bought for. */
    private static String failures(Comparison comparison) {
        WorstFailure own = comparison.plan().worstFailure();
        WorstFailure usual = comparison.stackDefault().worstFailure();
        if (own == null || usual == null || Math.abs(own.loss() - usual.loss()) <= ALIKE * usual.loss()) {
            return "";
        }
        return " Its worst failure loses %s, and the mesh's %s."
                .formatted(Figures.information(comparison.plan().network(), own.loss()), Figures.of(usual.loss()));
    }

    private static String verdict(Comparison comparison, String rival, String briefly, String failures) {
        SolvedNetwork plan = comparison.plan();
        SolvedNetwork usual = comparison.stackDefault();
        double gain = plan.information() - usual.information();
        String delivers = Figures.change(gain, plan.information()).isEmpty()
                ? "as much"
                : Figures.information(plan.network(), Math.abs(gain)) + (gain > 0 ? " more" : " less");
        String start = "Against " + rival + ", this plan delivers " + delivers;
        Double years = plan.lifetime();
        Double usualYears = usual.lifetime();
        if (years == null || usualYears == null) {
            long over = overBudget(usual);
            return start
                    + (over == 0
                            ? "."
                            : ", and keeps to budgets that the " + briefly + " exceeds at "
                                    + Figures.count(over, "node") + ".")
                    + failures;
        }
        double longer = years / usualYears - 1;
        String lasts = Math.abs(longer) < ALIKE
                ? "as long"
                : Figures.years(Math.abs(years - usualYears)) + (longer > 0 ? " longer" : " less");
        return start + " and lasts " + lasts + "." + failures
                + advice(comparison, briefly, gain < -ALIKE * Math.abs(usual.information()), longer <= -ALIKE);
    }

    private static String advice(Comparison comparison, String rival, boolean deliversLess, boolean diesSooner) {
        SolvedNetwork plan = comparison.plan();
        if (deliversLess && !plan.network().hasAverageBudgets()) {
            return " Its budgets hold in every round; average budgets suit batteries, and would deliver more.";
        }
        if (deliversLess && !parents(plan).equals(parents(comparison.stackDefault()))) {
            return " The " + rival + " has another tree. Optimise this plan's tree, and compare again.";
        }
        return diesSooner ? " A tree that is optimised for lifetime may last longer." : "";
    }

    private static List<Integer> parents(SolvedNetwork plan) {
        return plan.network().nodes().stream()
                .map(node ->
                        node.uplink() == null ? -1 : node.requireUplink().to().index())
                .toList();
    }
}
