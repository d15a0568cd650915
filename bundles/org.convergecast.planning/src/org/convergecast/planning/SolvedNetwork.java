package org.convergecast.planning;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.convergecast.model.snapshot.IndexedList;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.wsn.Algorithm;
import org.convergecast.solver.PlanFigures;
import org.convergecast.solver.Traffic;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A network with a plan.
 *
 * @param nodes in the order of the network's; each is worked out as it is asked for
 * @param fusedVariance null where the inverse of the information is no variance
 * @param firstToDie null if no battery ever runs out
 * @param isThinned whether the plan is only known to be within 0.01% of the optimum
 * @param traffic null unless the distributed algorithm found the plan
 */
public record SolvedNetwork(
        NetworkSnapshot network,
        Algorithm algorithm,
        double information,
        @Nullable Double fusedVariance,
        List<NodeResult> nodes,
        List<EventResult> events,
        @Nullable NodeResult firstToDie,
        FailureLosses failures,
        boolean isThinned,
        @Nullable Traffic traffic) {

    /** A plan that is known only by its rows, as is a step of a run. */
    public static SolvedNetwork ofRows(
            NetworkSnapshot network, Algorithm algorithm, double information, List<NodeResult> nodes) {
        return new SolvedNetwork(
                network, algorithm, information, null, nodes, List.of(), null, FailureLosses.NONE, false, null);
    }

    /** What follows from any plan for a network, such as one from {@link SolverInput#allocation}. */
    public static SolvedNetwork of(NetworkSnapshot network, Algorithm algorithm, PlanFigures allocation) {
        return new AllocationResults(network, allocation).describe(algorithm);
    }

    /** This plan while an attached node is dead and the others keep to it. For the product objective. */
    public SolvedNetwork without(NodeSnapshot failed) {
        return of(
                network,
                algorithm,
                SolverInput.backed(this, network).without(network.tree().number(failed)));
    }

    /** The same transmissions and readings, for motes that know nothing of backups. */
    public SolvedNetwork treeAlone() {
        return network.backups().isEmpty()
                ? this
                : of(network.withoutBackups(), algorithm, SolverInput.allocation(this));
    }

    /** Null if no sink has a child. */
    public @Nullable WorstFailure worstFailure() {
        return failures.worst();
    }

    /** The expected years to the first death; null if no battery ever runs out. */
    public @Nullable Double lifetime() {
        NodeResult first = firstToDie;
        return first == null ? null : first.life(BatteryLife::expectedYears);
    }

    public NodeResult of(NodeSnapshot node) {
        return nodes.get(node.index());
    }

    /** The rows of the nodes that are not optional. */
    public List<NodeResult> installed() {
        List<NodeSnapshot> installed = network.installed();
        return new IndexedList<>(installed.size(), place -> of(installed.get(place)));
    }

    /** By the keys that the editor's model knows the nodes by. */
    public Map<String, NodeResult> rowsByKey() {
        Map<String, NodeResult> rows = new HashMap<>(2 * nodes.size());
        nodes.forEach(row -> rows.put(row.node().key(), row));
        return rows;
    }

    public boolean hasBatteries() {
        return network.profiles().stream().anyMatch(profile -> profile.power().hasBattery())
                && nodes.stream().anyMatch(row -> row.battery() != null);
    }
}
