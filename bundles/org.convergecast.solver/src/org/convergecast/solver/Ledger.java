package org.convergecast.solver;

import java.util.stream.IntStream;

/** A node's energy worked out ahead in whole numbers, for searches that evaluate the node over and over. */
final class Ledger {
    /** For each number of transmissions, the receptions that are left; -1 where that choice is not open. */
    private final int[] sensing;

    private final int[] forwarding;
    private final double weight;
    private final int fewestReceptions;

    Ledger(Role role, double weight, Energy energy, int mostTransmissions) {
        this.weight = role == Role.RELAY ? 0 : weight;
        sensing = receptionsLeft(role != Role.RELAY, true, energy, mostTransmissions);
        forwarding = receptionsLeft(role != Role.SOURCE, false, energy, mostTransmissions);
        fewestReceptions = IntStream.concat(IntStream.of(sensing), IntStream.of(forwarding))
                .filter(left -> left >= 0)
                .min()
                .orElse(0);
    }

    static Ledger of(Problem problem, int node, Energy energy, int mostTransmissions) {
        return node == Problem.SINK
                ? new Ledger(Role.RELAY, 0, energy, 0)
                : new Ledger(problem.sensor(node).role(), problem.sensor(node).weight(), energy, mostTransmissions);
    }

    private static int[] receptionsLeft(boolean open, boolean senses, Energy energy, int mostTransmissions) {
        return IntStream.rangeClosed(0, mostTransmissions)
                .map(count -> open ? (int) Math.min(Integer.MAX_VALUE, energy.receptionsLeft(senses, count)) : -1)
                .toArray();
    }

    int receptionsLeft(boolean senses, int transmissions) {
        return (senses ? sensing : forwarding)[transmissions];
    }

    int mostReceptions() {
        return Math.max(sensing[0], forwarding[0]);
    }

    /** What it has left under its costliest choice. */
    int fewestReceptions() {
        return fewestReceptions;
    }

    /** The information in its reading, or 0 for a node that never takes one. */
    double weight() {
        return weight;
    }

    /** What the node's subtree is worth to its parent with at most 0, 1, 2 ... transmissions. */
    double[] offer(Objective objective, double[] linkValues, double[] received, double subtreeWeight) {
        double[] offer = new double[linkValues.length];
        double best = Double.NEGATIVE_INFINITY;
        for (int count = 0; count < offer.length; count++) {
            if (sensing[count] >= 0) {
                best = Math.max(
                        best,
                        objective.forwarded(linkValues[count], at(received, sensing[count]), weight, subtreeWeight));
            }
            if (forwarding[count] >= 0) {
                best = Math.max(
                        best,
                        objective.forwarded(linkValues[count], at(received, forwarding[count]), 0, subtreeWeight));
            }
            offer[count] = best;
        }
        return offer;
    }

    /** The last entry of a table holds beyond it. */
    static double at(double[] table, int receptions) {
        return table[Math.min(receptions, table.length - 1)];
    }

    /** A table with one more child's offer in it, up to a number of receptions. */
    static double[] merge(double[] table, double[] offer, int mostReceptions) {
        double[] merged = new double[Math.min(mostReceptions, table.length + offer.length - 2) + 1];
        for (int receptions = 0; receptions < merged.length; receptions++) {
            double best = Double.NEGATIVE_INFINITY;
            int most = Math.min(receptions, offer.length - 1);
            for (int share = Math.max(0, receptions - table.length + 1); share <= most; share++) {
                double value = table[receptions - share] + offer[share];
                best = value > best ? value : best;
            }
            merged[receptions] = best;
        }
        return merged;
    }

    static double[] linkValues(Objective objective, Uplink uplink, int mostTransmissions) {
        return IntStream.rangeClosed(0, mostTransmissions)
                .mapToDouble(count -> objective.linkValue(uplink, count))
                .toArray();
    }
}
