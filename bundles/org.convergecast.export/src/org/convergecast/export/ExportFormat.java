package org.convergecast.export;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.convergecast.firmware.CHeaderExport;
import org.convergecast.firmware.CoojaExport;
import org.convergecast.firmware.FirmwareExport;
import org.convergecast.firmware.FirmwareStack;
import org.convergecast.firmware.SimulationCopy;
import org.convergecast.model.io.FileException;
import org.convergecast.model.io.Xmi;
import org.convergecast.model.message.Message;
import org.convergecast.planning.PlanningException;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.StoredPlan;
import org.convergecast.presentation.picture.ColourBy;
import org.convergecast.presentation.picture.Picture;
import org.convergecast.presentation.text.Figures;

/** The formats that a solved network can be exported in. */
public enum ExportFormat {
    HTML("html", "HTML: a report to print or to send", HtmlReport::write),
    SVG("svg", "SVG: the drawing", request -> picture(request).svg()),
    PNG("png", "PNG: the drawing", request -> picture(request).png(2)),
    CSV("csv", "CSV: a row of results and inputs for each node", request -> CsvExport.withNetwork(request.solved())),
    JSON("json", "JSON: the network, with each node's results", request -> JsonExport.withNetwork(request.solved())),
    XMI(
            "xmi",
            "XMI: the network and its plan, for EMF tools",
            request -> Xmi.write(request.solved().network().toModel(), StoredPlan.of(request.solved()))),
    GRAPHML("graphml", "GraphML: nodes and links, for graph tools", request -> GraphMlExport.write(request.solved())),
    GEOJSON("geojson", "GeoJSON: nodes and links, for a GIS", request -> GeoJsonExport.write(request.solved())),
    DOT("dot", "DOT: the tree, for Graphviz", request -> DotExport.write(request.solved())),
    C("h", "C: a header with a table of the nodes", request -> CHeaderExport.write(request.solved())),
    CONTIKI_NG("h", "Contiki-NG: each node's retry settings", settings(FirmwareStack.CONTIKI_NG)),
    ZEPHYR("conf", "Zephyr: each node's retry settings", settings(FirmwareStack.ZEPHYR)),
    OPENTHREAD("h", "OpenThread: each node's retry settings", settings(FirmwareStack.OPENTHREAD)),
    COOJA(
            "dat",
            "Cooja: links for its DirectedGraphMedium",
            request -> CoojaExport.write(request.solved().network(), request.progress())),
    FIRMWARE(
            "zip",
            "Firmware: C for Contiki-NG that carries the plan out",
            request ->
                    FirmwareExport.write(request.solved(), request.options(), request.warnings(), request.progress())),
    COOJA_SIMULATION(
            "csc",
            "Cooja simulation: a copy of yours that tries the firmware",
            request ->
                    SimulationCopy.write(request.solved(), request.options(), request.warnings(), request.progress()));

    @FunctionalInterface
    private interface Exporter {
        byte[] write(ExportRequest request) throws FileException, PlanningException;
    }

    private final String extension;
    private final String description;
    private final Exporter exporter;

    ExportFormat(String extension, String description, Exporter exporter) {
        this.extension = extension;
        this.description = description;
        this.exporter = exporter;
    }

    private static Picture picture(ExportRequest request) {
        return request.drawing(ColourBy.STATUS).forFile();
    }

    private static Exporter settings(FirmwareStack stack) {
        return request -> stack.write(request.solved(), request.node());
    }

    public String extension() {
        return extension;
    }

    public String description() {
        return description;
    }

    public boolean hasDrawing() {
        return this == HTML || this == SVG || this == PNG;
    }

    /** Whether the format can be written for one node alone. */
    public boolean isPerNode() {
        return this == CONTIKI_NG || this == ZEPHYR || this == OPENTHREAD;
    }

    /** Whether it is written from the motes' cells and frames. */
    public boolean isForMotes() {
        return this == FIRMWARE || this == COOJA_SIMULATION;
    }

    public boolean hasSchedule() {
        return this == HTML || isForMotes();
    }

    /** Whether what is written is an archive, and that path a folder to unpack it into. */
    public boolean fillsFolder(Path target) {
        return this == FIRMWARE
                && (Files.isDirectory(target)
                        || !target.toString().toLowerCase(Locale.ROOT).endsWith("." + extension));
    }

    public byte[] write(ExportRequest request) throws FileException {
        try {
            return exporter.write(asItTakesBackups(request));
        } catch (PlanningException e) {
            throw new FileException(request.file(), e.message());
        }
    }

    private ExportRequest asItTakesBackups(ExportRequest request) {
        SolvedNetwork plan = request.solved();
        if (plan.network().backups().isEmpty()) {
            return request;
        }
        if (this != C && !isPerNode()) {
            return request;
        }
        request.warnings()
                .accept(Message.plain(("This export leaves the backups out. Motes that use it keep to the tree alone, "
                                + "and deliver %s where the plan says %s. The firmware uses the backups.")
                        .formatted(
                                Figures.total(plan.network(), plan.treeAlone().information()),
                                Figures.of(plan.information()))));
        return new ExportRequest(
                request.file(),
                plan.treeAlone(),
                request.node(),
                request.options(),
                request.warnings(),
                request.progress(),
                request.picture(),
                request.date());
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
