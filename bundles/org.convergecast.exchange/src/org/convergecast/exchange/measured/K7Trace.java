package org.convergecast.exchange.measured;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.convergecast.exchange.JsonRow;
import org.convergecast.model.io.FileException;
import org.convergecast.model.value.Numbers;

/** A K7 trace: a line of JSON, then CSV with the delivery of each link on each channel over time. */
final class K7Trace {
    private static final Pattern START =
            Pattern.compile("\\A\\s*(\\{.*})[\\h,;]*(?=\n\\s*[^\\s{\\[].*\\bpdr\\b)", Pattern.CASE_INSENSITIVE);
    private static final double SUSPICIOUSLY_LOW = 0.02;
    private static final String NO_CHANNEL = "";

    /** The readings of one link. */
    private record Samples(Place first, Map<String, DoubleSummaryStatistics> byChannel) {}

    private K7Trace() {}

    static boolean recognises(String text) {
        return START.matcher(text).find();
    }

    static void read(String file, String text, Survey survey) throws FileException {
        Matcher start = START.matcher(text);
        start.find();
        String blankLines = "\n".repeat((int)
                start.group().chars().filter(character -> character == '\n').count());
        Set<String> channels = new TreeSet<>();
        JsonRow.parse(file, blankLines + start.group(1))
                .texts("channels")
                .forEach(channel -> channels.add(channel(channel)));
        TextTable table = TextTable.parse(file, blankLines + text.substring(start.end()), survey.notes());
        if (!Stream.of(Column.FROM, Column.TO, Column.DELIVERY).allMatch(table::has)) {
            throw new FileException(file, 2, "a K7 trace needs the columns src, dst and pdr.");
        }
        Map<Survey.Pair, Samples> links = samples(table, channels, survey);
        if (channels.isEmpty()) {
            links.values()
                    .forEach(samples -> channels.addAll(samples.byChannel().keySet()));
            channels.remove(NO_CHANNEL);
        }
        double best = 0;
        for (Map.Entry<Survey.Pair, Samples> link : links.entrySet()) {
            double delivery = delivery(link.getValue().byChannel(), channels);
            best = Math.max(best, delivery);
            survey.addLink(
                    link.getValue().first(), link.getKey().from(), link.getKey().to(), delivery);
        }
        survey.notes()
                .add(
                        file,
                        "read as a K7 trace. Delivery is averaged over time, then over " + channels.size()
                                + (channels.size() == 1
                                        ? " channel."
                                        : " channels, of which one with no row counts as 0."));
        if (best < SUSPICIOUSLY_LOW) {
            survey.notes()
                    .add(
                            file,
                            "no link delivers more than " + Numbers.formatBriefly(best)
                                    + ", which looks like a scaling mistake in the trace.");
        }
    }

    private static String channel(String cell) {
        return cell.replaceFirst("[.,]0+$", "");
    }

    private static Map<Survey.Pair, Samples> samples(TextTable table, Set<String> channels, Survey survey)
            throws FileException {
        Map<Survey.Pair, Samples> links = new LinkedHashMap<>();
        int pdr = table.find(Column.DELIVERY);
        for (Row row : table.rows()) {
            survey.checkCancel();
            Survey.Pair pair =
                    new Survey.Pair(table.id(row, table.find(Column.FROM)), table.id(row, table.find(Column.TO)));
            String channel = channel(row.cell(table.find(Column.CHANNEL)));
            if (pair.from().isEmpty() || pair.to().isEmpty() || !TextTable.isNumber(row.cell(pdr))) {
                survey.notes().skip(table.place(row), "src, dst and pdr are needed, and one is missing");
            } else if (!channel.equals(NO_CHANNEL) && !channels.isEmpty() && !channels.contains(channel)) {
                survey.notes().skip(table.place(row), "a channel that the first line does not list");
            } else {
                double delivery = table.number(row, pdr).doubleValue();
                if (delivery < 0 || delivery > 1) {
                    throw table.place(row).fault("pdr must be from 0 to 1, not " + row.cell(pdr));
                }
                links.computeIfAbsent(pair, key -> new Samples(table.place(row), new HashMap<>()))
                        .byChannel()
                        .computeIfAbsent(channel, key -> new DoubleSummaryStatistics())
                        .accept(delivery);
            }
        }
        return links;
    }

    /** Rows with no channel count only for a link that has no others. */
    private static double delivery(Map<String, DoubleSummaryStatistics> byChannel, Set<String> channels) {
        if (byChannel.keySet().equals(Set.of(NO_CHANNEL))) {
            return byChannel.get(NO_CHANNEL).getAverage();
        }
        return channels.stream()
                        .filter(byChannel::containsKey)
                        .mapToDouble(channel -> byChannel.get(channel).getAverage())
                        .sum()
                / channels.size();
    }
}
