package org.convergecast.solver.backups;

import java.util.Arrays;
import java.util.BitSet;
import org.convergecast.solver.TreeChoices;

/**
 * For every node, its delivery under each single failure, kept up to date as choices change. Column k is for the
 * failure of node k; the only sink never fails, so its column is for no failure at all. So is the one after the
 * nodes', and the last is for the tree alone.
 */
final class FailureTable {
    private static final int ALL = -1;

    private final RouteFigures links;
    private final TreeChoices limits;
    private final Choice[] choices;
    private final double[] weights;
    private final int size;
    private final double[][] rows;
    private final double[][] trialRows;
    private double[] totals;
    private double[] trialTotals;

    /** Of the last trial: the nodes that it has changed, receivers first. */
    private final int[] changed;

    private int changedCount;
    private final State[] states;
    private final int[] hops;
    private final int[] branchOf;
    private final int[] branchSizes;

    private enum State {
        UNSEEN,
        OPEN,
        SAME,
        CHANGED
    }

    /** @param choices are followed, not copied; they start within the limits and without a cycle */
    FailureTable(RouteFigures links, TreeChoices limits, Choice[] choices, double[] weights) {
        this.links = links;
        this.limits = limits;
        this.choices = choices;
        this.weights = weights;
        size = choices.length;
        rows = new double[size][size + 2];
        trialRows = new double[size][size + 2];
        totals = new double[size + 2];
        trialTotals = new double[size + 2];
        changed = new int[size];
        states = new State[size];
        hops = new int[size];
        branchOf = new int[size];
        branchSizes = new int[size];
        int sinks = links.problem.sinkCount();
        for (int sink = 0; sink < sinks; sink++) {
            Arrays.fill(rows[sink], 1);
            rows[sink][sink] = sinks == 1 ? 1 : 0;
        }
        Arrays.fill(states, State.SAME);
        tryOut(ALL);
        keepTrial();
    }

    /** Works out a change to one node's choice. False if that closes a cycle or breaks a limit on the tree. */
    boolean tryOut(int moved) {
        int sinks = links.problem.sinkCount();
        Arrays.fill(states, sinks, size, State.UNSEEN);
        Arrays.fill(branchSizes, 0);
        changedCount = 0;
        for (int node = sinks - 1; node < size; node++) {
            // The moved node comes first, so that a cycle is met soon. A start is worked out whatever the limits say.
            if (!visit(node < sinks && moved != ALL ? moved : node, moved)) {
                return false;
            }
        }
        System.arraycopy(totals, 0, trialTotals, 0, totals.length);
        for (int place = 0; place < changedCount; place++) {
            workOut(changed[place], trialTotals);
        }
        return true;
    }

    private boolean visit(int node, int moved) {
        if (states[node] != State.UNSEEN) {
            return states[node] != State.OPEN;
        }
        states[node] = State.OPEN;
        int parent = parent(node);
        int backup = backup(node);
        if (!visit(parent, moved) || !visit(backup, moved)) {
            return false;
        }
        hops[node] = hops[parent] + 1;
        branchOf[node] = hops[node] == 1 ? node : branchOf[parent];
        branchSizes[branchOf[node]]++;
        states[node] = State.SAME;
        if (moved == ALL || node == moved || states[parent] == State.CHANGED || states[backup] == State.CHANGED) {
            states[node] = State.CHANGED;
            changed[changedCount++] = node;
        }
        return moved == ALL || hops[node] <= limits.maxHops() && branchSizes[branchOf[node]] <= limits.maxBranch();
    }

    /** Whether backups keep every branch within its limit after any one failure. Needs a trial that succeeded. */
    boolean backupsFit() {
        if (limits.maxBranch() >= size) {
            return true;
        }
        int sinks = links.problem.sinkCount();
        int[] parents = new int[size];
        int[] backups = new int[size];
        int[] own = new int[size];
        BitSet weak = new BitSet();
        for (int node = sinks; node < size; node++) {
            parents[node] = parent(node);
            backups[node] = choices[node].hasBackup() ? backup(node) : BranchLoads.NONE;
            own[node] = 1;
            weak.set(node, links.weakRoutes[node].get(choices[node].uplink()));
        }
        return new BranchLoads(sinks, parents, backups, own, weak)
                .beyond(limits.maxBranch())
                .isEmpty();
    }

    private int parent(int node) {
        return links.receivers[node][choices[node].uplink()];
    }

    /** The parent again, if it has none. */
    private int backup(int node) {
        return choices[node].hasBackup() ? links.receivers[node][choices[node].backup()] : parent(node);
    }

    private double[] inTrial(int node) {
        return states[node] == State.CHANGED ? trialRows[node] : rows[node];
    }

    private void workOut(int node, double[] sums) {
        Choice choice = choices[node];
        int parent = parent(node);
        double works = links.problem.availability(node);
        double first = links.arrives[node][choice.uplink()][choice.tries()];
        double second = works * links.arrives[node][choice.backup()][choice.backupTries()];
        double byParent = works * first;
        double byBackup = (1 - first * links.problem.availability(parent)) * second;
        double[] ofParent = inTrial(parent);
        double[] ofBackup = inTrial(backup(node));
        double[] row = trialRows[node];
        for (int failed = 0; failed <= size; failed++) {
            row[failed] = byParent * ofParent[failed] + byBackup * ofBackup[failed];
        }
        if (ofParent[parent] == 0) {
            row[parent] = second * ofBackup[parent];
        }
        row[node] = 0;
        row[size + 1] = byParent * ofParent[size + 1];
        double[] before = rows[node];
        double weight = weights[node];
        for (int column = 0; column < row.length; column++) {
            sums[column] += weight * (row[column] - before[column]);
        }
    }

    void keepTrial() {
        for (int place = 0; place < changedCount; place++) {
            swapRows(changed[place]);
        }
        double[] old = totals;
        totals = trialTotals;
        trialTotals = old;
    }

    private void swapRows(int node) {
        double[] old = rows[node];
        rows[node] = trialRows[node];
        trialRows[node] = old;
    }

    /** Of all nodes together, in the last trial. */
    int trialHops() {
        int sum = 0;
        for (int own : hops) {
            sum += own;
        }
        return sum;
    }

    /** By column: what arrives in the last trial. */
    double[] trialTotals() {
        return trialTotals;
    }

    double[] totals() {
        return totals;
    }
}
