package org.convergecast.model.io;

/** How large a network and its file may be. Both are far above any real use, and keep memory within reach. */
public final class Limits {
    public static final int NODES = 2_000_000;
    public static final String TOO_MANY_NODES = "has more than 2,000,000 nodes, the limit";
    public static final int FILE_BYTES = 1 << 30;
    public static final String TOO_LARGE = "holds more than 1 GiB, the limit";

    private Limits() {}
}
