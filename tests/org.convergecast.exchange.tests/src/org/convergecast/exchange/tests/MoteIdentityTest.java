package org.convergecast.exchange.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.convergecast.export.ExportFormat;
import org.convergecast.model.snapshot.MoteNumbers;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.validation.Validator;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.Role;
import org.convergecast.support.Sketch;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A node's mote number, and the address of its board. */
class MoteIdentityTest {
    private static final String BOARD = "0012400001020304";

    private final Sketch sketch =
            new Sketch("unlimited").source("A", "S", "4", 0.5).source("B", "A", "4", 0.5);

    @TempDir
    private Path folder;

    private List<Integer> numbers() {
        NetworkSnapshot network = NetworkSnapshot.of(sketch.network());
        return network.nodes().stream().map(new MoteNumbers(network)::of).toList();
    }

    /** As the editor makes one. */
    static void edit(Network network, Runnable edit) {
        List<Node> nodes = List.copyOf(network.getNodes());
        Map<Node, Node> copies = nodes.stream().collect(Collectors.toMap(node -> node, EcoreUtil::copy));
        edit.run();
        MoteNumbers.keepAfterEdit(
                network,
                (part, feature) -> part == network ? nodes : copies.get(part).eGet(feature));
    }

    @Test
    void aNodeWithNoNumberAvoidsThoseOfOthers() {
        sketch.node("B").setMoteNumber(1);
        assertEquals(List.of(3, 2, 1), numbers());
    }

    @Test
    void namesThatAreNumbersOutliveOneThatIsNot() {
        List<Node> nodes = sketch.network().getNodes();
        edit(sketch.network(), () -> nodes.forEach(node -> node.setName("1" + nodes.indexOf(node))));
        assertNull(nodes.get(0).getMoteNumber());
        edit(sketch.network(), () -> nodes.get(1).setName("kitchen"));
        assertEquals(List.of(10, 11, 12), numbers());
    }

    @Test
    void aCopyTakesNeitherNumberNorAddress() {
        sketch.node("B").setMoteNumber(7);
        sketch.node("B").setAddress(BOARD);
        edit(sketch.network(), () -> {
            sketch.add("Copy", Role.SOURCE, "4");
            sketch.node("Copy").setMoteNumber(7);
            sketch.node("Copy").setAddress(BOARD);
        });
        assertEquals(List.of(1, 2, 7, 4), numbers());
        assertNull(sketch.node("Copy").getAddress());
    }

    @Test
    void twoNodesMayNotShareANumberOrABoard() {
        List.of("A", "B").forEach(name -> sketch.node(name).setMoteNumber(7));
        sketch.node("S").setAddress("0x12");
        sketch.node("A").setAddress(BOARD);
        sketch.node("B").setAddress("00:12:40:00:01:02:03:04");
        String findings = Validator.validate(sketch.network()).toString();
        List.of("the same moteNumber", "the same address", "16 hexadecimal digits")
                .forEach(fault -> assertTrue(findings.contains(fault), findings));
    }

    @Test
    void bothComeBackFromJsonAndFromCsv() throws Exception {
        sketch.node("B").setMoteNumber(7);
        sketch.node("B").setAddress(BOARD);
        for (ExportFormat format : List.of(ExportFormat.JSON, ExportFormat.CSV)) {
            Node read = imported(Texts.of(Texts.export(format, sketch.network())))
                    .getNodes()
                    .get(2);
            assertEquals("B 7 " + BOARD, read.getName() + " " + read.getMoteNumber() + " " + read.getAddress());
        }
    }

    @Test
    void aColumnOfStreetsHoldsNoBoards() throws Exception {
        Network network = imported("id,role,parent,loss,address\nS,sink,,,1 Mill Lane\nA,source,S,0.1,3 Mill Lane\n");
        assertNull(network.getNodes().get(1).getAddress());
    }

    private Network imported(String text) throws Exception {
        return Texts.imported(folder, Texts.options(null, null), text).network();
    }
}
