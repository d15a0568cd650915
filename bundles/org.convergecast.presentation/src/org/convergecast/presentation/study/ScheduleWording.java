package org.convergecast.presentation.study;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.convergecast.model.Field;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.value.Numbers;
import org.convergecast.planning.schedule.Cell;
import org.convergecast.planning.schedule.Demand;
import org.convergecast.planning.schedule.Schedule;
import org.convergecast.presentation.picture.ScheduleChart;
import org.convergecast.presentation.text.Figures;

/** A schedule: its length, why it is no shorter, and its cells. */
public final class ScheduleWording {
    /** From this many children, a node that listens for most of the round is named as the reason for its length. */
    private static final int MANY_CHILDREN = 5;

    private ScheduleWording() {}

    public static StudyResult of(Schedule schedule) {
        IntFunction<String> name = node -> schedule.network().node(node).name();
        StudyTable<List<Cell>> senders = new StudyTable<>(schedule.bySender().stream()
                        .filter(own -> !own.isEmpty())
                        .sorted(Comparator.comparingInt(own -> own.get(0).slot()))
                        .toList())
                .name("", "node", own -> name.apply(own.get(0).from()))
                .name(
                        "",
                        "parent",
                        own -> own.stream()
                                .map(cell -> name.apply(cell.to()))
                                .distinct()
                                .collect(Collectors.joining(", then ")))
                .selecting(own -> name.apply(own.get(0).from()))
                .column("", "transmissions", own -> own.size())
                .headed("tries")
                .explained("Its transmissions, each in a slot of its own")
                .column("", "first slot", own -> own.get(0).slot())
                .column("", "last slot", own -> own.get(own.size() - 1).slot());
        StudyTable<Cell> cells = new StudyTable<>(schedule.cells())
                .field("slot", Cell::slot)
                .field("channel", Cell::channel)
                .field("from", cell -> name.apply(cell.from()))
                .field("to", cell -> name.apply(cell.to()));
        return length(schedule)
                .warn(warnings(schedule))
                .show(new Part.Slots("Chart", "", new ScheduleChart(schedule)))
                .show(new Part.Table("Senders", "", senders, true))
                .field("slots", schedule.slots())
                .field("lowerBound", schedule.lowerBound())
                .field("channels", schedule.options().channels())
                .field("channelsUsed", schedule.channelsUsed())
                .field("slotLength", schedule.options().slotMilliseconds())
                .field("seconds", schedule.seconds())
                .field("fitsPeriod", schedule.fitsPeriod())
                .field("cells", cells)
                .csv(cells);
    }

    private static StudyResult length(Schedule schedule) {
        if (schedule.cells().isEmpty()) {
            return StudyResult.EMPTY.say("No node transmits, so the schedule is empty.");
        }
        return StudyResult.EMPTY
                .say("%s of %s ms, on %s of %s: %s s from the first reading to the sink."
                        .formatted(
                                Figures.count(schedule.slots(), "slot"),
                                Numbers.format(schedule.options().slotMilliseconds()),
                                schedule.channelsUsed(),
                                Figures.count(schedule.options().channels(), "channel"),
                                Numbers.format(schedule.seconds())))
                .say(gap(schedule))
                .note(notes(schedule, "The sink"))
                .reworded(answer(schedule), notes(schedule, "The gateway"));
    }

    private static List<String> answer(Schedule schedule) {
        String bound = Figures.count(schedule.lowerBound(), "slot");
        return List.of(
                "A round's readings are in after %s s: %s of %s ms, on %s of %s."
                        .formatted(
                                Numbers.format(schedule.seconds()),
                                Figures.count(schedule.slots(), "slot"),
                                Numbers.format(schedule.options().slotMilliseconds()),
                                schedule.channelsUsed(),
                                Figures.count(schedule.options().channels(), "channel")),
                schedule.slots() == schedule.lowerBound()
                        ? "No schedule is shorter."
                        : schedule.network().backups().isEmpty()
                                ? "With more channels, " + bound + " would do."
                                : "No schedule has fewer than " + bound + ".");
    }

    /** @param onlySink what to call it, to begin a sentence */
    private static List<String> notes(Schedule schedule, String onlySink) {
        return Stream.concat(
                        Stream.of("Sending in turn would take "
                                + Figures.count(schedule.cells().size(), "slot") + "."),
                        crowding(schedule, onlySink).stream())
                .toList();
    }

    private static Optional<String> crowding(Schedule schedule, String onlySink) {
        Demand demand = schedule.demand();
        NodeSnapshot busiest = schedule.network().nodes().stream()
                .max(Comparator.comparingInt(node -> demand.receptions(node.index())))
                .orElseThrow();
        int children = demand.sendingChildren(busiest.index());
        int listening = demand.receptions(busiest.index());
        if (children < MANY_CHILDREN || 2 * listening <= schedule.slots()) {
            return Optional.empty();
        }
        return Optional.of(
                "%s hears one child at a time, so its %s children alone take %s slots, on any number of channels."
                        .formatted(
                                busiest.isSink()
                                                && schedule.network()
                                                                .tree()
                                                                .sinks()
                                                                .size()
                                                        == 1
                                        ? onlySink
                                        : "\"" + busiest.name() + "\"",
                                children,
                                listening));
    }

    private static String gap(Schedule schedule) {
        int gap = schedule.slots() - schedule.lowerBound();
        if (gap == 0) {
            return "That meets the lower bound of " + schedule.lowerBound() + ": no schedule is shorter.";
        }
        if (!schedule.network().backups().isEmpty()) {
            return "That is %s above the lower bound of %s. Each node's cells to its backup follow those to its parent."
                    .formatted(Figures.count(gap, "slot"), schedule.lowerBound());
        }
        return "That is %s above the lower bound of %s, which more channels would reach."
                        .formatted(Figures.count(gap, "slot"), schedule.lowerBound())
                + (schedule.knowsWhoHearsWhom()
                        ? ""
                        : " With no survey to tell who hears whom, no two cells share a slot and a channel.");
    }

    private static List<String> warnings(Schedule schedule) {
        return schedule.fitsPeriod()
                ? List.of()
                : List.of("A round takes %s s, which does not fit the period of %s s."
                        .formatted(
                                Numbers.format(schedule.seconds()),
                                Numbers.format(schedule.network().settings().decimal(Field.PERIOD))));
    }
}
