package org.convergecast.solver;

/** Lets a caller watch and cancel long work. */
@FunctionalInterface
public interface Progress {
    Progress NONE = fraction -> {};

    /**
     * Called often, with the share of the work that is done, from 0 to 1.
     *
     * @throws java.util.concurrent.CancellationException to stop the work; it reaches the caller
     */
    void reached(double fraction);
}
