package org.convergecast.editor;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.convergecast.editor.canvas.NetworkCanvas;
import org.convergecast.editor.canvas.Tools;
import org.convergecast.editor.document.NetworkDocument;
import org.convergecast.editor.figures.CanvasTheme;
import org.convergecast.editor.ui.Accessible;
import org.convergecast.editor.ui.Icons;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Role;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;

/**
 * The drawing tools as native buttons, which unlike GEF's palette follow the theme and the keyboard. They have labels
 * only where the drawing can spare the room.
 */
final class ToolPalette {
    private static final int LEAST_WIDTH_FOR_LABELS = 1400;

    /** Only the paper's reader needs these, so they wait behind a button unless the network uses them. */
    private static final List<Tools.Kind> RARE = List.of(Tools.Kind.CANDIDATE, Tools.Kind.WAYPOINT);

    private final Composite bar;
    private final Button more;
    private final Map<Tools.Kind, Button> buttons = new EnumMap<>(Tools.Kind.class);

    ToolPalette(Composite parent, Tools tools, Runnable focusCanvas) {
        bar = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(false, true).hint(SWT.DEFAULT, 100).applyTo(bar);
        bar.addListener(SWT.Resize, event -> wrap());
        parent.addListener(SWT.Resize, event -> label(parent.getSize().x >= LEAST_WIDTH_FOR_LABELS));
        GridLayoutFactory.fillDefaults().margins(2, 0).spacing(2, 2).applyTo(bar);
        ResourceManager images = new LocalResourceManager(JFaceResources.getResources(), bar);
        for (Tools.Kind kind : Tools.Kind.values()) {
            Button button = new Button(bar, SWT.TOGGLE | SWT.LEFT);
            GridDataFactory.fillDefaults().applyTo(button);
            CanvasTheme.keepNative(button);
            Accessible.name(button, kind.label());
            button.setToolTipText(
                    kind.label() + ": " + kind.description() + (kind == Tools.Kind.SELECT ? "" : " Esc ends it."));
            button.setImage(images.create(Icons.named(kind.name().toLowerCase(Locale.ROOT))));
            button.addListener(SWT.Selection, event -> {
                tools.pick(kind);
                focusCanvas.run();
            });
            buttons.put(kind, button);
        }
        more = new Button(bar, SWT.PUSH);
        more.setText("\u2026");
        more.setToolTipText("More tools: optional sensors, and waypoints of a target to track.");
        Accessible.name(more, "More tools");
        CanvasTheme.keepNative(more);
        GridDataFactory.fillDefaults().applyTo(more);
        more.addListener(SWT.Selection, event -> showRare(true));
        showRare(false);
        tools.onChange(picked -> {
            if (!bar.isDisposed()) {
                buttons.forEach((kind, button) -> button.setSelection(kind == picked));
            }
        });
        tools.loadDefaultTool();
    }

    /** Lets whatever a click would add be dragged to the canvas instead, and follows what its network uses. */
    void dragTo(NetworkCanvas canvas) {
        buttons.forEach((kind, button) -> kind.creates().ifPresent(type -> canvas.acceptDrags(button, type)));
        follow(canvas.document());
    }

    private void follow(NetworkDocument document) {
        Runnable look = () -> {
            Network network = document.network();
            if (network != null && !bar.isDisposed() && more.getVisible() && usesRare(network)) {
                showRare(true);
            }
        };
        document.addListener(look);
        look.run();
    }

    private static boolean usesRare(Network network) {
        return network.getScenario() != null
                || network.getNodes().stream().anyMatch(node -> node.getRole() == Role.CANDIDATE);
    }

    private void showRare(boolean isShown) {
        RARE.forEach(kind -> show(Objects.requireNonNull(buttons.get(kind)), isShown));
        show(more, !isShown);
        wrap();
        bar.requestLayout();
    }

    private static void show(Button button, boolean isShown) {
        button.setVisible(isShown);
        ((GridData) button.getLayoutData()).exclude = !isShown;
    }

    private void label(boolean labelled) {
        buttons.forEach((kind, button) -> {
            if (labelled == button.getText().isEmpty()) {
                button.setText(labelled ? kind.label() : "");
                button.requestLayout();
            }
        });
    }

    /** In a short editor the buttons take more columns, so that none is cut off. */
    private void wrap() {
        GridLayout layout = (GridLayout) bar.getLayout();
        int pitch = bar.getChildren()[0].computeSize(SWT.DEFAULT, SWT.DEFAULT).y + layout.verticalSpacing;
        int rows = Math.max(2, (bar.getSize().y + layout.verticalSpacing) / pitch);
        int columns = (buttons.size() - (more.getVisible() ? RARE.size() - 1 : 0) + rows - 1) / rows;
        if (columns != layout.numColumns) {
            layout.numColumns = columns;
            bar.requestLayout();
        }
    }
}
