package org.convergecast.support;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Files that tests read. */
public final class Checkout {
    private Checkout() {}

    public static Path file(String path) {
        return Path.of(System.getProperty("convergecast.checkout")).resolve(path);
    }

    /** A real network. These are other people's files, so a test that needs one is skipped where they are absent. */
    public static Path realData(String path) {
        Path file = file("../shared/data").resolve(path).normalize();
        assumeTrue(Files.exists(file), "Skipped: the real network " + file + " is not here");
        return file;
    }
}
