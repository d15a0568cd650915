package org.convergecast.editor.properties;

import org.convergecast.editor.edit.ModelCommand;
import org.convergecast.model.Mains;
import org.convergecast.model.value.BadValueException;
import org.convergecast.model.wsn.EnergySettings;
import org.convergecast.model.wsn.Profile;
import org.eclipse.gef.commands.Command;
import org.eclipse.jdt.annotation.NonNull;

/** The tick box for mains power, on a node or a profile. */
final class MainsBox {
    private static final String LABEL = "Mains power";

    private MainsBox() {}

    static <@NonNull T extends EnergySettings> void addTo(Form<T> form) {
        form.tick(LABEL, "On mains power, the energy budget is unlimited.", Mains::powers, MainsBox::set);
    }

    private static Command set(EnergySettings owner, boolean isOn) {
        if (!isOn && !Mains.canLeave(owner)) {
            throw new BadValueException(
                    owner instanceof Profile
                            ? "Give it a battery on the Power tab, or type an energy budget."
                            : "Give it a product with a battery, or type an energy budget.");
        }
        return new ModelCommand(LABEL, owner, () -> Mains.set(owner, isOn));
    }
}
