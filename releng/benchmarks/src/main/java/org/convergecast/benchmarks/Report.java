package org.convergecast.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;

/** Prints the rows of the table in docs/performance.md. */
final class Report {
    private Report() {}

    static void row(String... cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }

    static String figure(double value) {
        return new BigDecimal(value, new MathContext(3)).stripTrailingZeros().toPlainString();
    }

    static String time(double milliseconds) {
        return milliseconds >= 1000 ? figure(milliseconds / 1000) + " s" : figure(milliseconds) + " ms";
    }

    static void faster(String work, double ours, String peer, double theirs) {
        row(work, time(ours), peer + ": " + time(theirs), figure(theirs / ours) + " times faster");
    }

    static void slower(String work, double ours, String peer, double theirs) {
        row(work, time(ours), peer + ": " + time(theirs), figure(ours / theirs) + " times as long");
    }
}
