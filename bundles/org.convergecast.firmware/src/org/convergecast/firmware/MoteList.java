package org.convergecast.firmware;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.convergecast.exchange.CsvText;
import org.convergecast.model.Field;
import org.convergecast.model.message.Message;
import org.convergecast.model.snapshot.NodeSnapshot;
import org.convergecast.presentation.text.Figures;

/** The file of the firmware that gives each mote's number, name and address. */
final class MoteList {
    static final String FILE = "convergecast-motes.csv";

    private MoteList() {}

    static byte[] write(Deployment deployment) {
        return CsvText.of(Stream.concat(
                Stream.of(List.of("mote", "name", "address")),
                deployment.motes().stream()
                        .map(node -> List.of(
                                deployment.numbers().of(node),
                                node.name(),
                                node.get(Field.ADDRESS) instanceof String board ? board : ""))));
    }

    /** The editor keeps numbers, but a file that was edited by hand or imported again may have others. */
    static Optional<Message> renumbered(Deployment deployment, Path folder) {
        Map<String, String> earlier = earlierNumbers(folder);
        List<NodeSnapshot> changed = deployment.motes().stream()
                .filter(node -> earlier.containsKey(cell(node)))
                .filter(node -> !Integer.toString(deployment.numbers().of(node)).equals(earlier.get(cell(node))))
                .toList();
        return changed.stream()
                .findFirst()
                .map(node -> Message.of(
                        "Since the last export to this folder, %s got another number: \"%s\" was %s and is "
                                + "now %s. To keep its number, give a node a moteNumber. "
                                + "A board with an address finds its new one.",
                        Figures.count(changed.size(), "mote"),
                        node.name(),
                        earlier.get(cell(node)),
                        deployment.numbers().of(node)));
    }

    private static String cell(NodeSnapshot node) {
        return new String(CsvText.of(Stream.of(List.of(node.name()))), StandardCharsets.UTF_8).strip();
    }

    /** By the name as it was written. */
    private static Map<String, String> earlierNumbers(Path folder) {
        Map<String, String> numbers = new HashMap<>();
        try {
            List<String> lines = Files.readAllLines(folder.resolve(FILE));
            boolean hasAddresses = lines.stream().limit(1).anyMatch(header -> header.endsWith(",address"));
            lines.stream()
                    .map(line -> hasAddresses ? line.replaceFirst(",[^,]*$", "") : line)
                    .filter(line -> line.matches("\\d+,.*"))
                    .map(line -> line.split(",", 2))
                    .forEach(cells -> numbers.put(cells[1], cells[0]));
            return numbers;
        } catch (IOException noEarlierExport) {
            return Map.of();
        }
    }
}
