package org.convergecast.presentation.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.convergecast.model.snapshot.LinkSnapshot;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.presentation.layout.Box;
import org.convergecast.presentation.layout.NameLabels;
import org.convergecast.presentation.picture.Pen.Area;

/** One sheet of a {@link SiteDrawing}: a part of the site, fitted to the page. */
final class DrawingSheet {
    private static final int FONT = 10;
    private static final int LABEL_HEIGHT = 12;
    private static final int LONGEST_NAME = 24;
    /** More names than these never fit on a sheet. */
    private static final int MOST_NAMED = 250;

    private static final int GAP = 8;
    private static final int BAR_ROOM = 170;

    private final SiteDrawing drawing;
    private final SolvedNetwork plan;
    private final Box view;
    private final double zoom;
    private final Area frame;
    private final List<NodeSnapshot> nodes;
    private final List<LinkSnapshot> links;
    private final Map<NodeSnapshot, NameLabels.Label> labels = new LinkedHashMap<>();

    DrawingSheet(SiteDrawing drawing, Box view, int mostHeight) {
        this.drawing = drawing;
        this.view = view;
        plan = drawing.plan();
        int room = SiteDrawing.WIDTH - Rulers.LEFT - GAP;
        zoom = Math.min(room / view.width(), mostHeight / view.height());
        int width = (int) Math.round(zoom * view.width());
        frame = new Area(Rulers.LEFT + (room - width) / 2, Rulers.TOP, width, (int) Math.round(zoom * view.height()));
        NetworkSnapshot network = plan.network();
        nodes = network.installed().stream()
                .filter(node -> onSheet(view).overlaps(point(node)))
                .toList();
        links = Stream.concat(
                        network.backups().links().stream(),
                        network.installedLinks().stream().filter(LinkSnapshot::isUplink))
                .filter(link -> line(link).intersects(frame.x(), frame.y(), frame.width(), frame.height()))
                .toList();
        placeNames();
    }

    private void placeNames() {
        boolean isCrowded = nodes.size() > MOST_NAMED;
        NameLabels room = new NameLabels(
                new Box(SiteDrawing.WIDTH / 2.0, frame.middle(), SiteDrawing.WIDTH, frame.height())
                        .within(onSheet(view).grown(GAP)),
                isCrowded ? List.of() : nodes.stream().map(this::point).toList(),
                isCrowded ? List.of() : links.stream().map(this::line).toList());
        nodes.stream()
                .filter(node -> !isCrowded || node.isSink())
                .sorted(Comparator.comparing(node -> !node.isSink()))
                .forEach(node -> room.place(point(node), widthOf(node.name()), LABEL_HEIGHT)
                        .ifPresent(label -> labels.put(node, label)));
    }

    /** By eye, since a browser may have another font. */
    private static double widthOf(String name) {
        return 4
                + name.codePoints()
                        .limit(LONGEST_NAME)
                        .mapToDouble(letter ->
                                Character.isIdeographic(letter) ? FONT : Character.isLowerCase(letter) ? 6.4 : 7.3)
                        .sum();
    }

    Set<NodeSnapshot> named() {
        return labels.keySet();
    }

    List<NodeSnapshot> unnamed() {
        return nodes.stream().filter(node -> !labels.containsKey(node)).toList();
    }

    private Box onSheet(Box drawn) {
        return drawn.moved(-view.left(), -view.top()).scaled(zoom).moved(frame.x(), frame.y());
    }

    private Box point(NodeSnapshot node) {
        Box place = onSheet(drawing.place(node));
        return new Box(place.x(), place.y(), DrawingSymbols.SIZE, DrawingSymbols.SIZE);
    }

    private Line2D line(LinkSnapshot link) {
        Box from = point(link.from());
        Box to = point(link.to());
        return new Line2D.Double(from.x(), from.y(), to.x(), to.y());
    }

    private static Area area(Box box) {
        return new Area((int) Math.round(box.left()), (int) Math.round(box.top()), (int) Math.round(box.width()), (int)
                Math.round(box.height()));
    }

    /** @param parts the sheets to outline and number on this one */
    Picture picture(String title, List<DrawingSheet> parts) {
        Legend key = new Legend()
                .materials(drawing.site())
                .colours(drawing.colouring())
                .coverage(drawing.coverage());
        int firstRow = frame.y() + frame.height() + GAP + Legend.ROW_HEIGHT / 2;
        int keyTop = firstRow + 3 * Legend.ROW_HEIGHT / 2;
        Area keyArea = new Area(
                Rulers.LEFT, keyTop, SiteDrawing.WIDTH - Rulers.LEFT, key.rows(SiteDrawing.WIDTH) * Legend.ROW_HEIGHT);
        return new Picture(title, SiteDrawing.WIDTH, keyTop + keyArea.height() + 2, graphics -> {
            Java2dPen pen = new Java2dPen(graphics);
            Box origin = onSheet(new Box(0, 0, 0, 0));
            Java2dPen clipped = new Java2dPen((Graphics2D) graphics.create());
            clipped.graphics().clipRect(frame.x(), frame.y(), frame.width(), frame.height());
            paintGround(clipped, origin);
            double size = nodes.size() > MOST_NAMED ? DrawingSymbols.SIZE / 2.0 : DrawingSymbols.SIZE;
            links.forEach(link -> DrawingSymbols.link(clipped, line(link), DrawingSymbols.Stroke.of(plan, link), size));
            clipped.graphics().dispose();
            if (drawing.isToScale()) {
                Box datum = onSheet(drawing.datum());
                new Rulers(frame, datum.x(), datum.y(), zoom * drawing.scale()).paint(pen);
                ScaleBar.within(120, zoom * drawing.scale()).paint(pen, SiteDrawing.WIDTH - BAR_ROOM, firstRow);
            }
            labels.forEach((node, label) -> paintLeader(pen, point(node), label));
            nodes.forEach(node -> DrawingSymbols.node(pen, plan.of(node), drawing.colouring(), point(node), size));
            labels.forEach((node, label) -> paintName(pen, node.name(), area(label.box())));
            for (int i = 0; i < parts.size(); i++) {
                paintPart(pen, "Part " + (i + 1), parts.get(i));
            }
            DrawingSymbols.paintKeyToNodes(pen, plan, Rulers.LEFT, firstRow);
            DrawingSymbols.paintKeyToLinks(pen, plan, Rulers.LEFT, firstRow + Legend.ROW_HEIGHT);
            key.paint(pen, keyArea);
        });
    }

    private void paintGround(Java2dPen pen, Box origin) {
        FloorPicture floor = drawing.floor();
        if (floor != null) {
            paintImage(pen, floor.image(), onSheet(floor.place()));
        }
        CoverageMap map = drawing.coverage();
        if (map != null) {
            paintImage(pen, map.image(), onSheet(map.place()));
        }
        new SitePainter(zoom * drawing.scale(), -origin.x(), -origin.y()).paint(pen, drawing.site(), frame);
    }

    /** Only what shows, or each part would carry the whole image. */
    private void paintImage(Java2dPen pen, BufferedImage image, Box place) {
        double across = place.width() / image.getWidth();
        double down = place.height() / image.getHeight();
        Rectangle shown = new Rectangle2D.Double(
                        (frame.x() - place.left()) / across,
                        (frame.y() - place.top()) / down,
                        frame.width() / across,
                        frame.height() / down)
                .createIntersection(new Rectangle(image.getWidth(), image.getHeight()))
                .getBounds();
        if (!shown.isEmpty()) {
            pen.image(
                    image.getSubimage(shown.x, shown.y, shown.width, shown.height),
                    area(new Box(
                            place.left() + shown.getCenterX() * across,
                            place.top() + shown.getCenterY() * down,
                            shown.width * across,
                            shown.height * down)));
        }
    }

    private static void paintLeader(Java2dPen pen, Box point, NameLabels.Label label) {
        if (!label.isBesideItsPoint()) {
            pen.setColour(Palette.TEXT);
            pen.graphics().setStroke(new BasicStroke(0.5f));
            pen.graphics()
                    .draw(new Line2D.Double(
                            point.x(), point.y(), label.box().x(), label.box().y()));
        }
    }

    private static void paintName(Java2dPen pen, String name, Area area) {
        pen.graphics().setColor(new Color(255, 255, 255, 225));
        pen.fill(area, 4);
        pen.setColour(Palette.TEXT);
        pen.setFont(FONT, Pen.Style.BOLD);
        Lettering.name(pen, name, area.inset(Math.max(1, (area.width() - pen.width(name)) / 2), 0));
    }

    private void paintPart(Java2dPen pen, String name, DrawingSheet part) {
        Box place = onSheet(part.view).within(onSheet(view));
        pen.setColour(Palette.TEXT);
        pen.outline(area(place), 0, 1, true);
        paintName(pen, name, area(new Box(place.x(), place.y(), widthOf(name), LABEL_HEIGHT + 4)));
    }
}
