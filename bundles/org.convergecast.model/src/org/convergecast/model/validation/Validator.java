package org.convergecast.model.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.convergecast.model.Field;
import org.convergecast.model.Readings;
import org.convergecast.model.Settings;
import org.convergecast.model.io.FileException;
import org.convergecast.model.value.ValueKind;
import org.convergecast.model.wsn.EventSource;
import org.convergecast.model.wsn.Link;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.Objective;
import org.convergecast.model.wsn.Profile;
import org.convergecast.model.wsn.Reading;
import org.convergecast.model.wsn.Role;
import org.convergecast.model.wsn.Scenario;
import org.convergecast.model.wsn.SensedEvent;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/** Checks a network's values and its shape. A network with no errors can be handed to the solver. */
public final class Validator {
    private final List<Finding> findings = new ArrayList<>();

    private Validator() {}

    /** Errors first. */
    public static List<Finding> validate(Network network) {
        Validator validator = new Validator();
        validator.checkFields(network, null, () -> "The network");
        validator.checkProfiles(network.getProfiles());
        validator.checkNodes(network);
        validator.checkLinks(network.getLinks());
        validator.checkEvents(network);
        validator.checkScenario(network.getScenario());
        if (network.getFloorPlan() != null) {
            validator.checkFields(network.getFloorPlan(), null, () -> "The floor plan");
        }
        validator.findings.addAll(ShapeCheck.findings(network));
        validator.findings.sort(Comparator.comparing(finding -> !finding.isError()));
        return validator.findings;
    }

    /** Throws the first error, for work that cannot go on with one. */
    public static void requireValid(String file, Network network) throws FileException {
        List<Finding> findings = validate(network);
        if (!findings.isEmpty() && findings.get(0).isError()) {
            throw new FileException(file, findings.get(0).message());
        }
    }

    private void checkScenario(@Nullable Scenario scenario) {
        if (scenario != null) {
            checkFields(scenario, null, () -> "The scenario");
            scenario.getWaypoints()
                    .forEach(waypoint -> checkFields(
                            waypoint,
                            null,
                            () -> "Waypoint " + (scenario.getWaypoints().indexOf(waypoint) + 1)));
        }
    }

    private void checkEvents(Network network) {
        Set<String> names = new HashSet<>();
        Set<Node> inSomeEvent = new HashSet<>();
        for (SensedEvent event : network.getEvents()) {
            checkFields(event, null, () -> "Event \"" + event.getName() + "\"");
            if (!names.add(event.getName())) {
                error(null, "Two events are called \"%s\".", event.getName());
            }
            Set<Node> sources = new HashSet<>();
            for (EventSource source : event.getSources()) {
                Node node = source.getNode();
                String subject = "Node \"%s\" in event \"%s\"".formatted(node.getName(), event.getName());
                checkFields(source, node, () -> subject);
                if (!sources.add(node)) {
                    error(node, "%s is listed twice.", subject);
                } else if (!Readings.canSense(node)) {
                    findings.add(
                            Finding.warning(node, subject + " is a " + node.getRole() + ", so it takes no reading."));
                }
            }
            inSomeEvent.addAll(sources);
        }
        for (Node node : network.getNodes()) {
            if (!names.isEmpty() && Readings.canSense(node) && !inSomeEvent.contains(node)) {
                findings.add(Finding.warning(
                        node, "Node \"" + node.getName() + "\" senses no event, so its reading is worth nothing."));
            }
        }
    }

    private void checkProfiles(List<Profile> profiles) {
        Set<String> names = new HashSet<>();
        for (Profile profile : profiles) {
            checkFields(profile, null, () -> "Profile \"" + profile.getName() + "\"");
            String fault = PowerCheck.fault(profile);
            if (fault != null) {
                error(null, "Profile \"%s\" %s.", profile.getName(), fault);
            }
            if (!names.add(profile.getName())) {
                error(null, "Two profiles are called \"%s\".", profile.getName());
            }
        }
    }

    private void checkNodes(Network network) {
        Set<String> names = new HashSet<>();
        for (Node node : network.getNodes()) {
            checkFields(node, node, () -> "Node \"" + node.getName() + "\"");
            if (!names.add(node.getName())) {
                error(node, "Two nodes are called \"%s\".", node.getName());
            }

            if (node.getRole() == Role.SOURCE
                    && hasEnergyInRange(node)
                    && !Settings.energy(node).affords(true, 0, 0)) {
                String message = "Source \"%s\" cannot pay for its reading: it costs %s and the budget is %s."
                        .formatted(
                                node.getName(),
                                ValueKind.format(Settings.inForce(node, Field.SENSE)),
                                Settings.inForce(node, Field.ENERGY));
                findings.add(Finding.error(node, message).because(Finding.Cause.ENERGY));
            }
            if (node.getRole() == Role.CANDIDATE && network.getObjective() != Objective.PRODUCT) {
                error(
                        node,
                        "Node \"%s\" is a candidate, but the %s objective needs "
                                + "known sources. Make it a source or a relay.",
                        node.getName(),
                        network.getObjective());
            }
        }
    }

    private static boolean hasEnergyInRange(Node node) {
        return Settings.INHERITED.stream().allMatch(field -> field.kind().fault(Settings.inForce(node, field)) == null);
    }

    private void checkLinks(List<Link> links) {
        for (Link link : links) {
            Node from = link.getFrom();
            Supplier<String> subject = () -> "The link from \"%s\" to \"%s\""
                    .formatted(from.getName(), link.getTo().getName());
            checkFields(link, from, subject);
            checkFields(link.getReliability(), from, subject);
        }
    }

    private void checkFields(EObject owner, @Nullable Node node, Supplier<String> subject) {
        if (owner instanceof Reading reading && reading.getWeight() != null && reading.getVariance() != null) {
            error(node, "%s has both a weight and a variance. Keep one.", subject.get());
        }
        for (Field field : Field.of(owner.eClass())) {
            String fault = field.fault(owner);
            if (fault != null) {
                error(node, "%s: %s %s.", subject.get(), field.key(), fault);
            }
        }
    }

    private void error(@Nullable Node node, String format, Object... arguments) {
        findings.add(Finding.error(node, format.formatted(arguments)));
    }
}
