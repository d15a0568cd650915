package org.convergecast.exchange.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.Role;
import org.convergecast.planning.PlanningException;
import org.convergecast.support.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The exported C of plans with backups. A mote's number is its place, from 1. */
class FirmwareBackupsTest {
    private static final int MOTES = 16;

    @TempDir
    private Path folder;

    private final List<String> warnings = new ArrayList<>();

    static Sketch back(Sketch sketch, String node, String backup, int tries) {
        sketch.link(node, backup, 0.5);
        sketch.node(node).setBackup(sketch.node(backup));
        sketch.node(node).setBackupTransmissions(tries);
        return sketch;
    }

    /** Mote 3 sends to 2 or else to 4, and both of those to the sink. */
    private static Sketch diamond() {
        Sketch sketch = new Sketch("unlimited")
                .source("A", "S", "unlimited", 0.5)
                .source("B", "A", "unlimited", 0.5)
                .source("C", "S", "unlimited", 0.5);
        return back(sketch, "B", "C", 1);
    }

    /** Returns the table of motes. Each may try its parent twice. */
    private String export(Sketch sketch, int readingBytes) throws Exception {
        Sketch.capAll(sketch.network(), 2);
        sketch.network().setPeriod(BigDecimal.TEN);
        FirmwareTest.export(sketch, readingBytes, folder, warnings);
        return Files.readString(folder.resolve("convergecast-plan.c"));
    }

    private String play(List<String> rounds) throws Exception {
        return new Tools(folder)
                .run(Stream.concat(Stream.of(FirmwareTest.build(folder)), rounds.stream())
                        .toList());
    }

    /** Parents and backups come earlier in the list. Some links are faint on the way back. */
    private static Sketch drawn(Random random, int sinks) {
        Sketch sketch = new Sketch("unlimited");
        List<String> names = new ArrayList<>(List.of("S"));
        while (names.size() < MOTES) {
            String name = "m" + (names.size() + 1);
            List<String> earlier = new ArrayList<>(names);
            Collections.shuffle(earlier, random);
            if (names.size() < sinks) {
                sketch.add(name, Role.SINK, "unlimited");
            } else {
                sketch.source(name, earlier.get(0), "unlimited", 0.5);
                if (earlier.size() > 1 && random.nextInt(5) > 0) {
                    back(sketch, name, earlier.get(1), 2);
                }
                earlier.stream()
                        .limit(4)
                        .forEach(other -> sketch.link(other, name, random.nextInt(4) == 0 ? 0.9 : 0.1));
                earlier.stream().skip(2).limit(2).forEach(other -> sketch.link(name, other, 0.1));
            }
            names.add(name);
        }
        return sketch;
    }

    /** Each sink must deliver, once, just the readings that have some way to it over the frames that arrived. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void whateverIsLostASinkDeliversEachReadingThatCanReachItOnce(int seed) throws Exception {
        Random random = new Random(seed);
        int sinks = 1 + seed % 2;
        Sketch sketch = drawn(random, sinks);
        export(sketch, 4);
        List<Node> nodes = sketch.network().getNodes();
        List<String> rounds = new ArrayList<>();
        List<List<Integer>> expected = new ArrayList<>();
        for (int round = 0; round < 300; round++) {
            Map<Node, Set<Node>> reached = new HashMap<>();
            List<String> script = new ArrayList<>();
            List<Integer> readings = new ArrayList<>();
            for (Node node : nodes) {
                Set<Node> ends = new HashSet<>(node.getRole() == Role.SINK ? Set.of(node) : Set.of());
                reached.put(node, ends);
                if (node.getRole() != Role.SINK) {
                    String fates = random.ints(4, 0, 5)
                            .mapToObj(fate -> "llaa.".substring(fate, fate + 1))
                            .collect(Collectors.joining());
                    receivers(node, fates).forEach(receiver -> ends.addAll(reached.getOrDefault(receiver, Set.of())));
                    script.add(nodes.indexOf(node) + 1 + "=" + fates);
                    readings.addAll(Collections.nCopies(ends.size(), nodes.indexOf(node) + 1));
                }
            }
            rounds.add(String.join(",", script));
            expected.add(readings);
        }
        assertEquals(
                expected,
                play(rounds).lines().map(FirmwareBackupsTest::readings).toList());
    }

    private static List<Node> receivers(Node node, String fates) {
        List<Node> receivers = new ArrayList<>();
        if (!fates.startsWith("ll")) {
            receivers.add(node.getUplink().getTo());
        }
        if (node.getBackup() != null && !fates.substring(0, 2).contains(".") && !fates.endsWith("ll")) {
            receivers.add(node.getBackup());
        }
        return receivers;
    }

    private static List<Integer> readings(String line) {
        return found("brings \\d+: ([\\d ]+);", line).stream()
                .flatMap(packet -> Stream.of(packet.split(" ")))
                .map(Integer::valueOf)
                .sorted()
                .toList();
    }

    private static List<String> found(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    /** Such readings may well be equal. Mote 2 only forwards one, and has no acknowledgement either. */
    @Test
    void aListWithoutNumbersLosesNothingAndKeepsToTheTree() throws Exception {
        export(back(diamond(), "A", "C", 1), 4);
        assertEquals(
                List.of(List.of(99, 99, 99), List.of(2, 4, 99)),
                play(List.of("2=u,3=aau,4=u", "2=aa,3=u"))
                        .lines()
                        .map(FirmwareBackupsTest::readings)
                        .toList());
    }

    /** No acknowledgement of its parent reaches mote 3, so its backup hears it in every round too. */
    @Test
    void theCountsOfAnUplinkLeaveTheBackupOutAndArriveOnce() throws Exception {
        export(diamond(), 4);
        assertEquals(
                List.of("2: 16 16 16", "3: 32 16 0", "4: 16 16 16"),
                found("counts of ([^;]*);", play(Collections.nCopies(33, "3=la"))).stream()
                        .sorted()
                        .toList());
    }

    @Test
    void timeRunsInNoLoopAndNoMoteHasTwoBeaconsInASlot() throws Exception {
        int seconds = 0;
        for (int seed = 0; seed < 40; seed++) {
            String table = export(drawn(new Random(seed), 1 + seed % 3), 4);
            List<String> rows = found("(?s)\\{(\\.address.*?)\\},\n(?= {4}/\\*|\\})", table);
            assertEquals(MOTES, rows.size());
            List<List<Integer>> sources = rows.stream()
                    .map(row -> found("time_source = (\\d+)", row).stream()
                            .map(number -> Integer.parseInt(number) - 1)
                            .toList())
                    .toList();
            List<List<Integer>> origins = new ArrayList<>(sources);
            for (int sink = 0; sink < 1 + seed % 3; sink++) {
                for (int source : sources.get(sink)) {
                    if (rows.get(source).contains("lends_time")) {
                        origins.set(sink, sources.get(source).subList(0, 1));
                    }
                }
            }
            Set<Integer> inStep = new HashSet<>();
            for (int pass = 0; pass < MOTES; pass++) {
                IntStream.range(0, MOTES)
                        .filter(mote -> inStep.containsAll(origins.get(mote)))
                        .forEach(inStep::add);
            }
            assertEquals(MOTES, inStep.size(), table);
            for (int mote = 0; mote < MOTES; mote++) {
                List<String> slots = new ArrayList<>(found("beacon = \\{(\\d+)", rows.get(mote)));
                for (int source : sources.get(mote)) {
                    Matcher beacon = Pattern.compile("always_beacons = true, .beacon = \\{(\\d+)")
                            .matcher(rows.get(source));
                    assertTrue(beacon.find() && !slots.contains(beacon.group(1)), table);
                    slots.add(beacon.group(1));
                }
            }
            seconds += found("(second_time_source)", table).size();
        }
        assertTrue(seconds > 200, seconds + " second sources");
    }

    /** A and C each carry two readings, of the three that fit. B brings two more. */
    @Test
    void aFailureThatWouldOverfillAFrameIsWarnedOf() throws Exception {
        Sketch sketch = diamond().source("D", "B", "unlimited", 0.5);
        export(sketch, 30);
        assertEquals(List.of(), warnings);
        export(sketch.source("E", "C", "unlimited", 0.5), 30);
        assertTrue(
                warnings.toString().contains("If \"A\" fails, backups bring \"C\" 4 readings, but one frame holds 3"),
                warnings::toString);
        assertTrue(warnings.toString().contains("\"Most in a branch\" set to 3"), warnings::toString);
    }

    @Test
    void aBackupThatCannotBeHeardGivesNoTimeAndThatIsWarnedOf() throws Exception {
        Sketch sketch = diamond();
        sketch.node("C").setSurveySent(true);
        sketch.node("B").setSurveyListened(true);
        assertFalse(export(sketch, 4).contains("second_time_source"));
        assertTrue(warnings.toString().matches(".*keep time by.*\"B\" if \"A\" fails.*"), warnings::toString);
        warnings.clear();
        sketch.link("S", "B", 0.2);
        assertTrue(export(sketch, 4).contains(".second_time_source = 1"));
        assertEquals(List.of(), warnings);
    }

    /** Mote 3 sends to 2, or else to 5, which sends to the second sink. */
    static Sketch twoGateways() {
        Sketch sketch =
                new Sketch("unlimited").source("A", "S", "unlimited", 0.5).source("B", "A", "unlimited", 0.5);
        sketch.add("T", Role.SINK, "unlimited");
        return back(sketch.source("C", "T", "unlimited", 0.5), "B", "C", 1);
    }

    @Test
    void aBackupUnderAnotherGatewayIsSlowOrMayMakeCopies() throws Exception {
        Sketch sketch = twoGateways();
        assertTrue(export(sketch, 4).contains(".second_time_source = 5"));
        assertTrue(warnings.toString().matches(".*keeps another time.*\"B\".*"), warnings::toString);
        warnings.clear();
        sketch.link("S", "T", 0.1);
        assertTrue(export(sketch, 4).contains(".second_time_source = 5"));
        assertEquals(1, warnings.size(), warnings::toString);
        assertTrue(warnings.get(0).contains("two gateways may deliver the same reading"), warnings::toString);
    }

    /** The second sink keeps time by mote 2, whose backup it is. */
    static Sketch lending(double loss) {
        Sketch sketch = new Sketch("unlimited").source("A", "S", "unlimited", 0.5);
        sketch.add("T", Role.SINK, "unlimited");
        sketch.link("A", "T", loss);
        sketch.node("A").setBackup(sketch.node("T"));
        return sketch;
    }

    @Test
    void aMoteMayFollowTheSinkThatFollowsItOnlyIfThatHearsItWell() throws Exception {
        assertTrue(export(lending(0.2), 4).contains(".second_time_source = 3, .lends_time = true"));
        assertFalse(warnings.toString().contains("no mote to keep time by"), warnings::toString);
        assertFalse(export(lending(0.6), 4).contains("second_time_source"));
        assertTrue(warnings.toString().contains("\"A\" if \"S\" fails"), warnings::toString);
    }

    @Test
    void moreTriesToABackupThanAMoteCanCountAreRefused() {
        Sketch sketch = new Sketch("unlimited").source("A", "S", "9", 0.5).source("B", "S", "300", 0.5);
        Sketch.capAll(sketch.network(), 2);
        back(sketch, "B", "A", 256).node("A").setEnergy(sketch.node("S").getEnergy());
        assertTrue(assertThrows(PlanningException.class, () -> FirmwareTest.export(sketch, 4, folder, warnings))
                .getMessage()
                .contains("\"B\" try its backup 256 times"));
    }
}
