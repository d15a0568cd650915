package org.convergecast.exchange.measured;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.convergecast.model.io.FileException;

/** What an import assumed or skipped. Rows that were skipped for one reason share a note. */
final class Notes {
    private static final int LINES_LISTED = 8;

    private record Reason(String file, String text) {}

    private final List<String> notes = new ArrayList<>();
    private final Map<Reason, List<Integer>> skipped = new LinkedHashMap<>();

    void add(String note) {
        notes.add(note);
    }

    void add(String file, int line, String note) {
        notes.add(FileException.describe(file, line, note));
    }

    void skip(String file, int line, String reason) {
        skipped.computeIfAbsent(new Reason(file, reason), key -> new ArrayList<>())
                .add(line);
    }

    /** The first reason for which a row was skipped, with its line. */
    Optional<String> firstSkipped() {
        return skipped.entrySet().stream().findFirst().map(entry -> describe(entry.getKey(), entry.getValue()));
    }

    List<String> all() {
        List<String> all = new ArrayList<>();
        skipped.forEach((reason, lines) -> all.add(describe(reason, lines)));
        all.addAll(notes);
        return all;
    }

    private static String describe(Reason reason, List<Integer> lines) {
        if (lines.size() == 1) {
            return FileException.describe(reason.file(), lines.get(0), "skipped: " + reason.text() + ".");
        }
        return "%s, lines %s: %s rows skipped: %s.".formatted(reason.file(), list(lines), lines.size(), reason.text());
    }

    /** The first few of many. */
    static String list(List<?> items) {
        String first = items.stream().limit(LINES_LISTED).map(String::valueOf).collect(Collectors.joining(", "));
        return items.size() > LINES_LISTED ? first + " and " + (items.size() - LINES_LISTED) + " more" : first;
    }
}
