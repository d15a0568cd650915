package org.convergecast.solver;

/** A link that a node may have as its uplink, to a node by its number in a {@link Problem}. */
public record Route(int parent, Uplink uplink) {}
