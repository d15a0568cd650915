package org.convergecast.importing;

import java.text.Normalizer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.convergecast.importing.table.Notes;
import org.convergecast.model.Field;
import org.convergecast.model.Networks;
import org.convergecast.model.Settings;
import org.convergecast.model.Tree;
import org.convergecast.model.io.FileException;
import org.convergecast.model.message.Message;
import org.convergecast.model.message.Setting;
import org.convergecast.model.value.Budget;
import org.convergecast.model.wsn.Budgeting;
import org.convergecast.model.wsn.Link;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.Profile;
import org.convergecast.model.wsn.Role;
import org.convergecast.planning.EtxTree;
import org.convergecast.presentation.layout.DrawingScale;
import org.convergecast.presentation.layout.Placement;
import org.convergecast.solver.Progress;
import org.eclipse.jdt.annotation.Nullable;

/** Adds what measurements lack: a sink, uplinks, budgets and the missing positions. */
final class NetworkSetup {
    private static final String PROFILE_NAME = "sensor";

    private final Network network;
    private final String file;
    private final Notes notes;

    NetworkSetup(Network network, String file, Notes notes) {
        this.network = network;
        this.file = file;
        this.notes = notes;
    }

    /** What the network already has stays, unless an option says otherwise. */
    void complete(ImportOptions options, Progress progress) throws FileException {
        List<Node> former = new Tree(network).sinks();
        Set<Node> sinks = chosenSinks(options, former, progress);
        boolean keepsSinks = sinks.equals(Set.copyOf(former));
        former.forEach(sink -> sink.setRole(Role.SOURCE));
        for (Node sink : sinks) {
            sink.setRole(Role.SINK);
            sink.setOptional(false);
            if (!former.contains(sink) && Objects.equals(sink.getMaxChildren(), 0)) {
                sink.setMaxChildren(null);
            }
        }
        // The nodes under a sink that is one no longer need another way.
        if (sinks.isEmpty() && !keepsSinks
                || former.size() > 1 && !sinks.containsAll(former)
                || !isTreeGiven(sinks, keepsSinks)) {
            EtxTree.route(network, progress);
        } else if (options.reading().site() != null) {
            EtxTree.attachLooseNodes(network, progress);
        }
        setBudgets(sinks, options.energy(), options.sinkEnergy());
        setPlanning(network, options);

        if (!network.eIsSet(Field.SCALE.attribute())) {
            DrawingScale.fit(network);
        }
        List<Node> placed = Placement.placeMissing(network);
        if (!placed.isEmpty() && placed.size() < network.getNodes().size()) {
            notes.add("Placed near their best neighbours, for want of a position: " + Notes.names(placed) + ".");
        }
        Networks.assignKeys(network);
    }

    private Set<Node> chosenSinks(ImportOptions options, List<Node> former, Progress progress) throws FileException {
        Set<Node> sinks = new LinkedHashSet<>();
        if (options.sinks().isEmpty()) {
            sinks.addAll(former.isEmpty() && !hasSinkSites() ? List.of(suggestedSink(progress)) : former);
        } else if (!asksForNoSink(options)) {
            for (String name : options.sinks()) {
                sinks.add(namedSink(name));
            }
        }
        return sinks;
    }

    private boolean hasSinkSites() {
        return network.getNodes().stream().anyMatch(node -> node.getRole() == Role.SINK && node.isOptional());
    }

    private boolean asksForNoSink(ImportOptions options) {
        return options.sinks().equals(List.of(ImportOptions.NO_SINK))
                && Networks.nodeNamed(network, ImportOptions.NO_SINK).isEmpty();
    }

    private boolean isTreeGiven(Set<Node> sinks, boolean keepsSinks) {
        if (keepsSinks) {
            // A whole network has keys, and its nodes are unattached on purpose.
            return network.getLinks().stream().anyMatch(Tree::isUplink)
                    || sinks.stream().allMatch(sink -> sink.getKey() != null);
        }
        Tree tree = new Tree(network);
        return sinks.stream()
                .allMatch(
                        sink -> sink.getUplink() == null && !tree.children(sink).isEmpty());
    }

    /** The options that suit a network that exists as well as a new one. */
    static void setPlanning(Network network, ImportOptions options) {
        Budgeting budgeting = options.budgeting();
        if (budgeting != null) {
            network.setBudgeting(budgeting);
        }
        Double availability = options.availability();
        if (availability != null) {
            network.getProfiles().forEach(profile -> profile.setAvailability(availability));
            network.getNodes()
                    .forEach(node -> node.setAvailability(
                            node.getProfile() == null && node.getRole() != Role.SINK ? availability : null));
        }
    }

    private Node namedSink(String name) throws FileException {
        Optional<Node> sink = Networks.nodeNamed(network, Normalizer.normalize(name, Normalizer.Form.NFC));
        if (sink.isEmpty()) {
            throw new FileException(
                    file,
                    "has no node \"%s\" to be the gateway. Its nodes are %s."
                            .formatted(name, Notes.names(network.getNodes())));
        }
        return sink.get();
    }

    private Node suggestedSink(Progress progress) throws FileException {
        if (network.getNodes().isEmpty()) {
            throw new FileException(file, "has no nodes.");
        }
        List<Link> uplinks = network.getLinks().stream().filter(Tree::isUplink).toList();
        List<Link> links = uplinks.isEmpty() ? network.getLinks() : uplinks;
        Set<Node> receivers = new LinkedHashSet<>();
        links.forEach(link -> receivers.add(link.getTo()));
        links.forEach(link -> receivers.remove(link.getFrom()));
        Node sink = receivers.size() == 1 ? receivers.iterator().next() : EtxTree.suggestSink(network, progress);
        notes.add(Message.of(
                "Node \"%s\" is taken as the gateway, being %s. Name another with %s%s.",
                sink.getName(),
                receivers.size() == 1 ? "the only one that receives and never sends" : "easy for the others to reach",
                Setting.SINK,
                network.getPropagation() == null
                        ? ""
                        : ", or \"" + ImportOptions.NO_SINK + "\" if the gateways are yet to be placed"));
        return sink;
    }

    private void setBudgets(Set<Node> sinks, @Nullable Budget energy, @Nullable Budget sinkEnergy) {
        if (network.getProfiles().isEmpty()) {
            // One profile for all, so that the planner changes every budget in one place.
            Profile shared = Networks.addProfile(network, PROFILE_NAME);
            network.getNodes().stream()
                    .filter(node -> node.getRole() != Role.SINK)
                    .forEach(node -> node.setProfile(shared));
        }
        if (energy != null) {
            network.getProfiles().forEach(profile -> profile.setEnergy(energy));
            network.getNodes().forEach(node -> node.setEnergy(node.getProfile() == null ? energy : null));
        } else if (network.getNodes().stream()
                .allMatch(node -> Settings.inForce(node, Field.ENERGY).equals(Budget.UNLIMITED))) {
            notes.add(Imported.NO_BUDGET.message());
        }
        if (sinkEnergy != null) {
            sinks.forEach(sink -> sink.setEnergy(sinkEnergy));
        }
    }
}
