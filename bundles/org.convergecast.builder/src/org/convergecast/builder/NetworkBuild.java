package org.convergecast.builder;

import org.convergecast.model.io.FileException;
import org.convergecast.model.io.Xmi;
import org.convergecast.model.wsn.Plan;
import org.convergecast.planning.Outcome;
import org.convergecast.planning.Planner;
import org.convergecast.solver.Progress;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;

/** Brings one network's plan and markers up to date. What goes wrong becomes a marker, so other files still build. */
final class NetworkBuild {
    private NetworkBuild() {}

    static void run(IFile file, Progress progress) throws CoreException {
        IFile planFile = WorkspaceFiles.planOf(file);
        boolean written = false;
        try {
            if (file.exists()) {
                written = solve(file, planFile, progress);
            }
        } finally {
            // After an error or a cancel, the old plan belongs to a network that is no more.
            if (!written && planFile.exists()) {
                planFile.delete(true, null);
            }
        }
    }

    private static boolean solve(IFile file, IFile planFile, Progress progress) throws CoreException {
        ProblemMarkers.clear(file);
        try {
            Outcome outcome = Planner.plan(WorkspaceFiles.readNetwork(file), progress);
            ProblemMarkers.add(file, outcome.findings());
            Plan plan = outcome.plan();
            if (plan != null) {
                planFile.refreshLocal(IResource.DEPTH_ZERO, null);
                planFile.write(Xmi.write(plan), true, true, false, null);
            }
            return plan != null;
        } catch (FileException e) {
            ProblemMarkers.addError(file, e.line(), e.getMessage());
        } catch (CoreException e) {
            ProblemMarkers.addError(file, 0, "The plan cannot be written: " + e.getMessage());
        } catch (OutOfMemoryError e) {
            ProblemMarkers.addError(file, 0, "There is not enough memory to solve this network.");
        }
        return false;
    }
}
