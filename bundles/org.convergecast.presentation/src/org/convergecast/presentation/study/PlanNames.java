package org.convergecast.presentation.study;

import org.convergecast.model.wsn.Algorithm;

/** What a planner calls the plans of the paper's algorithms. */
public final class PlanNames {
    /** What they are, and what the paper calls them. */
    static final String RULES_OF_THUMB = "With no retries (the paper's H1) a node tries only once. "
            + "With equal shares (H2) a parent splits its energy equally among its children.";

    public static final String EXPLAINED = "Two rules of thumb stand beside the best plan. " + RULES_OF_THUMB;

    private PlanNames() {}

    public static String of(Algorithm algorithm) {
        return switch (algorithm) {
            case OPTIMAL, MWIIS, DISTRIBUTED -> "Best plan";
            case H1 -> "No retries";
            case H2 -> "Equal shares";
        };
    }
}
