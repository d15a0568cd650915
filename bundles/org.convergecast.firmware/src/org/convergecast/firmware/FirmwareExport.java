package org.convergecast.firmware;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.convergecast.exchange.Archive;
import org.convergecast.model.message.Message;
import org.convergecast.planning.PlanningException;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.solver.Progress;

/** The C files that a user adds to a Contiki-NG application, and the motes' numbers. */
public final class FirmwareExport {
    private static final List<String> SOURCES = List.of(
            "convergecast-address.h",
            "convergecast-cells.h",
            "convergecast-conf.h",
            "convergecast-copies.h",
            "convergecast-example.c",
            "convergecast-list.h",
            "convergecast-round.c",
            "convergecast-round.h",
            "convergecast-search.h",
            "convergecast-step.h",
            "convergecast-tsch.c",
            "convergecast-tsch.h");

    private FirmwareExport() {}

    /** As an {@link Archive}. */
    public static byte[] write(
            SolvedNetwork solved, FirmwareOptions options, Consumer<Message> warnings, Progress progress)
            throws PlanningException {
        Deployment deployment = Deployment.of(solved, options, progress);
        DeploymentWarnings.of(deployment).forEach(warnings);
        PlanSource plan = new PlanSource(deployment);
        Map<String, byte[]> files = new TreeMap<>();
        SOURCES.forEach(name -> files.put(name, SourceText.resource(name).getBytes(StandardCharsets.UTF_8)));
        files.put("convergecast-plan.c", plan.table().getBytes(StandardCharsets.UTF_8));
        files.put("convergecast-sizes.h", plan.sizes().getBytes(StandardCharsets.UTF_8));
        files.put(MoteList.FILE, MoteList.write(deployment));
        Path folder = options.folder();
        if (folder != null) {
            MoteList.renumbered(deployment, folder).ifPresent(warnings);
        }
        return Archive.of(files);
    }
}
