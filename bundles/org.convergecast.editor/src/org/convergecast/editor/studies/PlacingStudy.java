package org.convergecast.editor.studies;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.convergecast.editor.document.NetworkDocument;
import org.convergecast.editor.document.ProposedTree;
import org.convergecast.editor.ui.Input;
import org.convergecast.model.Networks;
import org.convergecast.model.value.ValueKind;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.Profile;
import org.convergecast.planning.InputDigest;
import org.convergecast.planning.Planner;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.WantedTotal;
import org.convergecast.planning.placing.PriceTrade;
import org.convergecast.planning.placing.Purchase;
import org.convergecast.planning.placing.SecondWays;
import org.convergecast.planning.placing.SiteRequest;
import org.convergecast.planning.routing.BackupChooser;
import org.convergecast.presentation.layout.Arrangement;
import org.convergecast.presentation.study.PlacingWording;
import org.convergecast.solver.Progress;
import org.convergecast.solver.SearchEffort;
import org.eclipse.jdt.annotation.Nullable;

/** Finds what each price buys, shows the chosen nodes on the drawing, and adds them as one step of undo. */
final class PlacingStudy implements Study {
    /** That of the command line, so that both offer the same. */
    private static final SearchEffort EFFORT = new SearchEffort(1, null);

    /** @param material of the areas that a grid keeps to; null for the whole site */
    private record Where(boolean isGrid, @Nullable String material) {}

    private final StudyPage page;
    private final WantedSetting wanted;
    private final Supplier<Boolean> withBackups;
    private final ChangingChoice<Where> where;
    private final Input spacing;
    private final ChangingChoice<Optional<String>> profile;
    private final Input relayPrice;
    private final Input gatewayPrice;
    private final Offers offers;
    private final Paragraph details;

    PlacingStudy(StudyPage page) {
        this.page = page;
        wanted = new WantedSetting(page, "");
        withBackups = page.choice(
                List.of(true, false),
                backups -> backups ? "With backups" : "No backups",
                "Backups, and the relays that they need, let the network survive a failure",
                page::run);
        where = new ChangingChoice<>(page, "Where");
        profile = new ChangingChoice<>(page, "Power of the relays");
        relayPrice = page.rareSetting("Relay price", "", "auto", "If empty, that of the relays' product, if any");
        spacing = page.rareSetting("Spacing (m)", "", "auto", "Of the grid of sites");
        gatewayPrice = page.rareSetting(
                "Gateway price", "", "auto", "Gateways are offered if they have a price, or if the network has none");
        offers = new Offers(page, "Add These", StudyKind.PLACING.title());
        details = page.paragraph();
    }

    @Override
    public Work prepare(NetworkDocument document) {
        Network model = Objects.requireNonNull(document.network());
        Where chosen = where.among(places(model));
        Optional<String> product = profile.among(products(model));
        page.reveal(spacing, chosen.isGrid());
        page.reveal(relayPrice, chosen.isGrid());
        profile.reveal(chosen.isGrid());
        WantedTotal total = wanted.read(document);
        boolean wantsBackups = withBackups.get();
        Double metres = chosen.isGrid() ? (Double) typed(spacing, ValueKind.LENGTH) : null;
        BigDecimal ofRelay = chosen.isGrid() ? (BigDecimal) typed(relayPrice, ValueKind.COST) : null;
        BigDecimal ofGateway = (BigDecimal) typed(gatewayPrice, ValueKind.COST);
        int revision = document.revision();
        return (network, progress) -> {
            String material = chosen.material();
            SiteRequest request = new SiteRequest(
                    chosen.isGrid(),
                    metres,
                    material == null ? List.of() : SiteRequest.areasOf(network, material),
                    chosen.isGrid() && product.isPresent() ? product.get() : null,
                    ofRelay,
                    ofGateway);
            boolean backups = wantsBackups && BackupChooser.isPossible(network);
            PriceTrade trees = PriceTrade.search(
                    network, total, request, EFFORT, fraction -> progress.reached(backups ? fraction / 2 : fraction));
            PriceTrade trade =
                    backups ? SecondWays.addTo(trees, EFFORT, fraction -> progress.reached(0.5 + fraction / 2)) : trees;
            SolvedNetwork present = Planner.plan(network, Progress.NONE).plan();
            List<Purchase> purchases = trade.offers(present);
            List<Offers.Offer> rows = new ArrayList<>(List.of(Offers.Offer.none("This is the network as it is drawn."
                    + (purchases.isEmpty() && trade.answer() != null ? " Nothing needs adding." : ""))));
            purchases.forEach(purchase -> rows.add(offer(trade, purchase)));
            String[] warnings = backups ? PlacingWording.withoutBackups(trade).toArray(String[]::new) : new String[0];
            Offers.Found found = new Offers.Found(
                    document,
                    revision,
                    InputDigest.forRouting(network),
                    rows,
                    taken -> PlacingWording.choices(trade, present, purchase(purchases, taken))
                            .say(warnings));
            return () -> {
                offers.onChoice(row -> details.show(PlacingWording.details(trade, purchase(purchases, row))));
                offers.show(found, rows.size() - 1);
            };
        };
    }

    private static @Nullable Object typed(Input input, ValueKind kind) {
        return input.isEmpty() ? null : input.read(kind::read);
    }

    private static Map<String, Where> places(Network model) {
        Map<String, Where> places = new LinkedHashMap<>();
        if (model.getNodes().stream().anyMatch(Node::isOptional)) {
            places.put("At the drawn sites", new Where(false, null));
        }
        places.put("Anywhere", new Where(true, null));
        model.getAreas().stream()
                .map(area -> area.getMaterial().getName())
                .forEach(material -> places.put("Within " + material, new Where(true, material)));
        return places;
    }

    private static Map<String, Optional<String>> products(Network model) {
        Optional<String> usual = Networks.relayProduct(model).map(Profile::getName);
        Map<String, Optional<String>> products = new LinkedHashMap<>(Map.of("Relays on mains", usual));
        model.getProfiles().stream()
                .filter(each -> Networks.forwards(each) && !usual.equals(Optional.of(each.getName())))
                .forEach(each -> products.put("Relays like " + each.getName(), Optional.of(each.getName())));
        return products;
    }

    private static @Nullable Purchase purchase(List<Purchase> purchases, int row) {
        return row == 0 ? null : purchases.get(row - 1);
    }

    private static Offers.Offer offer(PriceTrade trade, Purchase purchase) {
        return new Offers.Offer(
                PlacingWording.effect(trade, purchase),
                (network, take) -> ProposedTree.of(network, purchase, take),
                network -> Arrangement.install(network, purchase));
    }

    @Override
    public void setLive(boolean live) {
        offers.setLive(live);
    }
}
