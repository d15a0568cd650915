package org.convergecast.cli;

import org.convergecast.exchange.PlanColumn;
import org.convergecast.model.value.Numbers;
import org.convergecast.model.wsn.NodePlan;
import org.convergecast.model.wsn.Plan;

/** A plan for people to read. */
final class PlanTable {
    private PlanTable() {}

    static String of(Plan plan) {
        TextColumns table = new TextColumns(
                3,
                "node",
                "parent",
                "status",
                "transmissions",
                "reception budget",
                "receptions",
                "energy used",
                "delivery");
        for (NodePlan row : plan.getNodes()) {
            table.add(
                    row.getName(),
                    row.getParent(),
                    row.getStatus(),
                    row.getTransmissions(),
                    PlanColumn.RECEPTION_BUDGET.get(row),
                    row.getReceptions(),
                    row.getEnergyUsed(),
                    Numbers.formatResult(row.getDelivery()));
        }
        return table + "\nTotal information (" + plan.getObjective() + "): "
                + Numbers.formatResult(plan.getInformation()) + "\n";
    }
}
