package org.convergecast.presentation.picture;

import java.nio.file.Path;
import java.util.Set;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.solver.Progress;
import org.eclipse.jdt.annotation.Nullable;

/**
 * How a network is pictured.
 *
 * @param colourBy null for the choice that suits the format
 * @param networkFile beside which its floor plan lies; null leaves the floor plan out
 * @param coverage what the map under a site shows, or null likewise. A margin is that from the sinks
 */
public record PictureOptions(
        @Nullable ColourBy colourBy,
        @Nullable Path networkFile,
        @Nullable CoverageBy coverage) {
    public static final PictureOptions PLAIN = new PictureOptions(null, null, null);

    /** With another choice where none was made. */
    public CoverageMap.Choice map(CoverageBy otherwise) {
        CoverageBy chosen = coverage;
        return new CoverageMap.Choice(chosen == null ? otherwise : chosen, Set.of());
    }

    /** By another choice where none was made. */
    public Colouring colouring(SolvedNetwork plan, ColourBy otherwise, Progress progress) {
        ColourBy chosen = colourBy;
        return Colouring.of(chosen == null ? otherwise : chosen, plan, progress);
    }
}
