package org.convergecast.editor.document;

import org.eclipse.core.resources.IFile;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.FileEditorInput;

/** Keeps what is made from a file from being of another tree than its drawing shows, unless the planner says so. */
public final class PreviewQuestion {
    private PreviewQuestion() {}

    /** Asks which tree is meant, if another is previewed, and applies that if it is. False if the user cancels. */
    public static boolean settle(IWorkbenchPage page, IFile file) {
        IEditorPart editor = page.findEditor(new FileEditorInput(file));
        NetworkDocument document = editor == null ? null : editor.getAdapter(NetworkDocument.class);
        Runnable use = document == null ? null : document.proposal().use();
        if (use == null) {
            return true;
        }
        int answer = MessageDialog.open(
                MessageDialog.QUESTION,
                page.getWorkbenchWindow().getShell().getDisplay().getActiveShell(),
                "Previewed Tree",
                "The drawing of " + file.getName() + " previews a tree that is not yet applied. Which do you want?",
                SWT.NONE,
                "Use the Previewed Tree",
                "Keep the Tree as Drawn",
                "Cancel");
        if (answer == 0) {
            use.run();
        }
        return answer == 0 || answer == 1;
    }
}
