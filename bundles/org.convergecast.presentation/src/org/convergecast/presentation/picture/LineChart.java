package org.convergecast.presentation.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.convergecast.model.value.Numbers;
import org.eclipse.jdt.annotation.Nullable;
import org.knowm.xchart.AnnotationLine;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/**
 * Lines over a shared x axis, told apart by their markers and dashes as well as by colour.
 *
 * @param whenEmpty is shown instead if no line has a point
 */
public record LineChart(String xTitle, String yTitle, String whenEmpty, boolean mayBeLogarithmic, List<Line> lines) {
    /**
     * A point whose y is NaN leaves a gap.
     *
     * @param isJoined false for scattered points
     */
    public record Line(String name, double[] x, double[] y, boolean isJoined) {
        public Line(String name, double[] x, double[] y) {
            this(name, x, y, true);
        }

        /** With a point for each item, or a gap where y is null. */
        public static <T> Line through(
                String name, List<T> items, Function<T, Number> x, Function<T, @Nullable Number> y) {
            return new Line(
                    name,
                    items.stream()
                            .mapToDouble(item -> x.apply(item).doubleValue())
                            .toArray(),
                    items.stream().mapToDouble(item -> orGap(y.apply(item))).toArray());
        }

        private static double orGap(@Nullable Number value) {
            return value == null ? Double.NaN : value.doubleValue();
        }

        public Line scattered() {
            return new Line(name, x, y, false);
        }
    }

    private static final int MOST_MARKED = 60;
    private static final Color[] COLOURS = {new Color(18, 112, 66), new Color(16, 98, 160), new Color(196, 98, 0)};
    private static final BasicStroke[] DASHES = {SeriesLines.SOLID, SeriesLines.DASH_DASH, SeriesLines.DASH_DOT};
    private static final Marker[] MARKERS = {SeriesMarkers.CIRCLE, SeriesMarkers.SQUARE, SeriesMarkers.TRIANGLE_UP};

    /** Units such as dBm keep their capitals. */
    public String title() {
        int first = Math.min(1, xTitle.length());
        return yTitle + " against " + xTitle.substring(0, first).toLowerCase(Locale.ROOT) + xTitle.substring(first);
    }

    public Picture picture(int width, int height) {
        return picture(width, height, Double.NaN);
    }

    /** With an upright line at one x, unless that is NaN. */
    public Picture picture(int width, int height, double cursor) {
        return new Picture(title(), width, height, graphics -> {
            XYChart chart = chart(width, height);
            if (!Double.isNaN(cursor)) {
                chart.addAnnotation(new AnnotationLine(cursor, true, false));
            }
            if (chart.getSeriesMap().isEmpty()) {
                graphics.setColor(Color.DARK_GRAY);
                graphics.drawString(whenEmpty, 20, 30);
            } else {
                chart.paint(graphics, width, height);
            }
        });
    }

    /** The x at a column of the picture of a size. The axes are laid out only by painting, here into one pixel. */
    public double xAt(int column, int width, int height) {
        XYChart chart = chart(width, height);
        if (chart.getSeriesMap().isEmpty()) {
            return Double.NaN;
        }
        new Picture(title(), 1, 1, graphics -> chart.paint(graphics, width, height)).png(1);
        return chart.getChartXFromCoordinate(column);
    }

    private boolean isLogarithmic() {
        DoubleSummaryStatistics values = lines.stream()
                .flatMapToDouble(line -> DoubleStream.of(line.y()))
                .filter(Double::isFinite)
                .summaryStatistics();
        return mayBeLogarithmic && values.getMin() > 0 && values.getMax() > 10 * values.getMin();
    }

    private XYChart chart(int width, int height) {
        XYChart chart = new XYChart(width, height);
        chart.setXAxisTitle(xTitle);
        chart.setYAxisTitle(yTitle + (isLogarithmic() ? " (log scale)" : ""));
        style(chart.getStyler());
        DoubleSummaryStatistics across = lines.stream()
                .flatMapToDouble(line -> DoubleStream.of(line.x()))
                .summaryStatistics();
        if (across.getMin() > 0 && across.getMin() < across.getMax() / 4) {
            // Ticks start at the least value, so from 0 they are round.
            chart.getStyler().setXAxisMin(0.0);
        }
        if (width > 3 * height) {
            chart.getStyler().setLegendPosition(Styler.LegendPosition.OutsideE);
            chart.getStyler().setLegendLayout(Styler.LegendLayout.Vertical);
            chart.getStyler().setXAxisTitleVisible(false);
            chart.getStyler().setChartPadding(4);
        }
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            if (DoubleStream.of(line.y()).anyMatch(Double::isFinite)) {
                XYSeries series = line.isJoined() && line.x().length > 2
                        ? addWithRoundTicks(chart, line)
                        : chart.addSeries(line.name(), line.x(), line.y());
                series.setLineColor(COLOURS[i]).setLineStyle(line.isJoined() ? DASHES[i] : SeriesLines.NONE);
                series.setMarkerColor(COLOURS[i])
                        .setMarker(line.isJoined() && line.x().length > MOST_MARKED ? SeriesMarkers.NONE : MARKERS[i]);
            }
        }
        return chart;
    }

    /** XChart ticks evenly spaced data at every few points, however crowded. A last, blank point upsets the spacing. */
    private static XYSeries addWithRoundTicks(XYChart chart, Line line) {
        int count = line.x().length;
        double[] x = Arrays.copyOf(line.x(), count + 1);
        double[] y = Arrays.copyOf(line.y(), count + 1);
        x[count] = x[count - 1] + (x[1] - x[0]) / 100;
        y[count] = Double.NaN;
        return chart.addSeries(line.name(), x, y);
    }

    /** The steps between ticks are added up in doubles, so 0 may arrive as 1e-17. */
    private static String tick(double value) {
        return Numbers.rounded(Math.abs(value) < 1e-12 ? 0 : value, 6);
    }

    private void style(XYStyler style) {
        Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 13);
        style.setChartBackgroundColor(Color.WHITE);
        style.setLegendPosition(Styler.LegendPosition.OutsideS);
        style.setLegendLayout(Styler.LegendLayout.Horizontal);
        style.setLegendBorderColor(Color.WHITE);
        style.setLegendFont(font);
        style.setAxisTitleFont(font);
        style.setAxisTickLabelsFont(font.deriveFont(12f));
        style.setPlotGridLinesColor(new Color(226, 229, 234));
        style.setLocale(Locale.ROOT);
        style.setMarkerSize(7);
        style.setxAxisTickLabelsFormattingFunction(LineChart::tick);
        style.setyAxisTickLabelsFormattingFunction(LineChart::tick);
        style.setXAxisTickMarkSpacingHint(110);
        style.setYAxisLogarithmic(isLogarithmic());
        style.setYAxisLogarithmicDecadeOnly(false);
    }
}
