package org.convergecast.editor.canvas;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.convergecast.editor.edit.PossibleSite;
import org.convergecast.editor.edit.SiteEdits;
import org.convergecast.model.wsn.Material;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Role;
import org.convergecast.model.wsn.WsnPackage;
import org.eclipse.gef.Tool;
import org.eclipse.gef.requests.CreationFactory;
import org.eclipse.gef.tools.CreationTool;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IEditorPart;

/** The edit domain of a canvas, which knows the drawing tools and which of them is in hand, until Esc. */
public final class Tools extends OrderedMouse {
    /** What the palette offers. */
    public enum Kind {
        SELECT("Select", "select and move. Pan with the middle button, or with the space bar held."),
        SINK("Gateway", "collects the readings (the paper's sink). Drag it to the drawing, or click there."),
        SOURCE(
                "Sensor",
                "takes a reading in every period (the paper's source). Drag it to the drawing, or click there."),
        RELAY("Relay", "a node that only forwards. Drag it to the drawing, or click there."),
        RELAY_SITE("Relay site", "a socket or a pole where Place Relays and Gateways may put a relay."),
        SINK_SITE("Gateway site", "a spot where Place Relays and Gateways may put a gateway."),
        LINK("Link", "drag from a node to its parent, or to empty space for a new child."),
        WALL("Wall", "click the corners of a wall, or drag a straight one."),
        ROOM("Room", "drag a room's four walls at once."),
        AREA("Area", "click the corners of trees, shelves or the like, or drag a rectangle."),
        CANDIDATE(
                "Optional sensor", "the plan may leave it asleep, to save energy for others (the paper's candidate)."),
        WAYPOINT("Waypoint", "click the corners of the path of a moving target, for the study of tracking.");

        private final String label;
        private final String description;

        Kind(String label, String description) {
            this.label = label;
            this.description = description;
        }

        public String label() {
            return label;
        }

        /** The role of the node that it adds, a possible site, or the class of a waypoint. */
        public Optional<Object> creates() {
            return switch (this) {
                case SELECT, LINK, WALL, ROOM, AREA -> Optional.empty();
                case RELAY_SITE -> Optional.of(new PossibleSite(Role.RELAY));
                case SINK_SITE -> Optional.of(new PossibleSite(Role.SINK));
                case WAYPOINT -> Optional.of(WsnPackage.Literals.WAYPOINT);
                default -> Optional.of(Role.valueOf(name()));
            };
        }

        /** Whether it draws walls or areas. */
        public boolean traces() {
            return this == WALL || this == ROOM || this == AREA;
        }

        public String description() {
            return description;
        }
    }

    /** Null while GEF's constructor loads a tool. */
    private @Nullable List<Consumer<Kind>> listeners = new ArrayList<>();

    private Kind inHand = Kind.SELECT;
    private String wallMaterial = "";
    private String areaMaterial = "";

    public Tools(IEditorPart editor) {
        super(editor);
        setDefaultTool(new SelectingTool());
    }

    public void onChange(Consumer<Kind> action) {
        Objects.requireNonNull(listeners).add(action);
    }

    public Kind inHand() {
        return inHand;
    }

    public void pick(Kind kind) {
        setActiveTool(
                switch (kind) {
                    case SELECT -> getDefaultTool();
                    case LINK -> new LinkTool();
                    case WALL, ROOM, AREA -> new TracingTool(canvas(), kind, () -> material(kind == Kind.AREA));
                    default -> creating(kind.creates().orElseThrow());
                });
        tell(kind);
    }

    NetworkCanvas canvas() {
        return Objects.requireNonNull(getEditorPart().getAdapter(NetworkCanvas.class));
    }

    public void chooseMaterial(String name, boolean isArea) {
        if (isArea) {
            areaMaterial = name;
        } else {
            wallMaterial = name;
        }
    }

    /** What the next wall or area will be of: the material that was chosen, or else the first on offer. */
    public Optional<Material> material(boolean isArea) {
        Network network = canvas().document().network();
        String chosen = isArea ? areaMaterial : wallMaterial;
        return network == null
                ? Optional.empty()
                : SiteEdits.materialsOnOffer(network, isArea).stream()
                        .filter(material -> SiteEdits.suits(material, isArea))
                        .min(Comparator.comparing(material -> !chosen.equals(material.getName())));
    }

    @Override
    public void loadDefaultTool() {
        super.loadDefaultTool();
        tell(Kind.SELECT);
    }

    private void tell(Kind picked) {
        inHand = picked;
        List<Consumer<Kind>> told = listeners;
        if (told != null) {
            told.forEach(listener -> listener.accept(picked));
        }
    }

    private static Tool creating(Object type) {
        CreationTool tool = new CreationTool(factory(type));
        tool.setUnloadWhenFinished(false);
        return tool;
    }

    static CreationFactory factory(Object type) {
        return new CreationFactory() {
            @Override
            public Object getNewObject() {
                return type;
            }

            @Override
            public Object getObjectType() {
                return type;
            }
        };
    }
}
