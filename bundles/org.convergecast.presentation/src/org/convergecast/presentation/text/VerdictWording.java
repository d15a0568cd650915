package org.convergecast.presentation.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.Verdict;
import org.convergecast.planning.WorstFailure;
import org.eclipse.jdt.annotation.Nullable;

/** A {@link Verdict} in words: a yes or a no for each thing that was asked, with its figure. */
public final class VerdictWording {
    /**
     * @param question as in "Do 99% of the readings arrive?"
     * @param brief the figure for a headline, as in "lasts 9.1 years"
     * @param finding a sentence or two that give the figure in full
     */
    public record Answer(String question, boolean isMet, String brief, String finding) {
        public String yesOrNo() {
            return isMet ? "Yes" : "No";
        }

        public String inFull() {
            return question + " " + yesOrNo() + ". " + finding;
        }
    }

    private VerdictWording() {}

    /** The readings, the lifetime and surviving a failure, as far as they apply to the network. */
    public static List<Answer> of(SolvedNetwork plan) {
        Verdict verdict = Verdict.of(plan);
        List<Answer> answers = new ArrayList<>();
        for (Verdict.Check check : verdict.checks()) {
            if (check instanceof Verdict.Delivery delivery) {
                answers.add(of(plan, delivery));
            } else if (check instanceof Verdict.Endurance endurance) {
                answers.add(of(endurance));
            } else if (check instanceof Verdict.Survival survival) {
                answers.add(of(plan, survival));
            }
        }
        return answers;
    }

    public static Answer of(SolvedNetwork plan, Verdict.Delivery delivery) {
        NetworkSnapshot network = plan.network();
        String total = Figures.total(network, plan.information());
        String share = Figures.shareBeside(delivery.share(), delivery.wanted());
        return new Answer(
                "Do %s of the readings arrive?".formatted(Figures.typedShare(delivery.wanted())),
                delivery.isMet(),
                network.countsReadings() ? total : total + " (" + share + ")",
                (network.countsReadings()
                                ? "%s arrive on average: %s of %s in each round."
                                        .formatted(
                                                share,
                                                Figures.partOf(
                                                        plan.information(),
                                                        network.sensors().count()),
                                                String.format(
                                                        Locale.ROOT,
                                                        "%,d",
                                                        network.sensors().count()))
                                : "%s arrive on average, counted by their weights.".formatted(share))
                        + (delivery.isAssumed() ? " No share was asked for, so the usual one is assumed." : ""));
    }

    public static Answer of(Verdict.Endurance endurance) {
        Double shelfLife = endurance.shelfLife();
        String years = Figures.yearsBeside(endurance.years(), endurance.wanted());
        boolean endless = Double.isInfinite(endurance.years());
        String finding = endless ? "No battery runs out." : "The first battery is expected to last " + years + ".";
        return new Answer(
                "Do the batteries last %s?".formatted(Figures.years(endurance.wanted())),
                endurance.isMet(),
                shelfLife != null && shelfLife < endurance.years()
                        ? "cells keep only " + Figures.years(shelfLife)
                        : endless ? "no battery runs out" : "first battery lasts " + years,
                shelfLife == null ? finding : finding + " The cells keep for only " + Figures.years(shelfLife) + ".");
    }

    public static Answer of(SolvedNetwork plan, Verdict.Survival survival) {
        WorstFailure worst = survival.worst();
        String loss = Figures.loss(plan.network(), worst.loss());
        return new Answer(
                "Does it survive the failure of any one sensor or relay?",
                survival.isMet(),
                survival.isMet()
                        ? "survives a failure"
                        : (worst.node().canSense() ? "one failure" : "a relay's failure") + " can lose " + loss,
                survival.isMet()
                        ? "No such failure loses more than %s%s."
                                .formatted(loss, worst.own() > 0 ? ", counting the failed sensor's own" : "")
                        : "The worst failure, that of \"%s\", loses %s%s.%s"
                                .formatted(
                                        worst.node().name(),
                                        loss,
                                        worst.own() > 0 ? ", counting its own" : "",
                                        nearMiss(plan, worst)));
    }

    /** Without the rule, a no for 0.8 readings makes no sense beside another design's yes for 1. */
    private static String nearMiss(SolvedNetwork plan, WorstFailure worst) {
        return worst.loss() - worst.own() < plan.failures().meanReading()
                ? " A failure may cost the other sensors half a reading at most."
                : "";
    }

    /** A sentence on what the readings and the lifetime are judged by, if either is. */
    public static List<String> wanted(SolvedNetwork plan) {
        Verdict verdict = Verdict.of(plan);
        Verdict.Delivery delivery = verdict.delivery();
        Verdict.Endurance endurance = verdict.endurance();
        List<String> parts = new ArrayList<>();
        if (delivery != null) {
            parts.add(Figures.typedShare(delivery.wanted()) + (delivery.isAssumed() ? " (assumed)" : ""));
        }
        if (endurance != null) {
            parts.add(Figures.years(endurance.wanted()));
        }
        return parts.isEmpty() ? List.of() : List.of("Wanted: " + String.join(" for ", parts) + ".");
    }

    /** What stands behind an answer, and in the workbench what may turn a no into a yes. */
    public static List<String> advice(SolvedNetwork plan, Verdict.Check check) {
        List<String> lines = new ArrayList<>();
        String remedy;
        if (check instanceof Verdict.Delivery delivery) {
            lines.addAll(Wording.unattached(plan));
            remedy = shareNeverHeard(plan.network()) > 1 - delivery.wanted()
                    ? "No tree can bring in a sensor that the survey never heard. Check it and measure again, "
                            + "or delete it."
                    : "Optimise Tree may deliver more. If not, try Place Relays and Gateways.";
        } else if (check instanceof Verdict.Endurance) {
            lines.addAll(Wording.firstBattery(plan));
            lines.add(Wording.LIFETIME_ASSUMES);
            remedy = "Choose other batteries, or a longer period.";
        } else {
            lines.addAll(BackupWording.weakPoints(plan));
            lines.add(Objects.requireNonNullElse(gatewayFailure(plan), ""));
            remedy = "Optimise Tree adds backup parents, and Place Relays and Gateways the relays that they need.";
        }
        if (!check.isMet()) {
            lines.add(remedy);
        }
        return lines;
    }

    private static double shareNeverHeard(NetworkSnapshot network) {
        double lost = network.installed().stream()
                .filter(node -> node.canSense() && node.parent() == null && node.wasNeverHeard())
                .mapToDouble(NodeSnapshot::worth)
                .sum();
        Double share = network.sensors().shareOf(lost);
        return share == null ? 0 : share;
    }

    /** What a gateway's failure costs, which no verdict judges. Null if nothing arrives. */
    public static @Nullable String gatewayFailure(SolvedNetwork plan) {
        if (plan.information() == 0) {
            return null;
        }
        WorstFailure worst = plan.failures().worstOfSinks();
        return worst == null
                ? "There is one gateway, and no readings arrive while it is down."
                : "Of the gateways, the failure of \"%s\" loses most: %s."
                        .formatted(worst.node().name(), Figures.information(plan.network(), worst.loss()));
    }
}
