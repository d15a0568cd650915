package org.convergecast.planning.placing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.convergecast.model.Field;
import org.convergecast.model.snapshot.LinkSnapshot;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.snapshot.SnapshotBuilder;
import org.convergecast.model.snapshot.StrongestLinks;
import org.convergecast.model.wsn.Role;
import org.convergecast.model.wsn.WsnPackage.Literals;
import org.convergecast.planning.Frailty;
import org.convergecast.planning.placing.Additions.Hop;
import org.convergecast.planning.placing.Additions.Site;
import org.convergecast.solver.Progress;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Finds relays for second ways: the cheapest chain from a node to one whose own path avoids its parent. What a chain's
 * links would lose is priced too, so that many readings get a better way than few. It is generous, and ignores budgets.
 */
final class RelayChains {
    private static final double USABLE = 0.5;
    /** Of the strongest, for each sender. */
    private static final int MOST_LINKS_TO_SITES = 200;
    /** The readings that a failure may lose before another relay is worth its price. */
    private static final double READINGS_FOR_A_RELAY = 0.25;

    /** A chain from the node that is being served; the first has no link. */
    private record Way(
            NodeSnapshot end,
            @Nullable LinkSnapshot link,
            @Nullable Way before,
            int relays,
            double cost) {}

    /** @param readings what the chain is to carry when the avoided node has failed */
    private record Need(int avoided, int readings, int fewestRelays) {}

    private final NetworkSnapshot offered;
    /** With every relay's site installed, and the links between them. */
    private final NetworkSnapshot all;

    private final Map<NodeSnapshot, List<LinkSnapshot>> linksFrom;
    private final Map<LinkSnapshot, Double> deliveries = new HashMap<>();
    private final double priceOfARelay;
    private final List<Site> sites = new ArrayList<>();
    /** By sender. */
    private final Map<Integer, Hop> uplinks = new LinkedHashMap<>();

    private final int[] senders;

    RelayChains(NetworkSnapshot offered, Additions bought, Progress progress) {
        this.offered = offered;
        senders = new int[offered.nodes().size()];
        startFrom(bought);
        priceOfARelay = offered.nodes().stream()
                .filter(this::isFreeSite)
                .mapToDouble(site -> site.price().doubleValue())
                .filter(price -> price > 0)
                .min()
                .orElse(1);
        SnapshotBuilder builder = offered.toBuilder();
        Stream.concat(
                        sites.stream().map(Site::node),
                        offered.nodes().stream().filter(this::isFreeSite).map(NodeSnapshot::index))
                .forEach(site -> builder.changeNode(site, node -> node.with(Literals.NODE__OPTIONAL, false)));
        all = StrongestLinks.add(builder.build(), this::quota, progress);
        linksFrom = all.installedLinks().stream().collect(Collectors.groupingBy(LinkSnapshot::from));
    }

    private void startFrom(Additions bought) {
        sites.clear();
        sites.addAll(bought.sites());
        uplinks.clear();
        Arrays.fill(senders, 0);
        bought.uplinks().forEach(this::attach);
    }

    /** The same tree with the relays for every node's second way, from the sinks down. */
    Additions forAll(Additions bought) {
        startFrom(bought);
        int[] behind = new int[senders.length];
        uplinks.keySet().stream()
                .filter(node -> all.node(node).canSense())
                .forEach(node -> path(node).forEach(above -> behind[above]++));
        int[] children = senders.clone();
        for (int node : uplinks.keySet().stream()
                .sorted(Comparator.comparingInt(each -> path(each).size()))
                .toList()) {
            int parent = uplinks.get(node).to();
            if (!all.node(parent).isSink() && behind[node] > 0) {
                // Siblings share what their parent's failure may lose.
                serve(all.node(node), new Need(parent, Math.min(behind[parent], children[parent] * behind[node]), 0));
            }
        }
        return additions();
    }

    /** The tree of a purchase with backups, and at least one more relay for each node that loses much to a failure. */
    Additions forTheFrail(Purchase purchase) {
        startFrom(purchase.additions());
        Map<NodeSnapshot, Integer> places = places(purchase.plan().network(), purchase);
        for (Frailty frailty : Frailty.of(purchase.plan())) {
            int readings = purchase.sensorsNeeding(frailty.failure().node()).size();
            serve(
                    all.node(places.get(frailty.sender())),
                    new Need(places.get(frailty.failure().node()), readings, 1));
        }
        return additions();
    }

    private Additions additions() {
        return new Additions(
                sites.stream().sorted(Comparator.comparingInt(Site::node)).toList(),
                List.copyOf(uplinks.values()),
                Map.of());
    }

    private Predicate<NodeSnapshot> quota() {
        int[] left = {MOST_LINKS_TO_SITES};
        return receiver -> !offered.node(receiver.index()).isOptional() || left[0]-- > 0;
    }

    private boolean isFreeSite(NodeSnapshot node) {
        NodeSnapshot site = offered.node(node.index());
        return site.isOptional() && site.role() == Role.RELAY && !site.isPinned() && !uplinks.containsKey(site.index());
    }

    private void attach(Hop hop) {
        uplinks.put(hop.from(), hop);
        senders[hop.to()]++;
    }

    /** From a node to its sink, both included. */
    private List<Integer> path(int node) {
        List<Integer> path = new ArrayList<>(List.of(node));
        for (Hop hop = uplinks.get(node); hop != null; hop = uplinks.get(hop.to())) {
            path.add(hop.to());
        }
        return path;
    }

    private void serve(NodeSnapshot node, Need need) {
        PriorityQueue<Way> open = new PriorityQueue<>(Comparator.comparingDouble(Way::cost));
        open.add(new Way(node, null, null, 0, 0));
        Set<NodeSnapshot> seen = new HashSet<>();
        while (!open.isEmpty()) {
            Way way = open.remove();
            if (way.link() != null && !isFreeSite(way.end())) {
                install(way);
                return;
            }
            if (seen.add(way.end())) {
                for (LinkSnapshot link : linksFrom.getOrDefault(way.end(), List.of())) {
                    if (!seen.contains(link.to())) {
                        extend(way, link, need).ifPresent(open::add);
                    }
                }
            }
        }
    }

    private Optional<Way> extend(Way way, LinkSnapshot link, Need need) {
        NodeSnapshot to = link.to();
        boolean isNew = isFreeSite(to);
        if (senders[to.index()] >= to.maxChildren()
                || !isNew && (way.relays() < need.fewestRelays() || !mayEndAt(to, way.relays(), need.avoided()))) {
            return Optional.empty();
        }
        double delivery = deliveries.computeIfAbsent(link, LinkSnapshot::usualDelivery);
        double cost = way.cost()
                + priceOfARelay / READINGS_FOR_A_RELAY * need.readings() * (1 - delivery)
                + (isNew ? to.price().doubleValue() : 0);
        return delivery < USABLE
                ? Optional.empty()
                : Optional.of(new Way(to, link, way, way.relays() + (isNew ? 1 : 0), cost));
    }

    private boolean mayEndAt(NodeSnapshot end, int relays, int avoided) {
        List<Integer> path = path(end.index());
        if (path.contains(avoided)
                || !all.node(path.get(path.size() - 1)).isSink()
                || all.settings().get(Field.MAX_HOPS) instanceof Integer hops && path.size() - 1 + relays > hops) {
            return false;
        }
        return !(all.settings().get(Field.MAX_BRANCH) instanceof Integer most) || relays + branchSize(path) <= most;
    }

    private long branchSize(List<Integer> path) {
        return path.size() < 2
                ? 0
                : uplinks.keySet().stream()
                        .filter(node -> path(node).contains(path.get(path.size() - 2)))
                        .count();
    }

    /** The chain's first link is only reckoned with. Which backups are taken is left to their own search. */
    private void install(Way chain) {
        for (Way way = chain; way != null; way = way.before()) {
            LinkSnapshot link = way.link();
            if (link != null && isFreeSite(link.from())) {
                Additions relay = Additions.of(List.of(offered.node(link.from().index())), List.of(link));
                sites.addAll(relay.sites());
                attach(relay.uplinks().get(0));
            } else if (link != null) {
                senders[link.to().index()]++;
            }
        }
    }

    /** Where among the offered nodes each one is, for a network that has the nodes of a purchase. */
    private static Map<NodeSnapshot, Integer> places(NetworkSnapshot network, Purchase purchase) {
        Map<NodeSnapshot, Integer> places = new HashMap<>();
        network.nodes().forEach(node -> places.put(node, node.index()));
        for (int site = 0; site < purchase.added().size(); site++) {
            places.put(
                    network.node(purchase.added().get(site).index()),
                    purchase.additions().sites().get(site).node());
        }
        return places;
    }

    /** A purchase with the uplinks and backups that were chosen for it, less the new nodes that no way leads to. */
    Additions inUse(NetworkSnapshot backed, Purchase purchase) {
        Map<NodeSnapshot, Integer> places = places(backed, purchase);
        Set<NodeSnapshot> idle = purchase.added().stream()
                .map(node -> backed.node(node.index()))
                .collect(Collectors.toCollection(HashSet::new));
        List<Hop> hops = new ArrayList<>();
        Map<Hop, Integer> backups = new LinkedHashMap<>();
        List<NodeSnapshot> order = backed.backups().receiversFirst();
        for (int place = order.size() - 1; !order.get(place).isSink(); place--) {
            NodeSnapshot node = order.get(place);
            if (!idle.contains(node)) {
                backed.backups().receivers(node).forEach(idle::remove);
                hops.add(hop(node.requireUplink(), places));
                LinkSnapshot backup = backed.backups().inUse(node);
                if (backup != null) {
                    backups.put(hop(backup, places), node.whole(Field.BACKUP_TRANSMISSIONS));
                }
            }
        }
        Set<Integer> dropped = idle.stream().map(places::get).collect(Collectors.toSet());
        return new Additions(
                purchase.additions().sites().stream()
                        .filter(site -> !dropped.contains(site.node()))
                        .toList(),
                hops,
                backups);
    }

    private Hop hop(LinkSnapshot link, Map<NodeSnapshot, Integer> places) {
        int from = places.get(link.from());
        int to = places.get(link.to());
        int stored = linksFrom.getOrDefault(all.node(from), List.of()).stream()
                .filter(own -> !own.isPredicted()
                        && own.to().index() == to
                        && own.function().equals(link.function()))
                .mapToInt(LinkSnapshot::index)
                .findFirst()
                .orElse(SnapshotBuilder.NONE);
        return new Hop(from, to, stored);
    }
}
