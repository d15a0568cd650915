package org.convergecast.editor.studies;

import org.convergecast.editor.document.LivePlan;
import org.convergecast.editor.document.NetworkDocument;
import org.convergecast.model.io.FileException;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.value.BadValueException;
import org.convergecast.planning.PlanningException;
import org.convergecast.solver.Progress;

/**
 * One way to answer a planner's question. Its constructor lays out its settings and its result on a {@link StudyPage},
 * and a line in {@link StudyKind} lists it.
 */
interface Study {
    /** The work, which runs in the background. It returns what shows the result, which runs on the UI thread. */
    @FunctionalInterface
    interface Work {
        Runnable run(NetworkSnapshot network, Progress progress) throws PlanningException, FileException;
    }

    /** Reads the settings, and throws {@link BadValueException} with a sentence if they will not do. */
    Work prepare(NetworkDocument document);

    /** Of all that the result depends on. */
    default String digest(LivePlan.Digests digests) {
        return digests.plan();
    }

    /** Whether it runs again by itself while it is live, so that its result is never out of date. */
    default boolean followsEdits() {
        return false;
    }

    /**
     * For a study that puts something on the drawing, or offers to change it. A result is live while it is in sight
     * and is of the network being edited, as that stands. Called after each run, and whenever this changes.
     *
     * @param live whether the result is live now
     */
    default void setLive(boolean live) {}
}
