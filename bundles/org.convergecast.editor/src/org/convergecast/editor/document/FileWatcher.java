package org.convergecast.editor.document;

import org.convergecast.builder.WorkspaceFiles;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;

/** Tells a document, on the UI thread, what happens to its file and to the builder's results for it. */
final class FileWatcher implements IResourceChangeListener {
    private final NetworkDocument document;

    FileWatcher(NetworkDocument document) {
        this.document = document;
    }

    @Override
    public void resourceChanged(IResourceChangeEvent event) {
        IFile file = document.file();
        IResourceDelta root = event.getDelta();
        IResourceDelta own = root.findMember(file.getFullPath());
        if (own != null && (own.getFlags() & IResourceDelta.MOVED_TO) != 0) {
            document.fileMoved(file.getWorkspace().getRoot().getFile(own.getMovedToPath()));
        } else if (own != null && WorkspaceFiles.changesContent(own)) {
            document.onUiThread(document::fileChanged);
        }
        IResourceDelta project = root.findMember(file.getProject().getFullPath());
        boolean natureMayHaveChanged = project != null && (project.getFlags() & IResourceDelta.DESCRIPTION) != 0;
        if (own != null
                || natureMayHaveChanged
                || root.findMember(WorkspaceFiles.planOf(file).getFullPath()) != null) {
            document.readResults();
        }
    }
}
