package org.convergecast.builder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.convergecast.model.io.AtomicFile;
import org.convergecast.model.io.FileException;
import org.convergecast.model.io.Xmi;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Plan;
import org.convergecast.planning.Outcome;
import org.convergecast.planning.Planner;
import org.convergecast.solver.Progress;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;

/** Brings one network's plan and markers up to date. What goes wrong becomes a marker, so other files still build. */
final class NetworkBuild {
    private NetworkBuild() {}

    static void run(IFile file, Progress progress) throws CoreException {
        boolean written = false;
        try {
            written = file.exists() && solve(file, progress);
        } finally {
            // After an error or a cancel, the old plan belongs to a network that is no more.
            if (!written) {
                deletePlan(file);
            }
        }
    }

    private static boolean solve(IFile file, Progress progress) throws CoreException {
        ProblemMarkers.clear(file);
        try {
            Network network = WorkspaceFiles.readNetwork(file);
            Outcome outcome = Planner.plan(network, progress);
            ProblemMarkers.add(file, outcome.findingsWithUnheard(network));
            Plan plan = outcome.plan();
            return plan != null && writePlan(file, Xmi.write(plan));
        } catch (FileException e) {
            ProblemMarkers.addError(file, e.line(), e.getMessage());
        } catch (OutOfMemoryError e) {
            ProblemMarkers.addError(file, 0, "There is not enough memory to solve this network.");
        }
        return false;
    }

    private static boolean writePlan(IFile network, byte[] content) throws CoreException {
        IFile plan = WorkspaceFiles.planOf(network);
        try {
            if (network.isLinked()) {
                AtomicFile.write(planOutside(network), content);
            } else {
                WorkspaceFiles.replace(plan, content, false);
                plan.setDerived(true, null);
            }
            return true;
        } catch (CoreException | FileException e) {
            ProblemMarkers.addError(network, 0, "The plan cannot be written. " + e.getMessage());
            return false;
        }
    }

    /** The plan of a linked file goes beside the file itself. */
    private static Path planOutside(IFile network) {
        return Path.of(network.getLocation().toOSString() + "plan");
    }

    private static void deletePlan(IFile network) throws CoreException {
        try {
            if (network.isLinked()) {
                Files.deleteIfExists(planOutside(network));
            }
            WorkspaceFiles.planOf(network).delete(true, null);
        } catch (CoreException | IOException e) {
            if (network.exists()) {
                ProblemMarkers.addError(network, 0, "The plan beside it is out of date, and cannot be deleted.");
            }
        }
    }
}
