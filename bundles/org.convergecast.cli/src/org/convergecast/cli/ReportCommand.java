package org.convergecast.cli;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Supplier;
import org.convergecast.model.io.FileException;
import picocli.CommandLine.Option;

/** A command that answers a question about a network, in words or as JSON. */
abstract class ReportCommand extends FileCommand {
    @Option(names = "--format", paramLabel = "table|json", description = "The default is table.")
    private TableOrJson format = TableOrJson.TABLE;

    int answer(Supplier<byte[]> table, Supplier<byte[]> json) throws FileException {
        console().print((format == TableOrJson.JSON ? json : table).get());
        return Main.DONE;
    }

    static byte[] lines(List<String> lines) {
        return (String.join("\n", lines) + "\n").getBytes(StandardCharsets.UTF_8);
    }
}
