package org.convergecast.planning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.convergecast.model.Field;
import org.convergecast.model.snapshot.LinkSnapshot;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.snapshot.UplinkTree;
import org.convergecast.solver.Allocation;
import org.convergecast.solver.Budgeting;
import org.convergecast.solver.Energy;
import org.convergecast.solver.Objective;
import org.convergecast.solver.PlanFigures;
import org.convergecast.solver.Problem;
import org.convergecast.solver.Role;
import org.convergecast.solver.Route;
import org.convergecast.solver.Sensor;
import org.convergecast.solver.Uplink;
import org.convergecast.solver.backups.BackedPlan;
import org.convergecast.solver.backups.BackupRoutes;

/** Puts a valid network in the solver's terms. */
public final class SolverInput {
    private SolverInput() {}

    /** The part that reaches a sink, with its nodes numbered as {@link UplinkTree#number} has them. */
    public static Problem of(NetworkSnapshot network) {
        UplinkTree tree = network.tree();
        Problem.Builder builder =
                withSinks(network, Objective.valueOf(network.objective().name()), NodeSnapshot::energy);
        builder.budgeting(Budgeting.valueOf(network.budgeting().name()));
        for (NodeSnapshot node : tree.senders()) {
            LinkSnapshot uplink = node.requireUplink();
            builder.add(tree.number(uplink.to()), sensor(node, uplink.asUplink()), node.availability());
        }
        return builder.build();
    }

    /** Any node but a sink, on some uplink. */
    public static Sensor sensor(NodeSnapshot node, Uplink uplink) {
        return new Sensor(node.name(), Role.valueOf(node.role().name()), node.worth(), node.energy(), uplink);
    }

    /** The start of a problem: the network's sinks, each with some energy. */
    public static Problem.Builder withSinks(
            NetworkSnapshot network, Objective objective, Function<NodeSnapshot, Energy> energy) {
        List<NodeSnapshot> sinks = network.tree().sinks();
        Problem.Builder builder = new Problem.Builder(objective, sinks.get(0).name(), energy.apply(sinks.get(0)));
        sinks.stream().skip(1).forEach(sink -> builder.addSink(sink.name(), energy.apply(sink)));
        return builder;
    }

    /** The backups in use, with the tries that each asks for, within its link's cap. */
    public static BackupRoutes backups(NetworkSnapshot network) {
        return backups(
                network,
                node -> Math.min(
                        node.whole(Field.BACKUP_TRANSMISSIONS),
                        Objects.requireNonNull(node.backupLink()).asUplink().maxTransmissions()));
    }

    private static BackupRoutes backups(NetworkSnapshot network, ToLongFunction<NodeSnapshot> tries) {
        UplinkTree tree = network.tree();
        List<Route> routes = new ArrayList<>(Collections.nCopies(tree.attached().size(), Route.NONE));
        for (LinkSnapshot link : network.backups().links()) {
            Uplink own = link.asUplink();
            routes.set(
                    tree.number(link.from()),
                    new Route(
                            tree.number(link.to()),
                            new Uplink(own.reliability(), tries.applyAsLong(link.from()), own.weight())));
        }
        return new BackupRoutes(
                routes,
                network.backups().receiversFirst().stream().map(tree::number).toList());
    }

    /** A plan with any backups, held on a network that differs from its own at most in the links' figures. */
    public static PlanFigures held(SolvedNetwork plan, NetworkSnapshot network) {
        return network.backups().isEmpty() ? heldTree(plan, network) : backed(plan, network);
    }

    /** The same in the form that can be asked about failures. */
    public static BackedPlan backed(SolvedNetwork plan, NetworkSnapshot network) {
        return new BackedPlan(
                heldTree(plan, network), backups(network, node -> plan.of(node).backupTransmissions()));
    }

    /** A plan in the solver's terms, without its backups. */
    public static Allocation allocation(SolvedNetwork solved) {
        return heldTree(solved, solved.network());
    }

    private static Allocation heldTree(SolvedNetwork solved, NetworkSnapshot network) {
        return allocation(
                network,
                node -> solved.of(node).transmissions(),
                node -> solved.of(node).selected());
    }

    /** Any plan for the attached nodes, within its budgets or not. Neither function is asked about a sink. */
    public static Allocation allocation(
            NetworkSnapshot network, ToLongFunction<NodeSnapshot> transmissions, Predicate<NodeSnapshot> senses) {
        List<NodeSnapshot> attached = network.tree().attached();
        long[] counts = new long[attached.size()];
        boolean[] selected = new boolean[attached.size()];
        for (int number = network.tree().sinks().size(); number < counts.length; number++) {
            counts[number] = transmissions.applyAsLong(attached.get(number));
            selected[number] = senses.test(attached.get(number));
        }
        return Allocation.of(of(network), counts, selected);
    }
}
