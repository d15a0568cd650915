package org.convergecast.solver.backups;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.convergecast.solver.Allocation;
import org.convergecast.solver.Budgeting;
import org.convergecast.solver.PlanFigures;
import org.convergecast.solver.Problem;
import org.convergecast.solver.Reliability;
import org.convergecast.solver.Uplink;
import org.convergecast.solver.common.MeanEnergy;
import org.eclipse.jdt.annotation.Nullable;

/** What follows from a plan for a tree whose nodes also have backups, under the product objective. */
public final class BackedPlan implements PlanFigures {
    private static final int NOBODY = -1;

    private final Allocation tree;
    private final Problem problem;
    private final BackupRoutes backups;
    private final int failed;
    /** By node: the chances that its packet crosses the link to its parent, and that to its backup. */
    private final double[] toParent;

    private final double[] toBackup;
    private final double[] delivery;
    private final boolean[] heard;
    private final long[] receptions;
    private final double[] meanReceptions;

    public BackedPlan(Allocation tree, BackupRoutes backups) {
        this(tree, backups, NOBODY);
    }

    private BackedPlan(Allocation tree, BackupRoutes backups, int failed) {
        this.tree = tree;
        this.backups = backups;
        this.failed = failed;
        problem = tree.problem();
        int size = problem.size();
        toParent = IntStream.range(0, size).mapToDouble(tree::linkReliability).toArray();
        toBackup = IntStream.range(0, size)
                .mapToDouble(node -> backups.link(node).at(backups.tries(node)))
                .toArray();
        delivery = new double[size];
        heard = new boolean[size];
        receptions = new long[size];
        meanReceptions = new double[size];
        for (int node : backups.order()) {
            delivery[node] = arriving(node, delivery, NOBODY);
            heard[node] = works(node) > 0
                    && (problem.isSink(node)
                            || toParent[node] > 0 && heard[problem.parent(node)]
                            || toBackup[node] > 0 && heard[backups.backup(node)]);
            if (!problem.isSink(node)) {
                receptions[problem.parent(node)] += transmissions(node);
                meanReceptions[problem.parent(node)] += meanToParent(node);
            }
            if (backups.tries(node) > 0) {
                receptions[backups.backup(node)] += backups.tries(node);
                meanReceptions[backups.backup(node)] += meanToBackup(node);
            }
        }
    }

    /** The same plan while one node is dead, and the others keep to it. */
    public BackedPlan without(int node) {
        return new BackedPlan(tree, backups, node);
    }

    public Allocation tree() {
        return tree;
    }

    private double works(int node) {
        return node == failed ? 0 : problem.availability(node);
    }

    /** A node's delivery, from those of its parent and its backup, if one more node is dead. */
    private double arriving(int node, double[] ahead, int dead) {
        if (node == dead || problem.isSink(node)) {
            return node == dead ? 0 : works(node);
        }
        int parent = problem.parent(node);
        double reachesParent = parent == dead ? 0 : toParent[node] * works(parent);
        double viaBackup = toBackup[node] == 0 ? 0 : (1 - reachesParent) * toBackup[node] * ahead[backups.backup(node)];
        return works(node) * (toParent[node] * ahead[parent] + viaBackup);
    }

    /** The chance that a working node's packet does not get to its parent. */
    public double missesParent(int node) {
        return 1 - toParent[node] * works(problem.parent(node));
    }

    /** The chance that a working node's packet gets to neither of its receivers' radios. */
    public double lostOnLinks(int node) {
        return (1 - toParent[node]) * (1 - toBackup[node]);
    }

    /** By node: the information that gets as far as it, its own reading included. */
    public double[] carried() {
        double[] carried = new double[problem.size()];
        for (int place = problem.size() - 1; place >= problem.sinkCount(); place--) {
            int node = backups.order().get(place);
            carried[node] = works(node) * (carried[node] + own(node));
            carried[problem.parent(node)] += carried[node] * toParent[node];
            if (toBackup[node] > 0) {
                carried[backups.backup(node)] += carried[node] * missesParent(node) * toBackup[node];
            }
        }
        return carried;
    }

    private double own(int node) {
        return isSelected(node) ? problem.sensor(node).weight() : 0;
    }

    /** By node: the information that no longer arrives if it fails. Only the nodes behind it are worked out again. */
    public double[] failureLosses() {
        List<Integer> order = backups.order();
        List<List<Integer>> senderPlaces =
                order.stream().<List<Integer>>map(node -> new ArrayList<>(2)).toList();
        for (int place = problem.sinkCount(); place < order.size(); place++) {
            int node = order.get(place);
            senderPlaces.get(problem.parent(node)).add(place);
            if (toBackup[node] > 0) {
                senderPlaces.get(backups.backup(node)).add(place);
            }
        }
        double[] losses = new double[order.size()];
        double[] left = delivery.clone();
        for (int first = 0; first < order.size(); first++) {
            int dead = order.get(first);
            BitSet behind = new BitSet();
            for (int place = first; place >= 0; place = behind.nextSetBit(place + 1)) {
                int node = order.get(place);
                left[node] = arriving(node, left, dead);
                losses[dead] += own(node) * (delivery[node] - left[node]);
                senderPlaces.get(node).forEach(behind::set);
            }
            left[dead] = delivery[dead];
            behind.stream().map(order::get).forEach(node -> left[node] = delivery[node]);
        }
        return losses;
    }

    @Override
    public Problem problem() {
        return problem;
    }

    @Override
    public double information() {
        return information(node -> problem.sensor(node).weight());
    }

    @Override
    public double information(IntToDoubleFunction weightOfNode) {
        double[] value = new double[problem.size()];
        double total = 0;
        for (int node : backups.order()) {
            value[node] = works(node);
            if (!problem.isSink(node)) {
                value[node] *= worth(toParent[node], problem.sensor(node).uplink()) * value[problem.parent(node)]
                        + (toBackup[node] == 0
                                ? 0
                                : missesParent(node)
                                        * worth(
                                                toBackup[node],
                                                backups.routes().get(node).uplink())
                                        * value[backups.backup(node)]);
                total += isSelected(node) ? weightOfNode.applyAsDouble(node) * value[node] : 0;
            }
        }
        return total;
    }

    private static double worth(double reliability, Uplink link) {
        return reliability == 0 || link.weight() == 1 ? reliability : StrictMath.pow(reliability, link.weight());
    }

    @Override
    public long transmissions(int node) {
        return tree.transmissions(node);
    }

    @Override
    public long backupTransmissions(int node) {
        return backups.tries(node);
    }

    @Override
    public boolean isSelected(int node) {
        return tree.isSelected(node);
    }

    @Override
    public long receptions(int node) {
        return receptions[node];
    }

    /** The chance that no acknowledgement comes from the parent, which is that of making one try more. */
    private double unacknowledged(int node) {
        Reliability uplink = problem.sensor(node).uplink().reliability();
        double goesOn = uplink.meanTransmissions(transmissions(node) + 1) - tree.meanTransmissions(node);
        return 1 - works(problem.parent(node)) * (1 - Math.max(0, Math.min(1, goesOn)));
    }

    private double meanToParent(int node) {
        if (node == failed || problem.isSink(node)) {
            return 0;
        }
        return problem.parent(node) == failed ? transmissions(node) : tree.meanTransmissions(node);
    }

    private double meanToBackup(int node) {
        long tries = backups.tries(node);
        if (tries == 0 || node == failed) {
            return 0;
        }
        return unacknowledged(node)
                * (backups.backup(node) == failed ? tries : backups.link(node).meanTransmissions(tries));
    }

    @Override
    public double meanTransmissions(int node) {
        return meanToParent(node) + meanToBackup(node);
    }

    @Override
    public double meanReceptions(int node) {
        return meanReceptions[node];
    }

    @Override
    public @Nullable BigInteger receptionBudget(int node) {
        return problem.budgeting() == Budgeting.WORST_CASE
                ? problem.energy(node).receptionBudget(isSelected(node), transmissions(node) + backups.tries(node))
                : MeanEnergy.wholePart(meanReceptionBudget(node));
    }

    @Override
    public double meanReceptionBudget(int node) {
        return MeanEnergy.of(problem.energy(node)).receptionBudget(meanEnergy(node), meanReceptions[node]);
    }

    @Override
    public BigDecimal energyUsed(int node) {
        return problem.budgeting() == Budgeting.WORST_CASE
                ? problem.energy(node)
                        .cost(isSelected(node), transmissions(node) + backups.tries(node), receptions[node])
                : MeanEnergy.rounded(meanEnergy(node));
    }

    private double meanEnergy(int node) {
        MeanEnergy energy = MeanEnergy.of(problem.energy(node));
        return energy.sending(isSelected(node), meanTransmissions(node))
                + energy.listening(receptions[node], meanReceptions[node]);
    }

    /** By node: the tries that are made to it in a mean round. */
    public double[] expectedReceptions() {
        return expectedReceptions(hasPacket());
    }

    private double[] expectedReceptions(double[] hasPacket) {
        double[] received = new double[problem.size()];
        for (int node = problem.sinkCount(); node < problem.size(); node++) {
            received[problem.parent(node)] += hasPacket[node] * meanToParent(node);
            if (backups.tries(node) > 0) {
                received[backups.backup(node)] += hasPacket[node] * meanToBackup(node);
            }
        }
        return received;
    }

    @Override
    public double[] expectedEnergy() {
        double[] hasPacket = hasPacket();
        double[] received = expectedReceptions(hasPacket);
        return IntStream.range(0, problem.size())
                .mapToDouble(node -> {
                    MeanEnergy energy = MeanEnergy.of(problem.energy(node));
                    return node == failed
                            ? 0
                            : energy.sending(isSelected(node), hasPacket[node] * meanTransmissions(node))
                                    + energy.listening(receptions[node], received[node]);
                })
                .toArray();
    }

    @Override
    public double[] expectedTransmissions() {
        double[] hasPacket = hasPacket();
        return IntStream.range(0, problem.size())
                .mapToDouble(node -> hasPacket[node] * meanTransmissions(node))
                .toArray();
    }

    /** A relay's senders are taken to be independent, which two that forward the same packet are not quite. */
    private double[] hasPacket() {
        double[] chances = new double[problem.size()];
        for (int place = problem.size() - 1; place >= problem.sinkCount(); place--) {
            int node = backups.order().get(place);
            chances[node] = isSelected(node) ? 1 : chances[node];
            double sends = chances[node] * works(node);
            int parent = problem.parent(node);
            chances[parent] += (1 - chances[parent]) * sends * toParent[node];
            if (toBackup[node] > 0) {
                int backup = backups.backup(node);
                chances[backup] += (1 - chances[backup]) * sends * unacknowledged(node) * toBackup[node];
            }
        }
        return chances;
    }

    @Override
    public double linkReliability(int node) {
        return toParent[node];
    }

    @Override
    public double delivery(int node) {
        return delivery[node];
    }

    @Override
    public boolean isHeard(int node) {
        return heard[node];
    }
}
