package org.convergecast.presentation.text;

import java.util.List;
import java.util.function.Function;
import org.convergecast.model.ReliabilityKind;
import org.convergecast.model.value.BadValueException;
import org.convergecast.model.value.Numbers;
import org.convergecast.model.wsn.Role;
import org.convergecast.model.wsn.Status;
import org.eclipse.jdt.annotation.NonNull;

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
