package org.convergecast.firmware;

import static org.convergecast.firmware.SimulationFile.add;
import static org.convergecast.firmware.SimulationFile.children;
import static org.convergecast.firmware.SimulationFile.ownText;
import static org.convergecast.firmware.SimulationFile.removeAll;

import java.io.File;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.convergecast.model.Field;
import org.convergecast.model.ReliabilityKind;
import org.convergecast.model.io.FileException;
import org.convergecast.model.message.Message;
import org.convergecast.model.snapshot.MoteNumbers;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.value.Numbers;
import org.convergecast.planning.NodeResult;
import org.convergecast.planning.PlanningException;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.presentation.text.XmlOutput;
import org.convergecast.solver.Progress;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** A copy of a user's Cooja simulation, with their mote type and a plan's motes, links and predictions. */
public final class SimulationCopy {
    private static final String COOJA = "org.contikios.cooja.";
    private static final String OWN_FOLDER = "[CONFIG_DIR]";
    private static final int GRID_METRES = 10;

    /** The windows that neither refer to a mote nor run anything. */
    private static final List<String> KEPT_PLUGINS = List.of(".Visualizer", ".LogListener", ".Notes");

    private record Edge(int from, int to, double chance) {}

    private final Deployment deployment;
    private final Element root;
    private final Element simulation;

    private SimulationCopy(Deployment deployment, Element root) {
        this.deployment = deployment;
        this.root = root;
        simulation = children(root, "simulation").get(0);
    }

    public static byte[] write(
            SolvedNetwork solved, FirmwareOptions options, Consumer<Message> warnings, Progress progress)
            throws FileException, PlanningException {
        Path original = options.simulation();
        if (original == null) {
            throw new PlanningException(
                    "can be exported as a simulation only with a Cooja file of your own, to take the mote type from.");
        }
        Element root = SimulationFile.read(original);
        Deployment deployment = Deployment.of(solved, options, progress);
        DeploymentWarnings.of(deployment).forEach(warnings);
        ObserverScript.warnings(deployment).forEach(warnings);
        solved.nodes().stream()
                .filter(SimulationCopy::differsInCooja)
                .findFirst()
                .ifPresent(row -> warnings.accept(Message.plain(
                        "Cooja loses each frame by itself at a steady rate, and its motes never fail by chance. "
                                + "The plan has other kinds of link, such as the uplink of \"" + row.name()
                                + "\", so the two will differ.")));

        SimulationCopy copy = new SimulationCopy(deployment, root);
        copy.replaceMotes(copy.keepOneMoteType(warnings));
        copy.replaceMedium();
        copy.replacePlugins();
        Path folder = options.folder();
        if (folder != null) {
            copy.keepPathsTrue(original, folder);
        }
        SimulationFile.indent(root, 0);
        return XmlOutput.write(root, false);
    }

    private static boolean differsInCooja(NodeResult row) {
        return row.transmissions() > 0 && row.node().requireUplink().kind() != ReliabilityKind.RETRANSMISSION;
    }

    private Element keepOneMoteType(Consumer<Message> warnings) {
        List<Element> types = children(simulation, "motetype");
        types.stream().skip(1).forEach(simulation::removeChild);
        if (types.size() > 1) {
            warnings.accept(Message.plain(
                    "The Cooja file has %s mote types. One image serves every mote, so all get the first%s."
                            .formatted(
                                    types.size(),
                                    children(types.get(0), "description").stream()
                                            .map(text -> ", \"" + ownText(text) + "\"")
                                            .findFirst()
                                            .orElse(""))));
        }
        return types.get(0);
    }

    /** Files from before Cooja gave them a version list the motes after their types, and not within them. */
    private void replaceMotes(Element type) {
        List<Element> identifier = root.hasAttribute("version") ? List.of() : children(type, "identifier");
        String idClass = children(type, "moteinterface").stream()
                .map(SimulationFile::ownText)
                .filter(name -> name.endsWith("MoteID"))
                .findFirst()
                .orElse(COOJA + "contikimote.interfaces.ContikiMoteID");
        removeAll(simulation, "mote");
        removeAll(type, "mote");
        for (NodeSnapshot node : deployment.motes()) {
            Element mote = add(identifier.isEmpty() ? type : simulation, "mote", "");
            Element position = add(mote, "interface_config", COOJA + "interfaces.Position");
            int columns = (int) Math.ceil(Math.sqrt(deployment.network().nodes().size()));
            String x = Numbers.format(node.hasPosition() ? node.number(Field.X) : node.index() % columns * GRID_METRES);
            String y = Numbers.format(node.hasPosition() ? node.number(Field.Y) : node.index() / columns * GRID_METRES);
            add(
                    add(mote, "interface_config", idClass),
                    "id",
                    deployment.numbers().of(node));
            if (identifier.isEmpty()) {
                Element place = add(position, "pos", "");
                place.setAttribute("x", x);
                place.setAttribute("y", y);
            } else {
                add(position, "x", x);
                add(position, "y", y);
                add(mote, "motetype_identifier", ownText(identifier.get(0)));
            }
        }
    }

    private void replaceMedium() {
        removeAll(simulation, "radiomedium");
        removeAll(simulation, "speedlimit");
        Element medium = add(simulation, "radiomedium", COOJA + "radiomediums.DirectedGraphMedium");
        simulation.insertBefore(medium, children(simulation, "motetype").get(0));
        for (Edge each : edges()) {
            Element edge = add(medium, "edge", "");
            add(edge, "source", each.from());
            Element destination = add(edge, "dest", COOJA + "radiomediums.DGRMDestinationRadio");
            add(destination, "radio", each.to());
            add(destination, "ratio", Numbers.format(each.chance()));
        }
    }

    /** Cooja reads them while another of its threads still adds motes, so those of the last motes come last. */
    private List<Edge> edges() {
        MoteNumbers numbers = deployment.numbers();
        return deployment.motes().stream()
                .flatMap(sender -> deployment.audibility().from(sender).entrySet().stream()
                        .map(heard -> new Edge(
                                numbers.of(sender),
                                numbers.of(deployment.network().node(heard.getKey())),
                                heard.getValue())))
                .filter(edge -> edge.chance() > 0 && edge.to() > 0)
                .sorted(Comparator.comparingInt(edge -> Math.max(edge.from(), edge.to())))
                .toList();
    }

    private void replacePlugins() throws PlanningException {
        for (Element plugin : children(root, "plugin")) {
            if (KEPT_PLUGINS.stream().noneMatch(ownText(plugin)::endsWith)) {
                root.removeChild(plugin);
            }
            // It would look at where the old motes were.
            children(plugin, "plugin_config").forEach(settings -> removeAll(settings, "viewport"));
        }
        Element settings = add(add(root, "plugin", COOJA + "plugins.ScriptRunner"), "plugin_config", "");
        add(settings, "script", "")
                .appendChild(root.getOwnerDocument().createCDATASection(ObserverScript.of(deployment)));
        add(settings, "active", true);
    }

    /** Their sources are named from the folder of their file, and the copy may be in another. */
    private void keepPathsTrue(Path original, Path folder) {
        Path theirs = original.toAbsolutePath().normalize().resolveSibling("");
        Path ours = folder.toAbsolutePath().normalize();
        if (theirs.equals(ours)) {
            return;
        }
        String way = (theirs.getRoot().equals(ours.getRoot())
                        ? OWN_FOLDER + "/" + ours.relativize(theirs)
                        : theirs.toString())
                .replace(File.separatorChar, '/');
        for (String name : List.of("project", "source", "contikiapp", "firmware", "elf")) {
            for (Node path : SimulationFile.nodes(root.getElementsByTagName(name))) {
                path.setTextContent(path.getTextContent().replace(OWN_FOLDER, way));
            }
        }
    }
}
