package org.convergecast.planning.placing;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.convergecast.planning.Frailty;
import org.convergecast.planning.PlanningException;
import org.convergecast.planning.routing.BackedRelays;
import org.convergecast.planning.routing.BackupChooser;
import org.convergecast.solver.Progress;
import org.convergecast.solver.SearchEffort;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Adds to a purchase the relays that second ways need, and backups. If backups alone will not do, it offers relays
 * generously, then more where a failure stays costly, and at last does without each one that it can. That is greedy,
 * and not the least in all.
 */
public final class SecondWays {
    private static final int MOST_ROUNDS = 8;
    /** Of the time, if there is a limit, and of the progress. What the rounds leave is for sparing relays. */
    private static final double SHARE_OF_A_ROUND = 0.1;

    /** @param result with only the relays that are used */
    private record Round(Purchase offer, BackedRelays backed, Purchase result) {}

    private final PriceTrade trade;
    private final RelayChains chains;
    private final SearchEffort effort;
    private final Progress progress;
    private boolean wasStopped;

    private SecondWays(PriceTrade trade, Purchase tree, SearchEffort effort, Progress progress) {
        this.trade = trade;
        this.effort = effort;
        this.progress = progress;
        chains = new RelayChains(trade.sites().network(), tree.additions(), fraction -> progress.reached(0));
    }

    /**
     * Backups may reach a total that no tree does. Returns the same trade if none were found with which enough arrives.
     */
    public static PriceTrade addTo(PriceTrade trade, SearchEffort effort, Progress progress) throws PlanningException {
        Purchase tree = trade.best();
        if (tree == null) {
            return trade;
        }
        BackupChooser.requirePossible(tree.plan().network());
        try {
            SecondWays search = new SecondWays(trade, tree, effort, progress);
            return search.purchase(tree)
                    .filter(found -> trade.isEnough(found) && found.hasBackups())
                    .map(found -> trade.endingWith(found, search.wasStopped))
                    .orElse(trade);
        } catch (CancellationException e) {
            return trade;
        }
    }

    private Optional<Purchase> purchase(Purchase tree) throws PlanningException {
        Round best = round(0, tree.additions());
        if (best == null) {
            return Optional.empty();
        }
        Round last = best;
        boolean isDone = trade.isEnough(best.result()) && best.backed().hasMargin();
        for (int number = 1; number < MOST_ROUNDS && !isDone && !wasStopped; number++) {
            Round next =
                    round(number, number == 1 ? chains.forAll(tree.additions()) : chains.forTheFrail(last.result()));
            if (next != null) {
                last = next;
                best = isBetter(next.result(), best.result()) ? next : best;
                isDone = trade.isEnough(best.result())
                        && Frailty.excess(best.result().plan()) == 0;
            }
        }
        double used = MOST_ROUNDS * SHARE_OF_A_ROUND;
        best.backed()
                .spare(
                        best.offer().added().stream()
                                .filter(node -> !node.isSink())
                                .toList(),
                        trade.wanted(),
                        part(0, 1 - used),
                        fraction -> reached(used + (1 - used) * fraction));
        Purchase generous = best.result();
        return inUse(best.offer(), best.backed()).filter(trade::isEnough).or(() -> Optional.of(generous));
    }

    private boolean isBetter(Purchase one, Purchase other) {
        return trade.isEnough(one) && trade.isEnough(other)
                ? Frailty.excess(one.plan()) <= Frailty.excess(other.plan())
                : one.plan().information() > other.plan().information();
    }

    private @Nullable Round round(int number, Additions additions) throws PlanningException {
        Purchase offer = Purchase.of(trade.network(), trade.sites(), additions).orElse(null);
        if (offer == null || !BackupChooser.isPossible(offer.plan().network())) {
            return null;
        }
        try {
            BackedRelays backed = new BackedRelays(
                    offer.plan(),
                    part(number, SHARE_OF_A_ROUND),
                    fraction -> reached((number + fraction) * SHARE_OF_A_ROUND));
            Optional<Purchase> result = inUse(offer, backed);
            return result.isPresent() ? new Round(offer, backed, result.get()) : null;
        } catch (CancellationException e) {
            // The earlier rounds stand.
            return null;
        }
    }

    private void reached(double fraction) {
        try {
            progress.reached(fraction);
        } catch (CancellationException e) {
            wasStopped = true;
            throw e;
        }
    }

    private SearchEffort part(int number, double shareOfTheTime) {
        return new SearchEffort(
                effort.seed() + number, effort.time(), effort.share() * (effort.time() == null ? 1 : shareOfTheTime));
    }

    private Optional<Purchase> inUse(Purchase offer, BackedRelays backed) {
        return Purchase.of(
                trade.network(), trade.sites(), chains.inUse(backed.plan().network(), offer));
    }
}
