package org.convergecast.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every sensor tries twice, so a link that loses p delivers 1 - p * p. */
class AlternativesTest {
    private static final String EUROS = "\"currency\": \"EUR\",";

    @TempDir
    private Path folder;

    private Path network(String file, String settings, String... nodes) throws IOException {
        Path path = folder.resolve(file);
        Files.createDirectories(path.getParent());
        return Files.writeString(path, "{%s \"nodes\": [%s]}".formatted(settings, String.join(",", nodes)));
    }

    private static String sink(String more) {
        return "{\"id\": \"S\", \"role\": \"sink\"%s}".formatted(more);
    }

    private static String sensor(String id, String parent, double loss, String more) {
        return "{\"id\": \"%s\", \"parent\": \"%s\", \"link\": {\"loss\": %s, \"maxTransmissions\": 2}%s}"
                .formatted(id, parent, loss, more);
    }

    private static String price(int amount) {
        return ", \"price\": " + amount;
    }

    private static void assertSays(Run run, String... parts) {
        String text = run.out().replace('\u00a0', ' ').replaceAll(" +", " ");
        List.of(parts).forEach(part -> assertTrue(text.contains(part), part + " is not in\n" + text));
    }

    @Test
    void ofThoseThatMeetWhatWasAskedTheCheapestIsNamed() throws IOException {
        Path dear = network("dear.json", EUROS, sink(price(200)), sensor("A", "S", 0.05, price(30)));
        Path cheap = network("cheap.json", EUROS, sink(price(150)), sensor("A", "S", 0.05, price(30)));
        Path weak =
                network("weak.json", EUROS, sink(price(100)), sensor("A", "S", 0.05, price(30) + ", \"energy\": 1"));
        assertSays(
                Run.of("compare", dear, cheap, weak).expect(0),
                "price 230.00 EUR 180.00 EUR 130.00 EUR",
                "readings 99.75% (yes) 99.75% (yes) 95.00% (no)",
                "Only \"dear\" and \"cheap\" meet all that was asked. \"cheap\" costs 50.00 EUR less than \"dear\".",
                "At \"S\": price 150.00 EUR instead of 200.00 EUR.");
        assertSays(Run.of("compare", weak, dear), "It costs 100.00 EUR more than \"weak\".");

        JsonObject json =
                Run.of("compare", dear, cheap, weak, "--format", "json").json();
        assertEquals("cheap", json.get("cheapest").getAsString());
        JsonObject last = json.getAsJsonArray("alternatives").get(2).getAsJsonObject();
        assertEquals(0.95, last.get("share").getAsDouble(), 1e-12);
        assertEquals(
                JsonParser.parseString("{share: false, lifetime: null, failure: true, all: false}"), last.get("meets"));
        assertEquals(
                JsonParser.parseString("[{kind: 'node-figure', id: 'S', field: 'price', before: 200, after: 100},"
                        + "{kind: 'node-figure', id: 'A', field: 'energy', before: null, after: 1}]"),
                last.get("differences"));
    }

    @Test
    void aPriceThatWasNotGivenIsNoMoney() throws IOException {
        Path bare = network("bare.json", "", sink(""), sensor("A", "S", 0.05, ""));
        Path part = network("part.json", "", sink(price(150)), sensor("A", "S", 0.05, ""));
        Run run = Run.of("compare", bare, part).expect(0);
        assertSays(run, "price not given at least 150.00", "Both meet all that was asked.\n");
        assertTrue(Run.of("compare", bare, part, "--format", "json")
                .json()
                .get("cheapest")
                .isJsonNull());
    }

    @Test
    void designsForOtherSensorsOrAimsAreNotRankedAndALongListIsCut() throws IOException {
        Path one = network("a/site.json", "", sink(price(1)), sensor("A", "S", 0.05, price(1)));
        String nine = IntStream.rangeClosed(2, 10)
                .mapToObj(number -> sensor("A" + number, "S", 0.05, price(1)))
                .collect(Collectors.joining(","));
        Path ten =
                network("b/site.json", "\"wantedShare\": 0.9,", sink(price(1)), sensor("A", "S", 0.05, price(1)), nine);
        assertSays(
                Run.of("compare", one, ten).expect(0),
                "Not like for like: \"b/site\" has other sensors and other things asked of it.",
                "Both meet all that was asked.\n",
                "- Wanted share 90% instead of 99%.",
                "- 9 sensors added: \"A2\", \"A3\", \"A4\", \"A5\" and 5 more.");
    }

    @Test
    void theReportHasEachDesignInTurnAndNamesStayText() throws IOException {
        Path chain = network(
                "R&D.json",
                "\"siteName\": \"<b>Mill\",",
                sink(""),
                sensor("<i>", "S", 0, ""),
                sensor("B", "<i>", 0, ""));
        Path star = network("star.json", "", sink(""), sensor("<i>", "S", 0, ""), sensor("B", "S", 0, ""));
        Path report = folder.resolve("all.html");
        assertSays(
                Run.of("compare", chain, star, "--report", report).expect(0),
                "worst failure loses 100% (no) survived (yes)");
        String page = Files.readString(report);
        int at = 0;
        for (String part : List.of(
                "<h1>&lt;b&gt;Mill</h1>",
                "loses 100% \u2717",
                "&quot;B&quot; to &quot;S&quot; instead of &quot;&lt;i&gt;&quot;",
                "3. R&amp;D</h2>",
                "badge bad",
                "<img",
                "4. star</h2>",
                "<img",
                "5. What to buy</h2>",
                "For &quot;R&amp;D&quot;",
                "For &quot;star&quot;")) {
            at = page.indexOf(part, at);
            assertTrue(at >= 0, part);
        }
        assertFalse(page.contains("<i>"));
    }

    @Test
    void aDesignWithNoPlanStaysInTheTableAndFailsTheRun() throws IOException {
        Path good = network("good.json", "", sink(""), sensor("A", "S", 0.05, ""));
        Path bad = network("bad.json", "", sink(""), sensor("A", "S", 1.5, ""));
        Path report = folder.resolve("all.html");
        Run run = Run.of("compare", bad, good, "--report", report).expect(1);
        assertSays(run, "readings no plan 99.75% (yes)", "\"bad\" has no plan.");
        assertTrue(run.err().contains("bad.json"), run.err());
        assertTrue(Files.readString(report).contains("3. good</h2>"));
    }

    @Test
    void wrongUsageWritesNothing() throws IOException {
        Path one = network("one.json", "", sink(""));
        Path two = network("two.json", "", sink(""));
        String before = Files.readString(two);
        Run.of("compare", one, "--report", folder.resolve("all.html")).expect(2);
        Run.of("compare", one, two, "--report", two).expect(2);
        Run.of("compare", one, one).expect(2);
        assertTrue(Run.of("compare", one, folder.resolve("none.json"))
                .expect(1)
                .err()
                .contains("none.json"));
        assertEquals(before, Files.readString(two));
        assertFalse(Files.exists(folder.resolve("all.html")));
        Run.of("compare", one, two).expect(0);
    }
}
