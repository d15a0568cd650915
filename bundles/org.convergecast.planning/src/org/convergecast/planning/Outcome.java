package org.convergecast.planning;

import java.util.List;
import org.convergecast.model.validation.Finding;
import org.convergecast.model.wsn.Plan;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What came of planning a network.
 *
 * @param plan null if and only if there is an error among the findings
 */
public record Outcome(@Nullable Plan plan, List<Finding> findings) {}
