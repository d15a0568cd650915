package org.convergecast.editor.document;

import java.util.HashMap;
import java.util.Map;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.NodePlan;
import org.convergecast.model.wsn.Plan;
import org.convergecast.planning.InputDigest;
import org.eclipse.jdt.annotation.Nullable;

/** The plan that a drawing shows, and whether it still matches the drawing. */
public final class Annotations {
    static final Annotations NONE = new Annotations(null, null);

    private final @Nullable Plan plan;
    private final boolean stale;
    private final Map<String, NodePlan> rows = new HashMap<>();

    Annotations(@Nullable Network network, @Nullable Plan plan) {
        this.plan = plan;
        stale = network != null && plan != null && !InputDigest.of(network).equals(plan.getSolvedFrom());
        if (plan != null) {
            plan.getNodes().forEach(row -> rows.put(row.getNodeKey(), row));
        }
    }

    public @Nullable Plan plan() {
        return plan;
    }

    public boolean isStale() {
        return stale;
    }

    /** Null for a node that the plan does not know. */
    public @Nullable NodePlan of(Node node) {
        return rows.get(node.getKey());
    }
}
