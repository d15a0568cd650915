package org.convergecast.editor.canvas;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.convergecast.model.wsn.Basis;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.presentation.layout.Arrangement;
import org.eclipse.gef.commands.Command;
import org.eclipse.swt.widgets.Display;

/** Tells the planner for a moment what an edit has done to the links, or has not. */
public final class SiteNews {
    private static final String TEXT =
            "Links are now predicted, as indoors. Properties > Site has other kinds of site.";
    private static final String MOVED =
            "Measured links keep the figures of the old place. If the device has moved, measure again.";
    private static final int MILLIS = 15_000;

    private SiteNews() {}

    /** For a command that may add walls or areas. */
    public static void execute(NetworkCanvas canvas, Command command) {
        Network network = Objects.requireNonNull(canvas.document().network());
        boolean hadSite = network.getPropagation() != null;
        canvas.document().commands().execute(command);
        if (!hadSite && network.getPropagation() != null) {
            say(canvas, TEXT);
        }
    }

    /** After a drag. A measured link keeps its figures wherever its ends go. */
    static void moved(NetworkCanvas canvas, List<Node> nodes) {
        Network network = Objects.requireNonNull(canvas.document().network());
        Set<Node> placed = Set.copyOf(nodes);
        if (!Arrangement.isLaidOut(network)
                && network.getLinks().stream()
                        .anyMatch(link -> link.getBasis() == Basis.MEASURED
                                && (placed.contains(link.getFrom()) || placed.contains(link.getTo())))) {
            say(canvas, MOVED);
        }
    }

    private static void say(NetworkCanvas canvas, String text) {
        canvas.hint(text);
        Display.getCurrent()
                .timerExec(
                        MILLIS,
                        () -> canvas.document().onUiThread(() -> {
                            if (text.equals(canvas.notice())) {
                                canvas.hint("");
                            }
                        }));
    }

    static boolean isShown(NetworkCanvas canvas) {
        return TEXT.equals(canvas.notice());
    }
}
