package org.convergecast.exchange.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.convergecast.exchange.Archive;
import org.convergecast.firmware.FirmwareExport;
import org.convergecast.firmware.FirmwareOptions;
import org.convergecast.model.RadioTime;
import org.convergecast.model.io.FileException;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.Role;
import org.convergecast.planning.PlanningException;
import org.convergecast.planning.schedule.Channels;
import org.convergecast.planning.schedule.ScheduleOptions;
import org.convergecast.solver.Progress;
import org.convergecast.support.Sketch;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The exported C, with its portable part run against a scripted radio. */
class FirmwareTest {
    @TempDir
    private static Path built;

    private static String program;

    @TempDir
    private Path folder;

    private final List<String> warnings = new ArrayList<>();

    /** Motes 1 to 5: 3 and 4 send to 2, and 2 and 5 to the sink. Each may send twice. */
    private static Sketch tree() {
        Sketch sketch = new Sketch("unlimited")
                .source("A", "S", "unlimited", 0.5)
                .source("B", "A", "unlimited", 0.5)
                .source("C", "A", "unlimited", 0.5)
                .source("D", "S", "unlimited", 0.5);
        Sketch.capAll(sketch.network(), 2);
        sketch.network().setPeriod(BigDecimal.TEN);
        return sketch;
    }

    static void export(Sketch sketch, int readingBytes, Path into, List<String> warnings)
            throws PlanningException, FileException {
        FirmwareOptions options = new FirmwareOptions(ScheduleOptions.DEFAULT, readingBytes, null, into, 1);
        Archive.unpack(
                FirmwareExport.write(
                        Texts.solved(sketch.network()),
                        options,
                        warning -> warnings.add(warning.toString()),
                        Progress.NONE),
                into);
    }

    static String build(Path sources) throws IOException, InterruptedException {
        try (InputStream radio = FirmwareTest.class.getResourceAsStream("scripted-radio.c")) {
            Files.copy(radio, sources.resolve("radio.c"));
        }
        return new Tools(sources).compile("radio.c", "convergecast-round.c", "convergecast-plan.c");
    }

    private String exported(Sketch sketch, String file) throws PlanningException, FileException, IOException {
        export(sketch, 4, folder, warnings);
        return Files.readString(folder.resolve(file));
    }

    @BeforeAll
    static void buildTheTree() throws Exception {
        Sketch sketch = tree();
        sketch.node("D").setName(Texts.HOSTILE_NAME);
        export(sketch, 4, built, new ArrayList<>());
        program = build(built);
    }

    /** Which child is heard first is the schedule's business, so the readings are put in order. */
    private static String readingsAndCounts(String line) {
        String readings = Pattern.compile("brings \\d+: ([\\d ]+);")
                .matcher(line)
                .results()
                .flatMap(packet -> Stream.of(packet.group(1).split(" ")))
                .sorted()
                .collect(Collectors.joining(" "));
        return (readings + "; " + line.replaceAll("\\d+ brings [^;]*; ", "")).strip();
    }

    /** Each round is played twice, since nothing of one may remain in the next, and their numbers wrap in between. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1=.            | 2 3 4 5; sent 0 1 1 1 1; 4 in all",
                "3=l,2=l        | 2 3 4 5; sent 0 2 2 1 1; 4 in all",
                "3=aa,2=a,5=al  | 2 3 4 5; sent 0 2 2 1 2; 4 in all",
                "3=ll           | 2 4 5; sent 0 1 2 1 1; 3 in all",
                "2=ll           | 5; sent 0 2 1 1 1; 1 in all",
                "2=x            | 3 4 5; sent 0 1 1 1 1; 3 in all",
                "2=x,3=ll,4=x   | 5; sent 0 0 2 0 1; 1 in all",
                "3=s            | 2 3 4 5; strays taken: 0; sent 0 1 1 1 1; 4 in all"
            })
    void aRoundMergesDropsDuplicatesAndKeepsToItsLimit(String script, String expected) throws Exception {
        assertEquals(
                List.of(expected, expected),
                new Tools(built)
                        .run(List.of(program, script, script))
                        .lines()
                        .map(FirmwareTest::readingsAndCounts)
                        .toList());
    }

    @Test
    void readingsThatDoNotFitAFrameAreWarnedOfAndNotCounted() throws Exception {
        export(tree(), 40, folder, warnings);
        assertEquals(1, warnings.size(), warnings::toString);
        assertTrue(
                warnings.get(0).contains("\"A\" has 3 readings of 40 bytes, but one frame holds 2"),
                warnings::toString);
        assertTrue(new Tools(folder).run(List.of(build(folder), "1=.")).endsWith("; 3 in all\n"));
    }

    @Test
    void listeningThatLifetimesLeaveOutIsWarnedOfUntilTheProfileCountsIt() throws Exception {
        Sketch sketch = tree().onBatteries("2");
        export(sketch, 4, folder, warnings);
        assertTrue(warnings.toString().matches(".*no TSCH slots.*beacons.*Board.*"), warnings::toString);
        RadioTime.countTschSlots(sketch.node("A").getProfile());
        warnings.clear();
        export(sketch, 4, folder, warnings);
        assertEquals(List.of(), warnings);
    }

    @Test
    void aFullFrameIsWarnedOfForItsCountsAndForSecurity() throws Exception {
        export(tree(), 32, folder, warnings);
        assertTrue(warnings.toString().matches(".*counts.*security would leave room for only 2.*"), warnings::toString);
    }

    /** In each round mote 3 loses a frame and then gets through, and mote 2 loses an acknowledgement. */
    @Test
    void eachUplinksCountsReachTheSink() throws Exception {
        List<String> command = new ArrayList<>(List.of(program));
        command.addAll(Collections.nCopies(33, "3=l,2=a"));
        assertEquals(
                List.of("2: 32 32 16", "3: 32 16 16", "4: 16 16 16", "5: 16 16 16"),
                Pattern.compile("counts of ([^;]*);")
                        .matcher(new Tools(built).run(command))
                        .results()
                        .map(counts -> counts.group(1))
                        .sorted()
                        .toList());
    }

    /** The cells of 3 and 4 take the first four slots. */
    @Test
    void aRelayHasASlotToMergeIn() throws Exception {
        assertTrue(exported(tree(), "convergecast-plan.c").contains("cells_of_2[] = {{5, 0}, {6, 0}}"));
    }

    @Test
    void theListedChannelsAreTheOnlyOnes() throws Exception {
        FirmwareOptions options =
                new FirmwareOptions(new ScheduleOptions(Channels.read("11,24"), null), 4, null, null, 1);
        Archive.unpack(
                FirmwareExport.write(Texts.solved(tree().network()), options, warning -> {}, Progress.NONE), folder);
        String sizes = Files.readString(folder.resolve("convergecast-sizes.h"));
        assertTrue(sizes.contains("T_CHANNEL_LIST 11, 24\n") && sizes.contains("N_CHANNEL_LIST 11, 24\n"), sizes);
    }

    @Test
    void aPlansMarkChangesWithItsTriesButNotWithANameOrABoard() throws Exception {
        Sketch sketch = tree();
        String sizes = exported(sketch, "convergecast-sizes.h");
        sketch.node("D").setName("Door");
        sketch.node("C").setAddress("00124b0001020304");
        assertEquals(sizes, exported(sketch, "convergecast-sizes.h"));
        sketch.node("B").setRole(Role.RELAY);
        assertNotEquals(
                sizes.lines().filter(line -> line.contains("_PLAN ")).toList(),
                exported(sketch, "convergecast-sizes.h")
                        .lines()
                        .filter(line -> line.contains("_PLAN "))
                        .toList());
    }

    @Test
    void motesKeepTheirNumbersThroughAnEditAndAnyOtherChangeIsWarnedOf() throws Exception {
        exported(tree(), "convergecast-motes.csv");
        Sketch edited = tree();
        MoteIdentityTest.edit(edited.network(), () -> remove(edited.node("B")));
        assertEquals("mote,name,address\n1,S,\n2,A,\n4,C,\n5,D,\n", exported(edited, "convergecast-motes.csv"));
        assertEquals(List.of(), warnings);
        Sketch byHand = tree();
        remove(byHand.node("B"));
        exported(byHand, "convergecast-motes.csv");
        assertTrue(
                warnings.toString().contains("2 motes got another number: \"C\" was 4 and is now 3."),
                warnings::toString);
    }

    private static void remove(Node leaf) {
        EcoreUtil.remove(leaf.getUplink());
        EcoreUtil.remove(leaf);
    }

    /** B hears a quarter of its parent's frames. */
    @ParameterizedTest
    @CsvSource({"0.746,2", "0.4,5"})
    void aParentIsGivenUpOnlyForAClearlyBetterSourceOfTime(double loss, int source) throws Exception {
        Sketch sketch = tree();
        sketch.link("A", "B", 0.75);
        sketch.link("D", "B", loss);
        assertTrue(exported(sketch, "convergecast-plan.c")
                .contains(".address = 3, .parent = 2, .time_source = " + source + ","));
    }

    @Test
    void noMoteIsNumberedZero() throws Exception {
        Sketch sketch = new Sketch("unlimited").source("1", "S", "1", 0.5).source("7", "S", "1", 0.5);
        sketch.node("S").setName("0");
        assertEquals("mote,name,address\n1,1,\n2,0,\n7,7,\n", exported(sketch, "convergecast-motes.csv"));
    }

    @ParameterizedTest
    @CsvSource({"'mote,name\n9,D\n'", "'mote,name,address\n9,D,00:12:4b:00:01:02:03:04\n'"})
    void theListHasAddressesAndAnEarlierOneIsReadWithOrWithout(String earlier) throws Exception {
        Files.writeString(folder.resolve("convergecast-motes.csv"), earlier);
        Sketch sketch = tree();
        sketch.node("D").setAddress("00:12:4b:00:01:02:03:04");
        assertTrue(exported(sketch, "convergecast-motes.csv").endsWith("5,D,00:12:4b:00:01:02:03:04\n"));
        assertTrue(warnings.toString().contains("\"D\" was 9 and is now 5"), warnings::toString);
    }

    @Test
    void sourcesThatWillNeverReportAreNamed() throws Exception {
        Sketch sketch = tree().source("Flat", "S", "0", 0.5);
        sketch.add("Stray", Role.SOURCE, "4");
        exported(sketch, "convergecast-plan.c");
        assertTrue(warnings.contains("No readings will come from \"Flat\", \"Stray\"."), warnings.toString());
    }

    @Test
    void anExportThatFailsLeavesTheFilesOfTheEarlierPlan() throws Exception {
        String earlier = exported(tree(), "convergecast-plan.c");
        // This file comes after the plan's table, and a folder in its place cannot be written.
        Files.delete(folder.resolve("convergecast-tsch.h"));
        Files.createDirectory(folder.resolve("convergecast-tsch.h"));
        assertThrows(FileException.class, () -> export(tree().source("E", "D", "3", 0.5), 4, folder, warnings));
        assertEquals(earlier, Files.readString(folder.resolve("convergecast-plan.c")));
    }

    @Test
    void linksInBothDirectionsAreNoSurveySoAParentIsTakenToBeHeard() throws Exception {
        Sketch sketch = tree();
        List.of("B", "C").forEach(child -> sketch.link("A", child, 0.1));
        sketch.link("S", "D", 0.1);
        export(sketch, 4, folder, warnings);
        assertEquals(
                List.of(),
                warnings.stream().filter(each -> each.contains("hears")).toList());
    }

    @Test
    void aNodeThatCannotHearItsParentKeepsTimeByAnother() throws Exception {
        Sketch sketch = tree();
        List.of("SA", "SD", "AC", "DB", "BD")
                .forEach(ends -> sketch.link(ends.substring(0, 1), ends.substring(1), 0.1));
        sketch.node("A").setSurveySent(true);
        sketch.node("B").setSurveyListened(true);
        assertTrue(exported(sketch, "convergecast-plan.c").contains(".address = 3, .parent = 2, .time_source = 5,"));
        assertEquals(
                List.of("\"B\" cannot hear its parent \"A\", so it repeats frames that have arrived. "
                        + "It keeps time by \"D\"."),
                warnings);
    }

    /** The last period is too short for the round, and the one before it is a prime number of slots. */
    @ParameterizedTest
    @CsvSource({"10,0", "60,0", "3600,0", "0.5,0", "30.01,1", "0.05,1"})
    void slotframesFillThePeriodAndAreShortEnoughToStayInStep(BigDecimal period, int warned) throws Exception {
        Sketch sketch = tree();
        sketch.network().setPeriod(period);
        Map<String, Integer> sizes = Pattern.compile("CONVERGECAST_(\\w+) (\\d+)\n")
                .matcher(exported(sketch, "convergecast-sizes.h"))
                .results()
                .collect(Collectors.toMap(line -> line.group(1), line -> Integer.valueOf(line.group(2))));
        int slots = sizes.get("FRAME_SLOTS");
        assertTrue(slots > sizes.get("LEAD_SLOTS") + sizes.get("SCHEDULE_SLOTS") && slots <= 1500, sizes::toString);
        assertEquals(warned, warnings.size(), warnings::toString);
        assertEquals(
                warned == 0,
                slots * sizes.get("FRAMES_IN_A_ROUND")
                        == period.movePointRight(2).intValueExact());
    }

    @Test
    void theBranchThatIsAdvisedLeavesRoomForTheCounts() throws Exception {
        Sketch sketch = new Sketch("unlimited").source("A", "S", "100", 0);
        for (int leaf = 0; leaf < 25; leaf++) {
            sketch.source("m" + leaf, "A", "1", 0);
        }
        export(sketch, 4, folder, warnings);
        assertTrue(
                warnings.toString().contains("holds 25") && warnings.toString().contains("at most 23"),
                warnings::toString);
    }
}
