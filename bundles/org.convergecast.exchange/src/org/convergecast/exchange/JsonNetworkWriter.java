package org.convergecast.exchange;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.stream.Stream;
import org.convergecast.model.Field;
import org.convergecast.model.ReliabilityKind;
import org.convergecast.model.Settings;
import org.convergecast.model.Tree;
import org.convergecast.model.value.ValueKind;
import org.convergecast.model.wsn.Link;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.Reliability;
import org.convergecast.model.wsn.Scenario;
import org.convergecast.model.wsn.SensedEvent;
import org.convergecast.model.wsn.Waypoint;
import org.eclipse.emf.ecore.EObject;

/**
 * Writes the JSON network format. A node carries the values in force, so a program that reads it can ignore profiles.
 */
public final class JsonNetworkWriter {
    private JsonNetworkWriter() {}

    static byte[] write(Network network) {
        return JsonText.of(withoutNodes(network), network.getNodes().stream().map(JsonNetworkWriter::node));
    }

    /** With an empty list where the nodes go, which may be too many to hold as JSON all at once. */
    public static JsonObject withoutNodes(Network network) {
        JsonObject json = new JsonObject();
        json.add("objective", JsonText.value(network.getObjective()));
        addFields(json, network);
        addList(
                json,
                "profiles",
                network.getProfiles().stream().map(profile -> identified("id", profile.getName(), profile)));
        json.add("nodes", new JsonArray());
        addList(
                json,
                "spareLinks",
                network.getLinks().stream().filter(link -> !Tree.isUplink(link)).map(JsonNetworkWriter::spareLink));
        addList(json, "events", network.getEvents().stream().map(JsonNetworkWriter::event));
        if (network.getScenario() != null) {
            json.add("scenario", scenario(network.getScenario()));
        }
        if (network.getFloorPlan() != null) {
            json.add("floorPlan", addFields(new JsonObject(), network.getFloorPlan()));
        }
        return json;
    }

    private static JsonObject scenario(Scenario scenario) {
        JsonObject json = new JsonObject();
        json.add("motion", JsonText.value(scenario.getMotion()));
        json.add("alpha", JsonText.value(scenario.getAlpha()));
        json.addProperty("pacing", scenario.isPacing());
        addFields(json, scenario);
        addList(
                json,
                "waypoints",
                scenario.getWaypoints().stream().map(waypoint -> addFields(new JsonObject(), waypoint)));
        return json;
    }

    private static JsonObject event(SensedEvent event) {
        JsonObject json = identified("id", event.getName(), event);
        addList(
                json,
                "sources",
                event.getSources().stream()
                        .map(source -> identified("node", source.getNode().getName(), source)));
        return json;
    }

    private static void addList(JsonObject json, String key, Stream<JsonObject> rows) {
        JsonArray array = new JsonArray();
        rows.forEach(array::add);
        if (!array.isEmpty()) {
            json.add(key, array);
        }
    }

    private static JsonObject identified(String key, String id, EObject owner) {
        JsonObject json = new JsonObject();
        json.addProperty(key, id);
        addFields(json, owner);
        return json;
    }

    public static JsonObject node(Node node) {
        JsonObject json = new JsonObject();
        json.addProperty("id", node.getName());
        Link uplink = node.getUplink();
        if (uplink != null) {
            json.addProperty("parent", uplink.getTo().getName());
        }
        json.add("role", JsonText.value(node.getRole()));
        if (node.getProfile() != null) {
            addProfile(json, node);
        }
        addFields(json, node);
        if (node.isPinned()) {
            json.addProperty("pinned", true);
        }
        if (node.isPositionAssumed()) {
            json.addProperty("positionAssumed", true);
        }
        if (uplink != null) {
            json.add("link", addLink(new JsonObject(), uplink));
        }
        return json;
    }

    private static void addProfile(JsonObject json, Node node) {
        json.addProperty("profile", node.getProfile().getName());
        JsonObject inherited = new JsonObject();
        for (Field field : Settings.INHERITED) {
            if (field.get(node) == null && Settings.supplies(node.getProfile(), field)) {
                json.add(field.key(), JsonText.value(Settings.inForce(node, field)));
                inherited.add(field.key(), json.get(field.key()));
            }
        }
        json.add("inherited", inherited);
    }

    private static JsonObject spareLink(Link link) {
        JsonObject json = new JsonObject();
        json.addProperty("from", link.getFrom().getName());
        json.addProperty("to", link.getTo().getName());
        return addLink(json, link);
    }

    private static JsonObject addLink(JsonObject json, Link link) {
        json.add("kind", JsonText.value(ReliabilityKind.of(link.getReliability())));
        addFields(json, link.getReliability());
        addFields(json, link);
        return json;
    }

    private static JsonObject addFields(JsonObject json, EObject owner) {
        boolean inFull = owner instanceof Reliability || owner instanceof Waypoint;
        for (Field field : Field.of(owner.eClass())) {
            if (field.kind() != ValueKind.NAME && (inFull || owner.eIsSet(field.attribute()))) {
                json.add(field.key(), JsonText.value(field.get(owner)));
            }
        }
        return json;
    }
}
