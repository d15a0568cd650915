package org.convergecast.editor.properties;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.convergecast.editor.document.NetworkDocument;
import org.convergecast.editor.edit.Edits;
import org.convergecast.model.Field;
import org.convergecast.model.Power;
import org.convergecast.model.Settings;
import org.convergecast.model.value.Budget;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Profile;
import org.convergecast.model.wsn.WsnPackage;
import org.convergecast.presentation.text.Figures;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Composite;

/** The radio and the battery of each profile, from which its costs and its budget can follow. */
public final class PowerSection extends ModelSection<Network> {
    public PowerSection() {
        super(Network.class);
    }

    @Override
    Consumer<List<Network>> createContent(Composite parent, NetworkDocument document) {
        ListWithForm<Network, Profile> profiles =
                new ListWithForm<>(parent, getWidgetFactory(), document, Network::getProfiles, Profile::getName);
        profiles.addButton("Add", Edits::addProfile);
        profiles.dialogButton("Board\u2026", profile -> PowerDialogs.board(parent.getShell(), profile));
        profiles.dialogButton("Battery\u2026", profile -> PowerDialogs.battery(parent.getShell(), profile));
        profiles.form().remark(PowerSection::describe);
        Field.of(WsnPackage.Literals.PROFILE, Set.of(Field.Topic.POWER))
                .forEach(field -> addRow(profiles.form(), field));
        return profiles::show;
    }

    private static void addRow(Form<Profile> form, Field field) {
        if (field == Field.EARLY_LISTENING) {
            form.tick(
                    field.label(),
                    EcoreUtil.getDocumentation(field.attribute()),
                    Profile::isEarlyListening,
                    (profile, early) -> Edits.set(field.label(), profile, field.attribute(), early));
        } else {
            form.field(field);
        }
    }

    private static String describe(Profile profile) {
        boolean isLimited = !Budget.UNLIMITED.equals(Settings.inForce(profile, Field.ENERGY));
        return "A node may spend %s a period. Sending a packet takes %s, receiving one %s, and waiting in vain %s."
                        .formatted(
                                isLimited ? amount(profile, Field.ENERGY) : "any amount",
                                amount(profile, Field.TRANSMIT),
                                amount(profile, Field.RECEIVE),
                                amount(profile, Field.IDLE))
                + (profile.getBattery() != null && profile.getEnergy() != null
                        ? " The budget typed on the Products tab overrides the battery's."
                        : "");
    }

    private static String amount(Profile profile, Field field) {
        String figure = Figures.cell(Settings.inForce(profile, field));
        return figure
                + (Power.of(profile).countsMicrojoules() ? "\u00a0\u00b5J" : figure.equals("1") ? " unit" : " units");
    }
}
