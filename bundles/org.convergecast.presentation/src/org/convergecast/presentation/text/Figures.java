package org.convergecast.presentation.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.convergecast.model.Field;
import org.convergecast.model.Power;
import org.convergecast.model.Settings;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.value.Budget;
import org.convergecast.model.value.Numbers;
import org.convergecast.model.value.ValueKind;
import org.convergecast.model.wsn.Network;
import org.convergecast.planning.WantedTotal;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;

/** Numbers for people: three or four digits, with their unit. What scripts read keeps its digits, and is not here. */
public final class Figures {
    private static final String MICROJOULES = "\u00b5J";

    /** A difference below this share of the whole would not show in four digits. */
    private static final double NEGLIGIBLE = 5e-5;

    /** From here on, rounding would hide how much is lost. */
    private static final double NEARLY_CERTAIN = 0.999;

    /** What arithmetic may take from a certainty. Eight tries on the best predicted link lose more, 4e-11. */
    private static final double ROUNDING = 1e-13;

    private Figures() {}

    public static String of(double number) {
        return Numbers.rounded(number);
    }

    /** The unit may be empty. */
    public static String of(double number, String unit) {
        return (of(number) + " " + unit).strip();
    }

    /** A cell of a table that only people read. */
    public static String cell(@Nullable Object value) {
        if (value instanceof Budget budget) {
            BigDecimal amount = budget.amount();
            return amount == null ? budget.toString() : cell(amount);
        }
        return value instanceof Double || value instanceof BigDecimal
                ? Numbers.rounded(((Number) value).doubleValue(), 4)
                : ValueKind.format(value);
    }

    /** A value for a box to type in. A measured probability has more digits than anyone reads; any other is whole. */
    public static String shortened(Field field, EObject owner) {
        Object value = field.get(owner);
        return field.kind() == ValueKind.PROBABILITY && value instanceof Double share && share < NEARLY_CERTAIN
                ? cell(share)
                : ValueKind.format(value);
    }

    /** A percentage that is not rounded up to a bound which the share falls short of. */
    public static String percent(double share, List<Double> bounds) {
        return bounds.stream().anyMatch(bound -> share < bound - 1e-9 && share >= bound - 0.005)
                ? of(Math.floor(1000 * share) / 10) + "%"
                : percent(share);
    }

    /** Only what is whole reads 100%, and only what is nothing 0%. */
    public static String percent(double share) {
        double percent = 100 * share;
        if (percent >= 99.95 && share < 1 - ROUNDING) {
            return ">99.9%";
        }
        if (percent > 0 && percent < 0.05) {
            return "<0.1%";
        }
        boolean isNearAnEnd = percent > 99 && percent < 99.95 || percent > 0 && percent < 1;
        return String.format(Locale.ROOT, isNearAnEnd ? "%.1f%%" : "%.0f%%", percent);
    }

    /** With the digits that it was typed with, as in "99.95%". */
    public static String typedShare(double share) {
        return BigDecimal.valueOf(share).movePointRight(2).stripTrailingZeros().toPlainString() + "%";
    }

    /** A percentage with enough digits to stay on its own side of a wanted one. */
    public static String shareBeside(double share, double wanted) {
        int decimals =
                Math.max(1, BigDecimal.valueOf(wanted).stripTrailingZeros().scale() - 2);
        boolean isClose = Math.abs(share - wanted) < 0.005 && share < 1 - ROUNDING;
        return isClose && (decimals > 1 || share <= NEARLY_CERTAIN)
                ? shareRoundedDown(share, decimals)
                : percent(share, List.of(WantedTotal.USUAL_SHARE));
    }

    /** Years that are not rounded up to wanted ones which they fall short of. */
    public static String yearsBeside(double years, double wanted) {
        return years < wanted * (1 - 1e-9) && years(years).equals(years(wanted))
                ? "just under " + years(wanted)
                : years(years);
    }

    /** In days or hours where that reads better. Null stands for a battery that never runs out. */
    public static String years(@Nullable Double years) {
        if (years == null || years.isInfinite()) {
            return "no limit";
        }
        double days = years * Power.DAYS_IN_A_YEAR;
        return days >= 100 ? measure(years, "year") : days >= 1 ? measure(days, "day") : measure(24 * days, "hour");
    }

    private static String measure(double amount, String unit) {
        return of(amount) + " " + unit + (of(amount).equals("1") ? "" : "s");
    }

    /** As in "1 hop" and "2,000 hops". */
    public static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }

    /** The first few of many, as in "a, b and 7 more". */
    public static String firstOf(List<?> items, int most) {
        String first = items.stream().limit(most).map(String::valueOf).collect(Collectors.joining(", "));
        return items.size() > most ? first + " and " + (items.size() - most) + " more" : first;
    }

    /** Microjoules where a radio gives the costs. Otherwise the unit is the planner's own, and this is empty. */
    public static String energyUnit(NetworkSnapshot network) {
        return network.profiles().stream().anyMatch(profile -> profile.power().countsMicrojoules()) ? MICROJOULES : "";
    }

    /** The {@link #energyUnit} for a budget or a cost of a node or a profile, and empty for any other field. */
    public static String unit(EObject owner, Field field) {
        return Settings.INHERITED.contains(field)
                        && field.kind() != ValueKind.PROBABILITY
                        && EcoreUtil.getRootContainer(owner) instanceof Network network
                        && Power.countsMicrojoules(network)
                ? MICROJOULES
                : "";
    }

    public static String energy(NetworkSnapshot network, double amount) {
        return of(amount, energyUnit(network));
    }

    /** An amount of the objective, such as a loss: "4.1 readings", or the bare figure where it counts no readings. */
    public static String information(NetworkSnapshot network, double amount) {
        return information(network, amount, 3);
    }

    public static String information(NetworkSnapshot network, double amount, int digits) {
        return inReadings(network, Numbers.rounded(amount, digits));
    }

    private static String inReadings(NetworkSnapshot network, String figure) {
        return network.countsReadings() ? figure + (figure.equals("1") ? " reading" : " readings") : figure;
    }

    /** What a failure loses, in as few digits as will do. */
    public static String loss(NetworkSnapshot network, double amount) {
        return inReadings(network, lossFigure(amount));
    }

    public static String lossFigure(double amount) {
        return Numbers.rounded(amount, amount < 10 ? 2 : 3);
    }

    /** A plan's total: "48.2 of 53 readings (91%)", or "Information 12.31" where it counts no readings. */
    public static String total(NetworkSnapshot network, double information) {
        long sources = network.sensors().count();
        if (!network.countsReadings()) {
            return "Information " + Numbers.rounded(information, 4);
        }
        if (sources == 0) {
            return "No readings";
        }
        return "%s of %s (%s)"
                .formatted(
                        partOf(information, sources),
                        count(sources, "reading"),
                        shareBeside(
                                information / sources, WantedTotal.of(network).figure()));
    }

    /** A plan's total for a table, in which it stands beside others: four digits, as in "48.21 readings". */
    public static String delivered(NetworkSnapshot network, double information) {
        return inReadings(network, deliveredFigure(network, information));
    }

    /** Takes up to six digits rather than round up to the whole. */
    public static String partOf(double part, double whole) {
        return Numbers.rounded(part, digitsBelow(part, whole, 3));
    }

    /** The figure of {@link #delivered}, for a column whose caption has the unit. */
    public static String deliveredFigure(NetworkSnapshot network, double information) {
        return Numbers.rounded(
                information, digitsBelow(information, network.sensors().count(), 4));
    }

    /** A {@link #total} for the middle of a sentence. */
    public static String totalInText(NetworkSnapshot network, double information) {
        return network.countsReadings()
                ? total(network, information)
                : "an information of " + Numbers.rounded(information, 4);
    }

    /** A percentage that never claims more than there is, as in "98.96%". */
    public static String shareRoundedDown(double share, int decimals) {
        return BigDecimal.valueOf(100 * share + 1e-9)
                        .setScale(decimals, RoundingMode.DOWN)
                        .toPlainString() + "%";
    }

    private static int digitsBelow(double part, double whole, int least) {
        return IntStream.rangeClosed(least, 6)
                .filter(digits -> !Numbers.rounded(part, digits).equals(Numbers.rounded(whole, digits)))
                .findFirst()
                .orElse(least);
    }

    /** With its sign, as in "+0.42"; empty if it is too small beside the whole to matter. */
    public static String change(double difference, double whole) {
        return Math.abs(difference) > NEGLIGIBLE * Math.abs(whole) && difference != 0
                ? (difference > 0 ? "+" : "\u2212") + of(Math.abs(difference))
                : "";
    }
}
