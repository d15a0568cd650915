package org.convergecast.model.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.convergecast.model.Field;
import org.convergecast.model.snapshot.Attributes;
import org.convergecast.model.snapshot.EventSnapshot;
import org.convergecast.model.snapshot.LinkSnapshot;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.snapshot.ProfileSnapshot;
import org.convergecast.model.snapshot.ScenarioSnapshot;
import org.convergecast.model.value.MoteAddress;
import org.convergecast.model.value.Numbers;
import org.convergecast.model.value.ValueKind;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Objective;
import org.convergecast.model.wsn.Role;
import org.convergecast.solver.Energy;
import org.eclipse.jdt.annotation.Nullable;

/** Checks a network's values and its shape. A network with no errors can be handed to the solver. */
public final class Validator {
    /** Below this a sender repeats more than four times what it must, as far as its cap lets it. */
    private static final double RARELY_ACKNOWLEDGED = 0.25;

    private final List<Finding> findings = new ArrayList<>();

    private Validator() {}

    public static List<Finding> validate(Network model) {
        return validate(NetworkSnapshot.of(model));
    }

    /** Errors first. */
    public static List<Finding> validate(NetworkSnapshot network) {
        Validator validator = new Validator();
        validator.checkFields(network.settings(), null, () -> "The network");
        validator.checkProfiles(network);
        validator.findings.addAll(LifetimeCheck.findings(network));
        validator.checkNodes(network);
        validator.checkUnique(network, Field.MOTE_NUMBER, number -> number);
        validator.checkUnique(
                network,
                Field.ADDRESS,
                text -> MoteAddress.read((String) text)
                        .<Object>map(read -> read)
                        .orElse(text));
        validator.checkLinks(network.links());
        validator.checkEvents(network);
        validator.checkScenario(network.scenario());
        Attributes floorPlan = network.floorPlan();
        if (floorPlan != null) {
            validator.checkFields(floorPlan, null, () -> "The floor plan");
        }
        validator.checkSite(network);
        validator.findings.addAll(ShapeCheck.findings(network));
        validator.findings.addAll(BackupCheck.findings(network));
        validator.findings.sort(Comparator.comparing(finding -> !finding.isError()));
        return validator.findings;
    }

    private void checkSite(NetworkSnapshot network) {
        Attributes propagation = network.site().propagation();
        if (propagation != null) {
            checkFields(propagation, null, () -> "The site");
        }
        for (Attributes material : network.site().materials()) {
            checkFields(material, null, () -> "Material \"" + material.get(Field.MATERIAL_NAME) + "\"");
        }
        findings.addAll(SiteCheck.findings(network));
    }

    private void checkScenario(@Nullable ScenarioSnapshot scenario) {
        if (scenario != null) {
            checkFields(scenario.attributes(), null, () -> "Tracking");
            IntStream.range(0, scenario.waypoints().size())
                    .forEach(index ->
                            checkFields(scenario.waypoints().get(index), null, () -> "Waypoint " + (index + 1)));
        }
    }

    private void checkEvents(NetworkSnapshot network) {
        Set<String> names = new HashSet<>();
        Set<NodeSnapshot> inSomeEvent = new HashSet<>();
        for (EventSnapshot event : network.events()) {
            checkFields(event.attributes(), null, () -> "Event \"" + event.name() + "\"");
            if (!names.add(event.name())) {
                error(null, "Two events are called \"%s\".", event.name());
            }
            Set<NodeSnapshot> sources = new HashSet<>();
            for (EventSnapshot.Source source : event.sources()) {
                NodeSnapshot node = network.node(source.node());
                String subject = "Node \"%s\" in event \"%s\"".formatted(node.name(), event.name());
                checkFields(source.attributes(), node, () -> subject);
                if (!sources.add(node)) {
                    error(node, "%s is listed twice.", subject);
                } else if (!node.canSense() && !node.isOptional()) {
                    findings.add(Finding.warning(
                            node,
                            subject + " is a " + (node.isSink() ? "gateway" : "relay") + ", so it takes no reading."));
                }
            }
            inSomeEvent.addAll(sources);
        }
        for (NodeSnapshot node : network.nodes()) {
            if (!names.isEmpty() && node.canSense() && !inSomeEvent.contains(node)) {
                findings.add(Finding.warning(
                        node, "Node \"" + node.name() + "\" senses no event, so its reading is worth nothing."));
            }
        }
    }

    private void checkProfiles(NetworkSnapshot network) {
        Set<String> names = new HashSet<>();
        for (ProfileSnapshot profile : network.profiles()) {
            checkFields(profile.attributes(), null, () -> "Product \"" + profile.name() + "\"");
            String fault = PowerCheck.fault(profile, network);
            if (fault != null) {
                error(null, "Product \"%s\" %s.", profile.name(), fault);
            }
            if (!names.add(profile.name())) {
                error(null, "Two products are called \"%s\".", profile.name());
            }
        }
    }

    private void checkNodes(NetworkSnapshot network) {
        Set<String> names = new HashSet<>(network.nodes().size() * 4 / 3 + 1);
        for (NodeSnapshot node : network.nodes()) {
            checkFields(node.attributes(), node, () -> "Node \"" + node.name() + "\"");
            if (!names.add(node.name())) {
                error(node, "Two nodes are called \"%s\".", node.name());
            }

            if (node.isOptional()) {
                continue;
            }
            if (node.hasEnergy()) {
                checkEnergy(node);
            }
            if (node.isSink() && node.has(Field.AVAILABILITY)) {
                findings.add(Finding.warning(
                        node,
                        "The gateway \"" + node.name()
                                + "\" is taken to work always, so its availability is not used."));
            }
            if (node.role() == Role.CANDIDATE && network.objective() != Objective.PRODUCT) {
                error(
                        node,
                        "Node \"%s\" is an optional sensor, but the %s objective needs "
                                + "to know who takes readings. Make it a sensor or a relay.",
                        node.name(),
                        network.objective());
            }
        }
    }

    private void checkUnique(NetworkSnapshot network, Field field, UnaryOperator<Object> meaning) {
        Map<Object, NodeSnapshot> owners = new HashMap<>();
        for (NodeSnapshot node : network.nodes()) {
            Object value = node.get(field);
            NodeSnapshot other = value == null ? null : owners.putIfAbsent(meaning.apply(value), node);
            if (other != null) {
                error(node, "Nodes \"%s\" and \"%s\" have the same %s.", other.name(), node.name(), field.key());
            }
        }
    }

    private void checkEnergy(NodeSnapshot node) {
        Energy energy = node.energy();
        if (node.role() == Role.SOURCE && !energy.affords(true, 0, 0)) {
            String message = "Sensor \"%s\" cannot pay for its reading: it costs %s and the budget is %s."
                    .formatted(node.name(), ValueKind.format(energy.sense()), node.inForce(Field.ENERGY));
            findings.add(Finding.error(node, message).because(Finding.Cause.ENERGY));
        }
        if (!node.network().hasAverageBudgets() && energy.idle().compareTo(energy.receive()) > 0) {
            error(
                    node,
                    "Node \"%s\": waiting costs %s, more than the %s of receiving, which only average budgets allow.",
                    node.name(),
                    ValueKind.format(energy.idle()),
                    ValueKind.format(energy.receive()));
        }
    }

    private void checkLinks(List<LinkSnapshot> links) {
        for (LinkSnapshot link : links) {
            NodeSnapshot from = link.from();
            Supplier<String> subject = () -> "The link from \"%s\" to \"%s\""
                    .formatted(from.name(), link.to().name());
            checkFields(link.attributes(), from, subject);
            checkFields(link.function(), from, subject);
            double ack = link.number(Field.ACK);
            if (link.isUplink() && !from.isOptional() && ack >= 0 && ack < RARELY_ACKNOWLEDGED) {
                findings.add(Finding.warning(
                        from,
                        "%s is %s, so its sender wastes energy on packets that have arrived already."
                                .formatted(
                                        subject.get(),
                                        ack == 0
                                                ? "never acknowledged"
                                                : "acknowledged only " + Numbers.format(Math.rint(1000 * ack) / 10)
                                                        + "% of the time")));
            }
        }
    }

    private void checkFields(Attributes owner, @Nullable NodeSnapshot node, Supplier<String> subject) {
        if (owner.has(Field.WEIGHT) && owner.has(Field.VARIANCE)) {
            error(node, "%s has both a weight and a variance. Keep one.", subject.get());
        }
        for (Field field : owner.fields()) {
            Object value = owner.isSet(field) || field.isList() ? owner.get(field) : null;
            String fault = value == null ? null : field.kind().fault(value);
            if (fault != null) {
                error(node, "%s: %s %s.", subject.get(), field.key(), fault);
            }
        }
    }

    private void error(@Nullable NodeSnapshot node, String format, Object... arguments) {
        findings.add(Finding.error(node, format.formatted(arguments)));
    }
}
