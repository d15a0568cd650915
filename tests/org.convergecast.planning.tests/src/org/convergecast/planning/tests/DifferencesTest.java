package org.convergecast.planning.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.convergecast.model.BatteryKind;
import org.convergecast.model.Board;
import org.convergecast.model.Field;
import org.convergecast.model.Networks;
import org.convergecast.model.PowerSupply;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.value.ValueKind;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Profile;
import org.convergecast.model.wsn.Role;
import org.convergecast.planning.alternatives.Difference;
import org.convergecast.planning.alternatives.Differences;
import org.convergecast.support.Floor;
import org.convergecast.support.Sketch;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;

class DifferencesTest {
    private static Floor office() {
        Floor floor = new Floor(0, 0)
                .sensor("A", "S", 10, 0)
                .sensor("B", "A", 20, 0)
                .sensor("C", "S", 10, 5)
                .wall("brick", 5, -5, 5, 9);
        floor.sketch().onBatteries("5");
        return floor;
    }

    private static List<String> after(Consumer<Floor> edit) {
        Floor edited = office();
        edit.accept(edited);
        return Differences.between(office().sketch().snapshot(), edited.sketch().snapshot()).stream()
                .map(DifferencesTest::text)
                .toList();
    }

    private static String text(Difference found) {
        Field field = found.field();
        return Stream.of(
                                found.kind(),
                                found.subject(),
                                field == null ? "" : field.key(),
                                found.before(),
                                ">",
                                found.after())
                        .map(ValueKind::format)
                        .filter(word -> !word.isEmpty())
                        .collect(Collectors.joining(" "))
                + found.caveat().map(caveat -> " !" + caveat).orElse("");
    }

    @Test
    void theOrderOfPartsAndTheWayAFigureIsWrittenMakeNoDifference() {
        for (int seed = 0; seed < 10; seed++) {
            Random random = new Random(seed);
            assertEquals(List.of(), after(floor -> {
                Network network = floor.sketch().network();
                network.getNodes().move(random.nextInt(4), random.nextInt(4));
                ECollections.reverse(network.getLinks());
                network.getWalls().clear();
                floor.wall("brick", 5, 9, 5, -5);
                network.setLifetime(new BigDecimal("5.00"));
                Field.WANTED_SHARE.set(network, 0.99);
                floor.loose("site", Role.RELAY, 3, 3).setOptional(true);
            }));
        }
    }

    @Test
    void nodesAreAddedRemovedAndMoved() {
        assertEquals(List.of("ADDED R > relay", "REMOVED C source > !SENSORS", "MOVED B > 5"), after(floor -> {
            Sketch sketch = floor.sketch();
            floor.loose("R", Role.RELAY, 4, 4);
            EcoreUtil.delete(sketch.node("C").getUplink());
            EcoreUtil.delete(sketch.node("C"));
            sketch.node("B").setX(23.0);
            sketch.node("B").setY(4.0);
        }));
    }

    @Test
    void aRenamedNodeIsTheSameSensorAndTheSameParent() {
        assertEquals(
                List.of("RENAMED hall A > hall"),
                after(floor -> floor.sketch().node("A").setName("hall")));
    }

    @Test
    void parentsAndBackupsChangeWithoutTheirPredictedLinksCounting() {
        assertEquals(List.of("PARENT B A > C", "BACKUP B > A"), after(floor -> {
            Sketch sketch = floor.sketch();
            sketch.node("B").setUplink(Networks.addUnmeasuredLink(sketch.node("B"), sketch.node("C")));
            sketch.node("B").setBackup(sketch.node("A"));
        }));
    }

    @Test
    void anotherProductIsSetBesideTheOneThatItReplaces() {
        assertEquals(
                List.of(
                        "PRODUCT A mote > small",
                        "PRODUCT_FIGURE small price > 12",
                        "PRODUCT_FIGURE small battery 2500 > 225",
                        "NODE_FIGURE S price > 300"),
                after(floor -> {
                    Sketch sketch = floor.sketch();
                    Profile small = EcoreUtil.copy(sketch.node("A").getProfile());
                    small.setName("small");
                    small.setBattery(new BigDecimal(225));
                    Field.PRICE.set(small, new BigDecimal(12));
                    sketch.network().getProfiles().add(small);
                    sketch.node("A").setProfile(small);
                    Field.PRICE.set(sketch.node("S"), new BigDecimal(300));
                }));
    }

    @Test
    void aKnownBoardOrBatteryStandsForItsFigures() {
        Sketch first = office().sketch();
        Sketch second = office().sketch();
        PowerSupply.of(Board.Z1, BatteryKind.LITHIUM_AA.figures())
                .applyTo(first.node("A").getProfile());
        PowerSupply.of(Board.CC2650, BatteryKind.CR2032.figures())
                .applyTo(second.node("A").getProfile());
        assertEquals(
                List.of("BOARD mote Z1 > CC2650", "BATTERY mote lithium-aa > cr2032"),
                Differences.between(first.snapshot(), second.snapshot()).stream()
                        .map(DifferencesTest::text)
                        .toList());
    }

    @Test
    void otherAimsWallsAndMeasurementsMakeDesignsUnlike() {
        assertEquals(
                List.of(
                        "SETTING period 10 > 60 !ASKED",
                        "SETTING wantedShare 0.99 > 0.9 !ASKED",
                        "SETTING maxHops > 3",
                        "EVENTS 0 > 1 !COUNTING",
                        "WALLS brick 0 > 1 !SITE",
                        "LINKS > 1 !SITE"),
                after(floor -> {
                    Network network = floor.sketch().network();
                    network.setPeriod(new BigDecimal(60));
                    Field.WANTED_SHARE.set(network, 0.9);
                    Field.MAX_HOPS.set(network, 3);
                    floor.wall("brick", 15, -5, 15, 9).sketch().link("C", "A", 0.3);
                    floor.sketch().event("fire", 1, "A");
                }));
    }

    @Test
    void aMeasuredLinkDiffersByItsFigures() {
        NetworkSnapshot lossier = new Sketch("3")
                .source("A", "S", "4", 0.5)
                .source("B", "A", "5", 0.6)
                .snapshot();
        assertEquals(List.of(), Differences.between(lossier, lossier));
        assertEquals(
                List.of("LINKS > 1 !SITE"),
                Differences.between(Sketch.chain().snapshot(), lossier).stream()
                        .map(DifferencesTest::text)
                        .toList());
    }
}
