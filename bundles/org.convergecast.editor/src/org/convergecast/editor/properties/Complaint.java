package org.convergecast.editor.properties;

import org.convergecast.editor.figures.CanvasTheme;
import org.convergecast.model.wsn.Status;
import org.convergecast.presentation.picture.Palette;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.widgets.Label;

/** The line under a row of a form that says what is wrong with its value. It takes no room while nothing is. */
record Complaint(Label line) {
    Complaint {
        TabControls.setShown(false, line);
    }

    void say(String words) {
        String escaped = LegacyActionTools.escapeMnemonics(words);
        if (!escaped.equals(line.getText())) {
            line.setForeground(
                    CanvasTheme.colour(Palette.tint(Status.UNATTACHED).strong()));
            line.setText(escaped);
            TabControls.setShown(!words.isEmpty(), line);
            line.requestLayout();
        }
    }
}
