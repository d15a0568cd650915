package org.convergecast.editor.canvas;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.convergecast.editor.edit.Edits;
import org.convergecast.editor.ui.InPlaceText;
import org.convergecast.model.Field;
import org.convergecast.model.value.BadValueException;
import org.convergecast.presentation.text.Figures;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.commands.UnexecutableCommand;
import org.eclipse.gef.editpolicies.DirectEditPolicy;
import org.eclipse.gef.requests.DirectEditRequest;
import org.eclipse.gef.tools.DirectEditManager;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.jface.window.DefaultToolTip;
import org.eclipse.jface.window.ToolTip;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;

/** Takes a value that is typed over a figure. One that will not do turns red, says why, and is not taken. */
final class TypingInPlace extends DirectEditManager {
    private static final int LEAST_WIDTH = 120;

    private final EObject owner;
    private final Field field;

    TypingInPlace(GraphicalEditPart part, EObject owner, Field field, Supplier<Rectangle> over) {
        super(part, TextCellEditor.class, editor -> {
            Rectangle place = over.get();
            part.getFigure().translateToAbsolute(place);
            int height = editor.getControl().computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
            int width = Math.max(field == Field.NAME ? LEAST_WIDTH : LEAST_WIDTH / 2, place.width);
            int left = Math.min(place.x, editor.getControl().getParent().getSize().x - width);
            editor.getControl().setBounds(left, place.getCenter().y - height / 2, width, height);
        });
        this.owner = owner;
        this.field = field;
    }

    @Override
    protected void initCellEditor() {
        getCellEditor().setValue(Figures.shortened(field, owner));
        Text text = (Text) getCellEditor().getControl();
        text.selectAll();
        DefaultToolTip remark = new DefaultToolTip(text, ToolTip.NO_RECREATE, true);
        Consumer<String> say = words -> {
            remark.hide();
            if (!words.isEmpty() && !text.isDisposed()) {
                remark.setText(words);
                remark.show(new org.eclipse.swt.graphics.Point(0, text.getSize().y + 2));
            }
        };
        // A link's label shows what the plan delivers, which is not the figure to be typed.
        String hint = field == Field.LOSS ? "Loss of one try, as 0.2 or 20%" : "";
        text.getDisplay().asyncExec(() -> say.accept(hint));
        text.addModifyListener(event -> {
            try {
                Edits.type(owner, field, text.getText());
                text.setForeground(null);
                say.accept(hint);
            } catch (BadValueException e) {
                text.setForeground(text.getDisplay().getSystemColor(SWT.COLOR_RED));
                say.accept(field.label() + " " + e.getMessage());
            }
        });

        InPlaceText.guard(text, this::commit);
        text.addDisposeListener(event -> remark.hide());
    }

    /** Takes the typed value. */
    static final class Policy extends DirectEditPolicy {
        private final Supplier<EObject> owner;
        private final Field field;

        Policy(Supplier<EObject> owner, Field field) {
            this.owner = owner;
            this.field = field;
        }

        @Override
        protected Command getDirectEditCommand(DirectEditRequest request) {
            try {
                return Edits.type(
                        owner.get(), field, (String) request.getCellEditor().getValue());
            } catch (BadValueException e) {
                return UnexecutableCommand.INSTANCE;
            }
        }

        @Override
        protected void showCurrentEditValue(DirectEditRequest request) {
            // The text field covers the old value.
        }
    }
}
