package org.convergecast.solver;

/** The whole numbers from {@code first} to {@code last}, both included. */
record Span(long first, long last) {
    long size() {
        return last - first + 1;
    }

    /** Where a number stands in an array that covers this span. */
    int index(long number) {
        return (int) (number - first);
    }
}
