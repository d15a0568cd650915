package org.convergecast.editor.actions;

import static org.convergecast.editor.actions.CanvasCommand.ADD_CHILD;
import static org.convergecast.editor.actions.CanvasCommand.ALIGN_COLUMN;
import static org.convergecast.editor.actions.CanvasCommand.ALIGN_ROW;
import static org.convergecast.editor.actions.CanvasCommand.BACKUP;
import static org.convergecast.editor.actions.CanvasCommand.BYPASS;
import static org.convergecast.editor.actions.CanvasCommand.CALIBRATE;
import static org.convergecast.editor.actions.CanvasCommand.CONNECT;
import static org.convergecast.editor.actions.CanvasCommand.COPY;
import static org.convergecast.editor.actions.CanvasCommand.CUT;
import static org.convergecast.editor.actions.CanvasCommand.DELETE;
import static org.convergecast.editor.actions.CanvasCommand.DUPLICATE;
import static org.convergecast.editor.actions.CanvasCommand.END_FAILURE;
import static org.convergecast.editor.actions.CanvasCommand.FAIL;
import static org.convergecast.editor.actions.CanvasCommand.FIND;
import static org.convergecast.editor.actions.CanvasCommand.FLOOR_PLAN;
import static org.convergecast.editor.actions.CanvasCommand.GRID;
import static org.convergecast.editor.actions.CanvasCommand.NEW_PRODUCT;
import static org.convergecast.editor.actions.CanvasCommand.PASTE;
import static org.convergecast.editor.actions.CanvasCommand.PLACE_FLOOR_PLAN;
import static org.convergecast.editor.actions.CanvasCommand.QUICK_FIX;
import static org.convergecast.editor.actions.CanvasCommand.REMOVE_BACKUP;
import static org.convergecast.editor.actions.CanvasCommand.RENAME;
import static org.convergecast.editor.actions.CanvasCommand.SHOW_POSITIONS;
import static org.convergecast.editor.actions.CanvasCommand.SNAP;
import static org.convergecast.editor.actions.CanvasCommand.SPREAD_ACROSS;
import static org.convergecast.editor.actions.CanvasCommand.SPREAD_DOWN;
import static org.convergecast.editor.actions.CanvasCommand.TIDY;
import static org.convergecast.editor.actions.CanvasCommand.ZOOM_ACTUAL;
import static org.convergecast.editor.actions.CanvasCommand.ZOOM_FIT;
import static org.convergecast.editor.actions.CanvasCommand.ZOOM_IN;
import static org.convergecast.editor.actions.CanvasCommand.ZOOM_OUT;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.convergecast.editor.canvas.NetworkCanvas;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.gef.ui.actions.ActionBarContributor;
import org.eclipse.gef.ui.actions.ActionRegistry;
import org.eclipse.gef.ui.actions.RedoRetargetAction;
import org.eclipse.gef.ui.actions.UndoRetargetAction;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.actions.ActionFactory;

/** Puts the editor's actions in the workbench's menus and toolbar, and in the canvas's own menu. */
public final class CanvasActions extends ActionBarContributor {
    private final PropertiesReturn propertiesReturn = new PropertiesReturn();
    private static final List<CanvasCommand> SHAPING =
            List.of(ADD_CHILD, CONNECT, DUPLICATE, BYPASS, NEW_PRODUCT, QUICK_FIX);
    private static final List<CanvasCommand> FAILING = List.of(BACKUP, REMOVE_BACKUP, FAIL, END_FAILURE);
    private static final List<CanvasCommand> ALIGNING = List.of(ALIGN_ROW, ALIGN_COLUMN, SPREAD_ACROSS, SPREAD_DOWN);
    private static final List<CanvasCommand> LAYOUT = List.of(TIDY, SHOW_POSITIONS);
    private static final List<CanvasCommand> PLACING = List.of(FLOOR_PLAN, PLACE_FLOOR_PLAN, CALIBRATE);
    private static final List<CanvasCommand> ZOOM = List.of(ZOOM_IN, ZOOM_OUT, ZOOM_ACTUAL, ZOOM_FIT);

    private final List<EditorAction> entries = Stream.of(CanvasCommand.values())
            .filter(command -> !command.isGlobal())
            .map(CanvasCommand::menuEntry)
            .toList();

    private @Nullable IEditorPart active;

    public static void install(NetworkCanvas canvas, ActionRegistry actions) {
        Stream.of(CanvasCommand.values()).forEach(command -> actions.registerAction(command.action(canvas)));
        Runnable enable = () -> {
            Optional<CanvasSelection> selection = CanvasSelection.of(canvas);
            for (CanvasCommand command : CanvasCommand.values()) {
                actions.getAction(command.id())
                        .setEnabled(selection.filter(command::appliesTo).isPresent());
            }
        };
        canvas.viewer().addSelectionChangedListener(event -> enable.run());
        canvas.document().addListener(enable);
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(shown -> fill(
                shown,
                List.of(
                                SHAPING,
                                FAILING,
                                List.of(CUT, COPY, PASTE, RENAME, DELETE),
                                ALIGNING,
                                LAYOUT,
                                List.of(FIND, ZOOM_FIT, GRID))
                        .stream()
                        .map(group -> group.stream()
                                .filter(command ->
                                        actions.getAction(command.id()).isEnabled())
                                .toList())
                        .toList(),
                actions::getAction));

        canvas.viewer().setContextMenu(menu);
    }

    private static void fill(IMenuManager menu, List<List<CanvasCommand>> groups, Function<String, IAction> action) {
        for (List<CanvasCommand> group : groups) {
            menu.add(new Separator());
            group.forEach(command -> menu.add(action.apply(command.id())));
        }
    }

    @Override
    protected void buildActions() {
        addRetargetAction(new UndoRetargetAction());
        addRetargetAction(new RedoRetargetAction());
        entries.forEach(this::addRetargetAction);
        getPage().addPartListener(propertiesReturn);
    }

    @Override
    public void dispose() {
        getPage().removePartListener(propertiesReturn);
        super.dispose();
    }

    @Override
    public void setActiveEditor(IEditorPart editor) {
        super.setActiveEditor(editor);
        active = editor;
        // All networks share one status line.
        getActionBars().getStatusLineManager().setMessage(null);
        entries.forEach(entry -> entry.follow(editor.getAdapter(ActionRegistry.class)));
    }

    @Override
    protected void declareGlobalActionKeys() {
        addGlobalActionKey(ActionFactory.SELECT_ALL.getId());
        Stream.of(CanvasCommand.values())
                .filter(CanvasCommand::isGlobal)
                .map(CanvasCommand::id)
                .forEach(this::addGlobalActionKey);
    }

    @Override
    public void contributeToToolBar(IToolBarManager toolBar) {
        toolBar.add(getAction(ActionFactory.UNDO.getId()));
        toolBar.add(getAction(ActionFactory.REDO.getId()));
        toolBar.add(new Separator());
        ZOOM.forEach(command -> toolBar.add(getAction(command.id())));
    }

    @Override
    public void contributeToMenu(IMenuManager menuBar) {
        MenuManager draw = new MenuManager("&Draw", "org.convergecast.editor.draw");
        fill(draw, List.of(SHAPING, FAILING, ALIGNING, LAYOUT, PLACING), this::getAction);
        MenuManager view = new MenuManager("&View", "org.convergecast.editor.view");
        Supplier<Optional<NetworkCanvas>> canvas =
                () -> Optional.ofNullable(Adapters.adapt(active, NetworkCanvas.class));
        view.add(ColourMenu.of(canvas));
        view.add(ColourMenu.ofCoverage(canvas));
        fill(view, List.of(ZOOM, List.of(GRID, SNAP)), this::getAction);
        view.add(new Separator());
        view.add(ColourMenu.ofAlgorithms(canvas));
        menuBar.insertAfter(IWorkbenchActionConstants.M_EDIT, view);
        menuBar.insertAfter(IWorkbenchActionConstants.M_EDIT, draw);
    }
}
