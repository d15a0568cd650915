package org.convergecast.editor.wizards;

import org.convergecast.editor.ui.Input;
import org.convergecast.model.value.Budget;
import org.eclipse.jdt.annotation.Nullable;

/** Asks what powers an imported network, so that its first plan means something. */
final class ImportPowerPage extends FormPage {
    private final PowerRows power = new PowerRows(rows(), "");
    private final Input sinkEnergy =
            rows().when(() -> !power.hasRadio(), rows().text("Gateway's budget", "", "the same"));

    ImportPowerPage() {
        super("Power and Aims", "Each sensor reports once a period, and its battery must last the lifetime.");
    }

    PowerRows power() {
        return power;
    }

    @Nullable
    Budget sinkEnergy() {
        return power.hasRadio() ? null : sinkEnergy.budget();
    }

    @Override
    void check() {
        power.supply();
        power.budget();
        power.wish();
        sinkEnergy();
    }
}
