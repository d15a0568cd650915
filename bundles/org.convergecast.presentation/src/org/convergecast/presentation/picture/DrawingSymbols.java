package org.convergecast.presentation.picture;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import org.convergecast.model.snapshot.LinkSnapshot;
import org.convergecast.model.wsn.Role;
import org.convergecast.model.wsn.Status;
import org.convergecast.planning.NodeResult;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.handover.BillOfMaterials;
import org.convergecast.presentation.layout.Box;
import org.convergecast.presentation.text.Figures;
import org.convergecast.presentation.text.Terms;

/** How a {@link SiteDrawing} shows nodes and links, and the key to that. All can be told apart in grey. */
final class DrawingSymbols {
    static final int SIZE = 9;

    private static final int SAMPLE = 22;

    /** A kind of link. */
    enum Stroke {
        PARENT("to its parent", Palette.LINK, 1, 0),
        WEAK("weak link, under " + Figures.percent(LinkFace.POOR), Palette.POOR_LINK, 2.2f, 0),
        BACKUP("to its backup", Palette.BACKUP_LINK, 1, 1.5f),
        UNUSED("link not in use", Palette.SILENT_LINK, 1, 5);

        private final String meaning;
        private final int colour;
        private final BasicStroke line;

        Stroke(String meaning, int colour, float width, float dash) {
            this.meaning = meaning;
            this.colour = colour;
            line = new BasicStroke(
                    width,
                    BasicStroke.CAP_BUTT,
                    BasicStroke.JOIN_ROUND,
                    1,
                    dash == 0 ? null : new float[] {dash, 2},
                    0);
        }

        static Stroke of(SolvedNetwork plan, LinkSnapshot link) {
            LinkFace face = LinkFace.of(plan.of(link.from()), false);
            return !link.isUplink() ? BACKUP : face.isPoor() ? WEAK : face.isDashed() ? UNUSED : PARENT;
        }
    }

    private DrawingSymbols() {}

    /** An arrow that stops short of a symbol of some size. */
    static void link(Java2dPen pen, Line2D line, Stroke stroke, double size) {
        double length = line.getP1().distance(line.getP2());
        pen.setColour(stroke.colour);
        pen.graphics().setStroke(stroke.line);
        pen.graphics().draw(line);
        if (size < SIZE || length < 2 * SIZE) {
            return;
        }
        double dx = (line.getX2() - line.getX1()) / length;
        double dy = (line.getY2() - line.getY1()) / length;
        double x = line.getX2() - 0.6 * size * dx;
        double y = line.getY2() - 0.6 * size * dy;
        double back = stroke == Stroke.BACKUP ? 5 : 7;
        double aside = 0.4 * back;
        Path2D head = new Path2D.Double();
        head.moveTo(x, y);
        head.lineTo(x - back * dx - aside * dy, y - back * dy + aside * dx);
        head.lineTo(x - back * dx + aside * dy, y - back * dy - aside * dx);
        pen.graphics().fill(head);
    }

    static void node(Java2dPen pen, NodeResult row, Colouring colouring, Box at, double size) {
        Tone tone = colouring.of(row);
        Role role = row.node().role();
        symbol(
                pen,
                role,
                tone == null ? Palette.tint(row.status()).strong() : tone.colour(),
                at.x(),
                at.y(),
                role == Role.SINK ? SIZE : size);
        if (isCutOff(row)) {
            cross(pen, at.x(), at.y(), size);
        }
    }

    private static boolean isCutOff(NodeResult row) {
        return row.status() == Status.UNATTACHED || row.status() == Status.UNHEARD;
    }

    private static void symbol(Java2dPen pen, Role role, int fill, double x, double y, double size) {
        Shape square = new Rectangle2D.Double(x - size / 2, y - size / 2, size, size);
        Shape shape =
                switch (role) {
                    case SINK -> new Rectangle2D.Double(x - size / 2 - 1, y - size / 2 - 1, size + 2, size + 2);
                    case RELAY ->
                        AffineTransform.getRotateInstance(Math.PI / 4, x, y).createTransformedShape(square);
                    default -> new Ellipse2D.Double(x - size / 2, y - size / 2, size, size);
                };
        pen.setColour(fill);
        pen.graphics().fill(shape);
        pen.setColour(Palette.TEXT);
        pen.graphics().setStroke(new BasicStroke((float) size / 8));
        pen.graphics().draw(shape);
    }

    private static void cross(Java2dPen pen, double x, double y, double size) {
        double arm = 0.7 * size;
        pen.setColour(Palette.tint(Status.UNATTACHED).strong());
        pen.graphics().setStroke(new BasicStroke(1.6f));
        pen.graphics().draw(new Line2D.Double(x - arm, y - arm, x + arm, y + arm));
        pen.graphics().draw(new Line2D.Double(x - arm, y + arm, x + arm, y - arm));
    }

    /** One row, of the kinds of node that a plan has. */
    static void paintKeyToNodes(Java2dPen pen, SolvedNetwork plan, int left, int middle) {
        int x = left;
        for (Role role : BillOfMaterials.of(plan.network()).roles()) {
            symbol(
                    pen,
                    role,
                    role == Role.SINK ? Palette.tint(Status.SINK).strong() : Palette.CANVAS,
                    x + 6,
                    middle,
                    SIZE);
            x = explain(pen, Terms.of(role), x + SIZE + 7, middle);
        }
        if (plan.installed().stream().anyMatch(DrawingSymbols::isCutOff)) {
            cross(pen, x + 6, middle, SIZE - 2);
            explain(pen, "cut off", x + SIZE + 7, middle);
        }
    }

    /** The same for links. */
    static void paintKeyToLinks(Java2dPen pen, SolvedNetwork plan, int left, int middle) {
        int x = left;
        for (Stroke stroke : plan.network().installedLinks().stream()
                .filter(link -> link.isUplink() || link.isBackup())
                .map(link -> Stroke.of(plan, link))
                .distinct()
                .sorted()
                .toList()) {
            link(pen, new Line2D.Double(x, middle, x + SAMPLE + 5, middle), stroke, SIZE);
            x = explain(pen, stroke.meaning, x + SAMPLE + 9, middle);
        }
    }

    /** Returns where the next entry starts. */
    private static int explain(Pen pen, String words, int left, int middle) {
        pen.setColour(Palette.TEXT);
        pen.setFont(11, Pen.Style.PLAIN);
        pen.text(words, left, middle, 1);
        return left + pen.width(words) + 14;
    }
}
