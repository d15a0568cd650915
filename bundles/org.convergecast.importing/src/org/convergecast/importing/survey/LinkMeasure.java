package org.convergecast.importing.survey;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import org.convergecast.importing.table.CellText;
import org.convergecast.importing.table.Column;

/** What the user says that the number beside a link is. */
public enum LinkMeasure {
    DELIVERY("the chance of delivery, from 0 to 1", 0, 1, Column.DELIVERY),
    PERCENT("the chance of delivery in percent", 0, 100, Column.DELIVERY, Column.LOSS),
    LOSS("the chance of loss, from 0 to 1", 0, 1, Column.LOSS),
    ETX("the expected tries (ETX), 1 or more", 1, Double.MAX_VALUE, Column.ETX),
    RSSI("the signal strength in dBm", -Double.MAX_VALUE, 0, Column.RSSI, Column.GAIN, Column.PATH_LOSS),
    SNR("the signal-to-noise ratio in dB", -Double.MAX_VALUE, Double.MAX_VALUE, Column.SNR),
    GAIN("the gain in dB, for TOSSIM's curve", -Double.MAX_VALUE, 0, Column.GAIN, Column.RSSI, Column.PATH_LOSS),
    DISTANCE("the distance in metres", 0, Double.MAX_VALUE, Column.DISTANCE);

    private final String description;
    private final double least;
    private final double most;
    private final List<Column> columns;

    LinkMeasure(String description, double least, double most, Column... columns) {
        this.description = description;
        this.least = least;
        this.most = most;
        this.columns = List.of(columns);
    }

    public String description() {
        return description;
    }

    /** What it makes of a column that has no name. */
    public Column column() {
        return columns.get(0);
    }

    /** The named columns with which it agrees. */
    public List<Column> columns() {
        return columns;
    }

    /** Whether every number among the cells can be this measure. */
    public boolean fits(List<String> cells) {
        DoubleSummaryStatistics range = CellText.range(cells);
        return range.getMin() >= least && range.getMax() <= most;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
