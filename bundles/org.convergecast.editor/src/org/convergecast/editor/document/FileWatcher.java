package org.convergecast.editor.document;

import org.convergecast.builder.WorkspaceFiles;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;

/** Tells a document's storage, on the UI thread, what happens to its file and its project. */
final class FileWatcher implements IResourceChangeListener {
    private final NetworkDocument document;
    private final Storage storage;

    FileWatcher(NetworkDocument document, Storage storage) {
        this.document = document;
        this.storage = storage;
    }

    @Override
    public void resourceChanged(IResourceChangeEvent event) {
        IFile file = storage.file();
        IResourceDelta own = event.getDelta().findMember(file.getFullPath());
        if (own != null && (own.getFlags() & IResourceDelta.MOVED_TO) != 0) {
            storage.fileMoved(file.getWorkspace().getRoot().getFile(own.getMovedToPath()));
        } else if (own != null && WorkspaceFiles.changesContent(own)) {
            document.onUiThread(storage::fileChanged);
        }
        IResourceDelta project = event.getDelta().findMember(file.getProject().getFullPath());
        if (project != null && (project.getFlags() & IResourceDelta.DESCRIPTION) != 0) {
            document.onUiThread(document::changed);
        }
    }
}
