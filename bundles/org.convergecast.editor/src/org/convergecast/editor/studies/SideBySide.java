package org.convergecast.editor.studies;

import java.util.List;
import org.eclipse.e4.ui.model.application.ui.MElementContainer;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainerElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;

/** Parts the editors' area between two editors, as dragging a tab to its edge would, and joins it again. */
final class SideBySide {
    private SideBySide() {}

    private static MPart part(IEditorPart editor) {
        return editor.getSite().getService(MPart.class);
    }

    static void toggle(IEditorPart left, IEditorPart right) {
        IWorkbenchPage page = left.getSite().getPage();
        IEditorPart edited = page.getActiveEditor();
        MElementContainer<MUIElement> home = part(left).getParent();
        EModelService models = left.getSite().getService(EModelService.class);
        if (page.isPartVisible(left) && page.isPartVisible(right)) {
            // The workbench removes a stack once it is empty.
            List.copyOf(part(right).getParent().getChildren()).forEach(each -> models.move(each, home));
        } else if (part(right).getParent() == home) {
            MPartStack stack = models.createModelElement(MPartStack.class);
            stack.getTags().add("EditorStack");
            models.insert(stack, (MPartSashContainerElement) home, EModelService.RIGHT_OF, 0.5f);
            stack.getChildren().add(part(right));
        }
        page.activate(left);
        page.activate(right);
        if (edited == left) {
            page.activate(left);
        }
    }
}
