package org.convergecast.solver;

/** Whether a node other than the sink takes a reading. */
public enum Role {
    /** Always takes one, and pays for it. */
    SOURCE,
    /** Takes one if the solver selects it. */
    CANDIDATE,
    /** Never takes one. */
    RELAY
}
