package org.convergecast.editor.properties;

import org.convergecast.editor.document.History;
import org.convergecast.editor.edit.Edits;
import org.convergecast.model.Field;
import org.convergecast.model.Settings;
import org.convergecast.model.value.BadValueException;
import org.convergecast.model.value.ValueKind;
import org.convergecast.model.wsn.EnergySettings;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.Profile;
import org.convergecast.model.wsn.Reading;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.commands.Command;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/**
 * A text box for one field. A good value goes into the network as it is typed, so Save never misses one; a spell of
 * typing is one step of undo. While the text is bad, the network keeps the value from before that spell.
 */
final class FieldEditor {
    private final Field field;
    private final Text text;
    private final Label message;
    private final History commands;
    private @Nullable EObject owner;
    private @Nullable Command typed;
    private String valueShown = "";
    private boolean busy;

    FieldEditor(Field field, Text text, Label message, History commands) {
        this.field = field;
        this.text = text;
        this.message = message;
        this.commands = commands;
        text.addModifyListener(event -> takeText());

        text.addVerifyListener(event -> {
            // Typing over the whole text starts a new spell.
            if (event.start == 0 && event.end == text.getCharCount()) {
                typed = null;
            }
        });
        text.addListener(SWT.FocusOut, event -> typed = null);
        text.addListener(SWT.DefaultSelection, event -> typed = null);
        text.addDisposeListener(event -> owner = null);
    }

    void show(EObject object) {
        if (busy) {
            return;
        }
        text.setMessage(hint(object));
        String value = ValueKind.format(field.get(object));
        // Otherwise a build that ends in the background would wipe out what is being typed.
        if (object != owner || !value.equals(valueShown)) {
            owner = object;
            typed = null;
            valueShown = value;
            busy = true;
            text.setText(value);
            busy = false;
            complain(field.fault(object));
        }
    }

    private String hint(EObject object) {
        if (object instanceof EnergySettings settings && Settings.INHERITED.contains(field)) {
            Profile profile = object instanceof Node node ? node.getProfile() : (Profile) object;
            boolean supplied = profile != null && Settings.supplies(profile, field);
            return ValueKind.format(Settings.inherited(settings, field))
                    + (!supplied ? " (default)" : profile == object ? " (from Power)" : " (from the profile)");
        }
        if (field == Field.WEIGHT && object instanceof Reading reading) {
            return reading.getVariance() != null
                    ? "1 / variance"
                    : reading instanceof Node ? "1 (default)" : "the node's own";
        }
        return field.isOptional() ? "none" : "";
    }

    private void takeText() {
        EObject object = owner;
        if (busy || object == null) {
            return;
        }
        busy = true;
        try {
            commands.retract(typed);
            typed = null;
            Command command = Edits.type(object, field, text.getText());
            commands.execute(command);
            typed = command;
            complain(null);
        } catch (BadValueException e) {
            complain(e.getMessage());
        } finally {
            valueShown = ValueKind.format(field.get(object));
            busy = false;
        }
    }

    private void complain(@Nullable String fault) {
        message.setForeground(JFaceColors.getErrorText(message.getDisplay()));
        message.setText(fault == null ? "" : LegacyActionTools.escapeMnemonics(field.label() + " " + fault + "."));
        message.requestLayout();
    }
}
