package org.convergecast.planning.study;

import java.util.List;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.wsn.Algorithm;
import org.convergecast.planning.EtxTree;
import org.convergecast.planning.Outcome;
import org.convergecast.planning.Planner;
import org.convergecast.planning.PlanningException;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.SolverInput;
import org.convergecast.solver.Progress;
import org.eclipse.jdt.annotation.Nullable;

/** What a plan gains: beside what a stack does by default, and beside the paper's two rules of thumb. */
public record Comparison(SolvedNetwork stackDefault, SolvedNetwork plan, List<Entry> entries) {
    /** The tries of Contiki-NG's CSMA and TSCH, and the most that IEEE 802.15.4 allows. */
    public static final int DEFAULT_TRIES = 8;

    /**
     * @param plan null if that way has none
     * @param fault why it has none, or else empty
     */
    public record Entry(String name, @Nullable SolvedNetwork plan, String fault) {}

    public static Comparison of(NetworkSnapshot network, Progress progress) throws PlanningException {
        SolvedNetwork optimal = Planner.solve(network, Algorithm.OPTIMAL, fraction -> progress.reached(fraction / 2));
        return of(optimal, fraction -> progress.reached(0.5 + fraction / 2));
    }

    public static Comparison of(SolvedNetwork plan, Progress progress) {
        SolvedNetwork usual = stackDefault(plan.network(), progress);
        return new Comparison(
                usual,
                plan,
                List.of(
                        new Entry("stack default", usual, ""),
                        new Entry("this plan", plan, ""),
                        ruleOfThumb("H1", Algorithm.H1, plan.network(), fraction -> progress.reached(fraction / 2)),
                        ruleOfThumb(
                                "H2", Algorithm.H2, plan.network(), fraction -> progress.reached(0.5 + fraction / 2))));
    }

    /** The ETX tree, on which every sensor senses and every link has its tries, whatever the budgets and the caps. */
    public static SolvedNetwork stackDefault(NetworkSnapshot network, Progress progress) {
        NetworkSnapshot routed = EtxTree.rerouted(network, progress);
        return SolvedNetwork.of(
                routed,
                Algorithm.OPTIMAL,
                SolverInput.allocation(routed, node -> DEFAULT_TRIES, NodeSnapshot::canSense));
    }

    private static Entry ruleOfThumb(String name, Algorithm algorithm, NetworkSnapshot network, Progress progress) {
        Outcome outcome = Planner.plan(network, algorithm, progress);
        return new Entry(name, outcome.plan(), outcome.fault());
    }
}
