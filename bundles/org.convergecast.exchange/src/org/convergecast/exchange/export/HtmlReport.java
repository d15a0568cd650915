package org.convergecast.exchange.export;

import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.convergecast.exchange.picture.NetworkPicture;
import org.convergecast.model.Field;
import org.convergecast.model.Networks;
import org.convergecast.model.Readings;
import org.convergecast.model.ReliabilityKind;
import org.convergecast.model.Settings;
import org.convergecast.model.Tree;
import org.convergecast.model.io.FileException;
import org.convergecast.model.value.Budget;
import org.convergecast.model.value.Numbers;
import org.convergecast.model.value.ValueKind;
import org.convergecast.model.wsn.Algorithm;
import org.convergecast.model.wsn.Link;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.NodePlan;
import org.convergecast.model.wsn.Plan;
import org.convergecast.model.wsn.Status;
import org.convergecast.model.wsn.WsnPackage;
import org.convergecast.planning.Planner;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.study.Bottleneck;
import org.convergecast.planning.study.BudgetRange;
import org.convergecast.planning.study.Sweep;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;

/** A report of a solved network, for someone who does not have Convergecast. */
final class HtmlReport {
    private static final int BOTTLENECKS_SHOWN = 10;

    private final ExportRequest request;
    private final Network network;
    private final Plan plan;
    private final HtmlPage page;

    private HtmlReport(ExportRequest request) {
        this.request = request;
        network = request.solved().network();
        plan = request.solved().plan();
        page = new HtmlPage("Plan for " + new File(request.file()).getName());
    }

    static byte[] write(ExportRequest request) throws FileException {
        HtmlReport report = new HtmlReport(request);
        report.addSummary();
        report.addBottlenecks();
        report.addSweep();
        report.page.heading("Nodes");
        report.page.table(3, PlanTable.HEADERS, PlanTable.rows(report.plan));
        report.addAssumptions();
        return report.page.bytes();
    }

    private void addSummary() {
        if (network.getDescription() != null) {
            page.paragraph(network.getDescription());
        }
        List<String> lines = new ArrayList<>(PlanTable.summary(plan));
        Map<Status, Long> counts = plan.getNodes().stream()
                .collect(Collectors.groupingBy(NodePlan::getStatus, TreeMap::new, Collectors.counting()));
        lines.add(counts.entrySet().stream()
                .map(count -> count.getValue() + " " + count.getKey())
                .collect(Collectors.joining(", ", "Nodes: ", ".")));
        page.list(lines);
        page.picture(NetworkPicture.of(network, plan));
    }

    private void addBottlenecks() throws FileException {
        page.heading("Bottlenecks");
        SolvedNetwork optimal = plan.getAlgorithm() == Algorithm.OPTIMAL
                ? request.solved()
                : Planner.solve(
                        request.file(),
                        network,
                        Algorithm.OPTIMAL,
                        fraction -> request.progress().reached(0));
        List<Bottleneck> found =
                Bottleneck.find(optimal, fraction -> request.progress().reached(fraction / 2));
        int tried = Bottleneck.mostTried(network);
        String method = (tried < network.getNodes().size()
                        ? "Each of the " + tried + " nodes with the least energy to spare"
                        : "Each node")
                + " was in turn given enough for one more transmission or "
                + "reception, and the network was solved again. ";
        page.paragraph(
                method + (found.isEmpty() ? "None of them raised the optimum." : "These raised the optimum most:"));
        if (!found.isEmpty()) {
            page.table(
                    1,
                    List.of("node", "budget", "extra energy", "information gained"),
                    found.stream()
                            .limit(BOTTLENECKS_SHOWN)
                            .map(each -> Arrays.<@Nullable Object>asList(
                                    each.node().getName(),
                                    Settings.inForce(each.node(), Field.ENERGY),
                                    each.extraEnergy(),
                                    each.gain()))
                            .toList());
        }
    }

    private void addSweep() throws FileException {
        page.heading("If every node had the same budget");
        Node sink = new Tree(network).sinks().get(0);
        boolean mains = Settings.energy(sink).budget() == null;
        Sweep sweep = Sweep.run(
                request.file(),
                network,
                BudgetRange.around(network),
                mains ? Budget.UNLIMITED : null,
                fraction -> request.progress().reached(0.5 + fraction / 2));
        page.paragraph("The optimum beside two rules of thumb. "
                + (mains ? "The sink stays on mains power." : "The sink has that budget too."));
        page.picture(SweepExport.chart(sweep, sweep.hasVariance()).picture(720, 380));
        sweep.gaps().forEach(page::paragraph);
    }

    private void addAssumptions() {
        page.heading("Assumptions");
        List<String> lines = new ArrayList<>(List.of(
                "Objective: " + plan.getObjective() + ". "
                        + documentation(WsnPackage.Literals.OBJECTIVE, plan.getObjective()),
                "Algorithm: " + plan.getAlgorithm() + ". "
                        + documentation(WsnPackage.Literals.ALGORITHM, plan.getAlgorithm())
                        + " It plans for the tree as drawn; another tree may do better.",
                "In a round, each node merges its reading and its children's into one "
                        + "packet, and sends it at most the planned number of times.",
                "Energy used is the most that a node can spend in a round. A "
                        + "sender that stops at success spends less.",
                "Links fail independently. Collisions, lost acknowledgements and "
                        + "packets that grow as they merge are not modelled."));
        long assumed = network.getNodes().stream()
                .filter(node -> node.isPositionAssumed() || !Networks.hasPosition(node))
                .count();
        if (assumed > 0) {
            lines.add("Nodes whose position in the drawing is not a measured one: " + assumed + ".");
        }
        page.list(lines);

        page.paragraph("The plan was solved from these values:");
        ToDoubleFunction<Node> worth = Readings.worth(network);
        page.table(
                3,
                List.of("node", "role", "uplink", "budget", "transmit", "receive", "sense", "information"),
                network.getNodes().stream()
                        .map(node -> inputs(node, worth.applyAsDouble(node)))
                        .toList());
    }

    private static List<@Nullable Object> inputs(Node node, double worth) {
        List<@Nullable Object> row = new ArrayList<>(
                List.of(node.getName(), node.getRole(), node.getUplink() == null ? "" : describe(node.getUplink())));
        Settings.INHERITED.forEach(field -> row.add(Settings.inForce(node, field)));
        row.add(Readings.canSense(node) ? Numbers.formatBriefly(worth) : "");
        return row;
    }

    private static String describe(Link link) {
        StringJoiner text = new StringJoiner(", ")
                .add(ReliabilityKind.of(link.getReliability()).toString());
        for (EObject owner : List.of(link.getReliability(), link)) {
            for (Field field : Field.of(owner.eClass())) {
                Object value = field.get(owner);
                if (owner != link || link.eIsSet(field.attribute())) {
                    text.add(field.label().toLowerCase(Locale.ROOT) + " "
                            + (value instanceof Double number
                                    ? Numbers.formatBriefly(number)
                                    : ValueKind.format(value)));
                }
            }
        }
        return text.toString();
    }

    private static String documentation(EEnum type, Enumerator value) {
        return EcoreUtil.getDocumentation(type.getEEnumLiteral(value.getValue()));
    }
}
