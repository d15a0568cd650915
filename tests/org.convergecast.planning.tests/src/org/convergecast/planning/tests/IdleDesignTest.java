package org.convergecast.planning.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.convergecast.model.wsn.Role;
import org.convergecast.planning.alternatives.Alternative;
import org.convergecast.planning.alternatives.Alternatives;
import org.convergecast.planning.alternatives.Design;
import org.convergecast.presentation.alternatives.AlternativesWording;
import org.convergecast.presentation.study.Part;
import org.convergecast.solver.Progress;
import org.convergecast.support.Sketch;
import org.junit.jupiter.api.Test;

class IdleDesignTest {
    private static Design design(String name, Role role) {
        Sketch sketch = new Sketch("1").source("A", "S", "1", 0).onBatteries("5");
        sketch.node("A").setRole(role);
        return new Design(name, Path.of(name + ".wsn"), sketch.snapshot());
    }

    @Test
    void batteriesThatAreCutOffAreStillBatteries() {
        Sketch sketch = new Sketch("1").source("A", "S", "1", 0).onBatteries("5");
        sketch.node("A").setUplink(null);
        Alternatives both = Alternatives.of(
                List.of(
                        new Design("loose", Path.of("loose.wsn"), sketch.snapshot()),
                        new Design("plain", Path.of("plain.wsn"), Sketch.chain().snapshot())),
                Progress.NONE);
        Part.Table table = (Part.Table) AlternativesWording.of(both).parts().get(0);
        assertTrue(table.table().forPeople().rows().contains(List.of("first battery", "not known", "no battery")));
    }

    @Test
    void aDesignWithoutSensorsMeetsNothingHoweverLongItLasts() {
        Alternatives both =
                Alternatives.of(List.of(design("sensing", Role.SOURCE), design("idle", Role.RELAY)), Progress.NONE);
        assertEquals(
                List.of("sensing"),
                both.meetingAll().stream().map(Alternative::name).toList());
    }
}
