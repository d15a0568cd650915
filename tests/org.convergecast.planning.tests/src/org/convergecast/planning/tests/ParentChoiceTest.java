package org.convergecast.planning.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.convergecast.model.ReliabilityKind;
import org.convergecast.model.Tree;
import org.convergecast.model.validation.Finding;
import org.convergecast.model.wsn.Link;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.Role;
import org.convergecast.planning.ParentChoice;
import org.convergecast.planning.Planner;
import org.convergecast.planning.PlanningException;
import org.convergecast.planning.repair.Attachment;
import org.convergecast.planning.repair.Remedy;
import org.convergecast.solver.Progress;
import org.convergecast.support.Floor;
import org.convergecast.support.Sketch;
import org.junit.jupiter.api.Test;

class ParentChoiceTest {
    private final Floor floor = new Floor(0, 0);
    private final Sketch sketch = floor.sketch();

    private void drop(String name, Role role, double x, double y) {
        Node node = floor.loose(name, role, x, y);
        Attachment.follow(sketch.network(), List.of(node));
    }

    private String parent(String name) {
        Node parent = Tree.parentOf(sketch.node(name));
        return parent == null ? "none" : parent.getName();
    }

    private List<String> warnings() {
        return Planner.plan(sketch.snapshot(), Progress.NONE).findings().stream()
                .map(Finding::message)
                .toList();
    }

    @Test
    void aDroppedNodeSavesAHopInTheOpenAndGoesRoundAWall() {
        floor.sensor("A", "S", 6, 6);
        drop("B", Role.SOURCE, 12, 0);
        floor.wall("concrete", 5, -5, 5, 2);
        drop("C", Role.SOURCE, 14, -1);
        drop("far", Role.SOURCE, 900, 0);
        assertEquals(List.of("S", "A", "none"), List.of(parent("B"), parent("C"), parent("far")));
        assertEquals(3, sketch.network().getLinks().size());
    }

    @Test
    void noNodeIsGivenMoreChildrenThanItTakesAndASiteGetsNone() {
        floor.loose("A", Role.SOURCE, 300, 0).setMaxChildren(0);
        floor.loose("B", Role.SOURCE, 301, 0).setMaxChildren(0);
        floor.loose("site", Role.RELAY, 160, 0).setOptional(true);
        Node relay = floor.loose("R", Role.RELAY, 150, 0);
        relay.setMaxChildren(1);
        Attachment.follow(sketch.network(), List.of(relay));
        assertEquals(List.of("R", "none", "none"), List.of(parent("A"), parent("B"), parent("site")));
    }

    @Test
    void aRelayAttachesLooseBranchesAndKeepsTheirLinks() {
        floor.loose("A", Role.SOURCE, 300, 0);
        floor.loose("near", Role.SOURCE, 0, 5);
        floor.sensor("B", "A", 290, 0).loose("C", Role.SOURCE, 295, 10);
        sketch.link("C", "B", 0);
        drop("R", Role.RELAY, 150, 0);
        assertEquals(5 + 1, sketch.snapshot().tree().attached().size());
        assertEquals(List.of("S", "S", "A"), List.of(parent("R"), parent("near"), parent("B")));
    }

    @Test
    void aSensorLeavesLooseWhatDoesNotGoThroughIt() {
        floor.loose("aside", Role.SOURCE, -150, 0);
        floor.loose("beyond", Role.SOURCE, 300, 0);
        drop("A", Role.SOURCE, 150, 0);
        assertEquals(List.of("none", "A"), List.of(parent("aside"), parent("beyond")));
    }

    @Test
    void aTypedLinkWinsOverThePredictionAndIsKept() {
        floor.sensor("A", "S", 10, 0);
        Node node = floor.loose("B", Role.SOURCE, 5, 0);
        Link typed = sketch.link("B", "S", 0.9);
        Attachment.follow(sketch.network(), List.of(node));
        assertEquals("A", parent("B"));
        assertEquals(0.9, ReliabilityKind.lossOf(typed.getReliability()));
    }

    @Test
    void noNodeIsOfferedItsOwnChild() {
        floor.sensor("A", "S", 40, 0)
                .sensor("B", "A", 41, 0)
                .sensor("C", "S", 20, 0)
                .sensor("D", "S", 0, 20);
        assertEquals(
                List.of("C", "D"),
                ParentChoice.bestFirst(sketch.inSnapshot("A")).stream()
                        .map(link -> link.to().name())
                        .toList());
    }

    @Test
    void aPoorUplinkIsWarnedOfAndMended() throws PlanningException {
        floor.sensor("A", "S", 20, 0).sensor("B", "S", 10, 8);
        assertEquals(List.of(), warnings());
        floor.wall("concrete", 10, -5, 10, 3);
        assertEquals(1, warnings().size());
        assertTrue(
                warnings()
                        .get(0)
                        .matches("The link from .A. to its parent .S. delivers 80%. One to .B. would deliver 99%."),
                warnings().get(0));
        sketch.node("A").setPinned(true);
        assertEquals(List.of(), warnings());
        sketch.node("A").setPinned(false);
        Remedy.of(Finding.Cause.POOR_UPLINK)
                .get(0)
                .prepare(sketch.inSnapshot("A"), Progress.NONE)
                .accept(sketch.network());
        assertEquals("B", parent("A"));
        assertEquals(List.of(), warnings());
    }

    @Test
    void neitherAnEndDeviceNorASiteIsOfferedAsTheBetterUplink() {
        floor.sensor("A", "S", 20, 0).sensor("B", "S", 10, 8).wall("concrete", 10, -5, 10, 3);
        floor.loose("pole", Role.SINK, 21, 0).setOptional(true);
        assertTrue(warnings().get(0).contains("One to \"B\""), warnings().toString());
        sketch.node("B").setMaxChildren(0);
        assertEquals(List.of(), ParentChoice.bestFirst(sketch.inSnapshot("A")));
        assertFalse(warnings().toString().contains("One to"), warnings().toString());
    }
}
