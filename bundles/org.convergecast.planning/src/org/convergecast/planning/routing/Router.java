package org.convergecast.planning.routing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import org.convergecast.model.Field;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.wsn.Algorithm;
import org.convergecast.planning.Planner;
import org.convergecast.planning.PlanningException;
import org.convergecast.planning.study.StudyVariable;
import org.convergecast.solver.NoPlanException;
import org.convergecast.solver.Progress;
import org.convergecast.solver.SearchEffort;
import org.convergecast.solver.TreeChoices;
import org.convergecast.solver.TreeSearch;
import org.convergecast.solver.search.FoundTree;
import org.convergecast.solver.search.FoundTree.Ending;
import org.convergecast.solver.search.SturdyTreeFinder;
import org.convergecast.solver.search.TreeFinder;

/** Searches the trees of one network for one goal, as often as it is asked. */
final class Router {
    private static final double ROUNDING = 1e-12;
    private static final int YEAR_DECIMALS = 6;

    /** Of the effort. The rest goes to making that tree sturdier. */
    private static final double SHARE_OF_THE_BEST = 0.7;

    private final TreeGoal goal;
    private final UplinkChoices uplinks;
    private final TreeChoices choices;
    private final JudgedTree start;

    Router(NetworkSnapshot network, TreeGoal goal, Progress progress) throws PlanningException {
        if (goal.isLongestLife()) {
            // The network's own lifetime is about to be replaced, so one that no battery lasts is no fault.
            NetworkSnapshot generous = StudyVariable.LIFETIME.atMostGenerous(network, null);
            uplinks = new UplinkChoices(generous, progress);
        } else {
            Planner.requireValid(network);
            uplinks = new UplinkChoices(network, progress);
        }
        this.goal = goal;
        choices = uplinks.forSearch();
        start = JudgedTree.of(network, goal, fraction -> progress.reached(0));
    }

    /** The network's own limit. */
    int maxHops() {
        return choices.maxHops();
    }

    /** No tree is shallower. */
    int fewestHops() {
        return choices.fewestHops();
    }

    /** The start stays unless it breaks a limit or is beaten. */
    Routing search(int maxHops, SearchEffort effort, Progress progress) throws PlanningException {
        double share = goal.tolerance() == 0 ? 1 : SHARE_OF_THE_BEST;
        // Without a time, the best tree is the same whatever the tolerance.
        FoundTree result = findBest(
                choices.withMaxHops(maxHops),
                effort.time() == null ? effort : effort.times(share),
                part(progress, 0, share));
        boolean mayStay = start.meetsGoal() && start.keepsToLimits() && start.hops() <= maxHops;
        NetworkSnapshot network = uplinks.networkOn(result.tree().routes());
        JudgedTree best = JudgedTree.of(network, goal, Progress.NONE);
        if (mayStay && best.merit() <= start.merit() + ROUNDING * Math.abs(start.merit())) {
            best = start;
        }
        if (!best.meetsGoal()) {
            Planner.solve(network, Algorithm.OPTIMAL, Progress.NONE);
            throw new PlanningException("the best tree that was found falls just short of the information.");
        }
        JudgedTree found = best;
        if (goal.tolerance() > 0) {
            double least = goal.leastBeside(best.merit());
            int[] routes = findSturdiest(
                    maxHops, result.tree().routes(), least, effort.times(1 - share), part(progress, share, 1 - share));
            found = sturdier(found, mayStay ? start : found, least);
            if (!Arrays.equals(routes, result.tree().routes())) {
                found = sturdier(found, JudgedTree.of(uplinks.networkOn(routes), goal, Progress.NONE), least);
            }
        }
        double merit = Math.max(best.merit(), found.merit());
        return new Routing(
                goal,
                start,
                found,
                merit,
                result.ending() == Ending.PROVED
                        ? merit
                        : Math.max(merit, result.tree().upperBound()),
                result.ending() == Ending.CUT_SHORT);
    }

    static Progress part(Progress whole, double from, double share) {
        return fraction -> whole.reached(from + share * fraction);
    }

    private static JudgedTree sturdier(JudgedTree tree, JudgedTree rival, double least) {
        return rival.merit() >= least && rival.sturdiness().beats(tree.sturdiness()) ? rival : tree;
    }

    private FoundTree findBest(TreeChoices among, SearchEffort effort, Progress progress) throws PlanningException {
        Double information = goal.information();
        try {
            return information == null
                    ? TreeFinder.mostInformation(among, effort, progress)
                    : TreeFinder.longestLife(among, uplinks.batteries(), information, effort, progress);
        } catch (NoPlanException e) {
            throw new PlanningException(e.getMessage());
        }
    }

    /** A tree lasts long enough if it carries the information on the budgets of that lifetime. */
    private int[] findSturdiest(int maxHops, int[] best, double leastMerit, SearchEffort effort, Progress progress)
            throws PlanningException {
        Double information = goal.information();
        TreeChoices among = information == null ? choices : choicesLasting(leastMerit);
        double least = information == null ? leastMerit : information - ROUNDING * Math.abs(information);
        try {
            return SturdyTreeFinder.from(among.withMaxHops(maxHops), best, least, effort, progress);
        } catch (NoPlanException e) {
            throw new PlanningException(e.getMessage());
        }
    }

    private TreeChoices choicesLasting(double years) {
        BigDecimal lifetime = BigDecimal.valueOf(Math.max(years, TreeSearch.SHORTEST_LIFE))
                .setScale(YEAR_DECIMALS, RoundingMode.CEILING);
        // The links are predicted already, and after a cancel the best tree so far is still wanted.
        return new UplinkChoices(start.network().with(Field.LIFETIME, lifetime), Progress.NONE).forSearch();
    }
}
