package org.convergecast.planning.replay;

import org.convergecast.model.snapshot.LinkSnapshot;

/** A directed link, by the names of its nodes. */
public record LinkEnds(String from, String to) {
    public static LinkEnds of(LinkSnapshot link) {
        return new LinkEnds(link.from().name(), link.to().name());
    }

    public LinkEnds reversed() {
        return new LinkEnds(to, from);
    }

    @Override
    public String toString() {
        return from + " to " + to;
    }
}
