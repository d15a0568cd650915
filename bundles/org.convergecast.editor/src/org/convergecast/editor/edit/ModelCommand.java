package org.convergecast.editor.edit;

import java.util.List;
import org.convergecast.model.Networks;
import org.convergecast.model.wsn.Network;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.commands.UnexecutableCommand;
import org.eclipse.jdt.annotation.Nullable;

/** Any change to a network. EMF records what it does, so no edit needs code for its inverse. */
public final class ModelCommand extends Command {
    private final Network network;
    private final Runnable edit;
    private @Nullable ChangeDescription change;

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

    @Override
    public void execute() {
        if (network.eResource() == null) {
            // The recorder takes whatever is in no resource for deleted, and adopts it.
            new ResourceImpl().getContents().add(network);
        }
        ChangeRecorder recorder = new ChangeRecorder(network);
        try {
            edit.run();
            Networks.assignKeys(network);
        } finally {
            change = recorder.endRecording();
        }
    }

    @Override
    public void undo() {
        reverse();
    }

    @Override
    public void redo() {
        reverse();
    }

    private void reverse() {
        if (change != null) {
            change.applyAndReverse();
        }
    }
}
