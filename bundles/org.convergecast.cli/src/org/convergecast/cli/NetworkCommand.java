package org.convergecast.cli;

import java.nio.file.Path;
import org.convergecast.exchange.InputFile;
import org.convergecast.exchange.NetworkFiles;
import org.convergecast.model.io.FileException;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Plan;
import org.convergecast.planning.Outcome;
import org.convergecast.planning.Planner;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.solver.Progress;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Parameters;

/** A command that starts by solving a network, and stops there if the network has errors. */
abstract class NetworkCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A .wsn file or a JSON network.")
    private @Nullable Path file;

    Path file() {
        return given(file);
    }

    @Override
    public Integer call() throws FileException {
        Network network = NetworkFiles.read(InputFile.read(file()), null, console()::note);
        Outcome outcome = Planner.plan(network, Progress.NONE);
        console().report(file(), outcome.findings());
        Plan plan = outcome.plan();
        if (plan == null) {
            return Main.BAD_INPUT;
        }
        run(new SolvedNetwork(network, plan));
        return Main.DONE;
    }

    abstract void run(SolvedNetwork solved) throws FileException;
}
