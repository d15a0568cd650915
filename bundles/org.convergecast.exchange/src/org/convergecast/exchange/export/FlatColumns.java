package org.convergecast.exchange.export;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.convergecast.model.Field;
import org.convergecast.model.Readings;
import org.convergecast.model.ReliabilityKind;
import org.convergecast.model.Settings;
import org.convergecast.model.wsn.Link;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.WsnPackage;
import org.eclipse.jdt.annotation.Nullable;

/** A network as flat columns, for CSV and GraphML. They hold what it takes to come back to the same plan. */
final class FlatColumns {
    private FlatColumns() {}

    /** Profiles and events are worked into each node's own values. */
    static Map<String, Function<Node, @Nullable Object>> ofNodes(Network network) {
        Map<String, Function<Node, @Nullable Object>> columns = new LinkedHashMap<>();
        columns.put("role", Node::getRole);
        Settings.INHERITED.forEach(field -> columns.put(field.key(), node -> Settings.inForce(node, field)));
        Stream.of(Field.WEIGHT, Field.VARIANCE, Field.X, Field.Y)
                .forEach(field -> columns.put(field.key(), field::get));
        if (!network.getEvents().isEmpty()) {
            columns.put(Field.WEIGHT.key(), Readings.worth(network)::applyAsDouble);
            columns.put(Field.VARIANCE.key(), node -> null);
        }
        return columns;
    }

    static Map<String, Function<Link, @Nullable Object>> ofLinks() {
        Map<String, Function<Link, @Nullable Object>> columns = new LinkedHashMap<>();
        columns.put("kind", link -> ReliabilityKind.of(link.getReliability()));
        ReliabilityKind.allFields()
                .forEach(field -> columns.put(
                        field.key(),
                        link -> Field.of(link.getReliability().eClass()).contains(field)
                                ? field.get(link.getReliability())
                                : null));
        Field.of(WsnPackage.Literals.LINK)
                .forEach(field -> columns.put(field == Field.LINK_WEIGHT ? "linkWeight" : field.key(), field::get));
        return columns;
    }
}
