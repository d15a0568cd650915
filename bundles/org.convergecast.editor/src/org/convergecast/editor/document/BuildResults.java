package org.convergecast.editor.document;

import java.util.List;
import org.convergecast.builder.PlanningNature;
import org.convergecast.builder.ProblemMarkers;
import org.convergecast.builder.WorkspaceFiles;
import org.convergecast.model.io.FileException;
import org.convergecast.model.wsn.Plan;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What the builder has left for a network file.
 *
 * @param solvesOnSave whether the file's project has the builder
 */
public record BuildResults(@Nullable Plan plan, List<String> errors, int warnings, boolean solvesOnSave) {
    static final BuildResults NONE = new BuildResults(null, List.of(), 0, true);

    static BuildResults read(IFile file) {
        try {
            return new BuildResults(
                    readPlan(WorkspaceFiles.planOf(file)),
                    ProblemMarkers.messages(file, IMarker.SEVERITY_ERROR),
                    ProblemMarkers.messages(file, IMarker.SEVERITY_WARNING).size(),
                    PlanningNature.isOn(file.getProject()));
        } catch (CoreException e) {
            // The file has just been moved or deleted, and the document is about to hear of it.
            return NONE;
        }
    }

    private static @Nullable Plan readPlan(IFile file) {
        try {
            return file.exists() ? WorkspaceFiles.readPlan(file) : null;
        } catch (FileException e) {
            // The builder replaces a damaged plan.
            return null;
        }
    }
}
