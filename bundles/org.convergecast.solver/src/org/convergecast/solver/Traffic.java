package org.convergecast.solver;

/**
 * What the distributed algorithm had to send.
 *
 * @param rounds the steps that it took, if every message takes one
 */
public record Traffic(long messages, long tableEntries, long largestTable, long rounds) {}
