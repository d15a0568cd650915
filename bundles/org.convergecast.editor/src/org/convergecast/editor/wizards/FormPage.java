package org.convergecast.editor.wizards;

import java.io.File;
import java.util.List;
import java.util.stream.Stream;
import org.convergecast.editor.ui.Background;
import org.convergecast.editor.ui.Input;
import org.convergecast.model.value.BadValueException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** A wizard page of labelled rows, which is complete when {@link #check} has nothing to complain of. */
abstract class FormPage extends WizardPage {
    FormPage(String title, String description) {
        super(title, title, null);
        setDescription(description);
    }

    abstract void addRows(Composite body);

    /** Throws {@link BadValueException} with a whole sentence if the page cannot be finished as it stands. */
    abstract void check();

    @Override
    public final void createControl(Composite parent) {
        Composite body = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).applyTo(body);
        addRows(body);
        setControl(body);
        revalidate();
        // A page that is still empty is not yet wrong.
        setErrorMessage(null);
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        if (visible) {
            Stream.of(((Composite) getControl()).getChildren())
                    .filter(control -> control instanceof Text text && text.getEditable())
                    .findFirst()
                    .ifPresent(Control::setFocus);
        }
    }

    final void revalidate() {
        if (getControl() == null) {
            return;
        }
        try {
            check();
            setErrorMessage(null);
        } catch (BadValueException e) {
            setErrorMessage(e.getMessage());
        }
        setPageComplete(getErrorMessage() == null);
    }

    final Input text(Composite body, String label, String initial, String hint) {
        return text(body, label, initial, hint, 2);
    }

    private Input text(Composite body, String label, String initial, String hint, int span) {
        new Label(body, SWT.NONE).setText(label + ":");
        Text text = new Text(body, SWT.BORDER);
        text.setText(initial);
        text.setMessage(hint);
        text.addModifyListener(event -> revalidate());
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .span(span, 1)
                .hint(340, SWT.DEFAULT)
                .applyTo(text);
        return new Input(label, text::getText, text::setText);
    }

    /** A path with a Browse button; the style is {@link SWT#OPEN} or {@link SWT#SAVE}. */
    final Input file(Composite body, String label, String hint, int style) {
        Input path = text(body, label, "", hint, 1);
        Button browse = new Button(body, SWT.PUSH);
        browse.setText("Browse\u2026");
        browse.addListener(SWT.Selection, event -> {
            FileDialog dialog = new FileDialog(getShell(), style);
            dialog.setText(label);
            if (!path.isEmpty()) {
                File current = new File(path.text());
                dialog.setFilterPath(current.getParent());
                dialog.setFileName(current.getName());
            }
            String chosen = dialog.open();
            if (chosen != null) {
                path.set(chosen);
            }
        });
        return path;
    }

    final Combo combo(Composite body, String label, List<String> items, int style) {
        new Label(body, SWT.NONE).setText(label + ":");
        Combo combo = new Combo(body, style);
        combo.setItems(items.toArray(String[]::new));
        combo.select(0);
        combo.addModifyListener(event -> revalidate());
        GridDataFactory.fillDefaults().span(2, 1).hint(340, SWT.DEFAULT).applyTo(combo);
        return combo;
    }

    /** Runs work with the wizard's progress bar, and shows a failure on this page. */
    final boolean run(Background.Work work) {
        return Background.run(getContainer(), work, message -> {
            setErrorMessage(message);
            // The page has room for two lines only.
            if (message.length() > 120) {
                MessageDialog.openError(getShell(), getTitle(), message);
            }
        });
    }
}
