package org.convergecast.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The terminal and the report give a plan the warnings that the builder and the editor do. */
class WarningsTest {
    private static final List<String> WARNINGS = List.of("\"loose\" is unattached", "\"mute\" is unheard");

    @TempDir
    private Path folder = Path.of("");

    private Path network(int mute) throws IOException {
        String more = IntStream.range(1, mute)
                .mapToObj(", {\"id\": \"m%d\", \"parent\": \"S\", \"energy\": 0, \"link\": {\"loss\": 0}}"::formatted)
                .collect(Collectors.joining());
        return Files.writeString(folder.resolve("in.json"), """
                {"nodes": [{"id": "S", "role": "sink"}, {"id": "loose"},
                  {"id": "heard", "parent": "S", "link": {"loss": 0}},
                  {"id": "mute", "parent": "S", "energy": 0, "link": {"loss": 0}}%s]}""".formatted(more));
    }

    @ParameterizedTest
    @ValueSource(strings = {"check", "solve"})
    void aCommandWarnsAndStillSucceeds(String command) throws IOException {
        List<String> said = Run.of(command, network(1)).expect(0).err().lines().toList();
        assertEquals(WARNINGS.size(), said.size(), said.toString());
        IntStream.range(0, said.size())
                .forEach(line -> assertTrue(said.get(line).contains(WARNINGS.get(line)), said.get(line)));
    }

    @Test
    void checkCountsEveryWarning() throws IOException {
        Run run = Run.of("check", network(120)).expect(0);
        assertTrue(run.out().endsWith("no errors, 121 warnings.\n"), run.out());
        assertTrue(run.err().contains("and 71 more warnings"), run.err());
    }

    @Test
    void theReportListsThemAll() throws IOException {
        String report = Run.of("export", network(12), "--format", "html")
                .expect(0)
                .out()
                .replace("&quot;", "\"");
        WARNINGS.forEach(warning -> assertTrue(report.contains(warning), warning));
        assertTrue(report.contains("\"m11\" is unheard"));
    }

    @Test
    void otherCommandsFoldWarningsThatAreAlike() throws IOException {
        StringBuilder links = new StringBuilder("from,to,delivery,ack\n");
        IntStream.rangeClosed(1, 5).forEach(node -> links.append("m%s,S,0.9,0.0%1$s\n".formatted(node)));
        Path file = folder.resolve("acks.wsn");
        Run.of("import", Files.writeString(folder.resolve("acks.csv"), links), "--energy", 4, "-o", file)
                .expect(0);
        List<String> said = Run.of("solve", file)
                .expect(0)
                .err()
                .lines()
                .filter(line -> line.contains("acknowledged"))
                .toList();
        assertEquals(1, said.size(), said::toString);
        assertTrue(said.get(0).endsWith("Likewise \"m2\", \"m3\", \"m4\", \"m5\"."), said::toString);
        assertEquals(
                5,
                Run.of("check", file)
                        .err()
                        .lines()
                        .filter(line -> line.contains("acknowledged"))
                        .count());
    }
}
