package org.convergecast.cli;

import org.convergecast.model.wsn.Algorithm;
import picocli.CommandLine.Option;

/** A command that works on the plan of an algorithm that the user chooses. */
abstract class PlanCommand extends NetworkCommand {
    @Option(
            names = "--algorithm",
            paramLabel = "NAME",
            description = "One of: ${COMPLETION-CANDIDATES}. The default is optimal.")
    private Algorithm algorithm = Algorithm.OPTIMAL;

    @Override
    Algorithm algorithm() {
        return algorithm;
    }
}
