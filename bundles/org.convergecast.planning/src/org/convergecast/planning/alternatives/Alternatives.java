package org.convergecast.planning.alternatives;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.convergecast.planning.Outcome;
import org.convergecast.planning.Planner;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.Verdict;
import org.convergecast.planning.handover.BillOfMaterials;
import org.convergecast.solver.Progress;

/** Designs beside one another. Each is planned as it is drawn, and judged by what was asked of it. */
public record Alternatives(List<Alternative> all) {

    /** Takes at least one design. One that has no plan stays among them. */
    public static Alternatives of(List<Design> designs, Progress progress) {
        List<Alternative> all = new ArrayList<>();
        for (Design design : designs) {
            int done = all.size();
            Outcome outcome =
                    Planner.plan(design.network(), fraction -> progress.reached((done + fraction) / designs.size()));
            SolvedNetwork plan = outcome.plan();
            all.add(new Alternative(
                    design,
                    outcome,
                    plan == null ? Verdict.NONE : Verdict.of(plan),
                    BillOfMaterials.of(design.network()),
                    done == 0 ? List.of() : Differences.between(designs.get(0).network(), design.network())));
        }
        return new Alternatives(List.copyOf(all));
    }

    public Alternative first() {
        return all.get(0);
    }

    public List<Alternative> others() {
        return all.subList(1, all.size());
    }

    public List<Alternative> meetingAll() {
        return all.stream().filter(Alternative::meetsAll).toList();
    }

    public boolean areLikeForLike() {
        return all.stream().allMatch(each -> each.caveats().isEmpty());
    }

    /** Some of them, the cheapest first; none unless their prices are whole and buy the same thing. */
    public List<Alternative> byPrice(List<Alternative> some) {
        return areLikeForLike() && some.stream().allMatch(each -> each.fullPrice() != null)
                ? some.stream()
                        .sorted(Comparator.comparing(Alternatives::price))
                        .toList()
                : List.of();
    }

    /** Of those that meet all that was asked. Of equal prices, the first. */
    public Optional<Alternative> cheapest() {
        return byPrice(meetingAll()).stream().findFirst();
    }

    /** For two that {@link #byPrice} has listed. */
    public static BigDecimal extraPrice(Alternative dearer, Alternative cheaper) {
        return price(dearer).subtract(price(cheaper));
    }

    private static BigDecimal price(Alternative priced) {
        return Objects.requireNonNull(priced.fullPrice());
    }
}
