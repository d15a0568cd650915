package org.convergecast.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.convergecast.solver.NoPlanException;
import org.convergecast.solver.Progress;
import org.convergecast.solver.Solver;

/** Times whole processes of the command line, in the current folder. Memory is read from Linux's /proc. */
public final class CommandRun {
    private static final Pattern PEAK = Pattern.compile("VmHWM:\\s*(\\d+)");
    private static final Path OUTPUT = Path.of("output");

    private record Cost(double milliseconds, double megabytes) {}

    private CommandRun() {}

    /** Takes the launcher, and "start" or "scale". */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        String launcher = arguments[0];
        if (arguments[1].equals("start")) {
            write(Sample.of(Sample.Shape.RANDOM, 54), launcher);
            double[] ours = new double[21];
            double[] theirs = new double[ours.length];
            for (int i = 0; i < ours.length; i++) {
                ours[i] = time(launcher, "solve", "network.wsn");
                theirs[i] = time("java", "-version");
            }
            Arrays.sort(ours);
            Arrays.sort(theirs);
            Report.slower(
                    "`solve` on 54 nodes, whole process",
                    ours[ours.length / 2],
                    "`java -version`",
                    theirs[ours.length / 2]);
            return;
        }
        for (Sample.Shape shape : Sample.Shape.values()) {
            List<Cost> small = export(Sample.of(shape, 100_000), launcher);
            List<Cost> large = export(Sample.of(shape, 1_000_000), launcher);
            for (int i = 0; i < small.size(); i++) {
                Report.row(
                        "1,000,000 nodes, " + shape.name().toLowerCase(Locale.ROOT) + ", from "
                                + (i == 0 ? "JSON" : "`.wsn`"),
                        describe(large.get(i)),
                        "100,000: " + describe(small.get(i)),
                        "%s times the time, %s times the memory"
                                .formatted(
                                        Report.figure(large.get(i).milliseconds / small.get(i).milliseconds),
                                        Report.figure(large.get(i).megabytes / small.get(i).megabytes)));
            }
        }
    }

    private static String describe(Cost cost) {
        return Report.time(cost.milliseconds) + ", " + Report.figure(cost.megabytes) + " MB";
    }

    private static List<Cost> export(Sample sample, String launcher) throws IOException, InterruptedException {
        write(sample, launcher);
        return List.of(export(sample, launcher, "network.json"), export(sample, launcher, "network.wsn"));
    }

    private static Cost export(Sample sample, String launcher, String file) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = start(launcher, "export", file, "--format", "json");
        double kilobytes = 0;
        while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
            kilobytes = Math.max(kilobytes, peakKilobytes(process));
        }
        Cost cost = new Cost((System.nanoTime() - start) / 1e6, kilobytes / 1024);
        requireSuccess(process);
        try (Stream<String> lines = Files.lines(OUTPUT)) {
            double total =
                    Double.parseDouble(lines.skip(1).findFirst().orElseThrow().replaceAll("[^0-9.]", ""));
            // The plain recurrence would take hours on a large star.
            Sample.requireAgreement(total, sample.budget()[0] > 20 ? exactly(sample) : PlainRecurrence.optimum(sample));
        }
        return cost;
    }

    private static double exactly(Sample sample) {
        try {
            return Solver.optimal().solve(sample.problem(), Progress.NONE).information();
        } catch (NoPlanException e) {
            throw new IllegalStateException(e);
        }
    }

    private static double peakKilobytes(Process process) {
        try {
            Matcher peak = PEAK.matcher(Files.readString(Path.of("/proc", Long.toString(process.pid()), "status")));
            return peak.find() ? Double.parseDouble(peak.group(1)) : 0;
        } catch (IOException e) {
            // It has just ended.
            return 0;
        }
    }

    private static void write(Sample sample, String launcher) throws IOException, InterruptedException {
        try (Writer json = Files.newBufferedWriter(Path.of("network.json"))) {
            json.write("{\"nodes\": [{\"id\": \"0\", \"role\": \"sink\", \"x\": 0, \"y\": 0, \"energy\": "
                    + sample.budget()[0] + "}");
            for (int node = 1; node < sample.size(); node++) {
                json.write(",\n{\"id\": \"" + node + "\", \"parent\": \"" + sample.parent()[node]
                        + "\", \"role\": \"candidate\""
                        + ", \"x\": " + node % 1000 + ", \"y\": " + node / 1000
                        + ", \"energy\": " + sample.budget()[node] + ", \"sense\": " + sample.sense()[node]
                        + ", \"weight\": " + sample.weight()[node]
                        + ", \"link\": {\"loss\": " + sample.loss()[node] + ", \"maxTransmissions\": " + Sample.CAP
                        + "}}");
            }
            json.write("]}\n");
        }
        time(launcher, "import", "network.json", "-o", "network.wsn");
    }

    private static double time(String... command) throws IOException, InterruptedException {
        long start = System.nanoTime();
        requireSuccess(start(command));
        return (System.nanoTime() - start) / 1e6;
    }

    private static Process start(String... command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectOutput(OUTPUT.toFile())
                .redirectError(Path.of("messages").toFile());
        // What the launcher allows on a machine with 4 GB.
        builder.environment().put("CONVERGECAST_JAVA_OPTIONS", "-XX:MaxRAM=4g");
        return builder.start();
    }

    private static void requireSuccess(Process process) throws IOException, InterruptedException {
        if (process.waitFor() != 0) {
            throw new IllegalStateException(Files.readString(Path.of("messages")));
        }
    }
}
