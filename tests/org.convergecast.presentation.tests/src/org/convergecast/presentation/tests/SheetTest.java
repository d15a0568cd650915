package org.convergecast.presentation.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.convergecast.model.Field;
import org.convergecast.model.Networks;
import org.convergecast.model.Tree;
import org.convergecast.model.io.Xmi;
import org.convergecast.model.value.BadValueException;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Role;
import org.convergecast.presentation.sheet.Cells;
import org.convergecast.presentation.sheet.NodeCells;
import org.convergecast.presentation.sheet.NodeColumn;
import org.convergecast.presentation.text.NameOrder;
import org.convergecast.support.Mutations;
import org.convergecast.support.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SheetTest {
    private static void paste(Sketch sketch, String text) {
        NodeCells.pasted(text, List.of(), List.of(), 0).applyTo(sketch.network());
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+A", "-3", "@sum", "'=quoted", "a\tb", "say \"so\"", "two\nlines", "Café"})
    void aNameComesBackAsItWentAndIsNoFormula(String name) {
        String text = Cells.write(List.of(List.of(name, 0.25)));
        assertFalse(text.matches("(?s)\"?[-+=@].*"), text);
        assertEquals(List.of(List.of(name, "0.25")), Cells.read(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.5\t0.75", "50%\n75 %\n", "t\tf\n0\t0\n1\t0.5\n2\t0.75"})
    void reliabilitiesAreReadFromARowAColumnOrATable(String text) {
        assertEquals(List.of(0.5, 0.75), Cells.reliabilities(text));
    }

    @Test
    void aTableThatSkipsACountIsRefused() {
        assertThrows(BadValueException.class, () -> Cells.reliabilities("1\t0.5\n3\t0.75"));
    }

    @Test
    void aTableWithHeadingsChangesKnownNodesAndPlacesNewOnes() {
        Sketch sketch = Sketch.chain();
        paste(sketch, "Name\tParent\nB\tS\nC\tB\n");
        assertEquals(sketch.node("S"), Tree.parentOf(sketch.node("B")));
        assertEquals(sketch.node("B"), Tree.parentOf(sketch.node("C")));
        assertTrue(sketch.node("C").isPositionAssumed());
        assertFalse(sketch.node("B").isPositionAssumed());
    }

    @Test
    void theTableNamesABackup() {
        Sketch sketch = Sketch.chain();
        sketch.node("B").setBackup(sketch.node("S"));
        NodeColumn backup = NodeColumn.ALL.stream()
                .filter(column -> column.label().equals("Backup"))
                .findFirst()
                .orElseThrow();
        assertEquals("S", backup.text(sketch.node("B"), null));
        assertEquals("", backup.text(sketch.node("A"), null));
    }

    @Test
    void anUnknownHeadingIsNamed() {
        BadValueException fault =
                assertThrows(BadValueException.class, () -> paste(Sketch.chain(), "Name\tSmell\nA\t1"));
        assertEquals("\"Smell\" is not a heading of this table.", fault.getMessage());
    }

    @Test
    void anyDamagedPasteGivesNodesOrAClearError() {
        byte[] cells =
                "Name\tRole\tParent\tEnergy budget\tLoss\tx (m)\nA\trelay\tS\t7\t0.25\t3\nNew\tsource\tA\t2\t10%\t4\n"
                        .getBytes(StandardCharsets.UTF_8);
        byte[] table = "t\tf\n1\t0.5\n2\t0.75\n3\t0.9\n".getBytes(StandardCharsets.UTF_8);
        Random random = new Random(1);
        int taken = 0;
        for (int i = 0; i < 1000; i++) {
            Network network = Sketch.chain().network();
            String text = new String(Mutations.of(i % 2 == 0 ? cells : table, random), StandardCharsets.UTF_8);
            try {
                if (i % 2 == 0) {
                    NodeCells.pasted(text, List.of(), network.getNodes(), 0).applyTo(network);
                    Networks.assignKeys(network);
                    assertDoesNotThrow(() -> Xmi.readNetwork("a.wsn", new ByteArrayInputStream(Xmi.write(network))));
                } else {
                    assertNull(Field.VALUES.kind().fault(Cells.reliabilities(text)));
                }
                taken++;
            } catch (BadValueException e) {
                assertTrue(e.getMessage().endsWith("."), e.getMessage());
            }
        }
        assertTrue(taken > 50, "only " + taken + " pastes were taken");
    }

    @Test
    void namesAreInTheOrderOfTheirNumbers() {
        assertEquals(
                List.of("gate", "mote 2", "mote 9", "mote 10"),
                Stream.of("mote 10", "mote 9", "gate", "mote 2")
                        .sorted(NameOrder::compare)
                        .toList());
    }

    @Test
    void aSheetOfAnEarlierReleaseIsStillRead() {
        List<String> headings = List.of(
                "Name",
                "Role",
                "Parent",
                "Status",
                "Transmissions",
                "Reception budget",
                "Energy budget",
                "Energy used",
                "Delivery",
                "Link basis",
                "Link kind",
                "Loss",
                "Max transmissions",
                "Weight",
                "Variance",
                "Transmit cost",
                "Receive cost",
                "Sense cost",
                "x (m)",
                "y (m)",
                "Receptions",
                "Years, expected",
                "Idle cost",
                "Availability",
                "Hears to (dBm)",
                "Max children",
                "Target reliability",
                "Link weight",
                "Acknowledged",
                "Repeat loss",
                "Packets needed",
                "Values",
                "Losses",
                "Prediction");
        List<NodeColumn> columns = NodeCells.pasted(String.join("\t", headings), List.of(), List.of(), 0)
                .columns();
        assertEquals(headings.size(), columns.stream().distinct().count());

        Sketch sketch = Sketch.chain();
        String sheet = "Name\tRole\tLink kind\tRepeat loss\tWeight\tLink weight\nA\tcandidate\tburst\t0.7\t2\t3\n";
        NodeCells.pasted(sheet, List.of(), List.of(), 0).applyTo(sketch.network());
        assertEquals(Role.CANDIDATE, sketch.node("A").getRole());
        assertEquals(0.7, Field.REPEAT_LOSS.get(sketch.node("A").getUplink().getReliability()));
        assertEquals(2, sketch.node("A").getWeight());
        assertEquals(3, sketch.node("A").getUplink().getWeight());
    }
}
