package org.convergecast.exchange.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.convergecast.importing.Importer;
import org.convergecast.importing.TraceFile;
import org.convergecast.importing.survey.ReadingOptions;
import org.convergecast.model.io.FileException;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.value.MoteAddress;
import org.convergecast.model.wsn.Retransmission;
import org.convergecast.model.wsn.Varying;
import org.convergecast.planning.replay.LinkEnds;
import org.convergecast.planning.replay.Trace;
import org.convergecast.solver.Progress;
import org.convergecast.support.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SinkLogTest {
    /** Mote 2 is heard 30 times in 40, by chance unevenly. Mote 9 is heard always, and then 1 time in 5. */
    private static final String LOG = """
            \0\377[INFO: Convergecast] mote 1 of plan 0badcafe searches
            12:00:01 ID:1 convergecast reading round 40 mote 2 value 17
            12:00:01 ID:1 convergecast reading round 40 mote 9 value 4
            12:00:11 ID:1 convergecast reading round 41 mote 2 value 18
            convergecast link round 16 from 2 to 1 tries  20\theard 16 acknowledged 15
            convergecast link round 16 from 9 to 2 tries 20 heard 20 acknowledged 16
            convergecast link round 16 from 5 to 2 tries 20 heard 20 acknowledged 16
            convergecast link round 32 from 2 to 1 tries 20 heard 14 acknowledged 12
            convergecast link round 32 from 9 to 2 tries 60 heard 12 acknowledged 8
            convergecast link round 48 from 2 to 1 tries 2 heard 14 acknowledged 12
            convergecast link round 48 from 9 to 2 tr
            """;

    @TempDir
    private Path folder;

    private static Sketch network() {
        Sketch sketch = new Sketch("unlimited").source("A", "S", "4", 0.5).source("B", "A", "4", 0.5);
        sketch.node("B").setMoteNumber(9);
        sketch.link("B", "S", 0.9);
        return sketch;
    }

    @Test
    void countsMeasureTheUplinksAgain() throws Exception {
        Sketch sketch = network();
        String notes = into(sketch, LOG);
        assertEquals("A>S 0.7500, B>A 0.4000, B>S 0.1000", Texts.deliveries(sketch.network()));
        assertEquals(0.9, sketch.node("A").getUplink().getAck());
        assertEquals(0.75, sketch.node("B").getUplink().getAck());
        assertInstanceOf(Retransmission.class, sketch.node("A").getUplink().getReliability());
        assertInstanceOf(Varying.class, sketch.node("B").getUplink().getReliability());
        List.of("1.5 a round", "no node of the network", "do not add up", "cut short")
                .forEach(note -> assertTrue(notes.contains(note), notes));
    }

    @Test
    void aReadingThatTwoSinksPrintCountsOnce() throws Exception {
        String notes = into(network(), LOG + "12:00:11 ID:7 convergecast reading round 41 mote 2 value 18\n");
        assertTrue(notes.contains("1.5 a round"), notes);
    }

    @Test
    void aReplayHasAPeriodForEachCount() throws Exception {
        Trace trace = TraceFile.read(
                Files.writeString(folder.resolve("sink.log"), LOG),
                NetworkSnapshot.of(network().network()),
                ReadingOptions.NONE,
                new ArrayList<>()::add,
                Progress.NONE);
        assertEquals(
                List.of("16 1.0", "32 0.2"),
                trace.periods().stream()
                        .map(period -> period.time() + " " + period.deliveries().get(new LinkEnds("B", "A")))
                        .toList());
    }

    @Test
    void aLogOfReadingsAloneSaysWhatItLacks() {
        FileException fault = assertThrows(
                FileException.class,
                () -> Texts.imported(folder, Texts.options(null, null), "convergecast reading round 1 mote 2 value 3"));
        assertTrue(fault.getMessage().contains("no counts"), fault::getMessage);
    }

    private String into(Sketch sketch, String text) throws Exception {
        return new Importer(
                        Texts.sources(folder, text.getBytes(StandardCharsets.UTF_8)),
                        Texts.options(null, null),
                        Progress.NONE)
                .readAgain(sketch.network(), false)
                .applyTo(sketch.network())
                .notes()
                .toString();
    }

    @Test
    void motesThatSentNoCountsAreNamed() throws Exception {
        String notes = into(network(), "convergecast link round 16 from 2 to 1 tries 25 heard 20 acknowledged 15");
        assertTrue(notes.contains("No counts came from \"B\", so"), notes);
        assertTrue(notes.contains("A reaches S 80% of the time, and 75% of the acknowledgements get back."), notes);
        assertFalse(into(network(), LOG).contains("No counts came"));
    }

    @Test
    void aTableGivesTheNodesTheirBoardsAndChangesNothingElse() throws Exception {
        Sketch sketch = network();
        String links = Texts.deliveries(sketch.network());
        String notes = into(sketch, """
                id,address,moteNumber
                a,00:12:4B:00:01:02:03:04,7
                B,00124b0001020305,
                Typo,00124b0001020306,
                """);
        assertEquals(
                MoteAddress.read("00124b0001020304"),
                MoteAddress.read(sketch.node("A").getAddress()));
        assertEquals(7, sketch.node("A").getMoteNumber());
        assertEquals(9, sketch.node("B").getMoteNumber());
        assertEquals(3, sketch.network().getNodes().size());
        assertEquals(links, Texts.deliveries(sketch.network()));
        assertTrue(notes.contains("no node for the boards of \"Typo\""), notes);
    }

    @Test
    void boardsAreKeptWhenTheyComeWithLinks() throws Exception {
        Sketch sketch = network();
        into(sketch, "id,parent,delivery,address\nA,S,0.8,00124b0001020304\nS,,,\n");
        assertEquals(
                MoteAddress.read("00124b0001020304"),
                MoteAddress.read(sketch.node("A").getAddress()));
        assertTrue(Texts.deliveries(sketch.network()).startsWith("A>S 0.8000"));
    }
}
