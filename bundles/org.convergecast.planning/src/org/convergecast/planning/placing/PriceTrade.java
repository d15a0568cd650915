package org.convergecast.planning.placing;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.wsn.Objective;
import org.convergecast.model.wsn.Role;
import org.convergecast.planning.PlanningException;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.WantedTotal;
import org.convergecast.planning.routing.JudgedTree;
import org.convergecast.solver.NoPlanException;
import org.convergecast.solver.Progress;
import org.convergecast.solver.SearchEffort;
import org.convergecast.solver.placing.FoundSites;
import org.convergecast.solver.placing.FoundSites.Proof;
import org.convergecast.solver.placing.Layout;
import org.convergecast.solver.placing.SiteChoices;
import org.convergecast.solver.placing.SiteFinder;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What relays and gateways buy.
 *
 * @param purchases each dearer and better than the one before, up to the first that is enough, if any is
 * @param trees the same without backups
 * @param isCheapest whether it is proved that nothing cheaper than the last is enough; if that is not, that nothing is
 * @param isOptimal whether it is also proved that nothing of its price carries more
 * @param weakSensors those that stay below the wanted share with all sites to themselves, worst first
 * @param upperBound what all the sites together cannot exceed
 */
public record PriceTrade(
        NetworkSnapshot network,
        SitesOnOffer sites,
        double wanted,
        List<Purchase> purchases,
        List<Purchase> trees,
        boolean isCheapest,
        boolean isOptimal,
        boolean wasStopped,
        List<WeakSensor> weakSensors,
        double upperBound) {
    private static final double NOTICEABLE = 1e-4;

    /** @param delivery the best chance that its reading arrives */
    public record WeakSensor(NodeSnapshot node, double delivery) {
        private static final double REACHED = 0.5;

        public boolean isReached() {
            return delivery >= REACHED;
        }
    }

    /**
     * Searches within the network's budgets and limits. After a cancel the result is the best so far.
     *
     * @throws PlanningException if the network has an error, or there can be no sites
     */
    public static PriceTrade search(
            NetworkSnapshot network, WantedTotal total, SiteRequest request, SearchEffort effort, Progress progress)
            throws PlanningException {
        long began = System.nanoTime();
        if (network.objective() != Objective.PRODUCT) {
            throw new PlanningException("placing counts what arrives, and so needs the product objective.");
        }
        if (network.sensors().count() == 0) {
            throw new PlanningException("the network has no sensors to place relays and gateways for.");
        }
        double wanted = total.in(network);
        SitesOnOffer sites = SitesOnOffer.of(network.withoutBackups(), request);
        SiteMesh mesh = new SiteMesh(sites.network(), progress);
        FoundSites found = find(mesh.forSearch(progress), wanted, effort, began, progress);
        double share = wanted
                / network.nodes().stream()
                        .filter(NodeSnapshot::canSense)
                        .mapToDouble(NodeSnapshot::worth)
                        .sum();
        List<Purchase> purchases = found.layouts().stream()
                .flatMap(layout -> Purchase.of(network, sites, mesh.additions(layout)).stream())
                .toList();
        return new PriceTrade(
                network,
                sites,
                wanted,
                purchases,
                purchases,
                mesh.hasAllLinks() && found.proof() != Proof.NONE
                        || purchases.stream()
                                .anyMatch(each -> Layout.reaches(each.plan().information(), wanted)
                                        && each.price().compareTo(leastPrice(sites.network())) <= 0),
                mesh.hasAllLinks() && found.proof() == Proof.OPTIMAL,
                found.wasStopped(),
                network.nodes().stream()
                        .filter(node -> node.canSense() && node.worth() > 0)
                        .map(node -> new WeakSensor(node, found.bestDelivery()[mesh.number(node)]))
                        .filter(sensor -> sensor.delivery() < Math.min(1, share) || !sensor.isReached())
                        .sorted(Comparator.comparingDouble(WeakSensor::delivery))
                        .toList(),
                found.upperBound());
    }

    /** With less there is no plan, since a network without a sink must buy one. */
    private static BigDecimal leastPrice(NetworkSnapshot withSites) {
        return withSites.nodes().stream()
                .filter(node -> node.role() == Role.SINK)
                .map(sink -> sink.isOptional() ? sink.price() : BigDecimal.ZERO)
                .min(Comparator.naturalOrder())
                .orElse(BigDecimal.ZERO);
    }

    /** A time counts from the start, before the links were predicted. */
    private static FoundSites find(
            SiteChoices choices, double wanted, SearchEffort effort, long began, Progress progress)
            throws PlanningException {
        Duration time = effort.time();
        Duration left = time == null ? null : time.minusNanos(System.nanoTime() - began);
        try {
            return SiteFinder.cheapest(
                    choices, wanted, new SearchEffort(effort.seed(), left, effort.share()), progress);
        } catch (NoPlanException e) {
            throw new PlanningException(e.getMessage());
        }
    }

    /** With another answer, of which nothing is proved. */
    PriceTrade endingWith(Purchase answer, boolean isCutShort) {
        List<Purchase> steps = Stream.concat(
                        purchases.stream().filter(each -> each.price().compareTo(answer.price()) < 0),
                        Stream.of(answer))
                .toList();
        return new PriceTrade(
                network, sites, wanted, steps, trees, false, false, wasStopped || isCutShort, weakSensors, upperBound);
    }

    /**
     * What a planner may choose beside the network as it is drawn: each tree, and then any answer with backups. New
     * uplinks alone are left out where they gain nothing.
     */
    public List<Purchase> offers(@Nullable SolvedNetwork drawn) {
        boolean isDrawnAllowed = drawn != null && new JudgedTree(network, drawn, drawn.information()).keepsToLimits();
        return Stream.concat(
                        trees.stream().filter(tree -> drawn == null || !isDrawnAllowed || addsTo(drawn, tree)),
                        purchases.stream().filter(Purchase::hasBackups))
                .toList();
    }

    private boolean addsTo(SolvedNetwork drawn, Purchase tree) {
        return !tree.added().isEmpty()
                || tree.plan().information() > drawn.information() * (1 + NOTICEABLE)
                || isEnough(tree) && !Layout.reaches(drawn.information(), wanted);
    }

    /** The last purchase; null if none has a plan. */
    public @Nullable Purchase best() {
        return purchases.isEmpty() ? null : purchases.get(purchases.size() - 1);
    }

    public boolean isEnough(Purchase purchase) {
        return Layout.reaches(purchase.plan().information(), wanted);
    }

    /** The cheapest purchase that is enough; null if none is. */
    public @Nullable Purchase answer() {
        Purchase best = best();
        return best != null && isEnough(best) ? best : null;
    }
}
