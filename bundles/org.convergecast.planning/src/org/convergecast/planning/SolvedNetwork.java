package org.convergecast.planning;

import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Plan;

/** A network with its current plan, whose rows are in the order of the network's nodes. */
public record SolvedNetwork(Network network, Plan plan) {}
