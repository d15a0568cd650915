package org.convergecast.editor;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.convergecast.editor.actions.ColourMenu;
import org.convergecast.editor.canvas.CanvasCoverage;
import org.convergecast.editor.canvas.NetworkCanvas;
import org.convergecast.editor.document.Shading;
import org.convergecast.editor.document.ShownPlan;
import org.convergecast.editor.figures.CanvasTheme;
import org.convergecast.editor.ui.Accessible;
import org.convergecast.model.Field;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.presentation.layout.Arrangement;
import org.convergecast.presentation.picture.Legend;
import org.convergecast.presentation.picture.Palette;
import org.convergecast.presentation.picture.Pen;
import org.convergecast.presentation.picture.ScaleBar;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;

/**
 * The strip below the canvas: what it is coloured by, the legend or what a tool waits for, and a scale bar.
 * A site has a row more, for its map and its materials.
 */
final class CanvasFooter {
    private static final String PAPER_TERMS =
            "\n\nIn the paper, tries are transmissions, the most that a node can afford "
                    + "to hear is its reception budget, and a sensing node is selected.";
    private static final int LONGEST_BAR = 64;
    private static final int BAR_ROOM = 112;

    private final NetworkCanvas canvas;
    private final Composite strip;
    private final Link choice;
    private final Canvas legend;
    private final Canvas scale;
    private final Link mapChoice;
    private final Canvas siteLegend;
    private List<Object> shown = List.of();
    /** Kept, since making it visits every node. */
    private Legend explained = new Legend();

    private double pixelsPerMetre = -1;

    CanvasFooter(Composite parent, NetworkCanvas canvas) {
        this.canvas = canvas;
        strip = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(strip);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(6, 1)
                .spacing(10, 0)
                .applyTo(strip);
        mapChoice = new Link(strip, SWT.NONE);
        mapChoice.setToolTipText("Choose what the map under the drawing shows.");
        GridDataFactory.swtDefaults().applyTo(mapChoice);
        mapChoice.addListener(SWT.Selection, event -> offer(ColourMenu.ofCoverage(() -> Optional.of(canvas))));
        siteLegend = new Canvas(strip, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        GridDataFactory.fillDefaults().hint(100, Legend.ROW_HEIGHT).applyTo(siteLegend);
        Accessible.name(siteLegend, "Legend of the site");
        siteLegend.addPaintListener(event -> paint(
                event.gc,
                pen -> siteLegend()
                        .paint(
                                pen,
                                new Pen.Area(
                                        1,
                                        (siteLegend.getSize().y - Legend.ROW_HEIGHT) / 2,
                                        siteLegend.getSize().x - 1,
                                        Legend.ROW_HEIGHT))));
        showSiteRow(false);
        choice = new Link(strip, SWT.NONE);
        choice.setToolTipText("Choose what the colours of the nodes show.");
        choice.addListener(SWT.Selection, event -> offer(ColourMenu.of(() -> Optional.of(canvas))));
        legend = new Canvas(strip, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .span(1, 2)
                .hint(100, 2 * Legend.ROW_HEIGHT)
                .applyTo(legend);
        Accessible.name(legend, "Legend");
        legend.addPaintListener(event -> paint(event.gc, this::paintLegend));
        scale = new Canvas(strip, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        GridDataFactory.fillDefaults().hint(BAR_ROOM, Legend.ROW_HEIGHT - 1).applyTo(scale);
        Accessible.name(scale, "Scale");
        scale.addPaintListener(event -> paint(event.gc, this::paintScale));
        canvas.addViewListener(this::refresh);
    }

    /** The themes give a canvas another background than the strip around it. */
    private void paint(GC part, Consumer<Pen> content) {
        part.setBackground(strip.getBackground());
        part.fillRectangle(part.getClipping());
        CanvasTheme.paint(part, content);
    }

    private void showSiteRow(boolean isShown) {
        for (Control part : List.of(mapChoice, siteLegend)) {
            part.setVisible(isShown);
            ((GridData) part.getLayoutData()).exclude = !isShown;
        }
    }

    private void refreshSiteRow() {
        CanvasCoverage coverage = canvas.coverage();
        String text = coverage.applies() ? "Map: <a>" + coverage.by().brief() + " \u25BE</a>" : "";
        if (!text.equals(mapChoice.getText())) {
            mapChoice.setText(text);
            showSiteRow(coverage.applies());
            mapChoice.requestLayout();
        }
        String words = LegacyActionTools.escapeMnemonics(
                coverage.applies() ? siteLegend().text() : "");
        if (!words.equals(siteLegend.getToolTipText())) {
            siteLegend.setToolTipText(words);
            siteLegend.redraw();
        }
    }

    private Legend siteLegend() {
        return new Legend().coverage(canvas.coverage().map()).materials(canvas.site());
    }

    /** Without a site's row, such as where a propagation is still to be chosen, they go with the rest. */
    private Legend withMaterials(Legend entries) {
        return canvas.coverage().applies() ? entries : entries.materials(canvas.site());
    }

    private void offer(MenuManager choices) {
        Menu menu = choices.createContextMenu(choice);
        menu.addListener(SWT.Hide, event -> canvas.document().onUiThread(choices::dispose));
        menu.setVisible(true);
    }

    private void refresh() {
        if (legend.isDisposed()) {
            return;
        }
        refreshSiteRow();
        String text = "Colour: <a>" + canvas.colourBy().brief() + " \u25BE</a>";
        if (!text.equals(choice.getText())) {
            choice.setText(text);
            strip.layout();
        }
        ShownPlan annotations = canvas.document().drawnAnnotations();
        List<Object> now = List.of(
                Optional.ofNullable(annotations.plan()),
                annotations.shading(),
                annotations.frame() == null,
                canvas.document().network() == null,
                canvas.colouring(),
                canvas.detail(),
                canvas.pointsAtRealPlaces(),
                canvas.notice(),
                canvas.site(),
                canvas.coverage().applies());
        if (!now.equals(shown)) {
            shown = now;
            explained = legend();
            legend.setToolTipText(LegacyActionTools.escapeMnemonics(
                    canvas.notice().isEmpty() ? explained.text() + PAPER_TERMS : canvas.notice()));
            legend.redraw();
            scale.redraw();
        }
        Network network = canvas.document().network();
        boolean toScale = network != null
                && Field.SCALE.fault(network) == null
                && !Arrangement.isLaidOut(network)
                && (network.getNodes().size() < 2
                        || !network.getNodes().stream().allMatch(Node::isPositionAssumed));
        double pixels =
                network != null && toScale ? network.getScale() * canvas.zoom().getZoom() : 0;
        if (pixels != pixelsPerMetre) {
            pixelsPerMetre = pixels;
            scale.setToolTipText(
                    pixels == 0 ? null : ScaleBar.within(LONGEST_BAR, pixels).text());
            scale.redraw();
        }
    }

    private Legend legend() {
        ShownPlan annotations = canvas.document().drawnAnnotations();
        SolvedNetwork plan = annotations.plan();
        Legend entries = new Legend();
        if (plan == null) {
            return withMaterials(entries);
        }
        Shading shading = annotations.shading();
        if (annotations.frame() != null) {
            entries.trail();
        } else if (!shading.depths().isEmpty()) {
            entries.shading(shading.meaning());
        }
        // Shades may leave no node but the sink in its own colour.
        if (plan.network().tree().attached().stream()
                        .skip(1)
                        .anyMatch(node -> !shading.depths().containsKey(node.key()))
                || shading.depths().isEmpty()) {
            entries.colours(canvas.colouring());
        }
        return withMaterials(entries.realPlaces(canvas.pointsAtRealPlaces()))
                .symbols(plan, canvas.detail(), canvas.colouring());
    }

    private void paintLegend(Pen pen) {
        Pen.Area area = new Pen.Area(1, 0, legend.getSize().x - 1, legend.getSize().y);
        if (canvas.notice().isEmpty()) {
            explained.paint(pen, area.inset(0, (area.height() - 2 * Legend.ROW_HEIGHT) / 2));
        } else {
            pen.setColour(Palette.TEXT);
            pen.setFont(12, Pen.Style.BOLD);
            pen.text(
                    canvas.notice(), 1, area.middle(), Math.min(1, (double) area.width() / pen.width(canvas.notice())));
        }
    }

    private void paintScale(Pen pen) {
        pen.setColour(Palette.TEXT);
        pen.setFont(11, Pen.Style.PLAIN);
        int middle = scale.getSize().y / 2;
        if (pixelsPerMetre <= 0) {
            pen.text(canvas.document().network() == null ? "" : "Not to scale", 0, middle, 1);
            return;
        }
        ScaleBar.within(LONGEST_BAR, pixelsPerMetre).paint(pen, 1, middle);
    }
}
