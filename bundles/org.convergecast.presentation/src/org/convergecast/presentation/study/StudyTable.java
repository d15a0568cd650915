package org.convergecast.presentation.study;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A row for each item, and columns that are declared once for every reader. People get rounded figures with their
 * units, and a terminal and files get the values. Cells are worked out only when they are read.
 */
public final class StudyTable<T> {
    /** The value of a field that a row's JSON leaves out. */
    public static final Object ABSENT = new Object();

    /** What a column holds for an item. */
    @FunctionalInterface
    public interface Cell<T> {
        @Nullable
        Object of(T item);

        /** A cell that tells of something which an item may lack, such as a plan. */
        static <T, U> Cell<T> via(Function<T, @Nullable U> part, Cell<U> cell, @Nullable Object otherwise) {
            return item -> {
                @Nullable U found = part.apply(item);
                return found == null ? otherwise : cell.of(found);
            };
        }
    }

    /** The table as one kind of reader gets it. The first {@code names} columns are set to the left. */
    public record Grid(int names, List<String> headings, List<List<@Nullable Object>> rows) {}

    private record Column<T>(String heading, Cell<T> cell) {}

    private final List<T> items;
    private final List<Column<T>> inFiles = new ArrayList<>();
    private final List<Column<T>> inTerminal = new ArrayList<>();
    private final List<Column<T>> forPeople = new ArrayList<>();
    private final Map<String, String> tips = new HashMap<>();
    private int names;
    private int namesForPeople;
    private int leading;
    private Cell<T> node = item -> null;

    public StudyTable(List<T> items) {
        this.items = items;
    }

    /** @param key names it in JSON and CSV, which leave it out if that is empty */
    public StudyTable<T> column(String key, String heading, Cell<T> value) {
        inTerminal.add(new Column<>(heading, value));
        forPeople.add(new Column<>(heading, value));
        return key.isEmpty() ? this : field(key, value);
    }

    /** A column of words. These come before all others. */
    public StudyTable<T> name(String key, String heading, Cell<T> value) {
        names++;
        leading = ++namesForPeople;
        return column(key, heading, value);
    }

    /** A column of numbers, with the way to write one for people. */
    public StudyTable<T> figure(String key, String heading, Cell<T> value, DoubleFunction<String> text) {
        return column(key, heading, value)
                .worded(item -> value.of(item) instanceof Number number ? text.apply(number.doubleValue()) : null);
    }

    /** A column for JSON and CSV alone. */
    public StudyTable<T> field(String key, Cell<T> value) {
        inFiles.add(new Column<>(key, value));
        return this;
    }

    /** Gives people other words for the cells of the last column. */
    public StudyTable<T> worded(Cell<T> text) {
        forPeople.add(new Column<>(forPeople.remove(forPeople.size() - 1).heading(), text));
        return this;
    }

    /** For people, heads the last column anew and sets it before those that do not lead, where a narrow pane ends. */
    public StudyTable<T> leading(String heading) {
        Column<T> last = forPeople.remove(forPeople.size() - 1);
        forPeople.add(leading++, new Column<>(heading, last.cell()));
        return this;
    }

    /** For people, heads the last column anew. */
    public StudyTable<T> headed(String heading) {
        forPeople.add(
                new Column<>(heading, forPeople.remove(forPeople.size() - 1).cell()));
        return this;
    }

    /** Says what the column that people see last holds, and what the paper or a file calls it. */
    public StudyTable<T> explained(String tip) {
        tips.put(forPeople.get(forPeople.size() - 1).heading(), tip);
        return this;
    }

    /** The tooltip of the column that has this heading for people. */
    public Optional<String> tip(String heading) {
        return Optional.ofNullable(tips.get(heading));
    }

    /** Leaves the last column to terminals and files. */
    public StudyTable<T> notForPeople() {
        forPeople.remove(forPeople.size() - 1);
        namesForPeople = Math.min(namesForPeople, forPeople.size());
        leading = Math.min(leading, forPeople.size());
        return this;
    }

    /** Keeps the columns so far from terminals. A table that has none left is not printed. */
    public StudyTable<T> notInTerminal() {
        inTerminal.clear();
        return this;
    }

    /** Lets a row select the node of this name on the drawing. */
    public StudyTable<T> selecting(Cell<T> name) {
        node = name;
        return this;
    }

    public Optional<String> node(int row) {
        return node.of(items.get(row)) instanceof String name ? Optional.of(name) : Optional.empty();
    }

    public Grid forPeople() {
        return grid(namesForPeople, forPeople);
    }

    public Grid inTerminal() {
        return grid(names, inTerminal);
    }

    public Grid inFiles() {
        return grid(names, inFiles);
    }

    /** A row's fields by their keys. */
    public Map<String, @Nullable Object> fields(int row) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        inFiles.forEach(column -> fields.put(column.heading(), column.cell().of(items.get(row))));
        fields.values().removeIf(value -> value == ABSENT);
        return fields;
    }

    public int size() {
        return items.size();
    }

    private Grid grid(int left, List<Column<T>> columns) {
        return new Grid(left, columns.stream().map(Column::heading).toList(), new AbstractList<>() {
            @Override
            public List<@Nullable Object> get(int row) {
                List<@Nullable Object> cells = new ArrayList<>();
                columns.forEach(column -> cells.add(column.cell().of(items.get(row))));
                return cells;
            }

            @Override
            public int size() {
                return items.size();
            }
        });
    }
}
