package org.convergecast.cli;

import java.nio.charset.StandardCharsets;
import org.convergecast.exchange.export.CsvExport;
import org.convergecast.exchange.export.JsonExport;
import org.convergecast.model.io.FileException;
import org.convergecast.planning.SolvedNetwork;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "solve", description = "Prints the optimal plan.")
final class SolveCommand extends NetworkCommand {
    enum Format {
        TABLE,
        JSON,
        CSV
    }

    @Option(names = "--format", paramLabel = "table|json|csv", description = "The default is table.")
    private Format format = Format.TABLE;

    @Override
    void run(SolvedNetwork solved) throws FileException {
        console()
                .print(
                        switch (format) {
                            case TABLE -> PlanTable.of(solved.plan()).getBytes(StandardCharsets.UTF_8);
                            case JSON -> JsonExport.planOnly(solved.plan());
                            case CSV -> CsvExport.planOnly(solved.plan());
                        });
    }
}
