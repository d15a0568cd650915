package org.convergecast.planning.routing;

import java.math.BigDecimal;
import org.convergecast.model.Field;
import org.convergecast.model.snapshot.CarriedLoads;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.planning.NodeResult;
import org.convergecast.planning.Planner;
import org.convergecast.planning.PlanningException;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.SolverInput;
import org.convergecast.planning.WorstFailure;
import org.convergecast.planning.study.Sizing;
import org.convergecast.planning.study.StudyVariable;
import org.convergecast.solver.Progress;
import org.convergecast.solver.search.Sturdiness;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A network on one of its trees, as a goal sees it.
 *
 * @param network for the longest life, with the lifetime that this tree reaches
 * @param plan null if the tree has none
 * @param merit the information or the years; minus infinity if the tree cannot meet the goal
 */
public record JudgedTree(NetworkSnapshot network, @Nullable SolvedNetwork plan, double merit) {
    static JudgedTree of(NetworkSnapshot network, TreeGoal goal, Progress progress) {
        Double target = goal.information();
        BigDecimal years = target == null ? null : longestLifetime(network, target, progress);
        NetworkSnapshot judged = years == null ? network : network.with(Field.LIFETIME, years);
        SolvedNetwork plan = Planner.plan(judged, progress).plan();
        if (plan == null || target != null && years == null) {
            return new JudgedTree(judged, plan, Double.NEGATIVE_INFINITY);
        }
        return new JudgedTree(judged, plan, years == null ? plan.information() : years.doubleValue());
    }

    private static @Nullable BigDecimal longestLifetime(NetworkSnapshot network, double target, Progress progress) {
        try {
            return Sizing.find(network, StudyVariable.LIFETIME, target, null, progress)
                    .value();
        } catch (PlanningException outOfReach) {
            return null;
        }
    }

    public boolean meetsGoal() {
        return merit > Double.NEGATIVE_INFINITY;
    }

    public int hops() {
        return network.tree().hops();
    }

    public int largestBranch() {
        return network.tree().largestBranch();
    }

    public boolean keepsToLimits() {
        return hops() <= UplinkChoices.limit(network, Field.MAX_HOPS)
                && largestBranch() <= UplinkChoices.limit(network, Field.MAX_BRANCH)
                && network.tree().overfull().isEmpty()
                && CarriedLoads.beyondTheBranchLimit(network).isEmpty();
    }

    /** Null without a plan, or if the sink has no child. */
    public @Nullable WorstFailure worstFailure() {
        SolvedNetwork solved = plan;
        return solved == null ? null : solved.worstFailure();
    }

    /** The part of all that arrives which the worst failure would cost; 0 if nothing arrives. */
    public double worstFailureShare() {
        WorstFailure worst = worstFailure();
        return worst == null || worst.loss() == 0 ? 0 : worst.loss() / arriving();
    }

    Sturdiness sturdiness() {
        SolvedNetwork solved = plan;
        return new Sturdiness(
                solved == null ? 0 : Sturdiness.leftAfterWorstFailure(SolverInput.allocation(solved)), merit);
    }

    private double arriving() {
        SolvedNetwork solved = plan;
        return solved == null
                ? 0
                : solved.nodes().stream()
                        .filter(NodeResult::selected)
                        .mapToDouble(row -> row.node().worth() * row.delivery())
                        .sum();
    }
}
