package org.convergecast.editor.document;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;

/** Asks for a file to write. */
public final class SaveAs {
    private SaveAs() {}

    /** Starts beside a network. The answer has the extension, or is empty if the user cancels. */
    public static Optional<Path> ask(Shell shell, String title, NetworkDocument beside, String name, String extension) {
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText(title);
        dialog.setFilterExtensions(new String[] {"*." + extension});
        dialog.setFileName(name);
        dialog.setOverwrite(true);
        IPath location = beside.file().getLocation();
        dialog.setFilterPath(
                location == null ? null : location.removeLastSegments(1).toOSString());
        String chosen = dialog.open();
        if (chosen == null) {
            return Optional.empty();
        }
        boolean isWhole = chosen.toLowerCase(Locale.ROOT).endsWith("." + extension);
        // The dialog has asked only about the name as it was typed.
        return Optional.of(Path.of(isWhole ? chosen : chosen + "." + extension))
                .filter(file -> isWhole
                        || !Files.exists(file)
                        || MessageDialog.openQuestion(shell, title, file + " exists. Replace it?"));
    }
}
