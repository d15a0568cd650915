package org.convergecast.editor;

import java.util.List;
import java.util.stream.Stream;
import org.convergecast.editor.canvas.Parts;
import org.convergecast.editor.edit.Edits;
import org.convergecast.model.wsn.Keyed;
import org.convergecast.model.wsn.Network;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.ui.actions.ActionBarContributor;
import org.eclipse.gef.ui.actions.ActionRegistry;
import org.eclipse.gef.ui.actions.DeleteAction;
import org.eclipse.gef.ui.actions.DirectEditAction;
import org.eclipse.gef.ui.actions.RedoRetargetAction;
import org.eclipse.gef.ui.actions.UndoRetargetAction;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.actions.ActionFactory;

/** Puts the editor's actions in the workbench's menus and toolbar, and in the canvas's own menu. */
public final class EditorActions extends ActionBarContributor {
    private static final String UNDO = ActionFactory.UNDO.getId();
    private static final String REDO = ActionFactory.REDO.getId();
    private static final String RENAME = ActionFactory.RENAME.getId();
    private static final String DELETE = ActionFactory.DELETE.getId();
    private static final String SELECT_ALL = ActionFactory.SELECT_ALL.getId();

    private static final List<String> ZOOM =
            Stream.of(ZoomStep.values()).map(ZoomStep::id).toList();

    /** One command for the whole selection, where GEF would make one for each part. */
    static IAction delete(IWorkbenchPart editor) {
        return new DeleteAction(editor) {
            @Override
            @SuppressWarnings("rawtypes")
            public @Nullable Command createDeleteCommand(List parts) {
                List<Keyed> doomed = Parts.models(parts, Keyed.class).stream()
                        .filter(part -> part.eContainer() instanceof Network)
                        .toList();
                return doomed.isEmpty() ? null : Edits.delete(doomed);
            }
        };
    }

    static IAction rename(IWorkbenchPart editor) {
        IAction action = new DirectEditAction(editor);
        action.setId(RENAME);
        action.setText("Re&name");
        return action;
    }

    static MenuManager contextMenu(ActionRegistry actions) {
        MenuManager menu = new MenuManager();
        for (List<String> group : List.of(List.of(UNDO, REDO), List.of(RENAME, DELETE, SELECT_ALL), ZOOM)) {
            menu.add(new Separator());
            group.forEach(id -> menu.add(actions.getAction(id)));
        }
        return menu;
    }

    @Override
    protected void buildActions() {
        addRetargetAction(new UndoRetargetAction());
        addRetargetAction(new RedoRetargetAction());
        Stream.of(ZoomStep.values()).map(ZoomStep::retargetAction).forEach(this::addRetargetAction);
    }

    @Override
    protected void declareGlobalActionKeys() {
        List.of(RENAME, DELETE, SELECT_ALL).forEach(this::addGlobalActionKey);
    }

    @Override
    public void contributeToToolBar(IToolBarManager toolBar) {
        toolBar.add(getAction(UNDO));
        toolBar.add(getAction(REDO));
        toolBar.add(new Separator());
        ZOOM.forEach(id -> toolBar.add(getAction(id)));
    }

    @Override
    public void contributeToMenu(IMenuManager menuBar) {
        MenuManager view = new MenuManager("&View");
        ZOOM.forEach(id -> view.add(getAction(id)));
        menuBar.insertAfter(IWorkbenchActionConstants.M_EDIT, view);
    }
}
