package org.convergecast.planning.handover;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.convergecast.model.Power;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.planning.BatteryLife;
import org.convergecast.planning.NodeResult;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.study.Installations;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One visit, at which the batteries of some nodes are replaced for the first time.
 *
 * @param years after installation, when the first of them is due
 * @param isForAge whether all of them still hold charge then, and have only reached their shelf life
 */
public record BatteryChange(double years, List<NodeSnapshot> nodes, boolean isForAge) {
    /** A battery is changed early, with others, if that wastes no more than a tenth of its life. */
    private static final double LEAST_SHARE_USED = 0.9;

    /** A shelf life may be typed that no calendar reaches. */
    private static final double MOST_DAYS = 1000 * Power.DAYS_IN_A_YEAR;

    private record Due(NodeSnapshot node, double years, boolean isForAge) {}

    private static List<Due> dues(SolvedNetwork plan, double shareCounted) {
        List<Due> dues = new ArrayList<>();
        for (NodeResult row : plan.installed()) {
            Power power = row.node().battery();
            BatteryLife life = row.battery();
            if (power != null && life != null) {
                double keeps = power.shelfLife();
                double lasts = shareCounted * life.expectedYears();
                dues.add(new Due(row.node(), Math.min(lasts, keeps), lasts > keeps));
            }
        }
        dues.sort(Comparator.comparingDouble(Due::years));
        return dues;
    }

    /** The nodes whose batteries do not last for some years, the earliest first. */
    static List<NodeSnapshot> dueBefore(SolvedNetwork plan, double years) {
        return dues(plan, 1).stream()
                .filter(due -> due.years() < years)
                .map(Due::node)
                .toList();
    }

    /**
     * The share of its expected life that a battery is counted on for. Where links are predicted, a date by the mean
     * would be late in many installations, so all come forward as far as the first must to hold in nine of ten.
     */
    public static double shareCounted(SolvedNetwork plan, @Nullable Installations installations) {
        Installations.Spread years = installations == null ? null : installations.years();
        Double expected = plan.lifetime();
        return years == null || expected == null ? 1 : Math.min(1, years.nineInTen() / expected);
    }

    /** The earliest first. A node with no way to a sink has no lifetime, and so is in none. */
    public static List<BatteryChange> of(SolvedNetwork plan, @Nullable Installations installations) {
        List<Due> dues = dues(plan, shareCounted(plan, installations));
        List<BatteryChange> changes = new ArrayList<>();
        int first = 0;
        while (first < dues.size()) {
            double years = dues.get(first).years();
            List<Due> together = dues.subList(first, dues.size()).stream()
                    .takeWhile(due -> LEAST_SHARE_USED * due.years() <= years)
                    .toList();
            changes.add(new BatteryChange(
                    years,
                    together.stream().map(Due::node).toList(),
                    together.stream().allMatch(Due::isForAge)));
            first += together.size();
        }
        return changes;
    }

    public LocalDate date(LocalDate installed) {
        return installed.plusDays((long) Math.min(years * Power.DAYS_IN_A_YEAR, MOST_DAYS));
    }

    public List<BillOfMaterials.Batteries> batteries() {
        return BillOfMaterials.batteriesOf(nodes);
    }
}
