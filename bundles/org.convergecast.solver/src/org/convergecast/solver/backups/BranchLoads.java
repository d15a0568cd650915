package org.convergecast.solver.backups;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What each node carries, on the tree and after each single failure, if no packet is lost otherwise. The children of a
 * failed node turn to their backups. The only sink does not fail, but each link to it may. Any other link's failure
 * needs no trial: it moves a part of what its receiver's failure moves. A node whose link to its parent is weak turns
 * to its backup in many rounds anyway, so each failure is also tried while all such nodes have turned.
 */
public final class BranchLoads {
    /** In place of a parent or a backup. */
    public static final int NONE = -1;

    /** A link is weak if it delivers less than this in the usual number of tries. */
    public static final double WEAK_BELOW = 0.9;

    /**
     * The node that carries most after one failure, of those that then carry more than on the tree.
     *
     * @param isUplink whether only the link from {@code failed} to the only sink fails
     */
    public record Overload(int failed, boolean isUplink, int carrier, int load) {}

    private final int sinks;
    private final int[] parents;
    private final int[] backups;
    private final int[] onTheTree;
    private final int[] firstChild;
    private final int[] nextSibling;
    /** By node: what the failure under trial adds to its load. All 0 between trials. */
    private final int[] added;
    /** With the parent and the backup of each node on a weak link exchanged; null if there is no such node. */
    private final @Nullable BranchLoads turned;

    /**
     * The arrays are by node, with the sinks first. Parents and backups together must form no cycle.
     *
     * @param own what each node adds to the load
     * @param weak the nodes whose link to their parent is weak
     */
    public BranchLoads(int sinks, int[] parents, int[] backups, int[] own, BitSet weak) {
        turned = turned(sinks, parents, backups, own, weak);
        this.sinks = sinks;
        this.parents = parents;
        this.backups = backups;
        int size = parents.length;
        onTheTree = own.clone();
        added = new int[size];
        firstChild = new int[size];
        nextSibling = new int[size];
        Arrays.fill(firstChild, NONE);
        int[] awaited = new int[size];
        for (int node = size - 1; node >= sinks; node--) {
            if (parents[node] != NONE) {
                nextSibling[node] = firstChild[parents[node]];
                firstChild[parents[node]] = node;
                awaited[parents[node]]++;
            }
        }
        for (int leaf = sinks; leaf < size; leaf++) {
            for (int node = leaf; sends(node) && awaited[node] == 0; node = parents[node]) {
                awaited[node] = NONE;
                awaited[parents[node]]--;
                onTheTree[parents[node]] += onTheTree[node];
            }
        }
    }

    private static @Nullable BranchLoads turned(int sinks, int[] parents, int[] backups, int[] own, BitSet weak) {
        int[] turning = weak.stream().filter(node -> backups[node] != NONE).toArray();
        if (turning.length == 0) {
            return null;
        }
        int[] first = parents.clone();
        int[] second = backups.clone();
        for (int node : turning) {
            first[node] = backups[node];
            second[node] = parents[node];
        }
        return new BranchLoads(sinks, first, second, own, new BitSet());
    }

    /** What a node sends while nothing has failed. */
    public int onTheTree(int node) {
        return sends(node) ? onTheTree[node] : 0;
    }

    /** One for each failure after which backups take a node beyond a limit. */
    public List<Overload> beyond(int limit) {
        List<Overload> overloads = new ArrayList<>();
        for (int node = sinks == 1 ? 1 : 0; node < parents.length; node++) {
            Overload without = afterFailureOf(node, limit);
            if (without != null) {
                overloads.add(without);
            }
            Overload cut = sinks == 1 ? afterCutOf(node, limit) : null;
            if (cut != null) {
                overloads.add(cut);
            }
        }
        return overloads;
    }

    /** Null if no node is taken beyond the limit. */
    public @Nullable Overload afterFailureOf(int node, int limit) {
        return worse(loads -> loads.firstChild[node] == NONE ? null : loads.after(node, false, limit));
    }

    private @Nullable Overload afterCutOf(int node, int limit) {
        return worse(loads -> loads.parents[node] == 0 ? loads.after(node, true, limit) : null);
    }

    private @Nullable Overload worse(Function<BranchLoads, @Nullable Overload> trial) {
        BranchLoads other = turned;
        Overload usual = trial.apply(this);
        Overload whenTurned = other == null ? null : trial.apply(other);
        return usual == null || whenTurned != null && whenTurned.load() > usual.load() ? whenTurned : usual;
    }

    private @Nullable Overload after(int failed, boolean isUplink, int limit) {
        int gone = isUplink ? NONE : failed;
        int first = isUplink ? failed : firstChild[failed];
        add(failed, NONE, -onTheTree[failed]);
        for (int turning = first; turning != NONE; turning = isUplink ? NONE : nextSibling[turning]) {
            add(backups[turning], gone, onTheTree[turning]);
        }
        Overload worst = null;
        for (int turning = first; turning != NONE; turning = isUplink ? NONE : nextSibling[turning]) {
            for (int node = backups[turning]; sends(node); node = receiver(node, gone)) {
                int load = added[node] > 0 && receiver(node, gone) != NONE ? onTheTree[node] + added[node] : 0;
                if (load > (worst == null ? limit : worst.load())) {
                    worst = new Overload(failed, isUplink, node, load);
                }
                added[node] = 0;
            }
        }
        for (int node = failed; sends(node); node = parents[node]) {
            added[node] = 0;
        }
        return worst;
    }

    /** To every node on the way from one to a sink. */
    private void add(int from, int gone, int load) {
        for (int node = from; sends(node); node = receiver(node, gone)) {
            added[node] += load;
        }
    }

    private boolean sends(int node) {
        return node >= sinks && parents[node] != NONE;
    }

    private int receiver(int node, int gone) {
        return parents[node] == gone ? backups[node] : parents[node];
    }
}
