package org.convergecast.cli;

import org.convergecast.model.io.FileException;
import org.convergecast.planning.SolvedNetwork;
import picocli.CommandLine.Command;

@Command(name = "check", description = "Lists a network's errors and warnings, and exits with 1 if it has no plan.")
final class CheckCommand extends NetworkCommand {
    @Override
    void run(SolvedNetwork solved) throws FileException {
        console().print(Console.printable(file().toString()) + ": no errors.\n");
    }
}
