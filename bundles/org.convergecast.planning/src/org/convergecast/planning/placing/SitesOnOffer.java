package org.convergecast.planning.placing;

import java.math.BigDecimal;
import java.util.List;
import org.convergecast.model.Field;
import org.convergecast.model.FreeNames;
import org.convergecast.model.Settings;
import org.convergecast.model.snapshot.Attributes;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.snapshot.ProfileSnapshot;
import org.convergecast.model.snapshot.SiteSnapshot;
import org.convergecast.model.snapshot.SnapshotBuilder;
import org.convergecast.model.value.Numbers;
import org.convergecast.model.wsn.Role;
import org.convergecast.model.wsn.WsnPackage.Literals;
import org.convergecast.planning.PlanningException;
import org.eclipse.jdt.annotation.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * The sites to choose from.
 *
 * @param network with the sites that are not drawn as further optional nodes
 * @param spacing of the grid; null without one
 * @param relayProfile of the grid's relays; null for mains power
 * @param gatewayPrice of the gateways that are not drawn; null if there are none
 * @param isGatewayPriceGiven otherwise it only stands in for one, to weigh gateways against relays
 */
public record SitesOnOffer(
        NetworkSnapshot network,
        int drawn,
        int relays,
        @Nullable Double spacing,
        @Nullable String relayProfile,
        @Nullable BigDecimal gatewayPrice,
        boolean isGatewayPriceGiven) {
    private static final int MOST_POINTS = 3000;

    /** Of a grid whose spacing is not given. */
    private static final int FEWEST_POINTS = 150;

    private static final int POINTS_PER_NODE = 2;
    private static final int USUAL_MOST_POINTS = 1000;

    /** Its neighbours are at most this share of the distance at which a link has a fair margin, in dB. */
    private static final double SHARE_OF_RANGE = 0.5;

    private static final double FAIR_MARGIN = 15;

    /** A gateway's place matters less, since there are few. */
    private static final int MOST_GATEWAY_POINTS = 150;

    static SitesOnOffer of(NetworkSnapshot network, SiteRequest request) throws PlanningException {
        List<NodeSnapshot> drawn = SiteRequest.drawnSites(network);
        boolean laysGrid = request.asksForGrid() || drawn.isEmpty();
        boolean offersGateways =
                request.gatewayPrice() != null || network.nodes().stream().noneMatch(node -> node.role() == Role.SINK);
        requirePredictions(network, laysGrid || offersGateways || !hasStoredLinks(network));
        SiteGrid grid = new SiteGrid(network, request.outlines());
        double spacing = laysGrid ? spacing(network, request, grid) : 0;
        List<Coordinate> points = laysGrid ? grid.points(spacing) : List.of();
        if (laysGrid && points.isEmpty()) {
            throw new PlanningException("the grid has no point that is within the outline and clear of the walls.");
        }
        Maker maker = new Maker(network, request);
        points.forEach(maker::addRelay);
        if (offersGateways) {
            gatewayPoints(grid, points, drawn).forEach(maker::addGateway);
        }
        return new SitesOnOffer(
                maker.builder.build(),
                drawn.size(),
                points.size(),
                laysGrid ? Double.valueOf(spacing) : null,
                request.relayProfile(),
                offersGateways ? maker.gatewayPrice() : null,
                request.gatewayPrice() != null);
    }

    private static boolean hasStoredLinks(NetworkSnapshot network) {
        return network.links().stream()
                .anyMatch(link -> link.from().isOptional() || link.to().isOptional());
    }

    private static void requirePredictions(NetworkSnapshot network, boolean areNeeded) throws PlanningException {
        if (areNeeded && network.site().propagation() == null) {
            throw new PlanningException("links to new sites must be predicted, and the network has no kind of site. "
                    + "Choose one for it, or calibrate it.");
        }
        if (areNeeded && network.installed().stream().noneMatch(NodeSnapshot::hasRealPosition)) {
            throw new PlanningException("links to new sites must be predicted, and no node has a real position.");
        }
    }

    private static double spacing(NetworkSnapshot network, SiteRequest request, SiteGrid grid)
            throws PlanningException {
        Double given = request.spacing();
        if (given == null) {
            double loss = usual(network, Field.TRANSMIT_POWER) - usual(network, Field.SENSITIVITY) - FAIR_MARGIN;
            double range =
                    network.site().model().map(model -> model.reach(loss)).orElse(0.0);
            double byNodes = grid.spacingFor(
                    Math.max(FEWEST_POINTS, POINTS_PER_NODE * network.nodes().size()));
            return Math.max(grid.spacingFor(USUAL_MOST_POINTS), Math.min(byNodes, Math.floor(SHARE_OF_RANGE * range)));
        }
        if (grid.count(given) > MOST_POINTS) {
            throw new PlanningException("a spacing of %s m gives more than 3,000 sites. Take at least %s m."
                    .formatted(Numbers.format(given), Numbers.format(grid.spacingFor(MOST_POINTS))));
        }
        return given;
    }

    /** Without a grid, a gateway may stand where a relay may. */
    private static List<Coordinate> gatewayPoints(SiteGrid grid, List<Coordinate> points, List<NodeSnapshot> drawn) {
        if (points.isEmpty()) {
            return drawn.stream()
                    .filter(site -> site.role() == Role.RELAY && site.hasRealPosition())
                    .map(SiteGrid::placeOf)
                    .toList();
        }
        List<Coordinate> fewer =
                points.size() > MOST_GATEWAY_POINTS ? grid.points(grid.spacingFor(MOST_GATEWAY_POINTS)) : points;
        return fewer.isEmpty() ? points : fewer;
    }

    /** The median of a signal field over the sensors. */
    private static double usual(NetworkSnapshot network, Field field) {
        double[] values = network.nodes().stream()
                .filter(NodeSnapshot::canSense)
                .mapToDouble(node -> (Double) node.inForce(field))
                .sorted()
                .toArray();
        return values.length == 0 ? (Double) Settings.byDefault(field) : values[values.length / 2];
    }

    /** Adds the optional nodes. Those on mains power have no profile, and a radio like the sensors'. */
    private static final class Maker {
        private final SiteRequest request;
        private final SnapshotBuilder builder;
        private final FreeNames names;
        private final @Nullable ProfileSnapshot profile;
        private final Attributes onMains;

        Maker(NetworkSnapshot network, SiteRequest request) throws PlanningException {
            this.request = request;
            SiteSnapshot site = network.site();
            // A site of its own, so that what is learned of all these paths is not kept with the planner's.
            builder = network.toBuilder()
                    .site(new SiteSnapshot(site.propagation(), site.materials(), site.walls(), site.areas()));
            names = new FreeNames(network.nodes().stream().map(NodeSnapshot::name));
            String name = request.relayProfile();
            profile = name == null ? null : profileNamed(network, name);
            Attributes node = Attributes.defaults(Literals.NODE);
            for (Field field : List.of(Field.TRANSMIT_POWER, Field.SENSITIVITY)) {
                Double value = usual(network, field);
                Object inherited = network.profiles().isEmpty()
                        ? null
                        : network.profiles().get(0).supplied().get(field);
                node = value.equals(inherited == null ? Settings.byDefault(field) : inherited)
                        ? node
                        : node.with(field, value);
            }
            onMains = node;
        }

        private static ProfileSnapshot profileNamed(NetworkSnapshot network, String name) throws PlanningException {
            ProfileSnapshot found = network.profiles().stream()
                    .filter(each -> each.name().equals(name))
                    .findFirst()
                    .orElseThrow(() -> new PlanningException("there is no product \"" + name + "\" for the relays."));
            if (Integer.valueOf(0).equals(found.supplied().get(Field.MAX_CHILDREN))) {
                throw new PlanningException("the product \"" + name + "\" is an end device's, which cannot relay.");
            }
            return found;
        }

        BigDecimal gatewayPrice() {
            BigDecimal given = request.gatewayPrice();
            ProfileSnapshot product = profile;
            Object ofRelay = request.relayPrice() != null || product == null
                    ? request.relayPrice()
                    : product.supplied().get(Field.PRICE);
            BigDecimal relay = ofRelay instanceof BigDecimal price && price.signum() > 0 ? price : BigDecimal.ONE;
            return given == null ? relay.multiply(BigDecimal.valueOf(SiteRequest.RELAYS_FOR_A_GATEWAY)) : given;
        }

        void addRelay(Coordinate point) {
            ProfileSnapshot product = profile;
            Attributes kind = product == null ? onMains : Attributes.defaults(Literals.NODE);
            int node = add(kind.with(Field.PRICE, request.relayPrice()), Role.RELAY, point);
            builder.setProfile(node, product == null ? SnapshotBuilder.NONE : product.index());
        }

        void addGateway(Coordinate point) {
            add(onMains.with(Field.PRICE, gatewayPrice()), Role.SINK, point);
        }

        private int add(Attributes kind, Role role, Coordinate point) {
            return builder.addNode(kind.with(Literals.NODE__NAME, names.numbered("site"))
                    .with(Literals.NODE__ROLE, role)
                    .with(Literals.NODE__OPTIONAL, true)
                    .with(Field.X, point.x)
                    .with(Field.Y, point.y));
        }
    }
}
