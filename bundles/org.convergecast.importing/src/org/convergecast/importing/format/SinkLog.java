package org.convergecast.importing.format;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.convergecast.importing.survey.LinkHistory;
import org.convergecast.importing.survey.Recording;
import org.convergecast.importing.survey.Sample;
import org.convergecast.importing.survey.Survey;
import org.convergecast.importing.survey.TimeSpan;
import org.convergecast.importing.table.Moment;
import org.convergecast.importing.table.Place;
import org.convergecast.model.io.FileException;
import org.convergecast.model.value.Numbers;
import org.convergecast.planning.replay.LinkEnds;

/**
 * What the sink of the exported firmware prints: each reading, and each uplink's counts over some rounds. A logger may
 * put anything before those lines and between them.
 */
public final class SinkLog {
    private static final Pattern OURS = Pattern.compile("convergecast\\h+(link|reading)\\h+round\\h+\\d");
    private static final Pattern SPACES = Pattern.compile("\\h+");
    private static final Pattern READING =
            Pattern.compile("convergecast reading round (\\d{1,10}) mote (\\d+) value \\d");
    private static final Pattern COUNTS = Pattern.compile("convergecast link round (?<round>\\d{1,10}) "
            + "from (?<from>\\d{1,5}) to (?<to>\\d{1,5}) tries (?<tries>\\d{1,5}) heard (?<heard>\\d{1,5}) "
            + "acknowledged (?<acks>\\d{1,5})(?!\\d)");

    /** The deviations by which a link's counts must scatter more than chance has it, for the link to vary. */
    private static final double BEYOND_CHANCE = 4;

    private record Counts(Place place, Moment round, int tries, int heard, int acknowledged) {}

    private final Map<Integer, String> names;
    private final Survey survey;
    private final Map<LinkEnds, List<Counts>> links = new LinkedHashMap<>();
    private final LongSummaryStatistics readingRounds = new LongSummaryStatistics();
    /** By mote: the round of its last reading. Backups may bring one reading to two sinks that share a log. */
    private final Map<String, Long> lastRounds = new HashMap<>();

    private SinkLog(Map<Integer, String> names, Survey survey) {
        this.names = names;
        this.survey = survey;
    }

    public static boolean recognises(String text) {
        return OURS.matcher(text).find();
    }

    /** @param names of the motes by their numbers; with none, the numbers are the names */
    public static void read(String file, String text, Map<Integer, String> names, TimeSpan span, Survey survey)
            throws FileException {
        SinkLog log = new SinkLog(names, survey);
        int number = 0;
        for (String line : text.lines().toList()) {
            survey.checkCancel();
            log.readLine(new Place(file, ++number), SPACES.matcher(line).replaceAll(" "), span);
        }
        if (log.links.isEmpty()) {
            throw new FileException(
                    file,
                    "is a gateway's log, but has no counts of a link between known motes. "
                            + "A mote sends its first after about 50 rounds, if its frame has room.");
        }
        log.addLinks(file, span);
    }

    private void readLine(Place place, String line, TimeSpan span) throws FileException {
        Matcher reading = READING.matcher(line);
        Matcher counts = COUNTS.matcher(line);
        if (counts.find()) {
            readCounts(place, counts);
        } else if (reading.find()) {
            long round = Long.parseLong(reading.group(1));
            if (span.contains(round) && !Objects.equals(lastRounds.put(reading.group(2), round), round)) {
                readingRounds.accept(round);
            }
        } else if (recognises(line)) {
            survey.notes().skip(place, "a line of the gateway's that is cut short or garbled");
        }
    }

    private void readCounts(Place place, Matcher line) throws FileException {
        Counts counts = new Counts(
                place,
                new Moment(Long.parseLong(line.group("round")), Moment.Form.NUMBER),
                Integer.parseInt(line.group("tries")),
                Integer.parseInt(line.group("heard")),
                Integer.parseInt(line.group("acks")));
        String from = names.isEmpty() ? line.group("from") : names.get(Integer.valueOf(line.group("from")));
        String to = names.isEmpty() ? line.group("to") : names.get(Integer.valueOf(line.group("to")));
        if (from == null || to == null) {
            survey.notes().skip(place, "a mote whose number no node of the network has");
        } else if (counts.tries() == 0 || counts.heard() > counts.tries() || counts.acknowledged() > counts.heard()) {
            survey.notes().skip(place, "counts that do not add up");
        } else if (survey.joinsTwo(place, survey.ends(place, from, to))) {
            links.computeIfAbsent(survey.ends(place, from, to), ends -> new ArrayList<>())
                    .add(counts);
        }
    }

    private void addLinks(String file, TimeSpan span) throws FileException {
        survey.notes()
                .add(
                        file,
                        "read as a gateway's log, whose times are the numbers of rounds. "
                                + "A link whose counts differ only by chance is taken to be steady.");
        if (readingRounds.getCount() > 0) {
            long rounds = readingRounds.getMax() - readingRounds.getMin() + 1;
            survey.notes()
                    .add(
                            file,
                            "readings that reached a gateway: %s a round, from round %s to %s."
                                    .formatted(
                                            Numbers.formatBriefly((double) readingRounds.getCount() / rounds),
                                            readingRounds.getMin(),
                                            readingRounds.getMax()));
        }
        List<Sample> samples = new ArrayList<>();
        for (Map.Entry<LinkEnds, List<Counts>> link : links.entrySet()) {
            List<Counts> wanted = link.getValue().stream()
                    .filter(counts -> span.contains(counts.round().seconds()))
                    .toList();
            double mean = sum(wanted, Counts::heard) / sum(wanted, Counts::tries);
            boolean isSteady = !wanted.isEmpty() && isSteady(wanted, mean);
            for (Counts counts : link.getValue()) {
                double delivery = isSteady ? mean : (double) counts.heard() / counts.tries();
                samples.add(new Sample(counts.place(), link.getKey(), counts.round(), "", delivery, counts.tries()));
            }
            addAcknowledgements(link.getKey(), wanted);
        }
        survey.listsOnlyLinksInUse();
        survey.add(Recording.ofReports(file, samples, span));
    }

    private void addAcknowledgements(LinkEnds ends, List<Counts> counts) throws FileException {
        if (sum(counts, Counts::heard) > 0) {
            Place place = counts.get(0).place();
            LinkHistory history = survey.history(place, ends);
            history.link()
                    .setAck(Math.rint(1e4 * sum(counts, Counts::acknowledged) / sum(counts, Counts::heard)) / 1e4);
            history.stateAck();
            survey.addUplink(place, ends.from(), ends.to());
        }
    }

    private static double sum(Collection<Counts> counts, ToIntFunction<Counts> count) {
        return counts.stream().mapToDouble(count::applyAsInt).sum();
    }

    /** Pearson's test. Each count rests on a few dozen tries, so even those of a steady link differ widely. */
    private static boolean isSteady(List<Counts> counts, double mean) {
        double scatter = counts.stream()
                .mapToDouble(each -> Math.pow(each.heard() - mean * each.tries(), 2) / each.tries())
                .sum();
        int freedom = counts.size() - 1;
        return scatter <= mean * (1 - mean) * (freedom + BEYOND_CHANCE * Math.sqrt(2.0 * freedom));
    }
}
