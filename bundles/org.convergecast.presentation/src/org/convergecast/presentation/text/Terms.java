package org.convergecast.presentation.text;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import org.convergecast.model.Field;
import org.convergecast.model.ReliabilityKind;
import org.convergecast.model.value.BadValueException;
import org.convergecast.model.value.Numbers;
import org.convergecast.model.value.ValueKind;
import org.convergecast.model.wsn.Budgeting;
import org.convergecast.model.wsn.Objective;
import org.convergecast.model.wsn.Role;
import org.convergecast.model.wsn.Status;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;

/** The planner's words for values that files and the paper call otherwise. */
public final class Terms {
    /** What a node is while it only marks where one could be installed. */
    public static final String POSSIBLE_SITE = "possible site";

    private Terms() {}

    public static String of(Role role) {
        return switch (role) {
            case SOURCE -> "sensor";
            case CANDIDATE -> "optional sensor";
            case RELAY -> "relay";
            case SINK -> "gateway";
        };
    }

    public static String of(Status status) {
        return status == Status.SINK ? of(Role.SINK) : status.toString();
    }

    /** What a status means. */
    public static String meaning(Status status) {
        return switch (status) {
            case SINK -> "it collects the readings";
            case SENSING -> "it takes readings";
            case RELAYING -> "it forwards, and takes no readings";
            case ASLEEP -> "it takes no readings, and sends nothing";
            case UNHEARD -> "its readings do not arrive";
            case UNATTACHED -> "it has no path to a gateway";
        };
    }

    public static String of(ReliabilityKind kind) {
        return switch (kind) {
            case RETRANSMISSION -> "steady loss";
            case BURST -> "loss in bursts";
            case ERASURE -> "coded packets";
            case TABLE -> "table by tries";
            case VARYING -> "varying loss";
            case PREDICTED -> "predicted";
        };
    }

    public static String of(Objective objective) {
        return switch (objective) {
            case PRODUCT -> "most readings";
            case SUM -> "best links (sum)";
            case LOG_SUM -> "fairness (log-sum)";
        };
    }

    public static String of(Budgeting budgeting) {
        return budgeting == Budgeting.AVERAGE ? "the average" : "the worst case";
    }

    /** A value's figure as it can be typed back, which for a share is a percentage: 0.125 is "12.5%". */
    public static String typable(Field field, @Nullable Object value, String figure) {
        return field.kind() == ValueKind.PROBABILITY && value instanceof Double share && share >= 0 && share <= 1
                ? Numbers.format(new BigDecimal(figure).movePointRight(2)) + "%"
                : figure;
    }

    /** To follow the complaint at a share that was typed as 95; empty for any other fault. */
    public static String advice(Field field, String typed) {
        String number = Numbers.trim(typed);
        return field.kind() == ValueKind.PROBABILITY && number.matches("([2-9]|[1-9]\\d)([.,]\\d+)?|100")
                ? " For a percentage, type " + number + "%."
                : "";
    }

    public static String tries(long count) {
        return count == 1 ? "1 try" : Figures.of(count) + " tries";
    }

    /** The choice that a text names, in the planner's words or the file's; throws {@link BadValueException}. */
    public static <@NonNull T> T read(List<T> choices, Function<T, String> term, String text) {
        String typed = Numbers.trim(text);
        return choices.stream()
                .filter(choice ->
                        typed.equalsIgnoreCase(term.apply(choice)) || typed.equalsIgnoreCase(choice.toString()))
                .findFirst()
                .orElseThrow(() -> new BadValueException(
                        "must be one of " + choices.stream().map(term).toList() + ", not \"" + text + "\""));
    }
}
