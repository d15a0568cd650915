package org.convergecast.presentation.study;

import org.convergecast.model.wsn.Algorithm;

/** What a planner calls the plans of the paper's algorithms. */
public final class PlanNames {
    /** Says what the rules of thumb are, and what the paper calls them. */
    public static final String EXPLAINED = "Two rules of thumb stand beside the best plan. With no retries (the "
            + "paper's H1) a node tries only once. With equal shares (H2) a parent splits its energy equally among "
            + "its children.";

    private PlanNames() {}

    public static String of(Algorithm algorithm) {
        return switch (algorithm) {
            case OPTIMAL, MWIIS, DISTRIBUTED -> "Best plan";
            case H1 -> "No retries";
            case H2 -> "Equal shares";
        };
    }
}
