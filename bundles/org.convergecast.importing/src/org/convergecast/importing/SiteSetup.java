package org.convergecast.importing;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.convergecast.importing.survey.ReadingOptions;
import org.convergecast.importing.table.Note;
import org.convergecast.model.Backups;
import org.convergecast.model.Field;
import org.convergecast.model.Networks;
import org.convergecast.model.ReliabilityKind;
import org.convergecast.model.SiteKind;
import org.convergecast.model.message.Message;
import org.convergecast.model.message.Setting;
import org.convergecast.model.snapshot.LinkSnapshot;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.PredictedLinks;
import org.convergecast.model.wsn.Basis;
import org.convergecast.model.wsn.Link;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.planning.replay.LinkEnds;
import org.convergecast.presentation.text.Figures;
import org.convergecast.solver.Progress;
import org.eclipse.jdt.annotation.Nullable;

/** Gives an imported network its site, and keeps the site from predicting what measurements have settled. */
public final class SiteSetup {
    private SiteSetup() {}

    /** Links that were only assumed give way to predicted ones. */
    static void apply(Network network, ReadingOptions options, Consumer<Note> notes) {
        setRadios(network, options);
        SiteKind kind = options.site();
        if (kind == null) {
            return;
        }
        kind.applyTo(network);
        for (Link link : network.getLinks()) {
            if (link.getBasis() == Basis.ASSUMED
                    && !isAssumedDead(link)
                    && Networks.canPredict(link.getFrom(), link.getTo())) {
                link.setReliability(ReliabilityKind.PREDICTED.create());
                link.setBasis(Basis.GIVEN);
                link.setAck(1);
            }
        }
        Backups.dropBroken(network);
        Networks.dropUnusedPredictions(network);
        List<Node> placed = network.getNodes().stream()
                .filter(node -> Networks.hasPosition(node) && !node.isPositionAssumed())
                .toList();
        if (!placed.isEmpty()) {
            notes.accept(new Note(
                    Note.Kind.READING,
                    Message.of(
                            "The nodes spread over %s by %s.",
                            extent(placed, Node::getX), extent(placed, Node::getY))));
        }
        notes.accept(Note.routine("Links that were not measured are predicted from the positions, on one floor. "
                + Setting.SITE.label() + ": " + kind.label() + "."));
    }

    /** Shows a wrong unit, which would make every prediction wrong. */
    private static String extent(List<Node> nodes, ToDoubleFunction<Node> axis) {
        DoubleSummaryStatistics range = nodes.stream().mapToDouble(axis).summaryStatistics();
        return Figures.of(range.getMax() - range.getMin(), "m");
    }

    static boolean isAssumedDead(Link link) {
        return link.getBasis() == Basis.ASSUMED && ReliabilityKind.lossOf(link.getReliability()) == 1;
    }

    /**
     * Gives every radio the power and the sensitivity that the options state, where a prediction or a calibration will
     * need them. A preset that is applied later brings its own, so call this again after one.
     */
    public static void setRadios(Network network, ReadingOptions options) {
        if (options.site() != null || network.getLinks().stream().anyMatch(link -> link.getRssi() != null)) {
            set(network, Field.TRANSMIT_POWER, options.gains().transmitPower());
            set(network, Field.SENSITIVITY, options.gains().sensitivityInDbm());
        }
    }

    private static void set(Network network, Field field, @Nullable Double value) {
        if (value != null) {
            network.getProfiles().forEach(profile -> field.set(profile, value));
            network.getNodes().stream()
                    .filter(node -> node.getProfile() == null && field.get(node) == null)
                    .forEach(node -> field.set(node, value));
        }
    }

    /**
     * Stores a dead link wherever the site would otherwise predict one that is known not to work. Its way back is
     * assumed to be dead too, as between the nodes of a survey.
     */
    static void keepSilent(Network network, Predicate<LinkEnds> isSilent, Progress progress) {
        if (network.getPropagation() == null) {
            return;
        }
        List<LinkSnapshot> links =
                PredictedLinks.addAll(NetworkSnapshot.of(network), progress).links();
        for (LinkSnapshot predicted : links.subList(network.getLinks().size(), links.size())) {
            LinkEnds ends = LinkEnds.of(predicted);
            if (isSilent.test(ends) || isSilent.test(ends.reversed())) {
                Node from = network.getNodes().get(predicted.from().index());
                Node to = network.getNodes().get(predicted.to().index());
                Networks.addLink(network, from, to, ReliabilityKind.RETRANSMISSION.withLoss(1))
                        .setBasis(isSilent.test(ends) ? Basis.MEASURED : Basis.ASSUMED);
            }
        }
    }
}
