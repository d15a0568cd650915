package org.convergecast.editor.properties;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.convergecast.editor.document.NetworkDocument;
import org.convergecast.editor.edit.Edits;
import org.convergecast.editor.edit.SiteEdits;
import org.convergecast.model.Field;
import org.convergecast.model.Networks;
import org.convergecast.model.SiteKind;
import org.convergecast.model.wsn.Material;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.WsnPackage;
import org.convergecast.presentation.text.Figures;
import org.convergecast.presentation.text.SiteWording;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.commands.Command;
import org.eclipse.swt.widgets.Composite;

/** How signals fade on the site, and what its walls and areas are made of. */
public final class SiteSection extends ModelSection<Network> {
    private static final String NONE = "None: no predictions";
    private static final String OWN = "Figures of its own";

    public SiteSection() {
        super(Network.class);
    }

    @Override
    Consumer<List<Network>> createContent(Composite parent, NetworkDocument document) {
        Form<Network> site = new Form<>(parent, getWidgetFactory(), document);
        site.choice(
                "Kind of site",
                WsnPackage.Literals.NETWORK__PROPAGATION,
                new Form.Choice<>(SiteSection::kinds, String::valueOf, SiteSection::kind, SiteSection::choose));
        site.fold("How signals fade here", network -> kind(network).equals(OWN), SiteSection::addFigures);
        site.remark(network -> "All nodes, walls and areas are taken to be on one floor.");
        site.remark(network -> "The materials of walls and areas:");

        ListWithForm<Network, Material> materials =
                new ListWithForm<>(parent, getWidgetFactory(), document, Network::getMaterials, SiteSection::describe);
        materials.addButton("Add for Areas", network -> SiteEdits.addMaterial(network, true));
        materials.addButton("Add for Walls", network -> SiteEdits.addMaterial(network, false));
        materials.showRows(7);
        materials.form().field(Field.MATERIAL_NAME);
        materials.form().field(Field.WALL_LOSS, material -> unlessOnlyFor(true, material));
        materials.form().field(Field.LOSS_PER_METRE, material -> unlessOnlyFor(false, material));
        Consumer<List<Network>> floorPlan = new FloorPlanRows().create(parent, getWidgetFactory(), document);
        return networks -> {
            floorPlan.accept(networks);
            site.show(networks);
            materials.show(networks);
        };
    }

    private static void addFigures(Form<Network> form) {
        form.remark(network -> network.getPropagation() == null ? "Choose a kind of site first." : "");
        Field.of(WsnPackage.Literals.PROPAGATION)
                .forEach(field -> form.field(
                        field, network -> network.getPropagation() == null ? network : network.getPropagation()));
    }

    /** The network has no such field, which hides the row. */
    private static EObject unlessOnlyFor(boolean isArea, Material material) {
        return SiteEdits.suits(material, isArea) && !SiteEdits.suits(material, !isArea)
                ? Networks.of(material)
                : material;
    }

    private static String describe(Material material) {
        long uses = SiteEdits.uses(material);
        String noun = SiteEdits.suits(material, true) ? "area" : "wall";
        return SiteWording.of(material) + (uses == 0 ? "" : " (" + Figures.count(uses, noun) + ")");
    }

    private static String kind(Network network) {
        return network.getPropagation() == null
                ? NONE
                : SiteKind.of(network.getPropagation()).map(SiteKind::label).orElse(OWN);
    }

    /** Predicted links cannot do without a site. */
    private static List<String> kinds(Network network) {
        Set<String> kinds = new LinkedHashSet<>();
        Stream.of(SiteKind.values()).map(SiteKind::label).forEach(kinds::add);
        kinds.add(kind(network));
        if (network.getLinks().stream().noneMatch(Networks::isPredicted)) {
            kinds.add(NONE);
        }
        return List.copyOf(kinds);
    }

    private static Command choose(Network network, String label) {
        return Stream.of(SiteKind.values())
                .filter(kind -> kind.label().equals(label))
                .findFirst()
                .map(kind -> SiteEdits.setKind(network, kind))
                .orElseGet(() -> Edits.set("Kind of Site", network, WsnPackage.Literals.NETWORK__PROPAGATION, null));
    }
}
