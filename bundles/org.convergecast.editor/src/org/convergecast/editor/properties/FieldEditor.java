package org.convergecast.editor.properties;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.convergecast.editor.document.History;
import org.convergecast.editor.edit.Edits;
import org.convergecast.editor.edit.ModelCommand;
import org.convergecast.model.Field;
import org.convergecast.model.Scenarios;
import org.convergecast.model.Settings;
import org.convergecast.model.value.BadValueException;
import org.convergecast.model.value.ValueKind;
import org.convergecast.model.wsn.EnergySettings;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.Profile;
import org.convergecast.model.wsn.Reading;
import org.convergecast.model.wsn.Sensing;
import org.convergecast.presentation.text.Figures;
import org.convergecast.presentation.text.Terms;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.commands.Command;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;

/**
 * A text box for one field of one or several objects. A good value goes into the network as it is typed, so Save never
 * misses one; a spell of typing is one step of undo. While the text is bad, the network keeps the value from before
 * that spell.
 */
final class FieldEditor {
    private final Field field;
    private final Text text;
    private final Consumer<String> message;
    private final History commands;
    private List<EObject> owners = List.of();
    private @Nullable Command typed;
    private List<String> valuesShown = List.of();
    private @Nullable String rounded;
    private boolean busy;

    FieldEditor(Field field, Text text, Consumer<String> message, History commands) {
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
        text.addListener(SWT.FocusIn, event -> showEveryDigit());
        text.addListener(SWT.FocusOut, event -> typed = null);
        text.addListener(SWT.DefaultSelection, event -> typed = null);
        text.addDisposeListener(event -> owners = List.of());
    }

    private List<String> values(List<EObject> objects) {
        return objects.stream()
                .map(object -> inPercent(ValueKind.format(field.get(object)), field.get(object)))
                .distinct()
                .toList();
    }

    private String inPercent(String figure, @Nullable Object value) {
        return Terms.typable(field, value, figure);
    }

    void show(List<EObject> objects) {
        if (busy) {
            return;
        }
        List<String> values = values(objects);
        List<String> hints = objects.stream().map(this::hint).distinct().toList();
        text.setMessage(values.size() > 1 || hints.size() > 1 ? "(they differ)" : hints.get(0));
        // Otherwise a plan that comes in from the background would wipe out what is being typed.
        if (!objects.equals(owners) || !values.equals(valuesShown)) {
            owners = objects;
            typed = null;
            valuesShown = values;
            String whole = values.size() == 1 ? values.get(0) : "";
            rounded = text.isFocusControl() || values.size() > 1
                    ? null
                    : inPercent(Figures.shortened(field, objects.get(0)), field.get(objects.get(0)));
            display(Objects.requireNonNullElse(rounded, whole));
            complain(field.fault(objects.get(0)));
        }
    }

    private void showEveryDigit() {
        if (text.getText().equals(rounded) && !valuesShown.contains(rounded)) {
            display(valuesShown.get(0));
        }
        rounded = null;
    }

    private void display(String value) {
        busy = true;
        text.setText(value);
        busy = false;
    }

    private String hint(EObject object) {
        if (object instanceof EnergySettings settings && Settings.SUPPLIED.contains(field)) {
            return suppliedHint(settings);
        }
        if (field == Field.WEIGHT && object instanceof Reading reading) {
            return reading.getVariance() != null
                    ? "1 / variance"
                    : reading instanceof Node ? "1 (default)" : "the node's own";
        }

        Object inherited = object instanceof Sensing sensing && Scenarios.INHERITED.contains(field)
                ? Scenarios.inherited(sensing, field)
                : null;
        return inherited != null ? ValueKind.format(inherited) : field.whenEmpty();
    }

    private String suppliedHint(EnergySettings owner) {
        Profile profile = owner instanceof Node node ? node.getProfile() : (Profile) owner;
        boolean supplied = profile != null && Settings.supplies(profile, field);
        Object value = Settings.inherited(owner, field);
        if (owner instanceof Node node && Settings.followsFirstProfile(node, field)) {
            return Figures.cell(value) + " (first product)";
        }
        return (value.equals(Settings.ANY_NUMBER) ? field.whenEmpty() : inPercent(Figures.cell(value), value))
                + (!supplied ? " (default)" : profile == owner ? " (from Power)" : " (product)");
    }

    private void takeText() {
        if (busy || owners.isEmpty()) {
            return;
        }
        busy = true;
        try {
            commands.batch(() -> {
                commands.retract(typed);
                typed = null;
                Command command = ModelCommand.together(owners.stream()
                        .map(owner -> Edits.type(owner, field, text.getText()))
                        .toList());
                commands.execute(command);
                typed = command;
            });
            complain(null);
        } catch (BadValueException e) {
            complain(e.getMessage());
        } finally {
            valuesShown = values(owners);
            busy = false;
        }
    }

    private void complain(@Nullable String fault) {
        message.accept(fault == null ? "" : field.label() + " " + fault + "." + Terms.advice(field, text.getText()));
    }
}
