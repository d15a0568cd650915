package org.convergecast.planning.routing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.convergecast.model.Field;
import org.convergecast.model.Power;
import org.convergecast.model.Settings;
import org.convergecast.model.snapshot.LinkSnapshot;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.snapshot.PredictedLinks;
import org.convergecast.model.snapshot.ProfileSnapshot;
import org.convergecast.model.snapshot.SnapshotBuilder;
import org.convergecast.model.snapshot.UplinkTree;
import org.convergecast.planning.SolverInput;
import org.convergecast.solver.BatteryBudget;
import org.convergecast.solver.Budgeting;
import org.convergecast.solver.Progress;
import org.convergecast.solver.Route;
import org.convergecast.solver.TreeChoices;
import org.convergecast.solver.Uplink;

/** Puts to the search every node that has any way to a sink, each with the uplinks that it may take. */
final class UplinkChoices {
    /** With every predicted link, after the stored ones. */
    private final NetworkSnapshot network;

    private final int storedLinks;
    /** The same network with all those nodes attached, whose tree gives them their numbers in the search. */
    private final NetworkSnapshot reached;
    /** By number: the indices of its links, or NONE for staying loose, with what it has now first. */
    private final List<List<Integer>> links = new ArrayList<>();

    /** Of a valid network. */
    UplinkChoices(NetworkSnapshot stored, Progress progress) {
        network = PredictedLinks.addAll(stored.withoutBackups(), progress);
        storedLinks = stored.links().size();
        reached = withAllInReachAttached(network);
        for (NodeSnapshot node : reached.tree().attached()) {
            LinkSnapshot uplink = network.node(node.index()).uplink();
            links.add(new ArrayList<>(
                    List.of(uplink == null || number(uplink.to()) < 0 ? SnapshotBuilder.NONE : uplink.index())));
        }
        for (LinkSnapshot link : network.links()) {
            if (mayBeTaken(link) && !link.isUplink() && number(link.from()) >= 0 && number(link.to()) >= 0) {
                links.get(number(link.from())).add(link.index());
            }
        }
        for (NodeSnapshot node : network.nodes()) {
            if (number(node) >= 0
                    && !network.tree().isAttached(node)
                    && !isHeld(node)
                    && !links.get(number(node)).contains(SnapshotBuilder.NONE)) {
                links.get(number(node)).add(SnapshotBuilder.NONE);
            }
        }
        network.tree().sinks().forEach(sink -> links.get(number(sink)).clear());
    }

    static int limit(NetworkSnapshot network, Field field) {
        return network.settings().get(field) instanceof Integer most ? most : TreeChoices.NO_LIMIT;
    }

    private static boolean isHeld(NodeSnapshot node) {
        return node.isSink() || node.isPinned() && node.uplink() != null;
    }

    private static boolean mayBeTaken(LinkSnapshot link) {
        return !link.from().isOptional()
                && !link.to().isOptional()
                && (link.isUplink()
                        || !isHeld(link.from())
                                && !link.from().equals(link.to())
                                && link.to().maxChildren() > 0
                                && canDeliver(link));
    }

    private static boolean canDeliver(LinkSnapshot link) {
        Uplink uplink = link.asUplink();
        Budgeting budgeting = link.from().network().hasAverageBudgets() ? Budgeting.AVERAGE : Budgeting.WORST_CASE;
        return uplink.reliability().at(budgeting.cap(uplink)) > 0;
    }

    private static NetworkSnapshot withAllInReachAttached(NetworkSnapshot network) {
        Map<NodeSnapshot, List<LinkSnapshot>> into = network.links().stream()
                .filter(link -> mayBeTaken(link) && !network.tree().isAttached(link.from()))
                .collect(Collectors.groupingBy(LinkSnapshot::to));
        SnapshotBuilder builder = network.toBuilder();
        Set<NodeSnapshot> seen = new HashSet<>();
        Deque<NodeSnapshot> waiting = new ArrayDeque<>(network.tree().attached());
        while (!waiting.isEmpty()) {
            for (LinkSnapshot link : into.getOrDefault(waiting.remove(), List.of())) {
                if (seen.add(link.from())) {
                    builder.setUplink(link.from().index(), link.index());
                    waiting.add(link.from());
                }
            }
        }
        return builder.build();
    }

    private int number(NodeSnapshot node) {
        return reached.tree().number(node);
    }

    TreeChoices forSearch() {
        return new TreeChoices(
                SolverInput.of(reached),
                links.stream()
                        .map(each -> each.stream().map(this::route).toList())
                        .toList(),
                limit(network, Field.MAX_HOPS),
                limit(network, Field.MAX_BRANCH),
                reached.tree().attached().stream()
                        .filter(node -> node.maxChildren() != Settings.ANY_NUMBER)
                        .collect(Collectors.toMap(this::number, NodeSnapshot::maxChildren)));
    }

    private Route route(int link) {
        return link == SnapshotBuilder.NONE
                ? Route.NONE
                : new Route(number(network.link(link).to()), network.link(link).asUplink());
    }

    /** By number, for the nodes whose budgets follow from the network's lifetime. */
    Map<Integer, BatteryBudget> batteries() {
        Map<Integer, BatteryBudget> batteries = new HashMap<>();
        for (NodeSnapshot node : reached.tree().attached()) {
            ProfileSnapshot profile = node.profile();
            if (profile != null && node.hasBatteryBudget()) {
                double period = network.settings().number(Field.PERIOD);
                batteries.put(
                        number(node),
                        new BatteryBudget(
                                profile.power().stored().doubleValue() * period / Power.SECONDS_IN_A_YEAR,
                                profile.power().drain().doubleValue() * period));
            }
        }
        return batteries;
    }

    /** The network on a tree of the search. A node that stays loose keeps its uplink, unless that would attach it. */
    NetworkSnapshot networkOn(int[] routes) {
        SnapshotBuilder builder = network.toBuilder();
        for (int number = network.tree().sinks().size(); number < routes.length; number++) {
            builder.setUplink(
                    reached.tree().attached().get(number).index(),
                    links.get(number).get(routes[number]));
        }
        UplinkTree tree = builder.build().tree();
        for (NodeSnapshot node : network.nodes()) {
            LinkSnapshot uplink = node.uplink();
            if (!tree.isAttached(node) && !node.isOptional()) {
                builder.setUplink(
                        node.index(),
                        uplink == null || tree.isAttached(uplink.to()) ? SnapshotBuilder.NONE : uplink.index());
            }
        }
        return PredictedLinks.keepUsed(builder.build(), storedLinks);
    }
}
