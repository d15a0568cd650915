package org.convergecast.importing.survey;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.convergecast.exchange.GeoOrigin;
import org.convergecast.importing.table.Notes;
import org.convergecast.importing.table.Place;
import org.convergecast.model.ReliabilityKind;
import org.convergecast.model.io.FileException;
import org.convergecast.model.io.Limits;
import org.convergecast.model.value.Numbers;
import org.convergecast.model.value.ValueKind;
import org.convergecast.model.wsn.Basis;
import org.convergecast.model.wsn.Link;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.Reliability;
import org.convergecast.model.wsn.WsnFactory;
import org.convergecast.planning.replay.LinkEnds;
import org.convergecast.presentation.text.NameOrder;
import org.convergecast.solver.Progress;
import org.eclipse.jdt.annotation.Nullable;

/** The nodes and links that the imported files hold between them. */
public final class Survey {
    public static final double LEAST_DELIVERY = 0.001;
    private static final double SUSPICIOUSLY_LOW = 0.02;
    private static final Pattern WIDE = Pattern.compile("[\uFF10-\uFF19\uFF21-\uFF3A\uFF41-\uFF5A]");

    private final Notes notes;
    private final Progress progress;
    private final Network network = WsnFactory.eINSTANCE.createNetwork();
    private final Map<String, Node> nodes = new LinkedHashMap<>();
    private final Map<String, String> spellings = new HashMap<>();
    private final Set<String> distinct = new HashSet<>();
    private final Set<Node> inGivenOrder = new LinkedHashSet<>();
    private final Map<LinkEnds, LinkHistory> links = new LinkedHashMap<>();
    private final Set<LinkEnds> blanks = new HashSet<>();
    private final Map<LinkEnds, Place> uplinks = new LinkedHashMap<>();
    private final StatedBackups backups = new StatedBackups();
    private final List<Recording> recordings = new ArrayList<>();
    private final Map<LinkEnds, DoubleSummaryStatistics> strengths = new HashMap<>();
    private final Sites sites;
    private boolean listsOnlyLinksInUse;
    private boolean isMeasured = true;
    private @Nullable Boolean saidAllPairs;

    public Survey(Notes notes, Progress progress) {
        this.notes = notes;
        this.progress = progress;
        sites = new Sites(notes);
    }

    public Notes notes() {
        return notes;
    }

    public Sites sites() {
        return sites;
    }

    /** For the settings of the whole network. It has no nodes until {@link #finish}. */
    public Network network() {
        return network;
    }

    /** How long a file will take is not known beforehand, so this only lets a cancel through. */
    public void checkCancel() {
        progress.reached(0);
    }

    /** The node of a name, which is a source until something says otherwise. */
    public Node node(Place place, String name) throws FileException {
        if (!nodes.containsKey(name)) {
            String spelling = spellings.computeIfAbsent(folded(name), key -> name);
            if (!spelling.equals(name) && !distinct.contains(name)) {
                notes.assume(place, "\"" + name + "\" is taken to be \"" + spelling + "\"");
                return node(place, spelling);
            }
            String fault = ValueKind.NAME.fault(name);
            if (fault != null) {
                throw place.fault("an id " + fault);
            }
            if (nodes.size() == Limits.NODES) {
                throw new FileException(place.file(), Limits.TOO_MANY_NODES + ".");
            }
            Node node = WsnFactory.eINSTANCE.createNode();
            node.setName(name);
            nodes.put(name, node);
        }
        return nodes.get(name);
    }

    /** Without letter case, and with the full-width letters of an East Asian keyboard as plain ones. */
    private static String folded(String name) {
        return WIDE.matcher(name)
                .replaceAll(letter -> Normalizer.normalize(letter.group(), Normalizer.Form.NFKC))
                .toLowerCase(Locale.ROOT);
    }

    /** Names that are in use already. A file may spell them in another letter case. */
    public void expect(List<String> names) {
        names.forEach(name -> spellings.putIfAbsent(folded(name), name));
        distinguish(names.stream());
    }

    /** Says that a file shows these names to be different nodes, even if they differ only in letter case. */
    public void distinguish(Stream<String> names) {
        names.distinct().collect(Collectors.groupingBy(Survey::folded)).values().stream()
                .filter(alike -> alike.size() > 1)
                .forEach(distinct::addAll);
    }

    /** Adds both nodes, and spells them as the survey does. */
    public LinkEnds ends(Place place, String from, String to) throws FileException {
        return new LinkEnds(node(place, from).getName(), node(place, to).getName());
    }

    /** For a file that describes a planned network, where order settles ties. Other nodes are sorted by name. */
    public void keepInOrder(Node node) {
        inGivenOrder.add(node);
    }

    public LinkHistory history(Place place, LinkEnds ends) {
        checkCancel();
        return links.computeIfAbsent(ends, key -> {
            Link link = WsnFactory.eINSTANCE.createLink();
            link.setFrom(nodes.get(ends.from()));
            link.setTo(nodes.get(ends.to()));
            return new LinkHistory(place, link);
        });
    }

    /** False, with a note, for a link from a node to itself. */
    public boolean joinsTwo(Place place, LinkEnds ends) {
        if (ends.from().equals(ends.to())) {
            notes.passOver(place, "a link from a node to itself");
        }
        return !ends.from().equals(ends.to());
    }

    /** For a delivery that is not known to have been measured. */
    public void addLink(Place place, LinkEnds ends, double delivery, Basis basis) {
        addLink(place, ends, delivery, 1);
        if (links.containsKey(ends)) {
            links.get(ends).restOn(basis);
        }
    }

    /** A link that is measured several times gets the mean, by the weights. */
    public void addLink(Place place, LinkEnds ends, double delivery, double weight) {
        if (joinsTwo(place, ends)) {
            LinkHistory history = history(place, ends);
            if (history.isMeasured()) {
                notes.assume(
                        place,
                        "a link that is measured again gets the mean of its deliveries, or the sums of its counts");
            }
            history.add(delivery, weight);
        }
    }

    /** Returns false if the link is skipped. */
    public boolean addLink(Place place, LinkEnds ends, Reliability reliability, Basis basis) {
        if (links.containsKey(ends)) {
            notes.skip(place, "a link that an earlier row has already given");
            return false;
        }
        boolean added = joinsTwo(place, ends);
        if (added) {
            history(place, ends).link().setReliability(reliability);
            history(place, ends).restOn(basis);
        }
        return added;
    }

    /** A signal strength that was measured on a link, in dBm. */
    public void addStrength(LinkEnds ends, double strength) {
        strengths.computeIfAbsent(ends, key -> new DoubleSummaryStatistics()).accept(strength);
    }

    /** The mean signal strength in dBm of each link that has one, even if it is too weak to be kept. */
    public Map<LinkEnds, Double> strengths() {
        return strengths.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, link -> link.getValue().getAverage()));
    }

    /** A place for a link that holds none, as an empty cell of a matrix does. */
    public void addBlank(LinkEnds ends) {
        blanks.add(ends);
    }

    public void add(Recording recording) {
        recordings.add(recording);
        recording.addTo(this);
    }

    /** Says that a file has rows only for the links that carried traffic, so a missing one may well work. */
    public void listsOnlyLinksInUse() {
        listsOnlyLinksInUse = true;
    }

    /** Says that links follow from distances. Nodes that are out of range may still disturb each other. */
    public void derivesLinks() {
        isMeasured = false;
    }

    public List<Recording> recordings() {
        return recordings;
    }

    /** The link itself may come from another file. */
    public void addUplink(Place place, String from, String to) throws FileException {
        uplinks.putIfAbsent(ends(place, from, to), place);
    }

    public void addBackup(Place place, String from, String to) throws FileException {
        backups.add(place, node(place, from), node(place, to));
    }

    public Set<String> names() {
        return Set.copyOf(nodes.keySet());
    }

    public boolean hasNodes() {
        return !nodes.isEmpty();
    }

    /** Whether any file spoke of links, even if only to say that they are dead. */
    public boolean mentionsLinks() {
        return !links.isEmpty() || !blanks.isEmpty();
    }

    public boolean isConnected() {
        return links.values().stream().anyMatch(Survey::works) || !uplinks.isEmpty() || !inGivenOrder.isEmpty();
    }

    private static boolean works(LinkHistory history) {
        return history.link().getReliability() != null || history.delivery() >= LEAST_DELIVERY;
    }

    /** Overrules the guess whether the links are a survey of all pairs, unless null. */
    public void sayAllPairs(@Nullable Boolean said) {
        saidAllPairs = said;
    }

    /** Nobody measures a network of which no link works. */
    public void checkScale() {
        links.values().stream()
                .filter(LinkHistory::isMeasured)
                .max(Comparator.comparingDouble(LinkHistory::delivery))
                .filter(best -> works(best) && best.delivery() < SUSPICIOUSLY_LOW)
                .ifPresent(best -> notes.warn(
                        best.place().file(),
                        "no link delivers more than %s%%, so the numbers seem to have another scale, as an ETX "
                                + "has that a stack multiplies by 128.",
                        Numbers.rounded(100 * best.delivery(), 2)));
    }

    /** Call once, when every file has been read. */
    public Measurements finish() throws FileException {
        checkScale();
        for (Map.Entry<LinkEnds, Place> uplink : uplinks.entrySet()) {
            if (!links.containsKey(uplink.getKey())) {
                notes.assume(uplink.getValue(), "a link to a parent with no measurement is taken to lose nothing");
                addLink(uplink.getValue(), uplink.getKey(), ReliabilityKind.RETRANSMISSION.withLoss(0), Basis.ASSUMED);
            }
        }
        Set<LinkEnds> dead = new HashSet<>(blanks);
        List<Link> working = new ArrayList<>();
        links.forEach((ends, history) -> {
            Link link = history.link();
            if (works(history)) {
                dead.remove(ends);
                working.add(link);
                link.setBasis(history.basis());
                if (strengths.containsKey(ends)) {
                    link.setRssi(Math.rint(100 * strengths.get(ends).getAverage()) / 100);
                }
                link.setReliability(history.isMeasured() ? history.reliability() : link.getReliability());
            } else {
                dead.add(ends);
                notes.passOver(history.place(), "a link that delivers less than " + LEAST_DELIVERY);
            }
        });
        uplinks.keySet().stream()
                .filter(ends -> links.containsKey(ends) && !dead.contains(ends))
                .forEach(
                        ends -> nodes.get(ends.from()).setUplink(links.get(ends).link()));
        addNodes();
        Map<Node, Integer> rank = new HashMap<>();
        network.getNodes().forEach(node -> rank.put(node, rank.size()));
        working.sort(Comparator.comparingInt((Link link) -> rank.get(link.getFrom()))
                .thenComparingInt(link -> rank.get(link.getTo())));
        network.getLinks().addAll(working);
        backups.applyTo(network, notes);
        Boolean said = saidAllPairs;
        Set<String> probed = recordings.stream()
                .filter(recording -> said == null || said)
                .flatMap(recording -> recording.probed().stream())
                .collect(Collectors.toSet());
        Acknowledgements acknowledgements = new Acknowledgements(links, listsOnlyLinksInUse);
        if (said != null) {
            (said ? AllPairs.among(links.keySet(), blanks) : AllPairs.NONE).applyTo(network);
        } else if (isMeasured && !links.isEmpty()) {
            AllPairs surveyed = recordings.isEmpty() && acknowledgements.isComplete()
                    ? AllPairs.ofLinks(links, blanks)
                    : AllPairs.ofProbes(recordings);
            surveyed.applyTo(network);
            notes.add(surveyed.describe());
        }
        return new Measurements(network, dead, probed, acknowledgements, strengths());
    }

    private void addNodes() throws FileException {
        sites.inMetres().forEach((name, position) -> {
            nodes.get(name).setX(position.x());
            nodes.get(name).setY(position.y());
        });
        GeoOrigin origin = sites.origin();
        if (origin != null) {
            origin.applyTo(network);
        }
        network.getNodes().addAll(inGivenOrder);
        network.getNodes()
                .addAll(nodes.values().stream()
                        .filter(node -> !inGivenOrder.contains(node))
                        .sorted(Comparator.comparing(Node::getName, NameOrder::compare))
                        .toList());
    }
}
