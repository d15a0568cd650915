package org.convergecast.planning;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.convergecast.model.Power;
import org.convergecast.model.snapshot.EventSnapshot;
import org.convergecast.model.snapshot.IndexedList;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.wsn.Algorithm;
import org.convergecast.model.wsn.Status;
import org.convergecast.solver.Allocation;
import org.convergecast.solver.Energy;
import org.convergecast.solver.PlanFigures;
import org.convergecast.solver.backups.BackedPlan;
import org.eclipse.jdt.annotation.Nullable;

/** Puts the solver's answer in the planner's terms. */
final class AllocationResults {
    private final NetworkSnapshot network;
    private final PlanFigures allocation;

    /** By the nodes' numbers in the solver; empty if no profile has a battery. */
    private final double[] expectedEnergy;

    private final double[] expectedTransmissions;

    private final @Nullable NodeSnapshot firstToDie;

    AllocationResults(NetworkSnapshot network, PlanFigures allocation) {
        this.network = network;
        this.allocation = allocation;
        boolean hasBatteries =
                network.profiles().stream().anyMatch(profile -> profile.power().hasBattery());
        expectedEnergy = hasBatteries ? allocation.expectedEnergy() : new double[0];
        expectedTransmissions = hasBatteries ? allocation.expectedTransmissions() : new double[0];
        firstToDie = hasBatteries ? findFirstToDie() : null;
    }

    private @Nullable NodeSnapshot findFirstToDie() {
        NodeSnapshot first = null;
        double soonest = Double.POSITIVE_INFINITY;
        for (NodeSnapshot node : network.nodes()) {
            Power battery = node.battery();
            int number = network.tree().number(node);
            double years = battery == null || number < 0 ? soonest : years(node, battery, expectedEnergy[number]);
            if (years < soonest) {
                soonest = years;
                first = node;
            }
        }
        return first;
    }

    SolvedNetwork describe(Algorithm algorithm) {
        double information = allocation.information();
        NodeSnapshot first = firstToDie;
        Allocation tree = allocation instanceof BackedPlan backed ? backed.tree() : (Allocation) allocation;
        return new SolvedNetwork(
                network,
                algorithm,
                information,
                network.fusesToVariance() ? Double.valueOf(1 / information) : null,
                new IndexedList<>(network.nodes().size(), index -> row(network.node(index))),
                network.events().stream().map(event -> row(event, information)).toList(),
                first == null ? null : row(first),
                FailureLosses.of(network, allocation),
                tree.isThinned(),
                tree.traffic());
    }

    private NodeResult row(NodeSnapshot node) {
        int number = network.tree().number(node);
        if (number < 0) {
            return NodeResult.idle(node, node.isOptional() ? Status.ASLEEP : Status.UNATTACHED, node.energy());
        }

        return new NodeResult(
                node,
                NodeResult.status(allocation, number),
                allocation.isSelected(number),
                allocation.transmissions(number),
                allocation.backupTransmissions(number),
                allocation.receptions(number),
                allocation.receptionBudget(number),
                allocation.energyUsed(number),
                node.energy().budget(),
                allocation.linkReliability(number),
                allocation.delivery(number),
                network.hasAverageBudgets()
                        ? new NodeResult.Means(
                                allocation.meanTransmissions(number),
                                allocation.meanReceptions(number),
                                allocation.meanReceptionBudget(number))
                        : null,
                life(node, number));
    }

    private @Nullable BatteryLife life(NodeSnapshot node, int number) {
        Power battery = node.battery();
        if (battery == null) {
            return null;
        }
        Energy energy = node.energy();
        BigDecimal worstRound = energy.cost(
                        allocation.isSelected(number),
                        allocation.transmissions(number) + allocation.backupTransmissions(number),
                        0)
                .add(energy.receive().max(energy.idle()).multiply(BigDecimal.valueOf(allocation.receptions(number))));
        return new BatteryLife(
                expectedEnergy[number],
                expectedTransmissions[number],
                years(node, battery, worstRound.doubleValue()),
                years(node, battery, expectedEnergy[number]),
                Objects.equals(node, firstToDie));
    }

    private static double years(NodeSnapshot node, Power battery, double energyInARound) {
        return battery.years(energyInARound + BatteryUse.keepingTime(node, battery));
    }

    private EventResult row(EventSnapshot event, double total) {
        double[] told = new double[network.nodes().size()];
        event.sources().forEach(source -> told[source.node()] = source.information(network));
        List<NodeSnapshot> attached = network.tree().attached();
        double information =
                allocation.information(number -> told[attached.get(number).index()]);
        double weighted = event.weight() * information;
        return new EventResult(
                event.name(),
                information,
                total == 0 || weighted == 0 ? 0 : weighted / total,
                network.fusesToVariance(event) ? Double.valueOf(1 / information) : null);
    }
}
