package org.convergecast.builder;

import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;

/** Brings a network that lies outside the workspace within the builder's reach, without moving or copying it. */
public final class OutsideFiles {
    public static final String PROJECT = "Opened files";

    private OutsideFiles() {}

    /** The workspace's handle for a file, which becomes a link in a project of its own if there is none yet. */
    public static IFile adopt(Path location) throws CoreException {
        IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
        for (IFile known : root.findFilesForLocationURI(location.toUri())) {
            if (known.getProject().isOpen()) {
                known.refreshLocal(IResource.DEPTH_ZERO, null);
                return known;
            }
        }
        IProject project = root.getProject(PROJECT);
        PlanningNature.addTo(project);
        String name = location.getFileName().toString();
        IFile link = project.getFile(name);
        // A second file of the same name goes in a numbered folder.
        for (int number = 2; link.exists(); number++) {
            link = project.getFolder(Integer.toString(number)).getFile(name);
        }
        WorkspaceFiles.createFolder(link.getParent());
        link.createLink(location.toUri(), IResource.NONE, null);
        return link;
    }
}
