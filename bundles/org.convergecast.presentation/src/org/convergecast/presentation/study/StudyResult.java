package org.convergecast.presentation.study;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What a study has found, in the shape that the Studies view, the terminal and the report all show. Start from
 * {@link #EMPTY}; each method returns a result with one thing more.
 *
 * @param sentences the answer
 * @param parts its tables and charts
 * @param notes the small print
 * @param fields its JSON, in order: single values, lists, maps and tables
 * @param csv null if it has no CSV
 * @param printed what a terminal says, if not the sentences and the notes
 */
public record StudyResult(
        List<String> sentences,
        List<String> warnings,
        List<Part> parts,
        List<String> notes,
        Map<String, @Nullable Object> fields,
        @Nullable StudyTable<?> csv,
        @Nullable List<String> printed) {
    public static final StudyResult EMPTY =
            new StudyResult(List.of(), List.of(), List.of(), List.of(), new LinkedHashMap<>(), null, null);

    public StudyResult say(String... more) {
        return new StudyResult(
                joined(sentences, List.of(more)), warnings, parts, notes, fields, csv, printing(List.of(more)));
    }

    public StudyResult sayFirst(String sentence) {
        return new StudyResult(
                joined(List.of(sentence), sentences),
                warnings,
                parts,
                notes,
                fields,
                csv,
                printed == null ? null : joined(List.of(sentence), lines()));
    }

    /** Gives people another answer and other notes. A terminal keeps those so far, since scripts may read them. */
    public StudyResult reworded(List<String> answer, List<String> smallPrint) {
        return new StudyResult(answer, warnings, parts, smallPrint, fields, csv, lines());
    }

    /** What a terminal says under the tables. */
    public List<String> lines() {
        List<String> own = printed;
        return own == null ? joined(sentences, notes) : own;
    }

    private @Nullable List<String> printing(List<String> more) {
        return printed == null ? null : joined(lines(), more);
    }

    public StudyResult warn(List<String> more) {
        return new StudyResult(sentences, joined(warnings, more), parts, notes, fields, csv, printed);
    }

    public StudyResult show(Part... more) {
        return new StudyResult(sentences, warnings, joined(parts, List.of(more)), notes, fields, csv, printed);
    }

    /** With one of its parts moved to the front. The first chart is the one that is saved as a picture. */
    public StudyResult showFirst(Part part) {
        List<Part> others = parts.stream().filter(other -> other != part).toList();
        return new StudyResult(sentences, warnings, joined(List.of(part), others), notes, fields, csv, printed);
    }

    public StudyResult note(List<String> more) {
        return new StudyResult(sentences, warnings, parts, joined(notes, more), fields, csv, printing(more));
    }

    public StudyResult field(String key, @Nullable Object value) {
        return fields(Collections.singletonMap(key, value));
    }

    public StudyResult fields(Map<String, @Nullable Object> more) {
        Map<String, @Nullable Object> all = new LinkedHashMap<>(fields);
        all.putAll(more);
        return new StudyResult(sentences, warnings, parts, notes, all, csv, printed);
    }

    public StudyResult csv(StudyTable<?> table) {
        return new StudyResult(sentences, warnings, parts, notes, fields, table, printed);
    }

    public Optional<Part> firstChart() {
        return parts.stream().filter(part -> !(part instanceof Part.Table)).findFirst();
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
