package org.convergecast.editor.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.convergecast.editor.canvas.Parts;
import org.convergecast.editor.canvas.Tools;
import org.convergecast.model.wsn.Link;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.Obstacle;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.gef.EditPart;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.LabelProvider;

/** Names, above the property tabs, what they edit and its file. */
public final class SelectionTitle extends LabelProvider {
    private static final int MOST_NAMED = 8;

    @Override
    public String getText(Object selection) {
        List<EditPart> parts = Parts.only(((IStructuredSelection) selection).toList(), EditPart.class).stream()
                .filter(part ->
                        part.isActive() && EcoreUtil.getRootContainer((EObject) part.getModel()) instanceof Network)
                .toList();
        if (parts.isEmpty()) {
            return "";
        }
        String file = ((Tools) parts.get(0).getViewer().getEditDomain())
                .getEditorPart()
                .getTitle();
        List<EObject> models = new ArrayList<>(Parts.models(parts, EObject.class));
        if (models.stream().anyMatch(Node.class::isInstance)) {
            models.removeIf(Obstacle.class::isInstance);
        }
        return LegacyActionTools.escapeMnemonics(title(models, file));
    }

    private static String title(List<EObject> parts, String file) {
        if (parts.get(0) instanceof Network) {
            return "Network " + file;
        }
        String kind = parts.get(0).eClass().getName();
        String names =
                parts.stream().limit(MOST_NAMED).map(SelectionTitle::name).collect(Collectors.joining(", "));
        return parts.size() == 1
                ? kind + " " + names + " in " + file
                : parts.size() + " " + kind.toLowerCase(Locale.ROOT) + "s in " + file + ": " + names
                        + (parts.size() > MOST_NAMED ? ", \u2026" : "");
    }

    private static String name(EObject part) {
        if (part instanceof Link link) {
            return "from " + link.getFrom().getName() + " to " + link.getTo().getName();
        }
        return part instanceof Node node
                ? node.getName()
                : Integer.toString(((List<?>) part.eContainer().eGet(part.eContainingFeature())).indexOf(part) + 1);
    }
}
