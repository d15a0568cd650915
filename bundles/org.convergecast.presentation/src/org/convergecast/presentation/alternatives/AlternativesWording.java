package org.convergecast.presentation.alternatives;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.alternatives.Alternative;
import org.convergecast.planning.alternatives.Alternatives;
import org.convergecast.planning.alternatives.Difference;
import org.convergecast.planning.handover.FullPackets;
import org.convergecast.presentation.handover.BillWording;
import org.convergecast.presentation.handover.Names;
import org.convergecast.presentation.study.Part;
import org.convergecast.presentation.study.StudyResult;

/** Which designs meet what was asked, and at what price. */
public final class AlternativesWording {
    private AlternativesWording() {}

    /** A terminal gets the differences too. A page or a view sets them out from {@link #differences}. */
    public static StudyResult of(Alternatives alternatives) {
        List<String> answer = answer(alternatives);
        return StudyResult.EMPTY
                .say(answer.toArray(String[]::new))
                .note(differences(alternatives))
                .reworded(answer, List.of())
                .show(new Part.Table(
                        "Alternatives",
                        AlternativesTable.caption(alternatives),
                        AlternativesTable.of(alternatives),
                        false))
                .fields(AlternativesFields.of(alternatives));
    }

    /** As lines of plain text, with an empty one before each design. */
    public static List<String> differences(Alternatives alternatives) {
        List<String> lines = new ArrayList<>();
        for (Alternative other : alternatives.others()) {
            lines.add("");
            lines.add(DifferenceWording.heading(alternatives.first(), other) + ":");
            DifferenceWording.of(alternatives.first(), other).forEach(sentence -> lines.add("- " + sentence));
        }
        return lines;
    }

    /** For a reader who has only the table. */
    public static String rowsExplained(Alternatives alternatives) {
        return "Readings are the share that arrives on average. The first battery is the one that is expected to "
                + "run out soonest. The worst failure is the share of readings lost while one sensor or relay is "
                + "down; it is survived if no such failure loses much more than the device's own reading."
                + (alternatives.all().stream().anyMatch(each -> each.bill().total() != null && each.fullPrice() == null)
                        ? " A price of \"at least\" leaves out devices for which none was given."
                        : "");
    }

    private static List<String> answer(Alternatives alternatives) {
        List<String> sentences = new ArrayList<>();
        for (Alternative other : alternatives.others()) {
            if (!other.caveats().isEmpty()) {
                sentences.add("Not like for like: %s has %s."
                        .formatted(
                                name(other),
                                Names.listed(other.caveats().stream()
                                        .map(AlternativesWording::caveat)
                                        .toList())));
            }
        }
        if (alternatives.all().stream()
                .anyMatch(each -> !each.verdict().checks().isEmpty())) {
            sentences.add((whichMeet(alternatives) + " " + prices(alternatives)).strip());
        }
        List<String> overfull = alternatives.all().stream()
                .filter(AlternativesWording::overfillsAPacket)
                .map(AlternativesWording::name)
                .toList();
        if (!overfull.isEmpty()) {
            sentences.add("In %s a packet cannot list all readings, so the firmware must sum them up."
                    .formatted(Names.listed(overfull)));
        }
        alternatives.all().stream()
                .filter(each -> each.plan() == null)
                .forEach(each -> sentences.add(name(each) + " has no plan. " + each.fault()));
        return sentences;
    }

    private static boolean overfillsAPacket(Alternative design) {
        SolvedNetwork plan = design.plan();
        return plan != null && !FullPackets.of(plan).carriers().isEmpty();
    }

    private static String caveat(Difference.Caveat caveat) {
        return switch (caveat) {
            case SENSORS -> "other sensors";
            case ASKED -> "other things asked of it";
            case COUNTING -> "readings that count otherwise";
            case SITE -> "other walls or link figures";
            case CURRENCY -> "another currency";
        };
    }

    private static String whichMeet(Alternatives alternatives) {
        List<Alternative> meeting = alternatives.meetingAll();
        boolean areTwo = alternatives.all().size() == 2;
        String who;
        if (meeting.isEmpty()) {
            who = areTwo ? "Neither meets" : "None meets";
        } else if (meeting.size() == alternatives.all().size()) {
            who = areTwo ? "Both meet" : "Each meets";
        } else {
            who = "Only "
                    + Names.listed(
                            meeting.stream().map(AlternativesWording::name).toList())
                    + (meeting.size() == 1 ? " meets" : " meet");
        }
        return who + " all that was asked.";
    }

    /** Among several that will do, the cheapest; and for the only one, what it costs over the cheapest other. */
    private static String prices(Alternatives alternatives) {
        List<Alternative> meeting = alternatives.meetingAll();
        List<Alternative> ranked = alternatives.byPrice(meeting.size() == 1 ? alternatives.all() : meeting);
        if (ranked.isEmpty()) {
            return "";
        }
        Alternative chosen = alternatives.cheapest().orElseThrow();
        Alternative rival = ranked.get(ranked.get(0) == chosen ? 1 : 0);
        BigDecimal extra = Alternatives.extraPrice(chosen, rival);
        String relation = extra.signum() == 0
                ? "as much as"
                : BillWording.money(chosen.network(), extra.abs()) + (extra.signum() > 0 ? " more than" : " less than");
        String subject = meeting.size() == 1
                ? "It costs"
                : meeting.size() == 2 ? name(chosen) + " costs" : "The cheapest, " + name(chosen) + ", costs";
        return "%s %s %s.".formatted(subject, relation, name(rival));
    }

    private static String name(Alternative design) {
        return DifferenceWording.quoted(design.name());
    }
}
