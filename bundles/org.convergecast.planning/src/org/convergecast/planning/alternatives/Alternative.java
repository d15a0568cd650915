package org.convergecast.planning.alternatives;

import java.math.BigDecimal;
import java.util.List;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.planning.Outcome;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.Verdict;
import org.convergecast.planning.WorstFailure;
import org.convergecast.planning.handover.BillOfMaterials;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A design with its plan, among others.
 *
 * @param verdict has no checks if there is no plan
 * @param differences from the first design
 */
public record Alternative(
        Design design, Outcome outcome, Verdict verdict, BillOfMaterials bill, List<Difference> differences) {

    public String name() {
        return design.name();
    }

    public NetworkSnapshot network() {
        return design.network();
    }

    public @Nullable SolvedNetwork plan() {
        return outcome.plan();
    }

    /** Why it has no plan, or else empty. */
    public String fault() {
        return outcome.fault();
    }

    /** False too if there is nothing to judge it by. */
    public boolean meetsAll() {
        return !verdict.checks().isEmpty() && verdict.isMet();
    }

    /** Null unless every device has a price. */
    public @Nullable BigDecimal fullPrice() {
        return bill.unpriced() == 0 ? bill.total() : null;
    }

    /** Of a sensor or a relay: the one that the verdict rests on, if there is a verdict. */
    public @Nullable WorstFailure worstFailure() {
        Verdict.Survival survival = verdict.survival();
        SolvedNetwork plan = plan();
        if (survival != null) {
            return survival.worst();
        }
        return plan == null ? null : plan.failures().worstOfOthers();
    }

    /** Null unless it has several gateways. */
    public @Nullable WorstFailure gatewayFailure() {
        SolvedNetwork plan = plan();
        return plan == null ? null : plan.failures().worstOfSinks();
    }

    /** Why it cannot fairly be set beside the first design. */
    public List<Difference.Caveat> caveats() {
        return differences.stream()
                .flatMap(difference -> difference.caveat().stream())
                .distinct()
                .sorted()
                .toList();
    }
}
