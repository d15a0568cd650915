package org.convergecast.exchange.export;

import java.util.ArrayList;
import java.util.List;
import org.convergecast.exchange.PlanColumn;
import org.convergecast.model.value.Numbers;
import org.convergecast.model.wsn.Algorithm;
import org.convergecast.model.wsn.Plan;
import org.eclipse.jdt.annotation.Nullable;

/** A plan as a table for people to read. */
public final class PlanTable {
    /** The first three are text, the rest numbers. */
    public static final List<String> HEADERS = List.of(
            "node", "parent", "status", "transmissions", "reception budget", "receptions", "energy used", "delivery");

    private static final List<PlanColumn> COLUMNS = List.of(
            PlanColumn.ID,
            PlanColumn.PARENT,
            PlanColumn.STATUS,
            PlanColumn.TRANSMISSIONS,
            PlanColumn.RECEPTION_BUDGET,
            PlanColumn.RECEPTIONS,
            PlanColumn.ENERGY_USED,
            PlanColumn.DELIVERY);

    private PlanTable() {}

    public static List<List<@Nullable Object>> rows(Plan plan) {
        return plan.getNodes().stream()
                .map(row -> COLUMNS.stream()
                        .<@Nullable Object>map(column -> column.get(row))
                        .toList())
                .toList();
    }

    public static List<String> summary(Plan plan) {
        String how = plan.getObjective() + (plan.getAlgorithm() == Algorithm.OPTIMAL ? "" : ", " + plan.getAlgorithm());
        List<String> lines = new ArrayList<>(
                List.of("Total information (" + how + "): " + Numbers.formatResult(plan.getInformation())));
        lines.addAll(Wording.details(plan));
        return lines;
    }
}
