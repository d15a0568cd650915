package org.convergecast.exchange.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.convergecast.export.ExportFormat;
import org.convergecast.export.ExportRequest;
import org.convergecast.firmware.FirmwareOptions;
import org.convergecast.model.io.FileException;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Role;
import org.convergecast.model.wsn.WsnFactory;
import org.convergecast.presentation.picture.ColourBy;
import org.convergecast.presentation.picture.Colouring;
import org.convergecast.presentation.picture.CoverageBy;
import org.convergecast.presentation.picture.PictureOptions;
import org.convergecast.solver.Progress;
import org.convergecast.support.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ColouringTest {
    private static String svg(Network network, ColourBy choice, Path file, List<String> warnings) throws FileException {
        return Texts.of(ExportFormat.SVG.write(new ExportRequest(
                        "a.wsn",
                        Texts.solved(network),
                        null,
                        FirmwareOptions.DEFAULT,
                        warning -> warnings.add(warning.toString()),
                        Progress.NONE)
                .pictured(new PictureOptions(choice, file, CoverageBy.NONE))));
    }

    private static void assertShows(Sketch sketch, ColourBy choice, String... texts) throws FileException {
        String svg = svg(sketch.network(), choice, null, new ArrayList<>());
        Stream.of(texts).forEach(text -> assertTrue(svg.contains(">" + text + "<"), text));
    }

    @Test
    void eachChoiceHasItsLegendAndPutsItsFigureOnTheCards() throws FileException {
        // A and B each send twice over a link that loses half: 0.75 and 0.5625 arrive.
        assertShows(
                Sketch.chain(), ColourBy.DELIVERY, "Readings that reach the gateway:", "&lt;50%", "\u226599%", "56%");
        assertShows(Sketch.chain(), ColourBy.LOSS, "Readings lost if the node fails:", "1.31");
        assertShows(Sketch.chain(), ColourBy.GAIN, "Readings gained from more energy:");
        assertShows(Sketch.chain(), ColourBy.ENERGY, "Share of energy budget used:");
        assertShows(Sketch.chain(), ColourBy.LIFETIME, "No battery runs out");
        assertShows(Sketch.chain().onBatteries("5"), ColourBy.LIFETIME, "Battery life:");
    }

    @Test
    void sinksAndProductsAreNamedAndTheMainsAndSitesAreMarked() throws FileException {
        Sketch sketch = Sketch.chain();
        sketch.add("T", Role.SINK, "3");
        sketch.add("pole", Role.RELAY, "3").setOptional(true);
        assertShows(sketch, ColourBy.PRODUCT, "No node has a product", "possible site");
        assertShows(
                sketch.source("C", "T", "3", 0.5).onBatteries("5"), ColourBy.PRODUCT, "Product:", "mote", "on mains");
        Colouring bySink = Colouring.of(ColourBy.SINK, Texts.solved(sketch.network()), Progress.NONE);
        assertEquals(
                List.of("S", "S", "S", "T", "", "T"),
                Texts.solved(sketch.network()).nodes().stream()
                        .map(row -> bySink.of(row).figure())
                        .toList());
    }

    @Test
    void underAverageBudgetsACardSaysWhichFiguresAreMeans() throws FileException {
        // Eight tries at a loss of a half take 1.99 on average.
        Sketch sketch = new Sketch("unlimited").source("A", "S", "5", 0.5).onAverage();
        assertShows(sketch, ColourBy.STATUS, "up to 8 tries", "hears 0, max 3.0", "hears 2.0, max \u221E", "sensing");
    }

    @Test
    void theFloorPlanIsInThePictureOrItsLackIsTold(@TempDir Path folder) throws FileException, IOException {
        Network network = Sketch.chain().network();
        network.setFloorPlan(WsnFactory.eINSTANCE.createFloorPlan());
        network.getFloorPlan().setPicture("hall.png");
        network.getFloorPlan().setResolution(0.1);
        List<String> warnings = new ArrayList<>();
        Files.writeString(folder.resolve("hall.png"), "no picture");
        assertFalse(svg(network, null, folder.resolve("a.wsn"), warnings).contains("<image"));
        assertEquals(List.of("The floor plan hall.png cannot be read."), warnings);

        ImageIO.write(
                new BufferedImage(300, 100, BufferedImage.TYPE_INT_RGB),
                "png",
                folder.resolve("hall.png").toFile());
        String svg = svg(network, null, folder.resolve("a.wsn"), warnings);
        // 30 m by 10 m, at 40 pixels to the metre.
        assertTrue(svg.matches("(?s).*<image[^>]* height=\"400\"[^>]* width=\"1200\"[^>]*data:image/png;base64.*"));
    }
}
