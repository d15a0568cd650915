package org.convergecast.exchange.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.convergecast.importing.Importer;
import org.convergecast.importing.Update;
import org.convergecast.model.ReliabilityKind;
import org.convergecast.model.SiteKind;
import org.convergecast.model.Tree;
import org.convergecast.model.io.FileException;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.Role;
import org.convergecast.solver.Progress;
import org.convergecast.support.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RemeasurementTest {
    @TempDir
    private Path folder;

    private final Sketch sketch = Sketch.chain();

    private void importAgain(String text, boolean dropUnmeasured) throws IOException, FileException {
        new Importer(
                        Texts.sources(folder, text.getBytes(StandardCharsets.UTF_8)),
                        Texts.options(null, null),
                        Progress.NONE)
                .readAgain(sketch.network(), dropUnmeasured)
                .applyTo(sketch.network());
    }

    @Test
    void predictingTheLinksOfASiteCanBeCancelled() throws IOException, FileException {
        SiteKind.INDOORS.applyTo(sketch.network());
        for (Node node : sketch.network().getNodes()) {
            node.setX(5.0 * sketch.network().getNodes().indexOf(node));
            node.setY(0.0);
        }
        Update update = new Importer(
                        Texts.sources(folder, "from to prr\nA S 0.9\n".getBytes(StandardCharsets.UTF_8)),
                        Texts.options(null, null),
                        Progress.NONE)
                .readAgain(sketch.network(), false);
        assertThrows(
                CancellationException.class,
                () -> update.applyTo(sketch.network(), fraction -> {
                    throw new CancellationException();
                }));
    }

    @Test
    void lossesChangeAndThePlannersWorkStays() throws IOException, FileException {
        sketch.node("A").setRole(Role.RELAY);
        sketch.node("A").getUplink().setMaxTransmissions(3);
        sketch.node("A").getUplink().setReliability(ReliabilityKind.BURST.withLoss(0.5));
        String expected = Texts.of(sketch.bytes())
                .replace("loss=\"0.5\" repeatLoss", "loss=\"0.1\" repeatLoss")
                .replace("maxTransmissions=\"3\"", "maxTransmissions=\"3\" basis=\"measured\"");
        importAgain("from to prr\nA S 0.9\n", false);
        assertEquals(expected, Texts.of(sketch.bytes()));
    }

    @Test
    void aNewNodeHasTheRoleThatItsFileGivesIt() throws IOException, FileException {
        importAgain("id,role,x,y\ngw2,gateway,5,5\ndoor,end device,6,6\nA,gateway,7,7\n", false);
        assertEquals(Role.SINK, sketch.node("gw2").getRole());
        assertEquals(0, sketch.node("door").getMaxChildren());
        assertEquals(Role.SOURCE, sketch.node("A").getRole());
    }

    @Test
    void aWorkingUplinkStaysAndADeadOneIsReplaced() throws IOException, FileException {
        importAgain("from to prr\nB S 0.99\nC B 0.5\n", false);
        assertSame(sketch.node("A"), Tree.parentOf(sketch.node("B")));
        assertSame(sketch.node("B"), Tree.parentOf(sketch.node("C")));
        importAgain("from to prr\nA S 0\nA B 0.9\nB A 0\nC B 0.5\n", false);
        assertEquals("B>S 0.9900, C>B 0.5000, A>B 0.9000", Texts.deliveries(sketch.network()));
        assertSame(sketch.node("B"), Tree.parentOf(sketch.node("A")));
    }

    @Test
    void aNewUplinkNeverClosesACycle() throws IOException, FileException {
        importAgain("from to prr\nA B 0.9\nB A 0.9\nB S 0.9\n", true);
        assertNull(sketch.node("A").getUplink());
        assertSame(sketch.node("A"), Tree.parentOf(sketch.node("B")));
    }

    @Test
    void aFileOfDeadLinksAloneCountsInAnyLetterCase() throws IOException, FileException {
        importAgain("from to prr\nb a 0\n", false);
        assertEquals("A>S 0.5000", Texts.deliveries(sketch.network()));
        assertEquals(3, sketch.network().getNodes().size());
    }
}
