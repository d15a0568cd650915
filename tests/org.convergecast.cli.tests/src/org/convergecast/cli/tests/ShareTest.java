package org.convergecast.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.convergecast.support.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A share is of every sensor's reading, wherever it is shown or asked for. */
class ShareTest {
    /** A is heard half the time, B always through A, and C always. D has no link. */
    private static final String NETWORK = """
            {"nodes": [{"id": "S", "role": "sink"},
              {"id": "A", "parent": "S", "link": {"loss": 0.5, "maxTransmissions": 1}},
              {"id": "B", "parent": "A", "link": {"loss": 0}},
              {"id": "C", "parent": "S", "link": {"loss": 0}}, {"id": "D"}]}""";

    @TempDir
    private Path folder = Path.of("");

    private Path file(String network) throws IOException {
        return Files.writeString(folder.resolve("in.json"), network);
    }

    private static void assertSays(String expected, String text) {
        assertTrue(text.contains(expected), text);
    }

    @Test
    void anUnattachedSensorCounts() throws IOException {
        assertSays(
                "2 of 4 readings (50%)",
                Run.of("solve", file(NETWORK)).expect(0).out());
        Path report = folder.resolve("report.html");
        Run.of("export", file(NETWORK), "--format", "html", "-o", report).expect(0);
        assertSays("2 of 4 readings (50%)", Files.readString(report));
    }

    @Test
    void theCoojaScriptCountsItToo() throws IOException {
        Path own = Checkout.file("tests/releases/0.1.0-second/own.csc");
        assertSays(
                "sources: 4,",
                Run.of("export", file(NETWORK), "--format", "cooja-simulation", "--simulation", own)
                        .expect(0)
                        .out());
    }

    @Test
    void theChildrenOfADeletedParentCountAsLost() throws IOException {
        Path withoutA = file("""
                {"nodes": [{"id": "S", "role": "sink"}, {"id": "B"},
                  {"id": "C", "parent": "S", "link": {"loss": 0}}, {"id": "D"}]}""");
        assertSays("1 of 3 readings (33%)", Run.of("solve", withoutA).expect(0).out());
    }

    @Test
    void sizingTakesAShareOfAllSensorsAndNotOfWhatCanBeReached() throws IOException {
        assertSays(
                "2 of 4 readings (50%)",
                Run.of("size", file(NETWORK), "--information", "50%").expect(0).out());
        assertSays(
                "3.96 is out of reach. The most is 2. That is 50% of all readings.",
                Run.of("size", file(NETWORK), "--information", "99%").expect(1).err());
        assertSays(
                "from 0% to 100%",
                Run.of("size", file(NETWORK), "--information", "101%").expect(2).err());
    }

    @Test
    void anImportStatesTheShareThatSolveJudgesBy() throws IOException {
        Path links = Files.writeString(folder.resolve("links.csv"), "from,to,pdr\nA,S,0.5\n");
        Path out = folder.resolve("out.wsn");
        Run.of("import", links, "--sink", "S", "--energy", "2", "--wanted-share", "70%", "-o", out)
                .expect(0);
        assertSays(
                "Do 70% of the readings arrive? Yes. 75% arrive",
                Run.of("solve", out).expect(0).out());
        assertSays(
                "--wanted-share",
                Run.of("import", links, "--wanted-share", "99", "-o", out)
                        .expect(2)
                        .err());
    }

    @Test
    void theNetworksWantedShareStandsInForTheFlag() throws IOException {
        assertSays(
                "Missing required option: '--information=X'",
                Run.of("size", file(NETWORK)).expect(2).err());
        Path stating = file(NETWORK.replace("{\"nodes\"", "{\"wantedShare\": 0.75, \"nodes\""));
        assertSays("3 is out of reach", Run.of("size", stating).expect(1).err());
        Run.of("size", stating, "--information", "50%").expect(0);
    }

    @Test
    void soItDoesInPlacing() throws IOException {
        String site = """
                {"propagation": {}, "nodes": [{"id": "S", "role": "sink", "x": 0, "y": 0},
                  {"id": "A", "x": 5, "y": 0, "parent": "S", "link": {"loss": 0}}]}""";
        Path out = folder.resolve("out.wsn");
        assertSays(
                "Missing required option: '--information=X'",
                Run.of("place", file(site), "-o", out).expect(2).err());
        Path stating = file(site.replace("{\"propagation", "{\"wantedShare\": 0.75, \"propagation"));
        assertEquals(
                0.75,
                Run.of("place", stating, "-o", out, "--format", "json")
                        .json()
                        .get("wanted")
                        .getAsDouble());
    }

    @Test
    void aShareOfWeightedReadingsIsOfTheirWeights() throws IOException {
        Path weighted = file(NETWORK.replace("{\"id\": \"D\"", "{\"id\": \"D\", \"weight\": 7"));
        assertSays(
                "5 is out of reach",
                Run.of("size", weighted, "--information", "50%").expect(1).err());
    }

    @Test
    void aTotalThatAddsUpNoReadingsHasNoShares() throws IOException {
        Path summed = file(NETWORK.replace("{\"nodes\"", "{\"objective\": \"sum\", \"nodes\""));
        assertSays(
                "a percentage needs",
                Run.of("size", summed, "--information", "50%").expect(1).err());
    }

    @Test
    void routingAndSizingReadAShareAlike() throws IOException {
        Path powered = folder.resolve("powered.wsn");
        Run.of(
                        "import",
                        file(NETWORK),
                        "-o",
                        powered,
                        "--radio",
                        "cc2420",
                        "--battery",
                        2500,
                        "--period",
                        10,
                        "--lifetime",
                        5)
                .expect(0);
        Path out = folder.resolve("out.wsn");
        assertEquals(
                Run.of("route", powered, "-o", out, "--goal", "lifetime", "--information", "1")
                        .expect(0)
                        .out(),
                Run.of("route", powered, "-o", out, "--goal", "lifetime", "--information", "25%")
                        .expect(0)
                        .out());
        Run.of("route", powered, "-o", out, "--goal", "lifetime").expect(2);
        Path stating = Files.writeString(
                folder.resolve("stating.wsn"),
                Files.readString(powered).replaceFirst(" period=", " wantedShare=\"0.25\" period="));
        assertEquals(
                Run.of("route", powered, "-o", out, "--goal", "lifetime", "--information", "1")
                        .expect(0)
                        .out(),
                Run.of("route", stating, "-o", out, "--goal", "lifetime")
                        .expect(0)
                        .out());
        assertEquals(
                Run.of("size", powered, "--by", "lifetime", "--information", "1")
                        .expect(0)
                        .out(),
                Run.of("size", powered, "--by", "lifetime", "--information", "25%")
                        .expect(0)
                        .out());
    }
}
