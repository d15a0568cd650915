package org.convergecast.editor.document;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.mapping.ModelProvider;
import org.eclipse.core.resources.mapping.ModelStatus;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.ui.PlatformUI;

/** Warns before a network with unsaved edits is deleted. The explorer closes its editor afterwards without asking. */
public final class DeletionGuard extends ModelProvider {
    @Override
    public IStatus validateChange(IResourceDelta proposed, IProgressMonitor monitor) {
        if (PlatformUI.isWorkbenchRunning()) {
            for (IFile file : PlatformUI.getWorkbench().getDisplay().syncCall(DeletionGuard::unsavedFiles)) {
                IResourceDelta change = proposed.findMember(file.getFullPath());
                if (change != null
                        && change.getKind() == IResourceDelta.REMOVED
                        && (change.getFlags() & IResourceDelta.MOVED_TO) == 0) {
                    return new ModelStatus(
                            IStatus.WARNING,
                            "org.convergecast.editor",
                            getId(),
                            file.getName() + " has unsaved edits, which will be lost.");
                }
            }
        }
        return super.validateChange(proposed, monitor);
    }

    private static List<IFile> unsavedFiles() {
        return Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
                .flatMap(window -> Stream.of(window.getPages()))
                .flatMap(page -> Stream.of(page.getDirtyEditors()))
                .flatMap(editor -> Adapters.of(editor, NetworkDocument.class).stream())
                .map(NetworkDocument::file)
                .toList();
    }
}
