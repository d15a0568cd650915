package org.convergecast.model.validation;

import org.convergecast.model.wsn.Node;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Something that a planner should know about a network. An error keeps it from being solved; a warning does not.
 *
 * @param node where to look, or null if the finding is about no one node
 */
public record Finding(boolean isError, @Nullable Node node, String message) {
    public static Finding error(@Nullable Node node, String message) {
        return new Finding(true, node, message);
    }

    public static Finding warning(@Nullable Node node, String message) {
        return new Finding(false, node, message);
    }
}
