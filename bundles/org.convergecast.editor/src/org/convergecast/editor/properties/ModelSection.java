package org.convergecast.editor.properties;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.convergecast.editor.document.NetworkDocument;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.properties.tabbed.AbstractPropertySection;
import org.eclipse.ui.views.properties.tabbed.TabbedPropertySheetPage;

/** A property tab for the selected nodes or links, or the network. */
abstract class ModelSection<T extends EObject> extends AbstractPropertySection {
    private final Class<T> type;
    /** The workbench makes a section before its page and its controls. */
    private @Nullable Runnable fill;

    private @Nullable Runnable rewind;

    ModelSection(Class<T> type) {
        this.type = type;
    }

    /** Creates the controls, and returns what fills them in. */
    abstract Consumer<List<T>> createContent(Composite parent, NetworkDocument open);

    @Override
    public void createControls(Composite parent, TabbedPropertySheetPage page) {
        super.createControls(parent, page);
        NetworkProperties properties = (NetworkProperties) page;
        Composite body = getWidgetFactory().createComposite(parent);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(body);
        Consumer<List<T>> content = createContent(body, properties.document());
        fill = () -> content.accept(properties.present(getSelection(), type));
        rewind = () -> TabControls.scrollToTop(body);
    }

    @Override
    public void aboutToBeShown() {
        Objects.requireNonNull(rewind).run();
    }

    @Override
    public void refresh() {
        Objects.requireNonNull(fill).run();
    }

    @Override
    public boolean shouldUseExtraSpace() {
        return true;
    }
}
