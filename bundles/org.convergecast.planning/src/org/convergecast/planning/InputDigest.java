package org.convergecast.planning;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.convergecast.model.Field;
import org.convergecast.model.Power;
import org.convergecast.model.Scenarios;
import org.convergecast.model.Settings;
import org.convergecast.model.value.ValueKind;
import org.convergecast.model.wsn.EventSource;
import org.convergecast.model.wsn.Link;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.Scenario;
import org.convergecast.model.wsn.SensedEvent;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A digest of everything that a plan's numbers depend on. Node names, positions and spare links are left out, so moving
 * or
 * renaming a node leaves its plan current.
 */
public final class InputDigest {
    private final MessageDigest digest;

    private InputDigest() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256", e);
        }
    }

    /** Works on any network, valid or not. */
    public static String of(Network network) {
        InputDigest inputs = new InputDigest();
        inputs.add(network.getObjective());
        network.getNodes().forEach(inputs::addNode);
        inputs.add(network.getPeriod());
        network.getProfiles().stream()
                .filter(profile -> profile.getBattery() != null)
                .forEach(profile -> Power.INPUTS.forEach(field -> inputs.add(field.get(profile))));
        for (SensedEvent event : network.getEvents()) {
            inputs.addFields(event);
            for (EventSource source : event.getSources()) {
                inputs.add(source.getNode().getKey());
                inputs.addFields(source);
            }
        }
        return HexFormat.of().formatHex(inputs.digest.digest());
    }

    /** With what tracking depends on besides: positions, the sensors' figures and the scenario. */
    public static String forTracking(Network network) {
        InputDigest inputs = new InputDigest();
        inputs.add(of(network));
        for (Node node : network.getNodes()) {
            Stream.concat(Stream.of(Field.X, Field.Y), Scenarios.INHERITED.stream())
                    .forEach(field -> inputs.add(field.get(node)));
        }
        Scenario scenario = network.getScenario();
        if (scenario != null) {
            scenario.eClass().getEAllAttributes().forEach(attribute -> inputs.add(scenario.eGet(attribute)));
            scenario.getWaypoints().forEach(inputs::addFields);
        }
        return HexFormat.of().formatHex(inputs.digest.digest());
    }

    private void addNode(Node node) {
        add(node.getKey());
        add(node.getRole());
        add(
                node.getProfile() == null || node.getProfile().getBattery() == null
                        ? null
                        : node.getProfile().getKey());
        add(node.getWeight());
        add(node.getVariance());
        Settings.INHERITED.forEach(field -> add(Settings.inForce(node, field)));
        Link uplink = node.getUplink();
        add(uplink == null ? null : uplink.getTo().getKey());
        if (uplink != null) {
            addFields(uplink);
            addFields(uplink.getReliability());
        }
    }

    private void addFields(EObject owner) {
        add(owner.eClass().getName());
        Field.of(owner.eClass()).forEach(field -> add(field.get(owner)));
    }

    private void add(@Nullable Object value) {
        digest.update(ValueKind.format(value).getBytes(StandardCharsets.UTF_8));
        digest.update((byte) 0);
    }
}
