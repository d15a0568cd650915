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
        return StudyResult.EMPTY.show(new Part.Table("Nodes", "", nodes, false)).field("nodes", nodes);
    }
}
