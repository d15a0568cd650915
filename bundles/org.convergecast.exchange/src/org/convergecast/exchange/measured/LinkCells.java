package org.convergecast.exchange.measured;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.convergecast.model.Field;
import org.convergecast.model.ReliabilityKind;
import org.convergecast.model.io.FileException;
import org.convergecast.model.wsn.Link;
import org.convergecast.model.wsn.Reliability;
import org.convergecast.model.wsn.WsnPackage;
import org.eclipse.jdt.annotation.Nullable;

/** Makes a link of the cells of a row: from its kind and that kind's fields, or else from one measured number. */
final class LinkCells {
    private static final Map<LinkMeasure, Column> COLUMNS = new EnumMap<>(Map.of(
            LinkMeasure.DELIVERY,
            Column.DELIVERY,
            LinkMeasure.PERCENT,
            Column.DELIVERY,
            LinkMeasure.LOSS,
            Column.LOSS,
            LinkMeasure.ETX,
            Column.ETX,
            LinkMeasure.GAIN,
            Column.GAIN,
            LinkMeasure.DISTANCE,
            Column.DISTANCE));
    private static final String OPTION = Stream.of(LinkMeasure.values())
            .map(String::valueOf)
            .collect(Collectors.joining("|", "--link-value ", " (\"Link value\" in the wizard)"));

    private final TextTable table;
    private final ImportOptions options;
    private final int column;
    private final LinkMeasure measure;
    private final boolean headedPercent;

    /** A column of -1 stands for a table with no measured number. */
    LinkCells(TextTable table, int column, ImportOptions options, Notes notes) {
        this.table = table;
        this.options = options;
        this.column = column;
        String header = table.header().cell(column);
        headedPercent = header.matches("(?is).*(%|percent|pct).*");
        LinkMeasure stated = options.measure();
        measure = stated != null
                ? stated
                : COLUMNS.keySet().stream()
                        .filter(each -> COLUMNS.get(each).isHeadedBy(header))
                        .findFirst()
                        .orElseGet(this::measureByValues);
        if (column >= 0 && !table.has(Column.KIND)) {
            notes.add(
                    table.file(),
                    "column " + (column + 1) + " is read as "
                            + (measure == LinkMeasure.DELIVERY && headedPercent ? LinkMeasure.PERCENT : measure)
                                    .description()
                            + "." + model());
        }
    }

    /** Of the measures, only a gain can be negative. */
    private LinkMeasure measureByValues() {
        List<String> numbers = table.rows().stream()
                .map(row -> row.cell(column))
                .filter(TextTable::isNumber)
                .toList();
        return !numbers.isEmpty()
                        && numbers.stream().allMatch(cell -> cell.matches("[-\u2212]\\d\\d.*|0([.,]0*)?"))
                        && numbers.stream().anyMatch(cell -> !cell.startsWith("0"))
                ? LinkMeasure.GAIN
                : LinkMeasure.DELIVERY;
    }

    private String model() {
        UnitDisk radio = options.radio();
        if (measure == LinkMeasure.GAIN) {
            return " " + Tossim.describeFloor(options.noiseFloor());
        }
        return measure == LinkMeasure.DISTANCE && radio != null ? " The " + radio.describe() + "." : "";
    }

    /** The column that a header names as a measure, or -1. */
    static int measuredColumn(TextTable table, @Nullable LinkMeasure stated) {
        return Stream.concat(Stream.ofNullable(stated), COLUMNS.keySet().stream())
                .mapToInt(measure -> table.header().find(COLUMNS.get(measure)))
                .filter(index -> index >= 0)
                .findFirst()
                .orElse(-1);
    }

    static FileException unclear(TextTable table, int column) {
        return table.place(table.header())
                .fault("it is not clear what the column \"%s\" holds. Say so with %s"
                        .formatted(table.header().cell(column), OPTION));
    }

    boolean hasValue(Row row) {
        return !row.cell(table.find(Column.KIND)).isEmpty() || !row.cell(column).isEmpty();
    }

    void addLink(Row row, String from, String to, Survey survey) throws FileException {
        Place place = table.place(row);
        Optional<ReliabilityKind> kind = table.choice(row, Column.KIND, List.of(ReliabilityKind.values()));
        Optional<Link> link = Optional.empty();
        if (kind.isPresent()) {
            link = survey.addLink(place, from, to, reliability(row, kind.get()));
        } else if (TextTable.isNumber(row.cell(column))) {
            link = survey.addLink(place, from, to, delivery(row));
        } else {
            survey.notes().skip(place, "column " + (column + 1) + " is not a number");
        }
        if (link.isPresent()) {
            table.readFields(row, link.get(), Field.of(WsnPackage.Literals.LINK));
        }
    }

    private Reliability reliability(Row row, ReliabilityKind kind) throws FileException {
        Reliability reliability = kind.create();
        for (Field field : Field.of(kind.type())) {
            if (row.cell(table.find(Column.of(field))).isEmpty()) {
                throw table.place(row).fault("a link of kind " + kind + " needs a value for " + field.key());
            }
        }
        table.readFields(row, reliability, Field.of(kind.type()));
        return reliability;
    }

    private double delivery(Row row) throws FileException {
        BigDecimal number = table.number(row, column);
        // A number with its own percent sign has been divided by 100 already.
        boolean inPercent = (measure == LinkMeasure.PERCENT || headedPercent)
                && !row.cell(column).endsWith("%");
        double value = (inPercent ? number.scaleByPowerOfTen(-2) : number).doubleValue();
        double delivery =
                switch (measure) {
                    case DELIVERY, PERCENT -> value;
                    case LOSS -> ReliabilityKind.complement(value);
                    case ETX -> 1 / value;
                    case GAIN -> Tossim.delivery(value, options.noiseFloor());
                    case DISTANCE -> value < 0 ? Double.NaN : radio().delivery(table.metres(row, column));
                };
        if (!(delivery >= 0 && delivery <= 1)) {
            throw table.place(row)
                    .fault("%s cannot be %s. Correct it, or say what column %s holds: %s"
                            .formatted(row.cell(column), measure.description(), column + 1, OPTION));
        }
        return delivery;
    }

    private UnitDisk radio() throws FileException {
        UnitDisk radio = options.radio();
        if (radio == null) {
            throw new FileException(
                    table.file(),
                    "gives distances, so it needs a radio range: --range (\"Radio range\" in the wizard).");
        }
        return radio;
    }
}
