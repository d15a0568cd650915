package org.convergecast.importing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.convergecast.importing.survey.AllPairs;
import org.convergecast.importing.survey.Measurements;
import org.convergecast.importing.table.Note;
import org.convergecast.importing.table.Notes;
import org.convergecast.model.Backups;
import org.convergecast.model.Networks;
import org.convergecast.model.ReliabilityKind;
import org.convergecast.model.Tree;
import org.convergecast.model.wsn.Link;
import org.convergecast.model.wsn.LossModel;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.Reliability;
import org.convergecast.model.wsn.Retransmission;
import org.convergecast.model.wsn.Varying;
import org.convergecast.planning.EtxTree;
import org.convergecast.planning.replay.LinkEnds;
import org.convergecast.presentation.layout.Placement;
import org.convergecast.solver.Progress;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * New measurements for a network that a planner has worked on. They change the links' losses and acks, add and remove
 * links, and add nodes. Positions, budgets, roles, caps and every uplink that still works stay as they are, as does
 * every prediction that they neither replace nor contradict.
 */
public final class Remeasurement {
    private final Measurements measured;
    private final Map<LinkEnds, Double> acks;
    private final ImportOptions options;
    private final boolean dropUnmeasured;
    private final List<Note> readingNotes;
    private final AllPairs surveyed;
    private final Set<LinkEnds> heard;

    Remeasurement(
            Measurements measured,
            Map<LinkEnds, Double> acks,
            ImportOptions options,
            boolean dropUnmeasured,
            List<Note> readingNotes) {
        this.measured = measured;
        this.acks = acks;
        this.options = options;
        this.dropUnmeasured = dropUnmeasured;
        this.readingNotes = readingNotes;
        surveyed = AllPairs.of(measured.network());
        heard = measured.network().getLinks().stream().map(Measurements::ends).collect(Collectors.toSet());
    }

    /** Changes the network, in which nodes are known by their names. It can be applied to a copy first. */
    public Imported applyTo(Network network, Progress progress) {
        List<Note> notes = new ArrayList<>(readingNotes);
        Map<String, Node> nodes = new HashMap<>();
        network.getNodes().forEach(node -> nodes.put(node.getName(), node));
        List<Node> added = measured.network().getNodes().stream()
                .filter(node -> !nodes.containsKey(node.getName()))
                .map(node -> addNode(network, node))
                .toList();
        added.forEach(node -> nodes.put(node.getName(), node));

        Map<LinkEnds, Link> fresh = new LinkedHashMap<>();
        measured.network().getLinks().forEach(link -> fresh.put(Measurements.ends(link), link));
        Predicate<LinkEnds> wasSilent = dropUnmeasured ? ends -> false : silenceIn(network);
        Set<Link> gone = new HashSet<>();
        int updated = 0;
        int kept = 0;
        int replaced = 0;
        for (Link link : network.getLinks()) {
            Link measurement = fresh.remove(Measurements.ends(link));
            if (measurement != null) {
                replaced += Networks.isPredicted(link) ? 1 : 0;
                update(link, measurement.getReliability());
                copyOrigin(measurement, link);
                updated++;
            } else if (isGone(link)) {
                gone.add(link);
            } else {
                kept++;
            }
        }
        gone.stream().filter(Tree::isUplink).forEach(link -> link.getFrom().setUplink(null));
        network.getLinks().removeAll(gone);
        Backups.dropBroken(network);
        fresh.forEach((pair, link) -> copyOrigin(
                link,
                Networks.addLink(
                        network, nodes.get(pair.from()), nodes.get(pair.to()), EcoreUtil.copy(link.getReliability()))));
        Importer.setAcks(network, acks);
        // Two surveys do not add up to one, since the nodes of one did not listen to those of the other.
        if (dropUnmeasured || !AllPairs.of(network).covers(surveyed)) {
            surveyed.applyTo(network);
        }
        NetworkSetup.setPlanning(network, options);
        SiteSetup.apply(network, options.reading(), notes::add);
        SiteSetup.keepSilent(network, wasSilent.or(this::isSilent), progress);
        notes.add(Note.routine("Links updated: %s. Added: %s. Removed: %s. Kept, though not measured this time: %s."
                .formatted(updated, fresh.size(), gone.size(), kept)));

        if (replaced > 0) {
            notes.add(Note.routine("Predicted links to parents that are now measured: " + replaced
                    + ". Calibrating would improve the rest."));
        }
        list(notes, "New nodes: ", added);
        list(notes, "Given the best parent left, having none: ", EtxTree.attachLooseNodes(network, progress));
        Placement.placeMissing(network);
        Networks.assignKeys(network);
        return new Imported(network, notes);
    }

    /** Of a link that was not measured this time. */
    private boolean isGone(Link link) {
        LinkEnds ends = Measurements.ends(link);
        if (Networks.isPredicted(link)) {
            return isSilent(ends) || isSilent(ends.reversed());
        }
        return dropUnmeasured
                || measured.isDead(ends)
                || SiteSetup.isAssumedDead(link) && heard.contains(ends.reversed());
    }

    private boolean isSilent(LinkEnds ends) {
        return !heard.contains(ends) && (measured.isDead(ends) || surveyed.includes(ends));
    }

    /** What an earlier survey did not hear, which a later one of other nodes would leave unsaid. */
    private Predicate<LinkEnds> silenceIn(Network network) {
        AllPairs earlier = AllPairs.of(network);
        Set<LinkEnds> stored =
                network.getLinks().stream().map(Measurements::ends).collect(Collectors.toSet());
        return ends -> earlier.includes(ends) && !stored.contains(ends) && !heard.contains(ends);
    }

    private static void copyOrigin(Link measurement, Link link) {
        link.setBasis(measurement.getBasis());
        link.setRssi(measurement.getRssi());
    }

    private static Node addNode(Network network, Node measuredNode) {
        Node node = Networks.addSensor(network, measuredNode.getName(), measuredNode.getRole());
        node.setMaxChildren(measuredNode.getMaxChildren());
        node.setX(measuredNode.getX());
        node.setY(measuredNode.getY());
        return node;
    }

    /** A measurement says nothing of the coding or the bursts that the planner has set, so those stay. */
    private static void update(Link link, Reliability measurement) {
        boolean isMeasured = measurement instanceof Retransmission
                || measurement instanceof Varying && !(link.getReliability() instanceof Retransmission);
        if (isMeasured && link.getReliability() instanceof LossModel model) {
            model.setLoss(ReliabilityKind.lossOf(measurement));
        } else {
            link.setReliability(EcoreUtil.copy(measurement));
        }
    }

    private static void list(List<Note> notes, String introduction, List<Node> nodes) {
        if (!nodes.isEmpty()) {
            notes.add(Note.routine(introduction + Notes.names(nodes) + "."));
        }
    }
}
