package org.convergecast.presentation.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.convergecast.model.Field;
import org.convergecast.model.value.BadValueException;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Role;
import org.convergecast.planning.alternatives.Alternatives;
import org.convergecast.planning.alternatives.Design;
import org.convergecast.presentation.alternatives.AlternativesWording;
import org.convergecast.presentation.alternatives.DifferenceWording;
import org.convergecast.solver.Progress;
import org.convergecast.support.Floor;
import org.convergecast.support.Sketch;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;

class DifferenceWordingTest {
    private static Floor office() {
        Floor floor = new Floor(0, 0).wall("brick", 5, -5, 5, 9);
        IntStream.rangeClosed(1, 6).forEach(number -> floor.sensor("s" + number, "S", 8, number));
        floor.sketch().onBatteries("5").onAverage();
        return floor;
    }

    private static List<String> after(Consumer<Floor> edit) {
        Floor edited = office();
        edit.accept(edited);
        Alternatives both = Alternatives.of(
                List.of(
                        new Design("a", Path.of("a.wsn"), office().sketch().snapshot()),
                        new Design("b", Path.of("b.wsn"), edited.sketch().snapshot())),
                Progress.NONE);
        assertFalse(AlternativesWording.of(both).sentences().isEmpty());
        return DifferenceWording.of(both.first(), both.others().get(0));
    }

    @Test
    void theLongestMovesAreNamedAndTheRestBounded() {
        assertEquals(
                List.of("6 devices moved: \"s6\" by 6 m, \"s5\" by 5 m, \"s4\" by 4 m and 3 more by at most 3 m."),
                after(floor -> IntStream.rangeClosed(1, 6)
                        .forEach(number -> floor.sketch().node("s" + number).setX(8.0 + number))));
    }

    @Test
    void aTreeThatWasChosenAnewIsOnlyCounted() {
        assertEquals(
                List.of("Other parents or backups for 6 devices.", "Backups for 6 devices instead of 0."),
                after(floor -> IntStream.rangeClosed(1, 6)
                        .forEach(number -> floor.sketch()
                                .node("s" + number)
                                .setBackup(floor.sketch().node(number == 1 ? "s2" : "s1")))));
    }

    @Test
    void eachKindOfThingHasASentence() {
        assertEquals(
                List.of(
                        "Period 60 s instead of 10 s.",
                        "Lifetime 1 year instead of 5 years.",
                        "1 gateway added: \"T\".",
                        "Made relay instead of sensor: \"s3\".",
                        "A backup for 1 device that had none: \"s1\" to \"s2\".",
                        "Walls: 1 of brick added and 1 of brick moved or reshaped."),
                after(floor -> {
                    Sketch sketch = floor.sketch();
                    sketch.network().setPeriod(new BigDecimal(60));
                    sketch.network().setLifetime(BigDecimal.ONE);
                    floor.loose("T", Role.SINK, 20, 0);
                    sketch.node("s3").setRole(Role.RELAY);
                    sketch.node("s1").setBackup(sketch.node("s2"));
                    sketch.network().getWalls().clear();
                    floor.wall("brick", 6, -5, 6, 9).wall("brick", 12, -5, 12, 9);
                }));
    }

    /** The study follows edits as they are typed. */
    @Test
    void anyValueOfAnyFieldIsWordedWhetherInRangeOrNot() {
        List<Function<Network, EObject>> parts = List.of(
                network -> network,
                network -> network.getProfiles().get(0),
                network -> network.getNodes().get(1),
                network -> network.getMaterials().get(0),
                Network::getPropagation);
        List<String> said = new ArrayList<>();
        for (Function<Network, EObject> part : parts) {
            for (Field field : Field.of(part.apply(office().sketch().network()).eClass())) {
                for (String text : List.of("", "-3", "0.5")) {
                    said.addAll(after(floor -> type(part.apply(floor.sketch().network()), field, text)));
                }
            }
        }
        said.forEach(sentence -> assertTrue(sentence.matches("[A-Z0-9].*\\.") && !sentence.contains("null"), sentence));
        assertTrue(said.stream().distinct().count() > 100);
    }

    private static void type(EObject owner, Field field, String text) {
        try {
            field.set(owner, text.isEmpty() && field.isOptional() ? null : field.parse(text));
        } catch (BadValueException notOfItsKind) {
            // The network then stays as it is, which must be worded too.
        }
    }
}
