package org.convergecast.importing;

import org.convergecast.model.wsn.Network;
import org.convergecast.solver.Progress;

/** What files that were read change in a network that exists. It can be applied to a copy first. */
@FunctionalInterface
public interface Update {
    /** A cancel leaves the network half changed. */
    Imported applyTo(Network network, Progress progress);

    /** For a network that is kept. */
    default Imported applyTo(Network network) {
        return applyTo(network, Progress.NONE);
    }
}
