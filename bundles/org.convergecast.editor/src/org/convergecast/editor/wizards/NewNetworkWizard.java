package org.convergecast.editor.wizards;

import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.convergecast.builder.WorkspaceFiles;
import org.convergecast.editor.document.FloorPlanFiles;
import org.convergecast.editor.ui.Input;
import org.convergecast.exchange.FloorPlanCopy;
import org.convergecast.exchange.synthetic.Blueprint;
import org.convergecast.exchange.synthetic.Blueprint.Shape;
import org.convergecast.model.Field;
import org.convergecast.model.Networks;
import org.convergecast.model.PowerSupply;
import org.convergecast.model.Product;
import org.convergecast.model.SiteKind;
import org.convergecast.model.Tree;
import org.convergecast.model.io.FileException;
import org.convergecast.model.value.Numbers;
import org.convergecast.model.value.ValueKind;
import org.convergecast.model.wsn.Network;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.ui.INewWizard;

/** Creates a network: a sink on a floor plan or by itself, or a chain, a grid, a tree or a random field of sensors. */
public final class NewNetworkWizard extends NetworkWizard implements INewWizard {
    public static final String ID = "org.convergecast.editor.newNetwork";

    private final Page page = new Page();
    private final ScalePage scale = new ScalePage(page.floorPlan::path, page::pdfPage);

    public NewNetworkWizard() {
        super("New Network");
        addPage(page);
        addPage(scale);
    }

    @Override
    void startFrom(IResource selected) {
        page.destination.suggestBeside(selected);
    }

    @Override
    public @Nullable IWizardPage getNextPage(IWizardPage current) {
        return current == page && page.hasFloorPlan() ? scale : null;
    }

    @Override
    public boolean canFinish() {
        return page.isPageComplete() && (!page.hasFloorPlan() || scale.isCurrent() && scale.isPageComplete());
    }

    @Override
    public boolean performFinish() {
        IFile file = page.destination.file();
        FormPage shown = (FormPage) getContainer().getCurrentPage();
        Supplier<Network> made;
        if (page.hasFloorPlan()) {
            FloorPlanFiles.Source picture = scale.source();
            if (!shown.run(monitor -> putBeside(picture, file))) {
                return false;
            }
            Network onPlan = scale.network(page.power.budget());
            made = () -> onPlan;
        } else {
            Blueprint blueprint = page.blueprint();
            SiteKind site = page.site.get();
            made = () -> blueprint.build(site);
        }
        Optional<PowerSupply> supply = page.power.supply();
        Consumer<Network> wishes = page.power.wish().andThen(page.devices());
        boolean isOfASite = page.hasFloorPlan();
        return createAndOpen(shown, file, () -> {
            Network network = made.get();
            supply.ifPresent(chosen -> chosen.applyTo(network, List.of()));
            wishes.accept(network);
            if (isOfASite) {
                // An alternative has another file, and its report is still of this site.
                network.setSiteName(file.getFullPath().removeFileExtension().lastSegment());
            }
            return network;
        });
    }

    private static void putBeside(FloorPlanFiles.Source picture, IFile network) throws CoreException, FileException {
        IFile copy = network.getParent().getFile(IPath.fromOSString(picture.name()));
        if (copy.getParent().isAccessible()) {
            FloorPlanCopy.putBeside(
                    picture.name(), picture.content(), network.getLocation().toPath());
            copy.refreshLocal(IResource.DEPTH_ZERO, null);
        } else {
            WorkspaceFiles.create(copy, picture.content());
        }
    }

    private static final class Page extends FormPage {
        private final Destination destination = Destination.addTo(rows(), () -> true);
        private final Input floorPlan = rows().file("Floor plan", "a picture or a PDF, if you have one", SWT.OPEN);
        private final Input pdfPage = rows().when(this::hasPdf, rows().text("Page", "1", ""));
        private final PowerRows power = new PowerRows(rows(), "10");
        private final Entry<@NonNull Boolean> forwarding = rows().when(
                        this::hasFloorPlan,
                        rows().choice(
                                        "The sensors",
                                        List.of(true, false),
                                        forwards -> forwards
                                                ? "Forward for one another"
                                                : "Are end devices, which cannot forward"));
        private final List<Input> prices = rows().texts(
                        "Prices, if known", List.of("of a sensor", "of a mains relay", "of a gateway", "currency"));
        private final Entry<@NonNull Shape> shape =
                rows().when(() -> !hasFloorPlan(), rows().choice("Start with", List.of(Shape.values()), Shape::label));
        private final Input sensors = only(each -> each != Shape.EMPTY, "Sensors", "15");
        private final Input spacing = only(each -> each != Shape.EMPTY, "Metres between them", "10");
        private final Input branching = only(Shape.TREE::equals, "Children of a node", "3");
        private final Input seed = only(Shape.FIELD::equals, "Number of the layout", "1");
        private final Entry<@NonNull SiteKind> site = rows().when(
                        () -> shape().standsOnASite(),
                        rows().choice("Kind of site", List.of(SiteKind.values()), SiteKind::label));

        Page() {
            super(
                    "New Network",
                    "The gateway is on mains. A sensor reports once a period, and its battery must last the lifetime.");
            site.set(SiteKind.OFFICE);
        }

        boolean hasFloorPlan() {
            return !floorPlan.isEmpty();
        }

        private boolean hasPdf() {
            return floorPlan.text().toLowerCase(Locale.ROOT).endsWith(".pdf");
        }

        int pdfPage() {
            return hasPdf() ? (Integer) pdfPage.read(ValueKind.PACKETS::read) : 1;
        }

        private Shape shape() {
            return hasFloorPlan() ? Shape.EMPTY : shape.get();
        }

        /** A row for some shapes only. For the others it reads as it began, whatever was typed in it. */
        private Input only(Predicate<Shape> applies, String label, String initial) {
            Input box = rows().when(() -> applies.test(shape()), rows().text(label, initial, ""));
            return new Input(label, () -> applies.test(shape()) ? box.text() : initial, box::set);
        }

        Consumer<Network> devices() {
            Object sensor = typed(prices.get(0), Field.PRICE);
            Object relay = typed(prices.get(1), Field.PRICE);
            Object gateway = typed(prices.get(2), Field.PRICE);
            Object currency = typed(prices.get(3), Field.CURRENCY);
            boolean areEndDevices = hasFloorPlan() && !forwarding.get();
            return network -> {
                network.getProfiles().forEach(product -> Field.PRICE.set(product, sensor));
                if (areEndDevices) {
                    network.getProfiles().forEach(product -> product.setMaxChildren(0));
                }
                if (relay != null) {
                    new Product("relay", null, Map.of(Field.PRICE, relay)).addTo(network);
                    Networks.assignKeys(network);
                }
                new Tree(network).sinks().forEach(node -> Field.PRICE.set(node, gateway));
                Field.CURRENCY.set(network, currency);
            };
        }

        private static @Nullable Object typed(Input box, Field field) {
            return box.isEmpty() ? null : box.read(field.kind()::read);
        }

        Blueprint blueprint() {
            return new Blueprint(
                    shape(),
                    (Integer) sensors.read(ValueKind.PACKETS::read),
                    (Double) spacing.read(ValueKind.LENGTH::read),
                    (Integer) branching.read(ValueKind.PACKETS::read),
                    seed.read(Numbers::parseWhole),
                    power.budget());
        }

        @Override
        void check() {
            destination.file();
            if (hasFloorPlan() && !Files.isRegularFile(floorPlan.path())) {
                throw floorPlan.fault("names no file");
            }
            pdfPage();
            power.supply();
            power.wish();
            devices();
            blueprint();
        }
    }
}
