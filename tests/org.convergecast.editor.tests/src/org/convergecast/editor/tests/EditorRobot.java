package org.convergecast.editor.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.convergecast.editor.NetworkEditor;
import org.convergecast.editor.actions.CanvasCommand;
import org.convergecast.editor.canvas.NetworkCanvas;
import org.convergecast.editor.figures.BackupLinkFigure;
import org.convergecast.editor.figures.NodeFigure;
import org.convergecast.model.Networks;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.presentation.picture.NodeFace;
import org.eclipse.draw2d.Connection;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.LayerConstants;
import org.eclipse.gef.editparts.LayerManager;
import org.eclipse.gef.ui.actions.ActionRegistry;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.views.properties.PropertySheet;
import org.eclipse.ui.views.properties.tabbed.TabbedPropertySheetPage;

/** Works the active editor as a user would: palette tools, mouse events, property pages. */
final class EditorRobot {
    private final NetworkEditor editor = (NetworkEditor) Ui.page().getActiveEditor();
    private final GraphicalViewer viewer = (GraphicalViewer) editor.getAdapter(GraphicalViewer.class);

    EditorRobot() {
        Ui.await(
                "the file is read",
                () -> editor.document().network() != null || editor.document().failure() != null);
    }

    NetworkEditor editor() {
        return editor;
    }

    GraphicalViewer viewer() {
        return viewer;
    }

    Shell shell() {
        return editor.getSite().getShell();
    }

    Node node(String name) {
        return Networks.nodeNamed(editor.document().network(), name).orElseThrow();
    }

    GraphicalEditPart part(Object model) {
        return (GraphicalEditPart) viewer.getEditPartRegistry().get(model);
    }

    NodeFace face(String name) {
        return ((NodeFigure) part(node(name)).getFigure()).face();
    }

    String annotations(String name) {
        NodeFace face = face(name);
        return face.transmissions() + ", " + face.receptions() + ", " + face.statusText();
    }

    Point centre(String name) {
        return onScreen(
                part(node(name)).getFigure(), figure -> figure.getBounds().getCenter());
    }

    Point arrowhead(String child) {
        return onScreen(
                part(node(child).getUplink()).getFigure(),
                figure -> ((Connection) figure).getPoints().getLastPoint());
    }

    private Point onScreen(IFigure figure, Function<IFigure, Point> place) {
        viewer.flush();
        Point point = place.apply(figure).getCopy();
        figure.translateToAbsolute(point);
        return point;
    }

    String legend() {
        return Ui.all(viewer.getControl().getParent().getParent(), Canvas.class).stream()
                .map(canvas -> Objects.requireNonNullElse(canvas.getToolTipText(), ""))
                .collect(Collectors.joining("\n"));
    }

    void pickTool(String label) {
        if (List.of("Optional sensor", "Waypoint").contains(label)) {
            Ui.all(viewer.getControl().getParent().getParent(), Button.class).stream()
                    .filter(button -> String.valueOf(button.getToolTipText()).startsWith("More tools"))
                    .forEach(button -> button.notifyListeners(SWT.Selection, new Event()));
        }
        tool(label).notifyListeners(SWT.Selection, new Event());
    }

    Button tool(String label) {
        return Ui.all(viewer.getControl().getParent().getParent(), Button.class).stream()
                .filter(button -> String.valueOf(button.getToolTipText()).startsWith(label + ":"))
                .findFirst()
                .orElseThrow();
    }

    void select(String... names) {
        Ui.page().activate(editor);
        editor.canvas().select(Stream.of(names).map(this::node).toList());
    }

    void run(CanvasCommand command) {
        run(command.id());
    }

    void undo() {
        run(ActionFactory.UNDO.getId());
    }

    Network network() {
        return editor.document().network();
    }

    List<String> names() {
        return network().getNodes().stream().map(Node::getName).toList();
    }

    String parentOf(String name) {
        return node(name).getUplink().getTo().getName();
    }

    void key(int code, int held) {
        Event event = new Event();
        event.keyCode = code;
        event.character = code < 128 ? (char) code : 0;
        event.stateMask = held;
        viewer.getControl().notifyListeners(SWT.KeyDown, event);
    }

    void mouse(int type, Point at, int held) {
        Event event = new Event();
        event.x = at.x;
        event.y = at.y;
        event.button = type == SWT.MouseMove ? 0 : 1;
        event.stateMask = held;
        viewer.getControl().notifyListeners(type, event);
    }

    void click(Point at) {
        drag(at, at);
    }

    void drag(Point from, Point to) {
        mouse(SWT.MouseMove, from, 0);
        mouse(SWT.MouseDown, from, 0);
        if (!from.equals(to)) {
            mouse(SWT.MouseMove, from.getTranslated(to).scale(0.5), SWT.BUTTON1);
            mouse(SWT.MouseMove, to, SWT.BUTTON1);
        }
        mouse(SWT.MouseUp, to, SWT.BUTTON1);
        viewer.flush();
    }

    void add(String tool, int x, int y) {
        pickTool(tool);
        click(new Point(x, y));
        key(SWT.ESC, 0);
    }

    void connect(String child, String parent) {
        pickTool("Link");
        drag(centre(child), centre(parent));
        pickTool("Select");
    }

    void run(String actionId) {
        Ui.runEvents();
        IAction action = ((ActionRegistry) editor.getAdapter(ActionRegistry.class)).getAction(actionId);
        assertTrue(action.isEnabled(), actionId + " is disabled");
        action.run();
    }

    /** Selects a node or a link, or with null the network, and returns one of its property tabs. */
    Control properties(Object model, String tab) {
        Ui.page().activate(editor);
        viewer.select(model == null ? viewer.getContents() : part(model));
        return properties(tab);
    }

    Control properties(String tab) {
        PropertySheet sheet = (PropertySheet) Ui.page().findView(IPageLayout.ID_PROP_SHEET);
        Ui.await("the " + tab + " tab shows", () -> {
            if (sheet.getCurrentPage() instanceof TabbedPropertySheetPage tabs
                    && Stream.of(tabs.getActiveTabs())
                            .anyMatch(each -> each.getId().equals(tab))) {
                tabs.setSelectedTab(tab);
                return true;
            }
            return false;
        });
        Ui.runEvents();
        return sheet.getCurrentPage().getControl();
    }

    void saveAndAwaitPlan() {
        assertTrue(Ui.page().saveEditor(editor, false));
        awaitPlan();
    }

    void awaitPlan() {
        Ui.await(
                "the plan is current",
                () -> editor.document().annotations().plan() != null
                        && !editor.document().livePlan().isSolving());
    }

    /** The header rounds the total, and gives it in full as a tooltip. */
    void awaitTotal(double total) {
        String line = String.format(Locale.ROOT, "Total information \\(product[^)]*\\): %.6f", total);
        Ui.await(
                "the header says " + line,
                () -> Ui.all(shell(), Label.class).stream()
                        .anyMatch(label -> label.isVisible()
                                && Pattern.compile(line).matcher(Ui.tip(label)).find()));
    }

    void awaitChange(String change) {
        Ui.await(
                "the header says " + change,
                () -> Ui.all(shell(), Label.class).stream()
                        .anyMatch(label -> label.getText().contains(change + " since saved.")));
    }

    long backupLines() {
        GraphicalViewer viewer = ((NetworkCanvas) editor().getAdapter(NetworkCanvas.class)).viewer();
        List<?> lines = ((LayerManager) viewer.getRootEditPart())
                .getLayer(LayerConstants.CONNECTION_LAYER)
                .getChildren();
        return lines.stream().filter(BackupLinkFigure.class::isInstance).count();
    }

    void awaitHeader(String start) {
        Ui.await(
                "a sentence starts with " + start,
                () -> Ui.all(shell(), Label.class).stream()
                        .anyMatch(label -> (". " + label.getText()).contains(". " + start)));
    }
}
