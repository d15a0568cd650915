package org.convergecast.exchange.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.convergecast.export.ExportFormat;
import org.convergecast.model.io.FileException;
import org.convergecast.model.wsn.Network;
import org.convergecast.support.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Hands exports to the tools that they are for. */
class ConsumersTest {
    @TempDir
    private Path folder;

    /** Numbered 1 to 4: the sink, a node that sends 3 times, one that sends once, and one that never does. */
    private static Network network() {
        Sketch sketch = new Sketch("unlimited")
                .source("A", "S", "3", 0.5)
                .source("B", "S", "1", 0.5)
                .source("C", "S", "0", 0.5);
        sketch.node("A").setName(Texts.HOSTILE_NAME);
        return sketch.network();
    }

    private String compileAndRun(ExportFormat format, String body, int node)
            throws IOException, InterruptedException, FileException {
        Files.write(folder.resolve("plan.h"), Texts.export(format, network()));
        Files.writeString(
                folder.resolve("main.c"),
                "#include <stdio.h>\n#include \"plan.h\"\nint main(void) {\n" + body + "\n}\n");
        Tools tools = new Tools(folder);
        return tools.run(List.of(tools.compile("-DCONVERGECAST_NODE=" + node, "main.c")));
    }

    @Test
    void gccReadsTheCHeaderAndTheNameComesOutAsItWentIn() throws IOException, InterruptedException, FileException {
        String output = compileAndRun(ExportFormat.C, """
                for (int i = 2; i <= 4; i++) {
                    const struct convergecast_node *n = convergecast_find(i);
                    printf("%s %d %d %d %d|", n->name, (int) n->parent,
                           (int) n->transmissions, (int) n->retries, n->sends);
                }""", 0);
        assertEquals(Texts.HOSTILE_NAME + " 1 3 2 1|B 1 1 0 1|C 1 0 0 0|", output);
    }

    @ParameterizedTest
    @CsvSource({"2,1 2 2 3", "3,1 0 0 1", "4,0 undefined"})
    void contikiCountsRetriesAndASilentNodeKeepsItsDefaults(int node, String expected)
            throws IOException, InterruptedException, FileException {
        assertEquals(expected, compileAndRun(ExportFormat.CONTIKI_NG, """
                printf("%d ", CONVERGECAST_SENDS);
                #if defined CSMA_CONF_MAX_FRAME_RETRIES || defined TSCH_CONF_MAC_MAX_FRAME_RETRIES
                printf("%d %d ", CSMA_CONF_MAX_FRAME_RETRIES, TSCH_CONF_MAC_MAX_FRAME_RETRIES);
                #endif
                #ifdef CONVERGECAST_MAX_MAC_TRANSMISSIONS
                printf("%d", CONVERGECAST_MAX_MAC_TRANSMISSIONS);
                #else
                printf("undefined");
                #endif""", node));
    }

    @Test
    void openThreadAndZephyrCountRetries() throws IOException, InterruptedException, FileException {
        assertEquals(
                "2",
                compileAndRun(
                        ExportFormat.OPENTHREAD,
                        "printf(\"%d\", OPENTHREAD_CONFIG_MAC_DEFAULT_MAX_FRAME_RETRIES_DIRECT);",
                        2));
        String fragment = Texts.of(ExportFormat.ZEPHYR.write(Texts.request("a", network(), Texts.HOSTILE_NAME)));
        assertEquals(
                List.of(
                        "CONFIG_CONVERGECAST_SENSES=y",
                        "CONFIG_CONVERGECAST_SENDS=y",
                        "CONFIG_CONVERGECAST_PARENT=1",
                        "CONFIG_NET_L2_IEEE802154_RADIO_TX_RETRIES=2",
                        "CONFIG_NET_CONFIG_SETTINGS=y",
                        "CONFIG_NET_CONFIG_IEEE802154_ACK_REQUIRED=y"),
                fragment.lines()
                        .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({"CONTIKI_NG,255", "ZEPHYR,8", "OPENTHREAD,256"})
    void aCountOutOfRangeNamesTheCapToSet(ExportFormat format, int most) throws FileException {
        Network network =
                new Sketch("unlimited").source("A", "S", "" + (most + 1), 0.99).network();
        String message = assertThrows(FileException.class, () -> Texts.export(format, network))
                .getMessage();
        assertTrue(message.contains("\"A\"") && message.contains("maxTransmissions to " + most), message);
        Sketch.capAll(network, most);
        assertTrue(Texts.of(Texts.export(format, network)).matches("(?s).*RETRIES\\w*[ =]" + (most - 1) + "\n.*"));
    }

    @Test
    void graphvizShowsANameAsItIs() throws IOException, InterruptedException, FileException {
        Files.write(folder.resolve("plan.dot"), Texts.export(ExportFormat.DOT, network()));
        String svg = new Tools(folder).run(List.of("dot", "-Tsvg", "plan.dot"));
        assertTrue(
                svg.contains(">=1+1 &lt;b&gt;*/ &quot;Süd&quot;, \\N &amp;amp; ??/<") && svg.contains(">$(x) end\\<"),
                svg);
        assertEquals(3, svg.split("class=\"edge\"").length - 1);
    }

    @Test
    void coojasLinkFileHasNineFieldsAndNoBlankLine() throws FileException {
        assertEquals(
                List.of("2 1 0.5 0 0 0 -10.0 0 0", "3 1 0.5 0 0 0 -10.0 0 0", "4 1 0.5 0 0 0 -10.0 0 0"),
                Texts.of(Texts.export(ExportFormat.COOJA, network()))
                        .lines()
                        .filter(line -> !line.startsWith("#"))
                        .toList());
    }
}
