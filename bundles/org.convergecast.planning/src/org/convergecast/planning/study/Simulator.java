package org.convergecast.planning.study;

import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.convergecast.model.snapshot.LinkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.planning.NodeResult;
import org.convergecast.planning.PlanningException;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.SolverInput;
import org.convergecast.solver.Energy;
import org.convergecast.solver.Progress;
import org.convergecast.solver.Reliability;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Plays rounds of a plan. A parent pays for every transmission of a child, whether or not it arrives, and listens idly
 * for those that are allowed and not made. A node that is down is charged as if it worked. A lost acknowledgement
 * sends a copy to the backup, and a reading counts once however many copies arrive.
 */
final class Simulator {
    private static final List<Integer> PERCENTS = List.of(5, 25, 50, 75, 95);
    private static final double MAX_TRANSMISSIONS = 2e10;
    private static final Reliability.Outcome NOTHING = new Reliability.Outcome(false, 0);

    /** One node's state in the current round, and its totals. */
    private static final class Player {

        private final NodeResult plan;
        private final double information;
        private @Nullable Player parent;
        private @Nullable Reliability uplink;
        private @Nullable Player backup;
        private @Nullable Reliability backupLink;
        /** Drawn ahead only where there are backups, since a sender then acts on it. */
        private boolean isUp = true;

        private boolean gotToBackup;
        private boolean hasPacket;
        private boolean gotThrough;
        private long packets;
        private long deliveries;
        private long transmissions;
        private final double availability;
        private final double transmitCost;
        private final double receiveCost;
        private final double idleCost;
        private double spentInRound;
        private final RunningMean spent = new RunningMean();

        Player(NodeResult plan) {
            this.plan = plan;
            information = plan.selected() ? plan.node().worth() : 0;
            availability = plan.node().availability();
            Energy energy = plan.node().energy();
            transmitCost = energy.transmit().doubleValue();
            receiveCost = energy.receive().doubleValue();
            idleCost = energy.idle().doubleValue();
        }
    }

    private final long seed;
    private final SplittableRandom random;
    private final List<Player> players;
    private final Player[] sinkFirst;
    private final double[] expectedEnergy;
    private final boolean hasBackups;

    Simulator(SolvedNetwork solved, long seed) {
        this.seed = seed;
        expectedEnergy = SolverInput.held(solved, solved.network()).expectedEnergy();
        hasBackups = !solved.network().backups().isEmpty();
        random = new SplittableRandom(seed);
        players = solved.nodes().stream().map(Player::new).toList();
        sinkFirst = solved.network().backups().receiversFirst().stream()
                .map(node -> players.get(node.index()))
                .toArray(Player[]::new);
        for (Player player : sinkFirst) {
            LinkSnapshot uplink = player.plan.node().uplink();
            if (uplink != null) {
                player.parent = players.get(uplink.to().index());
                player.uplink = uplink.asUplink().reliability();
            }
            LinkSnapshot backup = player.plan.node().backupLink();
            if (backup != null && player.plan.backupTransmissions() > 0) {
                player.backup = players.get(backup.to().index());
                player.backupLink = backup.asUplink().reliability();
            }
        }
    }

    Simulation run(int rounds, Progress progress) throws PlanningException {
        if (rounds
                        * Stream.of(sinkFirst)
                                .mapToDouble(Simulator::likelyTransmissions)
                                .sum()
                > MAX_TRANSMISSIONS) {
            throw new PlanningException(
                    rounds + " rounds would take more than 20 billion tries, the limit. Ask for fewer rounds.");
        }
        double[] delivered = new double[rounds];
        for (int round = 0; round < rounds; round++) {
            progress.reached((double) round / rounds);
            if (hasBackups) {
                sendUpWithBackups();
            } else {
                sendUp();
            }
            delivered[round] = collect();
        }
        RunningMean information = new RunningMean();
        DoubleStream.of(delivered).forEach(information::add);
        Arrays.sort(delivered);
        SortedMap<Integer, Double> percentiles = new TreeMap<>();
        PERCENTS.forEach(percent ->
                percentiles.put(percent, delivered[(int) Math.ceil(rounds * (long) percent / 100.0) - 1]));
        double predicted = players.stream()
                .mapToDouble(player -> player.information * player.plan.delivery())
                .sum();
        return new Simulation(
                rounds,
                seed,
                predicted,
                information.mean(),
                information.standardError(),
                percentiles,
                players.stream()
                        .filter(player -> !player.plan.node().isOptional())
                        .map(player -> result(player, rounds))
                        .toList());
    }

    /** Only to refuse a run that would never end. */
    private static double likelyTransmissions(Player player) {
        Reliability uplink = player.uplink;
        return 1 + (uplink == null ? 0 : uplink.meanTransmissions(player.plan.transmissions()));
    }

    private void sendUp() {
        for (int i = sinkFirst.length - 1; i > 0; i--) {
            Player player = sinkFirst[i];
            Player parent = player.parent;
            Reliability uplink = player.uplink;
            player.hasPacket |= player.plan.selected();
            player.gotThrough = false;
            if (parent == null || uplink == null) {
                continue;
            }
            long made = 0;
            if (player.hasPacket) {
                Reliability.Outcome sent = uplink.send(player.plan.transmissions(), random);
                // No draw for a node that always works, so that a seed gives the same run with and without the field.
                player.gotThrough =
                        sent.arrived() && (player.availability == 1 || random.nextDouble() < player.availability);
                made = sent.transmissions();
            }
            charge(player, parent, player.plan.transmissions(), made, player.gotThrough);
        }
    }

    private void sendUpWithBackups() {
        for (Player player : sinkFirst) {
            player.isUp = player.availability == 1 || random.nextDouble() < player.availability;
        }
        for (int i = sinkFirst.length - 1; i > 0; i--) {
            Player player = sinkFirst[i];
            Player parent = player.parent;
            Reliability uplink = player.uplink;
            player.hasPacket |= player.plan.selected();
            if (parent == null || uplink == null) {
                continue;
            }
            long allowed = player.plan.transmissions();
            // A sender that would have made one try more than it may has had no acknowledgement.
            Reliability.Outcome sent = player.hasPacket ? uplink.send(allowed + 1, random) : NOTHING;
            player.gotThrough = player.isUp && arrivedInTime(uplink, allowed, sent);
            charge(player, parent, allowed, Math.min(allowed, sent.transmissions()), player.gotThrough);
            sendToBackup(player, player.hasPacket && (sent.transmissions() > allowed || !parent.isUp));
        }
    }

    /** Of a packet that was let go on for one try more: an unacknowledged one may have arrived all the same. */
    private boolean arrivedInTime(Reliability link, long allowed, Reliability.Outcome sent) {
        if (sent.transmissions() <= allowed) {
            return sent.arrived();
        }
        double unacknowledged = link.meanTransmissions(allowed + 1) - link.meanTransmissions(allowed);
        return random.nextDouble() * unacknowledged >= 1 - link.at(allowed);
    }

    private void sendToBackup(Player player, boolean isNeeded) {
        Player backup = player.backup;
        Reliability link = player.backupLink;
        if (backup != null && link != null) {
            long allowed = player.plan.backupTransmissions();
            Reliability.Outcome sent = isNeeded ? link.send(allowed, random) : NOTHING;
            player.gotToBackup = player.isUp && sent.arrived();
            charge(player, backup, allowed, sent.transmissions(), player.gotToBackup);
        }
    }

    private static void charge(Player sender, Player receiver, long allowed, long made, boolean arrived) {
        sender.transmissions += made;
        sender.spentInRound += made * sender.transmitCost;
        receiver.spentInRound += made * receiver.receiveCost + (allowed - made) * receiver.idleCost;
        receiver.hasPacket |= arrived;
    }

    /** Follows the packets that arrived back down the tree, and clears the round. */
    private double collect() {
        double information = 0;
        for (Player player : sinkFirst) {
            Player parent = player.parent;
            Player backup = player.backup;
            player.gotThrough = parent == null
                    || parent.gotThrough && player.gotThrough
                    || backup != null && backup.gotThrough && player.gotToBackup;
            player.packets += player.hasPacket ? 1 : 0;
            if (player.hasPacket && player.gotThrough) {
                player.deliveries++;
                information += player.information;
            }
            player.hasPacket = false;
            player.spent.add(player.spentInRound);
            player.spentInRound = 0;
        }
        return information;
    }

    private Simulation.Observed result(Player player, int rounds) {
        NodeSnapshot node = player.plan.node();
        int number = node.network().tree().number(node);
        return new Simulation.Observed(
                player.plan,
                player.packets == 0 ? null : Double.valueOf((double) player.deliveries / player.packets),
                (double) player.transmissions / rounds,
                player.spent.mean()
                        + node.energy().cost(player.plan.selected(), 0, 0).doubleValue(),
                player.spent.standardError(),
                number < 0 ? 0 : expectedEnergy[number]);
    }
}
