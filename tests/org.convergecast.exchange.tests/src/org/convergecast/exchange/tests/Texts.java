package org.convergecast.exchange.tests;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.convergecast.exchange.InputFile;
import org.convergecast.exchange.NetworkFiles;
import org.convergecast.export.ExportFormat;
import org.convergecast.export.ExportRequest;
import org.convergecast.firmware.FirmwareOptions;
import org.convergecast.importing.ImportOptions;
import org.convergecast.importing.ImportSource;
import org.convergecast.importing.Imported;
import org.convergecast.importing.Importer;
import org.convergecast.importing.survey.ReadingOptions;
import org.convergecast.importing.survey.TimeSpan;
import org.convergecast.model.ReliabilityKind;
import org.convergecast.model.io.FileException;
import org.convergecast.model.propagation.GainModel;
import org.convergecast.model.propagation.UnitDisk;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.wsn.Network;
import org.convergecast.planning.Planner;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.presentation.picture.PictureOptions;
import org.convergecast.solver.Progress;
import org.eclipse.jdt.annotation.Nullable;

/** Networks to and from text. */
final class Texts {
    static final String HOSTILE_NAME = "=1+1 <b>*/ \"Süd\", \\N &amp; ??/\n$(x) end\\";

    private Texts() {}

    static Network read(byte[] content) throws FileException {
        return NetworkFiles.read(new InputFile("a.json", content), null, note -> {});
    }

    /** Single quotes stand for double ones. */
    static Network json(String text) throws FileException {
        return read(text.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
    }

    static SolvedNetwork solved(Network network) {
        return Planner.plan(NetworkSnapshot.of(network), Progress.NONE).plan();
    }

    static byte[] export(ExportFormat format, Network network) throws FileException {
        return format.write(request("a.wsn", network, null));
    }

    /** With no options, and dated 15 June 2030. */
    static ExportRequest request(String file, Network network, @Nullable String node) {
        return new ExportRequest(
                file,
                solved(network),
                node,
                FirmwareOptions.DEFAULT,
                warning -> {},
                Progress.NONE,
                PictureOptions.PLAIN,
                LocalDate.of(2030, 6, 15));
    }

    static ImportOptions options(UnitDisk radio, Double noiseFloor) {
        return ImportOptions.of(
                new ReadingOptions(List.of(), null, null, radio, new GainModel(noiseFloor, null, null), TimeSpan.ALL));
    }

    static List<ImportSource> sources(Path folder, byte[]... contents) throws IOException {
        List<ImportSource> sources = new ArrayList<>();
        for (byte[] content : contents) {
            sources.add(new ImportSource(
                    Files.write(folder.resolve("file" + sources.size()), content), ImportSource.Content.UNKNOWN));
        }
        return sources;
    }

    static Imported imported(Path folder, ImportOptions options, String... texts) throws IOException, FileException {
        return Importer.read(
                sources(
                        folder,
                        Stream.of(texts)
                                .map(text -> text.getBytes(StandardCharsets.UTF_8))
                                .toArray(byte[][]::new)),
                options,
                Progress.NONE);
    }

    /** Each link with its delivery to four places. */
    static String deliveries(Network network) {
        return network.getLinks().stream()
                .map(link -> String.format(
                        Locale.ROOT,
                        "%s>%s %.4f",
                        link.getFrom().getName(),
                        link.getTo().getName(),
                        1 - ReliabilityKind.lossOf(link.getReliability())))
                .collect(Collectors.joining(", "));
    }

    /** With each setting named much as the command line does. */
    static String worded(FileException fault) {
        return fault.message()
                .worded(advice -> ("--"
                                + advice.setting()
                                        .name()
                                        .toLowerCase(Locale.ROOT)
                                        .replace('_', '-') + " " + advice.value())
                        .strip());
    }

    static String of(byte[] content) {
        return new String(content, StandardCharsets.UTF_8);
    }
}
