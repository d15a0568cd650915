package org.convergecast.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.convergecast.support.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PlaceTest {
    /** End devices 30 m and 90 m from the sink, and a zone for relays between them. */
    private static final String YARD = """
            {"propagation": {}, "materials": [{"id": "zone", "lossPerMetre": 0}],
             "areas": [{"material": "zone", "points": [[10, 2], [80, 2], [80, 12], [10, 12]]}],
             "nodes": [{"id": "S", "role": "sink", "x": 0, "y": 0}, {"id": "A", "maxChildren": 0, "x": 30, "y": 0},
              {"id": "B", "maxChildren": 0, "x": 90, "y": 0}]}""";

    @TempDir
    private Path folder = Path.of("");

    private Path out() {
        return folder.resolve("out.json");
    }

    private Run place(Path file, Object... options) {
        return Run.of(Stream.concat(Stream.of("place", file, "-o", out(), "--format", "json"), Stream.of(options))
                .toArray());
    }

    private Run place(String network, Object... options) throws IOException {
        return place(Files.writeString(folder.resolve("in.json"), network), options);
    }

    static Stream<String> knownCases() throws IOException {
        return Files.readAllLines(Checkout.file("tests/cases/site/relays.csv")).stream()
                .skip(1);
    }

    @ParameterizedTest
    @MethodSource("knownCases")
    void theLeastKnownNumbersOfRelaysAreReached(String line) {
        String[] known = line.split(",");
        JsonObject placed = place(Checkout.file("tests/cases/site/" + known[0]), "--information", known[1])
                .json();
        int relays = Integer.parseInt(known[2]);
        JsonArray steps = placed.getAsJsonArray("steps");
        assertEquals(relays, placed.get("price").getAsInt());
        assertEquals(relays, placed.getAsJsonArray("added").size());
        assertEquals(Double.parseDouble(known[3]), placed.get("information").getAsDouble(), 1e-4);
        assertEquals(
                Double.parseDouble(known[4]),
                steps.get(relays - 1).getAsJsonObject().get("information").getAsDouble(),
                1e-4);
        assertEquals(known[5].equals("yes"), placed.get("optimal").getAsBoolean());
        assertEquals(
                placed.get("information").getAsDouble(),
                Run.of("solve", out(), "--format", "json").information(),
                1e-9);
    }

    @Test
    void aGridKeepsToItsAreaAndRepeatsItsResult() throws IOException {
        Object[] options = {"--information", "99%", "--within", "zone", "--spacing", 5, "--relay-price", 2.5};
        JsonObject placed = place(YARD, options).json();
        JsonArray nodes = placed.getAsJsonArray("nodes");
        assertFalse(nodes.isEmpty());
        assertEquals(2.5 * nodes.size(), placed.get("price").getAsDouble());
        nodes.forEach(node -> assertEquals(7, node.getAsJsonObject().get("y").getAsDouble(), 5));
        String written = Files.readString(out());
        assertFalse(written.contains("optional"));
        assertEquals(placed, place(YARD, options).json());
        assertEquals(written, Files.readString(out()));
    }

    @Test
    void aGoalOutOfReachNamesTheSensorsAndWritesNothing() throws IOException {
        Run run = place(YARD.replace("\"x\": 90", "\"x\": 900"), "--information", "99%", "--within", "0,0 40,0 40,9");
        assertTrue(run.expect(1).err().contains("No site reaches \"B\"."), run.err());
        assertFalse(Files.exists(out()));
    }

    @ParameterizedTest
    @CsvSource({
        "--within,lawn,2,must be the material of an area",
        "--spacing,0,2,--spacing",
        "--spacing,0.01,1,more than 3",
        "--gateway-price,-1,2,--gateway-price",
        "--relay-profile,solar,1,no product \"solar\""
    })
    void aBadOptionIsExplained(String option, String value, int status, String message) throws IOException {
        Run run = place(YARD, "--information", "99%", option, value);
        assertTrue(run.expect(status).err().contains(message), run.err());
    }

    @Test
    void withoutAPropagationItSaysWhatIsMissing() throws IOException {
        Run run = place(Run.known("three-sensors"), "--information", "99%");
        assertTrue(run.expect(1).err().contains("no kind of site"), run.err());
    }

    @Test
    void sensorsAreImportedWithoutASinkAndGetTheirFirst() throws IOException {
        Path sensors = Files.writeString(folder.resolve("sensors.csv"), "id,x,y\na,0,0\nb,12,0\nc,6,9\n");
        Path network = folder.resolve("sensors.wsn");
        String note = Run.of("import", sensors, "--site", "indoors", "-o", network)
                .expect(0)
                .err();
        assertTrue(note.contains("--sink, or \"none\" if the gateways are yet to be placed."), note);
        String error = Run.of("import", sensors, "--site", "indoors", "--sink", "none", "-o", network)
                .expect(0)
                .err();
        assertTrue(error.contains("(place)"), error);
        JsonObject placed = place(network, "--information", 2.9).json();
        assertEquals("[\"gateway 1\"]", placed.get("added").toString());
        assertTrue(placed.get("cheapest").getAsBoolean());
    }

    @Test
    void aGatewayKeepsOnlyAPriceThatWasGiven() throws IOException {
        Path file = Files.writeString(folder.resolve("bare.json"), YARD.replace("\"sink\",", "\"source\","));
        Run.of("place", file, "--information", "50%", "-o", out()).expect(0);
        assertTrue(Run.of("export", out(), "--format", "html").expect(0).out().contains("No prices were given."));
        Run.of("place", file, "--information", "50%", "--gateway-price", 10, "-o", out())
                .expect(0);
        assertTrue(Run.of("export", out(), "--format", "html").expect(0).out().contains("the rest cost 10.00"));
    }

    @Test
    void anImportLeavesTheChoiceAmongSinkSitesOpen() throws IOException {
        Path sites = Files.writeString(
                folder.resolve("sites.json"), YARD.replace("\"sink\",", "\"sink\", \"optional\": true,"));
        Run.of("import", sites, "-o", out()).expect(0);
        assertTrue(Run.of("check", out()).expect(1).err().contains("has no gateway"));
        assertTrue(Files.readString(out()).contains("optional"));
    }

    @Test
    void aTotalJustShortOfEveryReadingDoesNotReadAsAllOfThem() throws IOException {
        String near = YARD.replace("\"x\": 30", "\"x\": 3").replace("\"x\": 90", "\"x\": 4");
        String error = place(near, "--information", "100%").expect(1).err();
        assertTrue(error.contains("it is 1.999 (99.99%). A link that can lose a packet never delivers 100%"), error);
    }

    @Test
    void aSinkWithoutChildrenSaysHowToGetSome() throws IOException {
        Path file = Files.writeString(folder.resolve("two.json"), """
                {"nodes": [{"id": "S", "role": "sink"}, {"id": "T", "role": "sink"}]}""");
        assertTrue(Run.of("explain", file).expect(0).out().contains("No node sends to it. Optimise the tree"));
    }

    @Test
    void aLongChainIsRemarkedOn() throws IOException {
        String sensors = IntStream.rangeClosed(1, 9)
                .mapToObj(i -> ", {\"id\": \"n%s\", \"x\": %s, \"y\": 0}".formatted(i, 15 * i))
                .collect(Collectors.joining());
        Path file = Files.writeString(
                folder.resolve("row.json"),
                "{\"propagation\": {}, \"nodes\": [{\"id\": \"S\", \"role\": \"sink\", \"x\": 0, \"y\": 0}" + sensors
                        + "]}");
        String said = Run.of("place", file, "--information", "90%", "-o", out())
                .expect(0)
                .out();
        assertTrue(said.contains("Its tree is 9 hops deep"), said);
    }

    @Test
    void rowsWithOneAndWithTwoGatewaysSayWhatTheirWorstFailureLeavesOut() throws IOException {
        Path file = Files.writeString(folder.resolve("yard.json"), YARD);
        String said = Run.of("place", file, "--information", "95%", "--gateway-price", 0.5, "-o", out())
                .expect(0)
                .out();
        assertTrue(said.contains("leaves out a lone gateway's"), said);
    }
}
