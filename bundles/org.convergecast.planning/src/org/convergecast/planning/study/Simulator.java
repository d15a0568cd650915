package org.convergecast.planning.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.convergecast.model.Readings;
import org.convergecast.model.Settings;
import org.convergecast.model.Tree;
import org.convergecast.model.io.FileException;
import org.convergecast.model.wsn.Burst;
import org.convergecast.model.wsn.Link;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.NodePlan;
import org.convergecast.planning.EtxTree;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.solver.Energy;
import org.convergecast.solver.Progress;
import org.eclipse.jdt.annotation.Nullable;

/** Plays rounds of a plan. A parent pays for every transmission of a child, whether or not it arrives. */
final class Simulator {
    private static final List<Integer> PERCENTS = List.of(5, 25, 50, 75, 95);
    private static final double MAX_TRANSMISSIONS = 2e10;

    /** One node's state in the current round, and its totals. */
    private static final class Player {
        private final Node node;
        private final NodePlan plan;
        private final double information;
        private @Nullable Player parent;
        private @Nullable Channel channel;
        private boolean hasPacket;
        private boolean gotThrough;
        private long packets;
        private long deliveries;
        private long transmissions;
        private long receptions;

        Player(Node node, NodePlan plan, double worth) {
            this.node = node;
            this.plan = plan;
            information = plan.isSelected() ? worth : 0;
        }
    }

    private final long seed;
    private final SplittableRandom random;
    private final Map<Node, Player> players = new LinkedHashMap<>();
    private final Player[] sinkFirst;

    Simulator(SolvedNetwork solved, long seed) {
        this.seed = seed;
        random = new SplittableRandom(seed);
        ToDoubleFunction<Node> worth = Readings.worth(solved.network());
        solved.forEachNode((node, plan) -> players.put(node, new Player(node, plan, worth.applyAsDouble(node))));
        Tree tree = new Tree(solved.network());
        sinkFirst = tree.downFrom(tree.sinks()).stream().map(players::get).toArray(Player[]::new);
        for (Player player : sinkFirst) {
            Link uplink = player.node.getUplink();
            if (uplink != null) {
                player.parent = players.get(uplink.getTo());
                player.channel = new Channel(uplink.getReliability());
            }
        }
    }

    Simulation run(String file, int rounds, Progress progress) throws FileException {
        if (rounds
                        * Stream.of(sinkFirst)
                                .mapToDouble(Simulator::likelyTransmissions)
                                .sum()
                > MAX_TRANSMISSIONS) {
            throw new FileException(
                    file, rounds + " rounds would take more than 2e10 transmissions, the limit. Ask for fewer rounds.");
        }
        double[] delivered = new double[rounds];
        for (int round = 0; round < rounds; round++) {
            progress.reached((double) round / rounds);
            sendUp();
            delivered[round] = collect();
        }
        double mean = DoubleStream.of(delivered).average().orElseThrow();
        double variance = DoubleStream.of(delivered)
                        .map(value -> (value - mean) * (value - mean))
                        .sum()
                / (rounds - 1);
        Arrays.sort(delivered);
        SortedMap<Integer, Double> percentiles = new TreeMap<>();
        PERCENTS.forEach(percent ->
                percentiles.put(percent, delivered[(int) Math.ceil(rounds * (long) percent / 100.0) - 1]));
        double predicted = players.values().stream()
                .mapToDouble(player -> player.information * player.plan.getDelivery())
                .sum();
        return new Simulation(
                rounds,
                seed,
                predicted,
                mean,
                Math.sqrt(variance / rounds),
                percentiles,
                players.values().stream().map(player -> result(player, rounds)).toList());
    }

    /** A rough count, only to refuse a run that would never end. */
    private static double likelyTransmissions(Player player) {
        Link uplink = player.node.getUplink();
        if (uplink == null) {
            return 1;
        }
        boolean endless = uplink.getReliability() instanceof Burst burst && burst.getRepeatLoss() == 1;
        double tries = endless ? Double.POSITIVE_INFINITY : EtxTree.expectedTransmissions(uplink);
        return 1 + Math.min(player.plan.getTransmissions(), tries);
    }

    private void sendUp() {
        for (int i = sinkFirst.length - 1; i > 0; i--) {
            Player player = sinkFirst[i];
            Player parent = player.parent;
            Channel channel = player.channel;
            player.hasPacket |= player.plan.isSelected();
            player.gotThrough = false;
            if (player.hasPacket && parent != null && channel != null) {
                player.gotThrough = channel.send(player.plan.getTransmissions(), random);
                player.transmissions += channel.attempts();
                parent.receptions += channel.attempts();
                parent.hasPacket |= player.gotThrough;
            }
        }
    }

    /** Follows the packets that arrived back down the tree, and clears the round. */
    private double collect() {
        double information = 0;
        for (Player player : sinkFirst) {
            Player parent = player.parent;
            player.gotThrough = parent == null || parent.gotThrough && player.gotThrough;
            player.packets += player.hasPacket ? 1 : 0;
            if (player.hasPacket && player.gotThrough) {
                player.deliveries++;
                information += player.information;
            }
            player.hasPacket = false;
        }
        return information;
    }

    private static Simulation.NodeResult result(Player player, int rounds) {
        Energy energy = Settings.energy(player.node);
        double spent = energy.cost(false, player.transmissions, player.receptions)
                .divide(BigDecimal.valueOf(rounds), MathContext.DECIMAL128)
                .add(energy.cost(player.plan.isSelected(), 0, 0))
                .doubleValue();
        return new Simulation.NodeResult(
                player.plan,
                player.packets == 0 ? null : Double.valueOf((double) player.deliveries / player.packets),
                (double) player.transmissions / rounds,
                spent);
    }
}
