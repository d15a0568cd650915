package org.convergecast.planning.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.convergecast.model.Tree;
import org.convergecast.model.wsn.Role;
import org.convergecast.planning.PlanningException;
import org.convergecast.planning.repair.Remedy;
import org.convergecast.solver.Progress;
import org.convergecast.support.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AttachmentTest {
    /** A and B need 2 and 4 transmissions to the sink, and C has no uplink. It stands nearest to B. */
    private final Sketch sketch = Sketch.chain();

    AttachmentTest() {
        sketch.add("C", Role.SOURCE, "4");
    }

    private void attach(String name) throws PlanningException {
        Remedy.ATTACH.prepare(sketch.inSnapshot(name), Progress.NONE).accept(sketch.network());
    }

    @ParameterizedTest
    @CsvSource({"0.5, S", "0.8, A", "1, A"})
    void theWholePathDecidesAmongSpareLinks(double lossToSink, String parent) throws PlanningException {
        sketch.link("C", "B", 0);
        sketch.link("C", "A", 0.5);
        sketch.link("C", "S", lossToSink);
        attach("C");
        assertEquals(sketch.node(parent), Tree.parentOf(sketch.node("C")));
        assertEquals(5, sketch.network().getLinks().size());
    }

    @Test
    void withoutALinkThatWorksTheNearestAttachedNodeIsTaken() throws PlanningException {
        sketch.link("C", "S", 1);
        attach("C");
        assertEquals(sketch.node("B"), Tree.parentOf(sketch.node("C")));
    }

    @Test
    void aBranchIsAttachedByItsTop() throws PlanningException {
        sketch.source("D", "C", "4", 0.1).link("D", "S", 0);
        attach("D");
        assertEquals(sketch.node("C"), Tree.parentOf(sketch.node("D")));
        assertEquals(sketch.node("B"), Tree.parentOf(sketch.node("C")));
    }

    @Test
    void aCycleIsOpened() throws PlanningException {
        sketch.source("D", "C", "4", 0.1).node("C").setUplink(sketch.link("C", "D", 0.1));
        attach("D");
        assertEquals(5, sketch.snapshot().tree().attached().size());
    }

    @Test
    void aRefusalSaysWhy() {
        assertEquals(
                "\"B\" is attached already.",
                assertThrows(PlanningException.class, () -> attach("B")).getMessage());
        sketch.node("S").setRole(Role.RELAY);
        assertEquals(
                "there is no gateway to attach to.",
                assertThrows(PlanningException.class, () -> attach("C")).getMessage());
    }
}
