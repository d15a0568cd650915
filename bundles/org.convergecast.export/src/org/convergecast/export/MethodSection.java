package org.convergecast.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.convergecast.model.Field;
import org.convergecast.model.Power;
import org.convergecast.model.ReliabilityKind;
import org.convergecast.model.Settings;
import org.convergecast.model.snapshot.Attributes;
import org.convergecast.model.snapshot.LinkSnapshot;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.snapshot.ProfileSnapshot;
import org.convergecast.model.value.ValueKind;
import org.convergecast.model.wsn.Algorithm;
import org.convergecast.model.wsn.Basis;
import org.convergecast.model.wsn.WsnPackage;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.presentation.handover.BasisWording;
import org.convergecast.presentation.study.StudyTable;
import org.convergecast.presentation.text.Figures;
import org.convergecast.presentation.text.Terms;
import org.convergecast.solver.Budgeting;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The end of a report's appendix: how the plan was found, and the values that it was solved from. */
final class MethodSection {
    private MethodSection() {}

    static void addTo(HtmlPage page, SolvedNetwork plan) {
        NetworkSnapshot network = plan.network();
        page.subheading("Method");
        List<String> lines = new ArrayList<>(List.of(
                "Objective: " + plan.network().objective() + ". "
                        + documentation(
                                WsnPackage.Literals.OBJECTIVE, plan.network().objective()),
                "Algorithm: " + plan.algorithm() + ". "
                        + (plan.algorithm() == Algorithm.OPTIMAL
                                ? optimality(network)
                                : documentation(WsnPackage.Literals.ALGORITHM, plan.algorithm()))
                        + " It plans for the tree as drawn; another tree may do better.",
                network.hasAverageBudgets()
                        ? "Budgets hold on average. Energy used is a node's mean for a round, "
                                + "lost acknowledgements and idle listening included. "
                                + "A link with no cap of its own gets at most "
                                + Budgeting.DEFAULT_CAP + " tries, the most that IEEE 802.15.4 allows."
                        : "Budgets hold in every round. Energy used is the most that a node can spend in one; a "
                                + "sender that stops at success spends less."));
        for (ProfileSnapshot profile : BasisWording.productsInUse(network)) {
            if (profile.power().hasBattery() || profile.attributes().has(Field.ORIGIN)) {
                String figures = Stream.of(network.settings(), profile.attributes())
                        .flatMap(owner -> owner.fields().stream()
                                .filter(field -> owner.has(field)
                                        && (Power.INPUTS.contains(field)
                                                || field == Field.PERIOD
                                                || field == Field.LIFETIME))
                                .map(field -> field.label() + " "
                                        + (owner.get(field) instanceof Boolean is
                                                ? is ? "yes" : "no"
                                                : ValueKind.format(owner.get(field)))))
                        .collect(Collectors.joining("; "));
                lines.add("Product \"" + profile.name() + "\", with energies in microjoules: " + figures + ".");
            }
        }
        page.list(lines);
        addInputs(page, network);
    }

    private static void addInputs(HtmlPage page, NetworkSnapshot network) {
        StudyTable<NodeSnapshot> table = new StudyTable<>(network.installed())
                .name("", "node", NodeSnapshot::name)
                .name("", "link to parent", node -> node.uplink() == null ? "" : describe(node.requireUplink()));
        List<String> shared = new ArrayList<>();
        for (Field field : Settings.INHERITED) {
            List<String> values = network.installed().stream()
                    .map(node -> Figures.cell(node.inForce(field)))
                    .distinct()
                    .toList();
            if (values.size() == 1) {
                shared.add(field.label().toLowerCase(Locale.ROOT) + " " + values.get(0));
            } else {
                table.column("", field.label(), node -> node.inForce(field));
            }
        }
        if (!network.countsReadings()) {
            table.column("", "weight", node -> node.canSense() ? Figures.cell(node.worth()) : "");
        }
        page.subheading("The values that the plan was solved from");
        page.lead(shared.isEmpty() ? "" : "For every node: " + String.join("; ", shared) + ".");
        page.table(HtmlTable.of(table).abridged());
    }

    private static String describe(LinkSnapshot link) {
        StringJoiner text = new StringJoiner(", ");
        if (link.kind() != ReliabilityKind.RETRANSMISSION) {
            text.add(Terms.of(link.kind()));
        }
        if (link.isPredicted()) {
            link.prediction().ifPresent(found -> text.add("margin " + Figures.of(found.margin(), "dB")));
        } else if (link.basis() != Basis.GIVEN) {
            text.add(link.basis().getLiteral());
        }
        for (Attributes owner : List.of(link.function(), link.attributes())) {
            for (Field field : owner.fields()) {
                Object value = owner.get(field);
                if (owner == link.function() || owner.isSet(field)) {
                    text.add(field.label().toLowerCase(Locale.ROOT) + " "
                            + (value instanceof List<?> list
                                    ? list.stream().map(Figures::cell).collect(Collectors.joining(" "))
                                    : Figures.cell(value)));
                }
            }
        }
        return text.toString();
    }

    private static String documentation(EEnum type, Enumerator value) {
        return EcoreUtil.getDocumentation(type.getEEnumLiteral(value.getValue()));
    }

    private static String optimality(NetworkSnapshot network) {
        return network.backups().isEmpty()
                ? "The exact optimum."
                : "The optimum of the tree, on what the backups leave.";
    }
}
