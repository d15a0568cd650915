package org.convergecast.exchange.measured;

import org.convergecast.model.io.FileException;

/** Reads rows of id, x and y. */
final class PositionList {
    private PositionList() {}

    static void read(TextTable table, Survey survey, Notes notes) throws FileException {
        Row header = table.header();
        int id = Math.max(0, header.find(Column.ID));
        int x = table.hasHeader() ? header.find(Column.X) : 1;
        int y = table.hasHeader() ? header.find(Column.Y) : 2;
        if (x < 0 || y < 0 || id == x || id == y) {
            throw new FileException(table.file(), header.line(), "has no columns for id, x and y.");
        }
        notes.add(
                table.file(),
                0,
                "read as positions in metres: the id in column %s, x in column %s and y in column %s."
                        .formatted(id + 1, x + 1, y + 1));
        for (Row row : table.rows()) {
            if (row.cell(id).isEmpty() || !TextTable.isNumber(row.cell(x)) || !TextTable.isNumber(row.cell(y))) {
                notes.skip(table.file(), row.line(), "an id and two numbers are needed");
            } else {
                Survey.Position position = new Survey.Position(
                        table.number(row, x).doubleValue(), table.number(row, y).doubleValue());
                survey.addPosition(table.file(), row.line(), TextTable.id(row, id), position);
            }
        }
    }
}
