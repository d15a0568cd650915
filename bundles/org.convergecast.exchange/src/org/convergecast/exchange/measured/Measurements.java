package org.convergecast.exchange.measured;

import java.util.Set;
import org.convergecast.model.wsn.Network;

/**
 * What a set of files says, before anything is added to it.
 *
 * @param dead the links that were measured and deliver nothing
 */
record Measurements(Network network, Set<Survey.Pair> dead) {}
