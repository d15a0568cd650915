package org.convergecast.editor.canvas;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.convergecast.editor.document.NetworkDocument;
import org.convergecast.editor.figures.Magnification;
import org.convergecast.editor.figures.NodeFigure;
import org.convergecast.editor.figures.ProposedLinkFigure;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.planning.NodeResult;
import org.convergecast.presentation.layout.Box;
import org.convergecast.presentation.picture.NodeFace;
import org.eclipse.draw2d.ChopboxAnchor;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.GraphicalViewer;

/** Draws the nodes and uplinks that a proposed tree would bring. The uplinks that they replace hide themselves. */
final class TreePreview {
    private final GraphicalViewer viewer;
    private final NetworkDocument document;
    private final IFigure layer;
    private final List<IFigure> figures = new ArrayList<>();

    TreePreview(GraphicalViewer viewer, NetworkDocument document, IFigure layer) {
        this.viewer = viewer;
        this.document = document;
        this.layer = layer;
    }

    /** Returns the figures of the nodes that the preview adds, by their keys. */
    Map<String, IFigure> refresh(Network network, Magnification magnification) {
        figures.forEach(figure -> figure.getParent().remove(figure));
        figures.clear();
        Map<String, Optional<String>> changes = document.proposal().changes();
        if (changes.isEmpty() || !(viewer.getContents() instanceof NetworkPart contents)) {
            return Map.of();
        }
        Map<String, IFigure> cards = new HashMap<>();
        for (Node node : network.getNodes()) {
            if (viewer.getEditPartRegistry().get(node) instanceof GraphicalEditPart part) {
                cards.put(node.getKey(), part.getFigure());
            }
        }
        Map<String, IFigure> added = new LinkedHashMap<>();
        Scene scene = contents.scene();
        List<NodeResult> rows = document.proposal().added();
        Map<NodeSnapshot, Box> boxes = scene.layout()
                .zoomed()
                .boxesOfNewcomers(rows.stream().map(NodeResult::node).toList(), Box::real);
        rows.forEach(row -> added.put(row.node().key(), card(row, boxes.get(row.node()), scene)));
        cards.putAll(added);
        changes.forEach((node, parent) -> parent.ifPresent(key -> {
            ProposedLinkFigure arrow = new ProposedLinkFigure(magnification);
            arrow.setSourceAnchor(new ChopboxAnchor(cards.get(node)));
            arrow.setTargetAnchor(new ChopboxAnchor(cards.get(key)));
            layer.add(arrow);
            figures.add(arrow);
        }));
        // Beside the contents, and so above the nodes that are there.
        added.values().forEach(contents.getFigure().getParent()::add);
        figures.addAll(added.values());
        return added;
    }

    private static IFigure card(NodeResult row, Box box, Scene scene) {
        NodeFigure card = new NodeFigure(NodeFace.of(row), row::name);
        card.show(card.face(), scene.detail(), scene.magnification());
        card.setFramed(true);
        card.setBounds(scene.bounds(box.grown(scene.magnification().margin())));
        return card;
    }

    /** Empty unless a tree is previewed. */
    String notice() {
        String framed = document.proposal().added().isEmpty() ? "" : ", and new nodes are framed";
        return document.proposal().plan() == null
                ? ""
                : "Preview, not yet applied. New links are heavy and magenta" + framed + ".";
    }
}
