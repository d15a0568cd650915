package org.convergecast.presentation.layout;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.convergecast.model.Field;
import org.convergecast.model.snapshot.LinkSnapshot;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Where nodes are drawn at a zoom, and in what detail. Where cards would be too small to read they give way to marks,
 * which step aside so as not to cover one another, and which say less if there is no room or they would hide links.
 */
public final class ZoomedLayout {
    public static final double LEAST_CARD_ZOOM = 0.8;
    public static final int COUNTS_HEIGHT = 26;

    /** Up to this many nodes, room is searched for and links get labels. More must be quick to lay out. */
    public static final int FEW_NODES = 300;

    private static final int NAME_HEIGHT = 15;
    private static final int COUNTS_WIDTH = 40;
    private static final int MEAN_COUNTS_WIDTH = 46;
    private static final int LONGEST_NAME = 9;
    private static final int SHORT_NAME = 5;
    private static final Pattern ENDING_NUMBER = Pattern.compile("\\d{1,4}$");
    private static final double LETTER_WIDTH = 7.2;
    /** For the status's symbol before the name, and the padding. */
    private static final int BESIDE_NAME = 16;

    private static final int BOLT_WIDTH = 7;
    private static final double GAP = 1.5;
    /** So many nodes keep their counts even if they must step far aside, as the leaves of a wide tree must. */
    private static final int ALWAYS_IN_FULL = 64;

    /** Marks that cover more of a site than this leave too little of its links in sight. */
    private static final double MOST_COVERED = 1.0 / 3;

    private static final double MOST_COVERED_BY_NAMES = 0.45;
    /** A site that is narrower on the screen still has this much room to spread into. */
    private static final int LEAST_ROOM = 240;

    private static final double SHARE_LEFT_AS_DOTS = 0.1;
    private static final int PUSHING_ROUNDS = 12;
    private static final int MOST_PUSH = 8;
    private static final int LEAST_DOT = 4;
    private static final int LARGEST_DOT = 10;
    private static final double FITTING_STEP = 0.98;
    private static final int MOST_FITTING_STEPS = 8;
    /** Marks that still overflow a frame at this share of the nodes' own zoom are a heap, which no zoom shrinks. */
    private static final double LEAST_FITTING_SHARE = 0.7;

    /** The moves that a mark may make, shortest first. */
    private static final List<Box> STEPS = IntStream.rangeClosed(-40, 40)
            .boxed()
            .flatMap(x -> IntStream.rangeClosed(-40, 40).mapToObj(y -> new Box(3 * x, 3 * y, 0, 0)))
            .sorted(Comparator.comparingDouble(step -> Math.hypot(step.x(), step.y())))
            .toList();

    private final NetworkSnapshot network;
    private final Function<NodeSnapshot, Box> cards;
    private final double zoom;
    private final Detail limit;
    private final Map<NodeSnapshot, Box> marks = new HashMap<>();
    private final List<Leader> leaders;
    private Detail detail = Detail.CARD;
    private boolean shortensNames;

    /**
     * @param cards where each node's card lies
     * @param limit the most that a mark may say
     */
    public ZoomedLayout(NetworkSnapshot network, Function<NodeSnapshot, Box> cards, double zoom, Detail limit) {
        this.network = network;
        this.cards = cards;
        this.zoom = zoom;
        this.limit = limit;
        if (zoom < LEAST_CARD_ZOOM) {
            detail = limit == Detail.COUNTS && place(Detail.COUNTS)
                    ? Detail.COUNTS
                    : limit != Detail.DOT && place(Detail.NAME) ? Detail.NAME : Detail.DOT;
        }
        leaders = findLeaders();
    }

    /**
     * At the largest zoom, up to 1, at which all the nodes fit in a frame. Marks say less if they must.
     *
     * @param also what else must fit, such as a floor plan
     */
    public static ZoomedLayout fitting(
            NetworkSnapshot network, Function<NodeSnapshot, Box> cards, List<Box> also, Box frame) {
        Box whole = also.stream()
                .reduce(Box.around(network.nodes().stream().map(cards).toList()), Box::union);
        double first = Math.min(1, Math.min(frame.width() / whole.width(), frame.height() / whole.height()));
        for (Detail limit : List.of(Detail.COUNTS, Detail.NAME, Detail.DOT)) {
            double zoom = first;
            for (int step = 0; step <= MOST_FITTING_STEPS && zoom >= LEAST_FITTING_SHARE * first; step++) {
                ZoomedLayout layout = new ZoomedLayout(network, cards, zoom, limit);
                Box covered = also.stream().reduce(layout.extent(), Box::union).scaled(zoom);
                if (covered.width() <= frame.width() + 1 && covered.height() <= frame.height() + 1) {
                    return layout;
                }
                double excess = Math.min(frame.width() / covered.width(), frame.height() / covered.height());
                zoom *= Math.min(FITTING_STEP, excess);
            }
        }
        return new ZoomedLayout(network, cards, first, Detail.DOT);
    }

    private boolean place(Detail wanted) {
        int count = network.nodes().size();
        double reach = count > FEW_NODES ? 0 : count > ALWAYS_IN_FULL ? COUNTS_WIDTH : Double.MAX_VALUE;
        Occupancy taken = new Occupancy();
        int failures = 0;
        List<NodeSnapshot> marked = network.nodes();
        List<Box> boxes = wantedBoxes(marked, wanted);
        boolean isToScale = Arrangement.isToScale(network);
        if (isToScale && shareCovered(boxes, LEAST_ROOM) > MOST_COVERED) {
            if (wanted == Detail.COUNTS) {
                return false;
            }
            shortensNames = true;
            boxes = wantedBoxes(marked, wanted);
        }
        if (isToScale
                && wanted == Detail.NAME
                && count <= ALWAYS_IN_FULL
                && shareCovered(boxes, LEAST_ROOM / 2) > MOST_COVERED_BY_NAMES) {
            // The sensors are left as dots. Relays and gateways are what tells one design from another.
            marked = marked.stream().filter(node -> !node.canSense()).toList();
            boxes = wantedBoxes(marked, wanted);
        }
        if (count <= ALWAYS_IN_FULL) {
            pushApart(boxes);
        }
        for (int i = 0; i < marked.size(); i++) {
            Box free = freePlace(boxes.get(i), reach, taken);
            if (free != null) {
                taken.add(free.grown(GAP));
                marks.put(marked.get(i), free);
            } else if (++failures > SHARE_LEFT_AS_DOTS * count) {
                marks.clear();
                return false;
            }
        }
        return true;
    }

    private List<Box> wantedBoxes(List<NodeSnapshot> nodes, Detail wanted) {
        List<Box> boxes = new ArrayList<>();
        nodes.forEach(node -> boxes.add(mark(node, cards.apply(node), wanted)));
        return boxes;
    }

    /** A name that is shortened keeps its initial and its number, or else its start. */
    private int letters(String name) {
        if (!shortensNames) {
            return Math.min(LONGEST_NAME, name.length());
        }
        Matcher number = ENDING_NUMBER.matcher(name);
        return Math.min(number.find() ? 1 + number.group().length() : SHORT_NAME, name.length());
    }

    private static double shareCovered(List<Box> boxes, int leastRoom) {
        Box site = boxes.stream().reduce(Box::union).orElseThrow();
        double covered =
                boxes.stream().mapToDouble(box -> box.width() * box.height()).sum();
        return covered / Math.max(leastRoom, site.width()) / Math.max(leastRoom, site.height());
    }

    private Box mark(NodeSnapshot node, Box place, Detail wanted) {
        String name = Objects.toString(node.get(Field.NAME), "");
        double width = BESIDE_NAME + Math.ceil(LETTER_WIDTH * letters(name));
        int least = network.hasAverageBudgets() ? MEAN_COUNTS_WIDTH : COUNTS_WIDTH;
        Box card = place.scaled(zoom);
        return wanted == Detail.COUNTS
                ? new Box(card.x(), card.y(), Math.max(least, width), COUNTS_HEIGHT)
                : new Box(card.x(), card.y(), width + (node.budget() == null ? BOLT_WIDTH : 0), NAME_HEIGHT);
    }

    /** Moves both of two marks that overlap, so that neighbours share the move and keep their order. */
    private static void pushApart(List<Box> boxes) {
        boolean moved = true;
        for (int round = 0; round < PUSHING_ROUNDS && moved; round++) {
            moved = false;
            for (int i = 0; i < boxes.size(); i++) {
                for (int j = 0; j < i; j++) {
                    moved |= pushApart(boxes, i, j);
                }
            }
        }
    }

    private static boolean pushApart(List<Box> boxes, int first, int second) {
        Box one = boxes.get(first);
        Box other = boxes.get(second);
        double across = (one.width() + other.width()) / 2 + 2 * GAP - Math.abs(one.x() - other.x());
        double down = (one.height() + other.height()) / 2 + 2 * GAP - Math.abs(one.y() - other.y());
        // Marks in one row are staggered later, since pushing them along it would only lengthen the row.
        if (across < GAP / 2 || down < GAP / 2 || one.y() == other.y() && across > MOST_PUSH) {
            return false;
        }
        double right = across < down ? Math.copySign(across / 2, one.x() - other.x()) : 0;
        double lower = across < down ? 0 : Math.copySign(down / 2, one.y() - other.y());
        boxes.set(first, one.moved(right, lower));
        boxes.set(second, other.moved(-right, -lower));
        return true;
    }

    private static @Nullable Box freePlace(Box wanted, double reach, Occupancy taken) {
        for (Box step : STEPS) {
            if (Math.hypot(step.x(), step.y()) > reach) {
                break;
            }
            Box place = wanted.moved(step.x(), step.y());
            if (taken.isFree(place)) {
                return place;
            }
        }
        return null;
    }

    public double zoom() {
        return zoom;
    }

    public Detail limit() {
        return limit;
    }

    /** Of all nodes but the few that found no room. */
    public Detail detail() {
        return detail;
    }

    public Detail detail(NodeSnapshot node) {
        return detail == Detail.CARD || marks.containsKey(node) ? detail : Detail.DOT;
    }

    /** What a node covers, in the pixels of the drawing. */
    public Box box(NodeSnapshot node) {
        if (detail == Detail.CARD) {
            return cards.apply(node);
        }
        Box mark = marks.get(node);
        if (mark != null) {
            return mark.scaled(1 / zoom);
        }
        return dot(cards.apply(node));
    }

    /** For nodes that are only proposed. Their marks step aside for one another, and no other does for them. */
    public Map<NodeSnapshot, Box> boxesOfNewcomers(List<NodeSnapshot> nodes, Function<NodeSnapshot, Box> places) {
        Map<NodeSnapshot, Box> boxes = new HashMap<>();
        Occupancy taken = new Occupancy();
        for (NodeSnapshot node : nodes) {
            Box card = places.apply(node);
            if (detail == Detail.CARD || detail == Detail.DOT) {
                boxes.put(node, detail == Detail.CARD ? card : dot(card));
            } else {
                Box wanted = mark(node, card, detail);
                Box free = freePlace(wanted, COUNTS_WIDTH, taken);
                Box place = free == null ? wanted : free;
                taken.add(place.grown(GAP));
                boxes.put(node, place.scaled(1 / zoom));
            }
        }
        return boxes;
    }

    private Box dot(Box card) {
        double side = Math.max(LEAST_DOT, Math.min(LARGEST_DOT, Box.NODE_WIDTH * zoom)) / zoom;
        return new Box(card.x(), card.y(), side, side);
    }

    /** For each mark that has stepped off its node's real place. */
    public List<Leader> leaders() {
        return leaders;
    }

    private List<Leader> findLeaders() {
        return marks.isEmpty() || !Arrangement.isToScale(network)
                ? List.of()
                : network.nodes().stream()
                        .filter(node -> node.hasRealPosition() && marks.containsKey(node))
                        .flatMap(node ->
                                Leader.from(marks.get(node), cards.apply(node).scaled(zoom)).stream())
                        .toList();
    }

    /** What all the nodes cover, with their real places. */
    public Box extent() {
        return Stream.concat(
                        network.nodes().stream().map(this::box),
                        leaders.stream().map(leader -> leader.extent().scaled(1 / zoom)))
                .reduce(Box::union)
                .orElse(Box.around(List.of()));
    }

    /** Places for the labels of uplinks: of all beside cards, and otherwise of the poor ones that there is room for. */
    public Map<LinkSnapshot, Box> labels(Predicate<LinkSnapshot> isPoor) {
        if (detail == Detail.CARD) {
            return LinkLabels.place(network, cards);
        }
        if (detail == Detail.DOT || network.nodes().size() > FEW_NODES) {
            return Map.of();
        }
        Map<LinkSnapshot, Box> labels =
                LinkLabels.placeBetweenMarks(network, node -> box(node).scaled(zoom), isPoor);
        labels.replaceAll((link, box) -> box.scaled(1 / zoom));
        return labels;
    }

    /**
     * Places for the labels of those spare links that have room on their lines, clear of the nodes and of others. The
     * links may be of any snapshot with the same nodes.
     */
    public Map<LinkSnapshot, Box> spareLabels(List<LinkSnapshot> spares, Collection<Box> others) {
        double scale = detail == Detail.CARD ? 1 : zoom;
        Map<LinkSnapshot, Box> labels = LinkLabels.placeSpare(
                spares,
                node -> box(network.node(node.index())).scaled(scale),
                Stream.concat(network.nodes().stream().map(this::box), others.stream())
                        .map(box -> box.scaled(scale)));
        labels.replaceAll((link, box) -> box.scaled(1 / scale));
        return labels;
    }
}
