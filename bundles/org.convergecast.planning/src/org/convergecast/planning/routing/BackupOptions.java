package org.convergecast.planning.routing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.convergecast.model.Field;
import org.convergecast.model.snapshot.LinkSnapshot;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.snapshot.PredictedLinks;
import org.convergecast.model.snapshot.SnapshotBuilder;
import org.convergecast.model.snapshot.UplinkTree;
import org.convergecast.model.wsn.Algorithm;
import org.convergecast.planning.Planner;
import org.convergecast.planning.PlanningException;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.SolverInput;
import org.convergecast.solver.Allocation;
import org.convergecast.solver.Progress;
import org.convergecast.solver.Route;
import org.convergecast.solver.TreeChoices;
import org.convergecast.solver.backups.BackupSearch;
import org.convergecast.solver.backups.Choice;
import org.eclipse.jdt.annotation.Nullable;

/** The links that a search for backups may choose among, and the plans that its choices lead to. */
final class BackupOptions {
    /** For each node, besides its uplink and its links to sinks. */
    private static final int MOST_LINKS = 40;

    /** With every predicted link, and without backups. */
    private final NetworkSnapshot network;

    private final int storedLinks;
    private final UplinkTree tree;
    /** By number: its uplink, and then the others from the best to the worst. */
    private final List<List<LinkSnapshot>> links;

    BackupOptions(NetworkSnapshot routed, int storedLinks, Progress progress) {
        this.storedLinks = storedLinks;
        network = PredictedLinks.addAll(routed.withoutBackups(), progress);
        tree = network.tree();
        links = tree.attached().stream()
                .<List<LinkSnapshot>>map(node -> new ArrayList<>())
                .toList();
        tree.senders().forEach(node -> links.get(tree.number(node)).add(node.requireUplink()));
        Map<LinkSnapshot, Double> costs = new LinkedHashMap<>();
        network.links().stream().filter(this::isOption).forEach(link -> costs.put(link, link.routingCost()));
        costs.keySet().stream()
                .filter(link -> Double.isFinite(costs.get(link)))
                .sorted(Comparator.comparing(costs::get))
                .forEach(link -> {
                    List<LinkSnapshot> own = links.get(tree.number(link.from()));
                    if ((own.size() <= MOST_LINKS || link.to().isSink())
                            && own.stream().noneMatch(other -> other.to().equals(link.to()))) {
                        own.add(link);
                    }
                });
    }

    private boolean isOption(LinkSnapshot link) {
        return tree.isAttached(link.from())
                && tree.isAttached(link.to())
                && !link.from().isSink()
                && !link.from().equals(link.to())
                && link.to().maxChildren() > 0;
    }

    /** @param maxHops a limit besides the network's own; null for none */
    BackupSearch search(@Nullable Integer maxHops, Progress progress) throws PlanningException {
        Allocation start =
                SolverInput.allocation(Planner.solve(network, Algorithm.OPTIMAL, fraction -> progress.reached(0)));
        return new BackupSearch(maxHops == null ? forSearch() : forSearch().withMaxHops(maxHops), pinned(), start);
    }

    /** Of a node of the routed network, in the search. */
    int number(NodeSnapshot node) {
        return tree.number(network.node(node.index()));
    }

    /** Whether any other node sends to one of these. */
    boolean needsAny(List<Choice> choices, BitSet nodes) {
        return tree.senders().stream()
                .mapToInt(tree::number)
                .filter(node -> !nodes.get(node))
                .anyMatch(node -> {
                    Choice choice = choices.get(node);
                    return nodes.get(tree.number(
                                    links.get(node).get(choice.uplink()).to()))
                            || choice.hasBackup()
                                    && nodes.get(tree.number(
                                            links.get(node).get(choice.backup()).to()));
                });
    }

    /**
     * Planned in earnest, which may come out otherwise than the search reckoned. Null if there is no plan. It cannot be
     * cancelled, since it is what a cancelled search leaves.
     */
    @Nullable
    SolvedNetwork plan(List<Choice> choices) {
        return Planner.plan(networkOn(choices), Progress.NONE).plan();
    }

    private BitSet pinned() {
        BitSet pinned = new BitSet();
        tree.senders().forEach(node -> pinned.set(tree.number(node), node.isPinned()));
        return pinned;
    }

    private TreeChoices forSearch() {
        return new TreeChoices(
                SolverInput.of(network),
                links.stream()
                        .map(own -> own.stream()
                                .map(link -> new Route(tree.number(link.to()), link.asUplink()))
                                .toList())
                        .toList(),
                UplinkChoices.limit(network, Field.MAX_HOPS),
                UplinkChoices.limit(network, Field.MAX_BRANCH),
                tree.attached().stream().collect(Collectors.toMap(tree::number, NodeSnapshot::maxChildren)));
    }

    private NetworkSnapshot networkOn(List<Choice> choices) {
        SnapshotBuilder builder = network.toBuilder();
        for (NodeSnapshot node : tree.senders()) {
            Choice choice = choices.get(tree.number(node));
            List<LinkSnapshot> own = links.get(tree.number(node));
            builder.setUplink(node.index(), own.get(choice.uplink()).index());
            if (choice.hasBackup()) {
                builder.setBackup(node.index(), own.get(choice.backup()).to().index());
                builder.changeNode(
                        node.index(), values -> values.with(Field.BACKUP_TRANSMISSIONS, choice.backupTries()));
            }
        }
        return PredictedLinks.keepUsed(builder.build(), storedLinks);
    }
}
