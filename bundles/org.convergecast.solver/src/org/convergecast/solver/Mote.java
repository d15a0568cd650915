package org.convergecast.solver;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/** One node's part in the distributed algorithm. It knows its own settings, its uplink and its messages. */
final class Mote {
    /** Sent to the parent: what the subtree is worth with at most 0, 1, 2 ... transmissions, and its total weight. */
    record Offer(double[] values, double weight) {}

    private static final long MAX_OFFER = 10_000_000;

    private final int address;
    private final String name;
    private final Objective objective;
    private final Energy energy;
    /** Null at the sink. */
    private final @Nullable Sensor sensor;

    private final Offer[] offers;
    private int offersMissing;
    private Knapsack knapsack = new Knapsack(0, 0, new long[0]);
    private @Nullable Subtree subtree;
    private double[] ownOffer = {};
    private Subtree.Choice choice = new Subtree.Choice(0, false, 0);

    Mote(int address, String name, Objective objective, Energy energy, @Nullable Sensor sensor, int children) {
        this.address = address;
        this.name = name;
        this.objective = objective;
        this.energy = energy;
        this.sensor = sensor;
        offers = new Offer[children];
        offersMissing = children;
    }

    void receive(int child, Offer offer) {
        offers[child] = offer;
        offersMissing--;
    }

    boolean hasAllOffers() {
        return offersMissing == 0;
    }

    /** Merges the children's offers into this node's own; the sink has none to make. */
    Optional<Offer> makeOffer(WorkMeter meter) throws NoPlanException {
        Sensor self = sensor;
        if (self == null) {
            mergeOffers(false, false, 0, meter);
            return Optional.empty();
        }
        double weight = Stream.of(offers).mapToDouble(Offer::weight).sum() + (self.maySense() ? self.weight() : 0);
        long useful = weight == 0 ? 0 : objective.fewestAsGoodAs(self.uplink(), self.mostTransmissions());
        if (useful > MAX_OFFER) {
            throw Work.beyondLimit(address, name, "10 million entries in a message");
        }
        Subtree known =
                new Subtree(objective, self, weight, mergeOffers(self.mustSense(), self.maySense(), useful, meter));
        subtree = known;
        double[] values = known.offer(new Span(0, useful), meter).values();
        ownOffer = Arrays.copyOf(values, 1 + firstAsGoodAs(values, useful));
        return Optional.of(new Offer(ownOffer, weight));
    }

    private Table mergeOffers(boolean mustSense, boolean maySense, long transmissions, WorkMeter meter)
            throws NoPlanException {
        long most = energy.receptionsLeft(mustSense, 0);
        long[] demands = Stream.of(offers)
                .mapToLong(offer -> Math.min(most, offer.values().length - 1))
                .toArray();
        knapsack = new Knapsack(energy.receptionsLeft(maySense, transmissions), most, demands);
        knapsack.work().requireWithinLimits(address, name);
        return knapsack.fill(
                (child, shares) -> new Table(
                        shares,
                        Arrays.copyOfRange(offers[child].values(), (int) shares.first(), (int) shares.last() + 1)),
                meter);
    }

    private static int firstAsGoodAs(double[] values, long share) {
        return (int) Monotone.firstAsGoodAs(index -> values[(int) index], share);
    }

    /** Takes the share that the parent grants, which the sink ignores, and returns each child's. */
    long[] allocate(long share, WorkMeter meter) {
        Subtree known = subtree;
        if (known != null) {
            choice = known.bestWithin(firstAsGoodAs(ownOffer, share), meter);
            if (objective == Objective.PRODUCT && choice.transmissions() == 0) {
                return new long[offers.length];
            }
        }
        return knapsack.shareOut(energy.receptionsLeft(choice.senses(), choice.transmissions()));
    }

    Subtree.Choice choice() {
        return choice;
    }
}
