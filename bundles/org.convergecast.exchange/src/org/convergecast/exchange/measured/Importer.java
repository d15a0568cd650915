package org.convergecast.exchange.measured;

import java.util.List;
import org.convergecast.model.io.FileException;
import org.convergecast.model.wsn.Network;
import org.convergecast.solver.Progress;

/** Makes a network, ready to solve and to draw, from other tools' files, or brings one up to date from them. */
public final class Importer {
    private Importer() {}

    public static Imported read(List<ImportSource> sources, ImportOptions options, Progress progress)
            throws FileException {
        Notes notes = new Notes();
        Network network =
                SurveyReader.read(sources, options, null, notes, progress).network();
        progress.reached(0.5);
        new NetworkSetup(network, sources.get(0).file().toString(), notes).complete(options, progress);
        return new Imported(network, notes.all());
    }

    /** Reads new measurements of a network that exists. The sink and the budgets of the options are not used. */
    public static Remeasurement readAgain(
            Network existing,
            List<ImportSource> sources,
            ImportOptions options,
            boolean dropUnmeasured,
            Progress progress)
            throws FileException {
        Notes notes = new Notes();
        return new Remeasurement(
                SurveyReader.read(sources, options, existing, notes, progress), dropUnmeasured, notes.all());
    }
}
