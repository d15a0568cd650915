package org.convergecast.cli.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplayTest {
    /** b reaches s through a. In the second hour a hears nothing of b, which a probe trace shows by no row. */
    private static final String PROBES = """
            {"channels": [11]}
            datetime,src,dst,channel,mean_rssi,pdr,tx_count
            2020-01-01 00:00:00,a,s,11,-70,0.5,100
            2020-01-01 00:00:10,b,a,11,-70,1.0,100
            2020-01-01 00:00:20,s,a,11,-70,1.0,100
            2020-01-01 01:00:00,a,s,11,-70,0.9,100
            2020-01-01 01:00:20,s,a,11,-70,1.0,100
            """;

    private static final String CHAIN = """
            {"nodes": [{"id": "s", "role": "sink"},
                       {"id": "a", "parent": "s", "link": {"loss": 0.2, "maxTransmissions": 2}},
                       {"id": "b", "parent": "a", "link": {"loss": 0.5, "maxTransmissions": 1}}]}
            """;

    @TempDir
    private Path folder;

    private Path file(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content);
    }

    private Run replay(String network, String trace, String... options) throws IOException {
        return Run.of(
                Stream.concat(Stream.of("replay", file("n.json", network), file("trace", trace)), Stream.of(options))
                        .toArray());
    }

    private static double[] figures(JsonObject json, String list, String field) {
        return json.getAsJsonArray(list).asList().stream()
                .mapToDouble(row -> row.getAsJsonObject().get(field).getAsDouble())
                .toArray();
    }

    @Test
    void thePlanIsHeldAndTheLinksFollowTheTrace() throws IOException {
        JsonObject json = replay(CHAIN, PROBES, "--format", "json").json();
        assertEquals(0.96 * 1.5, json.get("predicted").getAsDouble(), 1e-12);
        assertArrayEquals(new double[] {0.75 * 2, 0.99}, figures(json, "periods", "information"), 1e-12);
        assertEquals(1.245, json.get("mean").getAsDouble(), 1e-12);
        assertEquals(0.99, json.get("least").getAsDouble(), 1e-12);
        // b > a loses b's reading half the time; a > s loses a quarter of two, and then a hundredth of one.
        assertArrayEquals(new double[] {0.5, 0.255}, figures(json, "links", "lost"), 1e-12);
        assertEquals(
                "a",
                json.getAsJsonArray("nodes").get(0).getAsJsonObject().get("id").getAsString());
    }

    @Test
    void aTraceFromAnotherSiteWithTheSameNamesGetsAWarning() throws IOException {
        String longer = CHAIN.replace("}}]}", "}}, {\"id\": \"c\", \"parent\": \"b\"}]}");
        String here = "time,from,to,prr\n1,a,s,0.7\n1,b,a,0.6\n1,c,b,0.9\n";
        assertFalse(replay(longer, here).expect(0).err().contains("another site"));
        // Deliveries of 0.8, 0.5 and 1 against 0.9, 0 and 0.1: 0.9 of 2.4.
        Run elsewhere = replay(longer, "time,from,to,prr\n1,a,s,0.9\n1,b,a,0\n1,c,b,0.1\n", "--format", "json");
        assertTrue(elsewhere.expect(0).err().matches("(?s).*warning.*another site.*only 37%, over 3 links.*"));
        Run fewNames = replay(longer, "time,from,to,prr\n1,a,s,0.8\n1,x,a,1\n1,y,x,1\n");
        assertTrue(fewNames.expect(0).err().contains("it lacks 2 of the 3 links in use"), fewNames.err());
    }

    @Test
    void aNodeWithNoRowInThePartReplayedIsDead() throws IOException {
        assertEquals(
                "time,information\n2020-01-01T01:00:00,0.99\n",
                replay(CHAIN, PROBES, "--from", "2020-01-01T00:30", "--format", "csv")
                        .expect(0)
                        .out());
    }

    @Test
    void inAPlainTableAMissingRowSaysNothing() throws IOException {
        Run run = replay(CHAIN, "time;From;To;loss\n1;A;s;0,5\n2;A;s;1\n");
        assertTrue(run.expect(0).out().contains("taken to behave as planned: b to a."), run.out());
        assertArrayEquals(
                new double[] {0.75 * 1.5, 0},
                figures(
                        replay(CHAIN, "1 a s 50\n2 a s 0\n", "--columns", "time,from,to,percent", "--format", "json")
                                .json(),
                        "periods",
                        "information"),
                1e-12);
    }

    @Test
    void aDeadLinkStaysDeadInBurstsAndHasNoLogarithm() throws IOException {
        String dead = "time,from,to,prr\n1,a,s,0\n";
        String bursty = CHAIN.replace("\"loss\": 0.2", "\"kind\": \"burst\", \"loss\": 0.2, \"repeatLoss\": 0.6");
        assertEquals(
                0, replay(bursty, dead, "--format", "json").json().get("mean").getAsDouble());
        String fair = CHAIN.replace("{\"nodes", "{\"objective\": \"log-sum\", \"nodes");
        assertTrue(replay(fair, dead, "--format", "json").json().get("least").isJsonNull());
        assertTrue(replay(fair, dead, "--format", "svg").expect(0).out().contains("<svg"));
    }

    @Test
    void theReportHasAReplayWhenGivenATrace() throws IOException {
        Path network = file("n.json", CHAIN);
        String report = Run.of("export", network, "--format", "html", "--trace", file("trace", PROBES))
                .expect(0)
                .out();
        assertTrue(report.contains("would have brought 1.245 of") && report.contains("brings 0.99 readings"), report);
        assertTrue(report.contains("b \u2192 a"), report);
        Run.of("export", network, "--format", "csv", "--trace", folder.resolve("trace"))
                .expect(2);
        Run.of("export", network, "--format", "html", "--from", "1").expect(2);
    }

    @Test
    void whatCannotBeReplayedSaysWhy() throws IOException {
        assertTrue(replay(CHAIN, "from,to,prr\na,s,0.5\n").expect(1).err().contains("no measurements over time"));
        assertTrue(
                replay(CHAIN, "time,from,to,prr\n1,x,y,0.5\n").expect(1).err().contains("matched by name"));
        assertTrue(
                replay(CHAIN, PROBES, "--from", "2021-01-01").expect(1).err().contains("run from 2020-01-01T00:00:00"));
        replay(CHAIN, PROBES, "--from", "noon").expect(2);
        replay(CHAIN, PROBES, "-o", folder.resolve("trace").toString()).expect(2);
    }

    @Test
    void aPlanMadeFromATracePredictsItsMeanOnOneHop() throws IOException {
        Random random = new Random(1);
        for (int trial = 0; trial < 10; trial++) {
            StringBuilder table = new StringBuilder("time,from,to,prr\n");
            for (int time = 2 + random.nextInt(30); time > 0; time--) {
                for (String node : List.of("a", "b", "c")) {
                    table.append(time + "," + node + ",s," + (1 + random.nextInt(100)) + "%\n");
                }
            }
            Path trace = file("random.csv", table.toString());
            Path network = folder.resolve("random.wsn");
            Run.of("import", trace, "--energy", 3 + trial, "-o", network).expect(0);
            JsonObject json =
                    Run.of("replay", network, trace, "--format", "json").json();
            double mean = json.get("mean").getAsDouble();
            assertEquals(json.get("predicted").getAsDouble(), mean, 1e-9);
            assertEquals(
                    3 - mean, DoubleStream.of(figures(json, "links", "lost")).sum(), 1e-9);
        }
    }
}
