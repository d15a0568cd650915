package org.convergecast.exchange.measured;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.convergecast.model.io.FileException;
import org.convergecast.model.value.ValueKind;

/** A Cooja {@code .csc} file: its motes and its radio medium. Its commands and scripts are never looked at. */
final class CoojaSimulation {
    private CoojaSimulation() {}

    static void read(XmlElement root, Survey survey) throws FileException {
        XmlElement simulation = root.required("simulation");
        // Old files list motes beside their types and new ones inside them. A plug-in's "mote" is neither.
        List<XmlElement> motes = new ArrayList<>(simulation.all("mote"));
        simulation.all("motetype").forEach(type -> motes.addAll(type.all("mote")));
        Map<String, Survey.Position> places = new HashMap<>();
        for (XmlElement mote : motes) {
            readMote(mote, survey, places);
        }
        XmlElement medium = simulation.required("radiomedium");
        if (motes.isEmpty() && medium.all("edge").isEmpty()) {
            throw medium.place()
                    .fault("the simulation has no motes and its radio medium no edges, so there is no "
                            + "network in it. Save it from Cooja once they have been added");
        }
        String file = root.place().file();
        String kind = className(medium);
        String model = "each edge is a link in one direction";
        if (kind.equals("DirectedGraphMedium")) {
            readEdges(medium, survey);
        } else if (kind.equals("UDGM") || kind.equals("UDGMConstantLoss")) {
            UnitDisk radio = radio(medium, kind.equals("UDGM"));
            radio.link(file, places, survey);
            model = radio.describe();
        } else {
            survey.notes()
                    .skip(
                            medium.place(),
                            "the radio medium " + kind
                                    + ", which is none of UDGM, UDGMConstantLoss and DirectedGraphMedium");
            model = "only the positions are used";
        }
        survey.notes()
                .add(file, "read as a Cooja simulation of %s motes with %s: %s.".formatted(motes.size(), kind, model));
    }

    private static String className(XmlElement element) {
        return element.ownText().substring(element.ownText().lastIndexOf('.') + 1);
    }

    private static void readMote(XmlElement mote, Survey survey, Map<String, Survey.Position> places)
            throws FileException {
        List<XmlElement> parts = mote.all("interface_config");
        Optional<XmlElement> id =
                parts.stream().flatMap(part -> part.all("id").stream()).findFirst();
        if (id.isEmpty()) {
            survey.notes().skip(mote.place(), "a mote with no id");
            return;
        }
        survey.node(mote.place(), id.get().ownText());
        for (XmlElement part : parts) {
            if (className(part).equals("Position")) {
                Survey.Position position =
                        new Survey.Position(coordinate(part, "x"), coordinate(part, "y"), coordinate(part, "z"));
                survey.addPosition(part.place(), id.get().ownText(), position);
                places.putIfAbsent(id.get().ownText(), position);
            }
        }
    }

    private static double coordinate(XmlElement position, String axis) throws FileException {
        String text = position.first("pos")
                .map(pos -> pos.attribute(axis))
                .or(() -> position.first(axis).map(XmlElement::ownText))
                .orElse("");
        return text.isEmpty() && axis.equals("z")
                ? 0
                : (Double) position.place().read(axis, ValueKind.COORDINATE, text);
    }

    private static UnitDisk radio(XmlElement medium, boolean fades) throws FileException {
        XmlElement range = medium.required("transmitting_range");
        double metres = (Double) range.place().read(range.name(), ValueKind.LENGTH, range.ownText());
        double sent = ratio(medium, "success_ratio_tx");
        double received = ratio(medium, "success_ratio_rx");
        return fades ? new UnitDisk(metres, sent, received) : new UnitDisk(metres, sent * received, 1);
    }

    private static double ratio(XmlElement parent, String name) throws FileException {
        Optional<XmlElement> ratio = parent.first(name);
        return ratio.isEmpty()
                ? 1
                : (Double) ratio.get()
                        .place()
                        .read(name, ValueKind.PROBABILITY, ratio.get().ownText());
    }

    private static void readEdges(XmlElement medium, Survey survey) throws FileException {
        if (medium.all("edge").isEmpty()) {
            survey.notes().skip(medium.place(), "a DirectedGraphMedium with no edges");
        }
        for (XmlElement edge : medium.all("edge")) {
            XmlElement destination = edge.required("dest");
            survey.addLink(
                    edge.place(),
                    edge.required("source").ownText(),
                    destination.required("radio").ownText(),
                    ratio(destination, "ratio"));
        }
    }
}
