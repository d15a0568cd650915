package org.convergecast.editor.document;

import org.eclipse.gef.commands.Command;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.jdt.annotation.Nullable;

/** A command stack from which a command can be taken back for good. */
public final class History extends CommandStack {
    private @Nullable Command retracted;

    /** Undoes the command if it is the latest and is not yet saved, and does not offer to redo it. */
    public void retract(@Nullable Command command) {
        if (command != null && getUndoCommand() == command && isDirty()) {
            retracted = command;
            undo();
        }
    }

    @Override
    public boolean canRedo() {
        return super.canRedo() && getRedoCommand() != retracted;
    }
}
