package org.convergecast.exchange.measured;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.convergecast.model.io.FileException;
import org.eclipse.jdt.annotation.Nullable;

/** Reads rows of sender, receiver and a measure of the link. */
final class LinkList {
    private LinkList() {}

    static void read(TextTable table, @Nullable LinkMeasure stated, Survey survey, Notes notes) throws FileException {
        Row header = table.header();
        int from = table.hasHeader() ? header.find(Column.FROM) : 0;
        int to = table.hasHeader() ? header.find(Column.TO) : 1;
        if (from < 0 || to < 0) {
            throw new FileException(table.file(), header.line(), "has no columns for the sender and the receiver.");
        }
        int value = table.hasHeader() ? valueColumn(table, from, to, stated) : 2;
        LinkMeasure measure = stated == null ? measureHeadedBy(header.cell(value)) : stated;
        notes.add(
                table.file(),
                0,
                "read as links from column %s to column %s; column %s is %s."
                        .formatted(from + 1, to + 1, value + 1, measure.description()));
        boolean lossInPercent = measure == LinkMeasure.LOSS && namesPercent(header.cell(value));

        for (Row row : table.rows()) {
            String cell = row.cell(value);
            if (IntStream.of(from, to, value).mapToObj(row::cell).anyMatch(String::isEmpty)) {
                notes.skip(table.file(), row.line(), "a sender, a receiver and a value are needed, and one is missing");
            } else if (TextTable.isNumber(cell)) {
                double delivery = delivery(table.number(row, value), cell.endsWith("%"), measure, lossInPercent);
                if (!(delivery >= 0 && delivery <= 1)) {
                    throw new FileException(
                            table.file(),
                            row.line(),
                            "%s cannot be %s. Correct it, or say what column %s holds: %s."
                                    .formatted(cell, measure.description(), value + 1, measureOption()));
                }
                survey.addLink(
                        table.file(),
                        row.line(),
                        new Survey.Pair(TextTable.id(row, from), TextTable.id(row, to)),
                        delivery);
            } else {
                notes.skip(table.file(), row.line(), "column " + (value + 1) + " is not a number");
            }
        }
    }

    /** A number with its own percent sign has been divided by 100 already. */
    private static double delivery(BigDecimal number, boolean hasSign, LinkMeasure measure, boolean lossInPercent) {
        if (hasSign) {
            return (measure == LinkMeasure.PERCENT ? LinkMeasure.DELIVERY : measure).toDelivery(number);
        }
        return measure.toDelivery(lossInPercent ? number.scaleByPowerOfTen(-2) : number);
    }

    private static int valueColumn(TextTable table, int from, int to, @Nullable LinkMeasure stated)
            throws FileException {
        Row header = table.header();
        Column preferred =
                stated == LinkMeasure.LOSS ? Column.LOSS : stated == LinkMeasure.ETX ? Column.ETX : Column.DELIVERY;
        for (Column column : List.of(preferred, Column.DELIVERY, Column.LOSS, Column.ETX)) {
            if (header.has(column)) {
                return header.find(column);
            }
        }
        int[] others = IntStream.range(0, header.cells().size())
                .filter(i -> i != from && i != to)
                .toArray();
        if (others.length != 1) {
            throw new FileException(
                    table.file(), header.line(), "has no column headed delivery, prr, pdr, loss, per or etx.");
        }
        if (stated == null) {
            throw new FileException(
                    table.file(),
                    header.line(),
                    "it is not clear what the column \"%s\" holds. Say so with %s."
                            .formatted(header.cell(others[0]), measureOption()));
        }
        return others[0];
    }

    private static LinkMeasure measureHeadedBy(String header) {
        if (Column.LOSS.isHeadedBy(header)) {
            return LinkMeasure.LOSS;
        }
        if (Column.ETX.isHeadedBy(header)) {
            return LinkMeasure.ETX;
        }
        return namesPercent(header) ? LinkMeasure.PERCENT : LinkMeasure.DELIVERY;
    }

    private static boolean namesPercent(String header) {
        return header.matches("(?is).*(%|percent|pct).*");
    }

    private static String measureOption() {
        return Stream.of(LinkMeasure.values())
                .map(String::valueOf)
                .collect(Collectors.joining("|", "--link-value ", " (\"Link value\" in the wizard)"));
    }
}
