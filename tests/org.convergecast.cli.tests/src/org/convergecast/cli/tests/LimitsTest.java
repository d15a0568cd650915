package org.convergecast.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.convergecast.support.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Extreme input gets the right answer or a sentence, in every command that reads a network. */
class LimitsTest {
    @TempDir
    private Path folder;

    private Path pair(String sensor, String link) throws IOException {
        return Files.writeString(folder.resolve("a.json"), """
                {"scenario": {"motion": "random", "steps": 3}, "nodes": [{"id": "S", "role": "sink", "energy": 1e18},
                 {"id": "A", "parent": "S", "x": 1, "y": 1, %s, "link": {%s}}]}""".formatted(sensor, link));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"energy\": 1e18, \"transmit\": 1e-9|\"loss\": 0|1",
                "\"energy\": 1e18, \"transmit\": 1e-9|\"loss\": 1|0",
                "\"energy\": 1e18, \"transmit\": 1e-9|\"loss\": 0.999999|1",
                "\"energy\": 3e-9, \"transmit\": 1e-9|\"loss\": 0.5|0.875",
                "\"energy\": 9223372036854775807, \"transmit\": 4611686018427387904|\"loss\": 0.5|0.5",
                "\"energy\": 999999999999999999, \"transmit\": 333333333333333333|\"loss\": 0.5|0.875"
            })
    void anExtremeValueGivesTheRightAnswer(String sensor, String link, double expected) throws IOException {
        assertEquals(
                expected,
                Run.of("solve", pair(sensor, link), "--format", "json").information(),
                1e-12);
        Run.of("track", pair(sensor, link)).expect(0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"energy\": NaN|\"loss\": 0|is not valid JSON at column",
                "\"weight\": \"NaN\"|\"loss\": 0|weight must be a number",
                "\"energy\": 1e999999999|\"loss\": 0|an exponent from -50 to 50",
                "\"energy\": 1e18|\"loss\": 0.9999999999999|limit of 10^12 transmissions"
            })
    void aValueBeyondALimitIsRefusedWithThatLimit(String sensor, String link, String expected) throws IOException {
        String message = Run.of("solve", pair(sensor, link)).expect(1).err();
        assertTrue(message.contains(expected), message);
    }

    @Test
    void deepNestingAndAHugeFileAreRefused() throws IOException {
        String nested = Run.of("check", pair("\"deep\": " + "[".repeat(100_000), ""))
                .expect(1)
                .err();
        assertTrue(nested.contains("Nesting limit 100"), nested);
        try (RandomAccessFile sparse =
                new RandomAccessFile(folder.resolve("a.json").toFile(), "rw")) {
            sparse.setLength(2L << 30);
        }
        assertTrue(Run.of("check", folder.resolve("a.json")).expect(1).err().contains("more than 1 GiB, the limit"));
    }

    @Test
    void aFileCutOffAnywhereIsRefusedByName() throws IOException {
        byte[] whole = Files.readAllBytes(Checkout.file("tests/formats/format-1.wsn"));
        for (int length = 0; length < whole.length - 1; length += 23) {
            Path cut = Files.write(folder.resolve("cut.wsn"), Arrays.copyOf(whole, length));
            String message = Run.of("solve", cut).expect(1).err();
            assertTrue(message.startsWith("error: " + cut) && message.lines().count() == 1, message);
        }
    }
}
