package org.convergecast.editor.canvas;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.convergecast.editor.document.NetworkDocument;
import org.convergecast.editor.figures.BackupLinkFigure;
import org.convergecast.editor.figures.Magnification;
import org.convergecast.model.Tree;
import org.convergecast.model.snapshot.LinkSnapshot;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.planning.SolvedNetwork;
import org.eclipse.draw2d.ChopboxAnchor;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.jdt.annotation.Nullable;

/** Draws the backups, under the uplinks: the network's own, or those of a tree that is previewed. */
final class BackupLines {
    private record Line(IFigure from, IFigure to, boolean isInUse, Magnification magnification) {}

    private final GraphicalViewer viewer;
    private final NetworkDocument document;
    private final IFigure layer;
    /** Kept while they stay the same, since adding a line has Draw2d lay out the whole drawing. */
    private final Map<Line, IFigure> drawn = new HashMap<>();

    BackupLines(GraphicalViewer viewer, NetworkDocument document, IFigure layer) {
        this.viewer = viewer;
        this.document = document;
        this.layer = layer;
    }

    /** @param newcomers the figures of the nodes that a preview adds, by their keys */
    void refresh(Network network, Map<String, IFigure> newcomers, Magnification magnification) {
        Set<Line> wanted = new HashSet<>();
        SolvedNetwork proposed = document.proposal().plan();
        if (proposed == null) {
            for (Node node : network.getNodes()) {
                Node backup = node.getBackup();
                if (backup != null) {
                    line(figure(node), figure(backup), hasLostItsParent(node), magnification)
                            .ifPresent(wanted::add);
                }
            }
        } else {
            Map<String, IFigure> figures = new HashMap<>(newcomers);
            network.getNodes().forEach(node -> figures.computeIfAbsent(node.getKey(), key -> figure(node)));
            for (LinkSnapshot link : proposed.network().backups().links()) {
                line(figures.get(link.from().key()), figures.get(link.to().key()), false, magnification)
                        .ifPresent(wanted::add);
            }
        }
        for (Line line : List.copyOf(drawn.keySet())) {
            if (!wanted.contains(line)) {
                layer.remove(drawn.remove(line));
            }
        }
        wanted.forEach(line -> drawn.computeIfAbsent(line, this::draw));
    }

    private @Nullable IFigure figure(Node node) {
        return viewer.getEditPartRegistry().get(node) instanceof GraphicalEditPart part ? part.getFigure() : null;
    }

    private static Optional<Line> line(
            @Nullable IFigure from, @Nullable IFigure to, boolean isInUse, Magnification magnification) {
        return from == null || to == null ? Optional.empty() : Optional.of(new Line(from, to, isInUse, magnification));
    }

    private boolean hasLostItsParent(Node node) {
        Node parent = Tree.parentOf(node);
        return parent != null
                && parent.getKey().equals(document.drawnAnnotations().failed());
    }

    private IFigure draw(Line line) {
        BackupLinkFigure arrow = new BackupLinkFigure(line.isInUse(), line.magnification());
        arrow.setSourceAnchor(new ChopboxAnchor(line.from()));
        arrow.setTargetAnchor(new ChopboxAnchor(line.to()));
        layer.add(arrow, 0);
        return arrow;
    }
}
