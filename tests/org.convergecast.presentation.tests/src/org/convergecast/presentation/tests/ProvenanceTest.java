package org.convergecast.presentation.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.convergecast.model.ReliabilityKind;
import org.convergecast.model.snapshot.LinkSnapshot;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.value.BadValueException;
import org.convergecast.model.wsn.Algorithm;
import org.convergecast.model.wsn.Basis;
import org.convergecast.model.wsn.Link;
import org.convergecast.planning.Planner;
import org.convergecast.planning.PlanningException;
import org.convergecast.presentation.layout.Box;
import org.convergecast.presentation.picture.CoverageBy;
import org.convergecast.presentation.picture.CoverageMap;
import org.convergecast.presentation.picture.NetworkPicture;
import org.convergecast.presentation.sheet.NodeCells;
import org.convergecast.presentation.text.Provenance;
import org.convergecast.solver.Progress;
import org.convergecast.support.Floor;
import org.convergecast.support.Sketch;
import org.junit.jupiter.api.Test;

class ProvenanceTest {
    private final Floor floor = new Floor(0, 0).sensor("A", "S", 18, 0);
    private final Sketch sketch = floor.sketch();
    private final Link link = sketch.node("A").getUplink();

    private String description() {
        return Provenance.describe(LinkSnapshot.of(link));
    }

    private void type(String heading, String text) {
        NodeCells.pasted("Name\t" + heading + "\nA\t" + text, List.of(), List.of(), 0)
                .applyTo(sketch.network());
    }

    @Test
    void aPredictedLinkExplainsItself() {
        assertEquals("Predicted: 18 m, 17 dB to spare.", description());
        floor.wall("brick", 0, 5, 9, 5);
        assertEquals("Predicted: 18 m, no walls, 17 dB to spare.", description());
        floor.wall("plasterboard", 4, -1, 4, 1, 6, 1, 6, -1);
        assertEquals("Predicted: 18 m, two plasterboard walls, 11 dB to spare.", description());
        floor.wall("concrete", 9, -1, 9, 1);
        assertEquals("Predicted: 18 m, two plasterboard walls, one concrete wall, 1 dB short.", description());
    }

    @Test
    void aLinkKeepsItsLossWhenItStopsBeingPredicted() {
        double loss = LinkSnapshot.of(link).loss();
        type("Link kind", "burst");
        assertEquals(loss, ReliabilityKind.lossOf(link.getReliability()), loss / 100);
        assertEquals("Typed.", description());
        link.setAck(0.5);
        type("Link kind", "predicted");
        assertEquals(loss, LinkSnapshot.of(link).loss());
        assertEquals(1, link.getAck());
    }

    @Test
    void aPastedRowIsPredictedWhereItCanBe() {
        NodeCells row = NodeCells.pasted("Name\tparent\tkind\tx\ty\nB\tS\tpredicted\t3\t4", List.of(), List.of(), 0);
        row.applyTo(sketch.network());
        assertEquals("5 m, 34 dB to spare", Provenance.reasons(sketch.inSnapshot("B")));
        assertThrows(BadValueException.class, () -> row.applyTo(new Sketch("3").network()));
    }

    @Test
    void onlyTypingItsReliabilityMakesAMeasuredLinkATypedOne() {
        type("Link kind", "retransmission");
        link.setBasis(Basis.MEASURED);
        link.setRssi(-81.2);
        type("maxTransmissions", "3");
        assertEquals("Measured, at -81 dBm.", description());
        type("loss", "0.4");
        assertEquals("Typed.", description());
    }

    @Test
    void aPictureNamesItsLinksAndItsMap() throws PlanningException {
        NetworkSnapshot network = sketch.snapshot();
        NetworkPicture picture = new NetworkPicture(network, Planner.solve(network, Algorithm.OPTIMAL, Progress.NONE));
        assertFalse(svg(picture).contains("<image"));
        String svg = svg(picture.onCoverage(
                new CoverageMap.Choice(
                        CoverageBy.MARGIN, Set.of(sketch.node("A").getKey())),
                Progress.NONE));
        assertTrue(svg.contains("<image")
                && svg.contains("Signal to spare (dB) from A:")
                && svg.contains("predicted link"));
        assertFalse(svg.contains("typed link"));
    }

    @Test
    void aMapChangesOnlyBehindANewWall() {
        CoverageMap before = marginMap();
        assertEquals(Optional.empty(), marginMap().changeSince(before));
        floor.wall("concrete", 10, -1, 10, 1);
        Box changed = marginMap()
                .changeSince(before)
                .orElseThrow()
                .scaled(1 / sketch.network().getScale());
        assertEquals(10, changed.left(), 1);
        assertEquals(4, changed.height(), 1.5);
    }

    private CoverageMap marginMap() {
        Box part = new Box(0, 0, 40, 40).scaled(sketch.network().getScale());
        return CoverageMap.of(
                        new CoverageMap.Choice(CoverageBy.MARGIN, Set.of()),
                        sketch.snapshot(),
                        null,
                        part,
                        Progress.NONE)
                .orElseThrow();
    }

    private static String svg(NetworkPicture picture) {
        return new String(picture.atFullSize().svg(), StandardCharsets.UTF_8);
    }
}
