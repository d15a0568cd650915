package org.convergecast.presentation.picture;

import java.awt.AlphaComposite;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.convergecast.model.Field;
import org.convergecast.model.FieldValues;
import org.convergecast.presentation.layout.Box;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A floor plan for an exported picture, faded so that links show on it.
 *
 * @param place in the drawing
 */
public record FloorPicture(BufferedImage image, Box place) {
    /** How much of the picture shows on the ground, from 0 to 255. */
    public static final int OPACITY = 160;

    /** Keeps a photograph from making a report of many megabytes. */
    private static final int LONGEST_SIDE = 2400;

    /** Null if the floor plan names no picture, or names one that is not beside the network's file. */
    public static @Nullable Path file(FieldValues plan, Path networkFile) {
        if (!(plan.get(Field.PICTURE) instanceof String picture) || !plan.areInRange(List.of(Field.PICTURE))) {
            return null;
        }
        try {
            return networkFile.resolveSibling(picture);
        } catch (InvalidPathException e) {
            return null;
        }
    }

    static String failure(Path file) {
        return "The floor plan " + file.getFileName() + " cannot be read.";
    }

    /** Null if the file is missing or is no picture. */
    static @Nullable FloorPicture read(FieldValues plan, double scale, Path file) {
        try {
            BufferedImage whole = Files.isRegularFile(file) ? ImageIO.read(file.toFile()) : null;
            return whole == null
                    ? null
                    : new FloorPicture(faded(whole), Box.ofFloorPlan(plan, scale, whole.getWidth(), whole.getHeight()));
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            // Java's readers fail in any of these ways on a damaged file.
            return null;
        }
    }

    private static BufferedImage faded(BufferedImage whole) {
        double scale = Math.min(1, (double) LONGEST_SIDE / Math.max(whole.getWidth(), whole.getHeight()));
        BufferedImage faded = new BufferedImage(
                (int) Math.ceil(scale * whole.getWidth()),
                (int) Math.ceil(scale * whole.getHeight()),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = faded.createGraphics();
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, faded.getWidth(), faded.getHeight());
        graphics.setComposite(AlphaComposite.SrcOver.derive(OPACITY / 255f));
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        graphics.drawImage(whole, 0, 0, faded.getWidth(), faded.getHeight(), null);
        graphics.dispose();
        return faded;
    }
}
