package org.convergecast.planning;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.convergecast.model.snapshot.LinkSnapshot;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.solver.backups.BackedPlan;

/**
 * Why the failure of a sensor or a relay is {@link FailureLosses#costly costly}.
 *
 * @param sender of the nodes that send to the failed one, that which loses most
 */
public record Frailty(WorstFailure failure, NodeSnapshot sender, Cause cause) {
    public enum Cause {
        /** It has no other receiver. */
        NO_BACKUP,
        /** More tries on its other link would save at least half of what it loses. */
        FEW_TRIES,
        /** Its other link, or the way on from there, loses readings. */
        WEAK_WAY
    }

    /** The dearest first. */
    public static List<Frailty> of(SolvedNetwork plan) {
        BackedPlan whole = SolverInput.backed(plan, plan.network());
        return plan.failures().costlyOfOthers().stream()
                .map(failure -> explain(plan, whole, failure))
                .toList();
    }

    /** What the costly failures lose in all, besides the nodes' own readings; 0 if the plan survives every one. */
    public static double excess(SolvedNetwork plan) {
        return plan.failures().costlyOfOthers().stream()
                .mapToDouble(failure -> failure.loss() - failure.own())
                .sum();
    }

    private static Frailty explain(SolvedNetwork plan, BackedPlan whole, WorstFailure failure) {
        NetworkSnapshot network = plan.network();
        NodeSnapshot failed = failure.node();
        BackedPlan after = whole.without(network.tree().number(failed));
        double[] carried = after.carried();
        ToDoubleFunction<NodeSnapshot> lost = node -> {
            int number = network.tree().number(node);
            return carried[number] * (whole.delivery(number) - after.delivery(number));
        };
        NodeSnapshot sender = network.tree().senders().stream()
                .filter(node -> network.backups().receivers(node).contains(failed))
                .max(Comparator.comparingDouble(lost))
                .orElseThrow();
        NodeResult row = plan.of(sender);
        boolean lostItsParent = failed.equals(sender.requireUplink().to());
        LinkSnapshot other = lostItsParent ? network.backups().inUse(sender) : sender.uplink();
        if (other == null) {
            return new Frailty(failure, sender, Cause.NO_BACKUP);
        }
        double now = other.asUplink().reliability().at(lostItsParent ? row.backupTransmissions() : row.transmissions());
        double saved = carried[network.tree().number(sender)]
                * (other.usualDelivery() - now)
                * after.delivery(network.tree().number(other.to()));
        return new Frailty(failure, sender, saved >= lost.applyAsDouble(sender) / 2 ? Cause.FEW_TRIES : Cause.WEAK_WAY);
    }
}
