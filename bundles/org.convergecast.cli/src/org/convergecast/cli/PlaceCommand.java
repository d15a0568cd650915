package org.convergecast.cli;

import java.math.BigDecimal;
import java.util.List;
import org.convergecast.model.io.FileException;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.value.BadValueException;
import org.convergecast.model.value.Polyline;
import org.convergecast.model.value.ValueKind;
import org.convergecast.model.wsn.Network;
import org.convergecast.planning.PlanningException;
import org.convergecast.planning.WantedTotal;
import org.convergecast.planning.placing.PriceTrade;
import org.convergecast.planning.placing.Purchase;
import org.convergecast.planning.placing.SecondWays;
import org.convergecast.planning.placing.SiteRequest;
import org.convergecast.presentation.layout.Arrangement;
import org.convergecast.presentation.study.PlacingWording;
import org.convergecast.solver.SearchEffort;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "place", description = "Adds the cheapest relays and gateways with which enough readings arrive.")
final class PlaceCommand extends SearchCommand {
    @Option(
            names = "--information",
            paramLabel = "X",
            description = "The total that must arrive, or a share of all sensors' readings. "
                    + "The default is the network's wanted share.")
    private @Nullable String information;

    @Option(
            names = "--spacing",
            paramLabel = "METRES",
            description = "Offers a grid of sites besides the optional nodes. A network with none always gets one.")
    private @Nullable String spacing;

    @Option(
            names = "--within",
            paramLabel = "MATERIAL|POINTS",
            description = "Keeps the grid to the areas of a material, or to an outline such as '0,0 40,0 40,20'.")
    private @Nullable String within;

    @Option(
            names = "--relay-profile",
            paramLabel = "NAME",
            description = "For the grid's relays, which are otherwise on mains power.")
    private @Nullable String relayProfile;

    @Option(
            names = "--relay-price",
            paramLabel = "P",
            description = "Of the grid's relays. The default is their profile's, or 1.")
    private @Nullable String relayPrice;

    @Option(
            names = "--gateway-price",
            paramLabel = "P",
            description = "Offers gateways at this price. A network with none gets them for "
                    + SiteRequest.RELAYS_FOR_A_GATEWAY + " times a relay's.")
    private @Nullable String gatewayPrice;

    @Option(names = "--backups", description = "Also adds the relays that second ways need, and chooses backups.")
    private boolean backups;

    @Override
    int run() throws FileException, PlanningException {
        WantedTotal wanted = wanted(information);
        Double metres = (Double) optional("--spacing", spacing, ValueKind.LENGTH);
        BigDecimal ofRelay = (BigDecimal) optional("--relay-price", relayPrice, ValueKind.COST);
        BigDecimal ofGateway = (BigDecimal) optional("--gateway-price", gatewayPrice, ValueKind.COST);
        return keepingBest("place", (target, effort, progress) -> {
            NetworkSnapshot network = readNetwork();
            boolean asksForGrid = metres != null || within != null || relayProfile != null || ofRelay != null;
            SiteRequest request = new SiteRequest(
                    asksForGrid,
                    metres,
                    checked("--within", within, text -> outlines(network, text), List.of()),
                    relayProfile,
                    ofRelay,
                    ofGateway);
            SearchEffort each = backups && effort.time() != null ? effort.times(0.5) : effort;
            PriceTrade plain = PriceTrade.search(
                    network, wanted, request, each, fraction -> progress.reached(backups ? fraction / 2 : fraction));
            PriceTrade trade =
                    backups ? SecondWays.addTo(plain, each, fraction -> progress.reached(0.5 + fraction / 2)) : plain;
            console().endProgress();
            Purchase answer = trade.answer();
            if (answer == null) {
                throw new PlanningException(PlacingWording.shortfall(trade));
            }
            if (backups && trade == plain) {
                warn(PlacingWording.withoutBackups(trade));
            }
            Network model = network.toModel();
            Arrangement.install(model, answer);
            writeNetwork(model, file(), target);
            return answer(PlacingWording.of(trade, answer));
        });
    }

    private static List<Polyline> outlines(NetworkSnapshot network, String text) {
        List<Polyline> areas = SiteRequest.areasOf(network, text);
        if (!areas.isEmpty()) {
            return areas;
        }
        Polyline outline = text.chars().anyMatch(Character::isLetter) ? Polyline.of() : Polyline.valueOf(text);
        if (outline.size() < 3) {
            throw new BadValueException(
                    "must be the material of an area, or three or more corners as in 0,0 4,0 4,2.5");
        }
        return List.of(outline);
    }
}
