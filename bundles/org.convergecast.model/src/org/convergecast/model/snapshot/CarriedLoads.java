package org.convergecast.model.snapshot;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.convergecast.model.Field;
import org.convergecast.solver.backups.BranchLoads;
import org.eclipse.jdt.annotation.Nullable;

/** The {@link BranchLoads} of a network whose parents and backups form no cycle. */
public final class CarriedLoads {
    /**
     * What one failure brings the node that then carries most.
     *
     * @param isUplink whether only the link from {@code failed} to the only gateway fails
     */
    public record Overload(NodeSnapshot failed, boolean isUplink, NodeSnapshot carrier, int load) {
        /** What fails, within a sentence. */
        public String cause() {
            return (isUplink ? "the uplink of \"" : "\"") + failed.name() + "\"";
        }
    }

    private final UplinkTree tree;
    private final BranchLoads loads;

    /**
     * @param receivers of an attached node that is no sink: none, the one that it sends to, or that and its backup
     * @param counts whether a node adds one to the load
     */
    public CarriedLoads(
            NetworkSnapshot network,
            Function<NodeSnapshot, List<NodeSnapshot>> receivers,
            Predicate<NodeSnapshot> counts) {
        tree = network.tree();
        int size = tree.attached().size();
        int[] parents = new int[size];
        int[] backups = new int[size];
        int[] own = new int[size];
        BitSet weak = new BitSet();
        for (NodeSnapshot node : tree.senders()) {
            List<NodeSnapshot> ways = receivers.apply(node);
            int number = tree.number(node);
            parents[number] = ways.isEmpty() ? BranchLoads.NONE : tree.number(ways.get(0));
            backups[number] = ways.size() < 2 ? BranchLoads.NONE : tree.number(ways.get(1));
            own[number] = counts.test(node) ? 1 : 0;
            weak.set(number, ways.size() > 1 && node.requireUplink().usualDelivery() < BranchLoads.WEAK_BELOW);
        }
        loads = new BranchLoads(tree.sinks().size(), parents, backups, own, weak);
    }

    /**
     * Where backups break the network's limit on a branch, which counts relays too. The worst first, and none if the
     * backups close a cycle.
     */
    public static List<Overload> beyondTheBranchLimit(NetworkSnapshot network) {
        BackupGraph backups = network.backups();
        return network.settings().get(Field.MAX_BRANCH) instanceof Integer most
                        && !backups.isEmpty()
                        && backups.receiversFirst().size()
                                == network.tree().attached().size()
                ? new CarriedLoads(network, backups::receivers, node -> true).beyond(most)
                : List.of();
    }

    /** What an attached node sends while nothing has failed. */
    public int asDrawn(NodeSnapshot node) {
        return loads.onTheTree(tree.number(node));
    }

    /** One for each failure after which backups take a node beyond a limit. The worst first. */
    public List<Overload> beyond(int limit) {
        return loads.beyond(limit).stream()
                .map(this::named)
                .sorted(Comparator.comparingInt(overload -> -overload.load()))
                .toList();
    }

    /** Null if backups then take no node beyond the limit. */
    public @Nullable Overload afterFailureOf(NodeSnapshot node, int limit) {
        BranchLoads.Overload found = loads.afterFailureOf(tree.number(node), limit);
        return found == null ? null : named(found);
    }

    private Overload named(BranchLoads.Overload found) {
        List<NodeSnapshot> nodes = tree.attached();
        return new Overload(nodes.get(found.failed()), found.isUplink(), nodes.get(found.carrier()), found.load());
    }
}
