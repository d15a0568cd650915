package org.convergecast.presentation.handover;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import org.convergecast.model.Field;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.validation.LifetimeCheck;
import org.convergecast.planning.ParentChoice;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.Verdict;
import org.convergecast.planning.handover.FullPackets;
import org.convergecast.planning.handover.Risk;
import org.convergecast.planning.handover.Risks;
import org.convergecast.planning.study.Installations;
import org.convergecast.presentation.picture.LinkFace;
import org.convergecast.presentation.text.Figures;
import org.convergecast.presentation.text.VerdictWording;
import org.eclipse.jdt.annotation.Nullable;

/** A {@link Risk} in words: what it is, where, and what to do about it. */
public record RiskWording(String level, String title, String finding, String advice) {
    private static final int WORST_NAMED = 6;

    /** What the levels mean. */
    public static final String LEVELS =
            "A risk is high if the design falls short with nothing broken, or if one sensor " + "or relay can take "
                    + Figures.percent(Risks.HEAVY_LOSS) + " of the readings with it.";

    public static RiskWording of(Risk risk, SolvedNetwork plan, @Nullable Installations installations) {
        return switch (risk.kind()) {
            case UNATTACHED -> unattached(risk);
            case UNHEARD -> unheard(risk);
            case TOO_FEW_READINGS -> tooFewReadings(risk, plan);
            case TOO_SHORT_A_LIFE -> tooShortALife(risk, plan);
            case INCOMPLETE_BATTERY_FIGURES -> incompleteBatteryFigures(risk);
            case FULL_PACKETS -> fullPackets(risk, plan);
            case COSTLY_FAILURES -> costlyFailures(risk, plan);
            case NO_SECOND_WAY -> noSecondWay(risk, plan);
            case ONLY_GATEWAY -> onlyGateway(risk);
            case GATEWAY_FAILURE -> gatewayFailure(risk, plan);
            case WEAK_LINKS -> weakLinks(risk, plan);
            case UNMEASURED_LINKS -> unmeasuredLinks(risk);
            case SPREAD -> unevenInstallations(risk, plan, Objects.requireNonNull(installations));
        };
    }

    private static RiskWording unattached(Risk risk) {
        return of(
                risk,
                count(risk.nodes(), "device has", "devices have") + " no way to a gateway",
                "Nothing will arrive from " + Names.of(risk.nodes()) + ".",
                risk.nodes().stream().allMatch(NodeSnapshot::wasNeverHeard)
                        ? "The survey heard nothing from there. Check or move each device, and measure again."
                        : "Move each within reach of another device, or add a relay on the way.");
    }

    private static RiskWording unheard(Risk risk) {
        return of(
                risk,
                count(risk.nodes(), "sensor is", "sensors are") + " never heard",
                "Nothing will arrive from %s: a link on the way is dead, or a device lacks the energy."
                        .formatted(Names.of(risk.nodes())),
                "Add a relay on the way, or give the devices there more energy.");
    }

    private static RiskWording tooShortALife(Risk risk, SolvedNetwork plan) {
        return of(
                risk,
                count(risk.nodes(), "battery is", "batteries are") + " due too soon",
                "The cells of %s will not last %s."
                        .formatted(
                                Names.of(risk.nodes()),
                                Figures.years(plan.network().settings().number(Field.LIFETIME))),
                "Plan to change them as listed, or choose cells that hold more and keep longer, or mains power.");
    }

    private static RiskWording incompleteBatteryFigures(Risk risk) {
        return of(
                risk,
                "Batteries will last less long than stated",
                "The figures for %s count %s."
                        .formatted(Figures.count(risk.nodes().size(), "device"), leftOut(risk.nodes())),
                "Get the missing figures from the makers, and have the lifetimes worked out again.");
    }

    private static RiskWording fullPackets(Risk risk, SolvedNetwork plan) {
        FullPackets full = FullPackets.of(plan);
        return of(risk, FullPacketWording.title(full), FullPacketWording.finding(full), FullPacketWording.advice(plan));
    }

    private static RiskWording costlyFailures(Risk risk, SolvedNetwork plan) {
        return of(
                risk,
                "If "
                        + (risk.nodes().size() == 1
                                ? Names.of(risk.nodes())
                                : "one of " + Figures.count(risk.nodes().size(), "device"))
                        + " fails, the readings of others are lost too",
                (plan.network().countsReadings() ? "Readings" : "Weighted readings")
                        + " lost in each round, for as long as the device is down: " + losses(plan) + ".",
                "Keep a spare device on site. "
                        + (plan.network().backups().isEmpty()
                                ? "Backups for the devices that send through them would limit the loss."
                                : "A relay nearby would give the devices that send through them a good second way."));
    }

    private static RiskWording noSecondWay(Risk risk, SolvedNetwork plan) {
        return of(
                risk,
                count(risk.nodes(), "device has", "devices have") + " no second way",
                plan.network().backups().isEmpty()
                        ? "The design has no backups, so a failed parent or a blocked link silences a device."
                        : "If its parent fails or its link is blocked, each of these falls silent: "
                                + Names.of(risk.nodes()) + ".",
                "Give each a backup, with a relay added where no second device is in reach.");
    }

    private static RiskWording onlyGateway(Risk risk) {
        return of(
                risk,
                "There is only one gateway",
                "No readings arrive while " + Names.of(risk.nodes()) + " is down.",
                "Protect its power supply, watch that readings keep coming, and keep a spare. "
                        + "Where no gap is acceptable, add a second gateway, with backups that lead to it.");
    }

    private static RiskWording gatewayFailure(Risk risk, SolvedNetwork plan) {
        return of(
                risk,
                "A gateway may fail",
                Objects.toString(VerdictWording.gatewayFailure(plan), ""),
                "Protect the gateways' power supplies, and keep a spare.");
    }

    private static RiskWording weakLinks(Risk risk, SolvedNetwork plan) {
        return of(
                risk,
                count(risk.nodes(), "link is", "links are") + " weak",
                "Even with all their tries, these deliver under %s: %s."
                        .formatted(
                                Figures.percent(ParentChoice.POOR),
                                worst(
                                        risk.nodes(),
                                        node -> link(node) + "\u00a0("
                                                + LinkFace.of(plan.of(node), false)
                                                        .text() + ")")),
                (risk.level() == Risk.Level.LOW ? "Backups make up for it, until one of them fails. " : "")
                        + "Move the two ends closer or clear of walls, or put a relay between them.");
    }

    private static RiskWording unmeasuredLinks(Risk risk) {
        return of(
                risk,
                count(risk.nodes(), "link has", "links have") + " not been measured",
                "Furniture, metal and people can make a real link much worse than expected. The weakest: "
                        + Names.listed(risk.nodes().stream()
                                .limit(WORST_NAMED)
                                .map(RiskWording::link)
                                .toList()) + ".",
                "Try the weakest on site with two devices before anything is fixed in place.");
    }

    private static RiskWording unevenInstallations(Risk risk, SolvedNetwork plan, Installations installations) {
        return of(
                risk,
                "The installed network may do worse than the average",
                spread(plan, installations),
                "After installing, count each sensor's readings for a day, and move those that fall short.");
    }

    private static RiskWording of(Risk risk, String title, String finding, String advice) {
        return new RiskWording(Names.capitalised(risk.level().name().toLowerCase(Locale.ROOT)), title, finding, advice);
    }

    private static RiskWording tooFewReadings(Risk risk, SolvedNetwork plan) {
        Verdict.Delivery delivery = Objects.requireNonNull(Verdict.of(plan).delivery());
        String poorest = worst(
                risk.nodes(),
                node -> Names.of(node) + "\u00a0("
                        + Figures.shareBeside(plan.of(node).delivery(), delivery.wanted()) + ")");
        return of(
                risk,
                "Fewer readings arrive than are wanted",
                "%s arrive, where %s are wanted."
                                .formatted(
                                        Figures.shareBeside(delivery.share(), delivery.wanted()),
                                        Figures.typedShare(delivery.wanted()))
                        + (poorest.isEmpty()
                                ? ""
                                : " Of the sensors that are heard, these deliver least: " + poorest + "."),
                poorest.isEmpty()
                        ? "Bring in the sensors that send nothing, or agree on a lower share."
                        : "Add relays or a gateway near the sensors that deliver least, or agree on a lower share.");
    }

    /** What nine in ten installations reach, and whether that is still what was asked. */
    public static String spread(SolvedNetwork plan, Installations installations) {
        NetworkSnapshot network = plan.network();
        Verdict verdict = Verdict.of(plan);
        Verdict.Delivery delivery = verdict.delivery();
        double bad = installations.information().nineInTen();
        Double share = network.sensors().shareOf(bad);
        Installations.Spread years = installations.years();
        return "Nine in ten simulated installations deliver at least %s%s.%s"
                .formatted(
                        delivery == null || share == null
                                ? Figures.information(network, bad)
                                : atLeast(share, delivery.wanted()) + " of the readings",
                        years == null ? "" : ", and nine in ten last at least " + Figures.years(years.nineInTen()),
                        Risks.turnsYesIntoNo(verdict, installations, network)
                                ? " So more than one in ten would miss what was asked."
                                : "");
    }

    /** Rounded down, in as many digits as tell it from the wanted share. */
    private static String atLeast(double share, double wanted) {
        int digits = Math.max(3, BigDecimal.valueOf(wanted).scale());
        return Figures.typedShare(BigDecimal.valueOf(share + 1e-12)
                .setScale(digits, RoundingMode.DOWN)
                .doubleValue());
    }

    private static String losses(SolvedNetwork plan) {
        return worst(
                plan.failures().costlyOfOthers(),
                failure -> Names.of(failure.node()) + "\u00a0(" + Figures.lossFigure(failure.loss()) + ")");
    }

    private static String leftOut(List<NodeSnapshot> nodes) {
        return Names.listed(nodes.stream()
                .flatMap(node -> LifetimeCheck.leftOut(
                        Objects.requireNonNull(node.profile()).attributes())
                        .stream())
                .distinct()
                .toList());
    }

    private static <T> String worst(List<T> worstFirst, Function<T, String> words) {
        return Figures.firstOf(worstFirst.stream().map(words).toList(), WORST_NAMED);
    }

    private static String link(NodeSnapshot sender) {
        return Names.of(sender) + "\u00a0\u2192\u00a0"
                + Names.of(sender.requireUplink().to());
    }

    private static String count(List<NodeSnapshot> nodes, String one, String several) {
        return String.format(Locale.ROOT, "%,d %s", nodes.size(), nodes.size() == 1 ? one : several);
    }
}
