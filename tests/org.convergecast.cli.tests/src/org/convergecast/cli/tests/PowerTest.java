package org.convergecast.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.convergecast.exchange.NetworkFiles;
import org.convergecast.model.Field;
import org.convergecast.model.Networks;
import org.convergecast.model.io.FileException;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.support.Checkout;
import org.convergecast.support.Sketch;
import org.eclipse.jdt.annotation.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Adding a radio changes the unit of energy, and must never do that to typed amounts in silence. */
class PowerTest {
    private static final String RADIO = "--radio cc2420";
    private static final String BATTERY = RADIO + " --battery 2500 --period 10 --lifetime 5";
    private static final String CELL = "--board z1 --battery lithium-aa --period 10 --lifetime 5";
    private static final Path ORCHARD = Checkout.file("examples/orchard.wsn");

    /** A CC2420 sends 133 bytes at 250 kbit/s, with 17.4 mA at 3 V. */
    private static final double PACKET = 133 * 8 / 250.0 * 17.4 * 3;

    @TempDir
    private Path folder = Path.of("");

    private Path out() {
        return folder.resolve("out.wsn");
    }

    private String warningsOfImport(Path file, String options) {
        Run run = Run.of(Stream.concat(Stream.of("import", file, "-o", out()), Stream.of(options.split(" ")))
                .toArray());
        return run.expect(0)
                .err()
                .lines()
                .filter(line -> line.startsWith("warning"))
                .collect(Collectors.joining("\n"));
    }

    private NodeSnapshot written(String name) throws FileException {
        return NetworkFiles.snapshot(out(), note -> {}).nodes().stream()
                .filter(node -> node.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aBatteryNamesTheFlagThatItLacks() {
        Path links = Checkout.file("examples/field-links.csv");
        Run run = Run.of("import", links, "-o", out(), "--board", "z1", "--battery", "2500", "--period", "300");
        assertTrue(run.expect(1).err().contains("error: --battery needs --lifetime as well."), run.err());
    }

    private Path json() throws IOException {
        return Files.writeString(folder.resolve("in.json"), """
                {"nodes": [{"id": "S", "role": "sink"}, {"id": "A", "parent": "S", "link": {"loss": 0}}]}""");
    }

    @Test
    void aRadioAloneSaysThatTypedBudgetsAreNowMicrojoules() {
        String warnings = warningsOfImport(ORCHARD, RADIO);
        assertTrue(warnings.contains("now count as microjoules too: the budget 8 of product \"sensor\""), warnings);
        assertTrue(Run.of("check", out()).expect(0).err().contains("\"Barn\" is unheard"));
    }

    @Test
    void aBatteryTakesThePlaceOfEveryBudgetInPlainUnits() throws FileException {
        String warnings = warningsOfImport(ORCHARD, BATTERY);
        assertTrue(warnings.contains("the budget 10 of \"Gateway\", the budget 6 of \"Plums\""), warnings);
        assertTrue(warnings.contains("the sense cost 3 of \"Plums\""), warnings);
        assertNull(written("Gateway").budget());
        // 27 kJ over five years, less 69 uW asleep, in rounds of 10 s.
        assertEquals(
                10 * (27e9 / (5 * 365.25 * 86_400) - 69),
                Objects.requireNonNull(written("Plums").budget()).doubleValue(),
                1e-3);
        assertTrue(Run.of("solve", out(), "--format", "json").information() > 0);
    }

    @Test
    void budgetsGivenWithTheRadioAreMeantAndKept() throws IOException, FileException {
        assertEquals("", warningsOfImport(json(), RADIO + " --energy 900"));
        assertEquals("", warningsOfImport(json(), CELL + " --sink-energy 5000"));
        assertEquals("5000", written("S").inForce(Field.ENERGY).toString());
    }

    @Test
    void aNetworkInMicrojoulesKeepsTheBudgetsOfItsNodes() throws IOException, FileException {
        warningsOfImport(json(), CELL + " --sink-energy 5000");
        Path powered = Files.move(out(), folder.resolve("powered.wsn"));
        assertEquals("", warningsOfImport(powered, "--radio nrf52840 --battery 1000"));
        assertEquals("5000", written("S").inForce(Field.ENERGY).toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --board z1 --battery alkaline-aa --lifetime 5                    |
            --radio cc2420 --tsch-slots --battery alkaline-aa --lifetime 5   |
            --board z1 --battery 2500 --lifetime 5                           | counts no self-discharge, so
            --radio tsch --battery cr2032 --lifetime 1                       | counts no sleep current, so
            --radio cc2420 --battery alkaline-aa --lifetime 5                | counts no beacons
            --radio cc2420 --guard-time 2 --battery alkaline-aa --lifetime 5 | counts no beacons
            --board cc2652r --battery alkaline-aa --lifetime 11              | beyond the 10 years for which the cells
            --board cc2652r --battery 2500 --lifetime 21                     | beyond 20 years, and few cells
            """)
    void aLifetimeThatWouldNotHoldIsWarnedOf(String options, @Nullable String warning) throws IOException {
        String warnings = warningsOfImport(json(), options + " --period 300");
        assertTrue(warning == null ? warnings.isEmpty() : warnings.contains(warning), warnings);
    }

    @Test
    void aResultBeyondTheShelfLifeIsWarnedOf() throws IOException {
        warningsOfImport(json(), "--board cc2652r --battery alkaline-aa --lifetime 5 --period 300");
        for (Run run : List.of(
                Run.of("solve", out()),
                Run.of("check", out()),
                Run.of("size", out(), "--information", 1, "--by", "lifetime"),
                Run.of("route", out(), "--information", 1, "--goal", "lifetime", "-o", out()))) {
            assertTrue(run.expect(0).err().contains("lies beyond the 10 years"), run.err());
        }
    }

    /** A Z1 asleep, one packet, and the 20 beacons and 5 listens that a budget allows for in 5 minutes. */
    @Test
    void routingForLifetimeCountsTheCellAndTheBeacons() throws IOException {
        warningsOfImport(json(), "--board z1 --battery alkaline-aa --lifetime 5 --period 300");
        double milliamps = 0.023 + (17.4 * (4.256 + 27.52) + 18.8 * (1.2 + 12.104)) / 300_000;
        JsonObject routed = Run.of(
                        "route", out(), "--information", 1, "--goal", "lifetime", "-o", out(), "--format", "json")
                .json();
        assertEquals(
                2850 * 0.75 / (milliamps * 8766 + 2850 * 0.03),
                routed.get("after").getAsDouble(),
                1e-4);
    }

    @Test
    void explainAndTheReportSayWhereABatteryGoes() throws IOException {
        warningsOfImport(json(), "--board z1 --battery alkaline-aa --lifetime 5 --period 300");
        JsonObject node = Run.of("explain", out(), "--format", "json")
                .json()
                .getAsJsonArray("batteries")
                .get(0)
                .getAsJsonObject();
        assertEquals(
                2850,
                Stream.of("sleep", "selfDischarge", "keepingTime", "sending", "listening", "sensing", "unusable")
                        .mapToDouble(use -> node.get(use).getAsDouble())
                        .sum(),
                1e-3);
        String report = Run.of("export", out(), "--format", "html").expect(0).out();
        assertTrue(report.contains("unusable\u00a025%"), report);
    }

    @Test
    void aSensorWithoutAProfileGetsTheRadioToo() throws IOException, FileException {
        Sketch sketch = new Sketch("unlimited").source("A", "S", "unlimited", 0);
        Networks.addProfile(sketch.network(), "sensor").setAvailability(0.5);
        warningsOfImport(Files.write(folder.resolve("in.wsn"), sketch.bytes()), RADIO);
        assertEquals(PACKET, written("A").energy().transmit().doubleValue(), 1e-3);
        assertEquals(1, written("A").availability());
    }
}
