package org.convergecast.editor;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.convergecast.builder.OutsideFiles;
import org.convergecast.builder.ProblemMarkers;
import org.convergecast.editor.canvas.NetworkCanvas;
import org.convergecast.editor.document.History;
import org.convergecast.editor.document.NetworkDocument;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.gef.DefaultEditDomain;
import org.eclipse.gef.editparts.ZoomManager;
import org.eclipse.gef.palette.PaletteRoot;
import org.eclipse.gef.ui.parts.GraphicalEditorWithPalette;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.eclipse.ui.views.properties.tabbed.ITabbedPropertySheetPageContributor;
import org.eclipse.ui.views.properties.tabbed.TabbedPropertySheetPage;

/** The editor for {@code .wsn} files. */
public final class NetworkEditor extends GraphicalEditorWithPalette
        implements ITabbedPropertySheetPageContributor, IGotoMarker {
    public static final String ID = "org.convergecast.editor.network";

    private final History history = new History();
    private @Nullable NetworkDocument document;
    private @Nullable NetworkCanvas canvas;

    public NetworkEditor() {
        setEditDomain(new DefaultEditDomain(this));
        getEditDomain().setCommandStack(history);
    }

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        IFile file = workspaceFile(input);
        super.init(site, new FileEditorInput(file));
        setPartName(file.getName());
        document = new NetworkDocument(file, history, site.getShell().getDisplay());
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
        NetworkDocument open = document;
        if (open == null) {
            throw new IllegalStateException("The editor has no input yet");
        }
        return open;
    }

    @Override
    public void createPartControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
        PlanHeader header = new PlanHeader(page, document());
        GridDataFactory.fillDefaults().applyTo(new Label(page, SWT.SEPARATOR | SWT.HORIZONTAL));
        Composite body = new Composite(page, SWT.NONE);
        body.setLayout(new FillLayout());
        GridDataFactory.fillDefaults().grab(true, true).applyTo(body);
        super.createPartControl(body);

        Runnable refresh = () -> {
            header.refresh();
            refreshCanvas();
            followFile();
        };
        document().addListener(refresh);
        document().open();
        refresh.run();
    }

    @Override
    protected void initializeGraphicalViewer() {
        NetworkCanvas created = new NetworkCanvas(getGraphicalViewer(), document());
        canvas = created;
        Stream.of(ZoomStep.values()).forEach(step -> getActionRegistry().registerAction(step.action(created.zoom())));
        getGraphicalViewer().setContextMenu(EditorActions.contextMenu(getActionRegistry()));
    }

    private void refreshCanvas() {
        if (canvas != null) {
            canvas.refresh();
        }
    }

    private void followFile() {
        IFile file = document().file();
        if (!file.exists() && !isDirty()) {
            document().onUiThread(() -> getSite().getPage().closeEditor(this, false));
        } else if (!getEditorInput().equals(new FileEditorInput(file))) {
            setInputWithNotify(new FileEditorInput(file));
            setPartName(file.getName());
        }
        firePropertyChange(PROP_DIRTY);
    }

    @Override
    protected PaletteRoot getPaletteRoot() {
        return NetworkPalette.create();
    }

    @Override
    protected int getInitialPaletteSize() {
        return 112;
    }

    @Override
    @SuppressWarnings("unchecked")
    protected void createActions() {
        super.createActions();
        getActionRegistry().registerAction(EditorActions.delete(this));
        IAction rename = EditorActions.rename(this);
        getActionRegistry().registerAction(rename);
        getSelectionActions().add(rename.getId());
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        if (!document().save(getSite().getShell())) {
            monitor.setCanceled(true);
        }
    }

    @Override
    public void gotoMarker(IMarker marker) {
        String key = marker.getAttribute(ProblemMarkers.NODE_KEY, null);
        if (canvas != null) {
            canvas.reveal(key);
        }
    }

    @Override
    public String getContributorId() {
        return ID;
    }

    @Override
    @SuppressWarnings("rawtypes")
    public @Nullable Object getAdapter(Class type) {
        if (type == IPropertySheetPage.class) {
            return new TabbedPropertySheetPage(this, false);
        }
        if (type == NetworkDocument.class) {
            return document;
        }
        if (type == ZoomManager.class && canvas != null) {
            return canvas.zoom();
        }
        return super.getAdapter(type);
    }

    @Override
    public void dispose() {
        if (document != null) {
            document.close();
            super.dispose();
        }
    }
}
