package org.convergecast.exchange.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.convergecast.firmware.FirmwareOptions;
import org.convergecast.firmware.SimulationCopy;
import org.convergecast.model.RadioTime;
import org.convergecast.model.io.FileException;
import org.convergecast.model.message.Message;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.Role;
import org.convergecast.planning.PlanningException;
import org.convergecast.planning.schedule.ScheduleOptions;
import org.convergecast.solver.Progress;
import org.convergecast.support.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimulationCopyTest {
    private static final String THEIRS = """
            <simconf version="2022112801"><simulation><title>Mine</title>
            <radiomedium>org.contikios.cooja.radiomediums.UDGM</radiomedium>
            <motetype>org.contikios.cooja.contikimote.ContikiMoteType
              <source>[CONFIG_DIR]/app.c</source><commands>make one
            make two</commands>
              <mote><interface_config>a.ContikiMoteID<id>99</id></interface_config></mote>
            </motetype></simulation>
            <plugin>org.contikios.cooja.plugins.ScriptRunner<script>theirs()</script></plugin>
            <plugin>org.contikios.cooja.serialsocket.SerialSocketServer<mote_arg>0</mote_arg></plugin>
            </simconf>
            """;

    private static final String THEIRS_OF_OLD = """
            <simconf><simulation><radiomedium>se.sics.cooja.radiomediums.UDGM</radiomedium>
            <motetype>a.SkyMoteType<identifier>sky1</identifier><moteinterface>a.MspMoteID</moteinterface></motetype>
            <mote><interface_config>a.MspMoteID<id>99</id></interface_config></mote>
            </simulation></simconf>
            """;

    @TempDir
    private Path folder;

    private final List<Message> warnings = new ArrayList<>();

    private String copy(String theirs, Sketch sketch) throws IOException, FileException, PlanningException {
        return copy(theirs, sketch, null);
    }

    private String copy(String theirs, Sketch sketch, String failing)
            throws IOException, FileException, PlanningException {
        Path original = Files.writeString(folder.resolve("mine.csc"), theirs);
        FirmwareOptions options =
                new FirmwareOptions(ScheduleOptions.DEFAULT, 4, original, folder.resolve("out"), 50, failing);
        return Texts.of(SimulationCopy.write(Texts.solved(sketch.network()), options, warnings::add, Progress.NONE));
    }

    @ParameterizedTest
    @ValueSource(strings = {THEIRS, THEIRS_OF_OLD})
    void ourMotesAndLinksReplaceTheirsInBothDirections(String theirs) throws Exception {
        Sketch sketch = new Sketch("unlimited").source("A", "S", "4", 0.25).source("B", "A", "2", 0.5);
        sketch.link("A", "B", 0.4);
        sketch.node("A").setName(Texts.HOSTILE_NAME + "]]>");
        Network read = Texts.imported(folder, Texts.options(null, null), copy(theirs, sketch))
                .network();
        assertEquals(
                List.of("1", "2", "3"),
                read.getNodes().stream().map(Node::getName).toList());
        assertEquals(
                Set.of("2>1 0.7500", "1>2 1.0000", "3>2 0.5000", "2>3 0.6000"),
                Set.of(Texts.deliveries(read).split(", ")));
    }

    @Test
    void theirMoteTypeStaysAndTheirPluginsGo() throws Exception {
        String copy = copy(THEIRS, new Sketch("unlimited").source("A", "S", "2", 0.5));
        assertTrue(
                copy.contains("<source>[CONFIG_DIR]/../app.c</source>") && copy.contains(">make one\nmake two<"), copy);
        assertFalse(copy.contains("theirs()") || copy.contains("SerialSocket"), copy);
        // Two tries at even odds: 3 in 4 arrive, after 1.5 transmissions on average.
        assertTrue(
                copy.contains("readings: 0.75,") && copy.contains("allowed: 2}") && copy.contains("mean: 1.5,"), copy);
    }

    /** A frame of 127 bytes, the wait for its acknowledgement and that of 19 bytes take 5.256 ms. */
    @ParameterizedTest
    @CsvSource({"5.3,passed", "5.9,failed", "173,failed", "0,failed"})
    void theScriptFailsOnARadioTimeThatIsNotThePlans(String milliseconds, String verdict) throws Exception {
        Sketch sketch = new Sketch("unlimited").source("A", "S", "2", 0).onBatteries("2");
        sketch.network().setPeriod(BigDecimal.TEN);
        RadioTime.countTschSlots(sketch.node("A").getProfile());
        String log = play(copy(THEIRS, sketch), milliseconds);
        assertTrue(log.contains("5.26 predicted") && log.endsWith(verdict + "\n"), log);
    }

    private String play(String copy, String... arguments) throws Exception {
        Files.writeString(folder.resolve("script.js"), copy.substring(copy.indexOf("TIMEOUT("), copy.indexOf("]]>")));
        try (InputStream cooja = SimulationCopyTest.class.getResourceAsStream("scripted-cooja.js")) {
            Files.write(folder.resolve("cooja.js"), cooja.readAllBytes());
        }
        return new Tools(folder)
                .run(Stream.concat(Stream.of("node", "cooja.js", "script.js"), Stream.of(arguments))
                        .toList());
    }

    @Test
    void theScriptFailsOnAReadingThatIsDeliveredTwice() throws Exception {
        String copy = copy(THEIRS, new Sketch("unlimited").source("A", "S", "2", 0));
        String line = "convergecast reading round # mote 2 value 0";
        assertTrue(play(copy, "5", line).endsWith("twice: 0.\npassed\n"));
        // Two rounds settle, and the script ends before the last is printed.
        assertTrue(play(copy, "5", line, line).endsWith("twice: 51.\nfailed\n"));
    }

    /** The 25 rounds after it must last over ten minutes. */
    @Test
    void tooFewRoundsAfterAFailureAreWarnedOf() throws Exception {
        Sketch sketch = Sketch.chain();
        sketch.network().setPeriod(BigDecimal.valueOf(30));
        copy(THEIRS, sketch, "A");
        assertFalse(warnings.toString().contains("too soon"), warnings::toString);
        sketch.network().setPeriod(BigDecimal.TEN);
        copy(THEIRS, sketch);
        assertFalse(warnings.toString().contains("too soon"), warnings::toString);
        copy(THEIRS, sketch, "A");
        assertTrue(warnings.toString().contains("Measure at least 122 rounds."), warnings::toString);
    }

    /** Two rounds settle. Without A, B makes its two tries in vain, and one at even odds to the sink. */
    @Test
    void theRoundsAfterAFailureHaveTheirOwnPredictions() throws Exception {
        Sketch sketch =
                new Sketch("unlimited").source("A", "S", "unlimited", 0.5).source("B", "A", "unlimited", 0.5);
        Sketch.capAll(FirmwareBackupsTest.back(sketch, "B", "S", 1).network(), 2);
        String copy = copy(THEIRS, sketch, "A");
        // A brings 3/4. B brings 3/4 of that, and half of the quarter that A misses.
        assertTrue(copy.contains("{rounds: 25, failed: 0, readings: 1.4375,") && copy.contains("mean: 1.75,"), copy);
        assertTrue(copy.contains("{rounds: 25, failed: 2, readings: 0.5,") && copy.contains("mean: 3.0,"), copy);
        String log = play(copy, "5");
        assertTrue(log.contains("removed before") && log.contains("over 25 rounds without A: 1.000 observed"), log);
    }

    @ParameterizedTest
    @CsvSource({"S,only one gateway", "Z,has no node \"Z\"", "Stray,would change nothing"})
    void aNodeThatCannotFailIsRefused(String node, String cause) {
        Sketch sketch = Sketch.chain();
        sketch.add("Stray", Role.SOURCE, "4");
        String message = assertThrows(PlanningException.class, () -> copy(THEIRS, sketch, node))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    @ParameterizedTest
    @CsvSource({
        "not XML,is not a Cooja simulation",
        "<graphml/>,is not a Cooja simulation",
        "<!DOCTYPE a [<!ENTITY b 'c'>]><simconf>&b;</simconf>,DOCTYPE",
        "<simconf><simulation/></simconf>,has no mote type"
    })
    void aFileThatWillNotDoIsNamed(String theirs, String cause) {
        String message = assertThrows(FileException.class, () -> copy(theirs, Sketch.chain()))
                .getMessage();
        assertTrue(message.contains("mine.csc") && message.contains(cause), message);
    }
}
