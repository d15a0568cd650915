package org.convergecast.presentation.study;

import org.convergecast.model.wsn.Algorithm;

/** What a planner calls the plans of the paper's algorithms. */
public final class PlanNames {
    /** For a tooltip. */
    public static final String IN_THE_PAPER = "The paper calls no retries H1, and equal shares H2.";

    static final String RULES_OF_THUMB = "With no retries a node tries only once. "
            + "With equal shares a parent splits its energy equally among its children.";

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
