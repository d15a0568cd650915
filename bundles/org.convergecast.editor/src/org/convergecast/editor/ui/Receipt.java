package org.convergecast.editor.ui;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Shell;

/** Tells of a file that was written, and offers to open it. */
public final class Receipt {
    private static final int MOST_WARNINGS = 6;

    private Receipt() {}

    public static void show(Shell shell, Path target, List<String> paragraphs, List<String> warnings) {
        List<String> lines = new ArrayList<>(paragraphs);
        warnings.stream().limit(MOST_WARNINGS).forEach(lines::add);
        if (warnings.size() > MOST_WARNINGS) {
            lines.add("And %s more. The same export on the command line lists them all."
                    .formatted(warnings.size() - MOST_WARNINGS));
        }
        int answer = MessageDialog.open(
                warnings.isEmpty() ? MessageDialog.INFORMATION : MessageDialog.WARNING,
                shell,
                warnings.isEmpty() ? "Exported" : "Exported with Warnings",
                LegacyActionTools.escapeMnemonics(String.join("\n\n", lines)),
                SWT.NONE,
                "&Open",
                "&Close");
        if (answer == 0 && !Program.launch(target.toString())) {
            MessageDialog.openInformation(
                    shell,
                    "Cannot Open",
                    LegacyActionTools.escapeMnemonics("This system names no program to open " + target));
        }
    }
}
