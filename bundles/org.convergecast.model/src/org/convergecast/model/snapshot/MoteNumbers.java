package org.convergecast.model.snapshot;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.convergecast.model.Field;
import org.convergecast.model.value.MoteAddress;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.WsnPackage.Literals;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The number by which firmware knows each node. One that has none of its own gets its name, if all the names are whole
 * numbers, and otherwise its place in the network. Where that is taken or is 0, the broadcast address, it gets the
 * first number that is free.
 */
public final class MoteNumbers {
    /** For an optional node, which is no mote. */
    private static final int NONE = -1;

    private static final Pattern WHOLE = Pattern.compile("0|[1-9]\\d{0,8}");

    private static final Set<EStructuralFeature> INPUTS =
            Set.of(Literals.NETWORK__NODES, Literals.NODE__NAME, Literals.NODE__MOTE_NUMBER, Literals.NODE__OPTIONAL);

    /** The network as it was before an edit. */
    @FunctionalInterface
    public interface Earlier {
        @Nullable
        Object value(EObject part, EStructuralFeature feature);
    }

    private record Entry(@Nullable String name, @Nullable Integer own, boolean isOptional) {
        static Entry of(Node node) {
            return new Entry(node.getName(), node.getMoteNumber(), node.isOptional());
        }

        static Entry of(Node node, Earlier before) {
            return new Entry(
                    (String) before.value(node, Literals.NODE__NAME),
                    (Integer) before.value(node, Literals.NODE__MOTE_NUMBER),
                    Boolean.TRUE.equals(before.value(node, Literals.NODE__OPTIONAL)));
        }

        /** -1 if it is no whole number. */
        int nameAsNumber() {
            String text = name;
            return text != null && WHOLE.matcher(text).matches() ? Integer.parseInt(text) : -1;
        }
    }

    private final int[] numbers;
    private final boolean fromNames;

    /** For stacks that have no short addresses, where any whole name will do. */
    public MoteNumbers(NetworkSnapshot network) {
        this(network, Integer.MAX_VALUE);
    }

    /** @param highest a name above it does not count as a number */
    public MoteNumbers(NetworkSnapshot network, int highest) {
        this(
                network.nodes().stream()
                        .map(node -> new Entry(node.name(), (Integer) node.get(Field.MOTE_NUMBER), node.isOptional()))
                        .toList(),
                highest);
    }

    private MoteNumbers(List<Entry> nodes, int highest) {
        fromNames = nodes.stream()
                .filter(node -> !node.isOptional())
                .mapToInt(Entry::nameAsNumber)
                .allMatch(name -> name >= 0 && name <= highest);
        numbers = new int[nodes.size()];
        Set<Integer> taken = new HashSet<>(Set.of(0));
        nodes.stream().map(Entry::own).filter(own -> own != null).forEach(taken::add);
        for (int i = 0; i < numbers.length; i++) {
            Entry node = nodes.get(i);
            Integer own = node.own();
            int usual = fromNames ? node.nameAsNumber() : i + 1;
            numbers[i] = node.isOptional() ? NONE : own != null ? own.intValue() : taken.add(usual) ? usual : 0;
        }
        int free = 1;
        for (int i = 0; i < numbers.length; i++) {
            while (numbers[i] == 0) {
                numbers[i] = taken.add(free) ? free : 0;
                free++;
            }
        }
    }

    public int of(NodeSnapshot node) {
        return numbers[node.index()];
    }

    /** Whether this is the node that would have been mote 0. */
    public boolean standsForZero(NodeSnapshot node) {
        return fromNames && !node.isOptional() && node.name().equals("0");
    }

    /** Whether a change to a feature can renumber a mote. */
    public static boolean dependOn(EStructuralFeature feature) {
        return INPUTS.contains(feature);
    }

    /**
     * If an edit has renumbered a mote, other than by giving it a number or a name that is one, the motes get their
     * earlier numbers as their own. A new node loses a number or an address that another has, as a copy does.
     */
    public static void keepAfterEdit(Network network, Earlier before) {
        List<Node> earlierNodes = ((List<?>) Objects.requireNonNull(before.value(network, Literals.NETWORK__NODES)))
                .stream().map(Node.class::cast).toList();
        List<Entry> earlier =
                earlierNodes.stream().map(node -> Entry.of(node, before)).toList();
        if (earlierNodes.equals(network.getNodes()) && earlier.equals(entries(network))) {
            return;
        }
        int[] were = new MoteNumbers(earlier, MoteAddress.HIGHEST_NUMBER).numbers;
        Map<Node, Integer> unstored = new HashMap<>();
        for (int i = 0; i < were.length; i++) {
            Node node = earlierNodes.get(i);
            if (earlier.get(i).own() == null && node.getMoteNumber() == null && were[i] != NONE) {
                unstored.put(node, were[i]);
            }
        }
        clearCopies(network, new HashSet<>(earlierNodes));
        if (renumbers(network, unstored)) {
            network.getNodes().stream()
                    .filter(unstored::containsKey)
                    .forEach(node -> node.setMoteNumber(unstored.get(node)));
        }
    }

    private static List<Entry> entries(Network network) {
        return network.getNodes().stream().map(Entry::of).toList();
    }

    private static void clearCopies(Network network, Set<Node> earlier) {
        for (Field field : List.of(Field.MOTE_NUMBER, Field.ADDRESS)) {
            Set<@Nullable Object> taken = new HashSet<>();
            network.getNodes().stream().filter(earlier::contains).forEach(node -> taken.add(field.get(node)));
            network.getNodes().stream()
                    .filter(node -> !earlier.contains(node) && field.get(node) != null && !taken.add(field.get(node)))
                    .forEach(node -> field.set(node, null));
        }
    }

    private static boolean renumbers(Network network, Map<Node, Integer> were) {
        List<Entry> nodes = entries(network);
        int[] are = new MoteNumbers(nodes, MoteAddress.HIGHEST_NUMBER).numbers;
        for (int i = 0; i < are.length; i++) {
            int was = were.getOrDefault(network.getNodes().get(i), are[i]);
            if (was != are[i] && are[i] != NONE && are[i] != nodes.get(i).nameAsNumber()) {
                return true;
            }
        }
        return false;
    }
}
