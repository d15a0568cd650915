package org.convergecast.exchange.measured;

import java.nio.charset.Charset;
import org.convergecast.model.value.Budget;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What measured files do not say. Each may be left out.
 *
 * @param energy the budget of every node, and of the sink unless it has its own
 */
public record ImportOptions(
        @Nullable String sink,
        @Nullable Budget energy,
        @Nullable Budget sinkEnergy,
        @Nullable LinkMeasure measure,
        @Nullable Charset encoding) {}
