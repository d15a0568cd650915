package org.convergecast.editor.properties;

import org.convergecast.editor.edit.Edits;
import org.convergecast.model.Field;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Objective;
import org.convergecast.model.wsn.WsnPackage;
import org.eclipse.emf.ecore.EAttribute;

/** What holds for the whole network. It shows when nothing is selected. */
public final class NetworkSection extends FormSection<Network> {
    public NetworkSection() {
        super(Network.class);
    }

    @Override
    void addRows(Form<Network> form) {
        EAttribute feature = WsnPackage.Literals.NETWORK__OBJECTIVE;
        form.choice(
                "Objective",
                feature,
                new Form.Choice<>(
                        network -> Objective.VALUES,
                        Objective::getLiteral,
                        Network::getObjective,
                        (network, objective) -> Edits.set("Objective", network, feature, objective)));
        Field.of(WsnPackage.Literals.NETWORK).forEach(form::field);
    }
}
