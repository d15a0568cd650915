package org.convergecast.editor.ui;

import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;

/** Tells a view which network is being edited, by an adapter of the editor that is on top. */
public final class ActiveEditor<@NonNull T> implements IPartListener2 {
    private final IWorkbenchPage page;
    private final Class<T> type;
    private final Consumer<@Nullable T> listener;
    private @Nullable T current;

    public ActiveEditor(IWorkbenchPage page, Class<T> type, Consumer<@Nullable T> listener) {
        this.page = page;
        this.type = type;
        this.listener = listener;
        page.addPartListener(this);
    }

    public void update() {
        IEditorPart editor = page.getActiveEditor();
        tell(editor == null ? null : editor.getAdapter(type));
    }

    private void tell(@Nullable T found) {
        if (found != current) {
            current = found;
            listener.accept(found);
        }
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
        update();
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
        update();
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
        if (part.getPart(false) instanceof IEditorPart editor && editor.getAdapter(type) == current) {
            tell(null);
        }
    }

    public void dispose() {
        page.removePartListener(this);
        tell(null);
    }
}
