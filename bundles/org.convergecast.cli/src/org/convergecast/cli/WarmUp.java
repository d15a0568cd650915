package org.convergecast.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Loads the classes that the commonest commands need, so that the launcher can have Java archive them. */
public final class WarmUp {
    private WarmUp() {}

    /** Takes a network to solve. */
    public static void main(String[] arguments) throws IOException {
        OutputStream nowhere = OutputStream.nullOutputStream();
        Path json = Files.createTempFile("convergecast", ".json");
        try {
            Main.run(
                    new String[] {"export", arguments[0], "--format", "json", "-o", json.toString()}, nowhere, nowhere);
            for (TableFormat format : TableFormat.values()) {
                Main.run(new String[] {"solve", json.toString(), "--format", format.name()}, nowhere, nowhere);
            }
        } finally {
            Files.delete(json);
        }
    }
}
