package org.convergecast.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.convergecast.model.wsn.Basis;
import org.convergecast.model.wsn.EventSource;
import org.convergecast.model.wsn.Keyed;
import org.convergecast.model.wsn.Link;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.Predicted;
import org.convergecast.model.wsn.Profile;
import org.convergecast.model.wsn.Reliability;
import org.convergecast.model.wsn.Role;
import org.convergecast.model.wsn.SensedEvent;
import org.convergecast.model.wsn.WsnFactory;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Adds to networks and looks things up in them. */
public final class Networks {
    /** Lossy enough for a new link to show what retransmissions do. */
    private static final double FIRST_LOSS = 0.2;

    private Networks() {}

    /** Adds a node. It has no key until {@link #assignKeys}. */
    public static Node addNode(Network network, String name, Role role) {
        Node node = WsnFactory.eINSTANCE.createNode();
        node.setName(name);
        node.setRole(role);
        network.getNodes().add(node);
        return node;
    }

    /**
     * Adds a node with the first profile. A sink gets none, since it is usually on mains power. A relay gets the {@link
     * #relayProduct} if there is one, and never an end device's.
     */
    public static Node addSensor(Network network, String name, Role role) {
        Node node = addNode(network, name, role);
        if (role != Role.SINK && !network.getProfiles().isEmpty()) {
            Profile first = network.getProfiles().get(0);
            node.setProfile(role == Role.RELAY ? relayProduct(network).orElse(forwards(first) ? first : null) : first);
        }
        return node;
    }

    /** A profile on mains power that forwards, and that is neither the first nor a sensor's or a sink's. */
    public static Optional<Profile> relayProduct(Network network) {
        return network.getProfiles().stream()
                .skip(1)
                .filter(profile -> forwards(profile) && Mains.powers(profile))
                .filter(profile -> network.getNodes().stream()
                        .allMatch(node -> node.getProfile() != profile || node.getRole() == Role.RELAY))
                .findFirst();
    }

    /** Whether it is not an end device's. */
    public static boolean forwards(Profile profile) {
        return !Integer.valueOf(0).equals(profile.getMaxChildren());
    }

    /** The uplink of a node that becomes a sink stays as a spare link. */
    public static void setRole(Node node, Role role) {
        node.setRole(role);
        if (role == Role.SINK) {
            node.setUplink(null);
        }
    }

    /** Makes the link between two nodes the uplink, adding one if need be. The old uplink stays as a spare. */
    public static void connect(Node child, Node parent) {
        child.setUplink(linkBetween(child, parent).orElseGet(() -> addUnmeasuredLink(child, parent)));
    }

    /** It is predicted where it can be, and otherwise starts with an assumed loss. */
    public static Link addUnmeasuredLink(Node from, Node to) {
        Link link = addLink(of(from), from, to, ReliabilityKind.PREDICTED.create());
        startUnmeasured(link);
        return link;
    }

    /** Gives a predicted link an assumed loss if it cannot be predicted. */
    public static void startUnmeasured(Link link) {
        if (!canPredict(link.getFrom(), link.getTo())) {
            link.setReliability(ReliabilityKind.RETRANSMISSION.withLoss(FIRST_LOSS));
            link.setBasis(Basis.ASSUMED);
        }
    }

    public static boolean canPredict(Node from, Node to) {
        return of(from).getPropagation() != null
                && Stream.of(from, to).allMatch(end -> hasPosition(end) && !end.isPositionAssumed());
    }

    public static boolean isPredicted(Link link) {
        return link.getReliability() instanceof Predicted;
    }

    /** The site gives a predicted link again whenever it is wanted, so only those in use are stored. */
    public static void dropUnusedPredictions(Network network) {
        if (network.getPropagation() != null) {
            network.getLinks()
                    .removeAll(network.getLinks().stream()
                            .filter(link -> isPredicted(link) && !Tree.isUplink(link) && !Backups.isBackup(link))
                            .collect(Collectors.toSet()));
        }
    }

    public static Optional<Node> nodeWithKey(Network network, String key) {
        return network.getNodes().stream()
                .filter(node -> key.equals(node.getKey()))
                .findFirst();
    }

    /** Adds a spare link. It has no key until {@link #assignKeys}. */
    public static Link addLink(Network network, Node from, Node to, Reliability reliability) {
        Link link = WsnFactory.eINSTANCE.createLink();
        link.setFrom(from);
        link.setTo(to);
        link.setReliability(reliability);
        network.getLinks().add(link);
        return link;
    }

    /** Adds a profile. It has no key until {@link #assignKeys}. */
    public static Profile addProfile(Network network, String name) {
        Profile profile = WsnFactory.eINSTANCE.createProfile();
        profile.setName(name);
        network.getProfiles().add(profile);
        return profile;
    }

    public static EventSource addSource(SensedEvent event, Node node) {
        EventSource source = WsnFactory.eINSTANCE.createEventSource();
        source.setNode(node);
        event.getSources().add(source);
        return source;
    }

    /** Gives a key to everything that lacks one. */
    public static void assignKeys(Network network) {
        Set<String> taken = new HashSet<>();
        List<Keyed> lacking = new ArrayList<>();
        for (EObject part : network.eContents()) {
            if (part instanceof Keyed keyed) {
                if (keyed.getKey() == null) {
                    lacking.add(keyed);
                } else {
                    taken.add(keyed.getKey());
                }
            }
        }
        Map<Character, Integer> counts = new HashMap<>();
        for (Keyed keyed : lacking) {
            char initial = Character.toLowerCase(keyed.eClass().getName().charAt(0));
            String key;
            do {
                key = initial + counts.merge(initial, 1, Integer::sum).toString();
            } while (taken.contains(key));
            keyed.setKey(key);
        }
    }

    public static Optional<Node> nodeNamed(Network network, String name) {
        return network.getNodes().stream()
                .filter(node -> name.equals(node.getName()))
                .findFirst();
    }

    /** The network that a node, link or profile is part of. */
    public static Network of(EObject part) {
        return (Network) EcoreUtil.getRootContainer(part);
    }

    /** A node's uplink and spare links. */
    public static List<Link> linksFrom(Node node) {
        return of(node).getLinks().stream()
                .filter(link -> link.getFrom() == node)
                .toList();
    }

    public static Optional<Link> linkBetween(Node from, Node to) {
        return linksFrom(from).stream().filter(link -> link.getTo() == to).findFirst();
    }

    public static boolean hasPosition(Node node) {
        return node.getX() != null && node.getY() != null;
    }
}
