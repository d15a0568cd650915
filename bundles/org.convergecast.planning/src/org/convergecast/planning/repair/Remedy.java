package org.convergecast.planning.repair;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.validation.Finding;
import org.convergecast.model.wsn.Network;
import org.convergecast.planning.PlanningException;
import org.convergecast.solver.Progress;

/** A way to mend a finding about a node. It is worked out on a snapshot, and can then be applied to the model. */
public enum Remedy {
    ATTACH(Finding.Cause.UNATTACHED, "Attach to the best neighbour"),
    TAKE_BETTER_UPLINK(Finding.Cause.POOR_UPLINK, "Take the better parent"),
    RAISE_BUDGET(Finding.Cause.ENERGY, "Raise budgets to the least that will do");

    private final Finding.Cause cause;
    private final String label;

    Remedy(Finding.Cause cause, String label) {
        this.cause = cause;
        this.label = label;
    }

    public static List<Remedy> of(Finding.Cause cause) {
        return Stream.of(values()).filter(remedy -> remedy.cause == cause).toList();
    }

    public String label() {
        return label;
    }

    /**
     *  The result changes any network with the same keys.
     *
     * @throws PlanningException with the reason if nothing would help
     */
    public Consumer<Network> prepare(NodeSnapshot node, Progress progress) throws PlanningException {

        return switch (this) {
            case ATTACH -> Attachment.prepare(node);
            case TAKE_BETTER_UPLINK -> Attachment.prepareBetter(node);
            case RAISE_BUDGET -> new LeastBudgets(node, progress).prepare();
        };
    }
}
