package org.convergecast.exchange.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.convergecast.exchange.export.ExportFormat;
import org.convergecast.model.io.FileException;
import org.convergecast.model.io.Xmi;
import org.convergecast.model.wsn.Network;
import org.convergecast.support.Checkout;
import org.convergecast.support.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ExportTest {
    @ParameterizedTest
    @EnumSource(names = {"JSON", "XMI"})
    void theNetworkComesBackWhole(ExportFormat format) throws IOException, FileException {
        byte[] sample = Files.readAllBytes(Checkout.file("tests/formats/format-1.wsn"));
        Network again = Texts.read(format.write(Texts.solved(Texts.read(sample))));
        assertEquals(Texts.of(sample), Texts.of(Xmi.write(again)));
    }

    @Test
    void xmiHoldsThePlanToo() throws FileException {
        byte[] exported = ExportFormat.XMI.write(Texts.solved(Sketch.chain().network()));
        assertEquals(
                0.75 * 1.75,
                Xmi.readPlan("a.xmi", new ByteArrayInputStream(exported)).getInformation());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {"=1+1|'=1+1", "@SUM(A1)|'@SUM(A1)", "-2|'-2", "'=x|''=x", "a,\"b\"|a,\"b\"", "Süd|Süd"})
    void aNameStaysTextInASpreadsheet(String name, String cell) throws IOException {
        Sketch sketch = Sketch.chain();
        sketch.node("A").setName(name);
        sketch.node("B").setX(-1.5);
        String csv = Texts.of(ExportFormat.CSV.write(Texts.solved(sketch.network())));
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
}
