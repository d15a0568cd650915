package org.convergecast.exchange.export;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Set;
import org.convergecast.exchange.JsonNetworkWriter;
import org.convergecast.exchange.JsonText;
import org.convergecast.exchange.PlanColumn;
import org.convergecast.model.wsn.EventPlan;
import org.convergecast.model.wsn.Plan;
import org.convergecast.planning.SolvedNetwork;
import org.eclipse.jdt.annotation.Nullable;

/** A plan as JSON. */
public final class JsonExport {
    private JsonExport() {}

    public static byte[] planOnly(Plan plan) {
        JsonObject json = new JsonObject();
        json.add("objective", JsonText.value(plan.getObjective()));
        return withResults(json, plan);
    }

    /** Reads both as a JSON network and as a JSON plan. */
    static byte[] withNetwork(SolvedNetwork solved) {
        return withResults(JsonNetworkWriter.toJson(solved.network()), solved.plan());
    }

    private static byte[] withResults(JsonObject inputs, Plan plan) {
        JsonObject json = new JsonObject();
        json.add("information", JsonText.value(plan.getInformation()));
        addVariance(json, plan.getFusedVariance());
        json.add("algorithm", JsonText.value(plan.getAlgorithm()));
        if (plan.getTraffic() != null) {
            JsonObject traffic = new JsonObject();
            plan.getTraffic()
                    .eClass()
                    .getEAttributes()
                    .forEach(count -> traffic.add(
                            count.getName(), JsonText.value(plan.getTraffic().eGet(count))));
            json.add("traffic", traffic);
        }
        json.asMap().putAll(inputs.asMap());
        for (int i = 0; i < plan.getEvents().size(); i++) {
            EventPlan event = plan.getEvents().get(i);
            JsonObject row = row(json, "events", i);
            row.addProperty("id", event.getName());
            row.add("information", JsonText.value(event.getInformation()));
            row.add("share", JsonText.value(event.getShare()));
            addVariance(row, event.getFusedVariance());
        }
        Set<PlanColumn> columns = PlanColumn.of(plan);
        for (int i = 0; i < plan.getNodes().size(); i++) {
            JsonObject row = row(json, "nodes", i);
            for (PlanColumn column : columns) {
                row.add(column.key(), JsonText.value(column.get(plan.getNodes().get(i))));
            }
        }
        return JsonText.of(json);
    }

    /** The row that holds the inputs, or a new one if the inputs are left out. */
    private static JsonObject row(JsonObject json, String list, int index) {
        JsonArray rows =
                json.asMap().computeIfAbsent(list, key -> new JsonArray()).getAsJsonArray();
        if (index == rows.size()) {
            rows.add(new JsonObject());
        }
        return rows.get(index).getAsJsonObject();
    }

    private static void addVariance(JsonObject json, @Nullable Double variance) {
        if (variance != null) {
            json.add("fusedVariance", JsonText.value(variance.isInfinite() ? null : variance));
        }
    }
}
