package org.convergecast.editor.properties;

import java.util.List;
import java.util.function.Consumer;
import org.convergecast.editor.document.NetworkDocument;
import org.convergecast.editor.edit.Edits;
import org.convergecast.model.Field;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Profile;
import org.eclipse.swt.widgets.Composite;

/** The budgets and costs that nodes share. */
public final class ProfilesSection extends ModelSection<Network> {
    public ProfilesSection() {
        super(Network.class);
    }

    @Override
    Consumer<List<Network>> createContent(Composite parent, NetworkDocument document) {
        ListWithForm<Network, Profile> profiles =
                new ListWithForm<>(parent, getWidgetFactory(), document, Network::getProfiles, Profile::getName);
        profiles.addButton("Add", Edits::addProfile);
        profiles.form().field(Field.PROFILE_NAME);
        EnergySection.addFigures(profiles.form());
        return profiles::show;
    }
}
