package org.convergecast.presentation.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.wsn.Algorithm;
import org.convergecast.planning.Planner;
import org.convergecast.planning.PlanningException;
import org.convergecast.presentation.layout.Arrangement;
import org.convergecast.presentation.layout.Placement;
import org.convergecast.presentation.picture.NetworkPicture;
import org.convergecast.solver.Progress;
import org.convergecast.support.Floor;
import org.convergecast.support.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkPictureTest {
    private static String svg(NetworkPicture picture) {
        return new String(picture.atFullSize().svg(), StandardCharsets.UTF_8);
    }

    private static String svg(Sketch sketch) {
        return svg(new NetworkPicture(sketch.snapshot(), null));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5})
    void nodesWithoutPositionsAreDrawnWhereTheEditorPutsThem(double shareWithPosition) {
        Random random = new Random(1);
        Sketch sketch = Sketch.chain();
        for (int node = 3; node < 20; node++) {
            String parent =
                    sketch.network().getNodes().get(random.nextInt(node)).getName();
            sketch.source("n" + node, parent, "4", random.nextDouble());
        }
        sketch.network().getNodes().stream()
                .filter(node -> random.nextDouble() >= shareWithPosition)
                .forEach(node -> node.setX(null));
        String unplaced = svg(sketch);
        assertFalse(Placement.placeMissing(sketch.network()).isEmpty());
        assertEquals(unplaced, svg(sketch));
    }

    @Test
    void anExportedMarkThatStepsAsidePointsAtItsRealPlace() {
        Floor floor = new Floor(0, 0).sensor("far", "S", 200, 100);
        assertEquals(0, inTheColourOfRealPlaces(floor));
        List.of("A", "B", "C", "D").forEach(name -> floor.sensor(name, "S", 50, 50));
        // The legend's sample has a line and a diamond, as each mark does.
        assertTrue(inTheColourOfRealPlaces(floor) > 2);
    }

    private static int inTheColourOfRealPlaces(Floor floor) {
        byte[] svg =
                new NetworkPicture(floor.sketch().snapshot(), null).forFile().svg();
        return new String(svg, StandardCharsets.UTF_8).split("(?i)#8a3fe0|138, ?63, ?224", -1).length - 1;
    }

    @Test
    void aLayoutStandsInForThePositions() {
        Sketch sketch = Sketch.chain();
        String real = svg(sketch);
        Arrangement.tidy(sketch.network());
        assertNotEquals(real, svg(sketch));
        Arrangement.showPositions(sketch.network());
        assertEquals(real, svg(sketch));
    }

    @Test
    void aPlanShowsItsCountsAndANameStaysText() throws PlanningException {
        Sketch sketch = Sketch.chain();
        sketch.node("B").setName("<b>&");
        NetworkSnapshot network = sketch.snapshot();
        String svg = svg(new NetworkPicture(network, Planner.solve(network, Algorithm.OPTIMAL, Progress.NONE)));
        assertTrue(svg.contains(">up to 2 tries<") && svg.contains(">75%<") && svg.contains("&lt;b&gt;&amp;"), svg);
    }
}
