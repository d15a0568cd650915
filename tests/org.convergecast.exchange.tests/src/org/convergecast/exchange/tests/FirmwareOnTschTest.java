package org.convergecast.exchange.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.convergecast.exchange.Archive;
import org.convergecast.export.ExportFormat;
import org.convergecast.model.Board;
import org.convergecast.model.PowerSupply;
import org.convergecast.model.wsn.Role;
import org.convergecast.support.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The layer on TSCH, run on one mote at a time with a stand-in for Contiki-NG. */
class FirmwareOnTschTest {
    private static final List<String> HEADERS = List.of(
            "contiki.h",
            "net/link-stats.h",
            "net/linkaddr.h",
            "net/mac/tsch/tsch.h",
            "net/netstack.h",
            "net/nullnet/nullnet.h",
            "net/packetbuf.h",
            "sys/critical.h",
            "sys/log.h",
            "sys/node-id.h");
    private static final String NRF = "TICKS=62500 DELAY_US=250 DUE_US=2120 SECURITY_BYTES=0";
    private static final int NEVER = 1_000_000;

    @TempDir
    private Path folder;

    private String program;

    /** Mote 3 sends to 2, and 2 and 4 to the sink. */
    private static Sketch network(int period) {
        Sketch sketch = new Sketch("unlimited")
                .source("A", "S", "unlimited", 0.5)
                .source("B", "A", "unlimited", 0.5)
                .source("C", "S", "unlimited", 0.5);
        Sketch.capAll(sketch.network(), 2);
        sketch.network().setPeriod(BigDecimal.valueOf(period));
        return sketch;
    }

    private void build(Sketch sketch, String port) throws Exception {
        Archive.unpack(Texts.export(ExportFormat.FIRMWARE, sketch.network()), folder);
        for (String name : List.of("scripted-tsch.c", "scripted-tsch.h")) {
            try (InputStream source = FirmwareOnTschTest.class.getResourceAsStream(name)) {
                Files.copy(source, folder.resolve(name));
            }
        }
        for (String header : HEADERS) {
            Files.createDirectories(folder.resolve(header).getParent());
            Files.writeString(folder.resolve(header), "#include \"scripted-tsch.h\"\n");
        }
        program = new Tools(folder)
                .compile(Stream.concat(
                                Stream.of(port.split(" ")).map(figure -> "-D" + figure),
                                Stream.of(
                                        "-I.",
                                        "-Wno-unused-parameter",
                                        "scripted-tsch.c",
                                        "convergecast-tsch.c",
                                        "convergecast-round.c",
                                        "convergecast-plan.c"))
                        .toArray(String[]::new));
    }

    private String run(int mote, int seconds, int heard, int otherPlan, int silentFrom) throws Exception {
        return new Tools(folder)
                .run(Stream.of(program, mote, seconds, heard, otherPlan, silentFrom)
                        .map(String::valueOf)
                        .toList());
    }

    /** B's backup is C, mote 4. */
    private static Sketch backed(int period) {
        return FirmwareBackupsTest.back(network(period), "B", "C", 1);
    }

    /** Runs mote 3 for 4,000 s. */
    private String runWithout(int dead, int from, int until, int heard) throws Exception {
        return new Tools(folder)
                .run(Stream.of(program, 3, 4000, heard, 0, NEVER, dead, from, until)
                        .map(String::valueOf)
                        .toList());
    }

    /** With its parent gone a mote awaits no more beacons than before, so keeping time costs what lifetimes count. */
    @ParameterizedTest
    @CsvSource({"10,0", "300,4"})
    void aMoteKeepsTimeByItsBackupWhileItsParentIsGone(int period, int awaited) throws Exception {
        build(backed(period), NRF);
        String counts = ".* awaited " + awaited + ", tried %s and %s times.*";
        String gone = runWithout(2, 1000, NEVER, 2);
        assertHas(gone, "1[01]\\d\\d keeps time by 4");
        assertHas(lastLine(gone), counts.formatted(2, 1));
        String back = runWithout(2, 1000, 2000, 2);
        assertHas(back, "2[0-3]\\d\\d keeps time by 2");
        assertHas(lastLine(back), counts.formatted(1, 0));
        assertFalse(gone.contains("left") || back.contains("left"), gone + back);
        assertFalse(runWithout(4, 0, NEVER, 2).contains("keeps time by"));
    }

    @Test
    void aMoteJoinsByItsBackupAndGoesToItsParentWhenThatComes() throws Exception {
        build(backed(60), NRF);
        String log = runWithout(2, 0, 2000, 4);
        assertHas(log, "1\\d\\d in step");
        assertHas(log, "19\\d\\d senses .* tried 2 and 1 times.*");
        assertHas(log, "20\\d\\d keeps time by 2");
        assertFalse(log.contains("left"), log);
    }

    /** Each search is for the parent alone at first. They come after 1 and then 2 hours, until the parent is back. */
    @Test
    void aMoteThatMayHaveAnotherSinksTimeSearchesForItsParentEverMoreSeldom() throws Exception {
        Sketch sketch = FirmwareBackupsTest.twoGateways();
        Sketch.capAll(sketch.network(), 2);
        sketch.network().setPeriod(BigDecimal.valueOf(60));
        build(sketch, NRF);
        String log = new Tools(folder).run(List.of(program, "3", "30000", "5", "0", "1000000", "2", "0", "12000"));
        List<Integer> left = log.lines()
                .filter(line -> line.endsWith(" left"))
                .map(line -> Integer.parseInt(line.split(" ")[0]) / 600)
                .toList();
        assertHas(log, "1[23]\\d joined, and keeps time by 5");
        assertEquals(List.of(6, 18), left);
        assertHas(lastLine(log), ".* tried 1 and 0 times.*");
    }

    /** The mote's parent dies. Of a round's 20 beacons, it then leaves out the 8 that the sink may listen for. */
    @Test
    void aSinkDoesNotHearTheMoteThatKeepsTimeByIt() throws Exception {
        Sketch sketch = FirmwareBackupsTest.lending(0.2);
        Sketch.capAll(sketch.network(), 2);
        sketch.network().setPeriod(BigDecimal.valueOf(300));
        build(sketch, NRF);
        Tools tools = new Tools(folder);
        String lender = tools.run(List.of(program, "2", "3000", "1", "0", "1000000", "1", "1500", "1000000"));
        assertHas(lender, "12\\d\\d senses .* sent 20 beacons.*");
        assertHas(lastLine(lender), ".* sent 12 beacons.*");
        assertHas(
                tools.run(List.of(program, "3", "3000", "2", "0", "1000000", "2", "1500", "1000000")),
                "2\\d{3} keeps its own time");
    }

    @Test
    void aMoteThatHearsNeitherSourceLeaves() throws Exception {
        build(backed(60), NRF);
        assertHas(run(3, 1200, 2, 0, 400), "9\\d\\d left");
    }

    @Test
    void aMoteThatIsOnlyABackupSendsBeaconsAndListens() throws Exception {
        build(backed(300), NRF);
        assertHas(lastLine(run(4, 4000, 1, 0, NEVER)), ".* sent 20 beacons.* carried 2 readings");
    }

    @ParameterizedTest
    @CsvSource({"OWN_MERGE,0", "OWN_MERGE CONVERGECAST_CONF_TAKES_COPIES=1,1"})
    void aMergeOfOnesOwnGetsNoCopiesUnlessItTakesThem(String settings, int toBackup) throws Exception {
        build(backed(60), NRF + " " + settings);
        String log = runWithout(2, 1000, NEVER, 2);
        assertHas(lastLine(log), ".* tried 2 and " + toBackup + " times.*");
        assertEquals(toBackup == 0, log.contains("sends nothing to its backup"), log);
    }

    private static void assertHas(String log, String pattern) {
        assertTrue(log.lines().anyMatch(line -> line.matches(pattern)), log);
    }

    /** The ports' own figures, and lastly a guard time that leaves the radio no time to start. */
    @ParameterizedTest
    @CsvSource({
        "Z1,32768,183,4000,",
        "CC2538,32768,183,2120,",
        "CC2650,65536,15,2120,",
        "CC2652R,65536,15,2120,",
        "NRF52840,62500,250,2120,",
        "NRF52840,62500,250,2120,4"
    })
    void noPortIsGivenATimeInThePast(Board board, int ticks, int delay, int due, BigDecimal guard) throws Exception {
        Sketch sketch = network(10).onBatteries("2");
        sketch.network().setPeriod(BigDecimal.valueOf(60));
        PowerSupply.of(board, Map.of()).applyTo(sketch.node("A").getProfile());
        if (guard != null) {
            sketch.node("A").getProfile().setGuardTime(guard);
        }
        build(sketch, "TICKS=%s DELAY_US=%s DUE_US=%s SECURITY_BYTES=0".formatted(ticks, delay, due));
        String log = run(2, 1200, 1, 0, 400);
        assertHas(log, "1\\d\\d in step");
        assertHas(log, "9\\d\\d left");
    }

    /** A beacon goes out every 15 s or every round, and one is awaited after each minute with no acknowledgement. */
    @ParameterizedTest
    @CsvSource({"10,1,0", "300,20,4", "900,60,14"})
    void aMoteThatKnowsItsDriftListensOnceAMinute(int period, int sent, int awaited) throws Exception {
        build(network(period), NRF);
        String counts = "\\d+ senses 7 s after preparing; last round sent %s beacons, awaited %s,.*";
        assertHas(lastLine(run(2, 4000, 1, 0, NEVER)), counts.formatted(sent, awaited));
        assertHas(lastLine(run(4, 4000, 1, 0, NEVER)), counts.formatted(0, awaited));
    }

    private static String lastLine(String log) {
        return log.lines().reduce("", (earlier, later) -> later);
    }

    /** The network is in its round 3,000. With no mote to hear, the sink starts from round 0 after five minutes. */
    @Test
    void aSinkThatRestartsTakesTheTimeBackFromItsMotes() throws Exception {
        build(network(300), NRF);
        assertHas(run(1, 400, 2, 0, NEVER), "305 round 3001 readings 48");
        assertHas(run(1, 400, 0, 0, NEVER), "30\\d round 0 readings \\d+");
        assertHas(run(4, 1000, 1, 0, 640), "9\\d\\d senses .* sent [1-9]\\d* beacons.*");
    }

    @Test
    void aSinkDoesNotAtOnceTakeTheTimeOfAMoteThatMayHaveWandered() throws Exception {
        build(network(300), NRF + " SENDERS_PRIORITY=100");
        assertFalse(run(1, 100, 2, 0, NEVER).contains("joined"));
    }

    @Test
    void aSinkThatKeepsTimeByAnothersMoteOutlivesIt() throws Exception {
        Sketch sketch = network(10);
        sketch.add("T", Role.SINK, "unlimited");
        sketch.source("D", "T", "2", 0.5).link("C", "T", 0.1);
        build(sketch, NRF);
        String log = run(5, 1500, 4, 0, 300);
        assertHas(log, "\\d+ in step");
        assertHas(log, "\\d+ keeps its own time");
        assertHas(log, "14\\d\\d round 901\\d\\d readings 0");
    }

    @Test
    void aMoteOfAnotherPlanIsNamedAndNotJoined() throws Exception {
        build(network(10), NRF);
        String log = run(2, 100, 1, 1, NEVER);
        assertHas(log, "20 hears plan \\w{8}, but has plan \\w{8}");
        assertFalse(log.contains("joined") || run(2, 100, 4, 0, NEVER).contains("joined"), log);
    }

    /** 104 bytes less 6 and our 4 hold 23 readings of the 25. */
    @Test
    void securityShortensAFrameAndDoesNotLoseIt() throws Exception {
        build(network(10), NRF.replace("BYTES=0", "BYTES=6"));
        assertHas(run(2, 200, 1, 0, NEVER), ".* carried 23 readings");
    }

    @Test
    void aBoardKnowsItselfByItsAddress() throws Exception {
        Sketch sketch = network(10);
        sketch.node("B").setAddress("00-12-4B-00-01-02-03-04");
        build(sketch, NRF);
        assertEquals("0 mote 3", run(77, 0, 0, 0, 0).substring(0, 8));
    }
}
