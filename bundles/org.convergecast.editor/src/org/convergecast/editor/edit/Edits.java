package org.convergecast.editor.edit;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.convergecast.model.Field;
import org.convergecast.model.FreeNames;
import org.convergecast.model.Networks;
import org.convergecast.model.Settings;
import org.convergecast.model.value.BadValueException;
import org.convergecast.model.value.ValueKind;
import org.convergecast.model.wsn.Link;
import org.convergecast.model.wsn.Material;
import org.convergecast.model.wsn.Network;
import org.convergecast.model.wsn.Node;
import org.convergecast.model.wsn.Profile;
import org.convergecast.model.wsn.Role;
import org.convergecast.model.wsn.SensedEvent;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.commands.UnexecutableCommand;
import org.eclipse.jdt.annotation.Nullable;

/** Commands for nodes, profiles and single values. */
public final class Edits {
    private Edits() {}

    /** Cannot be executed if the value is unchanged. */
    public static Command set(String label, EObject owner, EStructuralFeature feature, @Nullable Object value) {
        if (Objects.equals(owner.eGet(feature), value)) {
            return UnexecutableCommand.INSTANCE;
        }
        return new ModelCommand("Set " + label, owner, () -> owner.eSet(feature, value));
    }

    /** Sets a field from typed text, and throws {@link BadValueException} if the text will not do. */
    public static Command type(EObject owner, Field field, String text) {
        Object value = field.read(text);
        if (field.kind() == ValueKind.NAME && isNameTaken(owner, field, value)) {
            throw new BadValueException("\"" + value + "\" is already in use");
        }
        if (ValueKind.format(value).equals(ValueKind.format(field.get(owner)))) {
            return UnexecutableCommand.INSTANCE;
        }
        return new ModelCommand("Set " + field.label(), owner, () -> PowerEdits.set(owner, field, value));
    }

    private static boolean isNameTaken(EObject owner, Field field, @Nullable Object name) {
        return ((List<?>) owner.eContainer().eGet(owner.eContainingFeature()))
                .stream()
                        .anyMatch(other -> other != owner
                                && other instanceof EObject sibling
                                && Objects.equals(field.get(sibling), name));
    }

    /** Gives a network all that another holds, which is left empty. */
    public static Command replaceAll(String label, Network network, Network other) {
        return new ModelCommand(label, network, () -> {
            for (EStructuralFeature feature : network.eClass().getEAllStructuralFeatures()) {
                Object value = other.eGet(feature);
                if (value instanceof List<?> parts) {
                    List<?> taken = List.copyOf(parts);
                    parts.clear();
                    ModelLists.set((List<?>) network.eGet(feature), taken);
                } else {
                    network.eSet(feature, value);
                }
            }
        });
    }

    public static Command setRole(Node node, Role role) {
        return new ModelCommand("Set Role", node, () -> Networks.setRole(node, role));
    }

    public static Command addProfile(Network network) {
        return new ModelCommand(
                "Add Product",
                network,
                () -> Networks.addProfile(
                        network,
                        new FreeNames(network.getProfiles().stream().map(Profile::getName)).numbered("product")));
    }

    /**
     * Deletes any parts with what depends on them. The nodes of a profile keep the values that they had from it. Cannot
     * be executed for a material that is in use.
     */
    public static Command delete(Collection<? extends EObject> parts) {
        Set<EObject> doomed = new HashSet<>(parts);
        Network network = Networks.of(doomed.iterator().next());
        if (parts.stream().anyMatch(part -> part instanceof Material material && SiteEdits.uses(material) > 0)) {
            return UnexecutableCommand.INSTANCE;
        }
        return new ModelCommand("Delete", network, () -> {
            Predicate<Link> goes =
                    link -> doomed.contains(link) || doomed.contains(link.getFrom()) || doomed.contains(link.getTo());
            for (Node node : network.getNodes()) {
                if (node.getUplink() != null && goes.test(node.getUplink())) {
                    node.setUplink(null);
                }
                if (node.getProfile() != null && doomed.contains(node.getProfile())) {
                    leaveProfile(node);
                }
            }
            if (network.getScenario() != null) {
                ModelLists.removeIf(network.getScenario().getWaypoints(), doomed::contains);
            }
            ModelLists.removeIf(network.getEvents(), doomed::contains);
            for (SensedEvent event : network.getEvents()) {
                ModelLists.removeIf(
                        event.getSources(), source -> doomed.contains(source) || doomed.contains(source.getNode()));
            }
            ModelLists.removeIf(network.getLinks(), goes);
            ModelLists.removeIf(network.getNodes(), doomed::contains);
            ModelLists.removeIf(network.getProfiles(), doomed::contains);
            ModelLists.removeIf(network.getWalls(), doomed::contains);
            ModelLists.removeIf(network.getAreas(), doomed::contains);
            ModelLists.removeIf(network.getMaterials(), doomed::contains);
        });
    }

    private static void leaveProfile(Node node) {
        for (Field field : Settings.SUPPLIED) {
            if (Settings.supplies(node.getProfile(), field)) {
                field.set(node, Settings.inForce(node, field));
            }
        }
        node.setProfile(null);
    }
}
