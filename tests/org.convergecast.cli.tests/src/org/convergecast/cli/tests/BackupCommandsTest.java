package org.convergecast.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.convergecast.support.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Backups, from a JSON network through the commands. */
class BackupCommandsTest {
    private static final String TWO_SINKS = """
            {"nodes": [
              {"id": "S", "role": "sink", "energy": 9},
              {"id": "T", "role": "sink", "energy": 9},
              {"id": "A", "parent": "S", "energy": 4, "link": {"loss": 0.5} %s}],
             "spareLinks": [{"from": "A", "to": "T", "loss": 0.6}]}
            """;

    @TempDir
    private Path folder;

    private Path network(String backup) throws IOException {
        return Files.writeString(folder.resolve("network.json"), TWO_SINKS.formatted(backup));
    }

    private static JsonObject solve(Path file) {
        return Run.of("solve", file, "--format", "json").json();
    }

    @Test
    void aBackupIsCountedAndSurvivesEveryFile() throws IOException {
        Path file = network(", \"backup\": \"T\", \"backupTransmissions\": 2");
        JsonObject plan = solve(file);
        assertEquals(0.75 + 0.25 * 0.64, plan.get("information").getAsDouble(), 1e-12);
        assertEquals(0.91, plan.getAsJsonObject("worstFailure").get("loss").getAsDouble(), 1e-12);
        JsonObject row = plan.getAsJsonArray("nodes").get(2).getAsJsonObject();
        assertEquals("T", row.get("backup").getAsString());
        assertEquals(2, row.get("backupTransmissions").getAsInt());
        Run.of("export", file, "--format", "json", "-o", folder.resolve("again.json"))
                .expect(0);
        Run.of("import", folder.resolve("again.json"), "-o", folder.resolve("again.wsn"))
                .expect(0);
        assertEquals(plan, solve(folder.resolve("again.wsn")));
    }

    @Test
    void whatLeavesBackupsOutSaysSo() throws IOException {
        Path file = network(", \"backup\": \"T\"");
        assertTrue(Run.of("export", file, "--format", "c").expect(0).err().contains("leaves the backups out"));
        assertFalse(Run.of("export", file, "--format", "firmware", "-o", file + ".zip")
                .expect(0)
                .err()
                .contains("leaves the backups out"));
        assertTrue(Run.of("export", file, "--format", "firmware", "--fail", "T")
                .expect(2)
                .err()
                .contains("--fail is for"));
    }

    /**
     * One try of B's to A is enough for the total, but three to its backup are needed once A has failed. C's failure
     * costs more, but does so at any size.
     */
    @Test
    void sizeSaysWhenItsAnswerDoesNotSurviveAFailure() throws IOException {
        Path file = Files.writeString(folder.resolve("sized.json"), """
                {"nodes": [{"id": "S", "role": "sink"},
                  {"id": "A", "parent": "S", "energy": 9, "link": {"loss": 0}},
                  {"id": "B", "parent": "A", "energy": 9, "link": {"loss": 0},
                   "backup": "S", "backupTransmissions": 3},
                  {"id": "C", "parent": "S", "energy": 9, "link": {"loss": 0}},
                  {"id": "D", "parent": "C", "energy": 9, "link": {"loss": 0}}],
                 "spareLinks": [{"from": "B", "to": "S", "loss": 0.7}]}
                """);
        assertEquals(1, solve(file).getAsJsonArray("costlyFailures").size());
        String err = Run.of("size", file, "--information", "4", "--sink-energy", "unlimited")
                .expect(0)
                .err();
        assertTrue(err.contains("the failure of \"A\" would then cost 1.7 readings"), err);
    }

    /** C and D each hear both A and B, which at their longest life can afford one child each. */
    private Path ladder() throws IOException {
        Path links = Files.writeString(
                folder.resolve("links.csv"), "from,to,delivery\nA,S,1\nB,S,1\nC,A,1\nC,B,1\nD,A,1\nD,B,1\n");
        Path file = folder.resolve("ladder.wsn");
        String options = "--sink S --board z1 --battery lithium-aa --period 300 --lifetime 5";
        Run.of(Stream.concat(Stream.of("import", links, "-o", file), Stream.of(options.split(" ")))
                        .toArray())
                .expect(0);
        return file;
    }

    @Test
    void theLongestLifeLeavesEnergyForBackups() throws IOException {
        Path file = ladder();
        String said = Run.of("route", file, "--backups", "--goal", "lifetime", "--information", "99%", "-o", file)
                .expect(0)
                .out();
        assertTrue(said.contains("Backups for 2 nodes, against the best that the search found without any"), said);
        assertEquals("[]", solve(file).get("costlyFailures").toString());
    }

    @Test
    void aPlanWithoutBackupsNamesItsWeakPoints() throws IOException {
        String said = Run.of("solve", ladder()).expect(0).out();
        assertTrue(said.contains("No second way: \"C\", \"D\"."), said);
        assertTrue(said.contains("Failures that cost more than the node's own reading: "), said);
    }

    /** A's budget is four tries, two to each sink. A fifth goes to its parent. */
    @Test
    void spendCountsTheBackup() throws IOException {
        Run run = Run.of("spend", network(", \"backup\": \"T\", \"backupTransmissions\": 2"), "--format", "json");
        Map<String, JsonObject> rows = new HashMap<>();
        run.json()
                .getAsJsonArray("nodes")
                .forEach(row -> rows.put(row.getAsJsonObject().get("id").getAsString(), row.getAsJsonObject()));
        assertEquals(0.875 + 0.125 * 0.64 - 0.91, rows.get("A").get("gain").getAsDouble(), 1e-12);
        assertEquals(0.91 - 0.64, rows.get("S").get("loss").getAsDouble(), 1e-12);
        assertEquals(0.91 - 0.75, rows.get("T").get("loss").getAsDouble(), 1e-12);
        assertFalse(run.err().contains("backups"), run.err());
    }

    /** Two tries to each sink bring 0.75 + 0.25 * 0.64, and one to the parent 0.5 + 0.5 * 0.64. */
    @Test
    void sizingTheSweepAndTheComparisonCountTheBackup() throws IOException {
        Path file = network(", \"backup\": \"T\", \"backupTransmissions\": 2");
        JsonObject size =
                Run.of("size", file, "--information", "0.9", "--format", "json").json();
        assertEquals(0.91, size.get("information").getAsDouble(), 1e-12);
        JsonObject point = Run.of("sweep", file, "--energy", "4..4", "--format", "json")
                .json()
                .getAsJsonArray("points")
                .get(0)
                .getAsJsonObject();
        assertEquals(0.91, point.get("optimal").getAsDouble(), 1e-12);
        assertEquals(0.82, point.get("h1").getAsDouble(), 1e-12);
        JsonObject own = Run.of("compare", file, "--format", "json")
                .json()
                .getAsJsonArray("plans")
                .get(1)
                .getAsJsonObject();
        assertEquals(0.91, own.get("information").getAsDouble(), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "graphml", "geojson"})
    void aFlatExportBringsTheBackupsBack(String format) throws IOException {
        Path file = Files.writeString(folder.resolve("placed.json"), """
                {"originLatitude": 50, "originLongitude": 8, "nodes": [
                  {"id": "S", "role": "sink", "energy": 9, "x": 0, "y": 0},
                  {"id": "B", "parent": "S", "energy": 9, "link": {"loss": 0}, "x": 9, "y": 0},
                  {"id": "A", "parent": "S", "energy": 4, "link": {"loss": 0.5}, "x": 0, "y": 9,
                   "backup": "B", "backupTransmissions": 2}],
                 "spareLinks": [{"from": "A", "to": "B", "loss": 0.6}]}
                """);
        Path flat = folder.resolve("flat." + format);
        Path again = folder.resolve("again.wsn");
        Run.of("export", file, "--format", format, "-o", flat).expect(0);
        Run.of("import", flat, "-o", again).expect(0);
        assertEquals(1.91, solve(again).get("information").getAsDouble(), 1e-12);
        assertEquals(solve(file).get("nodes"), solve(again).get("nodes"));
    }

    @Test
    void aTableMayNameBackupsAndIsToldOfThoseThatCannotBe() throws IOException {
        Path table = Files.writeString(folder.resolve("nodes.csv"), """
                id,role,energy,parent,loss,backup,backup loss (%)
                S,sink,9,,,,
                B,source,9,S,0,yes,
                C,source,9,S,0,B,
                A,source,2,S,0.5,B,60
                Total,,29,,,,
                """);
        Path file = folder.resolve("typed.wsn");
        String notes = Run.of("import", table, "--acks", "perfect", "-o", file)
                .expect(0)
                .err();
        assertTrue(notes.contains("not the id of a node") && notes.contains("has no link"), notes);
        assertEquals(4, solve(file).getAsJsonArray("nodes").size());
        assertEquals(2 + 0.5 + 0.5 * 0.4, solve(file).get("information").getAsDouble(), 1e-12);
    }

    @Test
    void routeFindsABackupAtTheOtherSink() throws IOException {
        Path routed = folder.resolve("routed.wsn");
        Run.of("route", network(""), "--backups", "-o", routed).expect(0);
        JsonObject row = solve(routed).getAsJsonArray("nodes").get(2).getAsJsonObject();
        assertEquals(
                Set.of("S", "T"),
                Set.of(row.get("parent").getAsString(), row.get("backup").getAsString()));
        assertEquals(2, row.get("backupTransmissions").getAsInt());
    }

    @Test
    void aSitePredictsTheLinkToABackup() throws IOException {
        Path file = Files.writeString(folder.resolve("site.json"), """
                {"propagation": {}, "nodes": [
                  {"id": "S", "role": "sink", "x": 0, "y": 0},
                  {"id": "T", "role": "sink", "x": 20, "y": 0},
                  {"id": "A", "parent": "S", "backup": "T", "x": 10, "y": 0, "link": {"loss": 1}}]}
                """);
        assertEquals(0.95, solve(file).get("information").getAsDouble(), 0.01);
    }

    /** A needs one relay to reach the sink, and another for a second way. */
    @Test
    void placeAddsTheRelayThatASecondWayNeeds() throws IOException {
        Path file = Files.writeString(folder.resolve("yard.json"), """
                {"propagation": {}, "nodes": [
                  {"id": "S", "role": "sink", "x": 0, "y": 0},
                  {"id": "A", "maxChildren": 0, "x": 70, "y": 0},
                  {"id": "north", "role": "relay", "optional": true, "x": 35, "y": 5},
                  {"id": "south", "role": "relay", "optional": true, "x": 35, "y": -6},
                  {"id": "far", "role": "relay", "optional": true, "x": 95, "y": 0}]}
                """);
        Path out = folder.resolve("placed.wsn");
        assertEquals(
                1,
                Run.of("place", file, "--information", "85%", "-o", out, "--format", "json")
                        .json()
                        .get("price")
                        .getAsInt());
        JsonObject placed = Run.of("place", file, "--information", "85%", "--backups", "-o", out, "--format", "json")
                .json();
        assertEquals("[\"north\",\"south\"]", placed.get("added").toString());
        JsonObject plan = solve(out);
        assertEquals(placed.get("information"), plan.get("information"));
        assertEquals("[]", plan.get("noSecondWay").toString());
    }

    /** The office's end devices need 4 relays for the readings alone. */
    @Test
    void placeReachesADesignThatSurvivesAnyFailure() {
        Path out = folder.resolve("office.wsn");
        Run.of("place", Checkout.file("tests/cases/site/office.json"), "--information", "99%", "--backups", "-o", out)
                .expect(0);
        JsonObject plan = solve(out);
        assertTrue(plan.get("information").getAsDouble() >= 39.6);
        assertEquals("[]", plan.get("costlyFailures").toString());
    }

    @Test
    void placeKeepsBackupsToTheLimitOnABranch() throws IOException {
        String office = Files.readString(Checkout.file("tests/cases/site/office.json"));
        Path file =
                Files.writeString(folder.resolve("office.json"), office.replaceFirst("\\{", "{\"maxBranch\": 12, "));
        Path out = folder.resolve("office.wsn");
        Run.of("place", file, "--information", "99%", "--backups", "-o", out).expect(0);
        assertTrue(Files.readString(out).contains(" backup="));
        assertEquals("", Run.of("check", out).expect(0).err());
    }

    /** A made-up floor of 45 end devices with the gateway at one end, where the limit makes relays help only slowly. */
    @Test
    void placeGoesOnAddingRelaysUntilALimitedDesignSurvives() {
        Path out = folder.resolve("corridor.wsn");
        Run.of(
                        "place",
                        Checkout.file("tests/cases/site/corridor.wsn"),
                        "--backups",
                        "--relay-profile",
                        "relay",
                        "-o",
                        out)
                .expect(0);
        assertEquals("[]", solve(out).get("costlyFailures").toString());
    }

    @Test
    void placeAddsNoRelayWhereTheSensorsCanBackEachOther() {
        JsonObject placed = Run.of(
                        "place",
                        Checkout.file("examples/museum.wsn"),
                        "--information",
                        "99%",
                        "--backups",
                        "-o",
                        folder.resolve("museum.wsn"),
                        "--format",
                        "json")
                .json();
        assertEquals("[]", placed.get("added").toString());
        assertEquals(
                "[]", solve(folder.resolve("museum.wsn")).get("costlyFailures").toString());
    }

    /** Two receivers die during the 17 sweeps that the plan has not seen. */
    @ParameterizedTest
    @ValueSource(strings = {"", "25"})
    void grenobleSurvivesWhatWasNotForeseen(String limit) {
        String split = "2018-01-11T21:30";
        Path trace = Checkout.realData("k7/6tisch-grenoble.k7.gz");
        Path file = folder.resolve("early.wsn");
        String options =
                "--sink 0 --radio cc2420 --tsch-slots --packet-bytes 60 --battery 2500 --period 30 --lifetime 5 "
                        + "--budgeting average";
        Run.of(Stream.concat(Stream.of("import", trace, "--until", split, "-o", file), Stream.of(options.split(" ")))
                        .toArray())
                .expect(0);
        Stream<String> limits = limit.isEmpty() ? Stream.empty() : Stream.of("--max-branch", limit);
        System.out.println(Run.of(Stream.concat(Stream.of("route", file, "--backups", "-o", file), limits)
                        .toArray())
                .expect(0)
                .out());
        String warnings = Run.of("export", file, "--format", "firmware", "-o", file + ".zip")
                .expect(0)
                .err();
        assertEquals(limit.isEmpty(), warnings.contains("but one frame holds 25"), warnings);
        assertEquals(limit.isEmpty(), warnings.contains("(--max-branch 23)"), warnings);
        assertFalse(warnings.contains("(--max-branch 25)"), warnings);
        assertEquals(
                1,
                warnings.lines()
                        .filter(line -> line.contains("again with --packet-bytes 1"))
                        .count(),
                warnings);
        double worst = solve(file).getAsJsonObject("worstFailure").get("loss").getAsDouble();
        double mean = Run.of("replay", file, trace, "--from", split, "--format", "json")
                .json()
                .get("mean")
                .getAsDouble();
        System.out.printf("Grenoble with backups: %.2f readings, worst failure %.2f%n", mean, worst);
        assertTrue(mean >= 48.5 && worst <= 9, mean + " readings, worst failure " + worst);
    }
}
