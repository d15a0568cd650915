package org.convergecast.presentation.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.planning.BatteryLife;
import org.convergecast.planning.NodeResult;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.presentation.text.Figures;
import org.convergecast.presentation.text.PlanColumn;
import org.convergecast.presentation.text.Terms;
import org.convergecast.presentation.text.VerdictWording;
import org.convergecast.presentation.text.Wording;
import org.eclipse.jdt.annotation.Nullable;

/** A plan as a table for people to read. */
public final class PlanTable {
    private static final List<PlanColumn> NAMES = List.of(PlanColumn.ID, PlanColumn.PARENT, PlanColumn.STATUS);
    private static final Map<PlanColumn, String> HEADERS = Map.ofEntries(
            Map.entry(PlanColumn.ID, "node"),
            Map.entry(PlanColumn.PARENT, "parent"),
            Map.entry(PlanColumn.STATUS, "status"),
            Map.entry(PlanColumn.TRANSMISSIONS, "transmissions"),
            Map.entry(PlanColumn.MEAN_TRANSMISSIONS, "mean sent"),
            Map.entry(PlanColumn.RECEPTION_BUDGET, "reception budget"),
            Map.entry(PlanColumn.RECEPTIONS, "receptions"),
            Map.entry(PlanColumn.MEAN_RECEPTIONS, "mean received"),
            Map.entry(PlanColumn.ENERGY_USED, "energy used"),
            Map.entry(PlanColumn.DELIVERY, "delivery"),
            Map.entry(PlanColumn.GUARANTEED_LIFETIME, "years, guaranteed"),
            Map.entry(PlanColumn.EXPECTED_LIFETIME, "years, expected"),
            Map.entry(PlanColumn.BACKUP, "backup"),
            Map.entry(PlanColumn.BACKUP_TRANSMISSIONS, "tries to backup"));

    /** Under average budgets, means stand beside counts that are only allowed. */
    private static final Map<PlanColumn, String> ON_AVERAGE = Map.of(
            PlanColumn.TRANSMISSIONS,
            "tries allowed",
            PlanColumn.RECEPTION_BUDGET,
            "mean reception budget",
            PlanColumn.RECEPTIONS,
            "receptions allowed",
            PlanColumn.ENERGY_USED,
            "mean energy");

    private PlanTable() {}

    /** As much as fits across a page. Parents and backups are left to the installer's list. */
    public static StudyTable<NodeResult> forPaper(SolvedNetwork plan) {
        NetworkSnapshot network = plan.network();
        String mean = network.hasAverageBudgets() ? "mean " : "";
        return new StudyTable<>(plan.installed())
                .name("", "node", NodeResult::name)
                .name("", "status", row -> Terms.of(row.status()))
                .column("", "tries allowed", NodeResult::transmissions)
                .column("", "tries to backup", row -> row.backupName() == null ? "" : row.backupTransmissions())
                .column("", mean + "reception budget", row -> value(PlanColumn.RECEPTION_BUDGET, row))
                .figure("", mean + "energy in a round", NodeResult::energyUsed, used -> Figures.energy(network, used))
                .figure("", "delivery", NodeResult::delivery, Figures::percent)
                .figure("", "years, expected", row -> row.life(BatteryLife::expectedYears), Figures::of)
                .figure("", "years, at worst", row -> row.life(BatteryLife::guaranteedYears), Figures::of);
    }

    /** For a terminal. */
    public static StudyTable<NodeResult> of(SolvedNetwork plan) {
        StudyTable<NodeResult> table = new StudyTable<>(plan.installed());
        NAMES.forEach(column -> table.name("", HEADERS.get(column), column::get));

        for (PlanColumn column : PlanColumn.of(plan)) {
            String heading = HEADERS.get(column);
            if (heading != null && !NAMES.contains(column)) {
                table.column(
                        "",
                        plan.network().hasAverageBudgets() ? ON_AVERAGE.getOrDefault(column, heading) : heading,
                        row -> value(column, row));
            }
        }
        return table;
    }

    /** Under average budgets, a reception budget is a mean. */
    public static @Nullable Object value(PlanColumn column, NodeResult row) {
        if (row.means() != null && column == PlanColumn.RECEPTION_BUDGET) {
            return PlanColumn.MEAN_RECEPTION_BUDGET.get(row);
        }
        return row.means() != null && column == PlanColumn.ENERGY_USED
                ? Double.valueOf(row.energyUsed().doubleValue())
                : column.get(row);
    }

    public static List<String> summary(SolvedNetwork plan) {
        List<String> lines = new ArrayList<>(List.of(Wording.totalInformation(plan)));
        if (plan.network().countsReadings()) {
            lines.add("That is " + Figures.total(plan.network(), plan.information()) + " in a round.");
        }
        lines.addAll(Wording.details(plan));
        lines.add(Wording.shape(plan));
        VerdictWording.of(plan).forEach(answer -> lines.add(answer.inFull()));
        return lines;
    }
}
