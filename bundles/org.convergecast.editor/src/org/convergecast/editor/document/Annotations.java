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
    static final Annotations NONE = new Annotations(null, null, Shading.NONE);

    private final @Nullable Plan plan;
    private final boolean stale;
    private final Map<String, NodePlan> rows = new HashMap<>();

    private final Map<String, Double> depths;

    Annotations(@Nullable Network network, @Nullable Plan plan, Shading shading) {
        this.plan = plan;
        String digest = network == null ? "" : InputDigest.of(network);
        stale = network != null && plan != null && !digest.equals(plan.getSolvedFrom());
        depths = digest.equals(shading.digest()) ? shading.depths() : Map.of();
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

    /** From 0 to 1, or -1 for a node that is not shaded. */
    public double shade(Node node) {
        return depths.getOrDefault(node.getKey(), -1.0);
    }

    /** Null for a node that the plan does not know. */
    public @Nullable NodePlan of(Node node) {
        return rows.get(node.getKey());
    }
}
