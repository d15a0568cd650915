package org.convergecast.editor.properties;

import java.util.Optional;
import java.util.stream.Stream;
import org.convergecast.editor.edit.Edits;
import org.convergecast.editor.wizards.ProductWizard;
import org.convergecast.model.Field;
import org.convergecast.model.Networks;
import org.convergecast.model.wsn.EnergySettings;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.Profile;
import org.convergecast.model.wsn.WsnPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.NonNull;

/** A node's product, budget and costs. */
public final class EnergySection extends FormSection<Node> {
    public EnergySection() {
        super(Node.class);
    }

    @Override
    void addRows(Form<Node> form) {
        EReference feature = WsnPackage.Literals.NODE__PROFILE;
        form.choice(
                "Product",
                feature,
                new Form.Choice<Node, Optional<Profile>>(
                        node -> Stream.concat(
                                        Stream.of(Optional.<Profile>empty()),
                                        Networks.of(node).getProfiles().stream().map(Optional::of))
                                .toList(),
                        profile -> profile.map(Profile::getName).orElse("(none)"),
                        node -> Optional.ofNullable(node.getProfile()),
                        (node, profile) -> Edits.set("Product", node, feature, profile.orElse(null))));
        form.buttonForAll(
                "New Product\u2026",
                nodes -> ProductWizard.ask(getPart().getSite().getShell(), nodes));
        addFigures(form);
    }

    /** What a node and a product both have. */
    static <@NonNull T extends EnergySettings> void addFigures(Form<T> form) {
        MainsBox.addTo(form);
        Stream.of(Field.PRICE, Field.ENERGY, Field.MAX_CHILDREN, Field.TRANSMIT_POWER, Field.SENSITIVITY)
                .forEach(form::field);
        Fold.ofFields(
                form, "Energy in detail", Field.TRANSMIT, Field.RECEIVE, Field.SENSE, Field.IDLE, Field.AVAILABILITY);
    }
}
