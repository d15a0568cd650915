package org.convergecast.exchange.export;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import org.convergecast.exchange.JsonNetworkWriter;
import org.convergecast.exchange.JsonText;
import org.convergecast.exchange.PlanColumn;
import org.convergecast.model.wsn.Plan;
import org.convergecast.planning.SolvedNetwork;

/** A plan as JSON. */
public final class JsonExport {
    private JsonExport() {}

    public static byte[] planOnly(Plan plan) {
        JsonArray rows = new JsonArray();
        plan.getNodes().forEach(row -> rows.add(new JsonObject()));
        JsonObject json = new JsonObject();
        json.add("objective", JsonText.value(plan.getObjective()));
        json.add("nodes", rows);
        return withResults(json, plan);
    }

    /** Reads both as a JSON network and as a JSON plan. */
    static byte[] withNetwork(SolvedNetwork solved) {
        return withResults(JsonNetworkWriter.toJson(solved.network()), solved.plan());
    }

    private static byte[] withResults(JsonObject inputs, Plan plan) {
        JsonObject json = new JsonObject();
        json.add("information", JsonText.value(plan.getInformation()));
        json.asMap().putAll(inputs.asMap());
        JsonArray rows = json.getAsJsonArray("nodes");
        for (int i = 0; i < rows.size(); i++) {
            for (PlanColumn column : PlanColumn.values()) {
                rows.get(i)
                        .getAsJsonObject()
                        .add(
                                column.key(),
                                JsonText.value(column.get(plan.getNodes().get(i))));
            }
        }
        return JsonText.of(json);
    }
}
