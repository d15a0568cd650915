package org.convergecast.editor.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.convergecast.editor.canvas.Parts;
import org.convergecast.editor.edit.Clipping;
import org.convergecast.editor.edit.Edits;
import org.convergecast.editor.edit.EventEdits;
import org.convergecast.editor.edit.LinkEdits;
import org.convergecast.editor.edit.ModelCommand;
import org.convergecast.editor.edit.PlaceEdits;
import org.convergecast.model.Field;
import org.convergecast.model.ReliabilityKind;
import org.convergecast.model.Tree;
import org.convergecast.model.io.FileException;
import org.convergecast.model.io.Xmi;
import org.convergecast.model.validation.Validator;
import org.convergecast.model.wsn.Link;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.Role;
import org.convergecast.presentation.layout.Arrangement;
import org.convergecast.support.Sketch;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.gef.ConnectionEditPart;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.commands.CommandStack;
import org.junit.jupiter.api.Test;

class UndoTest extends WorkbenchCase {
    @Test
    void randomEditsUndoToTheSameBytesAndRedoAgain() throws CoreException, FileException {
        EditorRobot robot = open(Sketch.chain().bytes());
        Network network = robot.editor().document().network();
        CommandStack commands = robot.editor().document().commands();
        Random random = new Random(1);
        List<String> states = new ArrayList<>(List.of(text(network)));
        while (states.size() <= 500) {
            Command command = randomEdit(network, random);
            if (command.canExecute()) {
                commands.execute(command);
                states.add(text(network));
                Xmi.readNetwork("edited", new ByteArrayInputStream(Xmi.write(network)));
                assertTrue(Validator.validate(network).stream()
                        .noneMatch(finding -> finding.message().contains("loop")));
                assertDrawn(robot, network);
            }
        }
        for (int i = states.size() - 2; i >= 0; i--) {
            commands.undo();
            assertEquals(states.get(i), text(network));
            assertDrawn(robot, network);
        }
        for (String state : states.subList(1, states.size())) {
            commands.redo();
            assertEquals(state, text(network));
        }
    }

    private static void assertDrawn(EditorRobot robot, Network network) {
        assertEquals(
                network.getNodes(), Parts.models(robot.viewer().getContents().getChildren(), Node.class));
        for (Link link : network.getLinks()) {
            ConnectionEditPart arrow = (ConnectionEditPart) robot.part(link);
            assertEquals(
                    Tree.isUplink(link) ? List.of(link.getFrom(), link.getTo()) : null,
                    arrow == null
                            ? null
                            : List.of(
                                    arrow.getSource().getModel(),
                                    arrow.getTarget().getModel()));
        }
    }

    private static String text(Network network) {
        return new String(Xmi.write(network), StandardCharsets.UTF_8);
    }

    private static <T> T any(List<T> items, Random random) {
        return items.get(random.nextInt(items.size()));
    }

    private static Command randomEdit(Network network, Random random) {
        Node node = any(network.getNodes(), random);
        Node other = any(network.getNodes(), random);
        List<Command> edits = new ArrayList<>(List.of(
                PlaceEdits.addNode(network, any(Role.VALUES, random), random.nextInt(900), random.nextInt(600)),
                PlaceEdits.move(List.of(node), random.nextInt(50), random.nextInt(50)),
                Edits.setRole(node, any(Role.VALUES, random)),
                Edits.type(
                        node,
                        any(List.of(Field.ENERGY, Field.WEIGHT, Field.VARIANCE), random),
                        "" + (1 + random.nextInt(9))),
                Edits.addProfile(network),
                EventEdits.addEvent(network),
                LinkEdits.connect(node, other),
                LinkEdits.add(other, node)));
        if (network.getNodes().size() > 5) {
            edits.add(Edits.delete(List.of(any(network.eContents(), random))));
        }
        edits.add(any(
                List.of(
                        PlaceEdits.addChild(node),
                        PlaceEdits.addWaypoint(network, random.nextInt(900), random.nextInt(600)),
                        Clipping.paste("Paste", network, Clipping.of(List.of(node, other))),
                        new ModelCommand("Tidy", network, () -> Arrangement.tidy(network)),
                        new ModelCommand("Untidy", network, () -> Arrangement.showPositions(network))),
                random));
        if (node.getUplink() != null) {
            edits.add(LinkEdits.bypass(List.of(node)));
            edits.add(LinkEdits.reconnect(node.getUplink(), node, other));
            edits.add(LinkEdits.reconnect(
                    node.getUplink(), other, node.getUplink().getTo()));
            edits.add(LinkEdits.setKind(node.getUplink(), any(List.of(ReliabilityKind.values()), random)));
            edits.add(LinkEdits.makeUplink(any(network.getLinks(), random)));
        }
        return any(edits, random);
    }
}
