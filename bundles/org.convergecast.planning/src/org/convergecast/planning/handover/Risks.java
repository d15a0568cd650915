package org.convergecast.planning.handover;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.convergecast.model.snapshot.LinkSnapshot;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.snapshot.ProfileSnapshot;
import org.convergecast.model.validation.LifetimeCheck;
import org.convergecast.model.wsn.Basis;
import org.convergecast.model.wsn.Status;
import org.convergecast.planning.NodeResult;
import org.convergecast.planning.ParentChoice;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.Verdict;
import org.convergecast.planning.WeakPoints;
import org.convergecast.planning.WorstFailure;
import org.convergecast.planning.study.Installations;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Finds and weighs a plan's risks. A risk is high if the design falls short with nothing broken, or if one sensor or
 * relay takes a tenth of the readings with it.
 */
public final class Risks {
    /** The share of all readings from which one node's failure is a high risk. */
    public static final double HEAVY_LOSS = 0.1;

    /** The share by which a bad installation must fall behind the plan to matter. */
    private static final double NOTICEABLE = 0.01;

    private final SolvedNetwork plan;
    private final NetworkSnapshot network;
    private final Verdict verdict;
    private final List<Risk> found = new ArrayList<>();

    private Risks(SolvedNetwork plan) {
        this.plan = plan;
        network = plan.network();
        verdict = Verdict.of(plan);
    }

    /**
     * The weightiest first.
     *
     * @param installations null if no link in use is predicted
     */
    public static List<Risk> of(SolvedNetwork plan, @Nullable Installations installations) {
        Risks risks = new Risks(plan);
        risks.findShortfalls();
        risks.findFailures();
        risks.findFullPackets();
        risks.findPoorLinks();
        if (installations != null) {
            risks.findSpread(installations);
        }
        return risks.found.stream()
                .sorted(Comparator.comparing(Risk::level).thenComparingDouble(risk -> -risk.stake()))
                .toList();
    }

    private void findShortfalls() {
        List<NodeSnapshot> unattached = nodes(row -> row.status() == Status.UNATTACHED);
        double lost = shareOfSensors(unattached);
        addIfAny(Risk.Kind.UNATTACHED, lost > 0 ? Risk.Level.HIGH : Risk.Level.LOW, unattached, lost);
        List<NodeSnapshot> unheard =
                nodes(row -> row.status() == Status.UNHEARD && row.node().worth() > 0);
        addIfAny(Risk.Kind.UNHEARD, Risk.Level.HIGH, unheard, shareOfSensors(unheard));
        Verdict.Delivery delivery = verdict.delivery();
        if (delivery != null && !delivery.isMet()) {
            List<NodeSnapshot> poorest = sorted(
                    nodes(row -> row.selected() && row.delivery() > 0 && row.delivery() < delivery.wanted()),
                    node -> plan.of(node).delivery());
            found.add(new Risk(Risk.Kind.TOO_FEW_READINGS, Risk.Level.HIGH, poorest, 1 - delivery.share()));
        }
        Verdict.Endurance endurance = verdict.endurance();
        if (endurance != null && !endurance.isMet()) {
            List<NodeSnapshot> early = BatteryChange.dueBefore(plan, endurance.wanted());
            found.add(new Risk(Risk.Kind.TOO_SHORT_A_LIFE, Risk.Level.HIGH, early, shareBehind(early)));
        }
        List<NodeSnapshot> flattered = nodes(row -> {
            ProfileSnapshot product = row.node().profile();
            return row.battery() != null
                    && product != null
                    && !LifetimeCheck.leftOut(product.attributes()).isEmpty();
        });
        addIfAny(Risk.Kind.INCOMPLETE_BATTERY_FIGURES, Risk.Level.MEDIUM, flattered, shareBehind(flattered));
    }

    private void findFailures() {
        if (plan.information() == 0) {
            return;
        }
        // Under the paper's other objectives, what a failure loses is not worked out.
        Double whole = network.sensors().whole();
        WeakPoints weak = WeakPoints.of(plan);
        List<WorstFailure> costly = plan.failures().costlyOfOthers();
        if (whole != null && !costly.isEmpty()) {
            double stake = costly.get(0).loss() / whole;
            found.add(new Risk(
                    Risk.Kind.COSTLY_FAILURES,
                    stake >= HEAVY_LOSS ? Risk.Level.HIGH : Risk.Level.MEDIUM,
                    costly.stream().map(WorstFailure::node).toList(),
                    stake));
        }
        addIfAny(Risk.Kind.NO_SECOND_WAY, Risk.Level.MEDIUM, weak.noSecondWay(), shareOfSensors(weak.noSecondWay()));
        WorstFailure gateway = plan.failures().worstOfSinks();
        if (network.tree().sinks().size() == 1) {
            found.add(new Risk(
                    Risk.Kind.ONLY_GATEWAY, Risk.Level.MEDIUM, network.tree().sinks(), 1));
        } else if (whole != null && gateway != null) {
            double stake = gateway.loss() / whole;
            found.add(new Risk(
                    Risk.Kind.GATEWAY_FAILURE,
                    stake >= HEAVY_LOSS ? Risk.Level.MEDIUM : Risk.Level.LOW,
                    List.of(gateway.node()),
                    stake));
        }
    }

    private void findFullPackets() {
        FullPackets full = FullPackets.of(plan);
        double stake =
                (double) full.mostLeftOut() / Math.max(1, network.sensors().count());
        boolean isHigh = !full.asDrawn().isEmpty() || stake >= HEAVY_LOSS;
        addIfAny(Risk.Kind.FULL_PACKETS, isHigh ? Risk.Level.HIGH : Risk.Level.MEDIUM, full.carriers(), stake);
    }

    private void findPoorLinks() {
        List<NodeSnapshot> weak = sorted(
                nodes(row -> row.transmissions() > 0 && row.linkReliability() < ParentChoice.POOR),
                node -> plan.of(node).linkReliability());
        boolean areMadeUpFor = weak.stream().allMatch(node -> plan.of(node).delivery() >= ParentChoice.POOR);
        addIfAny(Risk.Kind.WEAK_LINKS, areMadeUpFor ? Risk.Level.LOW : Risk.Level.MEDIUM, weak, shareBehind(weak));
        List<NodeSnapshot> unmeasured = sorted(
                nodes(row -> row.transmissions() > 0 && isUnmeasured(row.node().requireUplink())),
                node -> -node.requireUplink().loss());
        addIfAny(Risk.Kind.UNMEASURED_LINKS, Risk.Level.MEDIUM, unmeasured, shareBehind(unmeasured));
    }

    /** A link that is given without a word on where from may have been measured, and so does not count. */
    public static boolean isUnmeasured(LinkSnapshot link) {
        return link.isPredicted() || link.basis() == Basis.TYPED || link.basis() == Basis.ASSUMED;
    }

    private void findSpread(Installations installations) {
        double bad = installations.information().nineInTen();
        double behind = plan.information() == 0 ? 0 : Math.max(0, 1 - bad / plan.information());
        boolean matters = behind >= NOTICEABLE || turnsYesIntoNo(verdict, installations, network);
        found.add(new Risk(Risk.Kind.SPREAD, matters ? Risk.Level.MEDIUM : Risk.Level.LOW, List.of(), behind));
    }

    /** Whether more than one installation in ten would miss an aim that the design meets on average. */
    public static boolean turnsYesIntoNo(Verdict verdict, Installations installations, NetworkSnapshot network) {
        Verdict.Delivery delivery = verdict.delivery();
        Verdict.Endurance endurance = verdict.endurance();
        Double whole = network.sensors().whole();
        Installations.Spread years = installations.years();
        return delivery != null
                        && whole != null
                        && delivery.isMet()
                        && installations.information().nineInTen() < delivery.wanted() * whole
                || endurance != null && years != null && endurance.isMet() && years.nineInTen() < endurance.wanted();
    }

    private void addIfAny(Risk.Kind kind, Risk.Level level, List<NodeSnapshot> nodes, double stake) {
        if (!nodes.isEmpty()) {
            found.add(new Risk(kind, level, nodes, stake));
        }
    }

    private List<NodeSnapshot> nodes(Predicate<NodeResult> which) {
        return plan.installed().stream().filter(which).map(NodeResult::node).toList();
    }

    private static List<NodeSnapshot> sorted(List<NodeSnapshot> nodes, ToDoubleFunction<NodeSnapshot> figure) {
        return nodes.stream().sorted(Comparator.comparingDouble(figure)).toList();
    }

    private double shareOfSensors(Collection<NodeSnapshot> nodes) {
        return (double) nodes.stream().filter(NodeSnapshot::canSense).count()
                / Math.max(1, network.sensors().count());
    }

    /** Of the sensors that are among some nodes, or send through one. */
    private double shareBehind(List<NodeSnapshot> nodes) {
        Set<NodeSnapshot> behind = new HashSet<>(nodes);
        for (NodeSnapshot node : network.tree().senders()) {
            if (behind.contains(node.requireUplink().to())) {
                behind.add(node);
            }
        }
        return shareOfSensors(behind);
    }
}
