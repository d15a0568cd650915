package org.convergecast.editor.properties;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.convergecast.editor.canvas.Parts;
import org.convergecast.editor.document.NetworkDocument;
import org.convergecast.editor.edit.Edits;
import org.convergecast.model.Networks;
import org.convergecast.model.wsn.Network;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.properties.tabbed.TabbedPropertySheetWidgetFactory;

/** The rows for a part that a network may lack: it offers to add the part, or shows it and offers to remove it. */
abstract class OptionalRows<T extends EObject> {
    private final Class<T> type;
    private final EReference feature;

    OptionalRows(Class<T> type, EReference feature) {
        this.type = type;
        this.feature = feature;
    }

    /** What shows while the network lacks the part. */
    abstract void addOffer(Form<Network> form);

    abstract void addRows(Form<T> form);

    final Consumer<List<Network>> create(
            Composite parent, TabbedPropertySheetWidgetFactory widgets, NetworkDocument document) {
        Form<Network> offer = new Form<>(parent, widgets, document);
        addOffer(offer);
        Form<T> form = new Form<>(parent, widgets, document);
        addRows(form);
        form.button(
                "Remove",
                part -> Edits.set(feature.getName(), Networks.of(Objects.requireNonNull(part)), feature, null));
        return networks -> {
            offer.show(networks.stream()
                    .filter(network -> !network.eIsSet(feature))
                    .toList());
            form.show(Parts.only(
                    networks.stream().map(network -> network.eGet(feature)).toList(), type));
        };
    }
}
