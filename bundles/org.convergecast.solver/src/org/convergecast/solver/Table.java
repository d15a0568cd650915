package org.convergecast.solver;

/** The best value for each number of receptions in a span, using at most that number. So it never falls. */
record Table(Span span, double[] values) {
    static final Table NO_CHILDREN = new Table(new Span(0, 0), new double[1]);

    /** Receptions beyond the span are of no use. */
    double at(long receptions) {
        return values[span.index(Math.min(receptions, span.last()))];
    }
}
