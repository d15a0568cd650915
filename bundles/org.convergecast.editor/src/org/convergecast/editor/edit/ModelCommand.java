package org.convergecast.editor.edit;

import java.util.List;
import java.util.Objects;
import org.convergecast.model.Backups;
import org.convergecast.model.Networks;
import org.convergecast.model.snapshot.MoteNumbers;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.WsnPackage.Literals;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.commands.UnexecutableCommand;
import org.eclipse.jdt.annotation.Nullable;

/** Any change to a network. The {@link Journal} notes what it does, so no edit needs code for its inverse. */
public final class ModelCommand extends Command {
    private final Network network;
    private final Runnable edit;
    private @Nullable Changes changes;
    private boolean isUndone;

    public ModelCommand(String label, EObject anyPart, Runnable edit) {
        super(label);
        this.network = Networks.of(anyPart);
        this.edit = edit;
    }

    /** One command, and so one step of undo, for those of the given ones that can be executed. */
    public static Command together(List<Command> commands) {
        List<ModelCommand> parts = commands.stream()
                .filter(ModelCommand.class::isInstance)
                .map(ModelCommand.class::cast)
                .toList();
        return parts.isEmpty()
                ? UnexecutableCommand.INSTANCE
                : new ModelCommand(
                        parts.get(0).getLabel(), parts.get(0).network, () -> parts.forEach(part -> part.edit.run()));
    }

    /**
     * Makes the edit. One that throws leaves the network as it was. A command stack drops what could be redone before
     * it executes a command, so call this first for an edit that may be refused; the stack's own call then does
     * nothing.
     */
    @Override
    public void execute() {
        if (changes != null) {
            redo();
            return;
        }
        Changes made = new Changes();
        try {
            Journal.of(network).record(made, () -> {
                edit.run();
                keepSound(made);
            });
        } catch (RuntimeException e) {
            made.reverse();
            throw e;
        }
        changes = made;
    }

    /** Each of these visits the whole network, so only an edit that bears on it pays for it. */
    private void keepSound(Changes made) {
        if (made.touches(MoteNumbers::dependOn)) {
            MoteNumbers.keepAfterEdit(network, made::before);
        }
        if (made.touches(feature -> feature instanceof EReference || feature == Literals.NODE__ROLE)) {
            Backups.dropBroken(network);
            Networks.dropUnusedPredictions(network);
        }
        if (made.touchesParts()) {
            Networks.assignKeys(network);
        }
    }

    @Override
    public void undo() {
        setUndone(true);
    }

    @Override
    public void redo() {
        setUndone(false);
    }

    private void setUndone(boolean undone) {
        if (undone != isUndone) {
            isUndone = undone;
            Objects.requireNonNull(changes).reverse();
        }
    }
}
