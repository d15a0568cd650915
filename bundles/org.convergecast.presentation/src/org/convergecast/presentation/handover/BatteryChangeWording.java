package org.convergecast.presentation.handover;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.planning.BatteryLife;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.handover.BatteryChange;
import org.convergecast.planning.study.Installations;
import org.convergecast.presentation.study.StudyTable;
import org.convergecast.presentation.text.Figures;
import org.eclipse.jdt.annotation.Nullable;

/** When batteries are due, as dates. */
public final class BatteryChangeWording {
    private BatteryChangeWording() {}

    public static String day(LocalDate date) {
        return DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.UK).format(date);
    }

    /** A day that is years away would claim more than is known. */
    public static String due(BatteryChange change, LocalDate installed) {
        LocalDate date = change.date(installed);
        return change.years() < 1
                ? day(date)
                : DateTimeFormatter.ofPattern("MMMM uuuu", Locale.UK).format(date);
    }

    public static String lead(List<BatteryChange> changes, LocalDate installed) {
        return "If the network starts on %s with new cells, the first are due by %s.%s"
                .formatted(
                        day(installed),
                        due(changes.get(0), installed),
                        changes.size() == 1 ? "" : " Each row is one visit, dated by its first battery to fall due.");
    }

    public static StudyTable<BatteryChange> table(List<BatteryChange> changes, LocalDate installed) {
        return new StudyTable<>(changes)
                .name("", "replace by", change -> due(change, installed).replace(' ', '\u00a0'))
                .name(
                        "",
                        "after",
                        change -> Figures.years(change.years()).replace(' ', '\u00a0')
                                + (change.isForAge() ? "\n(shelf\u00a0life)" : ""))
                .name(
                        "",
                        "bring",
                        change -> change.batteries().stream()
                                .map(BillWording::cells)
                                .collect(Collectors.joining("\n")))
                .name("", "devices", BatteryChangeWording::devices);
    }

    private static String devices(BatteryChange change) {
        List<NodeSnapshot> nodes = change.nodes();
        long onBatteries = nodes.get(0).network().installed().stream()
                .filter(node -> node.battery() != null)
                .count();
        return nodes.size() == onBatteries && onBatteries > 1
                ? "all " + Figures.count(onBatteries, "device") + " on batteries"
                : Names.inOrder(nodes).stream()
                        .map(node -> Names.unbroken(node.name()))
                        .collect(Collectors.joining(", "));
    }

    /** How sure the dates are, and which nodes have none. */
    public static List<String> notes(SolvedNetwork plan, @Nullable Installations installations) {
        double atWorst = plan.installed().stream()
                .mapToDouble(row ->
                        Objects.requireNonNullElse(row.life(BatteryLife::guaranteedYears), Double.POSITIVE_INFINITY))
                .min()
                .orElseThrow();
        double early = 1 - BatteryChange.shareCounted(plan, installations);
        List<String> notes = new ArrayList<>(List.of("These are %s, at room temperature, and no date lies "
                        .formatted(early > 0 ? "the expected lives less " + Figures.percent(early) : "expected lives")
                + "beyond the cells' shelf life. Only each device's first change is listed."));
        if (early > 0) {
            notes.add("With that margin, the first date holds in nine of ten simulated installations.");
        }
        if (!Figures.years(atWorst).equals(Figures.years(plan.lifetime()))) {
            notes.add("If every link needed all of its tries every time, the first battery would last "
                    + Figures.years(atWorst) + ".");
        }
        List<NodeSnapshot> undated = plan.network().installed().stream()
                .filter(node -> node.battery() != null && plan.of(node).battery() == null)
                .toList();
        if (!undated.isEmpty()) {
            notes.add("No date is given for what has no way to a gateway: " + Names.of(undated) + ".");
        }
        return notes;
    }
}
