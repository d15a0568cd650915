package org.convergecast.editor;

import org.convergecast.editor.canvas.LinkTool;
import org.convergecast.editor.canvas.NodeTool;
import org.convergecast.editor.ui.Icons;
import org.convergecast.model.wsn.Role;
import org.convergecast.model.wsn.WsnPackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.gef.palette.ConnectionCreationToolEntry;
import org.eclipse.gef.palette.CreationToolEntry;
import org.eclipse.gef.palette.PaletteGroup;
import org.eclipse.gef.palette.PaletteRoot;
import org.eclipse.gef.palette.PaletteSeparator;
import org.eclipse.gef.palette.PanningSelectionToolEntry;
import org.eclipse.gef.palette.ToolEntry;
import org.eclipse.gef.requests.CreationFactory;
import org.eclipse.jface.resource.ImageDescriptor;

/** The drawing tools. */
final class NetworkPalette {
    private NetworkPalette() {}

    static PaletteRoot create() {
        PaletteGroup tools = new PaletteGroup("Tools");
        ToolEntry select = new PanningSelectionToolEntry("Select", "Select and move. Hold the space bar to pan.");
        select.setSmallIcon(Icons.named("select"));
        tools.add(select);
        tools.add(new PaletteSeparator());
        tools.add(nodeTool("Sink", Role.SINK));
        tools.add(nodeTool("Source", Role.SOURCE));
        tools.add(nodeTool("Candidate", Role.CANDIDATE));
        tools.add(nodeTool("Relay", Role.RELAY));
        tools.add(new PaletteSeparator());
        ToolEntry link = new ConnectionCreationToolEntry(
                "Link",
                "Click a node and then its parent, or drag between them.",
                null,
                Icons.named("link"),
                Icons.named("link"));
        link.setToolClass(LinkTool.class);
        tools.add(link);

        PaletteRoot palette = new PaletteRoot();
        palette.add(tools);
        palette.setDefaultEntry(select);
        return palette;
    }

    private static ToolEntry nodeTool(String label, Role role) {
        CreationFactory factory = new CreationFactory() {
            @Override
            public Object getNewObject() {
                return role;
            }

            @Override
            public Object getObjectType() {
                return role;
            }
        };
        ImageDescriptor icon = Icons.named(role.getName());
        String description = EcoreUtil.getDocumentation(WsnPackage.Literals.ROLE.getEEnumLiteral(role.getValue()));
        ToolEntry entry = new CreationToolEntry(label, description, factory, icon, icon);
        entry.setToolClass(NodeTool.class);
        return entry;
    }
}
