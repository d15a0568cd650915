package org.convergecast.editor.studies;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.convergecast.editor.document.NetworkDocument;
import org.convergecast.editor.ui.Input;
import org.convergecast.model.value.BadValueException;
import org.convergecast.model.value.Budget;
import org.convergecast.model.value.ValueKind;
import org.convergecast.planning.study.Dial;
import org.convergecast.planning.study.Sizing;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** Finds the least budget, or the longest lifetime, that reaches a given information. */
public final class SizingView extends StudyView {
    public static final String ID = "org.convergecast.editor.sizing";

    private Input information = Input.NONE;
    private Input sink = Input.NONE;
    private Supplier<Dial> dial = () -> Dial.ENERGY;
    private Consumer<String> display = text -> {};

    @Override
    void createSettings(Composite row) {
        information = setting(row, "Information", "", "");
        dial = choice(row, List.of(Dial.values()), each -> each == Dial.ENERGY ? "Least budget" : "Longest lifetime");
        sink = setting(row, "Sink", "", "same");
    }

    @Override
    void createResult(Composite parent) {
        Label answer = wrappingLabel(parent);
        display = text -> setText(answer, text);
    }

    @Override
    Study prepare(NetworkDocument document) {
        display.accept("");
        if (information.isEmpty()) {
            throw new BadValueException("Type the total information to reach.");
        }
        double target = (Double) information.read(ValueKind.INFORMATION::read);
        Dial chosen = dial.get();
        Budget sinkEnergy = sink.budget();
        return (file, network, progress) -> {
            Sizing sizing = Sizing.find(file, network, chosen, target, sinkEnergy, progress);
            return () -> display.accept(sizing.summary());
        };
    }
}
