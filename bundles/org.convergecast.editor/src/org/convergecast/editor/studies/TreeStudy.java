package org.convergecast.editor.studies;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.convergecast.editor.document.NetworkDocument;
import org.convergecast.editor.document.ProposedTree;
import org.convergecast.editor.ui.Input;
import org.convergecast.model.Field;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.value.ValueKind;
import org.convergecast.model.wsn.Algorithm;
import org.convergecast.planning.InputDigest;
import org.convergecast.planning.Planner;
import org.convergecast.planning.PlanningException;
import org.convergecast.planning.WantedTotal;
import org.convergecast.planning.routing.BackupChooser;
import org.convergecast.planning.routing.Routing;
import org.convergecast.planning.routing.TreeGoal;
import org.convergecast.planning.routing.TreeTrade;
import org.convergecast.presentation.layout.Arrangement;
import org.convergecast.presentation.study.OfferedTrees;
import org.convergecast.presentation.text.Figures;
import org.convergecast.solver.Progress;
import org.convergecast.solver.SearchEffort;
import org.eclipse.jdt.annotation.Nullable;

/** Finds trees from shallow to best, shows the chosen one on the drawing, and applies it as one step of undo. */
final class TreeStudy implements Study {
    /** That of the command line, so that both offer the same trees. */
    private static final SearchEffort EFFORT = new SearchEffort(1, null);

    private final StudyPage page;
    private final Supplier<Boolean> longestLife;
    private final WantedSetting wanted;
    private final Input maxHops;
    private final Input maxBranch;
    private final Input tolerance;
    private final Offers offers;

    TreeStudy(StudyPage page) {
        this.page = page;
        longestLife = page.choice(
                List.of(false, true),
                life -> life ? "Longest life" : "Most readings",
                "What the tree should be best at.\nThe paper calls the readings that arrive information.",
                page::run);
        wanted = new WantedSetting(page, "as drawn");
        maxHops = page.rareSetting(Field.MAX_HOPS.label(), "", "any", "The most links between a node and its gateway");
        maxBranch = page.rareSetting(
                Field.MAX_BRANCH.label(),
                "",
                "any",
                "The most nodes whose readings reach a gateway through one and the same node");
        tolerance = page.rareSetting(
                "Give up for safety",
                Figures.percent(TreeGoal.DEFAULT_TOLERANCE),
                "0",
                "The share of the readings, or of the lifetime, that may go for a tree that stands a failure better: "
                        + "the tolerance");
        offers = new Offers(page, "Use This Tree", StudyKind.TREE.title());
    }

    @Override
    public Work prepare(NetworkDocument document) {
        boolean isForLife = longestLife.get();
        page.reveal(wanted.box(), isForLife);
        WantedTotal target = isForLife ? wanted.readIfAny(document) : null;
        Object hops = maxHops.isEmpty() ? null : maxHops.read(ValueKind.COUNT::read);
        Object branch = maxBranch.isEmpty() ? null : maxBranch.read(ValueKind.COUNT::read);
        double share = tolerance.isEmpty() ? 0 : tolerance.read(TreeGoal::readTolerance);
        int revision = document.revision();
        return (network, progress) -> {
            TreeGoal goal = isForLife
                    ? TreeGoal.longestLife(totalToKeep(network, target, progress))
                    : TreeGoal.MOST_INFORMATION;
            TreeTrade trade = TreeTrade.search(
                    Routing.limited(network, hops, branch),
                    goal.withTolerance(share),
                    EFFORT,
                    fraction -> progress.reached(fraction / 2));
            Routing best = trade.best();
            Routing sturdier = BackupChooser.isPossible(network)
                    ? BackupChooser.addTo(best, false, EFFORT, fraction -> progress.reached(0.5 + fraction / 2))
                    : best;
            OfferedTrees choices = new OfferedTrees(trade, sturdier == best ? null : sturdier);
            List<Offers.Offer> rows = Stream.concat(
                            Stream.of(Offers.Offer.none(choices.start())),
                            choices.offered().stream().map(tree -> offer(tree, choices.effect(tree))))
                    .toList();
            Offers.Found found =
                    new Offers.Found(document, revision, InputDigest.forRouting(network), rows, choices::table);
            return () -> offers.show(found, rows.size() - 1);
        };
    }

    private static double totalToKeep(NetworkSnapshot network, @Nullable WantedTotal target, Progress progress)
            throws PlanningException {
        if (target == null) {
            return Planner.solve(network, Algorithm.OPTIMAL, fraction -> progress.reached(0))
                    .information();
        }
        return target.in(network);
    }

    private static Offers.Offer offer(Routing tree, String effect) {
        return new Offers.Offer(
                effect,
                (network, take) -> ProposedTree.of(network, tree, take),
                network -> Arrangement.reroute(network, tree));
    }

    @Override
    public void setLive(boolean live) {
        offers.setLive(live);
    }
}
