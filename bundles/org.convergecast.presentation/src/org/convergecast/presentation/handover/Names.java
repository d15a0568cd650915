package org.convergecast.presentation.handover;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.convergecast.model.Field;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.planning.handover.BillOfMaterials;
import org.convergecast.presentation.text.Figures;
import org.convergecast.presentation.text.NameOrder;
import org.convergecast.presentation.text.Terms;

/** Names and lists within a report's sentences. */
public final class Names {
    private static final int MOST_NAMED = 20;

    private Names() {}

    /** Empty if the network gives its site none. */
    public static Optional<String> ofSite(NetworkSnapshot network) {
        return network.settings().get(Field.SITE_NAME) instanceof String name && !name.isBlank()
                ? Optional.of(name.strip())
                : Optional.empty();
    }

    public static List<NodeSnapshot> inOrder(List<NodeSnapshot> nodes) {
        return nodes.stream()
                .sorted(Comparator.comparing(NodeSnapshot::name, NameOrder::compare))
                .toList();
    }

    /** The first few in the order of their names, and how many more there are. */
    public static String of(List<NodeSnapshot> nodes) {
        return listed(inOrder(nodes).stream().map(Names::of).toList());
    }

    /** A name such as "5" would pass for a figure, so it follows its kind. */
    public static String of(NodeSnapshot node) {
        return node.name().codePoints().anyMatch(Character::isLetter)
                ? unbroken(node.name())
                : Terms.of(BillOfMaterials.Item.of(node).role()) + "\u00a0" + node.name();
    }

    /** A name such as "S 15" keeps its number on its line. */
    static String unbroken(String name) {
        return name.replaceFirst(" (?=\\d+$)", "\u00a0");
    }

    /** As in "a, b and c", or "a, b and 7 more". */
    public static String listed(List<String> items) {
        int last = items.size() - 1;
        return last < 1 || items.size() > MOST_NAMED
                ? Figures.firstOf(items, MOST_NAMED)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    /** For our own words, and never for a user's. */
    public static String capitalised(String words) {
        return words.isEmpty() ? words : Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }
}
