package org.convergecast.editor.document;

import java.util.Map;

/**
 * A depth of colour from 0 to 1 for nodes, by their keys.
 *
 * @param digest of the network that it was worked out for; it is not shown on any other
 */
public record Shading(String digest, Map<String, Double> depths) {
    public static final Shading NONE = new Shading("", Map.of());
}
