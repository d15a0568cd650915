package org.convergecast.exchange.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.convergecast.export.ExportFormat;
import org.convergecast.model.io.FileException;
import org.convergecast.model.io.Xmi;
import org.convergecast.model.value.ValueKind;
import org.convergecast.model.wsn.Network;
import org.convergecast.presentation.text.PlanColumn;
import org.convergecast.support.Checkout;
import org.convergecast.support.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class ExportTest {
    @ParameterizedTest
    @EnumSource(names = {"JSON", "XMI"})
    void theNetworkComesBackWhole(ExportFormat format) throws IOException, FileException {
        byte[] sample = Files.readAllBytes(Checkout.file("tests/formats/format-1.wsn"));
        Network again = Texts.read(Texts.export(format, Texts.read(sample)));
        assertEquals(Texts.of(sample), Texts.of(Xmi.write(again)));
    }

    @Test
    void xmiHoldsThePlanToo() throws FileException {
        byte[] exported = Texts.export(ExportFormat.XMI, Sketch.chain().network());
        assertEquals(
                0.75 * 1.75,
                Xmi.readPlan("a.xmi", new ByteArrayInputStream(exported)).getInformation());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {"=1+1|'=1+1", "@SUM(A1)|'@SUM(A1)", "-2|'-2", "'=x|''=x", "a,\"b\"|a,\"b\"", "Süd|Süd"})
    void aNameStaysTextInASpreadsheet(String name, String cell) throws IOException, FileException {
        Sketch sketch = Sketch.chain();
        sketch.node("A").setName(name);
        sketch.node("B").setX(-1.5);
        String csv = Texts.of(Texts.export(ExportFormat.CSV, sketch.network()));
        List<CSVRecord> rows = CSVParser.parse(
                        csv, CSVFormat.RFC4180.builder().setHeader().get())
                .getRecords();
        assertEquals(cell, rows.get(1).get("id"));
        assertEquals(
                List.of(cell, "2", "3", "-1.5", "0.5"),
                Stream.of("parent", "transmissions", "receptionBudget", "x", "loss")
                        .map(rows.get(2)::get)
                        .toList());
    }

    /** Lifetimes are left out, since a battery comes back only as the budget that it gives. */
    private static List<String> rows(Network network) {
        return Texts.solved(network).nodes().stream()
                .flatMap(row -> EnumSet.range(PlanColumn.ID, PlanColumn.DELIVERY).stream()
                        .map(column -> ValueKind.format(column.get(row))))
                .toList();
    }

    static Stream<Arguments> flatRoundTrips() {
        return Stream.of(ExportFormat.CSV, ExportFormat.GRAPHML)
                .flatMap(format -> Stream.of(
                                "tests/formats/format-1.wsn",
                                "examples/orchard.wsn",
                                "tests/cases/selection-60.json",
                                "tests/cases/log-sum-60.json",
                                "tests/cases/decimal-budget.json",
                                "tests/cases/mains-powered-sink.json")
                        .map(sample -> Arguments.of(format, sample)));
    }

    @ParameterizedTest
    @MethodSource("flatRoundTrips")
    void aFlatFormatComesBackToTheSamePlan(ExportFormat format, String sample, @TempDir Path folder)
            throws IOException, FileException {
        Network network = Texts.read(Files.readAllBytes(Checkout.file(sample)));
        network.getNodes().get(1).setName(Texts.HOSTILE_NAME);
        Network again = Texts.imported(folder, Texts.options(null, null), Texts.of(Texts.export(format, network)))
                .network();
        assertEquals(rows(network), rows(again));
        assertEquals(Texts.solved(network).information(), Texts.solved(again).information());
    }

    @Test
    void theReportHoldsEveryPartAndNamesStayText() throws FileException {
        Sketch sketch = Sketch.chain();
        sketch.node("A").setName("<b>&");
        String html = Texts.of(Texts.export(ExportFormat.HTML, sketch.network()));
        assertFalse(html.contains("<b>") || html.contains("<script") || html.contains("src=\"http"));
        assertEquals(3, html.split("data:image/svg").length - 1);
        // With a budget of 5, A gets 0.75 * 1.875 or 0.875 * 1.75; the second is 0.21875 more than now.
        for (String part : List.of(
                "66% arrive on average: 1.31 of 2",
                "<td>ordinary mesh</td><td class=\"number\">1.988 readings",
                "What was measured or assumed</h2>",
                "<td>&lt;b&gt;&amp;</td><td class=\"number\">0.219 readings")) {
            assertTrue(html.contains(part), part);
        }
    }

    @Test
    void picturesShowEachNodesNumbers() throws IOException, FileException {
        Sketch sketch = Sketch.chain();
        sketch.node("A").setName("<b>");
        String svg = Texts.of(Texts.export(ExportFormat.SVG, sketch.network()));
        for (String part : List.of(">&lt;b&gt;<", ">up to 2 tries<", ">hears 2, max 3<", ">sensing<", ">75%<")) {
            assertTrue(svg.contains(part), part);
        }
        BufferedImage png = ImageIO.read(new ByteArrayInputStream(Texts.export(ExportFormat.PNG, sketch.network())));
        int[] pixels = png.getRGB(0, 0, png.getWidth(), png.getHeight(), null, 0, png.getWidth());
        assertTrue(
                IntStream.of(pixels)
                                .filter(pixel -> (pixel & 0xFFFFFF) == 0xE4F6EB)
                                .count()
                        > 20_000,
                "two sensing cards");
    }
}
