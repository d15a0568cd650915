package org.convergecast.builder;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;

/** Keeps a plan and problem markers beside each network of a project. It never writes to a network. */
public final class PlanBuilder extends IncrementalProjectBuilder {
    public static final String ID = "org.convergecast.builder.planner";

    /**
     * For after a save. The workspace would wait up to a second for further changes before it builds. Where automatic
     * building is turned off, no build is waiting, and none starts.
     */
    public static void stopWaiting() {
        Job.getJobManager().wakeUp(ResourcesPlugin.FAMILY_AUTO_BUILD);
    }

    @Override
    protected IProject @Nullable [] build(int kind, Map<String, String> arguments, IProgressMonitor monitor)
            throws CoreException {
        IResourceDelta delta = kind == FULL_BUILD ? null : getDelta(getProject());
        Set<IFile> networks = new LinkedHashSet<>();
        for (IFile file : delta == null ? WorkspaceFiles.within(getProject()) : changedFiles(delta)) {
            if (WorkspaceFiles.isNetwork(file)) {
                networks.add(file);
            } else if (WorkspaceFiles.isPlan(file)) {
                networks.add(WorkspaceFiles.networkOf(file));
            } else if (file.exists()) {
                // Markers move with a file, even to a name that is no network's.
                ProblemMarkers.clear(file);
            }
        }
        SubMonitor progress = SubMonitor.convert(monitor, networks.size());
        for (IFile network : networks) {
            SubMonitor share = progress.newChild(1, SubMonitor.SUPPRESS_SUBTASK);
            progress.subTask("Solving " + network.getName());
            try {
                // A save has to wait for the build, so a long solve gives way to it; the workspace then builds again.
                NetworkBuild.run(network, new MonitorProgress(share, this::isInterrupted));
            } catch (CancellationException e) {
                forgetLastBuiltState();
                throw new OperationCanceledException();
            }
        }
        return null;
    }

    private static List<IFile> changedFiles(IResourceDelta root) throws CoreException {
        List<IFile> files = new ArrayList<>();
        root.accept(delta -> {
            if (delta.getResource() instanceof IFile file && WorkspaceFiles.changesContent(delta)) {
                files.add(file);
            }
            return true;
        });
        return files;
    }

    @Override
    protected void clean(IProgressMonitor monitor) throws CoreException {
        removeResults(getProject());
    }

    static void removeResults(IProject project) throws CoreException {
        ProblemMarkers.clear(project);
        for (IFile file : WorkspaceFiles.within(project)) {
            if (WorkspaceFiles.isPlan(file)) {
                PlanFiles.delete(file);
            }
        }
    }
}
