package org.convergecast.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.convergecast.model.Field;
import org.convergecast.model.snapshot.LinkSnapshot;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.validation.Finding;
import org.convergecast.model.validation.LifetimeCheck;
import org.convergecast.model.validation.Validator;
import org.convergecast.model.wsn.Status;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What came of planning a network.
 *
 * @param plan null if and only if there is an error among the findings
 * @param aboutNetwork what is found without looking at a plan
 */
public record Outcome(@Nullable SolvedNetwork plan, List<Finding> aboutNetwork) {
    /** For a plan that was made earlier. */
    public static Outcome of(SolvedNetwork plan) {
        return new Outcome(plan, Validator.validate(plan.network()));
    }

    /** For a caller that reads the plan's rows more than once, which would otherwise be worked out each time. */
    public Outcome withRowsKept() {
        SolvedNetwork solved = plan;
        return solved == null
                ? this
                : new Outcome(
                        new SolvedNetwork(
                                solved.network(),
                                solved.algorithm(),
                                solved.information(),
                                solved.fusedVariance(),
                                List.copyOf(solved.nodes()),
                                solved.events(),
                                solved.firstToDie(),
                                solved.failures(),
                                solved.isThinned(),
                                solved.traffic()),
                        aboutNetwork);
    }

    /** Why there is no plan, or else empty. */
    public String fault() {
        return plan == null ? aboutNetwork.get(0).message() : "";
    }

    /** All that a planner is told, errors first: the same in the editor, the builder, the terminal and the report. */
    public List<Finding> findings() {
        SolvedNetwork solved = plan;
        return solved == null
                ? aboutNetwork
                : Stream.of(
                                aboutNetwork.stream(),
                                poorUplinks(solved),
                                unheard(solved),
                                idleBackups(solved),
                                beyondShelfLife(solved))
                        .flatMap(found -> found)
                        .toList();
    }

    private static Stream<Finding> poorUplinks(SolvedNetwork plan) {
        NetworkSnapshot network = plan.network();
        return ParentChoice.betterUplinks(network, network.nodes()).stream()
                .filter(better -> !isMadeGood(plan.nodes().get(better.from().index())))
                .map(better -> {
                    NodeSnapshot node = network.node(better.from().index());
                    String message =
                            "The link from \"%s\" to its parent \"%s\" delivers %s. One to \"%s\" would deliver %s."
                                    .formatted(
                                            node.name(),
                                            node.requireUplink().to().name(),
                                            wholePercent(node.requireUplink()),
                                            better.to().name(),
                                            wholePercent(better));
                    return Finding.warning(node, message).because(Finding.Cause.POOR_UPLINK);
                });
    }

    /** A poor link straight to a sink may well be the best first try, with a good backup behind it. */
    private static boolean isMadeGood(NodeResult row) {
        return row.backupTransmissions() > 0 && row.delivery() >= ParentChoice.POOR;
    }

    /** Never rounds to always, nor a poor link up to a good one. */
    private static String wholePercent(LinkSnapshot link) {
        double share = link.usualDelivery();
        return Math.min(Math.round(100 * share), share < ParentChoice.POOR ? 89 : 99) + "%";
    }

    /** Unless the lifetime that was asked for has had that warning. */
    private static Stream<Finding> beyondShelfLife(SolvedNetwork plan) {
        NetworkSnapshot network = plan.network();
        Double years = plan.lifetime();
        if (years == null || LifetimeCheck.aimsBeyondShelfLife(network).isPresent()) {
            return Stream.empty();
        }
        return LifetimeCheck.beyondShelfLife(network, "The life of the first battery", years).stream()
                .map(warning -> Finding.warning(null, warning));
    }

    private static Stream<Finding> idleBackups(SolvedNetwork plan) {
        List<Finding> findings = new ArrayList<>();
        for (LinkSnapshot link : plan.network().backups().links()) {
            NodeSnapshot node = link.from();
            long asked = Math.min(
                    node.whole(Field.BACKUP_TRANSMISSIONS), link.asUplink().maxTransmissions());
            long given = plan.of(node).backupTransmissions();
            String subject = "The backup of \"%s\", \"%s\", "
                    .formatted(node.name(), link.to().name());
            if (given < asked) {
                findings.add(Finding.warning(
                        node,
                        subject
                                + "gets %s of its %s tries, since their budgets pay for no more."
                                        .formatted(given, asked)));
            } else if (given > 0 && plan.of(link.to()).delivery() == 0) {
                findings.add(Finding.warning(node, subject + "is of no use: nothing that it hears reaches a gateway."));
            }
        }
        return findings.stream();
    }

    private static Stream<Finding> unheard(SolvedNetwork plan) {
        return plan.nodes().stream()
                .filter(row -> row.status() == Status.UNHEARD && row.node().worth() > 0)
                .map(row -> Finding.warning(
                                row.node(),
                                "Sensor \"" + row.name() + "\" is unheard: its reading cannot reach the gateway.")
                        .because(Finding.Cause.ENERGY));
    }
}
