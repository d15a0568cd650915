package org.convergecast.solver;

/** Counts steps of work, and reports them seldom enough to cost nothing and often enough for a prompt cancel. */
final class WorkMeter {
    private static final int STEPS_BETWEEN_REPORTS = 1 << 14;

    private final Progress progress;
    private final double total;
    private long done;
    private long nextReport;

    WorkMeter(Progress progress, double total) {
        this.progress = progress;
        this.total = Math.max(1, total);
    }

    void worked(long steps) {
        done += steps;
        if (done >= nextReport) {
            nextReport = done + STEPS_BETWEEN_REPORTS;
            progress.reached(Math.min(1, done / total));
        }
    }
}
