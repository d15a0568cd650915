package org.convergecast.exchange.export;

import org.convergecast.planning.SolvedNetwork;
import org.convergecast.solver.Progress;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What to export.
 *
 * @param file stands for the network in titles and messages
 * @param node for a format that configures firmware, the one node to write; null for all
 */
public record ExportRequest(
        String file, SolvedNetwork solved, @Nullable String node, Progress progress) {}
