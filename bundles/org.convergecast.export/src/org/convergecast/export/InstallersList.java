package org.convergecast.export;

import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.convergecast.exchange.GeoOrigin;
import org.convergecast.model.Field;
import org.convergecast.model.snapshot.LinkSnapshot;
import org.convergecast.model.snapshot.MoteNumbers;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.model.value.MoteAddress;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.handover.BillOfMaterials;
import org.convergecast.presentation.handover.BillWording;
import org.convergecast.presentation.handover.Names;
import org.convergecast.presentation.picture.Datum;
import org.convergecast.presentation.study.StudyTable;
import org.convergecast.presentation.text.Terms;

/** Where each node goes, and what it is set up with. */
final class InstallersList {
    private InstallersList() {}

    static String lead(NetworkSnapshot network) {
        String positions = network.installed().stream().noneMatch(NodeSnapshot::hasRealPosition)
                ? "No positions are known."
                : "Positions are in metres from the %s where the drawing's rulers read 0: "
                                .formatted(Datum.of(network).isOrigin() ? "point" : "corner of the walls")
                        + (GeoOrigin.of(network).isPresent()
                                ? "x runs east, and y south."
                                : "x runs to the right, and y down the page.");
        return positions + " A device sends to its parent"
                + (network.backups().isEmpty() ? "" : ", and to its backup if the parent does not answer")
                + ". Its firmware knows it by its mote number. Start with the "
                + (network.tree().sinks().size() == 1 ? "gateway" : "gateways")
                + ", and tick each device once it is in place.";
    }

    /** Gateways come first, then the relays that sensors need, and each kind by name. */
    static StudyTable<NodeSnapshot> of(SolvedNetwork plan) {
        NetworkSnapshot network = plan.network();
        MoteNumbers numbers = new MoteNumbers(network, MoteAddress.HIGHEST_NUMBER);
        boolean hasPositions = network.installed().stream().anyMatch(NodeSnapshot::hasRealPosition);
        Optional<GeoOrigin> origin = GeoOrigin.of(network);
        Datum datum = Datum.of(network);
        return new StudyTable<>(Names.inOrder(network.installed()).stream()
                        .sorted(Comparator.comparing(node -> node.isSink() ? 0 : node.canSense() ? 2 : 1))
                        .toList())
                .name("", "name", NodeSnapshot::name)
                .name("", "device", InstallersList::device)
                .name("", "product", node -> BillWording.product(BillOfMaterials.Item.of(node)))
                .name("", "parent", InstallersList::parent)
                .name("", "backup", InstallersList::backup)
                .column("", "x (m)", node -> hasPositions ? metres(node, Field.X, datum.x()) : "")
                .column("", "y (m)", node -> hasPositions ? metres(node, Field.Y, datum.y()) : "")
                .column(
                        "",
                        "latitude",
                        node -> origin.filter(known -> node.hasRealPosition())
                                .map(known -> degrees(known.latitudeAt(node.number(Field.Y))))
                                .orElse(""))
                .column(
                        "",
                        "longitude",
                        node -> origin.filter(known -> node.hasRealPosition())
                                .map(known -> degrees(known.longitudeAt(node.number(Field.X))))
                                .orElse(""))
                .column("", "mote no.", node -> Integer.toString(numbers.of(node)))
                .column("", "address", node -> node.get(Field.ADDRESS));
    }

    private static String device(NodeSnapshot node) {
        return Terms.of(BillOfMaterials.Item.of(node).role()) + (node.budget() == null ? ", mains" : "");
    }

    private static String parent(NodeSnapshot node) {
        if (node.isSink()) {
            return "";
        }
        return node.network().tree().isAttached(node)
                ? node.requireUplink().to().name()
                : "(cut off)";
    }

    private static String backup(NodeSnapshot node) {
        LinkSnapshot link = node.network().backups().inUse(node);
        return link == null ? "" : link.to().name();
    }

    /** A place that was only found for the drawing is none to mount a device at. */
    private static String metres(NodeSnapshot node, Field axis, double from) {
        return node.hasRealPosition()
                ? String.format(Locale.ROOT, "%.1f", Math.round(10 * (node.number(axis) - from)) / 10.0)
                : "not known";
    }

    /** To about a tenth of a metre. */
    private static String degrees(double degrees) {
        return String.format(Locale.ROOT, "%.6f", degrees);
    }
}
