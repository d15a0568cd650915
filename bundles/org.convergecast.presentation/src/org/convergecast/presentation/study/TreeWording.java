package org.convergecast.presentation.study;

import java.util.stream.Stream;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.routing.JudgedTree;
import org.convergecast.planning.routing.Routing;
import org.convergecast.planning.routing.TreeTrade;
import org.convergecast.presentation.text.RoutingWording;
import org.eclipse.jdt.annotation.Nullable;

/** What a search for trees has found, for the command line. */
public final class TreeWording {
    private TreeWording() {}

    /** The tree that the search chose, beside the one that it started from. */
    public static StudyResult of(TreeTrade trade, boolean listsEveryTree) {
        Routing routing = trade.auto();
        StudyTable<JudgedTree> ends = figures(Stream.of(routing.start(), routing.found()));
        StudyResult result = StudyResult.EMPTY
                .say(RoutingWording.summary(trade).toArray(String[]::new))
                .field("after", routing.after())
                .field("before", routing.start().meetsGoal() ? Double.valueOf(routing.before()) : null)
                .field("optimal", routing.meetsBound())
                .field("uplinksChanged", routing.changed().size())
                .field(
                        "upperBound",
                        routing.upperBound() == Double.POSITIVE_INFINITY
                                        && !routing.found().network().backups().isEmpty()
                                ? null
                                : Double.valueOf(routing.upperBound()))
                .field("best", routing.bestMerit())
                .field("cutShort", routing.wasCutShort())
                .field("goal", routing.goal().isLongestLife() ? "lifetime" : "information")
                .fields(ends.fields(1))
                .field("start", ends.fields(0));
        return listsEveryTree
                ? result.field("trees", figures(trade.trees().stream().map(Routing::found)))
                : result;
    }

    private static StudyTable<JudgedTree> figures(Stream<JudgedTree> trees) {
        return new StudyTable<>(trees.toList())
                .field("information", ofPlan(SolvedNetwork::information, null))
                .field("lifetime", ofPlan(SolvedNetwork::lifetime, null))
                .field("hops", JudgedTree::hops)
                .field("largestBranch", JudgedTree::largestBranch)
                .field("worstFailure", ofPlan(ComparisonWording::worstFailureFields, null));
    }

    static StudyTable.Cell<JudgedTree> ofPlan(StudyTable.Cell<SolvedNetwork> cell, @Nullable Object withoutPlan) {
        return StudyTable.Cell.via(JudgedTree::plan, cell, withoutPlan);
    }
}
