package org.convergecast.presentation.study;

import java.util.List;
import java.util.function.DoubleFunction;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.planning.study.Spending;
import org.convergecast.presentation.text.Figures;

/** The ranking of where to spend energy. */
public final class SpendingWording {
    private SpendingWording() {}

    public static StudyResult of(List<Spending> ranking, NetworkSnapshot network) {
        DoubleFunction<String> information = amount -> Figures.information(network, amount);
        StudyTable<Spending> nodes = new StudyTable<>(ranking)
                .name("id", "node", each -> each.node().name())
                .selecting(each -> each.node().name())
                .figure("extraEnergy", "extra energy", Spending::extraEnergy, amount -> Figures.energy(network, amount))
                .figure("gain", "gain", Spending::gain, information)
                .leading("gain")
                .figure("loss", "loss if it fails", Spending::loss, information)
                .leading("loss if it fails");
        return StudyResult.EMPTY
                .reworded(answer(ranking, network), List.of())
                .show(new Part.Table("Nodes", "", nodes, false))
                .field("nodes", nodes);
    }

    private static List<String> answer(List<Spending> ranking, NetworkSnapshot network) {
        if (ranking.isEmpty()) {
            return List.of();
        }
        Spending best = ranking.get(0);
        double atStake = ranking.stream().mapToDouble(Spending::loss).max().orElseThrow();
        return List.of(
                Figures.change(best.gain(), atStake).isEmpty()
                        ? "No node would deliver more with the energy for one more try."
                        : "More energy helps most at \"%s\", where one more try gains %s."
                                .formatted(best.node().name(), Figures.information(network, best.gain())));
    }
}
