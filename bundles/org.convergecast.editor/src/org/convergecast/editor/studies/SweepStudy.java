package org.convergecast.editor.studies;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.convergecast.editor.document.NetworkDocument;
import org.convergecast.editor.edit.PowerEdits;
import org.convergecast.editor.ui.Input;
import org.convergecast.model.value.Budget;
import org.convergecast.planning.Planner;
import org.convergecast.planning.study.StudyVariable;
import org.convergecast.planning.study.Sweep;
import org.convergecast.planning.study.SweepRange;
import org.convergecast.presentation.study.SweepWording;
import org.eclipse.swt.widgets.Button;

/** Charts the optimum and the heuristics against the lifetime, or a budget that every node shares. */
final class SweepStudy implements Study {
    static final String GATEWAY_TIP = "The gateway's energy for a round, or \"unlimited\". Left empty, a gateway on "
            + "mains stays there, and another gets the same as every node. The paper calls it the sink.";

    private final ChangingChoice<StudyVariable> variable;
    private final Input from;
    private final Input to;
    private final Input step;
    private final Input sink;
    private final ResultPane result;
    private final Button save;

    SweepStudy(StudyPage page) {
        variable = new ChangingChoice<>(page, "What to vary");
        from = page.rareSetting("From", "", "auto", "The first lifetime, in years, or the first budget");
        to = page.rareSetting("Up to", "", "auto", "The last lifetime, in years, or the last budget");
        step = page.rareSetting("Step", "", "auto", "From one lifetime or budget to the next");
        sink = page.rareSetting("Gateway's budget", "", "auto", GATEWAY_TIP);
        result = page.result();
        save = StudyPage.button(page.row(), "Save As\u2026", () -> result.save("sweep"));
        save.setEnabled(false);
    }

    @Override
    public Work prepare(NetworkDocument document) {
        Map<String, StudyVariable> options = new LinkedHashMap<>();
        if (!PowerEdits.poweredByBattery(Objects.requireNonNull(document.network()))
                .isEmpty()) {
            options.put("By lifetime", StudyVariable.LIFETIME);
        }
        options.put("By budget", StudyVariable.ENERGY);
        StudyVariable chosen = variable.among(options);
        BigDecimal first = from.amount();
        BigDecimal last = to.amount();
        BigDecimal stride = step.amount();
        Budget sinkEnergy = sink.budget();
        return (network, progress) -> {
            if (chosen == StudyVariable.ENERGY) {
                Planner.requireValid(network);
            }
            SweepRange usual =
                    chosen == StudyVariable.ENERGY ? SweepRange.around(network) : SweepRange.aroundLifetime(network);
            SweepRange range = first == null && last == null && stride == null
                    ? usual
                    : SweepRange.of(first == null ? usual.from() : first, last == null ? usual.to() : last, stride);
            Sweep sweep = Sweep.run(network, chosen, range, chosen.sinkUnlessGiven(network, sinkEnergy), progress);
            return () -> {
                result.show(SweepWording.of(sweep, network));
                save.setEnabled(true);
            };
        };
    }
}
