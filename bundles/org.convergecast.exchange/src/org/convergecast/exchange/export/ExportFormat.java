package org.convergecast.exchange.export;

import java.util.Locale;
import java.util.function.Function;
import org.convergecast.model.io.Xmi;
import org.convergecast.planning.SolvedNetwork;

/** The formats that a solved network can be exported in. */
public enum ExportFormat {
    JSON("json", "JSON: the network, with each node's results", JsonExport::withNetwork),
    CSV("csv", "CSV: a row of results and inputs for each node", CsvExport::withNetwork),
    XMI("xmi", "XMI: the network and its plan, for EMF tools", solved -> Xmi.write(solved.network(), solved.plan()));

    private final String extension;
    private final String description;
    private final Function<SolvedNetwork, byte[]> writer;

    ExportFormat(String extension, String description, Function<SolvedNetwork, byte[]> writer) {
        this.extension = extension;
        this.description = description;
        this.writer = writer;
    }

    public String extension() {
        return extension;
    }

    public String description() {
        return description;
    }

    public byte[] write(SolvedNetwork solved) {
        return writer.apply(solved);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
