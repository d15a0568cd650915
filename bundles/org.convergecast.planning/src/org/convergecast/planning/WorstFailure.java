package org.convergecast.planning;

import org.convergecast.model.snapshot.NodeSnapshot;

/**
 * One of a plan's {@link FailureLosses}.
 *
 * @param loss the information that no longer arrives, while the other nodes keep to the plan
 * @param own the part of that which is the node's own reading
 */
public record WorstFailure(NodeSnapshot node, double loss, double own) {}
