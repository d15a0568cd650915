package org.convergecast.presentation.study;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.value.Numbers;
import org.convergecast.model.wsn.Budgeting;
import org.convergecast.planning.PlanningException;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.study.Installations;
import org.convergecast.planning.study.Simulation;
import org.convergecast.planning.study.Simulation.Observed;
import org.convergecast.presentation.text.Figures;
import org.convergecast.solver.Progress;

/** What a plan delivered and spent when it was played out. */
public final class SimulationWording {
    private static final int DIGITS = 4;

    private SimulationWording() {}

    /** Plays the plan out, and where it rests on predicted links says what installations of it reach. */
    public static StudyResult run(SolvedNetwork plan, int rounds, long seed, Progress progress)
            throws PlanningException {
        StudyResult played = of(Simulation.run(plan, rounds, seed, fraction -> progress.reached(fraction / 2)));
        return Installations.of(plan, seed, fraction -> progress.reached(0.5 + fraction / 2))
                .map(installations -> InstallationWording.addTo(played, installations, plan.nodes())
                        .note(List.of("The rounds are each played on a new installation.")))
                .orElse(played);
    }

    public static StudyResult of(Simulation simulation) {
        NetworkSnapshot network = simulation.nodes().get(0).plan().node().network();
        StudyTable<Observed> nodes = nodes(simulation, network);
        String percentiles = simulation.percentiles().entrySet().stream()
                .map(entry -> entry.getKey() + "th " + Figures.of(entry.getValue()))
                .collect(Collectors.joining(", ", "Percentiles: ", "."));
        String error = Numbers.rounded(simulation.standardError(), 2);
        return StudyResult.EMPTY
                .say("Delivered information over %s: mean %s, standard error %s."
                        .formatted(
                                Figures.count(simulation.rounds(), "round"),
                                Figures.delivered(network, simulation.mean()),
                                error))
                .say("The plan predicts " + Figures.delivered(network, simulation.predicted()) + ".", percentiles)
                .reworded(
                        answer(simulation, network),
                        List.of("The average has a standard error of " + error + ". " + percentiles))
                .show(new Part.Table("Readings", "", nodes, false))
                .show(new Part.Table("Energy", "In one round, on average.", energies(simulation, network), true))
                .field("rounds", simulation.rounds())
                .field("seed", simulation.seed())
                .field("mean", simulation.mean())
                .field("standardError", simulation.standardError())
                .field("predicted", simulation.predicted())
                .field("percentiles", simulation.percentiles())
                .field("nodes", nodes);
    }

    private static List<String> answer(Simulation simulation, NetworkSnapshot network) {
        int worstPercent = simulation.percentiles().firstKey();
        return List.of(
                "Played out %s, a round brought %s on average; the plan expects %s."
                        .formatted(
                                Figures.count(simulation.rounds(), "time"),
                                Figures.totalInText(network, simulation.mean()),
                                network.countsReadings()
                                        ? Figures.partOf(
                                                simulation.predicted(),
                                                network.sensors().count())
                                        : Figures.deliveredFigure(network, simulation.predicted())),
                "In %s%% of the rounds it was at least %s."
                        .formatted(
                                100 - worstPercent,
                                Figures.deliveredFigure(
                                        network, simulation.percentiles().get(worstPercent))));
    }

    private static StudyTable<Observed> byNode(Simulation simulation) {
        return new StudyTable<>(simulation.nodes())
                .name("id", "node", node -> node.plan().name())
                .selecting(node -> node.plan().name());
    }

    /** People get the energy in a table of its own, so that each fits a narrow pane. */
    private static StudyTable<Observed> nodes(Simulation simulation, NetworkSnapshot network) {
        StudyTable<Observed> nodes = byNode(simulation)
                .figure("deliveryRate", "delivery rate", Observed::deliveryRate, Figures::percent)
                .headed("arrived")
                .explained("The share of its packets that reached a gateway: the delivery rate")
                .figure("delivery", "planned", node -> node.plan().delivery(), Figures::percent)
                .headed("as planned");
        addEnergy(nodes, "energySpent", "energy spent", Observed::energySpent);
        if (network.budgeting() == Budgeting.AVERAGE) {
            // It is the expected energy again.
            nodes.field("energyUsed", node -> node.plan().energyUsed());
        } else {
            nodes.column("energyUsed", "energy at most", node -> node.plan().energyUsed())
                    .notForPeople();
        }
        nodes.figure("meanTransmissions", "transmissions", Observed::transmissions, Figures::of)
                .headed("tries a round")
                .explained("Its transmissions, on average");
        addEnergy(nodes, "expectedEnergy", "energy expected", Observed::expectedEnergy);
        // Releases wrote "NaN" to files for an unattached node, and programs may expect that.
        return nodes.column("", "standard error", node -> Numbers.rounded(standardError(node), DIGITS))
                .notForPeople()
                .field("energyStandardError", Observed::energyStandardError);
    }

    /** Files get every digit, and a terminal no more than a simulation can tell. */
    private static void addEnergy(
            StudyTable<Observed> nodes, String key, String heading, ToDoubleFunction<Observed> amount) {
        nodes.column("", heading, node -> Numbers.rounded(amount.applyAsDouble(node), DIGITS))
                .notForPeople()
                .field(key, amount::applyAsDouble);
    }

    private static StudyTable<Observed> energies(Simulation simulation, NetworkSnapshot network) {
        DoubleFunction<String> energy = amount -> Figures.energy(network, amount);
        StudyTable<Observed> nodes = byNode(simulation)
                .figure("", "spent", Observed::energySpent, energy)
                .figure("", "give or take", SimulationWording::standardError, energy)
                .explained("The standard error of what it spent")
                .figure("", "as planned", Observed::expectedEnergy, energy);
        if (network.budgeting() != Budgeting.AVERAGE) {
            nodes.figure("", "at most", node -> node.plan().energyUsed(), energy)
                    .explained("If every packet takes all its tries");
        }
        return nodes.notInTerminal();
    }

    /** An unattached node plays no round, and is certain to spend nothing. */
    private static double standardError(Observed node) {
        return Double.isNaN(node.energyStandardError()) ? 0 : node.energyStandardError();
    }
}
