package org.convergecast.editor.canvas;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.convergecast.editor.document.NetworkDocument;
import org.convergecast.editor.edit.LinkEdits;
import org.convergecast.editor.figures.SpareLinkFigure;
import org.convergecast.model.Networks;
import org.convergecast.model.Tree;
import org.convergecast.model.snapshot.LinkSnapshot;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.validation.Finding;
import org.convergecast.model.wsn.Link;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.planning.ParentChoice;
import org.convergecast.presentation.text.Figures;
import org.convergecast.presentation.text.Provenance;
import org.convergecast.presentation.text.Terms;
import org.convergecast.solver.Budgeting;
import org.eclipse.draw2d.ChopboxAnchor;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.jdt.annotation.Nullable;

/** The links that a click would make an uplink: those of one selected node, and the better ones for poor uplinks. */
final class SpareLinks {
    /** A measured mesh has dozens for each node, and the rest are on the Links tab. */
    private static final int MOST_STORED = 8;

    private static final int MOST_PREDICTED = 4;

    /** The Problems view has the rest. */
    private static final int MOST_OFFERS = 12;

    private final GraphicalViewer viewer;
    private final NetworkDocument document;
    private final Scene scene;
    private final IFigure layer;
    private final List<IFigure> lines = new ArrayList<>();
    private List<Spare> shown = List.of();

    /** @param link may be one that is not stored */
    private record Spare(LinkSnapshot link, Node from, Node to, boolean isBetter) {
        /** What it delivers, as the links in use say; in the paper's problem that depends on the plan, so its loss. */
        String label() {
            return isBetter
                    ? "better"
                    : Networks.of(from).getPropagation() != null
                                    || link.from().network().hasAverageBudgets()
                            ? Figures.percent(link.usualDelivery())
                            : "loss " + Figures.percent(link.loss());
        }

        String description() {
            return (isBetter ? "A better link to " : "Spare link to ") + to.getName() + ". It loses "
                    + Figures.percent(link.loss()) + " of single tries, and delivers "
                    + Figures.percent(link.usualDelivery())
                    + " with " + Terms.tries(Budgeting.DEFAULT_CAP) + ".\n"
                    + Provenance.describe(link) + "\nClick to make " + to.getName() + " the parent.";
        }

        List<Object> look() {
            return List.of(from, to, isBetter, link.loss(), Provenance.of(link), link.index());
        }
    }

    SpareLinks(GraphicalViewer viewer, NetworkDocument document, Scene scene, IFigure layer) {
        this.viewer = viewer;
        this.document = document;
        this.scene = scene;
        this.layer = layer;
    }

    void clear() {
        draw(List.of());
    }

    void show(List<Node> selected) {
        draw(find(selected));
    }

    /** For a change that has moved nothing. Adding a line would have Draw2d lay out the whole drawing. */
    void followLosses(List<Node> selected) {
        List<Spare> now = find(selected);
        if (!now.stream()
                .map(Spare::look)
                .toList()
                .equals(shown.stream().map(Spare::look).toList())) {
            draw(now);
        }
    }

    /** They are those of the present tree, so a previewed one has none. */
    private List<Spare> find(List<Node> selected) {
        Network network = document.network();
        if (network == null
                || !scene.isCurrent()
                || !document.proposal().changes().isEmpty()) {
            return List.of();
        }
        Map<List<Node>, Spare> byEnds = new LinkedHashMap<>();
        Stream.concat(
                        offers().map(link -> spare(network, link, true)),
                        selected.size() == 1
                                ? sparesOf(network, selected.get(0)).map(link -> spare(network, link, false))
                                : Stream.empty())
                .filter(spare -> Tree.canAttach(spare.from(), spare.to()))
                .filter(spare -> spare.isBetter() || spare.from().getBackup() != spare.to())
                .forEach(spare -> byEnds.putIfAbsent(List.of(spare.from(), spare.to()), spare));
        return List.copyOf(byEnds.values());
    }

    private NetworkSnapshot snapshot() {
        return document.snapshot().get();
    }

    private static Spare spare(Network network, LinkSnapshot link, boolean isBetter) {
        List<Node> nodes = network.getNodes();
        return new Spare(
                link, nodes.get(link.from().index()), nodes.get(link.to().index()), isBetter);
    }

    /** The plan's warnings say where to look, which spares this thread a search of all links. */
    private Stream<LinkSnapshot> offers() {
        List<NodeSnapshot> poor = document.livePlan().result().findings().stream()
                .filter(finding -> finding.cause() == Finding.Cause.POOR_UPLINK)
                .limit(MOST_OFFERS)
                .flatMap(finding -> snapshot()
                        .nodeWithKey(Objects.requireNonNull(finding.node()).key())
                        .stream())
                .toList();
        return poor.isEmpty() ? Stream.empty() : ParentChoice.betterUplinks(snapshot(), poor).stream();
    }

    private Stream<LinkSnapshot> sparesOf(Network network, Node node) {
        List<Link> stored = Networks.linksFrom(node).stream()
                .filter(link -> LinkEdits.makeUplink(link).canExecute())
                .toList();
        Stream<LinkSnapshot> predicted = network.getPropagation() == null
                ? Stream.empty()
                : ParentChoice.bestFirst(snapshot().node(network.getNodes().indexOf(node))).stream()
                        .filter(link -> link.index() >= network.getLinks().size())
                        .limit(MOST_PREDICTED);
        return Stream.concat(
                stored.stream()
                        .map(link -> snapshot().link(network.getLinks().indexOf(link)))
                        .sorted(Comparator.comparingDouble(LinkSnapshot::loss))
                        .limit(MOST_STORED),
                predicted);
    }

    private void take(Spare spare) {
        List<Link> stored = Networks.of(spare.from()).getLinks();
        int index = spare.link().index();
        document.commands()
                .execute(
                        spare.link().isPredicted()
                                ? LinkEdits.connect(spare.from(), spare.to())
                                : LinkEdits.makeUplink(stored.get(index)));
    }

    private void draw(List<Spare> spares) {
        lines.forEach(layer::remove);
        lines.clear();
        shown = spares;
        if (!spares.isEmpty()) {
            Map<LinkSnapshot, Rectangle> labels =
                    scene.spareLabelBounds(spares.stream().map(Spare::link).toList());
            spares.forEach(spare -> draw(spare, labels.get(spare.link())));
            for (SpareLinkFigure line : Parts.only(lines, SpareLinkFigure.class)) {
                IFigure label = line.label();
                if (label != null) {
                    layer.add(label);
                    lines.add(label);
                }
            }
        }
    }

    private void draw(Spare spare, @Nullable Rectangle label) {
        if (viewer.getEditPartRegistry().get(spare.from()) instanceof GraphicalEditPart from
                && viewer.getEditPartRegistry().get(spare.to()) instanceof GraphicalEditPart to) {
            SpareLinkFigure line = new SpareLinkFigure(
                    spare.label(),
                    spare.isBetter(),
                    label,
                    spare::description,
                    scene.magnification(),
                    () -> take(spare));
            line.setSourceAnchor(new ChopboxAnchor(from.getFigure()));
            line.setTargetAnchor(new ChopboxAnchor(to.getFigure()));
            layer.add(line);
            lines.add(line);
        }
    }
}
