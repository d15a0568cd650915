package org.convergecast.importing.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.convergecast.model.Field;
import org.convergecast.model.io.FileException;
import org.convergecast.model.message.Setting;
import org.convergecast.model.value.BadValueException;
import org.convergecast.model.value.Numbers;
import org.convergecast.model.value.ValueKind;
import org.convergecast.presentation.text.SpreadsheetText;
import org.eclipse.emf.ecore.EObject;

/** The data of a grid, under a reading. */
public final class TextTable {
    private static final Pattern WHOLE_WITH_POINT = Pattern.compile("\\d+[.,]0");
    private static final Pattern UNIT = Pattern.compile("[(\\[](.*)[)\\]]");
    private static final Pattern LENGTH_ENDING = Pattern.compile("(?i)[_ ](km|cm|mm|ft|feet|yd|miles)$");
    private static final Map<String, String> METRES_IN =
            Map.of("m", "1", "km", "1000", "cm", "0.01", "mm", "0.001", "ft", "0.3048");

    private final Grid grid;
    private final Row header;
    private final List<Row> rows;
    private final boolean hasDecimalCommas;
    private final Reading reading;
    private final Column measure;
    private final Map<Integer, Boolean> hasPointedIds = new HashMap<>();

    public TextTable(Grid grid) {
        this(grid, grid.header(), grid.data());
    }

    public TextTable(Grid grid, Row header, List<Row> rows) {
        this.grid = grid;
        this.header = header;
        this.rows = rows;
        reading = Reading.of(Reading.Kind.IGNORED, Map.of());
        measure = Column.KIND;
        hasDecimalCommas = rows.stream()
                .flatMap(row -> row.cells().stream())
                .anyMatch(cell ->
                        cell.contains(",") && CellText.NUMBER.matcher(cell).matches() && !Numbers.isAmbiguous(cell));
    }

    private TextTable(TextTable cells, Reading reading) {
        grid = cells.grid;
        header = cells.header;
        rows = cells.rows;
        hasDecimalCommas = cells.hasDecimalCommas;
        this.reading = reading;
        measure = reading.measure();
    }

    /** The same cells under another reading. */
    public TextTable as(Reading other) {
        return new TextTable(this, other);
    }

    /** That of the reading, which every row asks for. */
    public Column measure() {
        return measure;
    }

    public Reading reading() {
        return reading;
    }

    /** Whether a name such as "x (ft)" or "loss %" has a unit. */
    public static boolean statesUnit(String name) {
        return UNIT.matcher(name).find() || Scale.of(name) != Scale.FRACTION;
    }

    /** The text in which a column's unit stands, if it has one. */
    public String unit(int index) {
        return reading.units().getOrDefault(index, header.cell(index));
    }

    public boolean hasUnit(int index) {
        return UNIT.matcher(unit(index)).find()
                || LENGTH_ENDING.matcher(unit(index)).find();
    }

    public Scale scale(int index) {
        return Scale.of(unit(index));
    }

    public void requireNoSurplusCells() throws FileException {
        for (Row row : rows) {
            if (row.cells().stream()
                    .skip(header.cells().size())
                    .takeWhile(cell -> !cell.startsWith("#"))
                    .anyMatch(cell -> !cell.isEmpty())) {
                throw place(row)
                        .fault("has more cells than the header. Put quotes around a value "
                                + "that has a decimal comma or a space in it");
            }
        }
    }

    /** A cell that is a number, in metres, whatever unit its header gives in brackets. */
    public double metres(Row row, int column) throws FileException {
        Matcher bracket = UNIT.matcher(unit(column));
        Matcher ending = LENGTH_ENDING.matcher(unit(column));
        String unit = (bracket.find() ? bracket.group(1) : ending.find() ? ending.group(1) : "m")
                .strip()
                .toLowerCase(Locale.ROOT)
                .replaceFirst("^(?:(k)ilo|(c)enti|(m)illi)?met(?:re|er)s?$", "$1$2$3m")
                .replace("feet", "ft");
        if (!METRES_IN.containsKey(unit)) {
            throw place(header)
                    .fault("the unit \"" + unit + "\" is not known. Use m, km, cm, mm or ft; degrees are lat and lon");
        }
        return number(row, column).multiply(new BigDecimal(METRES_IN.get(unit))).doubleValue();
    }

    public Grid grid() {
        return grid;
    }

    public String file() {
        return grid.name();
    }

    public Place place(Row row) {
        return grid.place(row);
    }

    /** Has no cells if the table has no header. */
    public Row header() {
        return header;
    }

    public int width() {
        return Math.max(
                header.cells().size(),
                rows.stream().filter(Row::hasNumber).mapToInt(Row::width).max().orElseGet(grid::usualWidth));
    }

    /** Where the table has a column, or -1. */
    public int find(Column column) {
        return reading.columns().getOrDefault(column, -1);
    }

    public boolean has(Column column) {
        return reading.columns().containsKey(column);
    }

    public List<Row> rows() {
        return rows;
    }

    public String cell(Row row, Column column) {
        return row.cell(find(column));
    }

    /** The cells of a column that are not empty. */
    public List<String> cells(int column) {
        return rows.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    public boolean hasNumbers(int column) {
        return rows.stream().anyMatch(row -> CellText.isNumber(row.cell(column)));
    }

    /** The columns that have no meaning. */
    public List<Integer> unread() {
        return IntStream.range(0, width())
                .filter(i -> !reading.columns().containsValue(i))
                .boxed()
                .toList();
    }

    /** What a message calls a column. */
    public String describe(int column) {
        if (reading.kind() == Reading.Kind.MATRIX) {
            return "the matrix";
        }
        return "column " + (column + 1) + (header.cell(column).isEmpty() ? "" : " (\"" + header.cell(column) + "\")");
    }

    /** Each column's meaning, by the names of a {@link ColumnChoice}. */
    public List<String> columnNames() {
        List<String> names = new ArrayList<>(Collections.nCopies(width(), ColumnChoice.IGNORED));
        reading.columns().forEach((column, index) -> {
            boolean percent = column.isChance() && scale(index) == Scale.PERCENT;
            if (index < names.size()) {
                names.set(index, column + (percent ? " (%)" : ""));
            }
        });
        return names;
    }

    /** Undoes what tools do to ids: a data frame writes mote 7 as 7.0, and our export guards =x with an apostrophe. */
    public String id(Row row, int column) {
        String cell = row.cell(column);
        if (grid.hasKeys() || cell.isEmpty()) {
            return cell;
        }
        boolean pointed = hasPointedIds.computeIfAbsent(
                column, key -> cells(column).stream().allMatch(WHOLE_WITH_POINT.asMatchPredicate()));
        return pointed ? cell.substring(0, cell.length() - 2) : SpreadsheetText.unguard(cell.replace('\u00A0', ' '));
    }

    public String id(Row row, Column column) {
        return id(row, find(column));
    }

    /** A cell that is a number; 85% is 0.85. */
    public BigDecimal number(Row row, int column) throws FileException {
        try {
            return Numbers.parseFraction(withPoint(row.cell(column)));
        } catch (BadValueException e) {
            throw place(row)
                    .fault((reading.kind() == Reading.Kind.MATRIX ? "an entry " : "column " + (column + 1) + " ")
                            + e.getMessage());
        }
    }

    private String withPoint(String cell) {
        if (!hasDecimalCommas || !CellText.NUMBER.matcher(cell).matches()) {
            return cell;
        }
        // Among decimal commas 1.500 is as doubtful as 1,500 is elsewhere, and is refused in the same way.
        return cell.contains(",") ? cell.replace(',', '.') : cell.replace('.', ',');
    }

    /** Sets those of the fields that the row has a value for. */
    public void readFields(Row row, EObject owner, List<Field> fields) throws FileException {
        for (Field field : fields) {
            String cell = cell(row, Column.of(field));
            if (!cell.isEmpty()) {
                int index = find(Column.of(field));
                boolean isScaled = field.kind() == ValueKind.PROBABILITY
                        && scale(index) != Scale.FRACTION
                        && CellText.isNumber(cell)
                        && !cell.endsWith("%");
                String text =
                        isScaled ? scale(index).toFraction(number(row, index)).toString() : withPoint(cell);
                owner.eSet(field.attributeOf(owner.eClass()), place(row).read(field.key(), field.kind(), text));
            }
        }
    }

    /** One of the options, by its text in any letter case; empty if the row has none. */
    public <T> Optional<T> choice(Row row, Column column, List<T> options) throws FileException {
        String cell = cell(row, column);
        Optional<T> chosen = options.stream()
                .filter(option -> String.valueOf(option).equalsIgnoreCase(cell))
                .findFirst();
        if (chosen.isEmpty() && !cell.isEmpty()) {
            throw place(row)
                    .fault(
                            "%s must be one of %s, not \"%s\". Correct it, or put - for %s in %s",
                            column, options, cell, describe(find(column)), Setting.COLUMNS);
        }
        return chosen;
    }

    /** Says which columns are not read, so that a misspelt header does not pass unseen. */
    public void noteUnread(Notes notes) {
        noteUnread(notes, List.of());
    }

    /** The same where some columns were read under another reading. */
    public void noteUnread(Notes notes, Collection<Integer> readOtherwise) {
        List<String> unread = unread().stream()
                .filter(i -> !readOtherwise.contains(i))
                .map(i -> header.cell(i).isEmpty() ? String.valueOf(i + 1) : header.cell(i))
                .toList();
        if (!unread.isEmpty()) {
            notes.add(file(), "these columns are not used: " + Notes.list(unread) + ".");
        }
    }
}
