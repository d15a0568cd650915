package org.convergecast.exchange.measured;

import java.nio.charset.Charset;
import org.convergecast.model.value.Budget;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What measured files do not say. Each may be left out.
 *
 * @param energy the budget of every node, and of the sink unless it has its own
 * @param radio for files that give places or distances instead of links
 * @param noiseFloor in dBm, for files that give gains
 */
public record ImportOptions(
        @Nullable String sink,
        @Nullable Budget energy,
        @Nullable Budget sinkEnergy,
        @Nullable LinkMeasure measure,
        @Nullable Charset encoding,
        @Nullable UnitDisk radio,
        @Nullable Double noiseFloor) {}
