package org.convergecast.planning.handover;

import java.util.List;
import org.convergecast.model.snapshot.NodeSnapshot;

/**
 * Something that may keep an installed network from doing what was asked.
 *
 * @param nodes those that it is about, the worst first where they differ; of a link, its sender
 * @param stake the share of all readings that it bears on, which orders risks of one level
 */
public record Risk(Kind kind, Level level, List<NodeSnapshot> nodes, double stake) {
    /** What may go wrong. */
    public enum Kind {
        UNATTACHED,
        UNHEARD,
        TOO_FEW_READINGS,
        TOO_SHORT_A_LIFE,
        INCOMPLETE_BATTERY_FIGURES,
        FULL_PACKETS,

        COSTLY_FAILURES,
        NO_SECOND_WAY,
        ONLY_GATEWAY,
        GATEWAY_FAILURE,
        WEAK_LINKS,
        UNMEASURED_LINKS,
        SPREAD
    }

    /** The weightiest first. */
    public enum Level {
        HIGH,
        MEDIUM,
        LOW
    }
}
