package org.convergecast.editor.properties;

import java.util.List;
import java.util.function.Consumer;
import org.convergecast.editor.canvas.Parts;
import org.convergecast.editor.document.NetworkDocument;
import org.convergecast.model.wsn.Network;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.views.properties.tabbed.AbstractPropertySection;
import org.eclipse.ui.views.properties.tabbed.TabbedPropertySheetPage;

/** A property tab for the selected nodes or links, or the network. It follows the document while it is in view. */
abstract class ModelSection<T extends EObject> extends AbstractPropertySection {
    private final Class<T> type;
    private final Runnable follow = this::refresh;
    private Consumer<List<T>> content = objects -> {};
    private @Nullable Composite body;
    private @Nullable NetworkDocument document;

    ModelSection(Class<T> type) {
        this.type = type;
    }

    /** Creates the controls, and returns what fills them in. */
    abstract Consumer<List<T>> createContent(Composite parent, NetworkDocument open);

    @Override
    public void createControls(Composite parent, TabbedPropertySheetPage page) {
        super.createControls(parent, page);
        body = getWidgetFactory().createComposite(parent);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(body);
    }

    @Override
    public void setInput(IWorkbenchPart part, ISelection selection) {
        super.setInput(part, selection);
        Composite parent = body;
        if (document == null && parent != null) {
            NetworkDocument open = part.getAdapter(NetworkDocument.class);
            document = open;
            content = createContent(parent, open);
            open.addListener(follow);
        }
    }

    @Override
    public void refresh() {
        List<T> selected = Parts.models(((IStructuredSelection) getSelection()).toList(), type);
        // The selection hears of a deletion only after the document does.
        boolean exist = selected.stream().allMatch(part -> EcoreUtil.getRootContainer(part) instanceof Network);
        if (body != null && !body.isDisposed()) {
            content.accept(exist ? selected : List.of());
        }
    }

    @Override
    public boolean shouldUseExtraSpace() {
        return true;
    }

    @Override
    public void dispose() {
        if (document != null) {
            document.removeListener(follow);
        }
    }
}
