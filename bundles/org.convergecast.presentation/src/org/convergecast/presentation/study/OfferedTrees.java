package org.convergecast.presentation.study;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.convergecast.model.value.Numbers;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.WorstFailure;
import org.convergecast.planning.routing.CrowdedOut;
import org.convergecast.planning.routing.JudgedTree;
import org.convergecast.planning.routing.Routing;
import org.convergecast.planning.routing.TreeTrade;
import org.convergecast.presentation.text.BackupWording;
import org.convergecast.presentation.text.Figures;
import org.convergecast.presentation.text.Wording;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The trees that a planner chooses from: the one as drawn, and then each that a search has found.
 *
 * @param backed the best with backups added, if any were found
 */
public record OfferedTrees(TreeTrade trade, @Nullable Routing backed) {
    private record Row(String name, JudgedTree tree) {}

    private static final String NONE = "\u2013";
    private static final String AS_DRAWN = "As drawn";
    private static final int MOST_DECIMALS = 4;

    /** Those of the rows after the first. */
    public List<Routing> offered() {
        return Stream.concat(trade.alternatives().stream(), Stream.ofNullable(backed))
                .toList();
    }

    /** @param taken the row whose tree is now on the drawing */
    public StudyResult table(int taken) {
        List<Row> rows = new ArrayList<>();
        rows.add(new Row(taken == 0 ? AS_DRAWN : "Before", trade.best().start()));
        for (Routing tree : offered()) {
            rows.add(new Row(rows.size() == taken ? AS_DRAWN : name(tree), tree.found()));
        }
        StudyTable<Row> trees = new StudyTable<>(rows).name("", "Tree", Row::name);
        addReadings(trees, rows);
        if (plans(rows).anyMatch(SolvedNetwork::hasBatteries)) {
            trees.column("", "First battery", ofPlan(plan -> Figures.years(plan.lifetime()), NONE))
                    .explained("How long the first battery to run out is expected to last: the first death");
        }
        trees.column("", "Worst failure", ofPlan(plan -> worstLoss(plan) == 0 ? NONE : "\u2212" + loss(plan), NONE))
                .explained("What no longer arrives in a round if the one node that matters most fails");
        return StudyResult.EMPTY.show(new Part.Table("Trees", "", trees, false));
    }

    private String name(Routing tree) {
        if (tree == backed) {
            return "With backups";
        }
        if (tree == trade.best()) {
            return "Best found";
        }
        return tree.changed().isEmpty()
                ? "Same tree"
                : "Only " + Figures.count(tree.found().hops(), "hop");
    }

    private void addReadings(StudyTable<Row> trees, List<Row> rows) {
        Double whole = trade.best().start().network().sensors().whole();
        if (whole == null || whole == 0) {
            trees.column("", "Information", ofPlan(plan -> Numbers.rounded(plan.information(), 6), "no plan"))
                    .explained("The total of the network's objective, which here is no count of readings");
            return;
        }
        // For the longest life all trees just reach the wanted share, and differ by nothing that matters.
        int decimals = trade.best().goal().isLongestLife()
                ? 2
                : decimals(plans(rows).map(plan -> plan.information() / whole).toList());
        trees.column(
                        "",
                        "Readings",
                        ofPlan(plan -> Figures.shareRoundedDown(plan.information() / whole, decimals), "no plan"))
                .explained("The share of all readings that arrives. The paper calls their total the information.");
    }

    /** The fewest that tell the shares from one another. */
    private static int decimals(List<Double> shares) {
        IntToLongFunction toldApart = decimals -> shares.stream()
                .map(share -> Figures.shareRoundedDown(share, decimals))
                .distinct()
                .count();
        return IntStream.range(1, MOST_DECIMALS)
                .filter(decimals -> toldApart.applyAsLong(decimals) >= toldApart.applyAsLong(MOST_DECIMALS))
                .findFirst()
                .orElse(MOST_DECIMALS);
    }

    private static Stream<SolvedNetwork> plans(List<Row> rows) {
        return rows.stream().flatMap(row -> Stream.ofNullable(row.tree().plan()));
    }

    private static StudyTable.Cell<Row> ofPlan(StudyTable.Cell<SolvedNetwork> cell, String withoutPlan) {
        return row -> TreeWording.ofPlan(cell, withoutPlan).of(row.tree());
    }

    private static double worstLoss(SolvedNetwork plan) {
        WorstFailure worst = plan.worstFailure();
        return worst == null ? 0 : worst.loss();
    }

    private static String loss(SolvedNetwork plan) {
        return Figures.loss(plan.network(), worstLoss(plan));
    }

    /** What the first row is. */
    public String start() {
        JudgedTree start = trade.best().start();
        String planned = !trade.best().goal().isLongestLife()
                ? "."
                : start.meetsGoal()
                        ? ", planned to last as long as it can."
                        : ". It brings too few readings at any lifetime.";
        return ("The search started from this tree of " + Figures.count(start.hops(), "hop") + planned + " "
                        + worstNode(start))
                .strip();
    }

    /** What taking one of the {@link #offered} trees would do. */
    public String effect(Routing tree) {
        List<String> said = new ArrayList<>();
        SolvedNetwork plan = tree.found().plan();
        if (tree == backed && plan != null) {
            said.add(costOfBackups(plan));
        }
        int changed = tree.changed().size();
        said.add("%s, and the longest way has %s."
                .formatted(
                        changed == 0 ? "No parent changes" : "It changes " + Figures.count(changed, "parent"),
                        Figures.count(tree.found().hops(), "hop")));
        if (!tree.start().network().backups().isEmpty()
                && tree.found().network().backups().isEmpty()) {
            said.add("It removes the backups.");
        }
        if (tree.goal().isLongestLife()) {
            said.add("It sets the wanted lifetime to " + Figures.years(tree.after()) + ".");
        }
        if (tree != backed) {
            said.add(standing(tree));
        }
        said.add(worstNode(tree.found()));
        if (plan != null) {
            said.add(Wording.notReporting(plan));
            said.addAll(tree == backed ? BackupWording.weakPoints(plan) : List.of());
            if (tree == (backed == null ? trade.best() : backed)) {
                said.addAll(BackupWording.noRoom(CrowdedOut.of(plan)));
            }
        }
        StringJoiner text = new StringJoiner(" ");
        said.stream().filter(sentence -> !sentence.isEmpty()).forEach(text::add);
        return text.toString();
    }

    private String standing(Routing tree) {
        if (tree.meetsBound()) {
            return "No tree does better.";
        }
        if (tree.givenUp() > 0) {
            return "It gives up %s%% of the %s to stand a failure better."
                    .formatted(
                            Numbers.rounded(100 * tree.givenUp(), 2),
                            tree.goal().isLongestLife() ? "lifetime" : "readings");
        }
        return tree != trade.best() && tree == trade.auto()
                ? "It comes within " + Figures.percent(TreeTrade.TOLERANCE) + " of the best."
                : "";
    }

    private static String worstNode(JudgedTree tree) {
        WorstFailure worst = tree.worstFailure();
        return worst == null
                ? ""
                : "The worst failure is that of \"" + worst.node().name() + "\".";
    }

    /** Beside the best tree without them. */
    private String costOfBackups(SolvedNetwork with) {
        SolvedNetwork without = trade.best().found().plan();
        String backups =
                "Backups for " + Figures.count(with.network().backups().backed().size(), "node");
        if (without == null || !without.network().backups().isEmpty()) {
            return backups + " are chosen.";
        }
        String saving = "%s take the worst failure from %s to %s".formatted(backups, loss(without), loss(with));
        Double before = without.lifetime();
        Double after = with.lifetime();
        if (before == null || after == null || before.isInfinite()) {
            return saving + ".";
        }
        if (after >= before) {
            return saving + ", and the first battery lasts no less.";
        }
        // In the unit of the table's lifetimes.
        String years = Numbers.rounded(before - after, 2);
        return "%s, and cost the first battery %s."
                .formatted(saving, before < 1 || years.equals("1") ? Figures.years(before - after) : years + " years");
    }
}
