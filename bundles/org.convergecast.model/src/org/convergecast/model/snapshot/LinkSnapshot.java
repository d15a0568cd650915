package org.convergecast.model.snapshot;

import static org.convergecast.solver.Budgeting.DEFAULT_CAP;

import java.util.List;
import java.util.Optional;
import org.convergecast.model.Field;
import org.convergecast.model.FieldValues;
import org.convergecast.model.Networks;
import org.convergecast.model.ReliabilityKind;
import org.convergecast.model.wsn.Basis;
import org.convergecast.model.wsn.Link;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.WsnPackage.Literals;
import org.convergecast.solver.Reliability;
import org.convergecast.solver.Uplink;
import org.eclipse.jdt.annotation.Nullable;

/** A link of a snapshot, by its place among the links. Its fields are its own and those of its kind. */
public record LinkSnapshot(NetworkSnapshot network, int index) implements FieldValues {
    private static final double RAREST_ACK = 1e-6;

    /** In choosing a route, losing one packet in a hundred is as bad as one more transmission. */
    private static final double COST_OF_LOSS = 100;

    public Attributes attributes() {
        return network.linkRow(index).attributes();
    }

    /** The attributes of its reliability function. */
    public Attributes function() {
        return network.linkRow(index).reliability();
    }

    @Override
    public @Nullable Object get(Field field) {
        Object own = attributes().get(field);
        return own == null ? function().get(field) : own;
    }

    public NodeSnapshot from() {
        return network.node(network.linkRow(index).from());
    }

    public NodeSnapshot to() {
        return network.node(network.linkRow(index).to());
    }

    public boolean isUplink() {
        return network.nodeRow(network.linkRow(index).from()).uplink() == index;
    }

    public boolean isBackup() {
        return equals(from().backupLink());
    }

    public ReliabilityKind kind() {
        return ReliabilityKind.of(function().type());
    }

    /** Where its reliability comes from, unless it is predicted. */
    public Basis basis() {
        return attributes().get(Literals.LINK__BASIS, Basis.class);
    }

    /** The strength with which it was received, in dBm, if that was measured. */
    public @Nullable Double rssi() {
        return (Double) attributes().get(Literals.LINK__RSSI);
    }

    public boolean isPredicted() {
        return function().type() == Literals.PREDICTED;
    }

    /** What the site says of it, whatever its kind. */
    public Optional<Prediction> prediction() {
        return Prediction.between(from(), to());
    }

    /** The chance that a first transmission is lost. */
    public double loss() {
        return isPredicted() ? 1 - behaviour().at(1) : kind().loss(function());
    }

    /**
     * The mean transmissions until a packet is acknowledged, as a stack sees them. Infinite if it never arrives
     * or a value is out of range. A link that is never acknowledged is a last resort: dear, but finite.
     */
    public double etx() {
        return isInRange() ? etx(behaviour()) : Double.POSITIVE_INFINITY;
    }

    private boolean isInRange() {
        return function().areInRange(function().fields()) && areInRange(List.of(Field.ACK));
    }

    private double etx(Reliability behaviour) {
        return behaviour.etx() / Math.max(behaviour.ack() * number(Field.ACK), RAREST_ACK);
    }

    /** The chance that a packet arrives within the tries that IEEE 802.15.4 allows; 0 if a value is out of range. */
    public double usualDelivery() {
        return isInRange() ? behaviour().at(DEFAULT_CAP) : 0;
    }

    /** The tries that a backup starts with: enough for 99 packets in 100, as far as the link and the radio allow. */
    public int triesAsBackup() {
        if (!isInRange()) {
            return 1;
        }
        long enough = Math.min(behaviour().transmissionsFor(0.99), asUplink().maxTransmissions());
        return (int) Math.max(1, Math.min(enough, DEFAULT_CAP));
    }

    /**
     * What a route through it costs: its {@link #etx}. A predicted link also pays for the chance that it is dead,
     * since a stack would find that out and go another way.
     */
    public double routingCost() {
        if (!isPredicted() || !isInRange()) {
            return etx();
        }
        Reliability behaviour = behaviour();
        return etx(behaviour) - COST_OF_LOSS * Math.log(behaviour.at(DEFAULT_CAP));
    }

    private Reliability behaviour() {
        Optional<Prediction> prediction = isPredicted() ? prediction() : Optional.empty();
        return prediction.isPresent() ? prediction.get().link() : kind().behaviour(function());
    }

    /**
     * In the solver's terms, for a link whose values are in range. A predicted link has the usual cap under either
     * budgeting: millions of tries would seem to rescue one that turns out dead.
     */
    public Uplink asUplink() {
        Reliability reliability = behaviour().acknowledged(number(Field.ACK));
        long cap = has(Field.MAX_TRANSMISSIONS)
                ? whole(Field.MAX_TRANSMISSIONS)
                : network.hasAverageBudgets() || isPredicted() ? DEFAULT_CAP : Uplink.UNCAPPED;
        if (has(Field.TARGET_RELIABILITY)) {
            cap = Math.min(cap, reliability.transmissionsFor(number(Field.TARGET_RELIABILITY)));
        }
        return new Uplink(reliability, cap, number(Field.LINK_WEIGHT));
    }

    /** A link of the editor's model as it is now, in a network of just its ends and the site. */
    public static LinkSnapshot of(Link link) {
        Network model = Networks.of(link);
        SnapshotBuilder builder = new SnapshotBuilder().settings(Attributes.of(model));
        builder.site(Networks.isPredicted(link) ? SiteSnapshot.of(model) : SiteSnapshot.NONE);
        for (Node end : List.of(link.getFrom(), link.getTo())) {
            int node = builder.addNode(Attributes.of(end));
            if (end.getProfile() != null) {
                builder.setProfile(node, builder.addProfile(Attributes.of(end.getProfile())));
            }
        }
        builder.addLink(0, 1, Attributes.of(link), Attributes.of(link.getReliability()));
        return builder.build().link(0);
    }

    /** This link in the model whose nodes and stored links the snapshot has. A predicted one is added if need be. */
    public Link in(Network model) {
        if (!isPredicted()) {
            return model.getLinks().get(index);
        }
        Node from = model.getNodes().get(from().index());
        Node to = model.getNodes().get(to().index());
        return Networks.linkBetween(from, to).orElseGet(() -> Networks.addUnmeasuredLink(from, to));
    }
}
