package org.convergecast.planning.alternatives;

import java.util.Optional;
import java.util.stream.Stream;
import org.convergecast.model.Field;
import org.convergecast.model.Readings;
import org.convergecast.model.wsn.Role;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One thing in which a design differs from another.
 *
 * @param subject the name of a node, a product or a material; empty for the network itself
 * @param field null unless it is one figure that differs
 */
public record Difference(
        Kind kind,
        String subject,
        @Nullable Field field,
        @Nullable Object before,
        @Nullable Object after) {

    /** What differs, which decides what stands before and after. */
    public enum Kind {
        /** A figure of the network itself, such as its period. */
        SETTING,
        OBJECTIVE,
        /** The events, or what tells of them, with how many each design has. */
        EVENTS,
        /** A node, with its role after. */
        ADDED,
        /** A node, with its role before. */
        REMOVED,
        /** A node of the same role in the same place, with its two names. */
        RENAMED,
        ROLE,
        /** A node, with the metres between its two places after. */
        MOVED,
        /** The name of a node's product, if it has one. */
        PRODUCT,
        /** The board of a product, beside that of the product which its nodes were before. */
        BOARD,
        /** Likewise its kind of battery. */
        BATTERY,
        /** Likewise any figure that those two do not account for. */
        PRODUCT_FIGURE,
        /** A figure that a node has for itself. */
        NODE_FIGURE,
        PARENT,
        BACKUP,
        /** The walls of a material, with how many of them only the one design has, and only the other. */
        WALLS,
        /** As for the walls. */
        AREAS,
        /** A figure of a material, or with no subject of the site. */
        SITE_FIGURE,
        /** The links that are not predicted, with how many of them differ after. */
        LINKS
    }

    /** Why the figures of two designs do not answer the same question. */
    public enum Caveat {
        SENSORS,
        ASKED,
        COUNTING,
        SITE,
        CURRENCY
    }

    Difference(Kind kind, String subject, @Nullable Object before, @Nullable Object after) {
        this(kind, subject, null, before, after);
    }

    /** Empty for what a planner is free to choose. */
    public Optional<Caveat> caveat() {
        return Optional.ofNullable(
                switch (kind) {
                    case SETTING ->
                        field == Field.CURRENCY && before != null && after != null
                                ? Caveat.CURRENCY
                                : Differences.ASKED.stream().anyMatch(asked -> asked == field) ? Caveat.ASKED : null;
                    case OBJECTIVE, EVENTS -> Caveat.COUNTING;
                    case NODE_FIGURE -> field == Field.WEIGHT || field == Field.VARIANCE ? Caveat.COUNTING : null;
                    case ADDED, REMOVED, ROLE -> changesSensors() ? Caveat.SENSORS : null;
                    case WALLS, AREAS, SITE_FIGURE, LINKS -> Caveat.SITE;
                    default -> null;
                });
    }

    private boolean changesSensors() {
        return Stream.of(before, after)
                        .filter(each -> each instanceof Role role && Readings.canSense(role))
                        .count()
                == 1;
    }
}
