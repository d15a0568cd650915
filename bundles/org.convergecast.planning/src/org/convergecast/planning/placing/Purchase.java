package org.convergecast.planning.placing;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.convergecast.model.snapshot.BackupGraph;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.Role;
import org.convergecast.planning.Planner;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.solver.Progress;
import org.eclipse.jdt.annotation.Nullable;

/** Some nodes to add to a network, and the plan that it has with them. */
public final class Purchase {
    private final Additions additions;
    private final SolvedNetwork plan;
    private final List<NodeSnapshot> added;
    private final boolean isGatewayPriceGiven;

    private Purchase(Additions additions, SolvedNetwork plan, List<NodeSnapshot> added, boolean isGatewayPriceGiven) {
        this.isGatewayPriceGiven = isGatewayPriceGiven;
        this.additions = additions;
        this.plan = plan;
        this.added = added;
    }

    /** Empty if there is no plan, as without a sink. */
    static Optional<Purchase> of(NetworkSnapshot network, SitesOnOffer sites, Additions additions) {
        Network model = network.toModel();
        List<Node> installed = additions.applyTo(model);
        NetworkSnapshot after = NetworkSnapshot.of(model);
        List<NodeSnapshot> added = installed.stream()
                .map(node -> after.node(model.getNodes().indexOf(node)))
                .toList();
        SolvedNetwork plan = Planner.plan(after, Progress.NONE).plan();
        return plan == null
                ? Optional.empty()
                : Optional.of(new Purchase(additions, plan, added, sites.isGatewayPriceGiven()));
    }

    /** Its network has the planner's nodes in their places, and the new ones after them. */
    public SolvedNetwork plan() {
        return plan;
    }

    Additions additions() {
        return additions;
    }

    public List<NodeSnapshot> added() {
        return added;
    }

    public boolean hasBackups() {
        return !additions.backups().isEmpty();
    }

    public BigDecimal price() {
        return added.stream().map(NodeSnapshot::price).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** The sensors whose readings pass through a node, or end there; if none, those that may come to it by a backup. */
    public List<NodeSnapshot> sensorsNeeding(NodeSnapshot node) {
        List<NodeSnapshot> below = sensorsBelow(node);
        if (!below.isEmpty() || plan.network().backups().isEmpty()) {
            return below;
        }
        BackupGraph ways = plan.network().backups();
        Set<NodeSnapshot> behind = new HashSet<>(List.of(node));
        for (NodeSnapshot sender : ways.receiversFirst()) {
            if (!sender.isSink() && ways.receivers(sender).stream().anyMatch(behind::contains)) {
                behind.add(sender);
            }
        }
        return plan.network().nodes().stream()
                .filter(sensor -> sensor.canSense() && behind.contains(sensor))
                .toList();
    }

    private List<NodeSnapshot> sensorsBelow(NodeSnapshot node) {
        return plan.network().nodes().stream()
                .filter(sensor ->
                        sensor.canSense() && plan.network().tree().isAttached(sensor) && isAtOrBelow(sensor, node))
                .toList();
    }

    private static boolean isAtOrBelow(NodeSnapshot node, NodeSnapshot top) {
        @Nullable NodeSnapshot above = node;
        while (above != null && above.index() != top.index()) {
            above = above.parent();
        }
        return above != null;
    }

    /** Installs the nodes in the model that was searched, and gives it its new uplinks. */
    public void applyTo(Network model) {
        int drawn = model.getNodes().size();
        additions.applyTo(model);
        if (!isGatewayPriceGiven) {
            // Stored, the stand-in would pass for money in a report.
            model.getNodes().stream()
                    .skip(drawn)
                    .filter(node -> node.getRole() == Role.SINK)
                    .forEach(node -> node.setPrice(null));
        }
    }
}
