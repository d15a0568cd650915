package org.convergecast.editor;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.convergecast.builder.OutsideFiles;
import org.convergecast.builder.ProblemMarkers;
import org.convergecast.editor.actions.CanvasActions;
import org.convergecast.editor.canvas.KeptView;
import org.convergecast.editor.canvas.NetworkCanvas;
import org.convergecast.editor.canvas.Tools;
import org.convergecast.editor.document.History;
import org.convergecast.editor.document.NetworkDocument;
import org.convergecast.editor.document.SaveAs;
import org.convergecast.editor.figures.CanvasTheme;
import org.convergecast.editor.properties.NetworkProperties;
import org.convergecast.editor.ui.Accessible;
import org.convergecast.editor.views.OutlinePage;
import org.convergecast.model.io.Xmi;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.gef.ui.parts.GraphicalEditor;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPersistableEditor;
import org.eclipse.ui.ISaveablesSource;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.Saveable;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.eclipse.ui.views.properties.IPropertySheetPage;

/** The editor for {@code .wsn} files. */
public final class NetworkEditor extends GraphicalEditor implements IGotoMarker, IPersistableEditor, ISaveablesSource {
    public static final String ID = "org.convergecast.editor.network";

    private static final String KEY_CONTEXT = "org.convergecast.editor.drawing";

    private final History history = new History();
    private final Tools tools = new Tools(this);
    private final UnsavedEdits edits = new UnsavedEdits(this);
    private Optional<KeptView> keptView = Optional.empty();
    private @Nullable NetworkDocument document;
    private @Nullable NetworkCanvas canvas;

    public NetworkEditor() {
        setEditDomain(tools);
        tools.setCommandStack(history);
    }

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        IFile file = workspaceFile(input);
        super.init(site, new FileEditorInput(file));
        setPartName(file.getName());
        document = new NetworkDocument(file, history, site.getShell());
        document().open();
        site.getPage().addPartListener(edits);
    }

    @Override
    public void restoreState(IMemento memento) {
        keptView = KeptView.read(memento);
    }

    @Override
    public void saveState(IMemento memento) {
        if (canvas != null) {
            canvas.viewToKeep().ifPresent(view -> view.write(memento));
        }
    }

    private static IFile workspaceFile(IEditorInput input) throws PartInitException {
        try {
            if (input instanceof IFileEditorInput inside) {
                return inside.getFile();
            }
            if (input instanceof IURIEditorInput outside
                    && "file".equals(outside.getURI().getScheme())) {
                return OutsideFiles.adopt(Path.of(outside.getURI()));
            }
        } catch (CoreException e) {
            throw new PartInitException(e.getStatus());
        }
        throw new PartInitException(input.getName() + " is not a file.");
    }

    public NetworkDocument document() {
        return Objects.requireNonNull(document, "The editor has no input yet");
    }

    public NetworkCanvas canvas() {
        return Objects.requireNonNull(canvas, "The editor has no controls yet");
    }

    @Override
    public void createPartControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(page);
        PlanHeader header = new PlanHeader(page, document());
        ToolPalette palette = new ToolPalette(page, tools, this::setFocus);
        Composite frame = new Composite(page, SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(frame);
        super.createPartControl(frame);
        new MaterialBar(frame, canvas(), tools);
        new CanvasFooter(page, canvas());
        palette.dragTo(canvas());
        Runnable refresh = () -> {
            header.refresh();
            boolean couldTakeFocus = getGraphicalViewer().getControl().getEnabled();
            canvas().refresh();
            if (!couldTakeFocus && getSite().getPage().getActivePart() == this) {
                setFocus();
            }
            followFile();
        };
        document().addListener(refresh);
        refresh.run();
        CanvasTheme.onThemeChange(page, document()::changed);
        getSite().getService(IContextService.class).activateContext(KEY_CONTEXT);
    }

    @Override
    protected void initializeGraphicalViewer() {
        canvas = new NetworkCanvas(getGraphicalViewer(), document());
        keptView.ifPresent(canvas()::startWith);
        Accessible.name(getGraphicalViewer().getControl(), "Drawing of the network");
        CanvasActions.install(canvas(), getActionRegistry());
    }

    private void followFile() {
        IFile file = document().file();
        // An editor that was opened on a link to nothing stays, to say so.
        boolean isGone = document().network() == null
                ? !file.exists()
                : document().storage().isGone();
        if (isGone && !isDirty()) {
            document().onUiThread(() -> getSite().getPage().closeEditor(this, false));
        } else if (!getEditorInput().equals(new FileEditorInput(file))) {
            setInputWithNotify(new FileEditorInput(file));
            setPartName(file.getName());
        }
        firePropertyChange(PROP_DIRTY);
    }

    @Override
    public void setFocus() {
        // The canvas is disabled until the file has been read, and the focus must not go to another part meanwhile.
        Control drawing = getGraphicalViewer().getControl();
        (drawing.getEnabled() ? drawing : drawing.getParent()).forceFocus();
    }

    @Override
    public Saveable[] getSaveables() {
        return new Saveable[] {edits};
    }

    @Override
    public Saveable[] getActiveSaveables() {
        return getSaveables();
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        if (!document().storage().save()) {
            monitor.setCanceled(true);
        }
    }

    @Override
    public boolean isSaveAsAllowed() {
        return true;
    }

    @Override
    public void doSaveAs() {
        SaveAs.ask(
                        getSite().getShell(),
                        "Save Network As",
                        document(),
                        document().file().getName(),
                        Xmi.NETWORK_EXTENSION)
                .ifPresent(document().storage()::saveAs);
    }

    @Override
    public void gotoMarker(IMarker marker) {
        canvas().reveal(marker.getAttribute(ProblemMarkers.NODE_KEY, null));
    }

    @Override
    @SuppressWarnings("rawtypes")
    public @Nullable Object getAdapter(Class type) {
        if (type == IPropertySheetPage.class) {
            return new NetworkProperties(this, canvas());
        }
        if (type == IContentOutlinePage.class) {
            return new OutlinePage(canvas(), getActionRegistry());
        }
        if (type == NetworkDocument.class || type == NetworkCanvas.class) {
            return type == NetworkDocument.class ? document : canvas;
        }
        return super.getAdapter(type);
    }

    @Override
    public void dispose() {
        if (document != null) {
            document.close();
            getSite().getPage().removePartListener(edits);
            super.dispose();
        }
    }
}
