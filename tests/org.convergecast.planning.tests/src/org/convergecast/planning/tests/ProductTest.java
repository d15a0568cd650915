package org.convergecast.planning.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.convergecast.model.BatteryKind;
import org.convergecast.model.Board;
import org.convergecast.model.Field;
import org.convergecast.model.Mains;
import org.convergecast.model.Networks;
import org.convergecast.model.Product;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.value.Budget;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Profile;
import org.convergecast.model.wsn.Role;
import org.convergecast.planning.PlanningException;
import org.convergecast.planning.study.BatterySizes;
import org.convergecast.planning.study.Sizing;
import org.convergecast.planning.study.StudyVariable;
import org.convergecast.solver.Progress;
import org.convergecast.support.Sketch;
import org.junit.jupiter.api.Test;

/** A second kind of device, and a battery for each kind. */
class ProductTest {
    /** Three leaves send through a relay, over links that lose nothing. */
    private static Sketch star() {
        Sketch sketch = new Sketch("unlimited").source("R", "S", "1", 0);
        Stream.of("A", "B", "C").forEach(leaf -> sketch.source(leaf, "R", "1", 0));
        return sketch.onBatteries("5").onAverage();
    }

    @Test
    void aNewRelayIsNeverAnEndDevice() {
        Network network = new Sketch("unlimited").network();
        Profile sensor = Networks.addProfile(network, "sensor");
        assertEquals(sensor, Networks.addSensor(network, "a", Role.RELAY).getProfile());
        sensor.setMaxChildren(0);
        assertNull(Networks.addSensor(network, "b", Role.RELAY).getProfile());
        Profile router = new Product("router", null, Map.of()).addTo(network);
        assertEquals(router, Networks.addSensor(network, "c", Role.RELAY).getProfile());
        assertEquals(sensor, Networks.addSensor(network, "d", Role.SOURCE).getProfile());
    }

    @Test
    void aProductOnMainsKeepsTheRadioAndReplacesWhatItsNodesHadTyped() {
        Sketch sketch = star();
        sketch.node("R").setEnergy(Budget.parse("7"));
        sketch.node("R").setPrice(BigDecimal.TEN);
        new Product("plug", null, Map.of(Field.PRICE, new BigDecimal("25"), Field.MAX_CHILDREN, 6))
                .giveTo(List.of(sketch.node("R")));
        NodeSnapshot relay = sketch.inSnapshot("R");
        assertNull(relay.budget());
        assertEquals("25 6", relay.price() + " " + relay.maxChildren());
        assertEquals(sketch.inSnapshot("A").energy().transmit(), relay.energy().transmit());
        assertTrue(sketch.inSnapshot("A").hasBatteryBudget());
    }

    @Test
    void aGatewayAmongTheSelectedSensorsStaysOnMains() {
        Sketch sketch = star();
        new Product("coin", Board.NRF52840, BatteryKind.CR2032.figures())
                .giveTo(sketch.network().getNodes());
        assertEquals(List.of(true, false), List.of(Mains.powers(sketch.node("S")), Mains.powers(sketch.node("A"))));
    }

    @Test
    void eachProfileGetsTheBatteryThatItsBusiestNodeNeeds() throws PlanningException {
        Sketch sketch = star();
        new Product("relay", null, Map.of(Field.BATTERY, new BigDecimal("2500"))).giveTo(List.of(sketch.node("R")));
        NetworkSnapshot network = sketch.snapshot();
        Sizing sizing = Sizing.find(network, StudyVariable.BATTERY, 4, null, Progress.NONE);

        // A frame of 133 bytes takes 4.256 ms of each 10 s, at 17.4 mA to send and 18.8 mA to receive.
        double hours = 5 * 365.25 * 24;
        double leaf = hours * (0.023 + 17.4 * 0.0004256);
        double relay = leaf + hours * 3 * 18.8 * 0.0004256;
        BatterySizes sizes = Objects.requireNonNull(sizing.byProfile());
        assertEquals(
                List.of("mote", "relay"),
                sizes.sizes().stream().map(size -> size.profile().name()).toList());
        assertEquals(Math.ceil(leaf), sizes.sizes().get(0).battery().doubleValue());
        assertEquals(Math.ceil(relay), sizes.sizes().get(1).battery().doubleValue());
        assertEquals(relay, sizing.value().doubleValue(), 0.1);
        assertEquals(4, sizes.information());
    }
}
