package org.convergecast.editor.wizards;

import org.convergecast.editor.ui.Input;
import org.convergecast.model.Networks;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Role;
import org.convergecast.model.wsn.WsnFactory;
import org.convergecast.planning.layout.Placement;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.INewWizard;

/** Creates a network with a sink and a profile for its sensors. */
public final class NewNetworkWizard extends NetworkWizard implements INewWizard {
    public static final String ID = "org.convergecast.editor.newNetwork";

    private final Page page = new Page();

    public NewNetworkWizard() {
        super("New Network");
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        Network network = WsnFactory.eINSTANCE.createNetwork();
        Networks.addProfile(network, "sensor").setEnergy(page.energy.budget());
        Placement.moveTo(Networks.addNode(network, "Sink", Role.SINK), 400, 80);
        Networks.assignKeys(network);
        return createAndOpen(page, page.destination.file(), network);
    }

    private final class Page extends FormPage {
        private Destination destination = Destination.NONE;
        private Input energy = Input.NONE;

        Page() {
            super("New Network", "The network starts with a sink on mains power, and is solved each time you save it.");
        }

        @Override
        void addRows(Composite body) {
            destination = Destination.addTo(this, body, selected());
            energy = text(body, "Energy budget of a sensor", "10", "unlimited");
        }

        @Override
        void check() {
            destination.file();
            energy.budget();
        }
    }
}
