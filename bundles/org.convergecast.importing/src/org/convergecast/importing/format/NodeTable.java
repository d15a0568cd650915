package org.convergecast.importing.format;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.convergecast.importing.survey.ReadingOptions;
import org.convergecast.importing.survey.Survey;
import org.convergecast.importing.table.CellText;
import org.convergecast.importing.table.Column;
import org.convergecast.importing.table.Place;
import org.convergecast.importing.table.Reading;
import org.convergecast.importing.table.Row;
import org.convergecast.importing.table.TextTable;
import org.convergecast.model.Backups;
import org.convergecast.model.Field;
import org.convergecast.model.io.FileException;
import org.convergecast.model.value.MoteAddress;
import org.convergecast.model.wsn.Budgeting;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.Objective;
import org.convergecast.model.wsn.Role;
import org.convergecast.model.wsn.WsnPackage;
import org.eclipse.jdt.annotation.Nullable;

/** Reads a row for each node: its position, its settings, its parent and its uplink, as far as the table has them. */
final class NodeTable {
    private static final List<Field> SETTINGS = Field.of(WsnPackage.Literals.NODE).stream()
            .filter(field -> !List.of(Field.NAME, Field.X, Field.Y).contains(field))
            .toList();
    private static final String END_DEVICE = "enddevice";
    private static final Map<String, Role> OTHER_ROLE_NAMES = Map.ofEntries(
            Map.entry("gateway", Role.SINK),
            Map.entry("root", Role.SINK),
            Map.entry("basestation", Role.SINK),
            Map.entry("borderrouter", Role.SINK),
            Map.entry("coordinator", Role.SINK),
            Map.entry("sensor", Role.SOURCE),
            Map.entry("router", Role.RELAY),
            Map.entry(END_DEVICE, Role.SOURCE),
            Map.entry("repeater", Role.RELAY));

    private final TextTable table;
    private final Survey survey;
    private final NodePositions positions;
    private final List<Field> settings;
    private final Set<String> ids;
    private final Set<String> seen = new HashSet<>();

    private NodeTable(TextTable table, Survey survey) throws FileException {
        this.table = table;
        this.survey = survey;
        positions = new NodePositions(table, survey);
        // A column of that name may hold streets, or addresses of another kind.
        boolean hasBoards = table.rows().stream()
                .anyMatch(row -> MoteAddress.read(table.cell(row, Column.of(Field.ADDRESS)))
                        .isPresent());
        settings = SETTINGS.stream()
                .filter(field -> hasBoards || field != Field.ADDRESS)
                .toList();
        ids = table.rows().stream()
                .map(row -> table.id(row, Column.ID).toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
    }

    static void read(TextTable table, ReadingOptions options, Survey survey) throws FileException {
        if (table.has(Column.RECEPTION_BUDGET) && !table.has(Column.ROLE)) {
            throw new FileException(table.file(), "holds a plan without its network. The CSV of export has both.");
        }
        NodeTable nodes = new NodeTable(table, survey);
        survey.notes()
                .add(
                        table.file(),
                        "read as nodes, with "
                                + (table.has(Column.ID)
                                        ? "their ids in column " + (table.find(Column.ID) + 1)
                                        : "1, 2, 3 and so on for their ids")
                                + nodes.positions.describe());
        LinkCells uplinks = new LinkCells(table, options, survey);
        LinkCells toBackups =
                new LinkCells(table.as(Reading.of(Reading.Kind.NODES, backupColumns(table))), options, survey);
        survey.distinguish(table.rows().stream().map(row -> table.id(row, Column.ID)));
        for (Row row : table.rows()) {
            survey.checkCancel();
            nodes.readRow(row, uplinks, toBackups);
        }
        if (!table.has(Column.RECEPTION_BUDGET)) {
            table.noteUnread(survey.notes(), backupColumns(table).values());
        }
    }

    /** What holds for the whole network, and a flat table repeats in each row. */
    static void readNetworkSettings(TextTable table, Row row, Network network) throws FileException {
        table.choice(row, Column.OBJECTIVE, Objective.VALUES).ifPresent(network::setObjective);
        table.choice(row, Column.BUDGETING, Budgeting.VALUES).ifPresent(network::setBudgeting);
    }

    private @Nullable String reasonToSkip(Row row, String name) {
        if (name.isEmpty()) {
            return "a node needs an id";
        }
        if ((table.header() == Row.NONE || !table.has(Column.ID)) && positions.isWanted() && !positions.isPlaced(row)) {
            return "a position of two numbers is needed";
        }
        if (name.equalsIgnoreCase("total")
                && row == table.rows().get(table.rows().size() - 1)
                && table.cell(row, Column.ROLE).isEmpty()) {
            return "a row of totals";
        }
        return null;
    }

    private boolean isEndDevice(Row row) {
        return Column.word(table.cell(row, Column.ROLE)).equals(END_DEVICE);
    }

    private Optional<Role> role(Row row) throws FileException {
        String cell = table.cell(row, Column.ROLE);
        Role role = OTHER_ROLE_NAMES.get(Column.word(cell));
        if (role == null) {
            return table.choice(row, Column.ROLE, Role.VALUES);
        }
        survey.notes()
                .assume(
                        table.place(row),
                        "the role \"" + cell + "\" is taken to be " + role
                                + (isEndDevice(row) ? ", with no children" : ""));
        return Optional.of(role);
    }

    private void readRow(Row row, LinkCells uplinks, LinkCells toBackups) throws FileException {
        Place place = table.place(row);
        String name = table.has(Column.ID) ? table.id(row, Column.ID) : String.valueOf(seen.size() + 1);
        String reason = reasonToSkip(row, name);
        if (reason != null) {
            survey.notes().skip(place, reason);
            return;
        }
        Node node = survey.node(place, name);
        if (!seen.add(name)) {
            // A device that reports from time to time may have had no fix at first.
            if (positions.isPlaced(row) && !survey.sites().has(node)) {
                positions.read(row, node);
            } else {
                survey.notes().skip(place, "a node that an earlier row has already given");
            }
            return;
        }
        positions.read(row, node);
        table.readFields(row, node, settings);
        if (table.has(Column.ENERGY) && node.getEnergy() == null) {
            survey.notes().assume(place, "a node with no energy has an unlimited budget, unless one is given for all");
        }
        role(row).ifPresent(node::setRole);
        if (isEndDevice(row) && node.getMaxChildren() == null) {
            node.setMaxChildren(0);
        }
        readNetworkSettings(table, row, survey.network());
        if (table.has(Column.ROLE)) {
            survey.keepInOrder(node);
        }
        readUplink(row, name, uplinks);
        if (table.has(Column.BACKUP)) {
            readBackup(row, node, toBackups);
        }
    }

    /** The columns of a link, each with "backup" before its name. */
    private static Map<Column, Integer> backupColumns(TextTable table) {
        List<String> headers = table.header().cells().stream()
                .map(cell -> table.has(Column.BACKUP) && cell.matches("(?is)backup.+")
                        ? cell.replaceFirst("(?i)backup", "")
                        : "")
                .toList();
        Map<Column, Integer> columns = new HashMap<>(Column.find(new Row(0, headers), Column.Scope.NODES));
        columns.keySet()
                .retainAll(Column.find(new Row(0, headers), Column.Scope.LINKS).keySet());
        return columns;
    }

    private void readBackup(Row row, Node node, LinkCells links) throws FileException {
        String backup = table.id(row, Column.BACKUP);
        if (ids.contains(backup.toLowerCase(Locale.ROOT)) && !backup.isEmpty()) {
            survey.addBackup(table.place(row), node.getName(), backup);
            if (links.hasValue(row)) {
                links.addLink(row, node.getName(), backup);
            }
            return;
        }
        Backups.remove(node);
        if (!backup.isEmpty() && !CellText.isNothing(backup)) {
            survey.notes().skip(table.place(row), "a backup that is not the id of a node in the table");
        }
    }

    private void readUplink(Row row, String name, LinkCells uplinks) throws FileException {
        Place place = table.place(row);
        String parent = table.id(row, Column.PARENT);
        boolean listed = ids.contains(parent.toLowerCase(Locale.ROOT));
        if (!parent.isEmpty()
                && !parent.equals(name)
                && (listed || !CellText.isNothing(parent) && !parent.equals("-1"))) {
            if (!listed) {
                survey.notes()
                        .assume(place, "the parent \"" + parent + "\" has no row of its own, and is added as a node");
            }
            survey.addUplink(place, name, parent);
            if (uplinks.hasValue(row)) {
                uplinks.addLink(row, name, parent);
            }
        }
    }
}
