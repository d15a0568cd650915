package org.convergecast.builder;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.Nullable;

/** Marks a project whose networks are solved on save. */
public final class PlanningNature implements IProjectNature {
    public static final String ID = "org.convergecast.builder.nature";

    private @Nullable IProject project;

    public static boolean isOn(IProject project) throws CoreException {
        return project.isOpen() && project.hasNature(ID);
    }

    /** Creates and opens the project first, if need be. */
    public static void addTo(IProject project) throws CoreException {
        if (!project.exists()) {
            project.create(null);
        }
        project.open(null);
        if (!project.hasNature(ID)) {
            IProjectDescription description = project.getDescription();
            description.setNatureIds(Stream.concat(Stream.of(description.getNatureIds()), Stream.of(ID))
                    .toArray(String[]::new));
            project.setDescription(description, null);
        }
    }

    @Override
    public void configure() throws CoreException {
        setBuilder(true);
    }

    @Override
    public void deconfigure() throws CoreException {
        setBuilder(false);
        PlanBuilder.removeResults(getProject());
    }

    private void setBuilder(boolean present) throws CoreException {
        IProjectDescription description = getProject().getDescription();
        List<ICommand> commands = new ArrayList<>(List.of(description.getBuildSpec()));
        commands.removeIf(command -> PlanBuilder.ID.equals(command.getBuilderName()));
        if (present) {
            ICommand command = description.newCommand();
            command.setBuilderName(PlanBuilder.ID);
            commands.add(command);
        }
        description.setBuildSpec(commands.toArray(ICommand[]::new));
        getProject().setDescription(description, null);
    }

    @Override
    public IProject getProject() {
        IProject known = project;
        if (known == null) {
            throw new IllegalStateException("The workspace has not yet set the project");
        }
        return known;
    }

    @Override
    public void setProject(IProject project) {
        this.project = project;
    }
}
