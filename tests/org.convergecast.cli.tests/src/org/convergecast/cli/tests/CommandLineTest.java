package org.convergecast.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.convergecast.support.Checkout;
import org.convergecast.support.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
    @TempDir
    private Path folder;

    @Test
    void aJsonPlanHasThePromisedFields() {
        JsonArray rows = Run.of("solve", Run.known("mains-powered-sink"), "--format", "json")
                .json()
                .getAsJsonArray("nodes");
        assertTrue(rows.get(0).getAsJsonObject().get("receptionBudget").isJsonNull());
        assertEquals(JsonParser.parseString("""
                {"id": "A", "parent": "S", "transmissions": 3, "receptionBudget": 2, "receptions": 2, "selected": true,
                 "status": "sensing", "energyUsed": 5, "linkReliability": 0.875, "delivery": 0.875}"""), rows.get(1));
    }

    @Test
    void helpIsACommandToo() {
        assertTrue(Run.of("help", "route").expect(0).out().contains("--max-hops"));
    }

    @Test
    void aFloorPlanGoesWithItsNetwork() throws IOException {
        Run.of("import", Checkout.file("examples/museum.wsn"), "-o", folder.resolve("copy.wsn"))
                .expect(0);
        assertEquals(-1, Files.mismatch(Checkout.file("examples/museum.png"), folder.resolve("museum.png")));
        Files.writeString(folder.resolve("museum.png"), "another");
        Run again = Run.of("import", Checkout.file("examples/museum.wsn"), "-o", folder.resolve("copy.wsn"));
        assertTrue(again.expect(0).err().contains("is another picture"), again.err());
        assertEquals("another", Files.readString(folder.resolve("museum.png")));
    }

    @Test
    void aCsvPlanHasARowForEachNode() {
        assertEquals(
                """
                id,parent,transmissions,receptionBudget,receptions,selected,status,energyUsed,linkReliability,delivery
                S,,0,3,3,false,sink,0.3,0,1
                A,S,3,0,0,true,sensing,0.7,0.875,0.875
                """,
                Run.of("solve", Run.known("decimal-budget"), "--format", "csv")
                        .expect(0)
                        .out());
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve", "check"})
    void errorsGoToStandardErrorWithStatus1(String command) throws IOException {
        Path file = Files.writeString(folder.resolve("a.json"), "{\"nodes\": [{\"id\": \"A\", \"energy\": -1}]}");
        Run run = Run.of(command, file).expect(1);
        assertEquals("", run.out());
        assertEquals(
                List.of(
                        "error: " + file + ": Node \"A\": energy must not be negative, but is -1.",
                        "error: " + file
                                + ": The network has no gateway. Add one, or give a node that role (in files: sink)."),
                run.err().lines().toList());
        assertTrue(Run.of(command, folder.resolve("absent.wsn")).expect(1).err().contains("no such file"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "solve",
                "slove a",
                "solve a --format xml",
                "export a",
                "import -o a.wsn",
                "import a -o a.txt",
                "sweep a --energy 5",
                "sweep a --energy 5..1",
                "sweep a --energy 1..9 --step 0",
                "solve a --algorithm h3",
                "import a -o a.wsn --energy -1"
            })
    void wrongUsageHasStatus2(String line) {
        Run run = Run.of(line.isEmpty() ? new Object[0] : line.split(" ")).expect(2);
        assertTrue(run.err().startsWith("error: "), run.err());
    }

    @Test
    void anExportNeverDestroysItsInputAndAFailedOneLeavesItsTarget() throws IOException {
        Path network = Files.write(folder.resolve("a.wsn"), Sketch.chain().bytes());
        Run.of("export", network, "--format", "csv", "-o", folder.resolve("./a.wsn"))
                .expect(2);
        Run.of("check", network).expect(0);

        Path target = folder.resolve("a.json");
        Run.of("export", network, "--format", "json", "-o", target).expect(0);
        Files.writeString(network, "<broken");
        Run.of("export", network, "--format", "json", "-o", target).expect(1);
        assertEquals(0.75 * 1.75, Run.of("solve", target, "--format", "json").information());
    }

    @Test
    void aSweepLeavesAGapWhereThereIsNoPlan() {
        // A reading costs 0.4, and a transmission and a reception 0.1 each.
        Run run = Run.of(
                        "sweep",
                        Run.known("decimal-budget"),
                        "--energy",
                        "0.3..0.6",
                        "--step",
                        "0.1",
                        "--format",
                        "csv")
                .expect(0);
        assertEquals("energy,optimal,h1,h2\n0.3,,,\n0.4,0,0,0\n0.5,0.5,0.5,0.5\n0.6,0.75,0.5,0.75\n", run.out());
        assertTrue(run.err().contains("no plan at a budget of 0.3"), run.err());
    }

    @Test
    void aSweepOfVariancesChartsTheFusedVarianceInThreeColours() {
        String svg = Run.of(
                        "sweep",
                        Checkout.file("examples/paper-7.3-selection.wsn"),
                        "--energy",
                        "1..6",
                        "--format",
                        "svg")
                .expect(0)
                .out();
        for (String part :
                List.of("<svg", "<title>Fused variance against", "rgb(18,112,66)", "rgb(16,98,160)", "rgb(196,98,0)")) {
            assertTrue(svg.contains(part), part);
        }
    }

    @Test
    void fromALinkFileToAFiveYearPlan() throws IOException {
        Path network = folder.resolve("site.json");
        Run.of(
                        "import",
                        Files.writeString(folder.resolve("links.txt"), "from to prr\nleaf hub 0.5\n"),
                        "--radio",
                        "cc2420",
                        "--battery",
                        2500,
                        "--period",
                        10,
                        "--lifetime",
                        5,
                        "-o",
                        network)
                .expect(0);
        JsonObject leaf = Run.of("solve", network, "--format", "json")
                .json()
                .getAsJsonArray("nodes")
                .get(1)
                .getAsJsonObject();
        assertEquals(4, leaf.get("transmissions").getAsInt());
        assertTrue(leaf.get("diesFirst").getAsBoolean()
                && leaf.get("guaranteedLifetime").getAsDouble() > 5);
        // The sink has the same budget, and a reception costs more than a transmission.
        assertEquals(
                3 * 240.0384,
                Run.of("size", network, "--information", 0.875, "--format", "json")
                        .json()
                        .get("energy")
                        .getAsDouble(),
                1e-9);
        assertTrue(Run.of("sweep", network, "--lifetime", "5..15", "--step", 10, "--format", "csv")
                .expect(0)
                .out()
                .endsWith("5,0.9375,0.5,0.9375\n15,,,\n"));
        assertTrue(Run.of("explain", network).expect(0).out().contains("up to 4 times because its own energy"));
        assertTrue(Run.of("spend", network).expect(0).out().contains("0.031250"));
    }

    @Test
    void aStudyThatTakesTheSinkOffMainsSaysSo() {
        Path file = Run.known("mains-powered-sink");
        String advice = "--sink-energy unlimited";
        assertTrue(Run.of("size", file, "--information", "0.1").expect(0).err().contains(advice));
        assertTrue(Run.of("sweep", file, "--energy", "1..2").expect(0).err().contains(advice));
        assertEquals(
                "",
                Run.of("size", file, "--information", "0.1", "--sink-energy", "unlimited")
                        .expect(0)
                        .err());
        assertEquals(
                "",
                Run.of("size", Run.known("two-children"), "--information", "0.1")
                        .expect(0)
                        .err());
    }
}
