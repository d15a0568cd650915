package org.convergecast.planning;

import java.util.List;
import java.util.stream.Stream;
import org.convergecast.model.Field;
import org.convergecast.model.Power;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.validation.LifetimeCheck;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Whether a design meets what was asked of it. The editor, the command line and the report all judge by this.
 *
 * @param delivery null where the total is no sum of readings, or there is no sensor
 * @param endurance null where no node runs on a battery
 * @param survival null where the delivery is, or nothing arrives
 */
public record Verdict(
        @Nullable Delivery delivery,
        @Nullable Endurance endurance,
        @Nullable Survival survival) {

    /** Of a design that has no plan or no sensor. */
    public static final Verdict NONE = new Verdict(null, null, null);

    /** What arithmetic may take from a figure that was planned to meet its aim exactly. */
    private static final double ROUNDING = 1e-9;

    /** One of the things that are asked. */
    public sealed interface Check {
        boolean isMet();
    }

    /** @param isAssumed whether the network names no wanted share, so that this is the usual one */
    public record Delivery(boolean isMet, double share, double wanted, boolean isAssumed) implements Check {}

    /**
     * @param years expected of the first battery to run out; infinite if none does
     * @param shelfLife of the cells that keep least long, if the wanted years lie beyond it
     */
    public record Endurance(
            boolean isMet,
            double years,
            double wanted,
            @Nullable Double shelfLife) implements Check {}

    /**
     * Met if no sensor's or relay's failure is {@link FailureLosses#costly costly}. Sinks are not judged, or a second
     * one would turn a yes into a no.
     *
     * @param worst the dearest of the costly failures, or else of all
     */
    public record Survival(boolean isMet, WorstFailure worst) implements Check {}

    public static Verdict of(SolvedNetwork plan) {
        if (plan.network().sensors().count() == 0) {
            // Or else idle relays would meet all that was asked, and be the cheapest design that does.
            return NONE;
        }
        Delivery delivery = delivery(plan);
        return new Verdict(delivery, endurance(plan), delivery == null ? null : survival(plan));
    }

    private static @Nullable Delivery delivery(SolvedNetwork plan) {
        NetworkSnapshot network = plan.network();
        Double whole = network.sensors().whole();
        if (whole == null || whole == 0) {
            return null;
        }
        WantedTotal wanted = WantedTotal.of(network);
        return new Delivery(
                plan.information() >= wanted.shareOf(whole) * (1 - ROUNDING),
                plan.information() / whole,
                wanted.figure(),
                !network.settings().has(Field.WANTED_SHARE));
    }

    private static @Nullable Endurance endurance(SolvedNetwork plan) {
        NetworkSnapshot network = plan.network();
        if (!Power.hasSchedule(network.settings()) || !plan.hasBatteries()) {
            return null;
        }
        double wanted = network.settings().number(Field.LIFETIME);
        Double expected = plan.lifetime();
        double years = expected == null ? Double.POSITIVE_INFINITY : expected;
        double shelfLife = LifetimeCheck.statedShelfLife(network);
        return new Endurance(
                Math.min(years, shelfLife) >= wanted * (1 - ROUNDING),
                years,
                wanted,
                shelfLife < wanted ? Double.valueOf(shelfLife) : null);
    }

    private static @Nullable Survival survival(SolvedNetwork plan) {
        List<WorstFailure> costly = plan.failures().costlyOfOthers();
        WorstFailure worst = costly.isEmpty() ? plan.failures().worstOfOthers() : costly.get(0);
        return worst == null || worst.loss() == 0 ? null : new Survival(costly.isEmpty(), worst);
    }

    /** Those that apply to the network. */
    public List<Check> checks() {
        return Stream.<@Nullable Check>of(delivery, endurance, survival)
                .<Check>flatMap(Stream::ofNullable)
                .toList();
    }

    public boolean isMet() {
        return checks().stream().allMatch(Check::isMet);
    }
}
