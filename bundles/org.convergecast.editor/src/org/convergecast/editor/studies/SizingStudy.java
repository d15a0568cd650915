package org.convergecast.editor.studies;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.convergecast.editor.document.NetworkDocument;
import org.convergecast.editor.edit.PowerEdits;
import org.convergecast.editor.ui.Input;
import org.convergecast.model.value.Budget;
import org.convergecast.planning.WantedTotal;
import org.convergecast.planning.study.Shortfall;
import org.convergecast.planning.study.Sizing;
import org.convergecast.planning.study.StudyVariable;
import org.convergecast.presentation.study.SizingWording;
import org.convergecast.presentation.study.StudyResult;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Button;

/** Finds the least energy, or the longest lifetime, that reaches a target, and offers to give it to the network. */
final class SizingStudy implements Study {
    private final StudyPage page;
    private final ChangingChoice<StudyVariable> sought;
    private final WantedSetting target;
    private final Input sink;
    private final ResultPane result;
    private final Button apply;
    private @Nullable Runnable edit;

    SizingStudy(StudyPage page) {
        this.page = page;
        sought = new ChangingChoice<>(page, "What to find");
        target = new WantedSetting(page, "");
        sink = page.setting("Gateway's budget", "", "auto", SweepStudy.GATEWAY_TIP);
        result = page.result();
        apply = StudyPage.button(page.row(), "Apply", () -> {
            Objects.requireNonNull(edit).run();
            page.applied();
        });
        apply.setToolTipText("Gives the network this figure");
        apply.setEnabled(false);
    }

    @Override
    public Work prepare(NetworkDocument document) {
        Map<String, StudyVariable> options = new LinkedHashMap<>();
        if (PowerEdits.poweredByBattery(Objects.requireNonNull(document.network()))
                .isEmpty()) {
            options.put("Least energy", StudyVariable.ENERGY);
        } else {
            options.put("Smallest battery", StudyVariable.BATTERY);
        }
        options.put("Longest lifetime", StudyVariable.LIFETIME);
        StudyVariable variable = sought.among(options);
        page.reveal(sink, variable == StudyVariable.ENERGY);
        Budget typedForSink = variable == StudyVariable.ENERGY ? sink.budget() : null;
        WantedTotal wanted = target.read(document);
        return (network, progress) -> {
            Budget sinkEnergy = variable.sinkUnlessGiven(network, typedForSink);
            double total = wanted.in(network);
            Optional<Shortfall> shortfall = Shortfall.of(variable.atMostGenerous(network, sinkEnergy), total, progress);
            if (shortfall.isPresent()) {
                return showing(SizingWording.of(shortfall.get(), variable), null);
            }
            Sizing sizing = Sizing.find(network, variable, total, sinkEnergy, progress);
            return showing(
                    SizingWording.of(sizing, network),
                    () -> document.commands()
                            .execute(PowerEdits.applySizing(
                                    Objects.requireNonNull(document.network()), sizing, sinkEnergy)));
        };
    }

    private Runnable showing(StudyResult found, @Nullable Runnable offered) {
        return () -> {
            edit = offered;
            result.show(found);
        };
    }

    @Override
    public void setLive(boolean live) {
        apply.setEnabled(live && edit != null);
    }
}
