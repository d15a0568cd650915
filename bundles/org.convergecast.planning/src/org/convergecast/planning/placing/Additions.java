package org.convergecast.planning.placing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.convergecast.model.Backups;
import org.convergecast.model.FreeNames;
import org.convergecast.model.Networks;
import org.convergecast.model.snapshot.Attributes;
import org.convergecast.model.snapshot.LinkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.snapshot.ProfileSnapshot;
import org.convergecast.model.snapshot.SnapshotBuilder;
import org.convergecast.model.wsn.Link;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.Role;

/**
 * Nodes to install, and the uplinks of the whole network with them. Nodes and stored links are known by their places in
 * the lists, where the sites that are not drawn come after the planner's nodes.
 *
 * @param backups each with its tries; they take the place of any that the network has
 */
record Additions(List<Site> sites, List<Hop> uplinks, Map<Hop, Integer> backups) {
    record Site(int node, Attributes attributes, int profile) {}

    /** @param link none for one that is predicted */
    record Hop(int from, int to, int link) {}

    /** Holds on to nothing of the large snapshot that these are of. */
    static Additions of(List<NodeSnapshot> sites, List<LinkSnapshot> uplinks) {
        return new Additions(
                sites.stream()
                        .map(site -> new Site(site.index(), site.attributes(), profileOf(site)))
                        .sorted(Comparator.comparingInt(Site::node))
                        .toList(),
                uplinks.stream()
                        .map(link -> new Hop(
                                link.from().index(),
                                link.to().index(),
                                link.isPredicted() ? SnapshotBuilder.NONE : link.index()))
                        .toList(),
                Map.of());
    }

    private static int profileOf(NodeSnapshot node) {
        ProfileSnapshot profile = node.profile();
        return profile == null ? SnapshotBuilder.NONE : profile.index();
    }

    /** Returns the nodes that it has installed. */
    List<Node> applyTo(Network model) {
        Map<Integer, Node> nodes = new HashMap<>();
        model.getNodes().forEach(node -> nodes.put(nodes.size(), node));
        FreeNames names = new FreeNames(model.getNodes().stream().map(Node::getName));
        model.getNodes().stream().filter(node -> node.getBackup() != null).forEach(Backups::remove);
        List<Node> installed = new ArrayList<>();
        for (Site site : sites) {
            Node node = nodes.computeIfAbsent(site.node(), place -> add(site, names, model));
            node.setOptional(false);
            installed.add(node);
        }
        Map<Node, Link> chosen = new HashMap<>();
        for (Hop hop : uplinks) {
            chosen.put(nodes.get(hop.from()), link(hop, nodes, model));
        }
        for (Node node : model.getNodes()) {
            if (!node.isOptional() && (chosen.containsKey(node) || !staysLoose(node, chosen))) {
                node.setUplink(chosen.get(node));
            }
        }
        backups.forEach((hop, tries) -> {
            nodes.get(hop.from()).setBackup(link(hop, nodes, model).getTo());
            nodes.get(hop.from()).setBackupTransmissions(tries);
        });
        Backups.dropBroken(model);
        Networks.dropUnusedPredictions(model);
        Networks.assignKeys(model);
        return installed;
    }

    /** A node that the tree leaves out keeps its uplink, unless that would attach it and is not pinned. */
    private static boolean staysLoose(Node node, Map<Node, Link> chosen) {
        Link uplink = node.getUplink();
        return uplink == null
                || node.isPinned()
                || uplink.getTo().getRole() != Role.SINK && !chosen.containsKey(uplink.getTo());
    }

    private static Node add(Site site, FreeNames names, Network model) {
        Node node = (Node) site.attributes().create();
        node.setName(names.numbered(node.getRole() == Role.SINK ? "gateway" : "relay"));
        if (site.profile() != SnapshotBuilder.NONE) {
            node.setProfile(model.getProfiles().get(site.profile()));
        }
        model.getNodes().add(node);
        return node;
    }

    private static Link link(Hop hop, Map<Integer, Node> nodes, Network model) {
        Node from = nodes.get(hop.from());
        Node to = nodes.get(hop.to());
        return hop.link() == SnapshotBuilder.NONE
                ? Networks.linkBetween(from, to)
                        .filter(Networks::isPredicted)
                        .orElseGet(() -> Networks.addUnmeasuredLink(from, to))
                : model.getLinks().get(hop.link());
    }
}
