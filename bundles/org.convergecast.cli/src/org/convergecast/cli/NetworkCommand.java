package org.convergecast.cli;

import org.convergecast.model.io.FileException;
import org.convergecast.model.wsn.Algorithm;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Plan;
import org.convergecast.planning.Outcome;
import org.convergecast.planning.Planner;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.solver.Progress;

/** A command that starts by solving a network, and stops there if the network has errors. */
abstract class NetworkCommand extends FileCommand {
    Algorithm algorithm() {
        return Algorithm.OPTIMAL;
    }

    @Override
    public Integer call() throws FileException {
        Network network = readNetwork();
        Outcome outcome = Planner.plan(network, algorithm(), Progress.NONE);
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
