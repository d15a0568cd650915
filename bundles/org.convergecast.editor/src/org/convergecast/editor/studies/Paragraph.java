package org.convergecast.editor.studies;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** Text that wraps, in a column, and takes no room while it is empty. */
final class Paragraph {
    private final Label label;

    Paragraph(Composite column) {
        label = new Label(column, SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(label);
        show("");
    }

    void show(Stream<String> sentences) {
        show(sentences.collect(Collectors.joining(" ")).strip());
    }

    /** Gives it a tooltip, or for no text none. */
    void explain(String tip) {
        label.setToolTipText(tip.isEmpty() ? null : LegacyActionTools.escapeMnemonics(tip));
    }

    void show(String text) {
        label.setText(LegacyActionTools.escapeMnemonics(text));
        StudyPage.reveal(label, !text.isEmpty());
    }
}
