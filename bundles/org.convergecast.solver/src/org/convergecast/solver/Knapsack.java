package org.convergecast.solver;

import java.util.stream.LongStream;

/**
 * Divides one node's receptions among its children.
 *
 * <p>A node never has fewer receptions than are left when it senses and transmits all it can, so only the shortfall
 * between that and its children's demand is searched. A node with energy to spare has tables of one entry.
 */
final class Knapsack {
    /** For each child, the numbers of receptions that it may be granted. */
    private final Span[] shares;
    /** For each child, the numbers of receptions that it and the children before it may have between them. */
    private final Span[] merged;
    /** For each child and each entry of its merged span, its share, counted from the least that it can get. */
    private final int[][] shareAt;

    /**
     * @param fewest the receptions that the node is sure to have
     * @param most the receptions that it can have at best
     * @param demands the most that each child can use; none above {@code most}
     */
    Knapsack(long fewest, long most, long[] demands) {
        shares = new Span[demands.length];
        merged = new Span[demands.length];
        shareAt = new int[demands.length][];
        long total = LongStream.of(demands).sum();
        long shortfall = total - Math.max(0, Math.min(fewest, total));
        long soFar = 0;
        for (int child = 0; child < demands.length; child++) {
            soFar += demands[child];
            shares[child] = new Span(Math.max(0, demands[child] - shortfall), demands[child]);
            merged[child] = new Span(Math.max(0, soFar - shortfall), Math.min(most, soFar));
        }
    }

    Work work() {
        double entries = 0;
        double steps = 0;
        for (int child = 0; child < shares.length; child++) {
            entries += Math.max(merged[child].size(), shares[child].size());
            steps += (double) merged[child].size()
                    * Math.min(shares[child].size(), child == 0 ? 1 : merged[child - 1].size());
        }
        return new Work(entries, steps);
    }

    /** What a child is worth for each share in a span. */
    @FunctionalInterface
    interface Offers {
        Table of(int child, Span shares);
    }

    /** The best value for each number of receptions that the node can have. */
    Table fill(Offers offers, WorkMeter meter) {
        Table table = Table.NO_CHILDREN;
        for (int child = 0; child < shares.length; child++) {
            table = merge(table, child, offers.of(child, shares[child]).values(), meter);
        }
        return table;
    }

    private Table merge(Table siblings, int child, double[] offer, WorkMeter meter) {
        double[] earlier = siblings.values();
        double[] values = new double[(int) merged[child].size()];
        int[] chosen = new int[values.length];
        for (int entry = 0; entry < values.length; entry++) {
            // Index s of the offer goes with index split - s of the siblings' table.
            int split = siblings.span().index(merged[child].first() + entry - shares[child].first());
            int least = Math.max(0, split - (earlier.length - 1));
            int most = Math.min(offer.length - 1, split);
            int bestShare = least;
            double best = Double.NEGATIVE_INFINITY;
            for (int share = least; share <= most; share++) {
                double value = earlier[split - share] + offer[share];
                if (value > best) {
                    best = value;
                    bestShare = share;
                }
            }
            values[entry] = best;
            chosen[entry] = bestShare;
            meter.worked(most - least + 1);
        }
        shareAt[child] = chosen;
        return new Table(merged[child], values);
    }

    /** Each child's share of a reception budget, once the table is filled. */
    long[] shareOut(long receptions) {
        long[] granted = new long[shares.length];
        long left = receptions;
        for (int child = shares.length - 1; child >= 0; child--) {
            left = Math.min(left, merged[child].last());
            granted[child] = shares[child].first() + shareAt[child][merged[child].index(left)];
            left -= granted[child];
        }
        return granted;
    }
}
