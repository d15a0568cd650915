package org.convergecast.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.convergecast.model.Readings;
import org.convergecast.model.validation.Finding;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.Plan;
import org.convergecast.model.wsn.Status;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What came of planning a network.
 *
 * @param plan null if and only if there is an error among the findings
 */
public record Outcome(@Nullable Plan plan, List<Finding> findings) {
    private static final int MOST_UNHEARD = 100;

    /** With warnings for the first sources that the plan does not hear, for where no status stands beside them. */
    public List<Finding> findingsWithUnheard(Network network) {
        List<Finding> all = new ArrayList<>(findings);
        Plan found = plan;
        if (found != null) {
            ToDoubleFunction<Node> worth = Readings.worth(network);
            new SolvedNetwork(network, found).forEachNode((node, row) -> {
                if (row.getStatus() == Status.UNHEARD
                        && worth.applyAsDouble(node) > 0
                        && all.size() < findings.size() + MOST_UNHEARD) {
                    all.add(Finding.warning(
                                    node,
                                    "Source \"" + node.getName() + "\" is unheard: its reading cannot reach the sink.")
                            .because(Finding.Cause.ENERGY));
                }
            });
        }
        return all;
    }
}
