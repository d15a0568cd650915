package org.convergecast.editor.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.convergecast.builder.WorkspaceFiles;
import org.convergecast.support.Sketch;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IWorkspaceDescription;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.junit.jupiter.api.Test;

/** When the builder writes the plan of a network that the editor has saved. */
class SavingPlanTest extends WorkbenchCase {
    private static List<Integer> statesOfBuilds() {
        return Stream.of(Job.getJobManager().find(ResourcesPlugin.FAMILY_AUTO_BUILD))
                .map(Job::getState)
                .toList();
    }

    private static void awaitRest() {
        Ui.await("the builder rests", () -> statesOfBuilds().isEmpty());
    }

    private static EditorRobot openEdited() throws CoreException {
        EditorRobot robot = open(Sketch.chain().bytes());
        robot.add("Relay", 500, 60);
        robot.awaitPlan();
        awaitRest();
        return robot;
    }

    private static void buildAutomatically(boolean isOn) throws CoreException {
        IWorkspaceDescription description = ResourcesPlugin.getWorkspace().getDescription();
        description.setAutoBuilding(isOn);
        ResourcesPlugin.getWorkspace().setDescription(description);
    }

    @Test
    void theBuildDoesNotSleepAfterASave() throws CoreException {
        EditorRobot robot = openEdited();
        // While no job may start, none wakes by itself either.
        Job.getJobManager().suspend();
        try {
            assertTrue(robot.editor().document().storage().save());
            assertEquals(List.of(Job.WAITING), statesOfBuilds());
        } finally {
            Job.getJobManager().resume();
        }
    }

    @Test
    void aSaveBuildsNothingWhereAutomaticBuildingIsOff() throws CoreException {
        EditorRobot robot = openEdited();
        IFile plan = WorkspaceFiles.planOf(robot.editor().document().file());
        long stamp = plan.getModificationStamp();
        buildAutomatically(false);
        try {
            assertTrue(robot.editor().document().storage().save());
            awaitRest();
            assertEquals(stamp, plan.getModificationStamp());
            assertFalse(ResourcesPlugin.getWorkspace().isAutoBuilding());
        } finally {
            buildAutomatically(true);
        }
        Ui.await("the plan is written", () -> plan.getModificationStamp() != stamp);
    }
}
