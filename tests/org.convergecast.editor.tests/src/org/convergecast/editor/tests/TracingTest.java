package org.convergecast.editor.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.convergecast.editor.actions.CanvasCommand;
import org.convergecast.editor.edit.Clipping;
import org.convergecast.editor.edit.Edits;
import org.convergecast.editor.edit.FloorPlanEdits;
import org.convergecast.editor.edit.SiteEdits;
import org.convergecast.editor.wizards.NewNetworkWizard;
import org.convergecast.model.ReliabilityKind;
import org.convergecast.model.SiteKind;
import org.convergecast.model.io.Xmi;
import org.convergecast.model.validation.Finding;
import org.convergecast.model.validation.Validator;
import org.convergecast.model.value.Polyline;
import org.convergecast.model.wsn.Material;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.Obstacle;
import org.convergecast.model.wsn.Wall;
import org.convergecast.model.wsn.WsnFactory;
import org.convergecast.presentation.layout.Box;
import org.convergecast.support.Pdfs;
import org.convergecast.support.Sketch;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The chain is drawn at 40 pixels to the metre, with its nodes at 3.5,2 and 7,4 and 10.5,6. */
class TracingTest extends WorkbenchCase {
    private static final Point EMPTY = new Point(600, 330);

    private static List<String> drawn(EditorRobot robot) {
        return SiteEdits.obstacles(robot.network()).stream()
                .map(each -> each.getMaterial().getName() + " " + each.getPoints())
                .toList();
    }

    private static void clicks(EditorRobot robot, int... places) {
        for (int i = 0; i < places.length; i += 2) {
            robot.click(new Point(places[i], places[i + 1]));
        }
    }

    private static void doubleClick(EditorRobot robot, Point at) {
        robot.click(at);
        robot.mouse(SWT.MouseDown, at, 0);
        robot.mouse(SWT.MouseDoubleClick, at, 0);
        robot.mouse(SWT.MouseUp, at, SWT.BUTTON1);
    }

    private static void material(EditorRobot robot, String name) {
        Ui.all(robot.viewer().getControl().getParent(), Button.class).stream()
                .filter(button -> button.isVisible() && button.getText().equals(name))
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, new Event());
    }

    private static void typeCorners(EditorRobot robot, String text) {
        Text box = Ui.after(robot.properties("wall"), "Corners", 1, Text.class);
        box.setText(text);
        box.notifyListeners(SWT.DefaultSelection, new Event());
    }

    private static EditorRobot withWall(int x1, int y1, int x2, int y2) throws CoreException {
        EditorRobot robot = open(Sketch.chain().bytes());
        robot.pickTool("Wall");
        robot.drag(new Point(x1, y1), new Point(x2, y2));
        robot.key(SWT.ESC, 0);
        return robot;
    }

    @Test
    void wallsRoomsAndAreasAreTracedWithSnappingAndUndone() throws CoreException {
        byte[] before = Sketch.chain().bytes();
        EditorRobot robot = open(before);
        robot.pickTool("Wall");
        material(robot, "brick");
        clicks(robot, 40, 200, 200, 203, 300, 300);
        assertEquals(Optional.of(SiteKind.INDOORS), SiteKind.of(robot.network().getPropagation()));
        assertTrue(robot.editor().canvas().notice().startsWith("Links are now predicted"));
        robot.key(SWT.BS, 0);
        doubleClick(robot, new Point(197, 320));
        robot.drag(new Point(120, 204), new Point(123, 280));
        robot.pickTool("Room");
        robot.drag(new Point(203, 318), new Point(320, 280));
        robot.pickTool("Area");
        clicks(robot, 480, 80, 600, 80, 560, 160, 482, 81);
        robot.drag(new Point(480, 200), new Point(560, 240));
        assertEquals(
                List.of(
                        "brick 1,5 5,5 5,8",
                        "brick 3,5 3,7",
                        "brick 5,8 8,8 8,7 5,7 5,8",
                        "trees 12,2 15,2 14,4",
                        "trees 12,5 14,5 14,6 12,6"),
                drawn(robot));
        assertEquals(List.of(), Validator.validate(robot.network()));
        // The typed links are as they were.
        assertEquals(0.5, ReliabilityKind.lossOf(robot.node("A").getUplink().getReliability()));
        while (robot.editor().document().commands().canUndo()) {
            robot.undo();
        }
        assertArrayEquals(before, Xmi.write(robot.network()));
    }

    @Test
    void aToolStaysChosenUntilEsc() throws CoreException {
        EditorRobot robot = open(Sketch.chain().bytes());
        robot.pickTool("Sensor");
        clicks(robot, 80, 300, 240, 300);
        robot.key(SWT.ESC, 0);
        robot.click(EMPTY);
        assertEquals(5, robot.names().size());
        assertTrue(robot.tool("Select").getSelection());
        robot.click(robot.centre("A"));
        robot.key(SWT.ESC, 0);
        assertEquals(List.of(), robot.editor().canvas().selected(EObject.class));
    }

    @Test
    void aWallIsMovedReshapedAndDeleted() throws CoreException {
        EditorRobot robot = withWall(40, 280, 200, 280);
        robot.drag(new Point(100, 281), new Point(140, 321));
        assertEquals(List.of("plasterboard 2,8 6,8"), drawn(robot));
        doubleClick(robot, new Point(160, 322));
        robot.drag(new Point(160, 320), new Point(237, 280));
        assertEquals(List.of("plasterboard 2,8 6,7 6,8"), drawn(robot));
        doubleClick(robot, new Point(80, 320));
        material(robot, "glass");
        assertEquals(List.of("glass 6,7 6,8"), drawn(robot));
        // A wall keeps two corners.
        doubleClick(robot, new Point(240, 320));
        typeCorners(robot, "1,1");
        assertTrue(Ui.label(robot.shell(), "Corners (m) must be at least 2").isPresent());
        typeCorners(robot, "1,1 2,1");
        Ui.choose(robot.properties("wall"), "Material", "concrete, 12 dB");
        assertEquals(List.of("concrete 1,1 2,1"), drawn(robot));
        robot.run(CanvasCommand.DELETE);
        assertEquals(List.of(), drawn(robot));
    }

    @Test
    void aClickReachesANodeOrALinkBeforeAWallOrItsCorner() throws CoreException {
        EditorRobot robot = withWall(40, 120, 400, 120);
        robot.pickTool("Area");
        robot.drag(new Point(280, 160), new Point(560, 320));
        robot.key(SWT.ESC, 0);
        Obstacle area = robot.network().getAreas().get(0);
        Map<Point, EObject> reached = new LinkedHashMap<>();
        reached.put(new Point(520, 180), area);
        reached.put(robot.centre("A"), robot.node("A"));
        reached.put(new Point(500, 320), area);
        reached.put(robot.centre("B"), robot.node("B"));
        reached.put(new Point(60, 122), robot.network().getWalls().get(0));
        reached.put(new Point(210, 120), robot.node("A").getUplink());
        reached.forEach((place, part) -> {
            robot.click(place);
            assertEquals(List.of(part), robot.editor().canvas().selected(EObject.class), place.toString());
        });
    }

    @Test
    void wallsAreCopiedAsideAndIntoAnotherEditorWithTheirMaterial() throws CoreException {
        EditorRobot robot = withWall(40, 280, 200, 280);
        Control site = robot.properties(null, "site");
        Ui.type(site, "Name", "straw");
        Ui.type(site, "dB for each wall", "2");
        robot.click(new Point(100, 280));
        robot.run(CanvasCommand.COPY);
        robot.run(CanvasCommand.PASTE);
        assertEquals(List.of("straw 1,7 5,7", "straw 1.5,7.5 5.5,7.5"), drawn(robot));
        assertEquals(
                robot.network().getWalls().subList(1, 2),
                robot.editor().canvas().selected(EObject.class));
        Sketch smaller = Sketch.chain();
        smaller.network().setScale(20);
        EditorRobot other = open("/site/b.wsn", smaller.bytes());
        other.run(CanvasCommand.PASTE);
        assertEquals(List.of("straw 1,7 5,7"), drawn(other));
        assertEquals(2, other.network().getWalls().get(0).getMaterial().getLoss());
        assertEquals(List.of(), Validator.validate(other.network()));
    }

    @Test
    void aNodeThatIsCopiedWithAWallKeepsItsPlaceBesideIt() throws CoreException {
        EditorRobot robot = withWall(40, 280, 200, 280);
        String text =
                Clipping.of(List.of(robot.node("B"), robot.network().getWalls().get(0)));
        robot.editor().document().commands().execute(Clipping.paste("Paste", robot.network(), text));
        Node copy = robot.network().getNodes().get(3);
        Polyline wall = robot.network().getWalls().get(1).getPoints();
        assertEquals(10.5 - 1, copy.getX() - wall.x(0), 1e-9);
        assertEquals(6 - 7, copy.getY() - wall.y(0), 1e-9);
        assertEquals(
                List.of(),
                Validator.validate(robot.network()).stream()
                        .filter(Finding::isError)
                        .toList());
        assertTrue(Ui.label(robot.properties("node"), "Role").isPresent());
    }

    @Test
    void aLayoutHidesTheWallsAndTakesNoNewOnes() throws CoreException {
        EditorRobot robot = withWall(40, 280, 200, 280);
        assertTrue(robot.legend().contains("plasterboard"), robot.legend());
        robot.run(CanvasCommand.TIDY);
        assertNull(robot.part(robot.network().getWalls().get(0)));
        assertFalse(robot.legend().contains("plasterboard"));
        robot.pickTool("Room");
        robot.drag(new Point(40, 40), new Point(200, 200));
        assertEquals(1, drawn(robot).size());
        assertTrue(robot.editor().canvas().notice().contains("Show Real Positions"));
    }

    @Test
    void anotherKindOfSiteKeepsEditedMaterialsAndOneInUseCannotGo() throws CoreException {
        EditorRobot robot = withWall(40, 280, 200, 280);
        Control site = robot.properties(null, "site");
        Ui.type(site, "dB for each wall", "9");
        Ui.choose(site, "Kind of site", SiteKind.INDOORS_868.label());
        List<Material> materials = robot.network().getMaterials();
        assertEquals(31.2, robot.network().getPropagation().getLossAtOneMetre());
        assertEquals(
                List.of(9.0, 4.0),
                List.of(materials.get(0).getLoss(), materials.get(1).getLoss()));
        assertFalse(Edits.delete(materials.subList(0, 1)).canExecute());
        int usual = materials.size();
        Ui.press(site, "Add for Areas");
        assertEquals(1, materials.get(usual).getLossPerMetre());
        Ui.press(site, "Remove");
        assertEquals(usual, materials.size());
    }

    @Test
    void aNetworkStartsFromAPageOfAPdfAndKeepsItsDrawingThroughANewScale(@TempDir Path folder) throws IOException {
        Path pdf = Files.writeString(folder.resolve("hall.pdf"), Pdfs.twoPages(400, ""));
        Shell wizard = Ui.show(new NewNetworkWizard());
        Ui.type(wizard, "Name", "hall");
        Ui.type(wizard, "Floor plan", pdf.toString());
        Ui.choose(wizard, "The sensors", "Are end devices, which cannot forward");
        Ui.press(wizard, "Next");
        Ui.await(
                "the blank page is told of",
                () -> Ui.all(wizard, Text.class).stream()
                        .anyMatch(text -> text.getText().contains("shows nothing on page 1")));
        Ui.press(wizard, "< Back");
        Ui.type(wizard, "Page", "2");
        Ui.press(wizard, "Next");
        Ui.runEvents();
        Ui.type(wizard, "The picture's width", "64");
        Ui.press(wizard, "Finish");
        Ui.await("the wizard closes", wizard::isDisposed);
        EditorRobot robot = new EditorRobot();
        Network network = robot.network();
        assertTrue(file("/Networks/hall-page-2.png").exists());
        assertEquals("hall", network.getSiteName());
        assertEquals(0, network.getProfiles().get(0).getMaxChildren());
        assertEquals(64.0 / 3200, network.getFloorPlan().getResolution());
        assertEquals(
                List.of(32.0, 16.0),
                List.of(robot.node("Gateway").getX(), robot.node("Gateway").getY()));

        Wall wall = WsnFactory.eINSTANCE.createWall();
        wall.setPoints(Polyline.valueOf("0,16 32,16"));
        robot.editor()
                .document()
                .commands()
                .execute(SiteEdits.add(network, wall, network.getMaterials().get(0)));
        Box left = new Box(0, 0, 0, 0);
        Box middle = new Box(32 * network.getScale(), 0, 0, 0);
        robot.editor()
                .document()
                .commands()
                .execute(FloorPlanEdits.calibrate(network, left, middle, 16, FloorPlanEdits.Following.likely(network)));
        assertEquals(List.of("plasterboard 0,8 16,8"), drawn(robot));
        assertEquals(
                List.of(16.0, 8.0),
                List.of(robot.node("Gateway").getX(), robot.node("Gateway").getY()));
        assertEquals(32.0 / 3200, network.getFloorPlan().getResolution());
    }
}
