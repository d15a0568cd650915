package org.convergecast.exchange.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.convergecast.importing.ImportOptions;
import org.convergecast.importing.ImportSource;
import org.convergecast.importing.Imported;
import org.convergecast.importing.Importer;
import org.convergecast.model.ReliabilityKind;
import org.convergecast.model.Tree;
import org.convergecast.model.io.FileException;
import org.convergecast.model.io.Xmi;
import org.convergecast.model.propagation.UnitDisk;
import org.convergecast.model.wsn.Network;
import org.convergecast.solver.Progress;
import org.convergecast.support.Checkout;
import org.convergecast.support.Mutations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The expected deliveries are worked out by hand from each tool's own rule. */
class OtherToolsTest {
    private static final String K7 = """
            {"channels": [11, 12], "location": "here"}
            datetime,src,dst,channel,mean_rssi,pdr,tx_count
            2020-01-01 00:00:00,1,0,11.0,-70,1.0,100
            2020-01-01 00:01:00,1,0,11.0,,0.6,100
            2020-01-01 00:00:00,1,0,,-70,0.1,100
            2020-01-01T00:00:00Z,2,0,,-70,0.9,100
            2020-01-01T00:00:00Z,2,1,12,-70,,100
            """;
    private static final String OLD_COOJA = """
            <simconf><simulation>
            <radiomedium>se.sics.cooja.radiomediums.UDGM<transmitting_range>50</transmitting_range>
              <success_ratio_tx>0.9</success_ratio_tx><success_ratio_rx>0.5</success_ratio_rx></radiomedium>
            <mote><interface_config>se.sics.cooja.interfaces.Position<x>0</x><y>0</y><z>0</z></interface_config>
              <interface_config>se.sics.cooja.MoteID<id>1</id></interface_config></mote>
            <mote><interface_config>se.sics.cooja.interfaces.Position<x>15</x><y>0</y><z>20</z></interface_config>
              <interface_config>se.sics.cooja.MoteID<id>2</id></interface_config></mote>
            </simulation><plugin><mote>0</mote></plugin></simconf>
            """;
    private static final String NEW_COOJA = """
            <simconf version="2022112801"><simulation>
            <radiomedium>org.contikios.cooja.radiomediums.DirectedGraphMedium
              <edge><source>2</source><dest>Radio<radio>1</radio><ratio>0.25</ratio></dest></edge>
              <edge><source>3</source><dest>Radio<radio>2</radio></dest></edge></radiomedium>
            <motetype><mote>
              <interface_config>org.contikios.cooja.interfaces.Position<pos x="3" y="4"/></interface_config>
              <interface_config>MoteID<id>1</id></interface_config></mote></motetype>
            </simulation></simconf>
            """;
    private static final String TOSSIM =
            "# three\ngain\t1\t0\t-101\n\ngain 2 0 -100\ngain 0 1 -94\nnoise 1 -100 4\ngain 2 1 0\n";
    private static final String GRAPHML = """
            <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
            <key id="d0" for="edge" attr.name="PRR"><default>0.5</default></key>
            <key id="d1" for="node" attr.name="label"/>
            <graph edgedefault="undirected">
            <node id="a"><data key="d1">North</data></node><node id="b"><data key="d1">South</data></node>
            <node id="c"><data key="d1">West</data></node>
            <edge source="a" target="b"/><edge source="c" target="a" directed="true"><data key="d0">0.8</data></edge>
            </graph></graphml>
            """;

    @TempDir
    private Path folder;

    private String deliveries(ImportOptions options, String... texts) throws IOException, FileException {
        return Texts.deliveries(Texts.imported(folder, options, texts).network());
    }

    static Stream<Arguments> samples() {
        return Stream.of(
                Arguments.of(K7, "1>0 0.4000, 2>0 0.9000"),
                Arguments.of(OLD_COOJA, "1>2 0.7875, 2>1 0.7875"),
                Arguments.of(OLD_COOJA.replace("UDGM", "UDGMConstantLoss"), "1>2 0.4500, 2>1 0.4500"),
                Arguments.of(NEW_COOJA, "2>1 0.2500, 3>2 1.0000"),
                Arguments.of("# links\n2 1 0.75 0 0 0 -10.0 0 0\n1 2 0.00 0 0 0 -10.0 0 0\n", "2>1 0.7500"),
                Arguments.of(TOSSIM, "0>1 0.9909, 1>0 0.0677, 2>0 0.7861, 2>1 1.0000"),
                Arguments.of("gain  1   2  0\ngain\t2\t1\t0\ngain\t3\t1\t0\n", "1>2 1.0000, 2>1 1.0000, 3>1 1.0000"),
                Arguments.of("src,dst,channel,pdr\na,b,11,0\na,b,12,0.9\na,b,13,0.6\n", "a>b 0.5000"),
                Arguments.of("name,id,parent,prr\nGateway,1,-,\nPond,2,1,0.5\n", "2>1 0.5000"),
                Arguments.of(
                        GRAPHML.replace(
                                        "<key id=\"d1\"",
                                        "<key id=\"d2\" attr.name=\"PRR\" for=\"edge\"/><key id=\"d1\"")
                                .replace("\"d0\">0.8", "\"d2\">1"),
                        "North>South 0.5000, South>North 0.5000, West>North 1.0000"),
                Arguments.of(
                        GRAPHML.replace("attr.name=\"label\"", "yfiles.type=\"nodegraphics\"")
                                .replaceAll("\"d1\">(\\w+)", "\"d1\"><ShapeNode><NodeLabel>$1</NodeLabel></ShapeNode>"),
                        "North>South 0.5000, South>North 0.5000, West>North 0.8000"),
                Arguments.of("1 2 -100.0\n2 1 -99.0\n", "1>2 0.7861, 2>1 0.9909"),
                Arguments.of(GRAPHML, "North>South 0.5000, South>North 0.5000, West>North 0.8000"),
                Arguments.of("Node;Parent;Energy;ETX\nhub;;;\na;hub;2,5;1,25\n", "a>hub 0.8000"));
    }

    @ParameterizedTest
    @MethodSource("samples")
    void theFormatIsFoundFromTheContentGzippedOrNot(String sample, String expected) throws IOException, FileException {
        assertEquals(expected, deliveries(Texts.options(null, null), sample));
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(sample.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16));
        }
        assertEquals(
                expected,
                Texts.deliveries(Importer.read(
                                Texts.sources(folder, packed.toByteArray()), Texts.options(null, null), Progress.NONE)
                        .network()));
    }

    @ParameterizedTest
    @MethodSource("samples")
    void anyDamageGivesANetworkOrAClearError(String sample) throws IOException {
        Random random = new Random(1);
        for (int i = 0; i < 300; i++) {
            try {
                Network network = Importer.read(
                                Texts.sources(folder, Mutations.of(sample.getBytes(StandardCharsets.UTF_8), random)),
                                Texts.options(null, null),
                                Progress.NONE)
                        .network();
                Xmi.readNetwork("saved", new ByteArrayInputStream(Xmi.write(network)));
            } catch (FileException e) {
                assertTrue(
                        e.getMessage().startsWith(folder.toString())
                                && !e.getMessage().contains("Exception"),
                        e.getMessage());
            }
        }
    }

    @Test
    void aStatedNoiseFloorHoldsAtEveryNode() throws IOException, FileException {
        assertEquals("0>1 0.7861, 2>1 1.0000", deliveries(Texts.options(null, -99.0), TOSSIM));
    }

    @Test
    void positionsAloneDoWithARange() throws IOException, FileException {
        assertEquals(
                "1>2 0.8750, 2>1 0.8750, 2>3 0.5000, 3>2 0.5000",
                deliveries(Texts.options(UnitDisk.of(10, null), null), "1 0 0\n2 3 4\n3 13 4\n"));
    }

    @Test
    void aUnitInAHeaderIsConverted() throws IOException, FileException {
        assertEquals(
                "a>b 0.8750",
                deliveries(Texts.options(UnitDisk.of(1000, null), null), "from,to,distance (km)\na,b,0.5\n"));
    }

    @Test
    void aTableOfNodesKeepsItsTreeAndSettingsBesideALinkList() throws IOException, FileException {
        Network network = Texts.imported(
                        folder,
                        Texts.options(null, null),
                        "a hub 0.9\nb hub 0.2\nb a 0.9\n",
                        "id,parent,energy,weight,colour\na,hub,3,2,red\nb,hub,1,,blue\n")
                .network();
        // ETX would send b through a.
        assertEquals(2 * 0.999 + 0.2, Texts.solved(network).information(), 1e-12);
    }

    @Test
    void theMiddleOfAChainIsSuggestedAsTheSink() throws IOException, FileException {
        Imported imported = Texts.imported(
                folder, Texts.options(UnitDisk.of(1, null), null), "id x y\na 0 0\nb 1 0\nc 2 0\nd 3 0\ne 4 0\n");
        assertEquals("c", new Tree(imported.network()).sinks().get(0).getName());
        assertTrue(imported.notes().toString().contains("\"c\" is taken as the gateway"));
    }

    @Test
    void noExternalEntityIsLoaded() throws IOException, FileException {
        Path other = Files.writeString(folder.resolve("other.txt"), "LOADED");
        String text = "<!DOCTYPE graphml SYSTEM \"" + other.toUri() + "\" [<!ENTITY e SYSTEM \"" + other.toUri()
                + "\">]>" + GRAPHML.replace("North", "North&e;");
        assertFalse(deliveries(Texts.options(null, null), text).contains("LOADED"));
    }

    @ParameterizedTest
    @CsvSource({
        "intel-lab/connectivity.txt,2022,384.933",
        "k7/6tisch-grenoble.k7.gz,452,312.679",
        "k7/peach_1.k7.gz,129,126.855",
        "cooja/udgm-old-collect-tree-sparse-lossy.csc,124,62.599",
        "cooja/udgm-2022-rpl-up-route.csc,14,14",
        "cooja/dgrm-old-sics-testbed.csc,428,328.415",
        "cooja/dgrm-links-6lbr-twist.dat,4796,4235.090",
        "tossim/15-15-tight-mica2-grid.txt,45592,44401.018"
    })
    void realFilesGiveTheirKnownFigures(String file, int links, double sum) throws FileException {
        Network network = Importer.read(
                        List.of(new ImportSource(Checkout.realData(file), ImportSource.Content.UNKNOWN)),
                        Texts.options(null, null),
                        Progress.NONE)
                .network();
        DoubleSummaryStatistics deliveries = network.getLinks().stream()
                .mapToDouble(link -> ReliabilityKind.complement(ReliabilityKind.lossOf(link.getReliability())))
                .filter(delivery -> delivery >= 0.01)
                .summaryStatistics();
        assertEquals(links, deliveries.getCount());
        assertEquals(sum, deliveries.getSum(), 0.0005);
    }
}
